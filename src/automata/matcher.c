/* This file is an interface of the runtime, as buffers and spans are. It gives the runtime's words
 * their values and defines yy_scanner, and then includes the code that scanners match with. */
#include "automata/matcher.h"

#define MUNCH_IN_GENERATOR 1
#define MUNCH_TAKE_SELF , const yy_scanner *yy_self
#define MUNCH_PASS_SELF , yy_self
#define MUNCH_GENERATED(part) "automata/matcher.h"
#define MUNCH_CHECKS_UTF8 1
#define MUNCH_LOOKAHEAD 1
#define MUNCH_FAILURES 1
#define MUNCH_PTRDIFF ptrdiff_t
#define MUNCH_STATE_TYPE uint32_t
#define MUNCH_STATE_COUNT (yy_self->machine->minimal.state_count)
#define MUNCH_MOST_FAILURES MUNCH_STATE_COUNT

/* The parts of a feature that are needed here. The names of the others count as 0 in an #if. */
#define MUNCH_CODE 1
#define MUNCH_MEMBERS 2

/* What a scanner has in constant arrays, and the machine has in another form. */
struct match_tables {
    uint32_t *rule_of_state, *rule_list_of_state, *lookahead_of_rule;
    number_vector rule_lists, lookahead_ranges;
    struct yy_lookahead *lookaheads;
};

/* As in features/failures.c, where the arrays have fixed sizes. */
struct yy_failures {
    ptrdiff_t yy_ahead;
    size_t yy_waste, yy_walking_count;
    uint32_t *yy_states, *yy_walking;
    unsigned char *yy_is_listed;
};

struct matcher {
    const struct machine *machine;
    const char *text, *yy_limit;
#define MUNCH_PART MUNCH_MEMBERS
#include "features/failures.c" // NOLINT(bugprone-suspicious-include)
#undef MUNCH_PART
    struct yy_failures yy_failures;
};

typedef struct matcher yy_scanner;

#define yy_class_of_byte (yy_self->machine->minimal.classes.of_byte)
#define yy_start_states (yy_self->machine->minimal.starts)
#define yy_transition(state, class) dfa_row(&yy_self->machine->minimal, state)[class]
#define yy_rule_of_state (yy_self->machine->match_tables->rule_of_state)
#define yy_rule_list_of_state (yy_self->machine->match_tables->rule_list_of_state)
#define yy_rule_lists (yy_self->machine->match_tables->rule_lists.items)
#define yy_lookahead_of_rule (yy_self->machine->match_tables->lookahead_of_rule)
#define yy_lookaheads (yy_self->machine->match_tables->lookaheads)
#define yy_lookahead_ranges (yy_self->machine->match_tables->lookahead_ranges.items)

/* All the text is at hand, so no match waits for more. */
#define yy_is_batch(self) 1
#define yy_is_final(state) 0

#include "engine/text.c" // NOLINT(bugprone-suspicious-include)

static const char *marked_copy(struct arena *arena, const char *text, size_t length,
                               const char *limit)
{
    char *marked = NEW_ARRAY(arena, char, length);
    for (size_t i = 0; i < length; i++)
        marked[i] = (char)yy_symbol_at(text, text + i, limit);
    return marked;
}

/* A scanner is made for one encoding. Here it is chosen at each call. */
#define IS_UTF8 (yy_self->machine->nfa.encoding == ENCODING_UTF8)
#define yy_symbol_at(text, at, limit) (IS_UTF8 ? yy_symbol_at(text, at, limit) : YY_BYTE(at))
#define yy_character_at(at, limit) (IS_UTF8 ? yy_character_at(at, limit) : YY_BYTE(at))

#define MUNCH_PART MUNCH_CODE
#include "engine/decide.c" // NOLINT(bugprone-suspicious-include)

