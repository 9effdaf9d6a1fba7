/* The syntax of patterns. Each is compared with a plainer one that must mean the same. */
#include <string.h>

#include "fixture.h"
#include "suites.h"
#include "support/budgets.h"

static const struct {
    const char *declarations, *pattern, *plain;
} synonyms[] = {
    /* Operators */
    {"", "ab*|c", "(a(b*))|(c)"},
    {"", "a+?", "a*"},
    {"", "ab{2}", "abb"},
    {"", "a{2,}b{0,2}", "aaa*b?b?"},
    {"", "\"ab\"+", "(ab)+"},
    {"", "a\"\"b", "ab"},
    {"%option posix-compat", "ab{2}", "abab"},
    /* Escapes */
    {"", "\\a\\b\\f\\n\\r\\t\\v", "\\7\\10\\14\\12\\15\\11\\13"},
    {"", "\\1011\\x411\\x9", "A1A1\\t"},
    {"", "\\8\\q\\xg\\ ", "8qxg\" \""},
    {"", "\"[\\\"*\\n\"", "\\[\\\"\\*\\n"},
    {"", "a^b$c<d>]", "\"a^b$c<d>]\""},
    {"", "a<<INDENT>>", "\"a<<INDENT>>\""},
    /* Classes */
    {"", ".", "[\\0-\\11\\13-\\377]"},
    {"", "[^a]", "[\\0-`b-\\377]"},
    {"", "[]a-]", "\\]|a|-"},
    {"", "[^]]", "[\\0-\\\\^-\\377]"},
    {"", "[a^\" .]", "a|\\^|\\\"|\\ |\\."},
    {"", "[a-c-e]", "a|b|c|-|e"},
    {"", "[[:alpha:][:DIGIT:]]", "[[:alnum:]]"},
    {"", "[[:cntrl:]]", "[\\0-\\37\\177]"},
    {"", "[[:^space:]]", "[^ \\t\\n\\v\\f\\r]"},
    {"", "[[:punct:]]", "[[:graph:]]{-}[[:alnum:]]"},
    {"", "[:alpha:]", "[:ahlp]"},
    {"", "[a-d]{-}[bc]{+}[c]*", "[acd]*"},
    /* Flags */
    {"", "(?i:a(?-i:b)\"c\")d", "[aA]b[cC]d"},
    {"", "(?i:[^a-c])", "[^a-cA-C]"},
    {"", "(?s:.).", "[\\0-\\377]."},
    {"", "(?x: a /* b */ \"c d\"\n [ ] )", "\"ac d \""},
    {"", "a(?# b c)d", "ad"},
    {"%option caseless", "[[:upper:]]\\x41", "(?-i:[a-zA-Z][aA])"},
    /* Definitions */
    {"D a|b", "x{D}+", "x(a|b)+"},
    {"A {B}c\nB b", "{A}{2}", "bcbc"},
    {"D a  \t", "{D}b", "ab"},
    {"D a\\ ", "{D}b", "\"a b\""},
    {"D a", "\"{D}\"[{D}]", "\\{D\\}(\\{|D|\\})"},
    {"D ^a", "{D}b", "^ab"},
    {"D a", "(?i:{D})", "[aA]"},
    {"D (?x: a /* ) \" */\n  | [)\"] (?# ( )\n\n| \"(\" \\( )+\nE e", "{D}{E}",
     "(a|[)\"]|\"((\")+e"},
    {"D b(?ix:\n  (a\n  [][:digit:])])\n)", "{D}", "b[aA][]0-9)]"},
    {"E e\nD (?x:\n{E}\n)(?x:\n{E})", "{D}", "ee"},
    {"OPEN (?x: a\nE e", "{E}", "e"},
    {"D \"(?x:\"[(?x:]\\(?x:\nE \\)", "{E}", "\\)"},
    {"%option lex-compat\nD ab", "{D}+", "ab+"},
    /* Set operators */
    {"", "([ab]{2}){-}\"ab\"", "aa|ba|bb"},
    {"", "(a*b){&}(ab*)", "ab"},
    {"", "{~}{~}\"ab\"", "ab"},
    {"", "\"/*\"{~}((?s:.*)\"*/\"(?s:.*))\"*/\"", "\"/*\"([^*]|\\*+[^*/])*\\*+\\/"},
    {"", "\"/*\"{..}\"*/\"", "\"/*\"([^*]|\\*+[^*/])*\\*+\\/"},
    {"", "{..}\"]]\"", "(]?[^]])*]]"},
    {"", "{..}(abc|b)", "[^b]*b"},
    {"", "{..}a+b", "([^a]*a)+b"},
    {"", "{..}[ab]{-}(a.*)", "[^ab]+[ab]|b"},
    {"%x X", "<X,INITIAL>{..}a", "<X,INITIAL>[^a]*a"},
    {"%option unicode", "{..}(a\\p{Invalid}?)", "([^a]*a){-}\\p{Invalid}"},
    /* Unicode */
    {"%option unicode", "[\\U0001F600-\\U0001F64F]0", "[😀-🙏]0"},
    {"%option unicode", "\\U0001F60", "U0001F60"},
    {"%option unicode", "\\p{scx=Hira}{&}[ーぁァ]", "[ーぁ]"},
    {"%option unicode", "\\p{Hira}{&}[ーぁァ]", "ぁ"},
    {"", "é+", "\\xC3\\xA9+"},
    {"%option unicode", "é+\\xE9", "\\u00E9+\\u{e9}"},
    {"%option unicode", "(?i:σ)", "[σςΣ]"},
    {"%option unicode", "\\P{L}", "[^\\p{Letter}]"},
    {"%option unicode", "\\p{IsGreek}\\p{is_l}\\p{SCRIPT:greek}", "\\p{Greek}\\p{L}\\p{Greek}"},
    {"%option unicode", "\\p{Alphabetic=Yes}\\p{upper = t}", "\\p{Alphabetic}\\p{Upper}"},
    {"%option unicode", "\\p{Hex=No}\\P{Hex=F}(?i:\\p{Upper=N})",
     "\\P{Hex}\\p{Hex}(?i:\\P{Upper})"},
    {"%option unicode", "\\p{invalid}\\p{IS_INVALID}", "\\p{Invalid}{2}"},
    {"%option unicode", "\\p{Block=Thai}\\p{InThai}\\p{blk=ascii}",
     "[\\u0E00-\\u0E7F]{2}[\\0-\\x7F]"},
    {"%option unicode", "\\p{Block=Latin-1 Supplement}", "[\\x80-\\xFF]"},
    {"%option unicode", "\\p{Inherited}", "\\p{sc=Zinh}"},
    {"%option unicode", "\\p{Word_Break=Single_Quote}\\p{wb=dq}", "'\\\""},
    {"%option unicode", "\\p{GCB=L}", "[\\u1100-\\u115F\\uA960-\\uA97C]"},
    {"%option unicode", "\\p{Nd}{&}[\\0-\\xFF]", "[0-9]"},
};

