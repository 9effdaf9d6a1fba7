/* A parsed spec. Its C code is not copied: a struct place says where it is in the source. */
#ifndef MUNCH_SPEC_SPEC_H
#define MUNCH_SPEC_SPEC_H

#include "code/facts.h"
#include "regex/regex.h"
#include "spec/options.h"
#include "support/interner.h"
#include "support/source.h"

typedef VECTOR(struct place) code_vector;
typedef VECTOR(const char *) name_vector;

enum condition_change { CHANGE_NONE, CHANGE_BEGIN, CHANGE_PUSH, CHANGE_POP, CHANGE_UNKNOWN };

/* A kind of token, which => or %token declares. */
struct kind {
    const char *name;   /* without the token prefix */
    struct place place; /* where the spec first names it */
    const char *label;  /* a string literal of C, or NULL */
    const char *text;   /* the one word that its rules match, or NULL */
    bool is_declared;   /* by %token */
    bool has_rule;
};

enum { FIRST_KIND = 256 };

/* What => says of a rule. Once the spec is read, the rule has an action that returns the kind. */
struct kind_arrow {
    const char *name; /* NULL if the rule has no => */
    struct place place;
    bool is_keyword; /* the rule is one word of a => keywords */
};

/* The facts say all that an action may do. The other fields are the shape of its own text. */
struct action {
    struct place code; /* NOWHERE for the default rule */
    const struct code_facts *facts;
    bool is_empty;          /* nothing but braces, semicolons and comments */
    struct place returned;  /* the expression of a return that always runs, or NOWHERE */
    bool only_returns;      /* that return is all, and its expression is one name or literal */
    bool only_returns_byte; /* that return is all, and its expression is the token's first byte */
    enum condition_change change;
    uint32_t condition; /* that BEGIN or a push enters */
    bool may_reject;
};

/* What runs a rule that has no pattern: <<EOF>>, <<INDENT>> or <<DEDENT>>. */
enum event { EVENT_NONE, EVENT_EOF, EVENT_INDENT, EVENT_DEDENT };

struct rule {
    uint32_t number; /* from 1; 0 for an event's rule */
    enum event event;
    struct place place;     /* of the pattern; NOWHERE for the default rule */
    struct pattern pattern; /* with a NULL head for an event's rule */
    name_vector captures;
    struct sequence conditions; /* the start conditions that it applies in, ascending */
    code_vector code_before;    /* comments and %{ %} blocks since the rule before */
    bool shares_next_action;    /* it was written as |, and `action` is a copy */
    /* A rule whose alternatives have different lookaheads becomes several, its cases (see
     * regex/lookahead.h). They have one place, and each but the last shares the next one's action.
     */
    bool has_next_case;
    struct kind_arrow arrow;
    struct action action;
};

struct condition {
    const char *name;
    struct place place; /* NOWHERE for INITIAL */
    bool is_exclusive;
    number_vector rules; /* ascending, with the default rule last */
    const struct rule *end_rule, *indent_rule, *dedent_rule; /* for each event, or NULL */
};

struct definition {
    const char *name;
    struct place place, body;
    bool is_used, is_used_again, is_being_expanded;
};

struct spec {
    const struct source *source;
    struct options options;
    struct place outfile_option, header_file_option; /* NOWHERE if the spec has none */
    VECTOR(struct definition) definitions;
    VECTOR(struct condition) conditions; /* INITIAL is 0 */
    VECTOR(struct kind) kinds;
    struct interner definition_names, condition_names, kind_names;

    VECTOR(struct rule *) written_rules; /* in their order, events' rules too, then the default */
    VECTOR(struct rule *) rules;         /* by number, from 1; the last is the default rule */

    code_vector top_code, definitions_code;
    code_vector entry_code; /* before the first rule: it runs on each call of yylex */
    struct place user_code; /* the third section */
    struct code_index code; /* all of the above, and the actions */
    bool uses_reject, uses_more;
    bool uses_indent; /* it has an <<INDENT>> or a <<DEDENT>> rule */
};

static inline uint32_t spec_default_rule(const struct spec *spec)
{
    return (uint32_t)spec->rules.count - 1;
}

/* Under %option main, a spec with kinds is a program that prints its tokens. */
static inline bool prints_tokens(const struct spec *spec)
{
    return spec->options.main && spec->kinds.count > 0;
}

/* The automaton has two starts for each condition. */
static inline size_t start_index(size_t condition, bool at_line_start)
{
    return 2 * condition + at_line_start;
}

/* NULL if the condition has no rule for the event. */
static inline const struct rule *event_rule(const struct condition *condition, enum event event)
{
    if (event == EVENT_EOF)
        return condition->end_rule;
    return event == EVENT_INDENT ? condition->indent_rule : condition->dedent_rule;
}

/* Returns the event as a spec writes it, such as "<<EOF>>". */
const char *event_name(enum event event);

/* The name of a kind in C, with the token prefix. */
const char *c_name_of_kind(struct arena *arena, const struct spec *spec, const char *name);

/* Does any code outside the rules' actions use this name? */
bool spec_mentions_outside_actions(const struct spec *spec, const char *name);

/* Does any code at all use this name? */
bool spec_mentions(const struct spec *spec, const char *name);

#endif
