/* Runs both specs of a comparison on all texts at once, in a breadth-first search. */
#include "analysis/compare_parts.h"
#include "automata/utf8_phase.h"
#include "automata/witness.h"

/* Whether a byte is valid UTF-8 depends on those after it, so the search tries both answers, and
 * drops the one that later bytes refute. */
struct decoding {
    enum utf8_phase phase;
    bool is_invalid; /* the character in progress must never be finished */
};

struct node {
    struct decoding decoding;
    bool is_past_mark;
    struct reading readings[SIDES];
};

/* How a node was reached. With a length of 0, the parent is an index in the pairs of starts. */
struct trail {
    uint32_t parent, length, cost;
    uint8_t byte;
};

struct search {
    struct arena scratch;
    const struct side *sides;
    enum encoding encoding;
    bool allows_invalid;
    struct sample_bytes samples;
    struct reading_room room;

    struct interner nodes; /* also serves as the search's queue */
    VECTOR(struct trail) trails;
    number_vector key;
    struct node from, to;
    struct trail best; /* to a difference; none has a length of 0 */
};

static uint32_t intern_node(struct search *search, const struct node *node)
{
    number_vector *key = &search->key;
    key->count = 0;
    PUSH(&search->scratch, key,
         4u * node->decoding.phase + 2u * node->decoding.is_invalid + node->is_past_mark);
    for (size_t i = 0; i < SIDES; i++) {
        const struct reading *reading = &node->readings[i];
        PUSH(&search->scratch, key, reading->state);
        PUSH(&search->scratch, key, reading->answer);
        PUSH(&search->scratch, key, reading->waiting);
        PUSH(&search->scratch, key, reading->fallback);
        PUSH(&search->scratch, key, (uint32_t)reading->runs.count);
        for (size_t k = 0; k < reading->runs.count; k++) {
            PUSH(&search->scratch, key, reading->runs.items[k].rule);
            PUSH(&search->scratch, key, reading->runs.items[k].kind);
            PUSH(&search->scratch, key, reading->runs.items[k].state);
        }
    }
    return intern(&search->nodes, key->items, key->count);
}

static void recall_node(struct search *search, uint32_t number, struct node *node)
{
    const uint32_t *key = interned(&search->nodes, number).items;
    node->decoding = (struct decoding){*key / 4, *key / 2 % 2};
    node->is_past_mark = *key++ % 2;
    for (size_t i = 0; i < SIDES; i++) {
        struct reading *reading = &node->readings[i];
        reading->state = *key++;
        reading->answer = *key++;
        reading->waiting = *key++;
        reading->fallback = *key++;
        reading->runs.count = 0;
        for (uint32_t count = *key++; count > 0; count--, key += 3)
            PUSH(&search->scratch, &reading->runs, (struct run){key[0], key[1], key[2]});
    }
}

static bool is_better(struct trail a, struct trail b)
{
    return a.length < b.length || (a.length == b.length && a.cost < b.cost);
}

static void visit(struct search *search, const struct node *node, struct trail trail)
{
    const struct reading *old = &node->readings[OLD_SIDE], *new = &node->readings[NEW_SIDE];
    bool can_end = node->decoding.phase == PHASE_BETWEEN || node->decoding.is_invalid;
    if (can_end && old->answer != new->answer) {
        if (search->best.length == 0 || is_better(trail, search->best))
            search->best = trail;
        return;
    }
    if ((can_end && old->state == DEAD_STATE && new->state == DEAD_STATE) ||
        (node->is_past_mark && !reading_needs_mark(&search->room, old) &&
         !reading_needs_mark(&search->room, new)))
        return;
    uint32_t number = intern_node(search, node);
    if (number == search->trails.count)
        PUSH(&search->scratch, &search->trails, trail);
    else if (is_better(trail, search->trails.items[number]))
        search->trails.items[number] = trail;
}

static void visit_with_and_without_mark(struct search *search, struct trail trail)
{
    struct node *node = &search->to;
    visit(search, node, trail);
    if (node->is_past_mark)
        return;
    node->is_past_mark = true;
    for (size_t i = 0; i < SIDES; i++)
        reading_mark(&search->room, &search->sides[i], trail.length > 0, &node->readings[i]);
    visit(search, node, trail);
}

static void take_step(struct search *search, struct trail trail, struct decoding decoding)
{
    search->to.is_past_mark = search->from.is_past_mark;
    search->to.decoding = decoding;
    search->to.decoding.is_invalid &= decoding.phase != PHASE_BETWEEN;
    for (size_t i = 0; i < SIDES; i++) {
        const struct side *side = &search->sides[i];
        bool is_marked_invalid = decoding.is_invalid && side->spec->options.unicode;
        reading_step(&search->room, side, &search->from.readings[i],
                     is_marked_invalid ? INVALID_BYTE : trail.byte, search->from.is_past_mark,
                     &search->to.readings[i]);
    }
    visit_with_and_without_mark(search, trail);
}

