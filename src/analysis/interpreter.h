/* Runs an action's C as far as its values are known, and says what it had to leave out. */
#ifndef MUNCH_ANALYSIS_INTERPRETER_H
#define MUNCH_ANALYSIS_INTERPRETER_H

#include "analysis/levels.h"
#include "analysis/variables.h"

/* What lasts from one action to the next. */
struct scanner_state {
    struct arena *arena;
    const struct spec *spec;
    struct c_names c_names;
    VECTOR(struct variable) locals; /* of the action that runs, the innermost last */

    const name_vector *captures; /* of the rule that runs */
    const size_t *tags;          /* where each starts and ends; NULL if the rule has none */

    uint32_t condition;
    number_vector stack;
    bool at_line_start;
    struct levels *levels;
};

enum { MISSED_CONDITION = 1, MISSED_MOVE = 2, MISSED_INDENT = 4, MISSED_JUMP = 8 };

struct effects {
    size_t length; /* of the token, after yyless */
    bool wants_more, has_popped, underflows;
    bool returns;
    struct value returned;

    unsigned missed;       /* what the action may have done, but the interpreter did not */
    struct place obstacle; /* the code that the first of those depends on; may be empty */
    bool calls_other_code, has_branched, has_changed_global;
};

struct effects run_action(struct scanner_state *state, const struct lexeme *action,
                          const char *text, size_t length);

#endif
