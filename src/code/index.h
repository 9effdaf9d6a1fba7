/* All the C of a spec, in pieces, and each name in it with its macros and functions. */
#ifndef MUNCH_CODE_INDEX_H
#define MUNCH_CODE_INDEX_H

#include "code/names.h"
#include "code/tokens.h"
#include "support/interner.h"

/* Where a piece stands. These are bits, so that a name can have a set of them. */
enum section {
    IN_OPTION = 1, /* -D */
    IN_TOP = 2,
    IN_DEFINITIONS = 4,
    IN_ENTRY = 8, /* before the first rule */
    BETWEEN_RULES = 16,
    IN_ACTION = 32,
    IN_USER_CODE = 64,

    IN_YYLEX = IN_ENTRY | BETWEEN_RULES | IN_ACTION,
    ANYWHERE = 127,
    OUTSIDE_ACTIONS = ANYWHERE & ~IN_ACTION,
};

/* One action, or one run of other code. facts.h fills in the effects. */
struct code_facts {
    enum section section;
    const struct lexeme *lexemes;
    effect_set named;   /* those of the known names in its own text */
    effect_set effects; /* all that it spells out, also through the spec's macros and functions */
};

struct code_body {
    const struct lexeme *first, *end;
    enum section section;
    bool is_macro;
};

struct code_name {
    const char *text;
    enum name_role role;
    effect_set known_effects; /* from the table of names.h */
    effect_set body_effects;  /* what its bodies do to code that uses it */

    VECTOR(struct code_body) bodies; /* all of them count, since an #if may choose any */
    unsigned named_in, defined_in;   /* sets of sections; the second is for #define */
    unsigned guarded_in;             /* likewise, for #ifndef and #undef */
    bool is_macro;                   /* it follows a #define or an #undef */
    bool is_surely_defined;          /* outside all #ifs, or in an #else */
    bool takes_parameters;           /* as a macro that the actions see */
    bool is_parameter;               /* of some macro */
    bool is_function, has_function_body, takes_reference;
    bool is_local; /* an action may declare it outside braces */
    enum { UNSTUDIED, BEING_STUDIED, STUDIED } progress;
};

struct code_index {
    struct arena *arena;
    VECTOR(struct code_facts *) pieces; /* in the order of the spec */
    struct interner numbers;
    VECTOR(struct code_name) names; /* by number; the known ones come first */
    size_t open_conditionals;       /* after the pieces so far */
    bool is_in_else;
    bool has_other_header; /* one that is not standard, and so may define any macro */
};

struct code_index open_index(struct arena *arena);

struct code_facts *add_piece(struct code_index *index, enum section section,
                             struct lexeme *lexemes);

/* Any text that is no name of the spec or of the table has a zeroed entry. */
const struct code_name *code_name_of(const struct code_index *index, const char *text);

/* The same for a lexeme, with no search if it is part of a piece. */
const struct code_name *name_at(const struct code_index *index, const struct lexeme *at);

#endif
