/* The verbs of munch-regex that answer a question about a language. */
#include <string.h>

#include "analysis/census.h"
#include "automata/dot.h"
#include "automata/language.h"
#include "automata/witness.h"
#include "programs/munch-regex/query.h"
#include "support/budgets.h"

static int refute(struct query *query, bool needs_equality)
{
    const struct regex *a = query_regex(query, query->operands[0]);
    const struct regex *b = query_regex(query, query->operands[1]);
    const struct regex *odd = regex_difference(query->arena, a, b);
    if (needs_equality)
        odd = regex_union(query->arena, odd, regex_difference(query->arena, b, a));
    const struct dfa *differences = query_dfa(query, odd);
    if (!differences)
        return EXIT_TROUBLE;
    struct text example = {.arena = query->arena};
    if (!find_shortest_match(differences, ENCODING_BYTES, &example)) {
        text_add(&query->out, "yes\n");
        return EXIT_YES;
    }
    const struct dfa *first = query_dfa(query, a);
    if (!first)
        return EXIT_TROUBLE;
    bool is_first =
        dfa_accepts(first, dfa_run(first, first->starts[0], example.bytes, example.length));
    text_add(&query->out, "no: ");
    add_symbols(query, example.bytes, example.length);
    text_format(&query->out, " matches only the %s pattern\n", is_first ? "first" : "second");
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

int verb_info(struct query *query)
{
    const struct dfa *dfa = query_dfa(query, query_regex(query, query->operands[0]));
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
    text_format(&query->out, "states: %u\n", dfa->state_count - 1);
    return EXIT_YES;
}

static int answer_no(struct query *query, const char *reason)
{
    text_format(&query->out, "no: %s\n", reason);
    return EXIT_NO;
}

int verb_pump(struct query *query)
{
    const struct regex *regex = query_regex(query, query->operands[0]), *given = NULL;
    if (query->operand_count > 1) {
        given = query_string(query, query->operands[1], strlen(query->operands[1]));
        query_distinguish(query, given);
    }
    const struct dfa *dfa = query_dfa(query, regex);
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
        return answer_no(query, "the string is shorter than that, and passes no state twice");
    add_field(query, "x", string.bytes, start);
    add_field(query, "y", string.bytes + start, end - start);
    add_field(query, "z", string.bytes + end, string.length - end);
    return EXIT_YES;
}

int verb_dot(struct query *query)
{
    const char *kind = query->operands[0];
    if (strcmp(kind, "nfa") != 0 && strcmp(kind, "dfa") != 0 && strcmp(kind, "min") != 0)
        report_error(&query->diagnostics, NOWHERE, "dot takes nfa, dfa or min, not '%s'", kind);
    struct rule rule = query_language(query, query->operands[1]);
    if (has_failed(query))
        return EXIT_TROUBLE;
    const struct machine *machine = compile_regex(
        query->arena, query_encode(query, rule.pattern.head), ENCODING_BYTES, DEFAULT_MAX_STATES);
    if (!machine) {
        report_too_many_states(query);
        return EXIT_TROUBLE;
    }
    struct legend legend = {
        .start_names = (const char *const[]){""},
        .capture_names = (const char *const *const[]){NULL, rule.captures.items},
        .symbols = query->symbols,
        .lists_symbols = query->syntax == SYNTAX_TEXTBOOK,
    };
    if (strcmp(kind, "nfa") == 0)
        draw_nfa(&query->out, &machine->nfa, &legend);
    else
        draw_dfa(&query->out, strcmp(kind, "dfa") == 0 ? &machine->dfa : &machine->minimal,
                 &legend);
    return EXIT_YES;
}
