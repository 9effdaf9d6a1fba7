/* What the files that implement --compare share. */
#ifndef MUNCH_ANALYSIS_COMPARE_PARTS_H
#define MUNCH_ANALYSIS_COMPARE_PARTS_H

#include "analysis/compare.h"

/* One of the two specs that are compared. Its arrays are indexed by rule. */
struct side {
    const struct spec *spec;
    const struct machine *machine;
    const uint32_t *actions;           /* equal numbers for equal texts, on both sides */
    const struct dfa **heads, **tails; /* NULL without trailing context */
};

struct start_pair {
    size_t starts[SIDES];
};

/* Finds a shortest text whose first token differs, from any of the pairs of starts. */
struct difference search_difference(struct arena *arena, const struct side sides[SIDES],
                                    const struct start_pair *pairs, size_t pair_count,
                                    size_t max_nodes);

/* Looks for input that leads both scanners to the start states in which they differ. */
void find_approach(struct arena *arena, const struct compiled specs[SIDES],
                   struct difference *difference);

/* Note: where a token ends
 *
 * With trailing context, two specs can match texts of different lengths and still cut the same
 * token, or match the same text and cut it differently. So the search puts a mark at each place in
 * the text in turn, and asks both sides: if the input ended here, which action would run, and
 * would its token end at the mark? The sides differ exactly if some answers do.
 *
 * A rule's token ends at the mark if its head matches up to the mark, its tail matches from there
 * (its own run), and no tail matches after a longer head (a rival run). */
enum run_kind { RUN_HEAD, RUN_OWN, RUN_RIVAL };

struct run {
    uint32_t rule, kind, state;
};

/* A rule that has matched, and waits for the character that its own lookahead tests, or that of a
 * rule before it. */
struct waiting_match {
    uint32_t rule, ends_at_mark;
    uint32_t state; /* in the lookahead's automaton, where accepting is final */
};

/* What one side knows after reading some text. */
struct reading {
    uint32_t state;
    uint32_t answer; /* numbers a list of pairs: an action, and whether it ends at the mark */
    VECTOR(struct run) runs; /* sorted */
    uint32_t waiting;        /* numbers a list of waiting matches, the best first */
    uint32_t fallback;       /* the answer if none of them holds */
};

struct reading_room {
    struct arena *arena;
    struct interner answers, waiting_lists; /* the first of each is the empty list */
    number_vector numbers;
};

void reading_start(struct reading_room *room, const struct side *side, size_t start,
                   struct reading *reading);

void reading_step(struct reading_room *room, const struct side *side, const struct reading *from,
                  unsigned byte, bool is_past_mark, struct reading *to);

/* Puts the mark after the text that has been read. */
void reading_mark(struct reading_room *room, const struct side *side, bool has_read,
                  struct reading *reading);

/* Past the mark: can the mark still make a difference to an answer? */
bool reading_needs_mark(const struct reading_room *room, const struct reading *reading);

#endif
