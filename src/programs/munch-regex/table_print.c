#include "programs/munch-regex/table_print.h"

#include <string.h>

#include "languages/print.h"
#include "languages/textbook_signs.h"
#include "programs/munch-regex/table_text.h"
#include "regex/print_label.h"
#include "regex/print_set.h"
#include "support/ascii.h"
#include "support/quote.h"

/* A list of transitions allows state names that would mean something else in a table, and those
 * need quotes. In a DFA's table a name such as {p,q} needs none, since no cell there lists several
 * states. */
static bool needs_quotes(const char *name, bool allows_sets)
{
    size_t length = strlen(name);
    bool is_word = item_length(name) == length && !strpbrk(name, "\";{}[]()");
    bool is_list = length > 2 && strchr(allows_sets ? "{[(" : "(", name[0]) &&
                   strchr("}])", name[length - 1]) && strcspn(name + 1, "\"{}[]()") == length - 2;
    return !(is_word || is_list) || (names_no_state(name) && !allows_sets) ||
           mark_length(name, &(struct marks){0}) > 0 || name[length - 1] == '*' ||
           strchr("#=-", name[0]) || strcmp(name, "start") == 0 || strcmp(name, "accept") == 0;
}

static const char *spell_name(struct arena *arena, const char *name, bool allows_sets)
{
    if (!needs_quotes(name, allows_sets))
        return name;
    struct text quoted = {.arena = arena};
    quote_readably(&quoted, name, strlen(name), true);
    return text_string(&quoted);
}

static const char *spell_set(struct arena *arena, const struct state_table *table,
                             struct sequence states, bool allows_sets)
{
    struct text set = {.arena = arena};
    for (size_t i = 0; i < states.count; i++)
        text_format(&set, "%s%s", i == 0 ? "{" : ",",
                    spell_name(arena, table->rows.items[states.items[i]].name, allows_sets));
    text_add(&set, states.count > 0 ? "}" : "∅");
    return text_string(&set);
}

const char *spell_states(struct arena *arena, const struct state_table *table,
                         struct sequence states)
{
    return spell_set(arena, table, states, true);
}

static struct charset characters_of(struct query *query, const struct state_table *table,
                                    size_t column)
{
    return symbols_characters(query->arena, query->symbols, &table->columns.items[column]);
}

static bool stands_for_itself(const char *symbol)
{
    size_t length = strlen(symbol);
    return count_characters(symbol, length) == 1 && !strchr("#|>Q", symbol[0]) &&
           gap_length(symbol) == 0 && strcmp(symbol, "δ") != 0 && strcmp(symbol, "Δ") != 0 &&
           !spells_sign(symbol, length, SIGN_EMPTY_STRING) &&
           !spells_sign(symbol, length, SIGN_ANY_SYMBOL);
}

const char *spell_column(struct query *query, const struct state_table *table, size_t column)
{
    if (column == empty_column(table))
        return "ε";
    struct charset set = characters_of(query, table, column);
    struct text plain = {.arena = query->arena}, word = {.arena = query->arena};
    if (charset_is_single(set)) {
        print_character(&plain, set.ranges[0].first, query->encoding, "");
        if (plain.bytes[0] == '\\' || stands_for_itself(text_string(&plain)))
            return text_string(&plain);
        plain.length = 0;
    }
    print_in_brackets(&plain, set, query->encoding);
    for (size_t i = 0; i < plain.length; i++) {
        if (plain.bytes[i] == ' ' || plain.bytes[i] == '|')
            text_format(&word, "\\x%02X", (unsigned)plain.bytes[i]);
        else
            text_add_byte(&word, (uint8_t)plain.bytes[i]);
    }
    return text_string(&word);
}

static size_t shown_columns(const struct state_table *table)
{
    return table->columns.count + table_has_empty_transitions(table);
}

static struct sequence targets_of(const struct state_table *table, uint32_t state, size_t column)
{
    const number_vector *cell = table_cell(table, state, column);
    return (struct sequence){cell->items, cell->count};
}

