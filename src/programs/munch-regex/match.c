/* The verbs of munch-regex that run a pattern on text. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "automata/language.h"
#include "automata/matcher.h"
#include "languages/transform.h"
#include "programs/common/stream.h"
#include "programs/common/system.h"
#include "programs/munch-regex/alphabet.h"
#include "support/budgets.h"
#include "support/quote.h"

/* The text as the automata must see it. */
static const char *as_read(const struct query *query, struct arena *arena, const char *text,
                           size_t length)
{
    return query->encoding == ENCODING_UTF8 ? with_invalid_bytes_marked(arena, text, length) : text;
}

static void add_part(struct query *query, const char *name, const char *text, size_t start,
                     size_t end)
{
    text_format(&query->out, "%s: ", name);
    if (start == TAG_UNSET)
        text_add(&query->out, "unset");
    else
        quote_readably(&query->out, text + start, end - start, query->encoding == ENCODING_UTF8);
    text_add_byte(&query->out, '\n');
}

static const size_t *find_tags(struct query *query, const struct tdfa *tdfa, const char *text,
                               size_t length)
{
    if (tdfa)
        return tdfa_run(query->arena, tdfa, as_read(query, query->arena, text, length), length);
    report_error(&query->diagnostics, NOWHERE,
                 "the automaton that finds the captures or the trailing context exceeds the limit "
                 "of %d states",
                 LIMIT_TAGGED_STATES);
    return NULL;
}

static void add_parts(struct query *query, const struct rule *rule, const char *text, size_t length)
{
    if (rule->pattern.tail) {
        const size_t *split = find_tags(
            query, tdfa_for_split(query->arena, &rule->pattern, query->encoding), text, length);
        if (!split)
            return;
        add_part(query, "(token)", text, 0, *split);
        add_part(query, "(context)", text, *split, length);
        length = *split;
    }
    if (rule->captures.count == 0)
        return;
    const struct tdfa *tdfa =
        tdfa_for_captures(query->arena, rule->pattern.head, rule->captures.count, query->encoding);
    const size_t *tags = find_tags(query, tdfa, text, length);
    for (size_t i = 0; tags && i < rule->captures.count; i++)
        add_part(query, rule->captures.items[i], text, tags[2 * i], tags[2 * i + 1]);
}

static bool ends_with_anchor(const char *pattern)
{
    size_t length = strlen(pattern), backslashes = 0;
    while (backslashes + 1 < length && pattern[length - 2 - backslashes] == '\\')
        backslashes++;
    return length > 0 && pattern[length - 1] == '$' && backslashes % 2 == 0;
}

/* Text that is not UTF-8 is no error here, since \p{Invalid} can match it. */
static void check_input(struct query *query, const char *text)
{
    const char *marked = with_invalid_bytes_marked(query->arena, text, strlen(text) + 1);
    if (query->encoding == ENCODING_BYTES || !strchr(marked, INVALID_BYTE))
        query_input(query, text);
}

static int match_automaton(struct query *query)
{
    struct language language = query_language(query, query->operands[0]);
    const struct regex *input = query_input(query, query->operands[1]);
    const struct dfa *dfa = query_dfa(query, language);
    if (!dfa)
        return EXIT_TROUBLE;
    struct text string = query_encode_string(query, input);
    bool matches = dfa_accepts(dfa, dfa_run(dfa, dfa->starts[0], string.bytes, string.length));
    text_add(&query->out, matches ? "yes\n" : "no\n");
    return matches ? EXIT_YES : EXIT_NO;
}

/* In one string or line, a lookahead does what trailing context of one character does. */
static struct pattern with_lookahead_as_tail(const struct query *query, struct pattern pattern,
                                             bool may_end)
{
    if (pattern.lookahead == LOOKAHEAD_NONE)
        return pattern;
    struct arena *arena = query->arena;
    pattern.tail = regex_set(arena, pattern_next_characters(arena, &pattern, query->encoding));
    if (may_end && pattern.lookahead == LOOKAHEAD_NOT_IN)
        pattern.tail = regex_repeat(arena, pattern.tail, 0, 1);
    pattern.lookahead = LOOKAHEAD_NONE;
    return pattern;
}

int verb_match(struct query *query)
{
    if (query->takes_automata)
        return match_automaton(query);
    query->runs_on_text = true;
    struct rule rule = query_rule(query, query->operands[0]);
    if (rule.pattern.at_line_start || (rule.pattern.tail && ends_with_anchor(query->operands[0])))
        report_error(&query->diagnostics, rule.place,
                     "match always takes the whole string, so leave out ^ and $");
    if (has_failed(query))
        return EXIT_TROUBLE;
    rule.pattern = with_lookahead_as_tail(query, rule.pattern, true);
    const struct dfa *dfa = minimal_dfa_of(
        query->arena, regex_followed_by(query->arena, rule.pattern.head, rule.pattern.tail),
        query->encoding, DEFAULT_MAX_STATES);
    if (!dfa) {
        report_too_many_states(query);
        return EXIT_TROUBLE;
    }
    const char *text = query->operands[1];
    size_t length = strlen(text);
    if (spells_empty_string(query, text, length))
        length = 0;
    check_input(query, text);
    bool matches = dfa_accepts(
        dfa, dfa_run(dfa, dfa->starts[0], as_read(query, query->arena, text, length), length));
    text_add(&query->out, matches ? "yes\n" : "no\n");
    if (matches)
        add_parts(query, &rule, text, length);
    return matches ? EXIT_YES : EXIT_NO;
}

