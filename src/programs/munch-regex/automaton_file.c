#include <string.h>

#include "languages/textbook_signs.h"
#include "programs/common/input.h"
#include "programs/munch-regex/alphabet.h"
#include "programs/munch-regex/table_split.h"
#include "programs/munch-regex/table_text.h"
#include "spec/read.h"
#include "support/ascii.h"
#include "support/quote.h"

const char *text_of_place(const struct automaton_reader *reader, struct place place)
{
    return arena_string(reader->query->arena, source_at(&reader->query->source, place),
                        place.length);
}

uint32_t add_named_state(struct automaton_reader *reader, const char *key, const char *name)
{
    uint32_t state = intern_name(&reader->states, key);
    if (state == reader->file->names.count) {
        struct text shown = {.arena = reader->query->arena};
        quote_for_terminal(&shown, name, strlen(name));
        PUSH(shown.arena, &reader->file->names, text_string(&shown));
    }
    return state;
}

static const struct regex *read_class(struct query *query, struct place word)
{
    struct options options = {.unicode = query->encoding == ENCODING_UTF8};
    struct diagnostics unheard = {.arena = query->arena, .source = &query->source};
    const struct rule *rule = read_pattern(query->arena, &query->source, word, &options, &unheard);
    return rule && !rule->pattern.tail ? rule->pattern.head : regex_empty_string(query->arena);
}

/* Reads a list such as a,b or 0,1,...,9. Returns an empty set if the text has another form. */
static struct charset read_list(struct query *query, const char *text)
{
    struct charset set = {0};
    uint32_t previous = 0;
    for (bool continues = false;; text++) {
        if (set.count > 0 && (starts_with(text, "...,") || starts_with(text, "…,"))) {
            continues = true;
            text = strchr(text, ',');
            continue;
        }
        uint32_t character = (uint8_t)text[0];
        size_t size =
            query->encoding == ENCODING_UTF8 ? utf8_decode(text, strlen(text), &character) : 1;
        if (text[0] == '\0' || size == 0 || spells_sign(text, size, SIGN_EMPTY_STRING) ||
            spells_sign(text, size, SIGN_ANY_SYMBOL) || (continues && character < previous))
            return (struct charset){0};
        set =
            charset_union(query->arena, set,
                          charset_range(query->arena, continues ? previous : character, character));
        previous = character;
        continues = false;
        text += size;
        if (text[0] != ',')
            return text[0] == '\0' ? set : (struct charset){0};
    }
}

bool read_label(struct automaton_reader *reader, struct place word, struct label *label)
{
    struct query *query = reader->query;
    const char *text = text_of_place(reader, word);
    uint32_t character = (uint8_t)text[0];
    size_t size = query->encoding == ENCODING_UTF8 ? utf8_decode(text, word.length, &character) : 1;
    bool is_claimed = size == word.length && query->alphabet.is_given &&
                      charset_has(query->alphabet.symbols, character);
    *label = (struct label){.kind = LABEL_EMPTY};
    if (!is_claimed && (spells_sign(text, word.length, SIGN_EMPTY_STRING) ||
                        equals_any_case(text, "eps") || equals_any_case(text, "epsilon")))
        return true;
    label->kind = LABEL_ANY;
    if (!is_claimed && spells_sign(text, word.length, SIGN_ANY_SYMBOL))
        return true;
    bool is_class = size != word.length && (text[0] == '[' || text[0] == '\\');
    const struct regex *regex = size == word.length ? regex_character(query->arena, character)
                                : is_class          ? read_class(query, word)
                                           : regex_set(query->arena, read_list(query, text));
    if (regex->kind != REGEX_SET || (!is_class && regex->set.count == 0))
        return false;
    alphabet_check(query, regex, word);
    alphabet_add(query, regex->set);
    query_distinguish(query, regex);
    *label = (struct label){
        LABEL_SYMBOLS, charset_intersection(query->arena, regex->set, query->alphabet.symbols)};
    PUSH(query->arena, &reader->file->symbols, label->symbols);
    return true;
}

