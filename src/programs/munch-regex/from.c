/* munch-regex from: reads an automaton's file, and finds a pattern for it. */
#include <string.h>

#include "analysis/shorten.h"
#include "programs/common/input.h"
#include "programs/munch-regex/query.h"
#include "regex/textbook.h"
#include "support/ascii.h"

struct reading {
    struct query *query;
    struct interner states;
    struct graph graph;
    regex_vector labels; /* by arrow */
    VECTOR(struct place) words;
};

static const char *word_at(const struct reading *reading, size_t index)
{
    struct place word = reading->words.items[index];
    return arena_string(reading->query->arena, source_at(&reading->query->source, word),
                        word.length);
}

static uint32_t state_at(struct reading *reading, size_t index)
{
    return intern_name(&reading->states, word_at(reading, index));
}

static void split_words(struct reading *reading, struct place line)
{
    const char *text = reading->query->source.text.bytes;
    reading->words.count = 0;
    for (uint32_t at = line.offset, end = at + line.length; at < end; at++) {
        uint32_t start = at;
        while (at < end && !is_space(text[at]))
            at++;
        if (at > start)
            PUSH(reading->query->arena, &reading->words, (struct place){start, at - start});
    }
}

static void read_move(struct reading *reading)
{
    struct query *query = reading->query;
    const char *symbol = word_at(reading, 1);
    bool is_empty = names_empty_string(symbol, strlen(symbol));
    const struct regex *label = query_string(query, symbol, is_empty ? 0 : strlen(symbol));
    if (!is_empty && label->kind != REGEX_SET)
        report_error(&query->diagnostics, reading->words.items[1],
                     "a move reads one symbol, or ε for none");
    query_distinguish(query, label);
    PUSH(query->arena, &reading->labels, label);
    uint32_t from = state_at(reading, 0), to = state_at(reading, 2);
    PUSH(query->arena, &reading->graph.arrows, (struct arrow){.from = from, .to = to});
}

static void read_line(struct reading *reading, struct place line)
{
    split_words(reading, line);
    if (reading->words.count == 0 || word_at(reading, 0)[0] == '#')
        return;
    number_vector *list = strcmp(word_at(reading, 0), "start") == 0    ? &reading->graph.starts
                          : strcmp(word_at(reading, 0), "accept") == 0 ? &reading->graph.accepts
                                                                       : NULL;
    if (list)
        for (size_t i = 1; i < reading->words.count; i++)
            PUSH(reading->query->arena, list, state_at(reading, i));
    else if (reading->words.count == 3)
        read_move(reading);
    else
        report_error(&reading->query->diagnostics, line,
                     "a line is 'start STATE', 'accept STATE...' or 'FROM SYMBOL TO'");
}

int verb_from(struct query *query)
{
    const char *path = query->operands[0];
    if (!add_source_file(&query->source, path, "an automaton", &query->diagnostics))
        return EXIT_TROUBLE;
    struct reading reading = {.query = query, .states.arena = query->arena};
    const number_vector *lines = &query->source.line_starts;
    for (size_t i = 0; i < lines->count; i++)
        read_line(&reading, source_line(&query->source, (struct place){lines->items[i], 0}));
    if (reading.graph.starts.count == 0 && !has_failed(query))
        report_error(&query->diagnostics, NOWHERE, "'%s' has no line 'start STATE'",
                     shown_name(path));
    if (has_failed(query))
        return EXIT_TROUBLE;

    reading.graph.state_count = reading.states.count;
    for (size_t i = 0; i < reading.labels.count; i++)
        reading.graph.arrows.items[i].bytes =
            charset_to_bytes(query_encode(query, reading.labels.items[i])->set);
    struct algebra algebra = query_algebra(query);
    return answer_with_form(query, &algebra, short_form_of_graph(&algebra, &reading.graph));
}