static void take_utf8_steps(struct search *search, struct trail trail)
{
    struct decoding from = search->from.decoding;
    enum utf8_phase next = utf8_phase_after(from.phase, trail.byte);
    if (from.is_invalid && next != PHASE_BROKEN) {
        if (next != PHASE_BETWEEN)
            take_step(search, trail, (struct decoding){next, true});
        return;
    }
    bool starts_character = from.is_invalid || from.phase == PHASE_BETWEEN;
    if (starts_character)
        next = utf8_phase_after(PHASE_BETWEEN, trail.byte);
    if (next != PHASE_BROKEN)
        take_step(search, trail, (struct decoding){next, false});
    if (starts_character && search->allows_invalid && next != PHASE_BETWEEN)
        take_step(search, trail,
                  (struct decoding){next == PHASE_BROKEN ? PHASE_BETWEEN : next, true});
}

static void expand(struct search *search, uint32_t number)
{
    struct trail from = search->trails.items[number];
    recall_node(search, number, &search->from);
    for (uint32_t i = 0; i < search->samples.count; i++) {
        uint8_t byte = search->samples.bytes[i];
        struct trail trail = {number, from.length + 1,
                              from.cost + reading_cost(byte, search->encoding), byte};
        if (search->encoding == ENCODING_UTF8)
            take_utf8_steps(search, trail);
        else
            take_step(search, trail, (struct decoding){PHASE_BETWEEN, false});
    }
}

/* Returns false if the number of nodes exceeds its limit. */
static bool explore(struct search *search, const struct start_pair *pairs, size_t pair_count,
                    size_t max_nodes)
{
    enum { NUMBERS_PER_NODE = 16 };
    search->nodes = (struct interner){.arena = &search->scratch};
    search->trails.count = 0;
    for (uint32_t pair = 0; pair < pair_count; pair++) {
        search->to.decoding = (struct decoding){PHASE_BETWEEN, false};
        search->to.is_past_mark = false;
        for (size_t i = 0; i < SIDES; i++)
            reading_start(&search->room, &search->sides[i], pairs[pair].starts[i],
                          &search->to.readings[i]);
        visit_with_and_without_mark(search, (struct trail){.parent = pair});
    }
    for (uint32_t number = 0; number < search->nodes.count; number++) {
        if (search->best.length > 0 && search->trails.items[number].length >= search->best.length)
            break;
        if (search->nodes.contents.count / NUMBERS_PER_NODE > max_nodes)
            return search->best.length > 0;
        expand(search, number);
    }
    return true;
}

static void split_by_automaton(struct byte_classes *classes, const struct dfa *dfa)
{
    for (uint32_t byte_class = 0; dfa && byte_class < dfa->classes.count; byte_class++) {
        struct byteset bytes = class_bytes(&dfa->classes, byte_class);
        classes_split(classes, &bytes);
    }
}

static struct sample_bytes sample_bytes_of_sides(const struct search *search)
{
    struct byte_classes classes = ONE_CLASS;
    for (const struct side *side = search->sides; side < search->sides + SIDES; side++) {
        split_by_automaton(&classes, &side->machine->minimal);
        for (size_t rule = 1; rule < side->spec->rules.count; rule++) {
            split_by_automaton(&classes, side->heads[rule]);
            split_by_automaton(&classes, side->tails[rule]);
            split_by_automaton(&classes, side->machine->positions[rule].lookahead);
        }
    }
    return sample_bytes_of(&classes, search->encoding);
}

static struct difference follow_trail(struct arena *arena, const struct search *search,
                                      const struct start_pair *pairs)
{
    struct trail trail = search->best;
    size_t length = trail.length;
    struct text text = {arena, NEW_ARRAY(arena, char, length + 1), length, length + 1};
    for (; trail.length > 0; trail = search->trails.items[trail.parent])
        text.bytes[trail.length - 1] = (char)trail.byte;
    const size_t *starts = pairs[trail.parent].starts;
    return (struct difference){.outcome = SPECS_DIFFER_IN_TOKEN,
                               .starts = {starts[OLD_SIDE], starts[NEW_SIDE]},
                               .text = text};
}

struct difference search_difference(struct arena *arena, const struct side sides[SIDES],
                                    const struct start_pair *pairs, size_t pair_count,
                                    size_t max_nodes)
{
    bool is_utf8 = sides[OLD_SIDE].spec->options.unicode || sides[NEW_SIDE].spec->options.unicode;
    struct search search = {.sides = sides, .encoding = is_utf8 ? ENCODING_UTF8 : ENCODING_BYTES};
    search.room.arena = search.room.answers.arena = search.room.waiting_lists.arena =
        &search.scratch;
    intern(&search.room.waiting_lists, (uint32_t[]){0}, 0);
    intern(&search.room.answers, (uint32_t[]){0}, 0);
    search.samples = sample_bytes_of_sides(&search);

    bool fits = explore(&search, pairs, pair_count, max_nodes);
    if (fits && is_utf8 && search.best.length == 0) {
        search.allows_invalid = true;
        fits = explore(&search, pairs, pair_count, max_nodes);
    }
    struct difference difference = {.outcome = fits ? SPECS_AGREE : SPECS_TOO_LARGE};
    if (search.best.length > 0)
        difference = follow_trail(arena, &search, pairs);
    arena_release(&search.scratch);
    return difference;
}
