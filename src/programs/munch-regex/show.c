/* The verbs of munch-regex that show an automaton: table, dot and trace. */
#include <string.h>

#include "languages/table_picture.h"
#include "programs/munch-regex/alphabet.h"
#include "programs/munch-regex/stages.h"
#include "programs/munch-regex/table_print.h"
#include "regex/print_label.h"
#include "support/quote.h"

int verb_table(struct query *query)
{
    const struct state_table *table =
        query_table(query, query->operands[1], query_stage(query, "table"));
    if (!table)
        return EXIT_TROUBLE;
    (query->writes_json ? print_table_as_json : print_table)(query, table);
    return EXIT_YES;
}

int verb_dot(struct query *query)
{
    const struct state_table *table =
        query_table(query, query->operands[1], query_stage(query, "dot"));
    if (!table)
        return EXIT_TROUBLE;
    draw_table(&query->out, table, query->symbols, label_separator(query));
    return EXIT_YES;
}

/* One step of a trace: the active states, and the transitions that led to them. */
struct moment {
    const char *symbol; /* NULL at the start */
    struct sequence before, states;
    size_t column;
};

static void print_edges(struct text *out, const struct state_table *table, struct sequence from,
                        size_t column, struct interner *printed)
{
    for (size_t i = 0; i < from.count; i++) {
        const number_vector *cell = table_cell(table, from.items[i], column);
        for (size_t k = 0; k < cell->count; k++) {
            uint32_t earlier = printed->count;
            if (intern(printed, (uint32_t[]){from.items[i], cell->items[k]}, 2) == earlier)
                text_format(out, "%s\"s%u-s%u\"", earlier ? "," : "", from.items[i],
                            cell->items[k]);
        }
    }
}

static void print_moment_as_json(struct query *query, const struct state_table *table,
                                 const struct moment *moment)
{
    struct text *out = &query->out;
    text_add(out, moment->symbol ? ",{\"symbol\":" : "{\"steps\":[{\"symbol\":null");
    if (moment->symbol)
        quote_json_string(out, moment->symbol, strlen(moment->symbol));
    text_add(out, ",\"states\":");
    print_states_as_json(out, table, moment->states);
    text_add(out, ",\"nodes\":[");
    for (size_t i = 0; i < moment->states.count; i++)
        text_format(out, "%s\"s%u\"", i > 0 ? "," : "", moment->states.items[i]);
    text_add(out, "],\"edges\":[");
    struct interner printed = {.arena = query->arena};
    print_edges(out, table, moment->before, moment->column, &printed);
    print_edges(out, table, moment->states, empty_column(table), &printed);
    text_add(out, "]}");
}

static void print_moment(struct query *query, const struct state_table *table, bool is_dfa,
                         const struct moment *moment)
{
    if (query->writes_json) {
        print_moment_as_json(query, table, moment);
        return;
    }
    const char *symbol = moment->symbol ? moment->symbol : "start";
    text_format(&query->out, "%s: %s\n", symbol,
                is_dfa && moment->states.count > 0
                    ? table->rows.items[moment->states.items[0]].name
                    : spell_states(query->arena, table, moment->states));
}

static struct moment read_symbol(struct query *query, const struct state_table *table,
                                 struct sequence states, struct charset character)
{
    struct text label = {.arena = query->arena};
    print_label(&label, character, query->encoding, "");
    struct moment next = {.symbol = text_string(&label)};
    bool has_column = false;
    unsigned symbol = symbol_of(query->symbols, character.ranges[0].first);
    for (size_t column = 0; column < table->columns.count; column++) {
        if (!byteset_has(&table->columns.items[column], symbol))
            continue;
        has_column = true;
        next.before = states;
        next.column = column;
        next.states =
            table_closure(query->arena, table, table_targets(query->arena, table, states, column));
    }
    if (!has_column)
        alphabet_warn_of_unread(query, character);
    return next;
}

int verb_trace(struct query *query)
{
    const struct state_table *table =
        query_table(query, query->operands[1], query_stage(query, "trace"));
    const struct regex *string = query_input(query, query->operands[2]);
    if (has_failed(query))
        return EXIT_TROUBLE;
    bool is_dfa = table_is_deterministic(table), is_one = string->kind == REGEX_SET;
    struct moment moment = {
        .states = table_closure(query->arena, table, table_starts(query->arena, table))};
    print_moment(query, table, is_dfa, &moment);
    for (size_t i = 0; i < (is_one ? 1 : string->child_count); i++) {
        moment =
            read_symbol(query, table, moment.states, (is_one ? string : string->children[i])->set);
        print_moment(query, table, is_dfa, &moment);
    }
    bool accepts = table_accepts_any(table, moment.states);
    if (query->writes_json)
        text_format(&query->out, "],\"accepted\":%s}\n", accepts ? "true" : "false");
    else
        text_add(&query->out, accepts ? "accepted\n" : "rejected\n");
    return accepts ? EXIT_YES : EXIT_NO;
}
