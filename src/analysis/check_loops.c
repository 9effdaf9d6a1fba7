/* Code that keeps running at the end of the input. A macro or a function that the spec does not
 * show may do anything, so it gets the benefit of the doubt. */
#include "analysis/checks.h"
#include "analysis/code_tokens.h"

struct context {
    const struct check *check;
    code_list codes;
    struct interner macros;
};

static bool is_macro(const struct context *context, const struct code *code, size_t index)
{
    return find_name(&context->macros, token_text(context->check->arena, code, index)) != NOT_FOUND;
}

/* Might the name at this index leave the scanner, or give it more input? */
static bool may_end_scan(const struct context *context, const struct code *code, size_t index)
{
    if (token_at(code, index).kind != CODE_NAME)
        return false;
    if (token_is(code, index, "return goto throw co_return co_yield yyin") ||
        is_macro(context, code, index))
        return true;
    if (token_is(code, index,
                 "if while for switch sizeof ECHO NULL puts fputs printf fprintf "
                 "putchar putc fputc fwrite fflush perror free strlen"))
        return false;
    bool is_statement = token_is(code, index + 1, "; }") &&
                        (index == 0 || token_is(code, index - 1, "; { } ) else"));
    return token_is(code, index + 1, "(") || is_statement;
}

/* Is it a function that the spec defines, and that only prints and counts? */
static bool is_harmless_function(const struct context *context, const char *name)
{
    const code_list *codes = &context->codes;
    for (const struct code *code = codes->items; code < codes->items + codes->count; code++) {
        for (size_t i = 0; !code->is_action && i < code->tokens.count; i++) {
            if (!token_is(code, i, name) || !token_is(code, i + 1, "("))
                continue;
            size_t body = after_brackets(code, i + 1), end = after_brackets(code, body);
            if (!token_is(code, body, "{"))
                continue;
            while (body < end &&
                   (token_is(code, body, "return") || !may_end_scan(context, code, body)))
                body++;
            return body == end;
        }
    }
    return false;
}

/* Recognizes a BEGIN that cannot end the loop, because the start condition that it enters has this
 * same <<EOF>> rule. Returns its number of tokens, or 0 if there is no such BEGIN here. */
static size_t idle_begin_length(const struct context *context, const struct rule *rule,
                                const struct code *code, size_t index)
{
    const struct spec *spec = context->check->spec;
    size_t name = index + 1 + token_is(code, index + 1, "(");
    uint32_t condition =
        find_name(&spec->condition_names, token_text(context->check->arena, code, name));
    bool is_idle = token_is(code, index, "BEGIN") && token_is(code, name + 1, ") ;") &&
                   condition != NOT_FOUND && spec->conditions.items[condition].end_rule == rule;
    return is_idle ? name + 1 - index : 0;
}

static void check_end_rule(const struct context *context, const struct rule *rule)
{
    struct arena *arena = context->check->arena;
    struct code code = code_of(arena, context->check->spec->source, rule->action.code);
    for (size_t i = 0; i < code.tokens.count; i++) {
        size_t idle = token_is(&code, i, "BEGIN") ? idle_begin_length(context, rule, &code, i) : 0;
        if (idle > 0)
            i += idle - 1;
        else if (token_is(&code, i, "BEGIN") ||
                 (may_end_scan(context, &code, i) &&
                  (is_macro(context, &code, i) || !token_is(&code, i + 1, "(") ||
                   !is_harmless_function(context, token_text(arena, &code, i)))))
            return;
    }
    report_warning(context->check->diagnostics, WARNING_ENDLESS_LOOP, rule->place,
                   "this action does not return, so at the end of the input it runs again and "
                   "again; end it with 'return 0;'");
}

struct loop {
    const struct code *code;
    struct stretch whole, test; /* the test is inside its parentheses */
    size_t call;                /* the index of the call of input(), or 0 */
    const char *variable;       /* the variable that its result is assigned to, or "" */
};

static size_t after_statement(const struct code *code, size_t index)
{
    while (index < code->tokens.count && !token_is(code, index, "; {"))
        index = token_is(code, index, "(") ? after_brackets(code, index) : index + 1;
    return token_is(code, index, "{") ? after_brackets(code, index) : index + 1;
}