static const struct dfa *automaton_of(const char *declarations, const char *pattern)
{
    return &machine_of(format_string(test_arena, "%s\n%%%%\n%s ;\n", declarations, pattern))
                ->minimal;
}

static bool are_identical(const struct dfa *a, const struct dfa *b)
{
    if (a->state_count != b->state_count || a->starts[0] != b->starts[0] ||
        a->starts[1] != b->starts[1])
        return false;
    for (uint32_t state = 0; state < a->state_count; state++)
        for (unsigned byte = 0; byte < BYTE_VALUES; byte++)
            if (dfa_step(a, state, byte) != dfa_step(b, state, byte) ||
                dfa_rule(a, state) != dfa_rule(b, state))
                return false;
    return true;
}

START_TEST(synonyms_give_identical_automata)
{
    ck_assert_msg(are_identical(automaton_of(synonyms[_i].declarations, synonyms[_i].pattern),
                                automaton_of(synonyms[_i].declarations, synonyms[_i].plain)),
                  "%s differs from %s", synonyms[_i].pattern, synonyms[_i].plain);
}
END_TEST

START_TEST(different_patterns_do_not)
{
    ck_assert(!are_identical(automaton_of("", "a[bc]"), automaton_of("", "a[bd]")));
    ck_assert(!are_identical(automaton_of("", "a"), automaton_of("", "^a")));
}
END_TEST