/* The first line of the grid has the symbols, and the first word of each other line the state. */
static const char **fill_grid(struct query *query, const struct state_table *table, size_t width)
{
    struct arena *arena = query->arena;
    bool is_dfa = table_is_deterministic(table);
    const char **grid = NEW_ARRAY(arena, const char *, width *(table->rows.count + 1));
    const char **next = grid;
    *next++ = width == 1 ? "   δ" : "";
    for (size_t column = 0; column + 1 < width; column++)
        *next++ = spell_column(query, table, column);
    for (uint32_t state = 0; state < table->rows.count; state++) {
        const struct table_row *row = &table->rows.items[state];
        *next++ = format_string(
            arena, "%s%c%s%s%s", row->is_start ? "->" : "  ", row->is_accepting ? '*' : ' ',
            spell_name(arena, row->name, is_dfa), table->origin ? " = " : "",
            table->origin ? spell_states(arena, table->origin, row->members) : "");
        for (size_t column = 0; column + 1 < width; column++) {
            struct sequence targets = targets_of(table, state, column);
            *next++ = targets.count == 0 ? "-"
                      : is_dfa ? spell_name(arena, table->rows.items[targets.items[0]].name, true)
                               : spell_set(arena, table, targets, false);
        }
    }
    return grid;
}

void print_table(struct query *query, const struct state_table *table)
{
    enum { WIDEST_ALIGNED = 100 };
    size_t width = 1 + shown_columns(table), count = width * (table->rows.count + 1);
    const char **grid = fill_grid(query, table, width);
    size_t *sizes = NEW_ARRAY(query->arena, size_t, width);
    for (size_t i = 0; i < count; i++) {
        size_t size = count_characters(grid[i], strlen(grid[i]));
        if (size > sizes[i % width] && size <= WIDEST_ALIGNED)
            sizes[i % width] = size;
    }
    for (size_t i = 0; i < count; i++) {
        size_t size = count_characters(grid[i], strlen(grid[i])), room = sizes[i % width];
        if (i % width == width - 1)
            text_format(&query->out, "%s\n", grid[i]);
        else
            text_format(&query->out, "%s%*s  ", grid[i], size < room ? (int)(room - size) : 0, "");
    }
}

void print_states_as_json(struct text *out, const struct state_table *table, struct sequence states)
{
    text_add_byte(out, '[');
    for (size_t i = 0; i < states.count; i++) {
        const char *name = table->rows.items[states.items[i]].name;
        text_add(out, i > 0 ? "," : "");
        quote_json_string(out, name, strlen(name));
    }
    text_add_byte(out, ']');
}

static void print_row_as_json(struct text *out, const struct state_table *table, uint32_t state,
                              size_t column_count)
{
    const struct table_row *row = &table->rows.items[state];
    text_add(out, "{\"name\":");
    quote_json_string(out, row->name, strlen(row->name));
    text_format(out, ",\"start\":%s,\"accepting\":%s,\"set\":", row->is_start ? "true" : "false",
                row->is_accepting ? "true" : "false");
    if (table->origin)
        print_states_as_json(out, table->origin, row->members);
    else
        text_add(out, "null");
    text_add(out, ",\"next\":[");
    for (size_t column = 0; column < column_count; column++) {
        text_add(out, column > 0 ? "," : "");
        print_states_as_json(out, table, targets_of(table, state, column));
    }
    text_add(out, "]}");
}

void print_table_as_json(struct query *query, const struct state_table *table)
{
    struct text *out = &query->out;
    size_t column_count = shown_columns(table);
    text_add(out, "{\"columns\":[");
    for (size_t column = 0; column < column_count; column++) {
        struct text label = {.arena = query->arena};
        if (column == empty_column(table))
            text_add(&label, "ε");
        else
            print_label(&label, characters_of(query, table, column), query->encoding,
                        label_separator(query));
        text_add(out, column > 0 ? "," : "");
        quote_json_string(out, label.bytes, label.length);
    }
    text_add(out, "],\"states\":[");
    for (uint32_t state = 0; state < table->rows.count; state++) {
        text_add(out, state > 0 ? "," : "");
        print_row_as_json(out, table, state, column_count);
    }
    text_add(out, "]}\n");
}
