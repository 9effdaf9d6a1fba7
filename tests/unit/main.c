#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fixture.h"
#include "suites.h"

static const struct {
    const char *name;
    void (*add_tests)(TCase *tests);
} suites[] = {
    {"support", add_support_tests},    {"source", add_source_tests},
    {"code", add_code_tests},          {"regex", add_regex_tests},
    {"patterns", add_pattern_tests},   {"declarations", add_declaration_tests},
    {"rules", add_rule_tests},         {"automata", add_automata_tests},
    {"languages", add_language_tests}, {"tags", add_tag_tests},
};

int main(int count, char **arguments)
{
    SRunner *runner = srunner_create(NULL);
    for (size_t i = 0; i < COUNT_OF(suites); i++) {
        if (count > 1 && strcmp(arguments[1], suites[i].name) != 0)
            continue;
        TCase *tests = tcase_create(suites[i].name);
        tcase_set_timeout(tests, 0);
        tcase_add_checked_fixture(tests, NULL, release_test_arena);
        suites[i].add_tests(tests);
        Suite *suite = suite_create(suites[i].name);
        suite_add_tcase(suite, tests);
        srunner_add_suite(runner, suite);
    }
    srunner_run_all(runner, CK_ENV);
    bool has_passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    return has_passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
