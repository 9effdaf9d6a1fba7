/* The names whose meaning munch knows: the scanner's, the language's and the C library's. */
#ifndef MUNCH_CODE_NAMES_H
#define MUNCH_CODE_NAMES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A set of the things that code can do. */
typedef uint32_t effect_set;

enum effect {
    /* To the scanner */
    CHANGES_CONDITION = 1 << 0,
    GIVES_BACK = 1 << 1,
    TAKES_BYTES = 1 << 2,
    KEEPS_TEXT = 1 << 3,
    REJECTS = 1 << 4,
    SWITCHES_INPUT = 1 << 5,
    SETS_LINE_START = 1 << 6,
    INDENTS = 1 << 7,
    HANDLES_CURSOR = 1 << 8,
    USES_STREAM = 1 << 9,
    USES_SCAN = 1 << 10, /* what only a single scan of the whole text knows */
    ECHOES = 1 << 11,

    /* To the flow of control */
    LEAVES = 1 << 12, /* the action */
    JUMPS = 1 << 13,
    EXITS = 1 << 14, /* even from inside a function */
    CALLS = 1 << 15,
    CALLS_UNSEEN = 1 << 16, /* a function whose body is not in the spec */

    /* To memory; see stores.c */
    STORES = 1 << 17,
    STORES_INDIRECTLY = 1 << 18,
    STORES_IN_TOKEN = 1 << 19,
    STORES_AHEAD = 1 << 20,
    SHARES_TEXT = 1 << 21,
    MOVES_TOKEN = 1 << 22,

    /* To the code around it */
    USES_LOCAL = 1 << 23,     /* a name that an action may declare for the actions after it */
    CHANGES_MACROS = 1 << 24, /* or it leaves an #if open */

    DEPENDS_ON_PLACE = 1 << 25, /* two copies of it do not do what one does twice */

    /* Code with one of the last two may do anything. */
    NESTS_TOO_DEEPLY = 1 << 26,
    IS_UNREADABLE = 1 << 27,
    USES_HEADER = 1 << 28, /* it runs what may be a macro from a header */

    MOVES_INPUT = GIVES_BACK | TAKES_BYTES | KEEPS_TEXT | REJECTS | SWITCHES_INPUT,
};

enum name_role {
    ROLE_UNKNOWN,
    ROLE_KEYWORD,  /* one that starts a statement or an expression */
    ROLE_TYPE,     /* a word that starts a declaration */
    ROLE_VALUE,    /* a variable or a constant */
    ROLE_TEXT,     /* it gives a pointer to the token */
    ROLE_LENGTH,   /* it is the token's length */
    ROLE_BUILT_IN, /* the scanner's, and so simple that it counts as no call */

    /* Functions, by what they do with a pointer among their arguments */
    ROLE_READS,
    ROLE_PRINTS,       /* it only reads too, and returns nothing that a scanner would go by */
    ROLE_PARSES,       /* it keeps the first in the second, unless that is null */
    ROLE_KEEPS,        /* it returns or keeps the pointer */
    ROLE_WRITES_FIRST, /* it only reads the others */
    ROLE_WRITES_LATER, /* it only reads the first */
};

struct known_names {
    const char *words; /* with a blank between each two */
    enum name_role role;
    effect_set effects;
};

/* The rows of the table, in turn. NULL past the last. */
const struct known_names *known_names(size_t row);

/* The macros and functions that a spec can define for the scanner to run. */
extern const char scanner_hooks[];

/* The headers of C, C++ and POSIX, without .h. None has a macro that touches a scanner. */
extern const char standard_headers[];

#endif
