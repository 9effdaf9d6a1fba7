/* Builds the automaton of the lanes, which restarts by itself where a token ends. */
#include <string.h>

#include "emit/plan.h"

/* Vector code compares lane states as signed 16-bit numbers. */
enum { MOST_LANE_STATES = 32767, MOST_HIGH_TARGETS = 12 };

/* With DEAD_STATE, a lane state stands between two tokens, or in one that the lanes cannot take. */
enum { DFA_STATE, CONDITION, AFTER_NEWLINE, IS_FIRST, KEY_LENGTH };

struct builder {
    struct arena scratch;
    const struct plan *plan;
    const struct dfa *dfa;
    struct byte_classes classes;
    uint32_t *first_alike; /* by condition, the first that has the same rules in effect */
    uint32_t *pushers; /* by condition, one that pushes it, which a pop is likely to return to */
    bool *has_scripts; /* by state, where the lanes take no byte outside ASCII */
    bool *is_covered;  /* by condition; in the others, the lanes take no token */
    struct interner states;
    number_vector moves, next_starts;
};

static void find_first_alikes(struct builder *b)
{
    struct interner starts = {.arena = &b->scratch};
    uint32_t *firsts = NEW_ARRAY(&b->scratch, uint32_t, b->dfa->start_count / 2), kind_count = 0;
    b->first_alike = NEW_ARRAY(&b->scratch, uint32_t, b->dfa->start_count / 2);
    for (uint32_t condition = 0; condition < b->dfa->start_count / 2; condition++) {
        uint32_t kind = intern(&starts, b->dfa->starts + start_index(condition, false), 2);
        if (kind == kind_count)
            firsts[kind_count++] = condition;
        b->first_alike[condition] = firsts[kind];
        b->is_covered[firsts[kind]] |= b->is_covered[condition];
    }
}

static void find_pushers(struct builder *b)
{
    const struct spec *spec = b->plan->spec;
    b->pushers = NEW_ARRAY(&b->scratch, uint32_t, spec->conditions.count);
    for (size_t number = spec->rules.count; number-- > 1;) {
        const struct rule *rule = spec->rules.items[number];
        if (rule->action.change != CHANGE_PUSH)
            continue;
        uint32_t pushed = b->first_alike[rule->action.condition];
        for (size_t i = rule->conditions.count; i-- > 0;) {
            uint32_t pusher = rule->conditions.items[i];
            if (b->is_covered[pusher] && b->first_alike[pusher] != pushed)
                b->pushers[pushed] = pusher;
        }
    }
}

/* A set such as \p{L} takes hundreds of states, where [^"] takes a few. */
static void find_scripts(struct builder *b)
{
    for (uint32_t state = 1; state < b->dfa->state_count; state++) {
        uint32_t count = 0;
        for (unsigned byte = 0xC2; byte < BYTE_VALUES; byte++)
            count += dfa_step(b->dfa, state, byte) != dfa_step(b->dfa, state, byte - 1);
        b->has_scripts[state] = count > MOST_HIGH_TARGETS;
    }
}

static uint32_t step(const struct builder *b, uint32_t state, unsigned byte)
{
    return byte >= 0x80 && b->has_scripts[state] ? DEAD_STATE : dfa_step(b->dfa, state, byte);
}

static uint32_t next_start(const struct builder *b, const uint32_t *key)
{
    uint32_t rule = dfa_rule(b->dfa, key[DFA_STATE]), condition = key[CONDITION];
    const struct action *action =
        rule == NO_RULE ? NULL : &b->plan->spec->rules.items[rule]->action;
    if (action && (action->change == CHANGE_BEGIN || action->change == CHANGE_PUSH))
        condition = action->condition;
    else if (action && action->change == CHANGE_POP)
        condition = b->pushers[condition];
    return (uint32_t)start_index(b->first_alike[condition], key[AFTER_NEWLINE]);
}

static uint32_t move(struct builder *b, const uint32_t *from, uint32_t start, unsigned byte)
{
    uint32_t key[KEY_LENGTH] = {
        [DFA_STATE] = step(b, from[DFA_STATE], byte),
        [CONDITION] = from[CONDITION],
        [AFTER_NEWLINE] = b->plan->has_line_starts && byte == '\n',
    };
    /* Only the tables know whether this byte is invalid, and so whether the token goes on. */
    bool may_go_on =
        byte >= 0x80 &&
        (b->has_scripts[from[DFA_STATE]] ||
         (b->plan->machine->reads_invalid && step(b, from[DFA_STATE], INVALID_BYTE) != DEAD_STATE));
    if (key[DFA_STATE] == DEAD_STATE && !may_go_on) {
        if (b->is_covered[start / 2])
            key[DFA_STATE] = step(b, b->dfa->starts[start], byte);
        key[CONDITION] = start / 2;
        key[IS_FIRST] = true;
    }
    return intern(&b->states, key, KEY_LENGTH);
}

