/* Takes keywords out of the direct code.
 *
 * Note: shadows
 *
 * A name's loop is an accepting state that takes letters to itself. A state is its shadow if it
 * accepts, and has the loop's transitions, except that some of those to the loop lead to other
 * shadows. From a shadow, a match ends where it would from the loop, and only its rule can differ.
 * So the loop stands in for its shadows, and the few texts with another rule are looked up. */
#include <string.h>

#include "emit/perfect_hash.h"
#include "emit/plan.h"
#include "support/ascii.h"

enum { FEWEST_KEYWORDS = 6, MOST_KEYWORDS = 4000, MOST_PATHS = 32, CASE_BIT = 0x20 };

typedef VECTOR(struct keyword) keyword_vector;

/* Bytes of one class that are alike in their case, and in the class of their other case. */
struct byte_group {
    unsigned first;
    uint32_t byte_class, size;
    struct byteset bytes;
};

struct finder {
    struct arena scratch;
    struct plan *plan;
    const struct dfa *dfa;
    VECTOR(struct byte_group) groups;
    number_vector starts; /* each once */
    number_vector order;  /* the states that no cycle leads to, each before its targets */
    uint32_t *longest, *paths, *sources_done, *last_source;
    bool *is_unordered; /* known never to enter `order`: it leads to itself */
    bool *is_barred;    /* from being a shadow */
    uint32_t *loops;    /* by state: itself for a name's loop, a shadow's loop, or DEAD_STATE */
    number_vector *sources;
    number_vector *shadows;                 /* by loop, each before its targets */
    uint32_t *start_ranks;                  /* by state: its place in `starts`, from 1; or 0 */
    bool *leads_to_loop, *leads_to_keyword; /* for the loop at hand */
};

/* What is known of one loop. */
struct harvest {
    uint32_t loop;
    number_vector loop_ancestors, keyword_ancestors;
    number_vector starts;      /* those that lead to the loop */
    struct byteset name_bytes; /* all that a text can hold on its way to the loop */
    bool ignores_case;
    struct interner seen;
    keyword_vector keywords;
    number_vector states; /* by keyword */
    size_t steps;
};

static bool always_accepts(const struct finder *f, uint32_t state)
{
    return dfa_rule(f->dfa, state) != NO_RULE && !f->plan->machine->is_conditional[state];
}

static bool is_name_loop(const struct finder *f, uint32_t state)
{
    return always_accepts(f, state) && !f->is_barred[state] &&
           (dfa_step(f->dfa, state, 'e') == state || dfa_step(f->dfa, state, 'E') == state) &&
           dfa_step(f->dfa, state, 0) != state;
}

static void group_bytes(struct finder *f)
{
    const uint8_t *class_of = f->dfa->classes.of_byte;
    struct interner keys = {.arena = &f->scratch};
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++) {
        uint32_t key[] = {class_of[byte], is_upper((int)byte), class_of[byte ^ CASE_BIT]};
        uint32_t number = intern(&keys, key, is_letter((char)byte) ? COUNT_OF(key) : 1);
        if (number == f->groups.count)
            PUSH(&f->scratch, &f->groups,
                 (struct byte_group){.first = byte, .byte_class = class_of[byte]});
        f->groups.items[number].size++;
        byteset_add(&f->groups.items[number].bytes, byte);
    }
}

static void find_sources(struct finder *f)
{
    f->sources = NEW_ARRAY(&f->scratch, number_vector, f->dfa->state_count);
    f->is_unordered = NEW_ARRAY(&f->scratch, bool, f->dfa->state_count);
    f->is_unordered[DEAD_STATE] = true;
    for (uint32_t state = 1; state < f->dfa->state_count; state++) {
        const uint32_t *row = dfa_row(f->dfa, state);
        for (uint32_t i = 0, count = f->dfa->classes.count, last = DEAD_STATE; i < count; i++) {
            if (row[i] == last || row[i] == DEAD_STATE)
                continue;
            last = row[i];
            number_vector *sources = &f->sources[row[i]];
            f->is_unordered[state] |= row[i] == state;
            if (sources->count == 0 || LAST(sources) != state)
                PUSH(&f->scratch, sources, state);
        }
    }
}

