/* The subset construction with tags.
 *
 * Note: threads
 *
 * A DFA state is a list of threads, in order of preference. A thread is an NFA state together with
 * the location of each tag's value: unset, in a slot, or equal to the current position. That last
 * case is the lookahead of TDFA(1). The position is not stored until the next transition, and only
 * if the thread survives that transition.
 *
 * Each tag numbers its slots in the order in which the threads use them. So states that differ only
 * in the names of their registers are equal as lists, and a transition's program does the renaming.
 * Until optimize_tags packs the registers, slot s of tag t is register s * tag_count + t. */
#include <string.h>

#include "automata/tags.h"
#include "support/budgets.h"

/* Marks a value that this transition stores. FROM_POSITION marks one that is still to be stored. */
#define JUST_STORED (FROM_POSITION - 1)

struct construction {
    struct arena scratch;
    const struct nfa *nfa;
    struct tdfa *tdfa;
    size_t width;      /* the numbers in one thread */
    uint32_t tail_tag; /* the NFA state of TAIL_TAG, or NO_STATE */
    uint32_t *visits, visit;
    size_t work;
    struct interner states;
    number_vector source, stack, threads, sorted, program, slots;
};

static void push_thread(struct construction *c, number_vector *list, const uint32_t *thread)
{
    RESERVE(&c->scratch, list, c->width);
    memcpy(list->items + list->count, thread, c->width * sizeof *thread);
    list->count += c->width;
    c->work += c->width;
}

/* Follows the ε-transitions of the thread on the stack. If several threads reach the same NFA
 * state, only the first is kept. */
static void follow_empty_moves(struct construction *c)
{
    while (c->stack.count > 0) {
        RESERVE(&c->scratch, &c->stack, c->width);
        uint32_t *thread = c->stack.items + c->stack.count - c->width;
        const struct nfa_state *state = &c->nfa->states.items[thread[0]];
        bool is_new = c->visits[thread[0]] != c->visit;
        c->visits[thread[0]] = c->visit;
        if (is_new && state->kind == NFA_SPLIT) {
            thread[0] = state->next;
            push_thread(c, &c->stack, thread);
            thread[0] = state->value;
        } else if (is_new && state->kind == NFA_TAG) {
            bool is_split = c->tail_tag != NO_STATE;
            uint32_t tag = is_split ? 0 : state->value;
            if (is_split == (state->value == TAIL_TAG) && c->tdfa->places[tag].base == BASE_NONE)
                thread[1 + tag] = FROM_POSITION;
            thread[0] = state->next;
        } else {
            if (is_new)
                push_thread(c, &c->threads, thread);
            c->stack.count -= c->width;
        }
    }
}

/* In r/s, the longest match of r must win. A thread that is still in r will end r later than any
 * thread that is already in s, so it goes first. The order among the threads in r does not matter,
 * and sorting them gives fewer states. */
static void prefer_longest_head(struct construction *c)
{
    c->sorted.count = c->slots.count = 0;
    for (size_t i = 0; i < c->threads.count; i += c->width)
        if (c->threads.items[i] > c->tail_tag)
            PUSH(&c->scratch, &c->slots, c->threads.items[i]);
    sort_numbers(c->slots.items, c->slots.count);
    for (size_t i = 0; i < c->slots.count; i++)
        push_thread(c, &c->sorted, (uint32_t[]){c->slots.items[i], FROM_NOWHERE});
    for (size_t i = 0; i < c->threads.count; i += c->width)
        if (c->threads.items[i] < c->tail_tag)
            push_thread(c, &c->sorted, c->threads.items + i);
    number_vector unsorted = c->threads;
    c->threads = c->sorted;
    c->sorted = unsorted;
}

static void add_pair(struct construction *c, uint32_t target, uint32_t source)
{
    PUSH(&c->scratch, &c->program, target);
    PUSH(&c->scratch, &c->program, source);
}

static uint32_t register_of(const struct construction *c, uint32_t tag, uint32_t slot)
{
    return slot >= JUST_STORED ? slot : slot * c->tdfa->tag_count + tag;
}

static void rename_slots(struct construction *c, uint32_t tag)
{
    c->slots.count = 0;
    for (size_t i = 1 + tag; i < c->threads.count; i += c->width) {
        uint32_t old = c->threads.items[i];
        if (old == FROM_NOWHERE || old == FROM_POSITION)
            continue;
        uint32_t slot = 0;
        while (slot < c->slots.count && c->slots.items[slot] != old)
            slot++;
        c->work += slot;
        c->threads.items[i] = slot;
        if (slot < c->slots.count)
            continue;
        PUSH(&c->scratch, &c->slots, old);
        uint32_t target = register_of(c, tag, slot);
        if (target >= c->tdfa->register_count)
            c->tdfa->register_count = target + 1;
        if (old != slot)
            add_pair(c, target, old == JUST_STORED ? FROM_POSITION : register_of(c, tag, old));
    }
}

