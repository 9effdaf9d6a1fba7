#include "automata/determinize.h"

#include "support/budgets.h"

/* Looking at one NFA state costs one unit of work. Storing a number costs several, so that the
 * limit on work bounds memory too. */
enum { WORK_PER_STATE = 2400, WORK_PER_STORED_NUMBER = 12, BLAME_SAMPLE = 2000 };

/* The byte classes that some sets treat alike form a group, and share one transition. */
struct grouping {
    uint32_t count;
    uint8_t *of_class, *first_bytes; /* the groups are in the order of their first bytes */
};

struct construction {
    struct arena *arena, scratch;
    const struct nfa *nfa;
    const bool *passes_on;
    struct dfa dfa;
    number_vector moves, accepts;
    size_t work;

    struct sequence *set_classes; /* for each byte set of the NFA, the classes in it */
    struct byteset *sets;
    uint32_t *set_visits, *state_visits, visit;

    struct interner subsets; /* for each DFA state, its NFA states that read or accept */
    /* A kernel is the set of targets of a transition before its ε-closure is taken. Remembering
     * kernels means that each closure is computed only once. */
    struct interner kernels;
    number_vector kernel_states;
    number_vector stack, closure, kernel, rules, readers;

    /* Many states read the same byte sets, and so group the classes in the same way. */
    number_vector read_sets;
    struct interner set_lists;
    VECTOR(struct grouping) groupings; /* by list of sets */
};

static void list_set_classes(struct construction *c)
{
    const struct byte_classes *classes = &c->dfa.classes;
    c->sets = NEW_ARRAY(&c->scratch, struct byteset, c->nfa->sets.count);
    c->set_classes = NEW_ARRAY(&c->scratch, struct sequence, c->nfa->sets.count);
    for (uint32_t set = 0; set < c->nfa->sets.count; set++) {
        uint32_t members[BYTE_VALUES];
        size_t count = 0;
        c->sets[set] = nfa_set(c->nfa, set);
        for (uint32_t byte_class = 0; byte_class < classes->count; byte_class++)
            if (byteset_has(&c->sets[set], classes->first_byte[byte_class]))
                members[count++] = byte_class;
        c->set_classes[set] =
            (struct sequence){arena_copy(&c->scratch, members, count, sizeof *members), count};
    }
}

static void take_closure(struct construction *c, struct sequence kernel)
{
    c->visit++;
    c->closure.count = 0;
    for (size_t i = kernel.count; i-- > 0;)
        PUSH(&c->scratch, &c->stack, kernel.items[i]);
    while (c->stack.count > 0) {
        uint32_t number = POP(&c->stack);
        if (c->state_visits[number] == c->visit)
            continue;
        c->state_visits[number] = c->visit;
        c->work += 4;
        const struct nfa_state *state = &c->nfa->states.items[number];
        if (state->kind == NFA_BYTES || state->kind == NFA_ACCEPT)
            PUSH(&c->scratch, &c->closure, number);
        else
            PUSH(&c->scratch, &c->stack, state->next);
        if (state->kind == NFA_SPLIT)
            PUSH(&c->scratch, &c->stack, state->value);
    }
    sort_numbers(c->closure.items, c->closure.count);
}

static uint32_t accept_list_of_closure(struct construction *c)
{
    c->rules.count = 0;
    for (size_t i = 0; i < c->closure.count; i++) {
        const struct nfa_state *state = &c->nfa->states.items[c->closure.items[i]];
        if (state->kind == NFA_ACCEPT)
            PUSH(&c->scratch, &c->rules, state->rule);
    }
    sort_numbers(c->rules.items, c->rules.count);
    size_t count = c->rules.count > 0;
    while (count < c->rules.count && c->passes_on && c->passes_on[c->rules.items[count - 1]])
        count++;
    return intern(&c->dfa.accept_lists, c->rules.items, count);
}