/* Rule 0 ends each list of rules, and has lookahead 0, which always holds. */
const struct match_tables *build_match_tables(struct arena *arena, const struct machine *machine,
                                              size_t rule_count)
{
    const struct dfa *dfa = &machine->minimal;
    struct match_tables *tables = NEW(arena, struct match_tables);
    tables->rule_of_state = NEW_ARRAY(arena, uint32_t, dfa->state_count);
    tables->rule_list_of_state = NEW_ARRAY(arena, uint32_t, dfa->state_count);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        tables->rule_of_state[state] = dfa_rule(dfa, state);
        if (!machine->is_conditional[state])
            continue;
        struct sequence rules = dfa_rules(dfa, state);
        tables->rule_list_of_state[state] = (uint32_t)tables->rule_lists.count;
        for (size_t i = 0; i <= rules.count; i++)
            PUSH(arena, &tables->rule_lists, i < rules.count ? rules.items[i] : NO_RULE);
    }

    tables->lookahead_of_rule = NEW_ARRAY(arena, uint32_t, rule_count);
    tables->lookaheads = NEW_ARRAY(arena, struct yy_lookahead, rule_count + 1);
    tables->lookaheads[0].yy_is_negated = true;
    struct interner sets = {.arena = arena};
    for (size_t rule = 1; rule < rule_count; rule++) {
        const struct rule_positions *positions = &machine->positions[rule];
        if (!positions->lookahead)
            continue;
        struct charset set = positions->lookahead_set;
        uint32_t number = intern(&sets, (const uint32_t *)set.ranges, 2 * set.count);
        tables->lookahead_of_rule[rule] = (uint32_t)rule;
        tables->lookaheads[rule] =
            (struct yy_lookahead){sets.ends.items[number] / 2 - (unsigned)set.count,
                                  (unsigned)set.count, positions->is_negated};
    }
    tables->lookahead_ranges = sets.contents;
    return tables;
}

struct matcher *matcher_open(struct arena *arena, const struct machine *machine, const char *text,
                             size_t length)
{
    struct matcher *matcher = NEW(arena, struct matcher);
    *matcher = (struct matcher){.machine = machine, .text = text, .yy_limit = text + length};
    /* The guard needs no room for a short text, and the checks match very many of those. */
    if (length > YY_LONG_BACK_UP) {
        size_t count = machine->minimal.state_count;
        matcher->yy_failures.yy_states = NEW_ARRAY(arena, uint32_t, count);
        matcher->yy_failures.yy_walking = NEW_ARRAY(arena, uint32_t, count);
        matcher->yy_failures.yy_is_listed = NEW_ARRAY(arena, unsigned char, count / 8 + 1);
    }
    return matcher;
}

struct match matcher_match(struct matcher *matcher, size_t start, size_t offset)
{
    const char *text = matcher->text + offset;
    struct yy_scan scan;
    yy_begin_scan(&scan, (int)start, matcher);
    yy_decide_match(matcher, &scan, text, true);
    if (scan.yy_accepted_length == 0)
        return (struct match){0};
    size_t length = head_length(&matcher->machine->positions[scan.yy_rule], text,
                                scan.yy_accepted_length, matcher->yy_limit);
    return (struct match){(uint32_t)scan.yy_rule, scan.yy_accepted_state, length,
                          scan.yy_accepted_length};
}

struct match first_match(const struct machine *machine, size_t start, const char *text,
                         size_t length)
{
    struct arena scratch = {0};
    struct match match =
        matcher_match(matcher_open(&scratch, machine, text ? text : "", length), start, 0);
    arena_release(&scratch);
    return match;
}

uint32_t rule_before(const struct machine *machine, uint32_t state, const char *text, size_t length)
{
    const struct matcher matcher = {.machine = machine};
    return (uint32_t)yy_rule_before(state, text, text + length, &matcher);
}

size_t head_length(const struct rule_positions *positions, const char *text, size_t length,
                   const char *limit)
{
    if (positions->tail == TAIL_NONE)
        return length;
    if (positions->tail == TAIL_AFTER_FIXED_HEAD)
        return positions->length;
    if (positions->tail == TAIL_FIXED)
        return length - positions->length;
    struct arena scratch = {0};
    size_t split = tags_in_match(&scratch, positions->split, text, length, limit)[0];
    arena_release(&scratch);
    return split;
}

const size_t *tags_in_match(struct arena *arena, const struct tdfa *tdfa, const char *text,
                            size_t length, const char *limit)
{
    return tdfa_run(arena, tdfa,
                    tdfa->reads_invalid ? marked_copy(arena, text, length, limit) : text, length);
}

const char *with_invalid_bytes_marked(struct arena *arena, const char *text, size_t length)
{
    return marked_copy(arena, text, length, text + length);
}
