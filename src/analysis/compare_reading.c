/* Runs one spec of a comparison on a text. See "Note: where a token ends" in compare_parts.h. */
#include <stdlib.h>

#include "analysis/compare_parts.h"
#include "automata/language.h"

enum { NO_ANSWER = 0, ENDS_AT_MARK = 1, PASSES_ON = 2 };
enum { NONE_WAITING = 0, NUMBERS_PER_MATCH = 3 };

static const struct dfa *automaton_of(const struct side *side, struct run run)
{
    return run.kind == RUN_HEAD ? side->heads[run.rule] : side->tails[run.rule];
}

static void start_run(struct reading_room *room, const struct side *side, struct reading *reading,
                      struct run run)
{
    run.state = automaton_of(side, run)->starts[0];
    PUSH(room->arena, &reading->runs, run);
}

void reading_start(struct reading_room *room, const struct side *side, size_t start,
                   struct reading *reading)
{
    const number_vector *rules = &side->spec->conditions.items[start / 2].rules;
    reading->state = side->machine->minimal.starts[start];
    reading->answer = reading->fallback = NO_ANSWER;
    reading->waiting = NONE_WAITING;
    reading->runs.count = 0;
    for (size_t i = 0; i < rules->count; i++) {
        const struct pattern *pattern = &side->spec->rules.items[rules->items[i]]->pattern;
        if (pattern->tail && (start % 2 || !pattern->at_line_start))
            start_run(room, side, reading, (struct run){rules->items[i], RUN_HEAD, 0});
    }
}

static int compare_runs(const void *left, const void *right)
{
    const struct run *a = left, *b = right;
    if (a->rule != b->rule)
        return a->rule < b->rule ? -1 : 1;
    if (a->kind != b->kind)
        return a->kind < b->kind ? -1 : 1;
    return (a->state > b->state) - (a->state < b->state);
}

/* Starts a tail after each head that matches here. Then only the rules with an own run matter. */
static void start_tails(struct reading_room *room, const struct side *side, struct reading *reading,
                        enum run_kind kind)
{
    if (reading->runs.count == 0)
        return;
    for (size_t i = reading->runs.count; i-- > 0;) {
        struct run run = reading->runs.items[i];
        if (run.kind == RUN_HEAD && dfa_accepts(side->heads[run.rule], run.state))
            start_run(room, side, reading, (struct run){run.rule, kind, 0});
    }
    struct run *runs = reading->runs.items;
    qsort(runs, reading->runs.count, sizeof *runs, compare_runs);
    size_t kept = 0;
    uint32_t owner = NO_RULE;
    for (size_t i = 0; i < reading->runs.count; i++) {
        size_t own = i + (runs[i].kind == RUN_HEAD);
        if (own < reading->runs.count && runs[own].kind == RUN_OWN)
            owner = runs[own].rule;
        if (runs[i].rule == owner && (kept == 0 || compare_runs(&runs[kept - 1], &runs[i]) != 0))
            runs[kept++] = runs[i];
    }
    reading->runs.count = kept;
}

static bool tail_starts_at_mark(const struct side *side, const struct reading *reading,
                                uint32_t rule)
{
    bool matches[RUN_RIVAL + 1] = {false};
    for (size_t i = 0; i < reading->runs.count; i++) {
        struct run run = reading->runs.items[i];
        matches[run.kind] |= run.rule == rule && dfa_accepts(automaton_of(side, run), run.state);
    }
    return matches[RUN_OWN] && !matches[RUN_RIVAL];
}

static struct waiting_match waiting_at(struct sequence list, size_t index)
{
    const uint32_t *numbers = list.items + index * NUMBERS_PER_MATCH;
    return (struct waiting_match){numbers[0], numbers[1], numbers[2]};
}

static void add_waiting(struct reading_room *room, struct waiting_match match)
{
    PUSH(room->arena, &room->numbers, match.rule);
    PUSH(room->arena, &room->numbers, match.ends_at_mark);
    PUSH(room->arena, &room->numbers, match.state);
}

/* Answers from the waiting matches in `numbers`, and keeps them only while more input can change
 * that answer. None of their actions can REJECT. */