START_TEST(anchors_and_trailing_context_cover_the_whole_pattern)
{
    const struct pattern *pattern = &rule_of("^ab|cd/e|f$", ENCODING_BYTES)->pattern;
    ck_assert(pattern->at_line_start);
    ck_assert_int_eq(pattern->head->kind, REGEX_CHOICE);
    ck_assert_uint_eq(regex_fixed_length(pattern->tail, ENCODING_BYTES), 2);
    ck_assert(charset_has(pattern->tail->children[1]->set, '\n'));
}
END_TEST

static const char *const lookaheads[][2] = {
    {"a(?=b)", "b"},        {"a(?!b|\"c\"|{D})", "bcd"},           {"(?i:a(?=b))", "Bb"},
    {"(?<x>a{END})", "xy"}, {"a(?=([b-e]{1}\"\"){-}(c+))", "bde"}, {"a(?=([bc]+|cd){&}.)", "bc"},
};

START_TEST(a_lookahead_is_any_pattern_of_one_character)
{
    const struct machine *machine =
        machine_of(format_string(test_arena, "D d\nEND (?![xy])\n%%%%\n%s ;\n", lookaheads[_i][0]));
    const struct dfa *dfa = machine->positions[1].lookahead;
    struct text members = {.arena = test_arena};
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++)
        if (dfa_rule(dfa, dfa_step(dfa, dfa->starts[0], byte)) != NO_RULE)
            text_format(&members, "%c", byte);
    ck_assert_str_eq(text_string(&members), lookaheads[_i][1]);
}
END_TEST

START_TEST(a_state_lists_its_rules_up_to_the_first_without_a_lookahead)
{
    const struct machine *machine = machine_of("%%\nab+(?=x) ;\nab(?!y) ;\nab ;\na. ;\n");
    const struct dfa *dfa = &machine->minimal;
    uint32_t sure = state_after(dfa, dfa->starts[0], "ab", 2), unsure = dfa_step(dfa, sure, 'b');
    ck_assert_uint_eq(dfa_rules(dfa, sure).count, 3);
    ck_assert(machine->is_conditional[sure] && !machine->may_fail[sure]);
    ck_assert(machine->is_conditional[unsure] && machine->may_fail[unsure]);
    ck_assert(machine_backing_states(test_arena, machine)[unsure]);
    ck_assert(machine_backs_up_without_bound(machine) && !dfa_backs_up_without_bound(dfa));
    ck_assert(machine_of("%option unicode\n%%\na(?=\\p{Invalid}) ;\n")->reads_invalid);
}
END_TEST

