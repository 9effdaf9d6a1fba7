/* What the suites share: memory, and short ways from a text to a spec and its automata. */
#ifndef MUNCH_TESTS_FIXTURE_H
#define MUNCH_TESTS_FIXTURE_H

#include <check.h>

#include "automata/machine.h"
#include "spec/spec.h"

/* Like ck_abort_msg under a condition. Check's assertions write to a file each time that they
 * hold, which is too slow for the inner loop of a property test. */
#define REQUIRE(condition, ...)        \
    do {                               \
        if (!(condition))              \
            ck_abort_msg(__VA_ARGS__); \
    } while (0)

/* It is released after each test. */
extern struct arena *const test_arena;
void release_test_arena(void);

struct outcome {
    const struct spec *spec;       /* NULL after an error */
    const struct machine *machine; /* NULL after an error */
    const char *messages;          /* with every warning, for a file named t.l */
};

struct outcome try_spec(const char *text);

/* These fail the test on an error. */
const struct spec *spec_of(const char *text);
const struct machine *machine_of(const char *text);
const struct rule *rule_of(const char *pattern, enum encoding encoding);

const char *text_at(const struct spec *spec, struct place place);

uint32_t state_after(const struct dfa *dfa, uint32_t state, const char *text, size_t length);

/* The text as a C string literal, for a message. */
const char *quoted(const char *text, size_t length);

#endif
