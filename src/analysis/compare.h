/* Do two specs cut every input into the same tokens? Rules pair up by their action's text, and
 * start conditions by their names. */
#ifndef MUNCH_ANALYSIS_COMPARE_H
#define MUNCH_ANALYSIS_COMPARE_H

#include "automata/machine.h"
#include "spec/spec.h"

enum { OLD_SIDE, NEW_SIDE, SIDES };

struct compiled {
    const struct spec *spec;
    const struct machine *machine;
};

enum outcome {
    SPECS_AGREE,
    SPECS_DIFFER_IN_TOKEN,
    SPECS_DIFFER_AT_END,        /* in an <<EOF>> rule */
    SPECS_DIFFER_IN_CONDITIONS, /* one spec's code names a condition that the other lacks */
    SPECS_TOO_LARGE,
};

struct difference {
    enum outcome outcome;
    size_t starts[SIDES]; /* where the text is read; SIZE_MAX for a condition that is missing */
    bool needs_position;  /* it matters whether that is at the start of a line */
    struct text text;     /* a shortest one */

    /* Input that brings both scanners from their first state to those starts, if some was found. */
    bool has_approach;
    struct text approach;
};

struct difference compare_specs(struct arena *arena, const struct compiled specs[SIDES],
                                uint32_t max_states);

#endif