static struct loop loop_at(const struct context *context, const struct code *code, size_t keyword)
{
    struct loop loop = {.code = code, .whole.first = keyword, .variable = ""};
    bool tests_last = token_is(code, keyword, "do");
    size_t opening = (tests_last ? after_statement(code, keyword) : keyword) + 1;
    size_t closed = after_brackets(code, opening);
    loop.test = (struct stretch){opening + 1, closed - 1};
    loop.whole.end = tests_last ? closed : after_statement(code, closed);
    while (!tests_last && token_is(code, loop.whole.end, "else"))
        loop.whole.end = after_statement(code, loop.whole.end);
    for (size_t i = keyword; i < loop.whole.end && loop.call == 0; i++)
        if (token_is(code, i, "input yyinput") && token_is(code, i + 1, "(") &&
            !is_member(code, i) && !is_macro(context, code, i))
            loop.call = i;
    if (loop.call > 0 && token_is(code, loop.call - 1, "="))
        loop.variable = token_text(context->check->arena, code, loop.call - 2);
    return loop;
}

/* Might this token be part of a test that distinguishes 0 from other characters? A test for less
 * than 0 does not count, since it is a test for EOF. */
static bool may_test_for_zero(const struct loop *loop, size_t i)
{
    const struct code *code = loop->code;
    if (token_is(code, i, "0 '\\0' YY_NULL"))
        return token_is(code, i - 1, "> case") || token_is(code, i + 1, "= !") ||
               (token_is(code, i - 1, "=") && token_is(code, i - 2, "= ! <"));
    if (token_is(code, i, "!"))
        return !token_is(code, i + 1, "=");
    if (token_is(code, i, loop->variable))
        return token_is(code, i + 1, ") & | ?") &&
               (token_is(code, i - 1, "& |") || token_is(code, i - 2, "if while"));
    if (!token_is(code, i, "input yyinput"))
        return false;
    size_t after = after_brackets(code, i + 1);
    return token_is(code, after, "& |") ||
           (token_is(code, after, ")") && !token_is(code, after + 1, "= ! <") &&
            !(token_is(code, after + 1, ">") && token_is(code, after + 2, "=")));
}

/* Does the test only say which characters end the loop, as c != '*' && c != '\n' does? */
static bool waits_for_characters(const struct loop *loop)
{
    const struct code *code = loop->code;
    size_t comparisons = 0;
    for (size_t i = loop->test.first; i < loop->test.end; i++) {
        if (token_is(code, i, "!") && token_at(code, i + 2).kind == CODE_CHARACTER) {
            comparisons++;
            i += 2;
        } else if (token_is(code, i, "=") ? token_is(code, i + 1, "=")
                                          : !token_is(code, i, "( ) & input yyinput yyscanner") &&
                                                !token_is(code, i, loop->variable)) {
            return false;
        }
    }
    return comparisons > 0;
}

static void check_input_loop(const struct context *context, const struct loop *loop)
{
    const struct code *code = loop->code;
    size_t end_test = 0;
    bool may_leave = false;
    for (size_t i = loop->whole.first; i < loop->whole.end; i++) {
        if (may_test_for_zero(loop, i) || token_is(code, i, "getc fgetc getchar"))
            return;
        if (end_test == 0 && token_is(code, i, "EOF") && !token_is(code, i - 1, "return"))
            end_test = i;
        may_leave |= token_is(code, i, "break") ||
                     (!token_is(code, i, "input yyinput") && may_end_scan(context, code, i));
    }
    if (end_test > 0)
        report_warning(context->check->diagnostics, WARNING_ENDLESS_LOOP,
                       token_at(code, end_test).place,
                       "input() returns 0 at the end of the input, and never EOF, so this test "
                       "misses the end; compare with 0");
    else if (!may_leave && waits_for_characters(loop))
        report_warning(context->check->diagnostics, WARNING_ENDLESS_LOOP,
                       token_at(code, loop->call).place,
                       "this loop never ends if the input ends first, since input() then keeps "
                       "returning 0; stop at 0 too");
}

