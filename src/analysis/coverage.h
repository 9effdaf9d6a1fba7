/* How often each rule of a spec has matched, and inputs for those that never have. */
#ifndef MUNCH_ANALYSIS_COVERAGE_H
#define MUNCH_ANALYSIS_COVERAGE_H

#include "analysis/tokenizer.h"

/* The cases of a written rule count together, and each word of => keywords by itself. */
struct rule_count {
    const struct rule *rule;
    size_t count;

    /* What find_missing_inputs learns of a rule whose count is 0 */
    bool is_dead;
    bool has_input;
    struct text input;
    uint32_t condition; /* that the scan of the input must start in */
};

struct coverage {
    struct arena *arena;
    const struct spec *spec;
    const struct machine *machine;
    VECTOR(struct rule_count) rules; /* in the order of the spec, with the default rule last */
    uint32_t *index_of_rule;         /* by number */
    number_vector events;            /* the indexes of the rules that have no number */
};

struct coverage open_coverage(struct arena *arena, const struct spec *spec,
                              const struct machine *machine);

struct rule_count *count_of(const struct coverage *coverage, const struct rule *rule);

/* The default rule need not match. */
bool is_uncovered(const struct rule_count *count);

/* Looks for inputs that reach the uncovered rules from the given start condition, and then from
 * each rule's own. Every input has been tried with a tokenizer. */
void find_missing_inputs(struct coverage *coverage, uint32_t condition);

#endif
