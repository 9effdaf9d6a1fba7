/* What munch has to say about a spec that it has compiled. */
#ifndef MUNCH_ANALYSIS_REPORTS_H
#define MUNCH_ANALYSIS_REPORTS_H

#include "automata/machine.h"
#include "spec/spec.h"
#include "support/diagnostics.h"

/* Gives the warnings that need the automata or the whole spec. */
void check_spec(struct arena *arena, const struct spec *spec, const struct machine *machine,
                struct diagnostics *diagnostics);

/* For -b. If nothing backs up this writes exactly one line, since some builds count the lines. */
void describe_backing_up(struct text *out, const struct spec *spec, const struct machine *machine);

/* For -p: the rules that cost speed. It is empty if none does. */
void describe_performance(struct text *out, const struct spec *spec, const struct machine *machine);

/* For -T: the minimal automaton, state by state. */
void describe_automaton(struct text *out, const struct spec *spec, const struct machine *machine);

#endif
