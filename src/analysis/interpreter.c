/* Interprets C statements. A statement that the interpreter does not understand is skipped, and
 * everything that it might do is recorded as missed. */
#include "analysis/interpreter_parts.h"

static void execute(struct execution *run);

/* A break or continue leaves the action, unless the code is a loop or a switch and so holds it. */
static void pass_over(struct execution *run, const struct lexeme *first, const struct lexeme *end)
{
    bool holds_jumps = lexeme_is(first, "for while do switch");
    if (run->reach == SURELY)
        run->obstacle = lexemes_place(first, end);
    for (const struct lexeme *at = first; at < end && run->reach != NEVER; at++) {
        if (at->kind != CODE_NAME)
            continue;
        if (!names_member(at) && is_changed(at)) {
            struct variable *variable = find_variable(run, at->text);
            store(run, variable, (struct value){0});
            if (variable && is_addressed(at))
                variable->is_out_of_sight = true;
            run->has_changed_text |= lexeme_is(at, "yyleng yytext");
        }
        miss_name(run, at);
        if (!holds_jumps && lexeme_is(at, "break continue"))
            leave_action(run, MAYBE, (struct value){0});
    }
    run->at = end;
}

/* The first of these lexemes, or a closing bracket, that stands outside all brackets. */
static const struct lexeme *find_end(const struct lexeme *at, const char *enders)
{
    while (at->kind != CODE_END && !lexeme_is(at, enders) && !lexeme_is(at, ") ] }"))
        at = lexeme_after(at);
    return at;
}

/* The expression is first read without running it, so that no part of it runs if it turns out to be
 * unreadable. */
static struct value evaluate_up_to(struct execution *run, const char *enders)
{
    const struct lexeme *end = find_end(run->at, enders);
    if (run->reach != NEVER) {
        struct value (*evaluate)(struct execution *) =
            lexeme_is(end, ",") ? evaluate_assignment : evaluate_list;
        struct execution trial = *run;
        trial.reach = NEVER;
        evaluate(&trial);
        if (!trial.is_unreadable && trial.at == end)
            return evaluate(run);
    }
    pass_over(run, run->at, end);
    return (struct value){0};
}

static enum certainty evaluate_condition(struct execution *run, const char *ender)
{
    const struct lexeme *first = run->at;
    enum certainty truth =
        lexeme_is(first, ";") ? SURELY : decide(run, evaluate_up_to(run, ender), first);
    take_words(run, ender);
    return truth;
}

static void declare(struct execution *run, const struct lexeme *name)
{
    struct type type = read_type(run->at, name);
    for (run->at = name; run->at->kind == CODE_NAME; take_words(run, ",")) {
        struct variable variable = {.name = run->at++->text, .type = type};
        variable.is_out_of_sight = type.is_static || type.is_shared || !lexeme_is(run->at, "= , ;");
        if (take_words(run, "="))
            variable.value = convert_value(evaluate_up_to(run, ", ;"), type);
        PUSH(run->state->arena, &run->state->locals, variable);
    }
    pass_over(run, run->at, find_end(run->at, ";"));
}

static void execute_simple(struct execution *run)
{
    const struct lexeme *first = run->at, *name = declared_name(first);
    if (name) {
        declare(run, name);
    } else if (take_words(run, "return")) {
        leave_action(run, SURELY, evaluate_up_to(run, ";"));
    } else if (take_words(run, "break continue")) {
        run->exits += run->reach != NEVER;
        run->reach = NEVER;
    } else if (!lexeme_is(first, ";")) {
        evaluate_up_to(run, ";");
        /* A name by itself is a macro. */
        run->effects.calls_other_code |= run->at == first + 1 && run->reach != NEVER;
    }
    /* A stray bracket is taken too, so that each statement moves on. */
    if (!take_words(run, ";") && run->at == first && first->kind != CODE_END)
        run->at++;
}

static void execute_if(struct execution *run)
{
    take_words(run, "(");
    enum certainty truth = evaluate_condition(run, ")"), reach = run->reach;
    size_t exits = run->exits;
    run->reach = both(reach, truth);
    execute(run);
    enum certainty after_then = run->reach;
    run->reach = both(reach, opposite(truth));
    if (take_words(run, "else"))
        execute(run);
    if (run->exits == exits && !run->effects.underflows)
        run->reach = reach;
    else if (after_then > run->reach)
        run->reach = after_then;
}

