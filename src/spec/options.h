/* What %option and the command line can set. Both go through the names here. */
#ifndef MUNCH_SPEC_OPTIONS_H
#define MUNCH_SPEC_OPTIONS_H

#include "regex/charset.h"

enum engine { ENGINE_AUTO, ENGINE_TABLE, ENGINE_DIRECT, ENGINE_LANES };

enum newline { NEWLINE_LF, NEWLINE_ANY, NEWLINE_UNICODE };

enum column_unit { UNIT_UNCHOSEN, UNIT_BYTE, UNIT_CHARACTER, UNIT_UTF16 };

enum visibility { VISIBILITY_DEFAULT, VISIBILITY_HIDDEN, VISIBILITY_STATIC };

enum choice { UNCHOSEN, CHOSEN_ON, CHOSEN_OFF };

/* A zeroed struct has the defaults. */
struct options {
    /* Patterns */
    bool caseless, unicode, lex_compat, posix_compat, no_default;

    /* The interface */
    bool reentrant, cplusplus, span, bison_bridge, bison_locations, extern_c, parallel, reader;
    const char *prefix, *class_name, *extra_type;
    uint64_t omitted_functions; /* a bit for each optional_function_name */

    /* In a library */
    enum visibility visibility;
    bool no_stdio, standalone;
    const char *name_space;

    /* Kinds */
    const char *token_prefix;
    bool extern_tokens;

    /* Features */
    bool array, stack, line_numbers, columns, debug, main, no_wrap, standard_streams;
    enum choice reject, more; /* if not chosen, they are on when the spec's code uses them */

    /* Lines and columns */
    enum newline newline;
    bool is_newline_chosen;
    enum column_unit column_unit; /* options_settle chooses one */
    unsigned tab_size;            /* or 0 */

    /* Reading */
    bool always_interactive, never_interactive, batch, use_read, no_unistd, bom;
    bool wincompat; /* <io.h>, _isatty and _fileno in place of <unistd.h> */

    /* Output */
    enum engine engine;
    bool to_stdout, no_line_directives, tables_verify;
    bool m4_names; /* the third section may use the M4_YY_ macros of flex's skeleton */
    const char *output_file, *header_file, *backup_file;
    const char *tables_file;     /* "" for the default name */
    VECTOR(const char *) macros; /* from -D: "NAME VALUE" */

    /* Reports */
    bool backup, performance_report, verbose, trace, no_warnings;

    bool hint; /* receives the options that only select flex's table layouts, and is never read */
};

/* Applies NAME, noNAME or NAME=VALUE, with a NULL value for the first two. Returns NULL, or what
 * is wrong. */
const char *options_apply(struct arena *arena, struct options *options, const char *name,
                          const char *value);

/* Turns on the options that other options imply. Returns NULL, or a message if options conflict. */
const char *options_settle(struct options *options);

/* The functions that %option noFUNCTION leaves out, in turn. NULL past the last. */
const char *optional_function_name(size_t index);

static inline enum encoding options_encoding(const struct options *options)
{
    return options->unicode ? ENCODING_UTF8 : ENCODING_BYTES;
}

static inline const char *options_prefix(const struct options *options)
{
    return options->prefix ? options->prefix : "yy";
}

#endif
