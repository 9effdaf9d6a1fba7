#include "automata/partition.h"

#include <stdbool.h>
#include <string.h>

/* A block's states lie together in `members`, with the marked ones first. */
struct block {
    uint32_t first, marked_end, end;
};

struct refinement {
    struct arena scratch;
    const struct labelled_graph *graph;

    /* The state that most transitions lead to: the dead state, or the loop for names. It stays in
     * block 0, which never has to split others, since all other blocks together do that for it. */
    uint32_t hub;

    /* The transitions into each state but the hub. */
    uint32_t *first_entry, *entry_sources;
    uint8_t *entry_symbols;

    uint32_t *members, *places, *block_of;
    VECTOR(struct block) blocks;
    number_vector touched;
    number_vector *sources; /* for each symbol, the states that it leads into the current block */
};

static void invert_moves(struct refinement *r)
{
    const struct labelled_graph *graph = r->graph;
    size_t cell_count = (size_t)graph->state_count * graph->symbol_count;
    uint32_t *ends = NEW_ARRAY(&r->scratch, uint32_t, (size_t)graph->state_count + 1);
    for (size_t i = 0; i < cell_count; i++)
        ends[graph->moves[i]]++;
    uint32_t hub = 0;
    for (uint32_t state = 1; state < graph->state_count; state++)
        hub = ends[state] > ends[hub] ? state : hub;
    ends[hub] = 0;
    for (uint32_t state = 1; state <= graph->state_count; state++)
        ends[state] += ends[state - 1];
    r->entry_sources = NEW_ARRAY(&r->scratch, uint32_t, ends[graph->state_count]);
    r->entry_symbols = NEW_ARRAY(&r->scratch, uint8_t, ends[graph->state_count]);
    const uint32_t *move = graph->moves;
    for (uint32_t state = 0; state < graph->state_count; state++) {
        for (uint32_t symbol = 0; symbol < graph->symbol_count; symbol++, move++) {
            if (*move != hub) {
                r->entry_sources[--ends[*move]] = state;
                r->entry_symbols[ends[*move]] = (uint8_t)symbol;
            }
        }
    }
    r->hub = hub;
    r->first_entry = ends;
}

static void mark(struct refinement *r, uint32_t state)
{
    struct block *block = &r->blocks.items[r->block_of[state]];
    if (block->end - block->first == 1)
        return;
    if (block->marked_end == block->first)
        PUSH(&r->scratch, &r->touched, r->block_of[state]);
    uint32_t other = r->members[block->marked_end];
    r->members[r->places[other] = r->places[state]] = other;
    r->members[r->places[state] = block->marked_end++] = state;
}

/* When a block splits, its smaller part becomes the new block, or else the part without the hub.
 * Each block is used once to split others, so each of the n states takes part in at most 1 + log n
 * such uses. */
static void split_by(struct refinement *r, const number_vector *states)
{
    for (size_t i = 0; i < states->count; i++)
        mark(r, states->items[i]);
    while (r->touched.count > 0) {
        uint32_t number = POP(&r->touched);
        struct block *block = &r->blocks.items[number];
        struct block marked = {block->first, block->first, block->marked_end};
        struct block rest = {block->marked_end, block->marked_end, block->end};
        bool marked_leaves = number == 0 ? r->places[r->hub] >= marked.end
                                         : marked.end - marked.first < rest.end - rest.first;
        struct block leaving = marked_leaves ? marked : rest;
        *block = marked_leaves ? rest : marked;
        if (leaving.first == leaving.end)
            continue;
        for (uint32_t i = leaving.first; i < leaving.end; i++)
            r->block_of[r->members[i]] = (uint32_t)r->blocks.count;
        PUSH(&r->scratch, &r->blocks, leaving);
    }
}

static void split_by_labels(struct refinement *r)
{
    VECTOR(number_vector) by_label = {0};
    for (uint32_t state = 1; state < r->graph->state_count; state++) {
        uint32_t label = r->graph->labels[state];
        while (by_label.count <= label)
            PUSH(&r->scratch, &by_label, (number_vector){0});
        if (label != 0)
            PUSH(&r->scratch, &by_label.items[label], state);
    }
    for (size_t label = 1; label < by_label.count; label++)
        split_by(r, &by_label.items[label]);
}

static void split_by_moves_into(struct refinement *r, struct block splitter)
{
    uint8_t symbols[UINT8_MAX + 1];
    size_t symbol_count = 0;
    for (uint32_t i = splitter.first; i < splitter.end; i++) {
        uint32_t state = r->members[i];
        for (uint32_t k = r->first_entry[state]; k < r->first_entry[state + 1]; k++) {
            number_vector *sources = &r->sources[r->entry_symbols[k]];
            if (sources->count == 0)
                symbols[symbol_count++] = r->entry_symbols[k];
            PUSH(&r->scratch, sources, r->entry_sources[k]);
        }
    }
    for (size_t i = 0; i < symbol_count; i++) {
        split_by(r, &r->sources[symbols[i]]);
        r->sources[symbols[i]].count = 0;
    }
}

uint32_t *equivalent_states(struct arena *arena, const struct labelled_graph *graph)
{
    struct refinement r = {.graph = graph};
    r.block_of = NEW_ARRAY(arena, uint32_t, graph->state_count);
    r.members = NEW_ARRAY(&r.scratch, uint32_t, graph->state_count);
    r.places = NEW_ARRAY(&r.scratch, uint32_t, graph->state_count);
    r.sources = NEW_ARRAY(&r.scratch, number_vector, graph->symbol_count);
    invert_moves(&r);

    for (uint32_t state = 0; state < graph->state_count; state++)
        r.members[state] = r.places[state] = state;
    PUSH(&r.scratch, &r.blocks, (struct block){0, 0, graph->state_count});
    split_by_labels(&r);
    for (size_t block = 1; block < r.blocks.count; block++)
        split_by_moves_into(&r, r.blocks.items[block]);

    /* The dead state's block and the hub's trade numbers. */
    uint32_t dead_block = r.block_of[0];
    for (uint32_t state = 0; state < graph->state_count; state++)
        if (r.block_of[state] == 0 || r.block_of[state] == dead_block)
            r.block_of[state] ^= dead_block;
    arena_release(&r.scratch);
    return r.block_of;
}
