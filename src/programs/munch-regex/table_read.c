/* Reads a transition table: a row of symbols, and then a row for each state. */
#include <stdlib.h>
#include <string.h>

#include "programs/munch-regex/table_split.h"
#include "programs/munch-regex/table_text.h"
#include "support/ascii.h"

typedef VECTOR(const char *) string_vector;
typedef VECTOR(struct label) label_vector;

struct row {
    uint32_t state;
    struct place line;
    place_vector cells;
};

bool has_start_mark(const char *line)
{
    struct marks marks = {0};
    after_marks(line, &marks);
    return marks.is_start;
}

bool is_table_heading(const char *word)
{
    return strcmp(word, "δ") == 0 || strcmp(word, "Δ") == 0 || equals_any_case(word, "state") ||
           equals_any_case(word, "states") || equals_any_case(word, "delta");
}

/* Marks may stand before a name, and a star after it too. */
static const char *without_marks(struct arena *arena, const char *word, struct marks *marks)
{
    word = after_marks(word, marks);
    size_t length = strlen(word);
    bool has_star = length > 0 && word[length - 1] == '*';
    marks->is_accepting |= has_star;
    length -= has_star;
    while (length > 0 && is_blank(word[length - 1]))
        length--;
    return arena_string(arena, word, length);
}

/* The items of A,B or of {A,B}, or else the word alone. */
static string_vector items_of(struct arena *arena, const char *word)
{
    size_t length = strlen(word);
    bool is_set = length > 1 && ((word[0] == '{' && word[length - 1] == '}') ||
                                 (word[0] == '[' && word[length - 1] == ']'));
    const char *at =
        is_set && item_length(word) == length ? arena_string(arena, word + 1, length - 2) : word;
    string_vector items = {0};
    while (*at) {
        size_t size = item_length(at);
        if (size > 0)
            PUSH(arena, &items, arena_string(arena, at, size));
        at += size > 0 ? size : *at == ',' ? 1 : gap_length(at);
    }
    return items;
}

