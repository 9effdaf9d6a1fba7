/* Moore's method: after round k, two states share a block if no string of up to k symbols tells
 * them apart. */
#include "languages/table_stages.h"
#include "programs/munch-regex/table_print.h"
#include "programs/munch-regex/working.h"

struct partition {
    uint32_t count;
    uint32_t *block_of;    /* by state */
    number_vector *blocks; /* in the order of their first states */
};

struct refinement {
    struct query *query;
    const struct state_table *dfa; /* complete */
    const bool *is_reached;
};

static uint32_t block_after(const struct refinement *refinement, const struct partition *partition,
                            uint32_t state, size_t column)
{
    return partition->block_of[table_step(refinement->dfa, state, column)];
}

/* Computes the next partition. The first one only separates accepting states from the others. */
static struct partition refine(const struct refinement *refinement, const struct partition *before)
{
    struct arena *arena = refinement->query->arena;
    const struct state_table *dfa = refinement->dfa;
    struct partition next = {.block_of = NEW_ARRAY(arena, uint32_t, dfa->rows.count),
                             .blocks = NEW_ARRAY(arena, number_vector, dfa->rows.count)};
    struct arena scratch = {0};
    struct interner signatures = {.arena = &scratch};
    for (uint32_t state = 0; state < dfa->rows.count; state++) {
        if (!refinement->is_reached[state])
            continue;
        number_vector signature = {0};
        PUSH(&scratch, &signature,
             before ? before->block_of[state] : dfa->rows.items[state].is_accepting);
        for (size_t column = 0; before && column < dfa->columns.count; column++)
            PUSH(&scratch, &signature, block_after(refinement, before, state, column));
        next.block_of[state] = intern(&signatures, signature.items, signature.count);
        PUSH(arena, &next.blocks[next.block_of[state]], state);
    }
    next.count = signatures.count;
    arena_release(&scratch);
    return next;
}

static const char *spell_block(const struct refinement *refinement, const number_vector *block)
{
    return spell_states(refinement->query->arena, refinement->dfa,
                        (struct sequence){block->items, block->count});
}

static void print_round(const struct refinement *refinement, uint32_t round,
                        const struct partition *partition)
{
    struct text *out = &refinement->query->out;
    text_format(out, "Round %u:", round);
    for (uint32_t block = 0; block < partition->count; block++)
        text_format(out, " %s", spell_block(refinement, &partition->blocks[block]));
    text_add_byte(out, '\n');
}

/* Says why two states of one block split, by a symbol that leads them into different blocks. */
static void print_reason(const struct refinement *refinement, const struct partition *before,
                         uint32_t first, uint32_t second)
{
    const struct state_table *dfa = refinement->dfa;
    const struct table_row *rows = dfa->rows.items;
    size_t column = 0;
    while (block_after(refinement, before, first, column) ==
           block_after(refinement, before, second, column))
        column++;
    text_format(
        &refinement->query->out,
        "    %s splits from %s: on %s they go to %s and %s, which were in different blocks.\n",
        rows[second].name, rows[first].name, spell_column(refinement->query, dfa, column),
        rows[table_step(dfa, second, column)].name, rows[table_step(dfa, first, column)].name);
}

static void print_unreached(const struct refinement *refinement, size_t given_states)
{
    number_vector unreached = {0};
    for (uint32_t state = 0; state < given_states; state++)
        if (!refinement->is_reached[state])
            PUSH(refinement->query->arena, &unreached, state);
    if (unreached.count > 0)
        text_format(&refinement->query->out, "No input leads to these, so they are left out: %s\n",
                    spell_block(refinement, &unreached));
}

/* The blocks and the rows are in the same order, and only the block of dead states can lack a row.
 */
static void print_dropped(const struct refinement *refinement, const struct partition *partition,
                          const struct state_table *minimal)
{
    uint32_t block = 0;
    while (block < minimal->rows.count &&
           minimal->rows.items[block].members.items[0] == partition->blocks[block].items[0])
        block++;
    if (block < partition->count)
        text_format(&refinement->query->out,
                    "The block %s never leads to acceptance, so it is left out.\n",
                    spell_block(refinement, &partition->blocks[block]));
}

void print_partition_working(struct query *query, const struct state_table *minimal)
{
    const struct state_table *dfa = minimal->origin;
    struct text *out = &query->out;
    struct refinement refinement = {.query = query, .dfa = table_completed(query->arena, dfa)};
    refinement.is_reached = table_reachable(query->arena, refinement.dfa);
    print_unreached(&refinement, dfa->rows.count);
    if (refinement.dfa != dfa && refinement.is_reached[dfa->rows.count])
        text_format(out, "Each missing transition goes to a new state, '%s', until the end.\n",
                    LAST(&refinement.dfa->rows).name);

    struct partition partition = refine(&refinement, NULL);
    print_round(&refinement, 0, &partition);
    text_add(out, "    The accepting states start apart from the others.\n");
    for (uint32_t round = 1;; round++) {
        struct partition next = refine(&refinement, &partition);
        print_round(&refinement, round, &next);
        if (next.count == partition.count)
            break;
        for (uint32_t block = 0; block < next.count; block++) {
            uint32_t state = next.blocks[block].items[0];
            uint32_t leader = partition.blocks[partition.block_of[state]].items[0];
            if (state != leader)
                print_reason(&refinement, &partition, leader, state);
        }
        partition = next;
    }
    text_add(out, "    Nothing splits, so each block is one state of the minimal DFA.\n");
    print_dropped(&refinement, &partition, minimal);
}