/* The pattern is on line 4, and the message starts with its column. */
static const char *const faults[][2] = {
    {"a(b", "2: error: this ( has no )"},
    {"a)", "2: error: this ) closes no group"},
    {"a()", "3: error: this group is empty"},
    {"a|", "2: error: this | needs a pattern after it"},
    {"a||b", "2: error: this | needs a pattern after it"},
    {"*a", "1: error: this * has nothing before it"},
    {"a[b", "2: error: this [ has no ]"},
    {"a\"b", "2: error: this string has no closing quote"},
    {"[z-a]", "2: error: this range runs backwards: its first character comes after its last"},
    {"[[:alfa:]]", "2: error: unknown class 'alfa'"},
    {"a{2,1}", "2: error: this repeat's minimum count"},
    {"a{1,x}", "2: error: a repeat must be written as {n}"},
    {"a{", "2: error: this { starts neither"},
    {"a}", "2: error: this } closes nothing"},
    {"{DIGT}", "1: error: 'DIGT' is not defined; did you mean 'DIGIT'?"},
    {"\\400", "1: error: an octal escape can be at most"},
    {"a/b/c", "4: error: a rule can have only one trailing context"},
    {"(a/b)", "3: error: trailing context cannot start inside"},
    {"a<<EOF>>", "2: error: <<EOF>> must be the whole pattern"},
    {"(?q)", "1: error: (? must start"},
    {"<<INDENT>>a", "11: error: <<INDENT>> must be the whole pattern"},
    {"(?<=a)b", "1: error: a scanner cannot look behind; use ^"},
    {"(?<!a)b", "1: error: a scanner cannot look behind; use ^"},
    {"a(?=bc)", "2: error: a lookahead tests exactly one character; for longer text use"},
    {"a(?!b+)", "2: error: a lookahead tests exactly one character; to rule out"},
    {"a(?=b?)", "2: error: a lookahead tests exactly one character"},
    {"a(?=b|$)", "7: error: an anchor has no meaning in a lookahead"},
    {"a(?=(?<x>b))", "2: error: a lookahead is not part of the token"},
    {"a(?=b)c", "2: error: a lookahead must end the whole rule"},
    {"a(?=b)|c", "2: error: a lookahead must end the whole rule"},
    {"a(?=b)(?!c)", "2: error: a lookahead must end the whole rule"},
    {"a(?=b(?=c))", "6: error: a lookahead must end the whole rule"},
    {"(a|b(?=c))d", "5: error: a lookahead must end the whole rule"},
    {"(a(?=b))|c(?=d)", "11: error: this lookahead would apply to the whole rule"},
    {"(a(?=b)|c)$", "3: error: a rule cannot have both"},
    {"(a(?=b))+", "3: error: a lookahead must end the whole rule"},
    {"a{-}(?=b)", "5: error: a lookahead must end the whole rule"},
    {"a(?=b)$", "2: error: a rule cannot have both"},
    {"a(?=b)/c", "2: error: a rule cannot have both"},
    {"a/b(?=c)", "4: error: a rule cannot have both"},
    {"(?<1>a)", "1: error: a capture must start as"},
    {"(?<x>(?<x>a))", "1: error: this capture contains another"},
    {"a/(?<x>b)", "2: error: trailing context is not part of the token"},
    {"(?<x>a){-}b", "8: error: a capture has no meaning"},
    {"(?<x>a^b)", "7: error: an anchor has no meaning"},
    {"{&}a", "1: error: {&} needs a class"},
    {"a+{-}b", "3: error: a repeat before {-} needs parentheses"},
    {"\\u{D800}", "1: error: U+D800 is a surrogate"},
    {"\\u{110000}", "1: error: U+110000 is past"},
    {"\\U00110000", "1: error: U+110000 is past"},
    {"a{..}", "2: error: this {..} needs its terminator"},
    {"{..}(?<x>a)", "1: error: a capture has no meaning"},
    {"{..}{..}{..}{..}{..}{..}{..}{..}{..}{..}{..}{..}{..}{..}{..}{..}{..}{..}{..}{..}{..}a",
     "9: error: the patterns exceed the limit"},
    {"a(?!)", "2: error: this lookahead needs a character"},
    {"\\u12", "1: error: a code point must be written as"},
    {"\\pL", "1: error: a property has its name in braces"},
    {"\\p{Greec}", "1: error: unknown Unicode property 'Greec'; did you mean 'Greek'?"},
    {"\\p{blk=Tibetn}",
     "1: error: unknown Unicode property 'blk=Tibetn'; did you mean 'blk=Tibetan'?"},
    {"\\p{ALetter}",
     "1: error: unknown Unicode property 'ALetter'; did you mean 'Word_Break=ALetter'?"},
    {"\\p{Greek=Yes}", "1: error: unknown Unicode property 'Greek=Yes'"},
    {"\\p{Alphabetic=Maybe}", "1: error: unknown Unicode property"},
    {"a\xE9", "2: error: this byte is not UTF-8"},
};

START_TEST(a_fault_gets_one_error_at_its_place)
{
    struct outcome outcome = try_spec(
        format_string(test_arena, "%%option unicode\nDIGIT 1\n%%%%\n%s ;\nb ;\n", faults[_i][0]));
    const char *expected = format_string(test_arena, "t.l:4:%s", faults[_i][1]);
    ck_assert_ptr_null(outcome.spec);
    ck_assert_msg(starts_with(outcome.messages, expected) &&
                      !strstr(outcome.messages + strlen(expected), "error:"),
                  "%s", outcome.messages);
}
END_TEST

START_TEST(an_alternative_without_a_lookahead_does_not_wait_for_the_next_character)
{
    const struct machine *machine = machine_of("%%\n(\\n|[a\\n](?=b)) ;\n");
    const struct dfa *dfa = &machine->minimal;
    ck_assert(!machine->is_conditional[dfa_step(dfa, dfa->starts[0], '\n')]);
    ck_assert(machine->is_conditional[dfa_step(dfa, dfa->starts[0], 'a')]);
}
END_TEST