static uint32_t state_for(struct construction *c, struct sequence kernel)
{
    uint32_t number = intern(&c->kernels, kernel.items, kernel.count);
    if (number < c->kernel_states.count)
        return c->kernel_states.items[number];
    take_closure(c, kernel);
    uint32_t state = intern(&c->subsets, c->closure.items, c->closure.count);
    PUSH(&c->scratch, &c->kernel_states, state);
    c->work += WORK_PER_STORED_NUMBER * kernel.count;
    if (state == c->accepts.count) {
        PUSH(c->arena, &c->accepts, accept_list_of_closure(c));
        c->work += WORK_PER_STORED_NUMBER * (c->closure.count + c->dfa.classes.count);
    }
    return state;
}

/* Lists the NFA states in this DFA state that read a byte, and the sets that they read. */
static void list_readers(struct construction *c, uint32_t state)
{
    struct sequence subset = interned(&c->subsets, state);
    c->visit++;
    c->readers.count = c->read_sets.count = 0;
    for (size_t i = 0; i < subset.count; i++) {
        const struct nfa_state *reader = &c->nfa->states.items[subset.items[i]];
        if (reader->kind != NFA_BYTES)
            continue;
        PUSH(&c->scratch, &c->readers, subset.items[i]);
        if (c->set_visits[reader->value] != c->visit)
            PUSH(&c->scratch, &c->read_sets, reader->value);
        c->set_visits[reader->value] = c->visit;
    }
}

static void split_groups(struct construction *c, uint32_t groups[BYTE_VALUES])
{
    uint32_t sizes[BYTE_VALUES], inside[BYTE_VALUES] = {0}, moved_to[BYTE_VALUES];
    uint32_t group_count = 1;
    sizes[0] = c->dfa.classes.count;
    for (size_t i = 0; i < c->read_sets.count; i++) {
        struct sequence members = c->set_classes[c->read_sets.items[i]];
        c->work += members.count;
        for (size_t k = 0; k < members.count; k++)
            inside[groups[members.items[k]]]++;
        for (size_t k = 0; k < members.count; k++) {
            uint32_t group = groups[members.items[k]];
            if (inside[group] > 0) {
                moved_to[group] = inside[group] == sizes[group] ? group : group_count++;
                sizes[group] -= inside[group];
                sizes[moved_to[group]] = inside[group];
                inside[group] = 0;
            }
            groups[members.items[k]] = moved_to[group];
        }
    }
}

static struct grouping group_classes(struct construction *c)
{
    uint32_t known = intern(&c->set_lists, c->read_sets.items, c->read_sets.count);
    if (known < c->groupings.count)
        return c->groupings.items[known];
    const struct byte_classes *classes = &c->dfa.classes;
    uint32_t groups[BYTE_VALUES] = {0}, ranks[BYTE_VALUES] = {0};
    uint8_t first_bytes[BYTE_VALUES];
    struct grouping grouping = {.of_class = NEW_ARRAY(&c->scratch, uint8_t, classes->count)};
    split_groups(c, groups);
    for (uint32_t i = 0; i < classes->count; i++) {
        if (ranks[groups[i]] == 0) {
            first_bytes[grouping.count] = classes->first_byte[i];
            ranks[groups[i]] = ++grouping.count;
        }
        grouping.of_class[i] = (uint8_t)(ranks[groups[i]] - 1);
    }
    grouping.first_bytes = arena_copy(&c->scratch, first_bytes, grouping.count, 1);
    PUSH(&c->scratch, &c->groupings, grouping);
    return grouping;
}

static uint32_t target_on(struct construction *c, unsigned byte)
{
    c->kernel.count = 0;
    RESERVE(&c->scratch, &c->kernel, c->readers.count);
    for (size_t i = 0; i < c->readers.count; i++) {
        const struct nfa_state *reader = &c->nfa->states.items[c->readers.items[i]];
        c->kernel.items[c->kernel.count] = reader->next;
        c->kernel.count += byteset_has(&c->sets[reader->value], byte);
    }
    c->work += c->readers.count;
    if (c->kernel.count == 0)
        return DEAD_STATE;
    return state_for(c, (struct sequence){c->kernel.items, c->kernel.count});
}

