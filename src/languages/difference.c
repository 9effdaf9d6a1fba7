#include "languages/difference.h"

#include <string.h>

#include "automata/language.h"
#include "automata/minimize.h"

bool dfa_equals(const struct dfa *a, const struct dfa *b)
{
    size_t row_size = a->classes.count * sizeof *a->moves;
    return a->state_count == b->state_count &&
           memcmp(a->classes.of_byte, b->classes.of_byte, sizeof a->classes.of_byte) == 0 &&
           memcmp(a->accepts, b->accepts, a->state_count * sizeof *a->accepts) == 0 &&
           memcmp(a->moves, b->moves, a->state_count * row_size) == 0;
}

const struct dfa *dfa_of_difference(struct arena *arena, const struct dfa *a, const struct dfa *b,
                                    bool is_one_way, uint32_t max_states)
{
    struct dfa product = {.classes = a->classes, .accept_lists.arena = arena, .start_count = 1};
    for (uint32_t byte_class = 0; byte_class < b->classes.count; byte_class++) {
        struct byteset bytes = class_bytes(&b->classes, byte_class);
        classes_split(&product.classes, &bytes);
    }
    struct interner pairs = {.arena = arena};
    intern(&pairs, (uint32_t[]){DEAD_STATE, DEAD_STATE}, 2);
    uint32_t start = intern(&pairs, (uint32_t[]){a->starts[0], b->starts[0]}, 2), rule = 1;
    number_vector targets = {0}, accepts = {0};
    for (uint32_t state = 0; state < pairs.count; state++) {
        if (pairs.count > max_states)
            return NULL;
        uint32_t in_a = interned(&pairs, state).items[0], in_b = interned(&pairs, state).items[1];
        bool differs =
            dfa_accepts(a, in_a) != dfa_accepts(b, in_b) && (dfa_accepts(a, in_a) || !is_one_way);
        PUSH(arena, &accepts, intern(&product.accept_lists, &rule, differs));
        for (uint32_t byte_class = 0; byte_class < product.classes.count; byte_class++) {
            unsigned byte = product.classes.first_byte[byte_class];
            uint32_t pair[] = {dfa_step(a, in_a, byte), dfa_step(b, in_b, byte)};
            PUSH(arena, &targets, intern(&pairs, pair, 2));
        }
    }
    product.state_count = pairs.count;
    product.moves = targets.items;
    product.accepts = accepts.items;
    product.starts = &start;
    struct dfa *minimal = NEW(arena, struct dfa);
    *minimal = minimize(arena, &product);
    return minimal;
}