/* Adds the state's paths to those of its targets, and orders each target whose last source it is. A
 * letter in either case counts as one path. */
static void measure_paths(struct finder *f, uint32_t state)
{
    const uint32_t *row = dfa_row(f->dfa, state);
    const bool *is_unordered = f->is_unordered;
    const struct byte_group *end = f->groups.items + f->groups.count;
    for (const struct byte_group *group = f->groups.items; group < end; group++) {
        uint32_t target = row[group->byte_class];
        if (is_unordered[target] || (is_upper((int)group->first) &&
                                     target == dfa_step(f->dfa, state, group->first | CASE_BIT)))
            continue;
        uint32_t paths = f->paths[target] + f->paths[state] * group->size;
        f->paths[target] = paths <= MOST_PATHS ? paths : MOST_PATHS + 1;
        if (f->longest[target] <= f->longest[state])
            f->longest[target] = f->longest[state] + 1;
        if (f->last_source[target] != state &&
            ++f->sources_done[target] == f->sources[target].count)
            PUSH(&f->scratch, &f->order, target);
        f->last_source[target] = state;
    }
}

static void order_states(struct finder *f)
{
    f->sources_done = NEW_ARRAY(&f->scratch, uint32_t, f->dfa->state_count);
    f->last_source = NEW_ARRAY(&f->scratch, uint32_t, f->dfa->state_count);
    for (size_t i = 0; i < f->dfa->start_count; i++) {
        uint32_t start = f->dfa->starts[i];
        if (f->is_barred[start])
            continue;
        f->is_barred[start] = true;
        f->paths[start] = 1;
        PUSH(&f->scratch, &f->starts, start);
        f->start_ranks[start] = (uint32_t)f->starts.count;
        if (f->sources[start].count == 0)
            PUSH(&f->scratch, &f->order, start);
    }
    for (size_t i = 0; i < f->order.count; i++)
        measure_paths(f, f->order.items[i]);
}

static bool is_shadow(const struct finder *f, uint32_t state, uint32_t loop)
{
    if (dfa_rule(f->dfa, state) != dfa_rule(f->dfa, loop) &&
        (f->longest[state] >= KEYWORD_SIZE || f->paths[state] > MOST_PATHS))
        return false;
    for (uint32_t i = 0; i < f->dfa->classes.count; i++) {
        uint32_t own = dfa_row(f->dfa, state)[i], loops = dfa_row(f->dfa, loop)[i];
        if (own != loops && (loops != loop || f->loops[own] != loop))
            return false;
    }
    return true;
}

static void find_shadows(struct finder *f)
{
    for (uint32_t state = 1; state < f->dfa->state_count; state++)
        f->loops[state] = is_name_loop(f, state) ? state : DEAD_STATE;
    for (size_t i = f->order.count; i-- > 0;) {
        uint32_t state = f->order.items[i];
        for (const char *letter = "eE"; *letter; letter++) {
            uint32_t loop = f->loops[dfa_step(f->dfa, state, (unsigned)*letter)];
            if (loop != DEAD_STATE && !f->is_barred[state] && always_accepts(f, state) &&
                is_shadow(f, state, loop))
                f->loops[state] = loop;
        }
    }
    for (size_t i = 0; i < f->order.count; i++)
        if (f->loops[f->order.items[i]] != DEAD_STATE)
            PUSH(&f->scratch, &f->shadows[f->loops[f->order.items[i]]], f->order.items[i]);
}

/* Drops the shadows that have been barred, and those that lead to them. */
static void drop_barred_shadows(struct finder *f, uint32_t loop)
{
    for (size_t i = f->shadows[loop].count; i-- > 0;) {
        uint32_t state = f->shadows[loop].items[i];
        if (f->is_barred[state] || !is_shadow(f, state, loop))
            f->loops[state] = DEAD_STATE;
    }
}

static bool is_keyword_state(const struct finder *f, uint32_t state, uint32_t loop)
{
    return f->loops[state] == loop && dfa_rule(f->dfa, state) != dfa_rule(f->dfa, loop);
}

