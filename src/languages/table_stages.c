#include "languages/table_stages.h"

#include "automata/partition.h"
#include "support/budgets.h"
#include "support/text.h"

static struct interner names_of(struct arena *arena, const struct state_table *table)
{
    struct interner names = {.arena = arena};
    for (size_t i = 0; i < table->rows.count; i++)
        intern_name(&names, table->rows.items[i].name);
    return names;
}

/* A to Z, then AA, AB and so on. */
static void add_letters(struct text *name, size_t number)
{
    if (number >= 26)
        add_letters(name, number / 26 - 1);
    text_add_byte(name, 'A' + (unsigned)(number % 26));
}

struct subsets {
    struct arena *arena;
    struct state_table *dfa;
    struct interner sets, taken_names;
    size_t names_tried, entries;
};

static const char *next_name(struct subsets *subsets)
{
    struct text name = {.arena = subsets->arena};
    do {
        name.length = 0;
        add_letters(&name, subsets->names_tried++);
    } while (find_name(&subsets->taken_names, text_string(&name)) != NOT_FOUND);
    return name.bytes;
}

static uint32_t state_for_closure(struct subsets *subsets, struct sequence states)
{
    struct arena scratch = {0};
    struct state_table *dfa = subsets->dfa;
    struct sequence set = table_closure(&scratch, dfa->origin, states);
    uint32_t state = intern(&subsets->sets, set.items, set.count);
    subsets->entries += set.count;
    if (state == dfa->rows.count) {
        struct table_row *row = table_add_row(subsets->arena, dfa, next_name(subsets));
        row->is_accepting = table_accepts_any(dfa->origin, set);
        row->members = (struct sequence){
            arena_copy(subsets->arena, set.items, set.count, sizeof *set.items), set.count};
        subsets->entries += dfa->columns.count + 1;
    }
    arena_release(&scratch);
    return state;
}

const struct state_table *table_by_subsets(struct arena *arena, const struct state_table *nfa,
                                           bool is_complete)
{
    struct state_table *dfa = NEW(arena, struct state_table);
    *dfa = (struct state_table){.columns = nfa->columns, .origin = nfa};
    struct subsets subsets = {
        .arena = arena, .dfa = dfa, .sets.arena = arena, .taken_names = names_of(arena, nfa)};
    uint32_t start = state_for_closure(&subsets, table_starts(arena, nfa));
    dfa->rows.items[start].is_start = true;
    for (uint32_t state = 0; state < dfa->rows.count; state++) {
        for (size_t column = 0; column < dfa->columns.count; column++) {
            if (subsets.entries > LIMIT_TABLE_ENTRIES)
                return NULL;
            struct sequence targets =
                table_targets(arena, nfa, dfa->rows.items[state].members, column);
            if (targets.count == 0 && !is_complete)
                continue;
            uint32_t target = state_for_closure(&subsets, targets);
            PUSH(arena, &dfa->rows.items[state].cells[column], target);
        }
    }
    return dfa;
}

static bool has_empty_cell(const struct state_table *dfa)
{
    for (uint32_t state = 0; state < dfa->rows.count; state++)
        for (size_t column = 0; column < dfa->columns.count; column++)
            if (table_step(dfa, state, column) == NO_STATE)
                return true;
    return false;
}

const struct state_table *table_completed(struct arena *arena, const struct state_table *dfa)
{
    if (!has_empty_cell(dfa))
        return dfa;
    struct interner names = names_of(arena, dfa);
    const char *dead_name = "dead";
    while (find_name(&names, dead_name) != NOT_FOUND)
        dead_name = format_string(arena, "%s'", dead_name);

    struct state_table *complete = NEW(arena, struct state_table);
    complete->columns = dfa->columns;
    uint32_t dead = (uint32_t)dfa->rows.count;
    for (uint32_t state = 0; state <= dead; state++) {
        struct table_row old =
            state < dead ? dfa->rows.items[state] : (struct table_row){.name = dead_name};
        struct table_row *row = table_add_row(arena, complete, old.name);
        row->is_start = old.is_start;
        row->is_accepting = old.is_accepting;
        for (size_t column = 0; column < dfa->columns.count; column++) {
            uint32_t target = state < dead ? table_step(dfa, state, column) : NO_STATE;
            PUSH(arena, &row->cells[column], target == NO_STATE ? dead : target);
        }
    }
    return complete;
}

const bool *table_reachable(struct arena *arena, const struct state_table *dfa)
{
    bool *is_reached = NEW_ARRAY(arena, bool, dfa->rows.count);
    number_vector waiting = {0};
    PUSH(arena, &waiting, table_starts(arena, dfa).items[0]);
    while (waiting.count > 0) {
        uint32_t state = POP(&waiting);
        if (state == NO_STATE || is_reached[state])
            continue;
        is_reached[state] = true;
        for (size_t column = 0; column < dfa->columns.count; column++)
            PUSH(arena, &waiting, table_step(dfa, state, column));
    }
    return is_reached;
}

/* Block 0 has the states from which nothing is accepted. */
static const uint32_t *blocks_of(struct arena *arena, const struct state_table *dfa)
{
    size_t width = dfa->columns.count, height = dfa->rows.count + 1;
    uint32_t *targets = NEW_ARRAY(arena, uint32_t, width * height);
    uint32_t *labels = NEW_ARRAY(arena, uint32_t, height);
    for (uint32_t state = 0; state < dfa->rows.count; state++) {
        labels[state + 1] = dfa->rows.items[state].is_accepting;
        for (size_t column = 0; column < width; column++) {
            uint32_t target = table_step(dfa, state, column);
            targets[(state + 1) * width + column] = target == NO_STATE ? DEAD_STATE : target + 1;
        }
    }
    struct labelled_graph graph = {(uint32_t)height, (uint32_t)width, targets, labels};
    return equivalent_states(arena, &graph) + 1;
}

const struct state_table *table_minimized(struct arena *arena, const struct state_table *dfa)
{
    const uint32_t *block_of = blocks_of(arena, dfa);
    const bool *is_reached = table_reachable(arena, dfa);
    bool keeps_dead = !has_empty_cell(dfa);
    uint32_t start = table_starts(arena, dfa).items[0];

    struct state_table *minimal = NEW(arena, struct state_table);
    *minimal = (struct state_table){.columns = dfa->columns, .origin = dfa};
    /* For each row of the result. */
    number_vector *members = NEW_ARRAY(arena, number_vector, dfa->rows.count);
    /* Numbers the blocks as rows. */
    struct interner rows = {.arena = arena};
    for (uint32_t state = 0; state < dfa->rows.count; state++) {
        uint32_t block = block_of[state];
        if (!is_reached[state] || (block == 0 && !keeps_dead && block_of[start] != 0))
            continue;
        uint32_t row = intern(&rows, &block, 1);
        if (row == minimal->rows.count)
            table_add_row(arena, minimal, dfa->rows.items[state].name);
        PUSH(arena, &members[row], state);
    }
    for (uint32_t i = 0; i < minimal->rows.count; i++) {
        struct table_row *row = &minimal->rows.items[i];
        uint32_t first = members[i].items[0];
        row->members = (struct sequence){members[i].items, members[i].count};
        row->is_start = block_of[first] == block_of[start];
        row->is_accepting = dfa->rows.items[first].is_accepting;
        for (size_t column = 0; column < dfa->columns.count; column++) {
            uint32_t target = table_step(dfa, first, column);
            if (target != NO_STATE && (block_of[target] != 0 || keeps_dead))
                PUSH(arena, &row->cells[column], intern(&rows, &block_of[target], 1));
        }
    }
    return minimal;
}
