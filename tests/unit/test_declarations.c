/* The first section of a spec, and its options. */
#include <string.h>

#include "fixture.h"
#include "suites.h"

static const char *joined(const struct spec *spec, code_vector code)
{
    struct text text = {.arena = test_arena};
    for (size_t i = 0; i < code.count; i++)
        text_format(&text, "<%s>", text_at(spec, code.items[i]));
    return text_string(&text);
}

START_TEST(code_is_kept_where_it_belongs)
{
    const struct spec *spec = spec_of("%top{ a{\"}\"} }\n"
                                      "%{\nb \"%}\"\n%}\n"
                                      " c\n"
                                      "/* d\n%%\n*/\n"
                                      "%%\n"
                                      " e\n"
                                      "%{ f %}\n"
                                      "x ;\n"
                                      " /* g */\n"
                                      "y ;\n"
                                      "%% ignored\n"
                                      "h\n%%\n");
    ck_assert_str_eq(joined(spec, spec->top_code), "< a{\"}\"} >");
    ck_assert_str_eq(joined(spec, spec->definitions_code), "<b \"%}\"\n>< c\n></* d\n%%\n*/>");
    ck_assert_str_eq(joined(spec, spec->entry_code), "< e\n>< f >");
    ck_assert_str_eq(joined(spec, spec->rules.items[2]->code_before), "< /* g */\n>");
    ck_assert_str_eq(text_at(spec, spec->user_code), "h\n%%\n");
}
END_TEST

START_TEST(conditions_are_numbered_as_they_are_declared)
{
    const struct spec *spec = spec_of("%x A b-c\n%Start D\n%e 2000\n%%\n");
    ck_assert_uint_eq(spec->conditions.count, 4);
    ck_assert_str_eq(spec->conditions.items[0].name, "INITIAL");
    ck_assert_str_eq(spec->conditions.items[2].name, "b-c");
    ck_assert(spec->conditions.items[2].is_exclusive);
    ck_assert(!spec->conditions.items[3].is_exclusive);
}
END_TEST

static const struct options *options_of(const char *words)
{
    return &spec_of(format_string(test_arena, "%%option %s\n%%%%\n", words))->options;
}

START_TEST(options_are_switched_and_the_last_one_wins)
{
    ck_assert(options_of("noyywrap")->no_wrap);
    ck_assert(options_of("no yywrap")->no_wrap);
    ck_assert(!options_of("nonoyywrap")->no_wrap);
    ck_assert(!options_of("caseless case-sensitive")->caseless);
    ck_assert(options_of("stack /* comment */ yylineno")->line_numbers);
    ck_assert_uint_ne(options_of("nounput")->omitted_functions, 0);
    ck_assert_uint_eq(options_of("nounput unput")->omitted_functions, 0);
}
END_TEST

START_TEST(options_take_values)
{
    ck_assert_str_eq(options_of("extra-type = \"struct a *\"")->extra_type, "struct a *");
    ck_assert_str_eq(options_prefix(options_of("prefix=c_ stack")), "c_");
    ck_assert_str_eq(options_prefix(options_of("")), "yy");
    ck_assert_int_eq(options_of("engine=\"table\"")->engine, ENGINE_TABLE);
}
END_TEST

START_TEST(options_imply_others)
{
    ck_assert(options_of("bison-locations")->bison_bridge);
    ck_assert(options_of("main")->no_wrap);
    ck_assert(options_of("lex-compat")->array);
    ck_assert(options_of("yycolumn")->line_numbers);
}
END_TEST

static const char *const faults[][2] = {
    {"a b\n", "t.l:1:4: error: the spec ends before the %%"},
    {"D\n%%", "t.l:1:1: error: a definition needs a pattern"},
    {"D a\nD b\n%%", "t.l:2:1: error: 'D' is defined twice"},
    {"D a /* b */\n%%\n{D} ;", "t.l:1:4: error: a blank ends a pattern"},
    {"D (?x: a\n  b\n  [z-a] )\n%%\n{D} ;", "t.l:3:4: error: this range runs backwards"},
    {"D (?x: a\nE b\n%%\n{D} ;", "t.l:4:1: error: this ( has no )"},
    {"D (?x: (?-x:a\n)\n%%", "t.l:2:1: error: expected a definition"},
    {"[a-z] ;\n%%", "t.l:1:1: error: expected a definition or a directive"},
    {"#include <a.h>\n%%", "t.l:1:1: error: code here must be indented"},
    {"%left A\n%%", "t.l:1:1: error: unknown directive"},
    {"%x 1\n%%", "t.l:1:4: error: expected the name of a start condition"},
    {"%{\n%%", "t.l:1:1: error: this %{ has no %}"},
    {"%top{\n%%", "t.l:1:5: error: this { has no }"},
    {"/*\n%%", "t.l:1:1: error: this comment is never closed"},
    {"%option noyywarp\n%%", "t.l:1:9: error: unknown option 'noyywarp'; did you mean 'noyywrap'?"},
    {"%option prefix\n%%", "t.l:1:9: error: the option 'prefix' needs a value"},
    {"%option prefix=\"a\n%%", "t.l:1:15: error: this value has no closing quote"},
    {"%option prefix=\"1\"\n%%", "t.l:1:9: error: the prefix '1' cannot begin a C name"},
    {"%option stack=\"1\"\n%%", "t.l:1:9: error: the option 'stack' takes no value"},
    {"%option =\"1\"\n%%", "t.l:1:9: error: this value has no option name before it"},
    {"%option c++ reentrant\n%%", "t.l:1:13: error: a C++ scanner is reentrant already"},
    {"#line 70 \"made.l\"\n\n?\n%%", "made.l:71:1: error: expected a definition"},
};

START_TEST(a_fault_gets_one_error_at_its_place)
{
    struct outcome outcome = try_spec(faults[_i][0]);
    ck_assert_ptr_null(outcome.spec);
    ck_assert_msg(starts_with(outcome.messages, faults[_i][1]) &&
                      !strstr(outcome.messages + strlen(faults[_i][1]), "error:"),
                  "%s", outcome.messages);
}
END_TEST

void add_declaration_tests(TCase *tests)
{
    tcase_add_test(tests, code_is_kept_where_it_belongs);
    tcase_add_test(tests, conditions_are_numbered_as_they_are_declared);
    tcase_add_test(tests, options_are_switched_and_the_last_one_wins);
    tcase_add_test(tests, options_take_values);
    tcase_add_test(tests, options_imply_others);
    tcase_add_loop_test(tests, a_fault_gets_one_error_at_its_place, 0, COUNT_OF(faults));
}