struct line_search {
    const struct dfa *dfa;
    bool tries_each_offset;
    bool has_found;
};

/* grep allows the anchors with nothing between them, where a spec needs "". */
static const char *with_body(const struct query *query, const char *pattern)
{
    static const char *const bodies[][2] = {{"^", "^\"\""}, {"$", "\"\"$"}, {"^$", "^\"\"$"}};
    for (size_t i = 0; i < COUNT_OF(bodies) && query->syntax == SYNTAX_SPEC; i++)
        if (strcmp(pattern, bodies[i][0]) == 0)
            return bodies[i][1];
    return pattern;
}

/* Prefers an automaton that finds a match anywhere in a line in one pass. That automaton can be
 * exponentially larger than the pattern's own, as it is for a.{20}. In that case the pattern's own
 * automaton is run from each offset. */
static struct line_search prepare_search(struct query *query, struct pattern pattern)
{
    enum { MOST_ONE_PASS_STATES = 20000 };
    struct arena *arena = query->arena;
    struct charset all = charset_of_input(arena, query->encoding);
    struct charset in_line = charset_difference(arena, all, charset_range(arena, '\n', '\n'));
    const struct regex *match =
        regex_followed_by(query->arena, regex_restrict(arena, pattern.head, in_line), pattern.tail);
    const struct regex *anything = regex_repeat(arena, regex_set(arena, all), 0, UNBOUNDED);

    struct line_search search = {0};
    if (!pattern.at_line_start)
        search.dfa = minimal_dfa_of(arena, regex_followed_by(query->arena, anything, match),
                                    query->encoding, MOST_ONE_PASS_STATES);
    if (!search.dfa) {
        search.tries_each_offset = !pattern.at_line_start;
        search.dfa = minimal_dfa_of(arena, match, query->encoding, DEFAULT_MAX_STATES);
    }
    return search;
}

static bool starts_with_match(const struct dfa *dfa, const char *text, size_t length)
{
    uint32_t state = dfa->starts[0];
    for (size_t i = 0; i < length && state != DEAD_STATE && !dfa_accepts(dfa, state); i++)
        state = dfa_step(dfa, state, (uint8_t)text[i]);
    return dfa_accepts(dfa, state);
}

static bool holds_match(const struct line_search *search, const char *line, size_t length)
{
    for (size_t offset = 0; offset < (search->tries_each_offset ? length : 1); offset++)
        if (starts_with_match(search->dfa, line + offset, length - offset))
            return true;
    return false;
}

static void search_lines(struct query *query, struct line_search *search, FILE *file,
                         const char *name)
{
    char *line = NULL;
    size_t capacity = 0;
    for (size_t read; (read = read_line(&line, &capacity, file)) > 0;) {
        size_t length = read + (line[read - 1] != '\n');
        line[length - 1] = '\n';
        struct arena scratch = {0};
        if (holds_match(search, as_read(query, &scratch, line, length), length)) {
            if (query->operand_count > 2)
                text_format(&query->out, "%s:", name);
            text_append(&query->out, line, length);
            stream_out(&query->out);
            search->has_found = true;
        }
        arena_release(&scratch);
    }
    free(line);
}

static void search_file(struct query *query, struct line_search *search, const char *path)
{
    bool is_standard = strcmp(path, "-") == 0;
    const char *name = is_standard ? "(standard input)" : path;
    FILE *file = is_standard ? stdin : open_to_read(path);
    if (file)
        search_lines(query, search, file, name);
    if (!file || !feof(file))
        report_error(&query->diagnostics, NOWHERE, "cannot read '%s': %s", name, strerror(errno));
    if (file && !is_standard)
        fclose(file);
}

int verb_grep(struct query *query)
{
    /* The lines are not known yet, so Σ is any character. */
    query->runs_on_text = true;
    if (query->syntax == SYNTAX_TEXTBOOK && !query->takes_automata) {
        alphabet_add(query, charset_universe(query->encoding));
        query->alphabet.in_input = query->alphabet.symbols;
    }
    struct rule rule = query_rule(query, with_body(query, query->operands[0]));
    if (has_failed(query))
        return EXIT_TROUBLE;
    struct line_search search =
        prepare_search(query, with_lookahead_as_tail(query, rule.pattern, false));
    if (!search.dfa) {
        report_too_many_states(query);
        return EXIT_TROUBLE;
    }
    if (query->operand_count == 1)
        search_file(query, &search, "-");
    for (size_t i = 1; i < query->operand_count; i++)
        search_file(query, &search, query->operands[i]);
    return search.has_found ? EXIT_YES : EXIT_NO;
}
