#include "programs/munch-regex/stages.h"

#include <stdlib.h>
#include <string.h>

#include "languages/table_stages.h"
#include "languages/thompson.h"
#include "programs/munch-regex/alphabet.h"
#include "programs/munch-regex/automaton_file.h"
#include "support/budgets.h"

enum stage query_stage(struct query *query, const char *verb)
{
    static const char *const names[] = {
        [STAGE_NFA] = "nfa", [STAGE_DFA] = "dfa", [STAGE_MINIMAL] = "min"};
    for (size_t stage = 0; stage < COUNT_OF(names); stage++)
        if (strcmp(query->operands[0], names[stage]) == 0)
            return (enum stage)stage;
    report_error(&query->diagnostics, NOWHERE, "%s takes nfa, dfa or min, not '%s'", verb,
                 query->operands[0]);
    return STAGE_NFA;
}

/* Symbols share a column if every transition treats them alike. */
struct layout {
    struct byte_classes classes;
    struct byteset shown;
};

static void set_apart(struct layout *layout, struct byteset symbols)
{
    classes_split(&layout->classes, &symbols);
    byteset_add_all(&layout->shown, &symbols);
}

struct column {
    struct byteset symbols;
    uint32_t first_character;
};

static int compare_columns(const void *a, const void *b)
{
    return (int)((const struct column *)a)->first_character -
           (int)((const struct column *)b)->first_character;
}

static struct columns columns_of(struct query *query, struct layout *layout,
                                 const struct graph *graph)
{
    for (size_t i = 0; i < graph->arrows.count; i++)
        if (byteset_size(&graph->arrows.items[i].bytes) > 0)
            set_apart(layout, graph->arrows.items[i].bytes);
    if (query->alphabet.is_given || query->shows_dead_state)
        set_apart(layout, query_encode_set(query, alphabet_in_full(query)));

    struct column found[BYTE_VALUES];
    size_t count = 0;
    for (uint32_t byte_class = 0; byte_class < layout->classes.count; byte_class++) {
        struct byteset symbols = class_bytes(&layout->classes, byte_class);
        if (byteset_overlaps(&symbols, &layout->shown))
            found[count++] = (struct column){
                symbols,
                symbols_characters(query->arena, query->symbols, &symbols).ranges[0].first};
    }
    qsort(found, count, sizeof *found, compare_columns);
    struct byteset *items = NEW_ARRAY(query->arena, struct byteset, count);
    for (size_t i = 0; i < count; i++)
        items[i] = found[i].symbols;
    return (struct columns){items, count};
}

/* A book gives each symbol a column of its own. */
static void set_symbols_apart(struct query *query, struct layout *layout, struct charset symbols)
{
    for (size_t i = 0; i < symbols.count; i++)
        for (uint32_t c = symbols.ranges[i].first; c <= symbols.ranges[i].last; c++)
            query_distinguish(query, regex_character(query->arena, c));
    struct byteset all = query_encode_set(query, symbols);
    for (unsigned symbol = 0; symbol < BYTE_VALUES; symbol++) {
        struct byteset one = {0};
        byteset_add(&one, symbol);
        if (byteset_has(&all, symbol))
            set_apart(layout, one);
    }
}

static const struct state_table *table_of_pattern(struct query *query, const char *pattern)
{
    struct layout layout = {.classes = ONE_CLASS};
    const struct regex *regex = query_regex(query, pattern);
    query_distinguish(query, regex_set(query->arena, query->alphabet.symbols));
    if (query->syntax == SYNTAX_TEXTBOOK)
        set_symbols_apart(query, &layout, query->alphabet.symbols);
    const struct graph *graph =
        has_failed(query) ? NULL : thompson_graph(query->arena, query_encode(query, regex));
    return graph ? table_of_graph(query->arena, graph, NULL, columns_of(query, &layout, graph))
                 : NULL;
}

static const struct state_table *table_of_file(struct query *query, const char *path)
{
    struct layout layout = {.classes = ONE_CLASS};
    const struct automaton_file *file = read_automaton(query, path);
    if (has_failed(query))
        return NULL;
    for (size_t i = 0; i < file->symbols.count; i++)
        set_apart(&layout, query_encode_set(query, file->symbols.items[i]));
    struct graph graph = graph_of_file(query, file);
    return table_of_graph(query->arena, &graph, file->names.items,
                          columns_of(query, &layout, &graph));
}

bool is_its_own_dfa(const struct query *query, const struct state_table *nfa)
{
    return query->takes_automata && table_is_deterministic(nfa);
}

const struct state_table *dfa_of_table(struct query *query, const struct state_table *nfa)
{
    if (!is_its_own_dfa(query, nfa))
        return table_by_subsets(query->arena, nfa, query->shows_dead_state);
    return query->shows_dead_state ? table_completed(query->arena, nfa) : nfa;
}

const struct state_table *try_table(struct query *query, const char *operand, enum stage stage)
{
    const struct state_table *table =
        query->takes_automata ? table_of_file(query, operand) : table_of_pattern(query, operand);
    if (table && stage >= STAGE_DFA)
        table = dfa_of_table(query, table);
    if (table && stage == STAGE_MINIMAL)
        table = table_minimized(query->arena, table);
    return table;
}

const struct state_table *query_table(struct query *query, const char *operand, enum stage stage)
{
    const struct state_table *table = try_table(query, operand, stage);
    if (!table && !has_failed(query))
        report_error(
            &query->diagnostics, NOWHERE,
            "the automaton is too large to show: its table exceeds the limit of %d entries",
            LIMIT_TABLE_ENTRIES);
    return has_failed(query) ? NULL : table;
}
