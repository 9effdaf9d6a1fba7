/* The second section of a spec: conditions, scopes and actions. */
#include <string.h>

#include "fixture.h"
#include "suites.h"
#include "support/budgets.h"

/* The numbers of the rules in INITIAL, in the inclusive S and in the exclusive X. */
static const char *const placements[][2] = {
    {"a ;", "12 12 2 "},
    {"<X>a ;\n<*>b ;\n<S,X>c ;", "24 234 1234 "},
    {"<S>{\n a ;\n <X>b ;\n}\nc ;", "34 1234 24 "},
    {"<S>\n{ /* comment */\n<X>{\na ;\n}\nb ;\n}", "3 123 13 "},
    {"<X>{D} ;", "2 2 12 "},
    {"<X>\n  /* comment */\n  a ;\nb ;", "23 23 13 "},
    {"<X>\n{D} ;", "2 2 12 "},
    {"<X><<EOF>> ;\na |\nb ;", "123 123 3 "},
};

START_TEST(rules_apply_in_their_conditions)
{
    const struct spec *spec =
        spec_of(format_string(test_arena, "D d\n%%s S\n%%x X\n%%%%\n%s\n", placements[_i][0]));
    struct text shown = {.arena = test_arena};
    for (size_t i = 0; i < spec->conditions.count; i++) {
        for (size_t k = 0; k < spec->conditions.items[i].rules.count; k++)
            text_format(&shown, "%u", spec->conditions.items[i].rules.items[k]);
        text_add(&shown, " ");
    }
    ck_assert_str_eq(text_string(&shown), placements[_i][1]);
}
END_TEST

START_TEST(a_plain_end_rule_takes_the_conditions_that_have_none)
{
    const struct spec *spec = spec_of("%x A B\n%%\n<A><<EOF>> one\n<<EOF>> two\n");
    ck_assert_str_eq(text_at(spec, spec->conditions.items[0].end_rule->action.code), "two");
    ck_assert_str_eq(text_at(spec, spec->conditions.items[1].end_rule->action.code), "one");
    ck_assert_str_eq(text_at(spec, spec->conditions.items[2].end_rule->action.code), "two");
}
END_TEST

START_TEST(each_event_has_rules_of_its_own)
{
    const struct spec *spec =
        spec_of("%x A\n%%\n<A><<DEDENT>> one\n<<INDENT>> |\n<<DEDENT>> two\n");
    const struct condition *conditions = spec->conditions.items;
    ck_assert(spec->uses_indent && !conditions[0].end_rule);
    ck_assert_int_eq(conditions[1].indent_rule->event, EVENT_INDENT);
    ck_assert_str_eq(text_at(spec, conditions[1].indent_rule->action.code), "two");
    ck_assert_str_eq(text_at(spec, conditions[0].dedent_rule->action.code), "two");
    ck_assert_str_eq(text_at(spec, conditions[1].dedent_rule->action.code), "one");
    ck_assert(!spec_of("%%\na yy_indent(1);\n<<EOF>> ;\n")->uses_indent);
}
END_TEST

static const struct spec *spec_with_action(const char *action)
{
    return spec_of(format_string(test_arena, "%%x A\n%%%%\na %s\nb last();\n", action));
}

static const char *const whole_actions[] = {
    "",
    "{\n}",
    "if (x) {\n} else {\n}",
    "{ \"}\\\"}\"\n}",
    "{ '}' '\\'' '\"'\n}",
    "{ /* }\n*/ }",
    "{ // } isn't the end\n}",
    "/* a comment\nof two lines */",
    "{ R\"x(\n})\")x\" }",
    "{ u8R\"(\"})\"\n}",
    "{ 1'000\n}",
    "{ 0x1'F; '}'\n}",
    "\"a string \\\nof two lines\"",
    "{\n#error it isn't\n}",
};

START_TEST(an_action_ends_where_c_would_end_it)
{
    const struct spec *spec = spec_with_action(whole_actions[_i]);
    ck_assert_str_eq(text_at(spec, spec->rules.items[1]->action.code), whole_actions[_i]);
    ck_assert_str_eq(text_at(spec, spec->rules.items[2]->action.code), "last();");
}
END_TEST

