/* What must follow a match for the lookaheads of its state to come out in a given way. */
#ifndef MUNCH_ANALYSIS_FOLLOWER_H
#define MUNCH_ANALYSIS_FOLLOWER_H

#include "automata/machine.h"
#include "spec/spec.h"

/* A place in the list of a minimal state's rules. The place after the last stands for no rule. */
struct candidate {
    uint32_t state;
    size_t index;
};

/* False only if no input lets the candidate win: before whatever follows, its own lookahead fails,
 * an earlier rule's holds, or the match grows longer. */
bool may_win(const struct spec *spec, const struct machine *machine, struct candidate candidate);

/* Sets the flag of each of the state's rules that may win, in one pass over them. */
void mark_winners(const struct spec *spec, const struct machine *machine, uint32_t state,
                  bool *flags_by_rule);

/* Appends a character that lets the candidate win if the input ends after it, or nothing if the
 * end of the input lets it win. False if there is neither. */
bool add_follower(struct text *out, const struct spec *spec, const struct machine *machine,
                  struct candidate candidate);

/* Appends a readable character before which the pattern's lookahead holds, unless it holds at the
 * end of the input. False if it never holds. */
bool add_next_character(struct text *out, const struct pattern *pattern, enum encoding encoding);

#endif
