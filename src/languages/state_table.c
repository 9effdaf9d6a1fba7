#include "languages/state_table.h"

#include "support/budgets.h"
#include "support/text.h"

struct table_row *table_add_row(struct arena *arena, struct state_table *table, const char *name)
{
    number_vector *cells = NEW_ARRAY(arena, number_vector, table->columns.count + 1);
    PUSH(arena, &table->rows, (struct table_row){.name = name, .cells = cells});
    return &LAST(&table->rows);
}

static struct sequence make_set(number_vector *states)
{
    size_t kept = 0;
    if (states->count > 1)
        sort_numbers(states->items, states->count);
    for (size_t i = 0; i < states->count; i++)
        if (kept == 0 || states->items[i] != states->items[kept - 1])
            states->items[kept++] = states->items[i];
    states->count = kept;
    return (struct sequence){states->items, kept};
}

static void enter_arrow(struct arena *arena, struct state_table *table, const struct arrow *arrow)
{
    number_vector *cells = table->rows.items[arrow->from].cells;
    if (byteset_size(&arrow->bytes) == 0)
        PUSH(arena, &cells[empty_column(table)], arrow->to);
    for (size_t column = 0; column < table->columns.count; column++)
        if (byteset_overlaps(&arrow->bytes, &table->columns.items[column]))
            PUSH(arena, &cells[column], arrow->to);
}

const struct state_table *table_of_graph(struct arena *arena, const struct graph *graph,
                                         const char *const *names, struct columns columns)
{
    if (graph->state_count > LIMIT_TABLE_ENTRIES / (columns.count + 1))
        return NULL;
    struct state_table *table = NEW(arena, struct state_table);
    table->columns = columns;
    for (uint32_t state = 0; state < graph->state_count; state++)
        table_add_row(arena, table, names ? names[state] : format_string(arena, "%u", state));
    for (size_t i = 0; i < graph->starts.count; i++)
        table->rows.items[graph->starts.items[i]].is_start = true;
    for (size_t i = 0; i < graph->accepts.count; i++)
        table->rows.items[graph->accepts.items[i]].is_accepting = true;
    for (size_t i = 0; i < graph->arrows.count; i++)
        enter_arrow(arena, table, &graph->arrows.items[i]);
    for (uint32_t state = 0; state < graph->state_count; state++)
        for (size_t column = 0; column <= columns.count; column++)
            make_set(&table->rows.items[state].cells[column]);
    return table;
}

/* `last_arrow` holds, for each target state, one more than the index of the newest arrow to it. */
static void add_arrows_from(struct arena *arena, struct graph *graph,
                            const struct state_table *table, uint32_t state, size_t *last_arrow)
{
    size_t earlier_arrows = graph->arrows.count;
    for (size_t column = 0; column <= table->columns.count; column++) {
        const number_vector *cell = table_cell(table, state, column);
        for (size_t i = 0; i < cell->count; i++) {
            uint32_t target = cell->items[i];
            if (column == empty_column(table) || last_arrow[target] <= earlier_arrows) {
                PUSH(arena, &graph->arrows, (struct arrow){.from = state, .to = target});
                last_arrow[target] = graph->arrows.count;
            }
            if (column != empty_column(table))
                byteset_add_all(&graph->arrows.items[last_arrow[target] - 1].bytes,
                                &table->columns.items[column]);
        }
    }
}

struct graph graph_of_table(struct arena *arena, const struct state_table *table)
{
    struct graph graph = {.state_count = (uint32_t)table->rows.count};
    size_t *last_arrow = NEW_ARRAY(arena, size_t, table->rows.count);
    for (uint32_t state = 0; state < graph.state_count; state++) {
        if (table->rows.items[state].is_start)
            PUSH(arena, &graph.starts, state);
        if (table->rows.items[state].is_accepting)
            PUSH(arena, &graph.accepts, state);
        add_arrows_from(arena, &graph, table, state, last_arrow);
    }
    return graph;
}

bool table_has_empty_transitions(const struct state_table *table)
{
    for (uint32_t state = 0; state < table->rows.count; state++)
        if (table_cell(table, state, empty_column(table))->count > 0)
            return true;
    return false;
}

bool table_is_deterministic(const struct state_table *table)
{
    size_t start_count = 0;
    for (uint32_t state = 0; state < table->rows.count; state++) {
        start_count += table->rows.items[state].is_start;
        for (size_t column = 0; column < table->columns.count; column++)
            if (table_cell(table, state, column)->count > 1)
                return false;
    }
    return start_count == 1 && !table_has_empty_transitions(table);
}

struct sequence table_starts(struct arena *arena, const struct state_table *table)
{
    number_vector starts = {0};
    for (uint32_t state = 0; state < table->rows.count; state++)
        if (table->rows.items[state].is_start)
            PUSH(arena, &starts, state);
    return make_set(&starts);
}

struct sequence table_targets(struct arena *arena, const struct state_table *table,
                              struct sequence states, size_t column)
{
    number_vector targets = {0};
    for (size_t i = 0; i < states.count; i++) {
        const number_vector *cell = table_cell(table, states.items[i], column);
        for (size_t k = 0; k < cell->count; k++)
            PUSH(arena, &targets, cell->items[k]);
    }
    return make_set(&targets);
}

struct sequence table_closure(struct arena *arena, const struct state_table *table,
                              struct sequence states)
{
    struct interner reached = {.arena = arena};
    number_vector closure = {0};
    for (size_t i = 0; i < states.count; i++)
        intern(&reached, &states.items[i], 1);
    for (uint32_t i = 0; i < reached.count; i++) {
        uint32_t state = interned(&reached, i).items[0];
        PUSH(arena, &closure, state);
        const number_vector *cell = table_cell(table, state, empty_column(table));
        for (size_t k = 0; k < cell->count; k++)
            intern(&reached, &cell->items[k], 1);
    }
    return make_set(&closure);
}

bool table_accepts_any(const struct state_table *table, struct sequence states)
{
    for (size_t i = 0; i < states.count; i++)
        if (table->rows.items[states.items[i]].is_accepting)
            return true;
    return false;
}
