#include "automata/minimize.h"

#include "automata/partition.h"

struct quotient {
    struct arena scratch;
    const uint32_t *block_of;
    uint32_t *number_of;     /* for each block, its new number; 0 until it is reached */
    number_vector originals; /* one state of each block, in their new order */
};

static void reach(struct quotient *q, uint32_t state)
{
    q->number_of[q->block_of[state]] = (uint32_t)q->originals.count;
    PUSH(&q->scratch, &q->originals, state);
}

static inline uint32_t renumber(struct quotient *q, uint32_t state)
{
    uint32_t block = q->block_of[state];
    if (q->number_of[block] == 0 && block != 0)
        reach(q, state);
    return q->number_of[block];
}

static bool have_same_column(const struct dfa *dfa, uint32_t a, uint32_t b)
{
    for (uint32_t state = 0; state < dfa->state_count; state++)
        if (dfa_row(dfa, state)[a] != dfa_row(dfa, state)[b])
            return false;
    return true;
}

static struct byte_classes merged_classes(const struct dfa *dfa)
{
    const struct byte_classes *old = &dfa->classes;
    uint32_t hashes[BYTE_VALUES] = {0};
    for (uint32_t state = 0; state < dfa->state_count; state++)
        for (uint32_t i = 0; i < old->count; i++)
            hashes[i] = hashes[i] * 33 + dfa_row(dfa, state)[i];
    struct byte_classes merged = {0};
    uint8_t merged_into[BYTE_VALUES];
    for (uint32_t byte_class = 0; byte_class < old->count; byte_class++) {
        uint32_t same_class = 0;
        while (same_class < byte_class && !(hashes[same_class] == hashes[byte_class] &&
                                            have_same_column(dfa, same_class, byte_class)))
            same_class++;
        if (same_class == byte_class)
            merged.first_byte[merged.count] = old->first_byte[byte_class];
        merged_into[byte_class] =
            same_class == byte_class ? (uint8_t)merged.count++ : merged_into[same_class];
    }
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++)
        merged.of_byte[byte] = merged_into[old->of_byte[byte]];
    return merged;
}

/* The table shrinks in place, since no transition moves to a later cell. */
static void merge_classes(struct dfa *dfa)
{
    struct byte_classes merged = merged_classes(dfa);
    uint32_t *move = dfa->moves;
    for (uint32_t state = 0; state < dfa->state_count && merged.count < dfa->classes.count; state++)
        for (uint32_t byte_class = 0; byte_class < merged.count; byte_class++)
            *move++ = dfa_step(dfa, state, merged.first_byte[byte_class]);
    dfa->classes = merged;
}

struct dfa minimize(struct arena *arena, const struct dfa *dfa)
{
    struct quotient q = {0};
    uint32_t class_count = dfa->classes.count, block_count = 1;
    struct labelled_graph graph = {dfa->state_count, class_count, dfa->moves, dfa->accepts};
    q.block_of = equivalent_states(&q.scratch, &graph);
    for (uint32_t state = 0; state < dfa->state_count; state++)
        block_count = q.block_of[state] < block_count ? block_count : q.block_of[state] + 1;
    q.number_of = NEW_ARRAY(&q.scratch, uint32_t, block_count);
    PUSH(&q.scratch, &q.originals, DEAD_STATE);

    struct dfa minimal = {
        .classes = dfa->classes,
        .moves = NEW_ARRAY(arena, uint32_t, (size_t)block_count * class_count),
        .accepts = NEW_ARRAY(arena, uint32_t, block_count),
        .accept_lists.arena = arena,
        .starts = NEW_ARRAY(arena, uint32_t, dfa->start_count),
        .start_count = dfa->start_count,
    };
    for (size_t i = 0; i < dfa->start_count; i++)
        minimal.starts[i] = renumber(&q, dfa->starts[i]);
    for (uint32_t *move = minimal.moves; minimal.state_count < q.originals.count;) {
        uint32_t original = q.originals.items[minimal.state_count];
        struct sequence rules = dfa_rules(dfa, original);
        minimal.accepts[minimal.state_count++] =
            intern(&minimal.accept_lists, rules.items, rules.count);
        const uint32_t *row = dfa_row(dfa, original);
        for (uint32_t byte_class = 0; byte_class < class_count; byte_class++)
            *move++ = renumber(&q, row[byte_class]);
    }
    merge_classes(&minimal);
    arena_release(&q.scratch);
    return minimal;
}