static void add_row(struct construction *c, uint32_t state, size_t max_work)
{
    uint32_t targets[BYTE_VALUES], class_count = c->dfa.classes.count;
    list_readers(c, state);
    struct grouping grouping = group_classes(c);
    for (uint32_t i = 0; i < grouping.count; i++)
        targets[i] = c->work <= max_work ? target_on(c, grouping.first_bytes[i]) : DEAD_STATE;
    RESERVE(c->arena, &c->moves, class_count);
    uint32_t *row = c->moves.items + c->moves.count;
    for (uint32_t i = 0; i < class_count; i++)
        row[i] = targets[grouping.of_class[i]];
    c->moves.count += class_count;
}

/* Finds the rule to name in the error for an automaton that is too large. It is the rule whose NFA
 * states occur in the most combinations among the newest DFA states. */
static uint32_t find_blame(struct construction *c)
{
    struct interner shares = {.arena = &c->scratch};
    const struct nfa_state *states = c->nfa->states.items;
    uint32_t last_rule = NO_RULE;
    for (size_t i = 0; i < c->nfa->states.count; i++)
        last_rule = states[i].rule > last_rule ? states[i].rule : last_rule;
    size_t *variety = NEW_ARRAY(&c->scratch, size_t, (size_t)last_rule + 1);
    uint32_t blamed = last_rule;
    for (uint32_t back = 1; back < c->subsets.count && back <= BLAME_SAMPLE &&
                            shares.contents.count < LIMIT_NFA_STATES;
         back++) {
        struct sequence subset = interned(&c->subsets, c->subsets.count - back);
        for (size_t first = 0, end = 0; first < subset.count; first = end) {
            uint32_t rule = states[subset.items[first]].rule;
            while (end < subset.count && states[subset.items[end]].rule == rule)
                end++;
            uint32_t known = shares.count;
            if (intern(&shares, subset.items + first, end - first) == known)
                variety[rule] += end - first;
            blamed = variety[rule] > variety[blamed] ? rule : blamed;
        }
    }
    return blamed;
}

static enum budget explore(struct construction *c, uint32_t max_states)
{
    uint64_t allowed = (uint64_t)WORK_PER_STATE *
                       (max_states > DEFAULT_MAX_STATES ? max_states : DEFAULT_MAX_STATES);
    size_t max_work = allowed < SIZE_MAX / 2 ? (size_t)allowed : SIZE_MAX / 2;
    state_for(c, (struct sequence){0});
    for (size_t i = 0; i < c->dfa.start_count && c->work <= max_work; i++)
        c->dfa.starts[i] = state_for(c, c->nfa->starts.items[i]);
    for (uint32_t state = 0; state < c->subsets.count; state++) {
        if (c->subsets.count - 1 > max_states)
            return BUDGET_STATES;
        add_row(c, state, max_work);
        if (c->work > max_work)
            return BUDGET_WORK;
    }
    return BUDGET_NONE;
}

struct determinization determinize(struct arena *arena, const struct nfa *nfa, uint32_t max_states,
                                   const bool *passes_on)
{
    struct construction c = {.arena = arena, .nfa = nfa, .passes_on = passes_on};
    c.subsets.arena = c.kernels.arena = c.set_lists.arena = &c.scratch;
    c.set_visits = NEW_ARRAY(&c.scratch, uint32_t, nfa->sets.count);
    c.state_visits = NEW_ARRAY(&c.scratch, uint32_t, nfa->states.count);
    c.dfa = (struct dfa){
        .classes = classes_of_nfa(nfa),
        .accept_lists.arena = arena,
        .starts = NEW_ARRAY(arena, uint32_t, nfa->starts.count),
        .start_count = nfa->starts.count,
    };
    list_set_classes(&c);

    enum budget exceeded = explore(&c, max_states);
    c.dfa.state_count = c.subsets.count;
    c.dfa.moves = c.moves.items;
    c.dfa.accepts = c.accepts.items;
    uint32_t blamed_rule = exceeded == BUDGET_NONE ? NO_RULE : find_blame(&c);
    arena_release(&c.scratch);
    return (struct determinization){c.dfa, exceeded, blamed_rule, c.work};
}
