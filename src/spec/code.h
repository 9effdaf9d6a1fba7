/* Reads the C and C++ in a spec, as far as needed to find its end and the names that it uses. */
#ifndef MUNCH_SPEC_CODE_H
#define MUNCH_SPEC_CODE_H

#include "support/source.h"

enum code_kind {
    CODE_END,
    CODE_SPACE,
    CODE_NEWLINE,
    CODE_COMMENT,
    CODE_NAME,
    CODE_NUMBER,
    CODE_CHARACTER,
    CODE_STRING,
    CODE_MARK,     /* any other single byte */
    CODE_UNCLOSED, /* a comment or raw string that runs to the end */
};

struct code_token {
    enum code_kind kind;
    struct place place;
};

struct code_reader {
    const char *text; /* all of the source */
    uint32_t at, end;
};

struct code_reader code_open(const struct source *source, struct place code);

struct code_token code_next(struct code_reader *reader);

/* The next token that is neither space nor a comment. */
struct code_token code_next_solid(struct code_reader *reader);

bool code_token_is(const struct code_reader *reader, struct code_token token, const char *text);

/* Does the code use this name, outside comments and strings? */
bool code_mentions(const struct source *source, struct place code, const char *name);

#endif
