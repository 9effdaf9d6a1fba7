/* One run of munch-regex: its arguments, and reading them as patterns and strings. */
#ifndef MUNCH_PROGRAMS_MUNCH_REGEX_QUERY_H
#define MUNCH_PROGRAMS_MUNCH_REGEX_QUERY_H

#include "automata/dfa.h"
#include "languages/forms.h"
#include "languages/textbook.h"
#include "programs/common/status.h"
#include "spec/spec.h"
#include "support/diagnostics.h"

struct query {
    struct arena *arena;
    enum syntax syntax;
    enum encoding encoding;
    struct alphabet alphabet;
    bool takes_automata;   /* --automata */
    bool shows_dead_state; /* --complete */
    bool writes_json;
    bool runs_on_text;     /* the verb reads text, and Σ is any character of it */
    char *const *operands; /* the arguments after the verb */
    size_t operand_count;

    /* Operands are told apart by their addresses. */
    const char *second_language; /* S, if the verb takes R and S */
    const char *lone_pattern;    /* the operand that --automata=first or =second leaves a pattern */
    VECTOR(const struct automaton_file *) files; /* those that have been read */

    struct source source;
    struct diagnostics diagnostics;
    struct symbols *symbols;
    struct text out;
};

/* Each verb returns the exit status. After an error, the status means nothing. */
int verb_match(struct query *query);
int verb_grep(struct query *query);
int verb_equal(struct query *query);
int verb_subset(struct query *query);
int verb_info(struct query *query);
int verb_pump(struct query *query);
int verb_simplify(struct query *query);
int verb_not(struct query *query);
int verb_and(struct query *query);
int verb_minus(struct query *query);
int verb_reverse(struct query *query);
int verb_map(struct query *query);
int verb_unmap(struct query *query);
int verb_from(struct query *query);
int verb_table(struct query *query);
int verb_dot(struct query *query);
int verb_steps(struct query *query);
int verb_trace(struct query *query);

static inline bool has_failed(const struct query *query)
{
    return query->diagnostics.error_count > 0;
}

static inline bool is_automaton(const struct query *query, const char *operand)
{
    return query->takes_automata && operand != query->lone_pattern;
}

/* The functions below report their own errors, and return an empty result after one. So a verb can
 * read all of its operands first, and check for failure once. */

/* After this call, operands are read as files that hold automata, and not as patterns. */
void query_take_automata(struct query *query);

/* Reads a pattern with its anchors, trailing context and captures, restricted to the alphabet. An
 * automaton's file is converted to a pattern by Arden's rule. */
struct rule query_rule(struct query *query, const char *text);

/* Reads a pattern that stands for a set of strings, so anchors and trailing context are errors. */
const struct regex *query_regex(struct query *query, const char *text);

/* An operand as either a pattern or an automaton. A question that takes this type does not have to
 * convert an automaton to a pattern. */
struct language {
    const struct regex *regex;
    const struct automaton_file *file;
};

struct language query_language(struct query *query, const char *operand);

bool spells_empty_string(const struct query *query, const char *text, size_t length);

/* Returns a pattern for exactly this text. With --textbook, ε stands for the empty string. */
const struct regex *query_string(struct query *query, const char *text, size_t length);

/* Like query_string, but also warns of characters outside the alphabet. */
const struct regex *query_input(struct query *query, const char *text);

/* Assigns symbols (see languages/symbols.h) to the pattern's characters. Call this for all operands
 * before encoding any of them. */
void query_distinguish(struct query *query, const struct regex *regex);
const struct regex *query_encode(struct query *query, const struct regex *regex);
struct byteset query_encode_set(struct query *query, struct charset set);
struct text query_encode_string(struct query *query, const struct regex *string);

/* The minimal automaton over symbols. NULL if anything has failed. */
const struct dfa *query_dfa(struct query *query, struct language language);

void report_too_many_states(struct query *query);

/* Writes a string of symbols, in quotes. */
void add_symbols(struct query *query, const char *string, size_t length);

/* Writes a pattern on a line, or reports that it is too large if it is NULL. */
int answer_with_form(struct query *query, struct algebra *algebra, struct form *form);

static inline struct algebra query_algebra(const struct query *query)
{
    return (struct algebra){
        .arena = query->arena, .symbols = query->symbols, .syntax = query->syntax};
}

#endif