/* An inner loop is judged as a part of the one around it. */
static void check_input_loops(const struct context *context, const struct code *code)
{
    size_t checked = 0;
    for (size_t i = 0; i < code->tokens.count; i++) {
        if (i < checked || !token_is(code, i, "while for do"))
            continue;
        struct loop loop = loop_at(context, code, i);
        if (loop.call > 0)
            check_input_loop(context, &loop);
        checked = loop.whole.end;
    }
}

/* Only an <<EOF>> rule or a macro can make yylex return anything but 0 at the end of the input. */
static bool ends_with_zero(const struct spec *spec, const struct interner *macros)
{
    for (size_t i = 0; i < spec->conditions.count; i++)
        if (spec->conditions.items[i].end_rule)
            return false;
    return find_name(macros, "yyterminate") == NOT_FOUND &&
           find_name(macros, "YY_DECL") == NOT_FOUND;
}

/* Finds while (yylex() != EOF), also with an assignment around the call. */
static void check_yylex_loops(const struct context *context, const struct code *code)
{
    for (size_t i = 0; i < code->tokens.count; i++) {
        if (!token_is(code, i, "yylex") || !token_is(code, i + 1, "(") ||
            is_macro(context, code, i))
            continue;
        bool is_assigned = token_is(code, i - 1, "=") && token_is(code, i - 3, "(");
        size_t keyword = is_assigned ? i - 5 : i - 2,
               test = after_brackets(code, i + 1) + is_assigned;
        if (!token_is(code, keyword, "while") || !token_is(code, test, "!") ||
            !token_is(code, test + 2, "EOF") || !token_is(code, test + 3, ")"))
            continue;
        size_t at = test + 4, end = after_statement(code, at);
        while (at < end && !token_is(code, at, "break return goto exit"))
            at++;
        if (at == end)
            report_warning(context->check->diagnostics, WARNING_ENDLESS_LOOP,
                           token_at(code, test + 2).place,
                           "yylex() returns 0 at the end of the input, and not EOF, so this test "
                           "misses the end; compare with 0");
    }
}

/* Finds a yywrap whose whole body is 'return 0;'. */
static void check_yywrap(const struct context *context, const struct code *code)
{
    for (size_t i = 0; i < code->tokens.count; i++) {
        if (!token_is(code, i, "yywrap") || !token_is(code, i + 1, "("))
            continue;
        size_t body = after_brackets(code, i + 1);
        size_t parentheses = token_is(code, body + 2, "(");
        if (token_is(code, body, "{") && token_is(code, body + 1, "return") &&
            token_is(code, body + 2 + parentheses, "0") &&
            token_is(code, body + 3 + 2 * parentheses, ";"))
            report_warning(context->check->diagnostics, WARNING_ENDLESS_LOOP,
                           token_at(code, body + 2 + parentheses).place,
                           "when yywrap returns 0, the scanner expects more input in yyin, so it "
                           "never stops; return 1, or use %%option noyywrap");
    }
}

void check_loops(const struct check *check)
{
    if (!is_wanted(check, WARNING_ENDLESS_LOOP))
        return;
    const struct spec *spec = check->spec;
    struct context context = {.check = check, .codes = all_code_of(check->arena, spec)};
    context.macros = macro_names(check->arena, spec, &context.codes);
    for (size_t i = 0; i < spec->written_rules.count && !spec_mentions(spec, "YY_BREAK"); i++) {
        const struct rule *rule = spec->written_rules.items[i];
        if (rule->event == EVENT_EOF && rule->conditions.count > 0)
            check_end_rule(&context, rule);
    }
    bool yylex_returns_zero = ends_with_zero(spec, &context.macros);
    for (size_t i = 0; i < context.codes.count; i++) {
        const struct code *code = &context.codes.items[i];
        check_input_loops(&context, code);
        if (yylex_returns_zero)
            check_yylex_loops(&context, code);
        if (!spec->options.no_wrap)
            check_yywrap(&context, code);
    }
}
