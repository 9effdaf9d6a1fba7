/* Code that keeps running at the end of the input. A macro or a function that the spec does not
 * show may do anything, so it gets the benefit of the doubt. */
#include "analysis/checks.h"

/* Might this lexeme leave the scanner, or give it more input? */
static bool may_end_scan(const struct check *check, const struct lexeme *at)
{
    return names_macro(check, at) || may_do(effects_at(&check->spec->code, at),
                                            LEAVES | EXITS | CALLS_UNSEEN | MOVES_INPUT |
                                                USES_STREAM | CHANGES_CONDITION | INDENTS);
}

/* A BEGIN cannot end the loop if the start condition that it enters has this same <<EOF>> rule. */
static bool is_idle_begin(const struct spec *spec, const struct rule *rule, const struct lexeme *at)
{
    if (!lexeme_is(at, "BEGIN"))
        return false;
    const struct lexeme *name = at + 1 + lexeme_is(at + 1, "(");
    uint32_t condition = find_name(&spec->condition_names, name->text);
    return lexeme_is(name + 1, ") ;") && condition != NOT_FOUND &&
           spec->conditions.items[condition].end_rule == rule;
}

static void check_end_rule(const struct check *check, const struct rule *rule)
{
    for (const struct lexeme *at = rule->action.facts->lexemes; at->kind != CODE_END; at++) {
        if (is_idle_begin(check->spec, rule, at))
            at += 1 + lexeme_is(at + 1, "(");
        else if (may_end_scan(check, at))
            return;
    }
    report_warning(check->diagnostics, WARNING_ENDLESS_LOOP, rule->place,
                   "this action does not return, so at the end of the input it runs again and "
                   "again; end it with 'return 0;'");
}

struct loop {
    const struct lexeme *first, *end;
    const struct lexeme *test; /* the parenthesis before it */
    const struct lexeme *call; /* of input(), or NULL */
    const char *variable;      /* the variable that its result is assigned to, or "" */
};

static bool takes_byte(const struct check *check, const struct lexeme *at)
{
    return at->kind == CODE_NAME && lexeme_is(at + 1, "(") &&
           name_at(&check->spec->code, at)->known_effects & TAKES_BYTES;
}

static const struct lexeme *after_statement(const struct lexeme *at)
{
    while (at->kind != CODE_END && !lexeme_is(at, "; {"))
        at = lexeme_after(at);
    return lexeme_after(at);
}

static struct loop loop_at(const struct check *check, const struct lexeme *keyword)
{
    struct loop loop = {.first = keyword, .variable = ""};
    bool tests_last = lexeme_is(keyword, "do");
    loop.test = lexeme_after(tests_last ? after_statement(keyword) : keyword);
    loop.end = tests_last ? lexeme_after(loop.test) : after_statement(lexeme_after(loop.test));
    while (!tests_last && lexeme_is(loop.end, "else"))
        loop.end = after_statement(loop.end);
    for (const struct lexeme *at = keyword; at < loop.end && !loop.call; at++)
        if (takes_byte(check, at) && !names_member(at) && !names_macro(check, at))
            loop.call = at;
    if (loop.call && lexeme_is(loop.call - 1, "="))
        loop.variable = loop.call[-2].text;
    return loop;
}

/* Might this lexeme be part of a test that distinguishes 0 from other characters? A test for less
 * than 0 does not count, since it is a test for EOF. */
static bool may_test_for_zero(const struct check *check, const struct loop *loop,
                              const struct lexeme *at)
{
    if (lexeme_is(at, "0 '\\0' YY_NULL"))
        return lexeme_is(at - 1, "> case == != <=") || lexeme_is(at + 1, "== !=");
    if (lexeme_is(at, loop->variable))
        return lexeme_is(at + 1, ") & | && || ?") &&
               (lexeme_is(at - 1, "& | && ||") || lexeme_is(at - 2, "if while"));
    if (!takes_byte(check, at))
        return lexeme_is(at, "!");
    const struct lexeme *after = lexeme_after(at + 1);
    return lexeme_is(after, "& | && ||") ||
           (lexeme_is(after, ")") && !lexeme_is(after + 1, "== != < <= >="));
}

/* Does the test only say which characters end the loop, as c != '*' && c != '\n' does? */
static bool waits_for_characters(const struct check *check, const struct loop *loop)
{
    size_t comparisons = 0;
    for (const struct lexeme *at = loop->test + 1; at < loop->test + loop->test->to_closer; at++) {
        if (lexeme_is(at, "!=") && at[1].kind == CODE_CHARACTER) {
            comparisons++;
            at++;
        } else if (!lexeme_is(at, "= ( ) & && yyscanner") && !takes_byte(check, at) &&
                   !lexeme_is(at, loop->variable)) {
            return false;
        }
    }
    return comparisons > 0;
}

