#include "automata/minimize.h"

#include "automata/partition.h"

struct quotient {
    struct arena scratch;
    const struct dfa *dfa;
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

static bool have_same_column(const struct quotient *q, uint32_t a, uint32_t b)
{
    for (size_t i = 0; i < q->originals.count; i++) {
        const uint32_t *row = dfa_row(q->dfa, q->originals.items[i]);
        if (q->block_of[row[a]] != q->block_of[row[b]])
            return false;
    }
    return true;
}

static struct byte_classes merge_classes(const struct quotient *q, const uint64_t *column_hashes)
{
    const struct byte_classes *old = &q->dfa->classes;
    struct byte_classes merged = {0};
    uint8_t merged_into[BYTE_VALUES];
    for (uint32_t byte_class = 0; byte_class < old->count; byte_class++) {
        uint32_t twin = 0;
        while (twin < byte_class && !(column_hashes[twin] == column_hashes[byte_class] &&
                                      have_same_column(q, twin, byte_class)))
            twin++;
        if (twin == byte_class)
            merged.first_byte[merged.count] = old->first_byte[byte_class];
        merged_into[byte_class] = twin == byte_class ? (uint8_t)merged.count++ : merged_into[twin];
    }
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++)
        merged.of_byte[byte] = merged_into[old->of_byte[byte]];
    return merged;
}

struct dfa minimize(struct arena *arena, const struct dfa *dfa)
{
    struct quotient q = {.dfa = dfa};
    struct labelled_graph graph = {dfa->state_count, dfa->classes.count, dfa->moves, dfa->accepts};
    q.block_of = equivalent_states(&q.scratch, &graph);
    q.number_of = NEW_ARRAY(&q.scratch, uint32_t, (size_t)dfa->state_count + 1);
    PUSH(&q.scratch, &q.originals, DEAD_STATE);

    struct dfa minimal = {.accept_lists.arena = arena, .start_count = dfa->start_count};
    minimal.starts = NEW_ARRAY(arena, uint32_t, dfa->start_count);
    for (size_t i = 0; i < dfa->start_count; i++)
        minimal.starts[i] = renumber(&q, dfa->starts[i]);
    uint64_t column_hashes[BYTE_VALUES] = {0};
    for (size_t i = 0; i < q.originals.count; i++) {
        const uint32_t *row = dfa_row(dfa, q.originals.items[i]);
        for (uint32_t byte_class = 0; byte_class < dfa->classes.count; byte_class++)
            column_hashes[byte_class] =
                column_hashes[byte_class] * 1000003 + renumber(&q, row[byte_class]);
    }

    minimal.classes = merge_classes(&q, column_hashes);
    minimal.state_count = (uint32_t)q.originals.count;
    minimal.accepts = NEW_ARRAY(arena, uint32_t, minimal.state_count);
    minimal.moves = NEW_ARRAY(arena, uint32_t, (size_t)minimal.state_count * minimal.classes.count);
    uint32_t *new_numbers = NEW_ARRAY(&q.scratch, uint32_t, dfa->state_count);
    for (uint32_t state = 0; state < dfa->state_count; state++)
        new_numbers[state] = q.number_of[q.block_of[state]];
    uint8_t old_classes[BYTE_VALUES];
    uint32_t class_count = minimal.classes.count, *move = minimal.moves;
    for (uint32_t byte_class = 0; byte_class < class_count; byte_class++)
        old_classes[byte_class] = dfa->classes.of_byte[minimal.classes.first_byte[byte_class]];
    for (uint32_t state = 0; state < minimal.state_count; state++) {
        uint32_t original = q.originals.items[state];
        struct sequence rules = dfa_rules(dfa, original);
        minimal.accepts[state] = intern(&minimal.accept_lists, rules.items, rules.count);
        const uint32_t *row = dfa_row(dfa, original);
        for (uint32_t byte_class = 0; byte_class < class_count; byte_class++)
            *move++ = new_numbers[row[old_classes[byte_class]]];
    }
    arena_release(&q.scratch);
    return minimal;
}
