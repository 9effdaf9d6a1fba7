/* The verbs of munch-regex that answer a question about a language. */
#include "automata/language.h"
#include "automata/witness.h"
#include "languages/census.h"
#include "languages/difference.h"
#include "programs/munch-regex/alphabet.h"
#include "programs/munch-regex/stages.h"
#include "support/budgets.h"

static int refute(struct query *query, bool needs_equality)
{
    struct language a = query_language(query, query->operands[0]);
    struct language b = query_language(query, query->operands[1]);
    const struct dfa *first = query_dfa(query, a), *second = query_dfa(query, b);
    if (!first || !second)
        return EXIT_TROUBLE;
    const struct dfa *differences =
        dfa_of_difference(query->arena, first, second, !needs_equality, DEFAULT_MAX_STATES);
    if (!differences) {
        report_too_many_states(query);
        return EXIT_TROUBLE;
    }
    struct text example = {.arena = query->arena};
    if (!find_shortest_match(differences, ENCODING_BYTES, &example)) {
        text_add(&query->out, "yes\n");
        return EXIT_YES;
    }
    bool is_first =
        dfa_accepts(first, dfa_run(first, first->starts[0], example.bytes, example.length));
    text_add(&query->out, "no: ");
    add_symbols(query, example.bytes, example.length);
    const char *which = is_first ? "first " : "second ";
    text_format(&query->out, " matches only the %s%s\n", query->lone_pattern ? "" : which,
                (is_first ? a : b).file ? "automaton" : "pattern");
    return EXIT_NO;
}

int verb_equal(struct query *query)
{
    return refute(query, true);
}

int verb_subset(struct query *query)
{
    return refute(query, false);
}

static void add_field(struct query *query, const char *name, const char *string, size_t length)
{
    text_format(&query->out, "%s: ", name);
    add_symbols(query, string, length);
    text_add_byte(&query->out, '\n');
}

static bool reaches_dead_state(const struct dfa *dfa, struct byteset symbols)
{
    for (uint32_t state = 1; state < dfa->state_count; state++) {
        struct byteset fatal = dfa_bytes_between(dfa, state, DEAD_STATE);
        if (byteset_overlaps(&fatal, &symbols))
            return true;
    }
    return dfa->starts[0] == DEAD_STATE;
}

/* The dead state counts where the minimal DFA's table has it: on request, or as its file has it. */
static size_t count_states(struct query *query, const struct dfa *dfa)
{
    size_t live = dfa->state_count - 1;
    if (query->shows_dead_state)
        return live + reaches_dead_state(dfa, query_encode_set(query, alphabet_in_full(query)));
    const struct state_table *table =
        query->takes_automata ? try_table(query, query->operands[0], STAGE_MINIMAL) : NULL;
    return table ? table->rows.count : live;
}

int verb_info(struct query *query)
{
    struct language language = query_language(query, query->operands[0]);
    if (query->shows_dead_state)
        query_distinguish(query, regex_set(query->arena, alphabet_in_full(query)));
    const struct dfa *dfa = query_dfa(query, language);
    if (!dfa)
        return EXIT_TROUBLE;
    struct text shortest = {.arena = query->arena};
    bool has_string = find_shortest_match(dfa, ENCODING_BYTES, &shortest), ends = is_finite(dfa);
    text_format(&query->out, "empty: %s\nfinite: %s\n", has_string ? "no" : "yes",
                ends ? "yes" : "no");
    const char *count = ends ? count_strings(query->arena, dfa, query->symbols) : NULL;
    if (count)
        text_format(&query->out, "strings: %s\n", count);
    else if (ends)
        report_error(&query->diagnostics, NOWHERE,
                     "the strings are too many to count within the limit on memory");
    if (has_string)
        add_field(query, "shortest", shortest.bytes, shortest.length);
    text_format(&query->out, "states: %zu\n", count_states(query, dfa));
    return EXIT_YES;
}

static int answer_no(struct query *query, const char *reason)
{
    text_format(&query->out, "no: %s\n", reason);
    return EXIT_NO;
}

int verb_pump(struct query *query)
{
    struct language language = query_language(query, query->operands[0]);
    const struct regex *given = NULL;
    if (query->operand_count > 1) {
        given = query_input(query, query->operands[1]);
        query_distinguish(query, given);
    }
    const struct dfa *dfa = query_dfa(query, language);
    if (!dfa)
        return EXIT_TROUBLE;
    text_format(&query->out, "pumping length: %u\n", pumping_length(dfa));
    if (is_finite(dfa))
        return answer_no(query, "the language is finite, so none of its strings is that long");
    struct text string = given ? query_encode_string(query, given) : long_string(query->arena, dfa);
    if (!dfa_accepts(dfa, dfa_run(dfa, dfa->starts[0], string.bytes, string.length)))
        return answer_no(query, "the string does not match");
    size_t start = 0, end = 0;
    if (!find_loop(dfa, string, &start, &end))
        return answer_no(
            query, "the string is shorter than the pumping length, and visits no state twice");
    add_field(query, "x", string.bytes, start);
    add_field(query, "y", string.bytes + start, end - start);
    add_field(query, "z", string.bytes + end, string.length - end);
    return EXIT_YES;
}