static void check_input_loop(const struct check *check, const struct loop *loop)
{
    const struct lexeme *end_test = NULL;
    bool may_leave = false;
    for (const struct lexeme *at = loop->first; at < loop->end; at++) {
        if (may_test_for_zero(check, loop, at) || lexeme_is(at, "getc fgetc getchar"))
            return;
        if (!end_test && lexeme_is(at, "EOF") && !lexeme_is(at - 1, "return"))
            end_test = at;
        may_leave |= lexeme_is(at, "break") || (!takes_byte(check, at) && may_end_scan(check, at));
    }
    if (end_test)
        report_warning(check->diagnostics, WARNING_ENDLESS_LOOP, end_test->place,
                       "input() returns 0 at the end of the input, and never EOF, so this test "
                       "misses the end; compare with 0");
    else if (!may_leave && waits_for_characters(check, loop))
        report_warning(check->diagnostics, WARNING_ENDLESS_LOOP, loop->call->place,
                       "this loop never ends if the input ends first, since input() then keeps "
                       "returning 0; stop at 0 too");
}

/* An inner loop is judged as a part of the one around it. */
static void check_input_loops(const struct check *check, const struct lexeme *at)
{
    while (at->kind != CODE_END) {
        if (!lexeme_is(at++, "while for do"))
            continue;
        struct loop loop = loop_at(check, at - 1);
        if (loop.call)
            check_input_loop(check, &loop);
        at = loop.end;
    }
}

/* Only an <<EOF>> rule or a macro can make yylex return anything but 0 at the end of the input. */
static bool ends_with_zero(const struct spec *spec)
{
    for (size_t i = 0; i < spec->conditions.count; i++)
        if (spec->conditions.items[i].end_rule)
            return false;
    return !code_name_of(&spec->code, "yyterminate")->is_macro &&
           !code_name_of(&spec->code, "YY_DECL")->is_macro;
}

/* Finds while (yylex() != EOF), also with an assignment around the call. */
static void check_yylex_loops(const struct check *check, const struct lexeme *call)
{
    for (; call->kind != CODE_END; call++) {
        if (!lexeme_is(call, "yylex") || !lexeme_is(call + 1, "(") || names_macro(check, call))
            continue;
        bool is_assigned = lexeme_is(call - 1, "=") && lexeme_is(call - 3, "(");
        const struct lexeme *keyword = is_assigned ? call - 5 : call - 2;
        const struct lexeme *test = lexeme_after(call + 1) + is_assigned;
        if (!lexeme_is(keyword, "while") || !lexeme_is(test, "!=") || !lexeme_is(test + 1, "EOF") ||
            !lexeme_is(test + 2, ")"))
            continue;
        const struct lexeme *at = test + 3, *end = after_statement(at);
        while (at < end && !lexeme_is(at, "break") &&
               !(effects_at(&check->spec->code, at) & (LEAVES | EXITS)))
            at++;
        if (at == end)
            report_warning(check->diagnostics, WARNING_ENDLESS_LOOP, test[1].place,
                           "yylex() returns 0 at the end of the input, and not EOF, so this test "
                           "misses the end; compare with 0");
    }
}

/* Finds a yywrap whose whole body is 'return 0;'. */
static void check_yywrap(const struct check *check)
{
    const struct code_name *yywrap = code_name_of(&check->spec->code, "yywrap");
    for (size_t i = 0; i < yywrap->bodies.count; i++) {
        const struct lexeme *body = yywrap->bodies.items[i].first;
        if (!lexeme_is(body, "{") || !lexeme_is(body + 1, "return"))
            continue;
        bool has_parentheses = lexeme_is(body + 2, "(");
        const struct lexeme *value = body + 2 + has_parentheses;
        if (lexeme_is(value, "0") && lexeme_is(value + 1 + has_parentheses, ";"))
            report_warning(check->diagnostics, WARNING_ENDLESS_LOOP, value->place,
                           "when yywrap returns 0, the scanner expects more input in yyin, so it "
                           "never stops; return 1, or use %%option noyywrap");
    }
}

void check_loops(const struct check *check)
{
    if (!is_wanted(check, WARNING_ENDLESS_LOOP))
        return;
    const struct spec *spec = check->spec;
    for (size_t i = 0; i < spec->written_rules.count && !spec_mentions(spec, "YY_BREAK"); i++) {
        const struct rule *rule = spec->written_rules.items[i];
        if (rule->event == EVENT_EOF && rule->conditions.count > 0)
            check_end_rule(check, rule);
    }
    bool yylex_returns_zero = ends_with_zero(spec);
    for (size_t i = 0; i < spec->code.pieces.count; i++) {
        const struct code_facts *code = spec->code.pieces.items[i];
        if (code->section == IN_OPTION)
            continue;
        check_input_loops(check, code->lexemes);
        if (yylex_returns_zero)
            check_yylex_loops(check, code->lexemes);
    }
    if (!spec->options.no_wrap)
        check_yywrap(check);
}