START_TEST(the_cases_of_a_rule_are_limited)
{
    struct text spec = {.arena = test_arena};
    text_add(&spec, "%%\n(a");
    for (int i = 1; i < LIMIT_LOOKAHEAD_CASES; i++)
        text_format(&spec, "|b(?=\\x%02X)", i);
    ck_assert_ptr_nonnull(try_spec(format_string(test_arena, "%s) ;\n", text_string(&spec))).spec);
    text_add(&spec, "|b(?=\\xFF)) ;\n");
    ck_assert_ptr_nonnull(strstr(try_spec(text_string(&spec)).messages, "more than 100 sets"));
}
END_TEST

/* Does a definition after these rules lose its parentheses, as it does in flex 2.6.4? */
static const struct {
    const char *rules;
    bool is_bare;
} predecessors[] = {
    {"x/y ;\n{CALL}", true},
    {"x$ ;\n<S>{CALL}", true},
    {"x/y |\n{ALIAS}", true},
    {"<S>{\nx/y ;\n}\n{CALL}", true},
    {"x/y ;\n{CALL} ;\n{CALL}", true},
    {"x/y ;\n<S>{\n(?#){CALL} ;\n}\nz", true},
    {"{CALL}", false},
    {"x/y ;\nz ;\n{CALL}", false},
    {"x/y ;\n^{CALL}", false},
    {"x/y ;\n<<EOF>> ;\n{CALL}", false},
    {"x/y ;\n{CALL}c", false},
    {"x(?=y) ;\n{CALL}", false},
};

START_TEST(a_definition_after_trailing_context_is_expanded_as_in_flex)
{
    struct outcome outcome = try_spec(format_string(
        test_arena, "%%x S\nCALL a/b\nALIAS {CALL}\n%%%%\n%s ;\n", predecessors[_i].rules));
    ck_assert_msg((outcome.spec != NULL) == predecessors[_i].is_bare, "%s", outcome.messages);
}
END_TEST

static const char *const traps[][2] = {
    {"%%\n\\d ;", "[-Wperl-syntax]"},
    {"%%\na*? ;", "write {..} before the terminator"},
    {"%%\n\\U0001F600 ;", "use %option unicode [-Wperl-syntax]"},
    {"%%\n{..}(a*) ;", "ends at once [-Wempty-match]"},
    {"%%\n[:alpha:]+ ;", "write [[:alpha:]] [-Wbare-class]"},
    {"%%\n[é] ;", "[-Wmultibyte]"},
    {"%%\né+ ;", "[-Wmultibyte]"},
    {"%%\na|^b ;", "[-Wliteral-anchor]"},
    {"%%\n(?i:[A-z]) ;", "[-Wcase-range]"},
    {"%%\n(?i:[[:^upper:]]) ;", "[-Wcase-range]"},
    {"D a|b\n%%\nx/y{D} ;", "[-Wdefinition-parentheses]"},
};

START_TEST(a_trap_gets_a_warning)
{
    struct outcome outcome = try_spec(traps[_i][0]);
    ck_assert_msg(outcome.spec && strstr(outcome.messages, traps[_i][1]), "%s", outcome.messages);
}
END_TEST

void add_pattern_tests(TCase *tests)
{
    tcase_add_loop_test(tests, synonyms_give_identical_automata, 0, COUNT_OF(synonyms));
    tcase_add_test(tests, different_patterns_do_not);
    tcase_add_test(tests, anchors_and_trailing_context_cover_the_whole_pattern);
    tcase_add_loop_test(tests, a_lookahead_is_any_pattern_of_one_character, 0,
                        COUNT_OF(lookaheads));
    tcase_add_test(tests, a_state_lists_its_rules_up_to_the_first_without_a_lookahead);
    tcase_add_loop_test(tests, a_fault_gets_one_error_at_its_place, 0, COUNT_OF(faults));
    tcase_add_test(tests, an_alternative_without_a_lookahead_does_not_wait_for_the_next_character);
    tcase_add_test(tests, the_cases_of_a_rule_are_limited);
    tcase_add_loop_test(tests, a_definition_after_trailing_context_is_expanded_as_in_flex, 0,
                        COUNT_OF(predecessors));
    tcase_add_loop_test(tests, a_trap_gets_a_warning, 0, COUNT_OF(traps));
}
