/* One run of munch-regex: its arguments, and reading them as patterns and strings. */
#ifndef MUNCH_PROGRAMS_MUNCH_REGEX_QUERY_H
#define MUNCH_PROGRAMS_MUNCH_REGEX_QUERY_H

#include "automata/dfa.h"
#include "programs/common/status.h"
#include "regex/forms.h"
#include "spec/spec.h"
#include "support/diagnostics.h"

struct query {
    struct arena *arena;
    enum syntax syntax;
    enum encoding encoding;
    bool has_alphabet;
    struct charset alphabet;
    char *const *operands; /* the arguments after the verb */
    size_t operand_count;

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
int verb_dot(struct query *query);
int verb_simplify(struct query *query);
int verb_not(struct query *query);
int verb_and(struct query *query);
int verb_minus(struct query *query);
int verb_reverse(struct query *query);
int verb_map(struct query *query);
int verb_unmap(struct query *query);
int verb_from(struct query *query);

static inline bool has_failed(const struct query *query)
{
    return query->diagnostics.error_count > 0;
}

/* What follows reports its own errors, and then returns an empty result. So a verb can read all of
 * its operands before it asks whether that has failed. */

/* A pattern with its anchors, trailing context and captures, within the alphabet. */
struct rule query_rule(struct query *query, const char *text);

/* A pattern that stands for a language, so has no anchor and no trailing context. */
struct rule query_language(struct query *query, const char *text);
const struct regex *query_regex(struct query *query, const char *text);

/* The sequence of the text's characters. In a textbook, ε stands for none. */
const struct regex *query_string(struct query *query, const char *text, size_t length);

/* Gives the pattern's characters their symbols. Encode only once all operands have theirs. */
void query_distinguish(struct query *query, const struct regex *regex);
const struct regex *query_encode(struct query *query, const struct regex *regex);
struct text query_encode_string(struct query *query, const struct regex *string);

/* The minimal automaton over symbols. NULL if anything has failed. */
const struct dfa *query_dfa(struct query *query, const struct regex *regex);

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