/* Returns the DFA state for the current threads, and builds the program of the transition into
 * it. */
static uint32_t finish_state(struct construction *c)
{
    if (c->tail_tag != NO_STATE)
        prefer_longest_head(c);
    c->program.count = 0;
    for (uint32_t tag = 0; tag < c->tdfa->tag_count; tag++)
        rename_slots(c, tag);
    return intern(&c->states, c->threads.items, c->threads.count);
}

static uint32_t step(struct construction *c, unsigned byte)
{
    c->visit++;
    c->threads.count = 0;
    for (size_t i = 0; i < c->source.count; i += c->width, c->work++) {
        const struct nfa_state *state = &c->nfa->states.items[c->source.items[i]];
        if (state->kind != NFA_BYTES)
            continue;
        struct byteset set = nfa_set(c->nfa, state->value);
        if (!byteset_has(&set, byte))
            continue;
        push_thread(c, &c->stack, c->source.items + i);
        c->stack.items[0] = state->next;
        for (size_t k = 1; k < c->width; k++)
            if (c->stack.items[k] == FROM_POSITION)
                c->stack.items[k] = JUST_STORED;
        follow_empty_moves(c);
    }
    return finish_state(c);
}

static uint32_t final_program(struct construction *c)
{
    c->program.count = 0;
    for (size_t i = 0; i < c->source.count; i += c->width)
        if (c->nfa->states.items[c->source.items[i]].kind == NFA_ACCEPT)
            for (uint32_t tag = 0; tag < c->tdfa->tag_count; tag++)
                add_pair(c, tag, register_of(c, tag, c->source.items[i + 1 + tag]));
    return intern(&c->tdfa->programs, c->program.items, c->program.count);
}

static void add_start(struct construction *c, uint32_t entry)
{
    intern(&c->states, NULL, 0);
    c->visit++;
    PUSH(&c->scratch, &c->stack, entry);
    for (uint32_t tag = 0; tag < c->tdfa->tag_count; tag++)
        PUSH(&c->scratch, &c->stack, FROM_NOWHERE);
    follow_empty_moves(c);
    finish_state(c);
}

bool determinize_tags(struct arena *arena, const struct nfa *nfa, uint32_t entry, struct tdfa *tdfa)
{
    struct construction c = {.nfa = nfa, .tdfa = tdfa, .width = 1 + (size_t)tdfa->tag_count};
    c.states.arena = &c.scratch;
    c.visits = NEW_ARRAY(&c.scratch, uint32_t, nfa->states.count);
    c.tail_tag = NO_STATE;
    for (uint32_t i = 0; i < nfa->states.count; i++)
        if (nfa->states.items[i].kind == NFA_TAG && nfa->states.items[i].value == TAIL_TAG)
            c.tail_tag = i;
    tdfa->classes = classes_of_nfa(nfa);
    tdfa->programs.arena = arena;
    intern(&tdfa->programs, NULL, 0);
    add_start(&c, entry);

    number_vector moves = {0}, move_programs = {0}, final_programs = {0};
    bool fits = true;
    for (uint32_t state = 0; state < c.states.count && fits; state++) {
        struct sequence threads = interned(&c.states, state);
        c.source.count = 0;
        for (size_t i = 0; i < threads.count; i += c.width)
            push_thread(&c, &c.source, threads.items + i);
        PUSH(arena, &final_programs, final_program(&c));
        for (uint32_t byte_class = 0; byte_class < tdfa->classes.count && fits; byte_class++) {
            PUSH(arena, &moves, step(&c, tdfa->classes.first_byte[byte_class]));
            PUSH(arena, &move_programs, intern(&tdfa->programs, c.program.items, c.program.count));
            fits = c.states.count <= LIMIT_TAGGED_STATES && c.work <= LIMIT_TAGGED_WORK;
        }
    }
    tdfa->state_count = c.states.count;
    tdfa->cost = (struct tagged_cost){c.states.count, c.work};
    tdfa->moves = moves.items;
    tdfa->move_programs = move_programs.items;
    tdfa->final_programs = final_programs.items;
    arena_release(&c.scratch);
    return fits;
}