static void answer_from_waiting(struct reading_room *room, const struct side *side,
                                struct reading *reading)
{
    struct sequence list = {room->numbers.items, room->numbers.count};
    bool is_open = false;
    reading->answer = reading->fallback;
    for (size_t i = 0; i < list.count / NUMBERS_PER_MATCH; i++) {
        struct waiting_match match = waiting_at(list, i);
        const struct rule_positions *positions = &side->machine->positions[match.rule];
        bool is_in_set = positions->lookahead && dfa_accepts(positions->lookahead, match.state);
        is_open |= match.state != DEAD_STATE && !is_in_set;
        if (!positions->lookahead || is_in_set != positions->is_negated) {
            uint32_t pair[] = {side->actions[match.rule], match.ends_at_mark ? ENDS_AT_MARK : 0};
            reading->answer = intern(&room->answers, pair, COUNT_OF(pair));
            break;
        }
    }
    reading->waiting = intern(&room->waiting_lists, list.items, is_open ? list.count : 0);
    reading->fallback = is_open ? reading->fallback : NO_ANSWER;
}

static void step_waiting(struct reading_room *room, const struct side *side, unsigned byte,
                         struct reading *reading)
{
    struct sequence list = interned(&room->waiting_lists, reading->waiting);
    room->numbers.count = 0;
    for (size_t i = 0; i < list.count / NUMBERS_PER_MATCH; i++) {
        struct waiting_match match = waiting_at(list, i);
        const struct dfa *dfa = side->machine->positions[match.rule].lookahead;
        if (dfa && !dfa_accepts(dfa, match.state))
            match.state = dfa_step(dfa, match.state, byte);
        add_waiting(room, match);
    }
    answer_from_waiting(room, side, reading);
}

static void take_answer(struct reading_room *room, const struct side *side, struct reading *reading,
                        bool is_at_mark)
{
    struct sequence rules = dfa_rules(&side->machine->minimal, reading->state);
    bool is_conditional = side->machine->is_conditional[reading->state];
    room->numbers.count = 0;
    for (size_t i = 0; i < rules.count; i++) {
        uint32_t rule = rules.items[i];
        bool ends = side->tails[rule] ? tail_starts_at_mark(side, reading, rule) : is_at_mark;
        bool passes_on = side->spec->rules.items[rule]->action.may_reject;
        const struct dfa *lookahead = side->machine->positions[rule].lookahead;
        if (is_conditional) {
            add_waiting(room, (struct waiting_match){
                                  rule, ends, lookahead ? lookahead->starts[0] : DEAD_STATE});
        } else {
            PUSH(room->arena, &room->numbers, side->actions[rule]);
            PUSH(room->arena, &room->numbers,
                 (ends ? ENDS_AT_MARK : 0u) | (passes_on ? PASSES_ON : 0u));
        }
    }
    if (is_conditional) {
        /* The mark comes to a state whose matches wait already, and leaves them their fallback. */
        if (!is_at_mark || reading->waiting == NONE_WAITING)
            reading->fallback = reading->answer;
        answer_from_waiting(room, side, reading);
    } else if (rules.count > 0) {
        reading->answer = intern(&room->answers, room->numbers.items, room->numbers.count);
    }
}

/* An answer whose last action may REJECT goes on with the shorter matches, which both sides have
 * agreed on. So it equals no answer for a longer match, and is kept as none. */
static uint32_t answer_for_longer_text(const struct reading_room *room, uint32_t answer)
{
    struct sequence pairs = interned(&room->answers, answer);
    return pairs.count > 0 && pairs.items[pairs.count - 1] & PASSES_ON ? NO_ANSWER : answer;
}

void reading_step(struct reading_room *room, const struct side *side, const struct reading *from,
                  unsigned byte, bool is_past_mark, struct reading *to)
{
    to->state = dfa_step(&side->machine->minimal, from->state, byte);
    to->answer = answer_for_longer_text(room, from->answer);
    to->waiting = from->waiting;
    to->fallback = from->fallback;
    if (to->waiting != NONE_WAITING)
        step_waiting(room, side, byte, to);
    to->runs.count = 0;
    for (size_t i = 0; i < from->runs.count && to->state != DEAD_STATE; i++) {
        struct run run = from->runs.items[i];
        run.state = dfa_step(automaton_of(side, run), run.state, byte);
        if (run.state != DEAD_STATE)
            PUSH(room->arena, &to->runs, run);
    }
    if (is_past_mark)
        start_tails(room, side, to, RUN_RIVAL);
    take_answer(room, side, to, false);
}

void reading_mark(struct reading_room *room, const struct side *side, bool has_read,
                  struct reading *reading)
{
    start_tails(room, side, reading, RUN_OWN);
    if (has_read)
        take_answer(room, side, reading, true);
}

bool reading_needs_mark(const struct reading_room *room, const struct reading *reading)
{
    struct sequence pairs = interned(&room->answers, reading->answer);
    for (size_t i = 1; i < pairs.count; i += 2)
        if (pairs.items[i] & ENDS_AT_MARK)
            return true;
    return reading->runs.count > 0 || reading->waiting != NONE_WAITING;
}