/* Marks the given states, and all that lead to them. The vector then lists them all. */
static void mark_ancestors(struct finder *f, number_vector *states, bool *is_marked)
{
    for (size_t i = 0; i < states->count; i++)
        is_marked[states->items[i]] = true;
    for (size_t i = 0; i < states->count; i++) {
        const number_vector *sources = &f->sources[states->items[i]];
        for (size_t k = 0; k < sources->count; k++) {
            if (!is_marked[sources->items[k]])
                PUSH(&f->scratch, states, sources->items[k]);
            is_marked[sources->items[k]] = true;
        }
    }
}

static void unmark(number_vector states, bool *is_marked)
{
    for (size_t i = 0; i < states.count; i++)
        is_marked[states.items[i]] = false;
}

static void find_starts(struct finder *f, struct harvest *h)
{
    for (size_t i = 0; i < h->loop_ancestors.count; i++)
        if (f->start_ranks[h->loop_ancestors.items[i]] > 0)
            PUSH(&f->scratch, &h->starts, f->start_ranks[h->loop_ancestors.items[i]]);
    sort_numbers(h->starts.items, h->starts.count);
    for (size_t i = 0; i < h->starts.count; i++)
        h->starts.items[i] = f->starts.items[h->starts.items[i] - 1];
}

static void study_names(struct finder *f, struct harvest *h)
{
    number_vector states = h->loop_ancestors;
    h->ignores_case = true;
    for (size_t k = 0; k < f->groups.count; k++) {
        unsigned byte = f->groups.items[k].first;
        bool is_used = false;
        for (size_t i = 0; i < states.count; i++) {
            uint32_t target = dfa_step(f->dfa, states.items[i], byte);
            if (!f->leads_to_loop[target])
                continue;
            is_used = true;
            if (!is_letter((char)byte) || !h->ignores_case)
                break;
            h->ignores_case = target == dfa_step(f->dfa, states.items[i], byte ^ CASE_BIT);
        }
        if (is_used)
            byteset_add_all(&h->name_bytes, &f->groups.items[k].bytes);
    }
}

/* The hash ignores case by setting a bit in every byte, which must confuse no other two. */
static bool collect(struct finder *f, struct harvest *h, uint32_t state, char *text, size_t length)
{
    if (is_keyword_state(f, state, h->loop) &&
        intern_word(&h->seen, text, length) == h->keywords.count) {
        struct keyword keyword = {.rule = dfa_rule(f->dfa, state)};
        memcpy(keyword.text, text, length);
        PUSH(&f->scratch, &h->keywords, keyword);
        PUSH(&f->scratch, &h->states, state);
    }
    struct byteset bytes = {0};
    const uint32_t *row = dfa_row(f->dfa, state);
    const struct byte_group *end = f->groups.items + f->groups.count;
    for (const struct byte_group *group = f->groups.items; group < end; group++)
        if (f->leads_to_keyword[row[group->byte_class]])
            byteset_add_all(&bytes, &group->bytes);
    for (unsigned byte = 0; (byte = byteset_next(&bytes, byte)) < BYTE_VALUES; byte++) {
        uint32_t target = dfa_step(f->dfa, state, byte);
        if (h->ignores_case && is_upper((int)byte))
            continue;
        if (h->ignores_case && !is_letter((char)byte) &&
            byteset_has(&h->name_bytes, byte ^ CASE_BIT))
            return false;
        text[length] = (char)byte;
        if (++h->steps > (size_t)KEYWORD_SIZE * MOST_KEYWORDS ||
            !collect(f, h, target, text, length + 1))
            return false;
    }
    return true;
}

/* Where one start condition has a keyword that another reads as something else, it keeps its
 * states. Returns false if there is such a keyword. */
static bool check_other_starts(struct finder *f, const struct harvest *h)
{
    bool agree = true;
    for (size_t i = 0; i < h->keywords.count; i++) {
        for (size_t k = 0; k < h->starts.count; k++) {
            uint32_t state = h->starts.items[k];
            for (const char *at = h->keywords.items[i].text; *at; at++)
                state = dfa_step(f->dfa, state, (unsigned char)*at);
            if (f->loops[state] == h->loop &&
                dfa_rule(f->dfa, state) != h->keywords.items[i].rule) {
                f->is_barred[h->states.items[i]] = true;
                agree = false;
            }
        }
    }
    return agree;
}