static place_vector split_words(struct automaton_reader *reader, struct place line)
{
    const char *text = reader->query->source.text.bytes;
    place_vector words = {0};
    for (uint32_t at = line.offset, end = at + line.length; at < end; at++) {
        uint32_t start = at;
        while (at < end && !is_space(text[at]))
            at++;
        if (at > start)
            PUSH(reader->query->arena, &words, (struct place){start, at - start});
    }
    return words;
}

static uint32_t state_at(struct automaton_reader *reader, struct place word)
{
    return add_named_state(reader, text_of_place(reader, word), text_of_place(reader, word));
}

static void read_transition(struct automaton_reader *reader, struct place line)
{
    struct query *query = reader->query;
    place_vector words = split_words(reader, line);
    struct transition transition;
    if (words.count != 3) {
        report_error(&query->diagnostics, line,
                     "each line must be 'start STATE', 'accept STATE...' or 'FROM SYMBOL TO', with "
                     "blanks between its words");
    } else if (!read_label(reader, words.items[1], &transition.label)) {
        report_error(&query->diagnostics, words.items[1],
                     "a transition's label must be one symbol, ε, a list such as a,b, or a class "
                     "such as [0-9], with blanks around it");
    } else {
        transition.from = state_at(reader, words.items[0]);
        transition.to = state_at(reader, words.items[2]);
        PUSH(query->arena, &reader->file->transitions, transition);
    }
}

/* The lines of a file, sorted by kind, without blank lines and comments. */
struct contents {
    place_vector starts, accepts, others;
};

static struct contents sort_lines(struct automaton_reader *reader, size_t first_line)
{
    struct source *source = &reader->query->source;
    struct contents contents = {0};
    for (size_t i = first_line; i < source->line_starts.count; i++) {
        struct place line = source_line(source, (struct place){source->line_starts.items[i], 0});
        place_vector words = split_words(reader, line);
        const char *first = words.count > 0 ? text_of_place(reader, words.items[0]) : "#";
        if (first[0] == '#' || is_ruled_line(text_of_place(reader, line)))
            continue;
        if (strcmp(first, "start") == 0)
            PUSH(reader->query->arena, &contents.starts, line);
        else if (strcmp(first, "accept") == 0)
            PUSH(reader->query->arena, &contents.accepts, line);
        else
            PUSH(reader->query->arena, &contents.others, line);
    }
    return contents;
}

/* A row of a table with two columns has three words, just like a line in a list of transitions. So
 * a table is recognized by its -> and * marks, or by its first line. */
static bool is_table(struct automaton_reader *reader, const struct contents *contents)
{
    const place_vector *lines = &contents->others;
    for (size_t i = 0; i < lines->count && contents->starts.count == 0; i++)
        if (has_start_mark(text_of_place(reader, lines->items[i])))
            return true;
    if (lines->count < 2)
        return false;
    place_vector first = split_cells(reader, lines->items[0]);
    size_t width = split_cells(reader, lines->items[1]).count;
    bool has_heading = first.count > 0 && is_table_heading(text_of_place(reader, first.items[0]));
    bool has_empty_corner = reader->separator && first.count > 0 && first.items[0].length == 0;
    return has_heading || has_empty_corner ||
           (first.count + 1 == width && width == split_cells(reader, LAST(lines)).count);
}

/* In a list, "A , B" is a transition that reads a comma. */
static bool ends_with_transition_on_separator(struct automaton_reader *reader,
                                              const struct contents *contents)
{
    if (contents->starts.count == 0 || contents->others.count == 0)
        return false;
    place_vector words = split_words(reader, LAST(&contents->others));
    return words.count == 3 && strchr(",;", *text_of_place(reader, words.items[1]));
}

