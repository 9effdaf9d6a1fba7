/* Automata of chosen specs. The random ones are in test_languages.c. */
#include "automata/determinize.h"
#include "fixture.h"
#include "suites.h"

static const struct machine *machine_for(const char *rules)
{
    return machine_of(format_string(test_arena, "%%%%\n%s\n", rules));
}

static uint32_t rule_for(const struct dfa *dfa, const void *text, size_t length)
{
    return dfa_rule(dfa, state_after(dfa, dfa->starts[0], text, length));
}

START_TEST(the_earliest_rule_wins_and_the_default_is_last)
{
    const struct dfa *dfa = &machine_for("if ;\n[a-z]+ ;")->minimal;
    ck_assert_uint_eq(rule_for(dfa, "if", 2), 1);
    ck_assert_uint_eq(rule_for(dfa, "ifs", 3), 2);
    ck_assert_uint_eq(rule_for(dfa, "\0", 1), 3);
    ck_assert_uint_eq(state_after(dfa, dfa->starts[0], "i?", 2), DEAD_STATE);
    ck_assert_uint_eq(dfa->classes.count, 4);
}
END_TEST

/* Beside the 2^(n+1) histories, there are the dead state, the start, and three for the default. */
START_TEST(remembering_n_letters_takes_exponentially_many_states)
{
    const struct machine *machine = machine_for(format_string(test_arena, "[ab]*a[ab]{%d} ;", _i));
    ck_assert_uint_eq(machine->minimal.state_count, (2U << _i) + 5);
}
END_TEST

START_TEST(the_rule_that_passes_the_budget_is_blamed)
{
    const struct machine *machine = machine_for("[a-z]+ ;\n[ab]*a[ab]{9} ;\nabab ;");
    uint32_t needed = machine->dfa.state_count - 1;
    ck_assert_int_eq(determinize(test_arena, &machine->nfa, needed, NULL).exceeded, BUDGET_NONE);
    struct determinization result = determinize(test_arena, &machine->nfa, needed - 1, NULL);
    ck_assert_int_eq(result.exceeded, BUDGET_STATES);
    ck_assert_uint_eq(result.blamed_rule, 2);
}
END_TEST

START_TEST(a_unicode_class_takes_just_its_characters)
{
    const char *class = "[\\p{L}\\x7F-\\x80\\u07FF-\\u0800\\uD7FF-\\uE000\\uFFFF-\\u{10000}]";
    const struct spec *spec =
        spec_of(format_string(test_arena, "%%option unicode\n%%%%\n%s ;\n", class));
    const struct dfa *dfa = &machine_of(spec->source->text.bytes)->minimal;
    for (uint32_t character = 0; character <= LAST_CODE_POINT; character++) {
        uint8_t bytes[UTF8_LONGEST];
        uint32_t expected = charset_has(spec->rules.items[1]->pattern.head->set, character) ? 1 : 2;
        REQUIRE(rule_for(dfa, bytes, utf8_encode(character, bytes)) ==
                    (is_scalar_value(character) ? expected : NO_RULE),
                "U+%04X", character);
    }
    ck_assert_uint_eq(rule_for(dfa, "\xC1\x81", 2), NO_RULE);
    ck_assert_uint_eq(rule_for(dfa, "\xE0\x81\x81", 3), NO_RULE);
    ck_assert_uint_eq(rule_for(dfa, "\xC3", 1), 2);
}
END_TEST

static const struct {
    const char *rules;
    unsigned backing_states;
    bool is_unbounded, may_fail_twice;
} backing[] = {
    {"[a-z]+ ;", 0, false, false},
    {"abcd ;", 2, false, false},
    {"k ;\nk+! ;", 1, true, true},
    {"'[^']*' ;", 1, true, false},
    {"'[^']*' ;\n`[^`]*` ;", 2, true, false},
    {"'([^'!]|!.)*' ;", 2, true, true},
    {"a[^b]*b ;", 1, true, true},
};

START_TEST(backing_up_is_found)
{
    const struct dfa *dfa = &machine_for(backing[_i].rules)->minimal;
    const bool *is_backing = dfa_backing_states(test_arena, dfa);
    unsigned count = 0;
    for (uint32_t state = 0; state < dfa->state_count; state++)
        count += is_backing[state];
    ck_assert_uint_eq(count, backing[_i].backing_states);
    ck_assert_int_eq(dfa_backs_up_without_bound(dfa), backing[_i].is_unbounded);
    ck_assert_int_eq(dfa_may_fail_twice(dfa), backing[_i].may_fail_twice);
}
END_TEST

START_TEST(only_variable_trailing_context_gets_an_automaton)
{
    const struct rule_positions *positions = machine_for("a ;\nab/c+ ;\na+$ ;\na+/b+ ;")->positions;
    ck_assert_int_eq(positions[1].tail, TAIL_NONE);
    ck_assert(positions[2].tail == TAIL_AFTER_FIXED_HEAD && positions[2].length == 2);
    ck_assert(positions[3].tail == TAIL_FIXED && positions[3].length == 1 && !positions[3].split);
    ck_assert(positions[4].tail == TAIL_VARIABLE && positions[4].split);
}
END_TEST

void add_automata_tests(TCase *tests)
{
    tcase_add_test(tests, the_earliest_rule_wins_and_the_default_is_last);
    tcase_add_loop_test(tests, remembering_n_letters_takes_exponentially_many_states, 1, 12);
    tcase_add_test(tests, the_rule_that_passes_the_budget_is_blamed);
    tcase_add_test(tests, a_unicode_class_takes_just_its_characters);
    tcase_add_loop_test(tests, backing_up_is_found, 0, COUNT_OF(backing));
    tcase_add_test(tests, only_variable_trailing_context_gets_an_automaton);
}