static const struct {
    const char *code, *returned;
    bool only_returns, is_empty;
    enum condition_change change;
} studies[] = {
    {"{ ; /* return 1; */ }", "(nowhere)", .is_empty = true},
    {"return A;", "A", .only_returns = true},
    {"{ return ('+'); }", "('+')", .only_returns = true},
    {"return yytext[0];", "yytext[0]", .only_returns = false},
    {"return f();", "f()", .only_returns = false},
    {"return yyleng;", "yyleng", .only_returns = false},
    {"count++; return A;", "A", .only_returns = false},
    {"if (x) return A;", "(nowhere)", .only_returns = false},
    {"return A; return B;", "A", .only_returns = false},
    {"BEGIN A;", "(nowhere)", .change = CHANGE_BEGIN},
    {"yy_push_state(A, yyscanner);", "(nowhere)", .change = CHANGE_PUSH},
    {"yy_pop_state(); return 1;", "1", .change = CHANGE_POP},
    {"BEGIN(saved);", "(nowhere)", .change = CHANGE_UNKNOWN},
    {"if (x) BEGIN(A);", "(nowhere)", .change = CHANGE_UNKNOWN},
    {"puts(\"BEGIN(A)\");", "(nowhere)", .change = CHANGE_NONE},
};

START_TEST(an_action_shows_what_it_always_does)
{
    const struct spec *spec = spec_with_action(studies[_i].code);
    const struct action *action = &spec->rules.items[1]->action;
    ck_assert_str_eq(text_at(spec, action->returned), studies[_i].returned);
    ck_assert_int_eq(action->only_returns, studies[_i].only_returns);
    ck_assert_int_eq(action->is_empty, studies[_i].is_empty);
    ck_assert_int_eq(action->change, studies[_i].change);
}
END_TEST

START_TEST(reject_counts_only_where_it_can_run)
{
    ck_assert(!spec_with_action("REJECTED; \"REJECT\"; /* REJECT */")->uses_reject);
    const struct spec *spec = spec_of("%%\na |\nb REJECT;\nc ;\n");
    ck_assert(spec->uses_reject && spec->rules.items[1]->action.may_reject);
    ck_assert(!spec->rules.items[3]->action.may_reject);
    spec = spec_of("%{\n#define PASS REJECT\n%}\n%%\na PASS;\n");
    ck_assert(spec->rules.items[1]->action.may_reject);
}
END_TEST

static const char *const faults[][2] = {
    {"<STRNG>a ;",
     "3:2: error: the start condition 'STRNG' is not declared; did you mean 'STRING'"},
    {"<EOF>a ;", "3:2: error: the start condition 'EOF' is not declared; the end of the input is"},
    {"<STRING a ;", "3:9: error: expected , or >"},
    {"<= ;", "3:2: error: expected a start condition"},
    {"<STRING>\n%%", "3:9: error: a pattern is missing"},
    {"<STRING>{\na ;", "3:9: error: this scope of start conditions has no }"},
    {"a { {\n}\nb ;", "3:3: error: this { has no }"},
    {"a /*\nb ;", "3:3: error: this comment is never closed"},
    {"a R\"(\nb ;", "3:3: error: this raw string is never closed"},
    {"a |", "3:1: error: the action | means"},
};

START_TEST(a_fault_gets_one_error_at_its_place)
{
    struct outcome outcome =
        try_spec(format_string(test_arena, "%%x STRING\n%%%%\n%s\n", faults[_i][0]));
    const char *expected = format_string(test_arena, "t.l:%s", faults[_i][1]);
    ck_assert_ptr_null(outcome.spec);
    ck_assert_msg(starts_with(outcome.messages, expected) &&
                      !strstr(outcome.messages + strlen(expected), "error:"),
                  "%s", outcome.messages);
}
END_TEST

static struct outcome try_nested_scopes(int depth)
{
    struct text spec = {.arena = test_arena};
    text_add(&spec, "%%\n");
    for (int i = 0; i < 2 * depth; i++)
        text_add(&spec, i < depth ? "<INITIAL>{\n" : "a ;\n}\n");
    return try_spec(text_string(&spec));
}

START_TEST(scopes_nest_up_to_their_limit)
{
    ck_assert_ptr_nonnull(try_nested_scopes(LIMIT_NESTING).spec);
    const char *messages = try_nested_scopes(LIMIT_NESTING + 1).messages;
    const char *expected = "t.l:1002:10: error: scopes nest too deep: the limit is 1000";
    ck_assert_msg(starts_with(messages, expected) && !strstr(messages + strlen(expected), "error:"),
                  "%s", messages);
}
END_TEST

void add_rule_tests(TCase *tests)
{
    tcase_add_test(tests, scopes_nest_up_to_their_limit);
    tcase_add_loop_test(tests, rules_apply_in_their_conditions, 0, COUNT_OF(placements));
    tcase_add_test(tests, a_plain_end_rule_takes_the_conditions_that_have_none);
    tcase_add_test(tests, each_event_has_rules_of_its_own);
    tcase_add_loop_test(tests, an_action_ends_where_c_would_end_it, 0, COUNT_OF(whole_actions));
    tcase_add_loop_test(tests, an_action_shows_what_it_always_does, 0, COUNT_OF(studies));
    tcase_add_test(tests, reject_counts_only_where_it_can_run);
    tcase_add_loop_test(tests, a_fault_gets_one_error_at_its_place, 0, COUNT_OF(faults));
}