static bool explore(struct builder *b, size_t most_moves)
{
    for (uint32_t start = 0; start < b->dfa->start_count; start++)
        intern(&b->states, (uint32_t[]){DEAD_STATE, start / 2, start % 2, false}, KEY_LENGTH);
    for (uint32_t state = 0; state < b->states.count; state++) {
        if (b->states.count > MOST_LANE_STATES ||
            (size_t)b->states.count * b->classes.count > most_moves)
            return false;
        uint32_t key[KEY_LENGTH];
        memcpy(key, interned(&b->states, state).items, sizeof key);
        PUSH(&b->scratch, &b->next_starts, next_start(b, key));
        for (uint32_t i = 0; i < b->classes.count; i++)
            PUSH(&b->scratch, &b->moves,
                 move(b, key, LAST(&b->next_starts), b->classes.first_byte[i]));
    }
    return true;
}

/* A token with trailing context ends before its match does, which a lane cannot show. A lookahead
 * is settled later. */
static uint32_t lane_rule(const struct builder *b, uint32_t lane_state)
{
    uint32_t state = interned(&b->states, lane_state).items[DFA_STATE];
    uint32_t rule = dfa_rule(b->dfa, state);
    if (rule == NO_RULE || b->plan->machine->is_conditional[state])
        return NO_RULE;
    return b->plan->spec->rules.items[rule]->pattern.tail ? NO_RULE : rule;
}

/* A token that is left out of the queue must leave nothing to count or to note. A span counts the
 * lines of a whole batch at once. */
static bool is_left_out(const struct builder *b, uint32_t state)
{
    const struct plan *plan = b->plan;
    const struct rule_plan *rule = &plan->rules[lane_rule(b, state)];
    if (plan->spec->options.span)
        return rule->is_skipped;
    return rule->is_skipped && rule->lines == 0 && !plan->spec->options.columns &&
           !(plan->spec->uses_reject && plan->has_line_starts);
}

static uint32_t *order_states(struct builder *b, struct lane_plan *lanes)
{
    uint32_t *numbers = NEW_ARRAY(&b->scratch, uint32_t, b->states.count);
    uint32_t run_starts[4], count = 0;
    for (uint32_t run = 0; run < COUNT_OF(run_starts); run++) {
        run_starts[run] = count;
        for (uint32_t state = 0; state < b->states.count; state++)
            if (interned(&b->states, state).items[IS_FIRST] == (run >= 2) &&
                is_left_out(b, state) == (run == 1 || run == 2))
                numbers[state] = count++;
    }
    lanes->skipped_states = run_starts[1];
    lanes->skipped_count = run_starts[3] - run_starts[1];
    lanes->first_states = run_starts[2];
    return numbers;
}

static void choose_unit(struct lane_plan *lanes)
{
    lanes->unit = 1;
    while ((lanes->classes.count - 1) * units_in_column(lanes) > UINT16_MAX)
        lanes->unit *= 2;
}

/* Classes that only the states left out could tell apart share a column. */
static void merge_columns(struct builder *b, struct lane_plan *lanes)
{
    struct interner columns = {.arena = &b->scratch};
    size_t height = lanes->state_count;
    uint32_t merged[BYTE_VALUES];
    for (size_t i = 0; i < b->classes.count; i++) {
        uint32_t count = columns.count;
        merged[i] = intern(&columns, lanes->moves + i * height, height);
        if (merged[i] < count)
            continue;
        memmove(lanes->moves + count * height, lanes->moves + i * height,
                height * sizeof(uint32_t));
        lanes->classes.first_byte[count] = b->classes.first_byte[i];
    }
    lanes->classes.count = columns.count;
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++)
        lanes->classes.of_byte[byte] = (uint8_t)merged[b->classes.of_byte[byte]];
}

/* Gives a state a verdict for each rule that may hold there, after one for no rule. */
static void add_verdicts(struct arena *arena, const struct plan *plan, struct lane_plan *lanes,
                         uint32_t lane_state, uint32_t state)
{
    struct sequence rules = dfa_rules(&plan->machine->minimal, state);
    uint32_t choices[BYTE_VALUES] = {0}, next_entry = lanes->next_entries.items[lane_state];
    if (lanes->rules.count + rules.count >= UINT16_MAX || rules.count > UINT8_MAX)
        return;
    /* The lanes go on in the condition that the first rule leaves, which is wrong for the others.
     */
    bool follows_first = plan->spec->rules.items[rules.items[0]]->action.change != CHANGE_NONE;
    lanes->first_verdicts[lane_state] = (uint32_t)lanes->rules.count;
    for (uint32_t i = 0; i <= rules.count; i++) {
        uint32_t rule = i == 0 ? NO_RULE : rules.items[i - 1];
        bool is_unfit =
            i > 0 && (plan->spec->rules.items[rule]->pattern.tail || (i > 1 && follows_first));
        PUSH(arena, &lanes->rules, is_unfit ? NO_RULE : rule);
        PUSH(arena, &lanes->next_entries, next_entry);
        for (unsigned byte = 0; byte < BYTE_VALUES; byte++)
            choices[byte] = rule_before_byte(plan, state, byte) == rule ? i : choices[byte];
    }
    lanes->verdict_rows[lane_state] = intern(&lanes->verdict_choices, choices, BYTE_VALUES);
}

