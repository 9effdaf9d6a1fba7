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
    size_t cell_count = (size_t)dfa->state_count * dfa->classes.count;
    for (size_t i = 0; i < cell_count; i++)
        is_backing[dfa->moves[i]] = true;
    for (uint32_t state = 0; state < dfa->state_count; state++)
        is_backing[state] &= dfa->accepts[state] == ACCEPTS_NOTHING;
    is_backing[DEAD_STATE] = false;
    return is_backing;
}

/* The non-accepting states from which a match can read on without bound and never accept. */
static bool *find_endless_states(struct arena *arena, const struct dfa *dfa)
{
    bool *is_endless = dfa_backing_states(arena, dfa);
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (uint32_t state = dfa->state_count; state-- > 1;) {
            bool goes_on = false;
            for (uint32_t i = 0; is_endless[state] && !goes_on && i < dfa->classes.count; i++)
                goes_on = is_endless[dfa_row(dfa, state)[i]];
            has_changed |= is_endless[state] && !goes_on;
            is_endless[state] = goes_on;
        }
    }
    return is_endless;
}

/* Follows each pair of an earlier match, which is going to fail, and a later one. */
bool dfa_may_fail_twice(const struct dfa *dfa)
{
    enum { MOST_STATES_TO_PAIR = 1000 };
    uint32_t count = dfa->state_count;
    if (count > MOST_STATES_TO_PAIR)
        return dfa_backs_up_without_bound(dfa);
    struct arena scratch = {0};
    const bool *is_endless = find_endless_states(&scratch, dfa);
    bool *is_seen = NEW_ARRAY(&scratch, bool, (size_t)count *count), do_meet = false;
    number_vector pairs = {0};
    bool *is_target = NEW_ARRAY(&scratch, bool, count);
    for (size_t i = 0; i < (size_t)count * dfa->classes.count; i++)
        is_target[dfa->moves[i]] = true;
    bool *is_start = NEW_ARRAY(&scratch, bool, count);
    for (size_t i = 0; i < dfa->start_count; i++)
        is_start[dfa->starts[i]] = true;
    for (uint32_t earlier = 1; earlier < count; earlier++) {
        bool may_be_endless = false;
        for (uint32_t i = 0; i < dfa->classes.count && is_target[earlier]; i++)
            may_be_endless |= is_endless[dfa_row(dfa, earlier)[i]];
        for (uint32_t start = 1; start < count && may_be_endless; start++)
            if (is_start[start])
                PUSH(&scratch, &pairs, earlier * count + start);
    }
    while (pairs.count > 0 && !do_meet) {
        uint32_t pair = POP(&pairs);
        for (uint32_t i = 0; i < dfa->classes.count; i++) {
            uint32_t earlier = dfa_row(dfa, pair / count)[i], later = dfa_row(dfa, pair % count)[i];
            if (!is_endless[earlier] || later == DEAD_STATE || is_seen[earlier * count + later])
                continue;
            do_meet |= earlier == later;
            is_seen[earlier * count + later] = true;
            PUSH(&scratch, &pairs, earlier * count + later);
        }
    }
    arena_release(&scratch);
    return do_meet;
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
