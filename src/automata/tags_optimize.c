/* Optimizes a tagged automaton. It gets fewer stores, registers and states, and it stops reading as
 * soon as the rest of the text cannot change a tag. */
#include <string.h>

#include "automata/partition.h"
#include "automata/tags.h"

struct optimizer {
    struct arena *arena, scratch;
    struct tdfa *tdfa;
    size_t class_count;
    number_vector *sources; /* for each state, the states with a transition into it */
    number_vector pending;  /* states whose sources must be looked at again */
    bool *is_pending;
    size_t word_count;
    /* For each state, a bit for each register that a tag may still get its value from. */
    uint32_t *live;
    uint32_t *packed; /* for each register, its new number plus one */
    uint32_t packed_count;
    number_vector program;
};

static void list_sources(struct optimizer *o)
{
    const struct tdfa *tdfa = o->tdfa;
    o->sources = NEW_ARRAY(&o->scratch, number_vector, tdfa->state_count);
    o->is_pending = NEW_ARRAY(&o->scratch, bool, tdfa->state_count);
    for (size_t move = 0; move < tdfa->state_count * o->class_count; move++) {
        number_vector *sources = &o->sources[tdfa->moves[move]];
        uint32_t source = (uint32_t)(move / o->class_count);
        if (tdfa->moves[move] != 0 && (sources->count == 0 || LAST(sources) != source))
            PUSH(&o->scratch, sources, source);
    }
}

/* Applies `update` to each state, and again to the sources of any state that it changes. */
static void solve_backwards(struct optimizer *o, bool (*update)(struct optimizer *, uint32_t))
{
    for (uint32_t state = 1; state < o->tdfa->state_count; state++) {
        o->is_pending[state] = true;
        PUSH(&o->scratch, &o->pending, state);
    }
    while (o->pending.count > 0) {
        uint32_t state = POP(&o->pending);
        o->is_pending[state] = false;
        if (!update(o, state))
            continue;
        for (size_t i = 0; i < o->sources[state].count; i++) {
            uint32_t source = o->sources[state].items[i];
            if (!o->is_pending[source])
                PUSH(&o->scratch, &o->pending, source);
            o->is_pending[source] = true;
        }
    }
}

static uint32_t *live_registers(const struct optimizer *o, uint32_t state)
{
    return o->live + state * o->word_count;
}

static bool has_bit(const uint32_t *words, uint32_t bit)
{
    return words[bit / 32] >> bit % 32 & 1;
}

static void add_register(uint32_t *words, uint32_t source)
{
    if (source < FROM_POSITION)
        words[source / 32] |= UINT32_C(1) << source % 32;
}

static bool update_liveness(struct optimizer *o, uint32_t state)
{
    const struct tdfa *tdfa = o->tdfa;
    uint32_t *live = live_registers(o, state);
    uint32_t *needed = live_registers(o, tdfa->state_count);
    bool changed = false;
    for (size_t move = state * o->class_count; move < (state + 1) * o->class_count; move++) {
        struct sequence program = interned(&tdfa->programs, tdfa->move_programs[move]);
        const uint32_t *after = live_registers(o, tdfa->moves[move]);
        memcpy(needed, after, o->word_count * sizeof *needed);
        for (size_t i = 0; i < program.count; i += 2)
            needed[program.items[i] / 32] &= ~(UINT32_C(1) << program.items[i] % 32);
        for (size_t i = 0; i < program.count; i += 2)
            if (has_bit(after, program.items[i]))
                add_register(needed, program.items[i + 1]);
        for (size_t i = 0; i < o->word_count; i++) {
            changed |= (needed[i] & ~live[i]) != 0;
            live[i] |= needed[i];
        }
    }
    return changed;
}

static uint32_t pack(struct optimizer *o, uint32_t source)
{
    if (source >= FROM_POSITION)
        return source;
    if (o->packed[source] == 0)
        o->packed[source] = ++o->packed_count;
    return o->packed[source] - 1;
}

/* `live` is NULL for a final program, whose targets are tags. */
static uint32_t rewrite(struct optimizer *o, uint32_t number, const uint32_t *live)
{
    struct sequence program = interned(&o->tdfa->programs, number);
    o->program.count = 0;
    for (size_t i = 0; i < program.count; i += 2) {
        if (live && !has_bit(live, program.items[i]))
            continue;
        PUSH(&o->scratch, &o->program, live ? pack(o, program.items[i]) : program.items[i]);
        PUSH(&o->scratch, &o->program, pack(o, program.items[i + 1]));
    }
    return intern(&o->tdfa->programs, o->program.items, o->program.count);
}