static void plan_verdicts(struct arena *arena, const struct builder *b, struct lane_plan *lanes,
                          const uint32_t *numbers)
{
    lanes->first_verdicts = NEW_ARRAY(arena, uint32_t, lanes->state_count);
    lanes->verdict_rows = NEW_ARRAY(arena, uint32_t, lanes->state_count);
    lanes->verdict_choices.arena = arena;
    intern(&lanes->verdict_choices, (uint32_t[BYTE_VALUES]){0}, BYTE_VALUES);
    for (uint32_t i = 0; i < lanes->state_count; i++) {
        uint32_t state = interned(&b->states, i).items[DFA_STATE];
        lanes->first_verdicts[numbers[i]] = numbers[i];
        if (b->plan->machine->is_conditional[state])
            add_verdicts(arena, b->plan, lanes, numbers[i], state);
    }
}

static const struct lane_plan *lay_out(struct arena *arena, struct builder *b)
{
    struct lane_plan *lanes = NEW(arena, struct lane_plan);
    size_t count = lanes->state_count = b->states.count;
    const uint32_t *numbers = order_states(b, lanes);
    lanes->entries = NEW_ARRAY(arena, uint32_t, b->dfa->start_count);
    for (size_t start = 0; start < b->dfa->start_count; start++)
        lanes->entries[start] = numbers[start_index(b->first_alike[start / 2], start % 2)];
    for (size_t state = 0; state < count; state++) {
        PUSH(arena, &lanes->rules, NO_RULE);
        PUSH(arena, &lanes->next_entries, 0);
    }
    lanes->moves = NEW_ARRAY(arena, uint32_t, b->moves.count);
    const uint32_t *target = b->moves.items;
    for (uint32_t state = 0; state < count; state++) {
        lanes->rules.items[numbers[state]] = lane_rule(b, state);
        lanes->next_entries.items[numbers[state]] = lanes->entries[b->next_starts.items[state]];
        for (size_t i = 0; i < b->classes.count; i++)
            lanes->moves[i * count + numbers[state]] = numbers[*target++];
    }
    plan_verdicts(arena, b, lanes, numbers);
    merge_columns(b, lanes);
    choose_unit(lanes);
    return lanes;
}

static void try_lanes(struct plan *plan, size_t most_moves, bool avoids_scripts, bool *is_covered)
{
    const struct dfa *dfa = &plan->machine->minimal;
    struct builder b = {.plan = plan, .dfa = dfa, .classes = dfa->classes};
    b.is_covered = is_covered;
    b.states.arena = &b.scratch;
    struct byteset newline = {0}, high_bytes = {0};
    if (plan->has_line_starts)
        byteset_add(&newline, '\n');
    if (plan->machine->reads_invalid || avoids_scripts)
        byteset_add_range(&high_bytes, 0x80, UINT8_MAX);
    classes_split(&b.classes, &newline);
    classes_split(&b.classes, &high_bytes);
    b.has_scripts = NEW_ARRAY(&b.scratch, bool, dfa->state_count);
    if (avoids_scripts)
        find_scripts(&b);
    find_first_alikes(&b);
    find_pushers(&b);
    if (explore(&b, most_moves))
        plan->lanes = lay_out(plan->arena, &b);
    arena_release(&b.scratch);
}

/* Marks a condition, and those that the tokens of the lanes lead to from there. */
static void cover(const struct spec *spec, uint32_t condition, bool *is_covered)
{
    is_covered[condition] = true;
    for (size_t number = 1; number < spec->rules.count; number++) {
        const struct rule *rule = spec->rules.items[number];
        bool enters = rule->action.change == CHANGE_BEGIN || rule->action.change == CHANGE_PUSH;
        for (size_t i = 0; enters && !rule->pattern.tail && i < rule->conditions.count; i++)
            if (rule->conditions.items[i] == condition && !is_covered[rule->action.condition])
                cover(spec, rule->action.condition, is_covered);
    }
}

/* Where all conditions together are too large, the lanes leave out those that are out of the way,
 * such as a dialect that only the caller chooses. */
void plan_lanes(struct plan *plan, uint32_t main_condition, size_t most_moves, bool avoids_scripts)
{
    const struct dfa *dfa = &plan->machine->minimal;
    size_t count = plan->spec->conditions.count;
    bool *is_covered = NEW_ARRAY(plan->arena, bool, count);
    memset(is_covered, true, count);
    if (avoids_scripts || (size_t)dfa->state_count * dfa->classes.count <= most_moves)
        try_lanes(plan, most_moves, avoids_scripts, is_covered);
    if (plan->lanes)
        return;
    memset(is_covered, false, count);
    cover(plan->spec, main_condition, is_covered);
    if (memchr(is_covered, false, count))
        try_lanes(plan, most_moves, avoids_scripts, is_covered);
}
