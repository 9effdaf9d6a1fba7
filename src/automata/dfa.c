#include "automata/dfa.h"

bool dfa_has_moves(const struct dfa *dfa, uint32_t state)
{
    for (uint32_t byte_class = 0; byte_class < dfa->classes.count; byte_class++)
        if (dfa_row(dfa, state)[byte_class] != DEAD_STATE)
            return true;
    return false;
}

struct byteset dfa_bytes_between(const struct dfa *dfa, uint32_t from, uint32_t to)
{
    struct byteset bytes = {0};
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++)
        if (dfa_step(dfa, from, byte) == to)
            byteset_add(&bytes, byte);
    return bytes;
}

bool *dfa_backing_states(struct arena *arena, const struct dfa *dfa)
{
    bool *is_backing = NEW_ARRAY(arena, bool, dfa->state_count);
    for (size_t i = 0; i < (size_t)dfa->state_count * dfa->classes.count; i++)
        is_backing[dfa->moves[i]] = dfa->accepts[dfa->moves[i]] == ACCEPTS_NOTHING;
    is_backing[DEAD_STATE] = false;
    return is_backing;
}

/* Backing up is unbounded exactly if the non-accepting states form a cycle. A topological sort of
 * those states finds that out, since it cannot remove the states of a cycle. */
bool dfa_backs_up_without_bound(const struct dfa *dfa)
{
    struct arena scratch = {0};
    uint32_t *entries = NEW_ARRAY(&scratch, uint32_t, dfa->state_count);
    number_vector ready = {0};
    size_t left = 0;
    for (uint32_t state = 1; state < dfa->state_count; state++)
        if (dfa->accepts[state] == ACCEPTS_NOTHING)
            for (uint32_t byte_class = 0; byte_class < dfa->classes.count; byte_class++)
                entries[dfa_row(dfa, state)[byte_class]]++;
    for (uint32_t state = 1; state < dfa->state_count; state++) {
        left += dfa->accepts[state] == ACCEPTS_NOTHING;
        if (dfa->accepts[state] == ACCEPTS_NOTHING && entries[state] == 0)
            PUSH(&scratch, &ready, state);
    }
    for (; ready.count > 0; left--) {
        const uint32_t *row = dfa_row(dfa, POP(&ready));
        for (uint32_t byte_class = 0; byte_class < dfa->classes.count; byte_class++)
            if (row[byte_class] != DEAD_STATE && dfa->accepts[row[byte_class]] == ACCEPTS_NOTHING &&
                --entries[row[byte_class]] == 0)
                PUSH(&scratch, &ready, row[byte_class]);
    }
    arena_release(&scratch);
    return left > 0;
}