/* The end of the statement that starts at `first`. */
static const struct lexeme *skip(struct execution *run, const struct lexeme *first)
{
    struct execution skipper = *run;
    skipper.at = first;
    skipper.reach = NEVER;
    execute(&skipper);
    run->unread = skipper.unread;
    return skipper.at;
}

static bool has_jump(const struct lexeme *first, const struct lexeme *end)
{
    while (first < end && !lexeme_is(first, "break continue"))
        first++;
    return first < end;
}

/* Runs a loop's iterations for as long as it is certain that they run. Returns false if more
 * iterations may follow. */
static bool run_rounds(struct execution *run, const struct lexeme *body, bool has_step)
{
    const struct lexeme *test = run->at;
    for (; run->reach == SURELY && run->rounds_left > 0; run->rounds_left--) {
        run->at = test;
        enum certainty truth = evaluate_condition(run, has_step ? ";" : ")");
        if (truth != SURELY)
            return truth == NEVER;
        const struct lexeme *step = run->at;
        run->at = body;
        execute(run);
        run->at = step;
        if (has_step && !lexeme_is(step, ")"))
            evaluate_up_to(run, ")");
    }
    return false;
}

static void execute_loop(struct execution *run)
{
    const struct lexeme *keyword = run->at, *body = lexeme_after(keyword + 1);
    const struct lexeme *end = skip(run, body);
    bool is_for = lexeme_is(keyword, "for"), is_done = false;
    if (run->reach == SURELY && lexeme_is(keyword, "for while") && lexeme_is(keyword + 1, "(") &&
        is_for == lexeme_is(find_end(keyword + 2, ";"), ";") && !has_jump(body, end) &&
        !run->unread) {
        run->at = keyword + 2;
        if (is_for)
            execute_simple(run);
        is_done = run_rounds(run, body, is_for);
    }
    if (!is_done)
        pass_over(run, keyword, end);
    run->at = end;
}

static void execute_block(struct execution *run)
{
    while (run->at->kind != CODE_END && !take_words(run, "}"))
        execute(run);
}

static void execute(struct execution *run)
{
    const struct lexeme *first = run->at;
    size_t local_count = run->state->locals.count;
    bool is_scope = lexeme_is(first, "{ for while switch");
    if (++run->depth > DEEPEST_CODE || lexeme_is(first, "# try")) {
        /* After #if, any of the rest may be left out, and its braces need not pair up. */
        run->unread = run->unread ? run->unread : first;
        run->at = lexemes_end(first);
    } else if (take_words(run, "{")) {
        execute_block(run);
    } else if (take_words(run, "if")) {
        execute_if(run);
    } else if (is_scope) {
        execute_loop(run);
    } else if (lexeme_is(first, "do")) {
        pass_over(run, first, find_end(skip(run, first + 1), ";"));
        take_words(run, ";");
    } else if (lexeme_is(first, "case") ||
               (first->kind == CODE_NAME && lexeme_is(first + 1, ":"))) {
        run->at = lexeme_after(find_end(first, ":"));
    } else {
        execute_simple(run);
    }
    run->depth--;
    if (is_scope)
        run->state->locals.count = local_count;
}

struct effects run_action(struct scanner_state *state, const struct lexeme *action,
                          const char *text, size_t length)
{
    enum { SPARE_ROUNDS = 1000, ROUNDS_PER_BYTE = 4 };
    struct execution run = {
        .state = state,
        .effects.length = length,
        .text = text,
        .at = action,
        .reach = SURELY,
        .rounds_left = SPARE_ROUNDS + ROUNDS_PER_BYTE * length,
    };
    state->locals.count = 0;
    while (run.at->kind != CODE_END && run.reach != NEVER)
        execute(&run);
    if (run.unread && !run.effects.returns) {
        run.reach = SURELY;
        pass_over(&run, run.unread, lexemes_end(run.unread));
    }
    return run.effects;
}