static void add_set(struct finder *f, struct harvest *h)
{
    struct keyword_plan *plan = &f->plan->keywords;
    struct keyword_set set = {.name_state = h->loop, .ignores_case = h->ignores_case};
    for (size_t i = 0; i < h->keywords.count && h->ignores_case; i++)
        for (char *at = h->keywords.items[i].text; *at; at++)
            *at = (char)(*at | CASE_BIT);
    if (!find_perfect_hash(f->plan->arena, h->keywords.items, h->keywords.count, &set))
        return;
    PUSH(f->plan->arena, &plan->sets, set);
    plan->count += (uint32_t)h->keywords.count;
    for (size_t i = 0; i < f->shadows[h->loop].count; i++)
        if (f->loops[f->shadows[h->loop].items[i]] == h->loop)
            plan->stand_ins[f->shadows[h->loop].items[i]] = h->loop;
}

/* Returns false if some shadows have been barred, so that it has to be done again. */
static bool gather_keywords(struct finder *f, struct harvest *h)
{
    char text[KEYWORD_SIZE];
    find_starts(f, h);
    study_names(f, h);
    for (size_t i = 0; i < h->starts.count; i++)
        if (!collect(f, h, h->starts.items[i], text, 0))
            return true;
    if (h->keywords.count < FEWEST_KEYWORDS || byteset_has(&h->name_bytes, 0))
        return true;
    if (!check_other_starts(f, h))
        return false;
    add_set(f, h);
    return true;
}

/* It looks only at the states that lead to the loop, since each start condition may have its own.
 */
static bool harvest_loop(struct finder *f, uint32_t loop)
{
    struct harvest h = {.loop = loop, .seen.arena = &f->scratch};
    for (size_t i = 0; i < f->shadows[loop].count; i++)
        if (is_keyword_state(f, f->shadows[loop].items[i], loop))
            PUSH(&f->scratch, &h.keyword_ancestors, f->shadows[loop].items[i]);
    if (h.keyword_ancestors.count == 0)
        return true;
    PUSH(&f->scratch, &h.loop_ancestors, loop);
    mark_ancestors(f, &h.loop_ancestors, f->leads_to_loop);
    mark_ancestors(f, &h.keyword_ancestors, f->leads_to_keyword);
    bool is_done = gather_keywords(f, &h);
    unmark(h.loop_ancestors, f->leads_to_loop);
    unmark(h.keyword_ancestors, f->leads_to_keyword);
    return is_done;
}

void plan_keywords(struct plan *plan)
{
    const struct dfa *dfa = &plan->machine->minimal;
    struct finder f = {.plan = plan, .dfa = dfa};
    f.longest = NEW_ARRAY(&f.scratch, uint32_t, dfa->state_count);
    f.paths = NEW_ARRAY(&f.scratch, uint32_t, dfa->state_count);
    f.loops = NEW_ARRAY(&f.scratch, uint32_t, dfa->state_count);
    f.is_barred = NEW_ARRAY(&f.scratch, bool, dfa->state_count);
    f.shadows = NEW_ARRAY(&f.scratch, number_vector, dfa->state_count);
    f.start_ranks = NEW_ARRAY(&f.scratch, uint32_t, dfa->state_count);
    f.leads_to_loop = NEW_ARRAY(&f.scratch, bool, dfa->state_count);
    f.leads_to_keyword = NEW_ARRAY(&f.scratch, bool, dfa->state_count);
    plan->keywords.stand_ins = NEW_ARRAY(plan->arena, uint32_t, dfa->state_count);
    for (uint32_t state = 0; state < dfa->state_count; state++)
        plan->keywords.stand_ins[state] = state;
    group_bytes(&f);
    find_sources(&f);
    order_states(&f);
    find_shadows(&f);
    for (uint32_t state = 1; state < dfa->state_count; state++)
        while (f.shadows[state].count > 0 && !harvest_loop(&f, state))
            drop_barred_shadows(&f, state);
    arena_release(&f.scratch);
}