static int compare_strings(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* Normalizes a name that is a set, so that {q, p} and {p,q} name the same state. */
static const char *key_of(struct arena *arena, const char *name)
{
    string_vector items = items_of(arena, name);
    if (items.count == 0 || names_no_state(name))
        return "∅";
    if (strcmp(items.items[0], name) == 0)
        return name;
    qsort((void *)items.items, items.count, sizeof *items.items, compare_strings);
    struct text key = {.arena = arena};
    for (size_t i = 0; i < items.count; i++)
        text_format(&key, "%s%s", i == 0 ? "{" : ",", items.items[i]);
    return text_string(&key);
}

static const char *without_quotes(struct arena *arena, const char *name)
{
    size_t length = strlen(name);
    if (length < 3 || name[0] != '"' || name[length - 1] != '"')
        return name;
    struct text plain = {.arena = arena};
    for (size_t i = 1; i + 1 < length; i++) {
        i += name[i] == '\\';
        text_add_byte(&plain, (uint8_t)name[i]);
    }
    return text_string(&plain);
}

static uint32_t row_named(struct automaton_reader *reader, const char *word)
{
    struct arena *arena = reader->query->arena;
    const char *name = without_marks(arena, word, &(struct marks){0});
    uint32_t state = find_name(&reader->states, name);
    if (state != NOT_FOUND || !*name || strcmp(name, "-") == 0)
        return state;
    uint32_t set = find_name(&reader->sets, key_of(arena, name));
    return set == NOT_FOUND ? NOT_FOUND : reader->state_of_set.items[set];
}

static uint32_t require_row(struct automaton_reader *reader, const char *name, struct place place)
{
    uint32_t state = row_named(reader, name);
    if (state == NOT_FOUND)
        report_error(&reader->query->diagnostics, place, "the table has no row for the state '%s'",
                     name);
    return state;
}

uint32_t find_row(struct automaton_reader *reader, struct place name)
{
    return require_row(reader, text_of_place(reader, name), name);
}

static struct row read_row(struct automaton_reader *reader, struct place line,
                           bool ends_with_separator)
{
    struct query *query = reader->query;
    struct row row = {.line = line};
    place_vector words = split_cells(reader, line);
    struct marks marks = {0};
    const char *name = "";
    size_t next = 0;
    while (next < words.count && !*name)
        name = without_marks(query->arena, text_of_place(reader, words.items[next++]), &marks);
    uint32_t earlier_states = reader->states.count;
    row.state = add_named_state(reader, name, without_quotes(query->arena, name));
    if (intern_name(&reader->sets, key_of(query->arena, name)) == reader->state_of_set.count)
        PUSH(query->arena, &reader->state_of_set, row.state);
    if (!*name)
        report_error(&query->diagnostics, line, "this row names no state");
    else if (row.state < earlier_states)
        report_error(&query->diagnostics, words.items[next - 1], "this state has a row already");
    if (marks.is_start)
        PUSH(query->arena, &reader->file->starts, row.state);
    if (marks.is_accepting)
        PUSH(query->arena, &reader->file->accepts, row.state);

    /* In A = {0,1,2}, the set only says where the state comes from. */
    if (next + 1 < words.count && strcmp(text_of_place(reader, words.items[next]), "=") == 0)
        next += 2;
    if (ends_with_separator && next < words.count && LAST(&words).length == 0)
        words.count--;
    for (; next < words.count; next++)
        PUSH(query->arena, &row.cells, words.items[next]);
    return row;
}

/* A caption, such as "State | Input symbol", stands above the symbols. */
static bool is_caption(struct automaton_reader *reader, struct place line)
{
    place_vector words = split_symbols(reader, line);
    const char *last = words.count > 0 ? text_of_place(reader, LAST(&words)) : "";
    return starts_with_any_case(last, "input") || starts_with_any_case(last, "symbol") ||
           (words.count > 1 && starts_with_any_case(last, "state"));
}

/* Words above the states, such as δ or Q\Σ, cannot be taken for symbols. */
static bool may_head_states(const char *word)
{
    bool is_one_character = count_characters(word, strlen(word)) == 1;
    return is_table_heading(word) || strcmp(word, "Q") == 0 ||
           (!is_one_character && word[0] != '[' && word[0] != '\\');
}

static label_vector read_symbols(struct automaton_reader *reader, struct place line,
                                 size_t cell_count)
{
    struct query *query = reader->query;
    place_vector words = split_symbols(reader, line);
    size_t first = 0;
    while (words.count - first > cell_count &&
           may_head_states(text_of_place(reader, words.items[first])))
        first++;
    label_vector labels = {0};
    struct charset seen = {0};
    for (size_t i = first; i < words.count; i++) {
        struct label label;
        if (!read_label(reader, words.items[i], &label))
            report_error(&query->diagnostics, words.items[i],
                         "a column's heading must be one symbol, ε, a list such as a,b, or a class "
                         "such as [0-9]%s",
                         query->encoding == ENCODING_BYTES &&
                                 (uint8_t)*source_at(&query->source, words.items[i]) >= 0x80
                             ? "; a symbol outside ASCII needs --textbook or --unicode"
                             : "");
        else if (charset_intersection(query->arena, seen, label.symbols).count > 0)
            report_error(&query->diagnostics, words.items[i], "this symbol has a column already");
        seen = charset_union(query->arena, seen, label.symbols);
        PUSH(query->arena, &labels, label);
    }
    return labels;
}

/* A cell such as {p,q} means the row of that name if there is one, as in the table of a subset
 * construction. Otherwise it lists several states. */
static void read_cell(struct automaton_reader *reader, uint32_t from, struct label label,
                      struct place cell)
{
    struct arena *arena = reader->query->arena;
    const char *word = text_of_place(reader, cell);
    string_vector names = {0};
    if (row_named(reader, word) != NOT_FOUND)
        PUSH(arena, &names, word);
    else if (!names_no_state(word))
        names = items_of(arena, word);
    for (size_t i = 0; i < names.count; i++)
        PUSH(arena, &reader->file->transitions,
             (struct transition){from, require_row(reader, names.items[i], cell), label});
}

/* Cells that were not told apart would pass for a table with one column, or with none. */
static void check_for_joined_cells(struct automaton_reader *reader, struct place top,
                                   const struct row *rows, size_t count)
{
    struct query *query = reader->query;
    place_vector words = split_symbols(reader, top);
    const char *last = words.count > 0 ? text_of_place(reader, LAST(&words)) : "δ";
    if (rows[0].cells.count == 0) {
        if (!is_table_heading(last) && strcmp(last, "Q") != 0 && may_head_states(last))
            report_error(&query->diagnostics, top,
                         "this table has no columns; separate its cells by blanks, by |, or in "
                         "every row by commas or semicolons");
        return;
    }
    size_t symbols = items_of(query->arena, last).count;
    for (size_t i = 0; i < count; i++) {
        const char *cell =
            rows[i].cells.count == 1 ? text_of_place(reader, rows[i].cells.items[0]) : "";
        if (item_length(cell) == strlen(cell) || items_of(query->arena, cell).count != symbols)
            return;
    }
    report_warning(&query->diagnostics, WARNING_NOTATION, LAST(&words),
                   "these symbols are read as one column, whose cells list several states; to "
                   "separate columns by commas, put one after each row's state too");
}

void read_table(struct automaton_reader *reader, const place_vector *lines)
{
    struct query *query = reader->query;
    size_t top = lines->count > 2 && is_caption(reader, lines->items[0]);
    if (has_start_mark(text_of_place(reader, lines->items[top])) || top + 1 >= lines->count) {
        report_error(&query->diagnostics, lines->items[top],
                     "a table starts with a row of its symbols, such as '0 1'");
        return;
    }
    place_vector headings = split_cells(reader, lines->items[top]);
    bool ends_with_separator = reader->separator && LAST(&headings).length == 0;
    VECTOR(struct row) rows = {0};
    for (size_t i = top + 1; i < lines->count; i++)
        PUSH(query->arena, &rows, read_row(reader, lines->items[i], ends_with_separator));
    label_vector labels = read_symbols(reader, lines->items[top], rows.items[0].cells.count);
    if (labels.count < 2 && !has_failed(query))
        check_for_joined_cells(reader, lines->items[top], rows.items, rows.count);
    if (has_failed(query))
        return;
    for (const struct row *row = rows.items; row < rows.items + rows.count; row++) {
        if (row->cells.count != labels.count)
            report_error(&query->diagnostics, row->line,
                         "this row needs a cell for each of the %zu columns, and has %zu; write - "
                         "where there is no transition, and {A,B} where there are several",
                         labels.count, row->cells.count);
        else
            for (size_t i = 0; i < labels.count; i++)
                read_cell(reader, row->state, labels.items[i], row->cells.items[i]);
    }
}