static void drop_dead_stores(struct optimizer *o)
{
    struct tdfa *tdfa = o->tdfa;
    o->word_count = tdfa->register_count / 32 + 1;
    o->live = NEW_ARRAY(&o->scratch, uint32_t, ((size_t)tdfa->state_count + 1) * o->word_count);
    o->packed = NEW_ARRAY(&o->scratch, uint32_t, tdfa->register_count);
    for (uint32_t state = 1; state < tdfa->state_count; state++) {
        struct sequence program = interned(&tdfa->programs, tdfa->final_programs[state]);
        for (size_t i = 0; i < program.count; i += 2)
            add_register(live_registers(o, state), program.items[i + 1]);
    }
    solve_backwards(o, update_liveness);
    for (size_t move = 0; move < tdfa->state_count * o->class_count; move++)
        tdfa->move_programs[move] =
            rewrite(o, tdfa->move_programs[move], live_registers(o, tdfa->moves[move]));
    for (uint32_t state = 1; state < tdfa->state_count; state++)
        tdfa->final_programs[state] = rewrite(o, tdfa->final_programs[state], NULL);
    tdfa->register_count = o->packed_count;
}

/* A state has an outcome if every path from it ends in the same final program and stores nothing on
 * the way. The outcome is that program, or 0 while it is not yet known, or MIXED_OUTCOME if there
 * is none. The outcomes reuse the array `live`. */
#define MIXED_OUTCOME UINT32_MAX

static bool update_outcome(struct optimizer *o, uint32_t state)
{
    const struct tdfa *tdfa = o->tdfa;
    uint32_t outcome = tdfa->final_programs[state];
    for (size_t move = state * o->class_count; move < (state + 1) * o->class_count; move++) {
        uint32_t after = tdfa->move_programs[move] ? MIXED_OUTCOME : o->live[tdfa->moves[move]];
        if (after != 0)
            outcome = outcome == 0 || outcome == after ? after : MIXED_OUTCOME;
    }
    bool changed = o->live[state] != outcome;
    o->live[state] = outcome;
    return changed;
}

static void settle(struct optimizer *o)
{
    struct tdfa *tdfa = o->tdfa;
    memset(o->live, 0, tdfa->state_count * sizeof *o->live);
    solve_backwards(o, update_outcome);
    for (uint32_t state = 1; state < tdfa->state_count; state++) {
        if (o->live[state] == MIXED_OUTCOME)
            continue;
        tdfa->final_programs[state] = o->live[state];
        memset(tdfa->moves + state * o->class_count, 0, o->class_count * sizeof *tdfa->moves);
    }
}

/* Two states can be merged only if they have the same programs, so the programs serve as labels. */
static const uint32_t *find_blocks(struct optimizer *o)
{
    const struct tdfa *tdfa = o->tdfa;
    struct interner behaviours = {.arena = &o->scratch};
    uint32_t *labels = NEW_ARRAY(&o->scratch, uint32_t, tdfa->state_count);
    for (uint32_t state = 0; state < tdfa->state_count; state++) {
        uint32_t key[BYTE_VALUES + 1] = {tdfa->final_programs[state]};
        memcpy(key + 1, tdfa->move_programs + state * o->class_count, o->class_count * sizeof *key);
        labels[state] = intern(&behaviours, key, o->class_count + 1);
    }
    struct labelled_graph graph = {tdfa->state_count, tdfa->classes.count, tdfa->moves, labels};
    return equivalent_states(&o->scratch, &graph);
}

static void merge_states(struct optimizer *o)
{
    struct tdfa *tdfa = o->tdfa;
    const uint32_t *block_of = find_blocks(o);
    uint32_t *number_of = NEW_ARRAY(&o->scratch, uint32_t, (size_t)tdfa->state_count + 1);
    number_vector originals = {0}, moves = {0}, move_programs = {0}, final_programs = {0};
    PUSH(&o->scratch, &originals, 0);
    PUSH(&o->scratch, &originals, 1);
    number_of[block_of[1]] = block_of[1] != 0;
    tdfa->is_settled = NEW_ARRAY(o->arena, bool, tdfa->state_count);
    for (size_t state = 0; state < originals.count; state++) {
        size_t first_move = originals.items[state] * o->class_count;
        PUSH(o->arena, &final_programs, tdfa->final_programs[originals.items[state]]);
        tdfa->is_settled[state] = true;
        for (size_t move = first_move; move < first_move + o->class_count; move++) {
            uint32_t block = block_of[tdfa->moves[move]];
            if (block != 0 && number_of[block] == 0) {
                number_of[block] = (uint32_t)originals.count;
                PUSH(&o->scratch, &originals, tdfa->moves[move]);
            }
            PUSH(o->arena, &moves, number_of[block]);
            PUSH(o->arena, &move_programs, tdfa->move_programs[move]);
            tdfa->is_settled[state] &= block == 0;
        }
    }
    tdfa->state_count = (uint32_t)originals.count;
    tdfa->moves = moves.items;
    tdfa->move_programs = move_programs.items;
    tdfa->final_programs = final_programs.items;
}

void optimize_tags(struct arena *arena, struct tdfa *tdfa)
{
    struct optimizer o = {.arena = arena, .tdfa = tdfa, .class_count = tdfa->classes.count};
    list_sources(&o);
    drop_dead_stores(&o);
    settle(&o);
    merge_states(&o);
    arena_release(&o.scratch);
}
