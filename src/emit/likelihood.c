#include "emit/likelihood.h"

#include <string.h>

#include "support/ascii.h"

enum { LONGEST_FOLLOWED = 24, ALL_TOKENS = 1000000 };

uint32_t byte_weight(unsigned byte)
{
    if (byte == ' ')
        return 15000;
    if (byte == '\n' || (byte >= 'a' && byte <= 'z'))
        return 2000;
    if (byte > 0 && strchr("\t_(),;.=*\"-/:", (int)byte))
        return 1000;
    return byte > ' ' && byte < 0x7F ? 300 : byte == '\r' ? 100 : 1;
}

static uint32_t weigh_classes(const struct dfa *dfa, uint32_t weights[BYTE_VALUES])
{
    uint32_t total = 0;
    memset(weights, 0, BYTE_VALUES * sizeof *weights);
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++) {
        weights[dfa->classes.of_byte[byte]] += byte_weight(byte);
        total += byte_weight(byte);
    }
    return total;
}

/* A match that is still open after many bytes, or that backs up, counts for no rule. */
uint32_t *token_shares(struct arena *arena, const struct dfa *dfa, uint32_t start,
                       size_t rule_count)
{
    uint32_t weights[BYTE_VALUES], total = weigh_classes(dfa, weights);
    uint32_t *shares = NEW_ARRAY(arena, uint32_t, rule_count);
    uint32_t *now = NEW_ARRAY(arena, uint32_t, dfa->state_count);
    uint32_t *next = NEW_ARRAY(arena, uint32_t, dfa->state_count);
    now[start] = ALL_TOKENS;
    for (unsigned step = 0; step < LONGEST_FOLLOWED; step++) {
        for (uint32_t state = 1; state < dfa->state_count; state++) {
            for (uint32_t i = 0; now[state] > 0 && i < dfa->classes.count; i++) {
                uint32_t part = (uint32_t)((uint64_t)now[state] * weights[i] / total);
                uint32_t target = dfa_row(dfa, state)[i];
                *(target == DEAD_STATE ? &shares[dfa_rule(dfa, state)] : &next[target]) += part;
            }
        }
        memcpy(now, next, dfa->state_count * sizeof *now);
        memset(next, 0, dfa->state_count * sizeof *next);
    }
    return shares;
}

/* A search for the cheapest paths, where a transition costs more the less likely it is. */
struct search {
    struct arena scratch;
    const struct dfa *dfa;
    const uint32_t *stand_ins;
    uint32_t weights[BYTE_VALUES];
    uint32_t *costs; /* by state; 0 until it is seen */
    uint32_t *sums;  /* by state, zero between uses */
    number_vector waiting;
};

enum {
    STEP_COST = 3,
    RARE_BYTE_COST = 24,
    RARE_WEIGHT = 200,
    CONDITION_COST = 2,
    LINE_START_BRANCHES = 3
};

static bool has_loop(const struct dfa *dfa, uint32_t state)
{
    for (uint32_t i = 0; i < dfa->classes.count; i++)
        if (dfa_row(dfa, state)[i] == state)
            return true;
    return false;
}

static void offer(struct search *s, uint32_t state, uint32_t cost)
{
    if (s->costs[state] == 0)
        PUSH(&s->scratch, &s->waiting, state);
    if (s->costs[state] == 0 || cost < s->costs[state])
        s->costs[state] = cost;
}

static uint32_t take_cheapest(struct search *s)
{
    size_t best = 0;
    for (size_t i = 1; i < s->waiting.count; i++)
        if (s->costs[s->waiting.items[i]] < s->costs[s->waiting.items[best]])
            best = i;
    uint32_t state = s->waiting.items[best], last = POP(&s->waiting);
    s->waiting.items[best] = last;
    return state;
}

/* Text tends to be what the spec expects, so only the live transitions compete. Returns the number
 * of their targets. */
static size_t offer_targets(struct search *s, uint32_t state)
{
    uint32_t targets[BYTE_VALUES], live = 0;
    size_t count = 0;
    for (uint32_t i = 0; i < s->dfa->classes.count; i++) {
        uint32_t target = s->stand_ins[dfa_row(s->dfa, state)[i]];
        if (target == DEAD_STATE || target == state)
            continue;
        if (s->sums[target] == 0)
            targets[count++] = target;
        s->sums[target] += s->weights[i];
        live += s->weights[i];
    }
    for (size_t i = 0; i < count; i++) {
        uint32_t weight = s->sums[targets[i]], cost = has_loop(s->dfa, targets[i]) ? 1 : STEP_COST;
        cost += weight < RARE_WEIGHT && weight < byte_weight('\r') ? RARE_BYTE_COST : 0;
        for (; weight < live; weight *= 2)
            cost++;
        /* A state that only ends a token takes no branch, so it comes with its source. */
        cost = dfa_has_moves(s->dfa, targets[i]) ? cost : 0;
        offer(s, targets[i], s->costs[state] + cost);
        s->sums[targets[i]] = 0;
    }
    return count;
}

/* Text stays longest in the conditions that have the most rules of their own. */
static void offer_starts(struct search *s, const uint32_t *rule_counts)
{
    uint32_t most = 1;
    for (size_t i = 0; i < s->dfa->start_count / 2; i++)
        most = rule_counts[i] > most ? rule_counts[i] : most;
    for (size_t i = 0; i < s->dfa->start_count; i++) {
        uint32_t cost = 1;
        for (uint32_t count = rule_counts[i / 2] + 1; i >= 2 && count < most; count *= 2)
            cost += CONDITION_COST;
        offer(s, s->dfa->starts[i], cost);
    }
}

bool *common_states(struct arena *arena, const struct dfa *dfa, const uint32_t *stand_ins,
                    const uint32_t *rule_counts, size_t most_branches)
{
    bool *is_common = NEW_ARRAY(arena, bool, dfa->state_count);
    struct search s = {.dfa = dfa, .stand_ins = stand_ins};
    s.costs = NEW_ARRAY(&s.scratch, uint32_t, dfa->state_count);
    s.sums = NEW_ARRAY(&s.scratch, uint32_t, dfa->state_count);
    weigh_classes(dfa, s.weights);
    offer_starts(&s, rule_counts);

    /* The start of a line shares most of its branches with the other start state. */
    bool *is_line_start = NEW_ARRAY(&s.scratch, bool, dfa->state_count);
    for (size_t i = 1; i < dfa->start_count; i += 2)
        is_line_start[dfa->starts[i]] = dfa->starts[i] != dfa->starts[i - 1];
    for (size_t branches = 0; s.waiting.count > 0 && branches < most_branches;) {
        uint32_t state = take_cheapest(&s);
        size_t count = offer_targets(&s, state);
        is_common[state] = true;
        branches +=
            1 + (is_line_start[state] && count > LINE_START_BRANCHES ? LINE_START_BRANCHES : count);
    }
    arena_release(&s.scratch);
    return is_common;
}
