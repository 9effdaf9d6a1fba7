/* What the interpreter's files for statements, expressions and calls share.
 *
 * The interpreter has no tree: it reads the lexemes each time, those of branches not taken too.
 * `reach` says whether the code at hand runs. Where it only may run, a variable that it changes
 * becomes unknown, and what it does to the scanner is noted as missed. */
#ifndef MUNCH_ANALYSIS_INTERPRETER_PARTS_H
#define MUNCH_ANALYSIS_INTERPRETER_PARTS_H

#include "analysis/interpreter.h"

enum certainty { NEVER, MAYBE, SURELY };

enum { DEEPEST_CODE = 250, KEPT_ARGUMENTS = 2 };

struct execution {
    struct scanner_state *state;
    struct effects effects;
    const char *text;
    bool has_changed_text; /* yytext or yyleng */

    const struct lexeme *at;
    enum certainty reach;
    struct place obstacle; /* the last code whose value or meaning was unknown */
    size_t exits;          /* counts the ways out of the action that were met */
    size_t depth, rounds_left;
    const struct lexeme *unread; /* from here on, the action could not be cut into statements */
    bool is_unreadable;          /* the expression at hand is beyond this interpreter's C */
};

struct call {
    const struct lexeme *name;
    struct value arguments[KEPT_ARGUMENTS];
};

static inline enum certainty both(enum certainty a, enum certainty b)
{
    return a < b ? a : b;
}

static inline enum certainty opposite(enum certainty certainty)
{
    return (enum certainty)(SURELY - certainty);
}

static inline bool take_words(struct execution *run, const char *words)
{
    bool is_next = lexeme_is(run->at, words);
    run->at += is_next;
    return is_next;
}

/* interpreter_expressions.c */
struct value evaluate_assignment(struct execution *run);
struct value evaluate_list(struct execution *run);
struct variable *find_variable(const struct execution *run, const char *name);
void store(struct execution *run, struct variable *variable, struct value value);

/* The truth of the value that was just read, from `first` on. */
enum certainty decide(struct execution *run, struct value value, const struct lexeme *first);

/* interpreter_calls.c */
struct value call_function(struct execution *run, const struct call *call);
struct value value_of_name(struct execution *run, const struct lexeme *name);
struct value length_of_capture(const struct execution *run, const struct lexeme *name);
void leave_action(struct execution *run, enum certainty certainty, struct value returned);

/* Notes all that this name may do, in code that is not followed. */
void miss_name(struct execution *run, const struct lexeme *name);

#endif
