#include "automata/nfa_utf8.h"

enum { CONTINUATION_BITS = 6, CONTINUATIONS = 1 << CONTINUATION_BITS, FIRST_CONTINUATION = 0x80 };

/* The characters of one encoded length form a tree with a level for each byte. Equal subtrees
 * share their states. */
struct tree {
    struct nfa *nfa;
    struct arena scratch;
    struct charset set; /* the characters of the length at hand */
    uint32_t next;
    /* For each level, the subtree that accepts all continuation bytes, once it has been built. */
    uint32_t full[UTF8_LONGEST];
    struct interner nodes;
    number_vector node_states;
};

/* Returns the state that reads the last `level` bytes of the characters that start at `first`. */
static uint32_t subtree(struct tree *tree, unsigned level, uint32_t first)
{
    uint32_t size = UINT32_C(1) << CONTINUATION_BITS * level;
    const struct unicode_range *range = charset_range_from(tree->set, first);
    if (!range || range->first >= first + size)
        return NO_STATE;
    if (level == 0)
        return tree->next;
    bool is_full = range->first <= first && range->last >= first + size - 1;
    if (is_full && tree->full[level] != NO_STATE)
        return tree->full[level];

    uint32_t targets[BYTE_VALUES];
    for (uint32_t byte = 0; byte < BYTE_VALUES; byte++)
        targets[byte] = NO_STATE;
    for (uint32_t i = 0; i < CONTINUATIONS; i++)
        targets[FIRST_CONTINUATION + i] =
            subtree(tree, level - 1, first + i * size / CONTINUATIONS);
    tree->nfa->work += CONTINUATIONS / 2;
    uint32_t node = intern(&tree->nodes, targets + FIRST_CONTINUATION, CONTINUATIONS);
    if (node == tree->node_states.count)
        PUSH(&tree->scratch, &tree->node_states, nfa_add_switch(tree->nfa, targets));
    if (is_full)
        tree->full[level] = tree->node_states.items[node];
    return tree->node_states.items[node];
}

uint32_t nfa_add_characters(struct nfa *nfa, struct charset set, uint32_t next)
{
    static const struct {
        uint32_t first_lead, last_lead, first, last;
    } lengths[UTF8_LONGEST] = {
        {0x00, 0x7F, 0, 0x7F},
        {0xC0, 0xDF, 0x80, 0x7FF},
        {0xE0, 0xEF, 0x800, 0xFFFF},
        {0xF0, 0xF4, 0x10000, LAST_CODE_POINT},
    };
    struct tree tree = {.nfa = nfa, .next = next, .full = {NO_STATE, NO_STATE, NO_STATE, NO_STATE}};
    tree.nodes.arena = &tree.scratch;
    struct charset valid =
        charset_intersection(&tree.scratch, set, charset_universe(ENCODING_UTF8));

    uint32_t targets[BYTE_VALUES];
    for (uint32_t byte = 0; byte < BYTE_VALUES; byte++)
        targets[byte] = NO_STATE;
    for (unsigned level = 0; level < UTF8_LONGEST; level++) {
        struct charset all =
            charset_range(&tree.scratch, lengths[level].first, lengths[level].last);
        tree.set = charset_intersection(&tree.scratch, valid, all);
        for (uint32_t lead = lengths[level].first_lead; lead <= lengths[level].last_lead; lead++) {
            uint32_t first = (lead - lengths[level].first_lead) << CONTINUATION_BITS * level;
            targets[lead] = subtree(&tree, level, first);
        }
    }
    if (charset_has(set, INVALID_CHARACTER))
        targets[INVALID_BYTE] = next;
    arena_release(&tree.scratch);
    return nfa_add_switch(nfa, targets);
}