static void read_state_lists(struct automaton_reader *reader, const place_vector *lines,
                             number_vector *states, bool has_rows)
{
    for (size_t i = 0; i < lines->count; i++) {
        place_vector words = (has_rows ? split_row : split_words)(reader, lines->items[i]);
        for (size_t k = 1; k < words.count; k++)
            PUSH(reader->query->arena, states,
                 (has_rows ? find_row : state_at)(reader, words.items[k]));
    }
}

static bool is_in_transition(const struct automaton_file *file, uint32_t state)
{
    for (size_t i = 0; i < file->transitions.count; i++)
        if (file->transitions.items[i].from == state || file->transitions.items[i].to == state)
            return true;
    return false;
}

/* Any word can name a state, so "accept A, B" would quietly make a state "A,". */
static void check_for_lists(struct automaton_reader *reader, const place_vector *lines)
{
    for (size_t i = 0; i < lines->count && !has_failed(reader->query); i++) {
        place_vector words = split_words(reader, lines->items[i]);
        for (size_t k = 1; k < words.count; k++)
            if (strpbrk(text_of_place(reader, words.items[k]), ",;:={}") &&
                !is_in_transition(reader->file, state_at(reader, words.items[k])))
                report_warning(&reader->query->diagnostics, WARNING_NOTATION, words.items[k],
                               "this is read as the name of a state that no transition has; put "
                               "only blanks around the states");
    }
}

static void read_contents(struct automaton_reader *reader, const struct contents *contents,
                          const char *path)
{
    struct automaton_file *file = reader->file;
    if (!ends_with_transition_on_separator(reader, contents))
        reader->separator = find_separator(reader, &contents->others);
    bool has_rows = is_table(reader, contents);
    if (has_rows)
        read_table(reader, &contents->others);
    if (has_failed(reader->query))
        return;
    read_state_lists(reader, &contents->starts, &file->starts, has_rows);
    for (size_t i = 0; i < contents->others.count && !has_rows; i++)
        read_transition(reader, contents->others.items[i]);
    read_state_lists(reader, &contents->accepts, &file->accepts, has_rows);
    if (!has_rows) {
        check_for_lists(reader, &contents->starts);
        check_for_lists(reader, &contents->accepts);
    }
    if (file->starts.count == 0 && !has_failed(reader->query))
        report_error(&reader->query->diagnostics, NOWHERE,
                     "'%s' has no line 'start STATE', and no row with -> before its state",
                     shown_name(path));
}

const struct automaton_file *read_automaton(struct query *query, const char *path)
{
    for (size_t i = 0; i < query->files.count; i++)
        if (query->files.items[i]->path == path)
            return query->files.items[i];
    struct automaton_file *file = NEW(query->arena, struct automaton_file);
    struct automaton_reader reader = {
        .query = query, .file = file, .states.arena = query->arena, .sets.arena = query->arena};
    size_t first_line = query->source.line_starts.count;
    if (add_source_file(&query->source, path, "an automaton", &query->diagnostics)) {
        struct contents contents = sort_lines(&reader, first_line);
        read_contents(&reader, &contents, path);
    }
    query_distinguish(query, regex_set(query->arena, query->alphabet.symbols));
    if (has_failed(query))
        *file = (struct automaton_file){0};
    file->path = path;
    PUSH(query->arena, &query->files, file);
    return file;
}

struct graph graph_of_file(struct query *query, const struct automaton_file *file)
{
    struct graph graph = {(uint32_t)file->names.count, file->starts, file->accepts, {0}};
    for (size_t i = 0; i < file->transitions.count; i++) {
        const struct transition *transition = &file->transitions.items[i];
        struct label label = transition->label;
        struct charset symbols = label.kind == LABEL_ANY ? query->alphabet.symbols : label.symbols;
        if (label.kind == LABEL_EMPTY || symbols.count > 0)
            PUSH(
                query->arena, &graph.arrows,
                (struct arrow){transition->from, transition->to, query_encode_set(query, symbols)});
    }
    return graph;
}
