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
    SPECS_DIFFER_AT_EVENT,      /* in an <<EOF>>, <<INDENT>> or <<DEDENT>> rule */
    SPECS_DIFFER_IN_BOM,        /* one has %option bom */
    SPECS_DIFFER_IN_CONDITIONS, /* one spec's code names a condition that the other lacks */
    SPECS_TOO_LARGE,
    SPECS_REJECT_AND_LOOK_AHEAD, /* which the search cannot take together */
};

struct difference {
    enum outcome outcome;
    enum event event;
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
