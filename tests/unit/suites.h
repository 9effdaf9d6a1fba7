/* Each function adds the tests of one suite. */
#ifndef MUNCH_TESTS_SUITES_H
#define MUNCH_TESTS_SUITES_H

#include <check.h>

void add_support_tests(TCase *tests);
void add_source_tests(TCase *tests);
void add_code_tests(TCase *tests);
void add_regex_tests(TCase *tests);
void add_pattern_tests(TCase *tests);
void add_declaration_tests(TCase *tests);
void add_rule_tests(TCase *tests);
void add_automata_tests(TCase *tests);
void add_language_tests(TCase *tests);
void add_tag_tests(TCase *tests);

#endif
