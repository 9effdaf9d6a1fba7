/* The text of a generated file, with the means to write code and tables into it. */
#ifndef MUNCH_EMIT_WRITER_H
#define MUNCH_EMIT_WRITER_H

#include "support/interner.h"
#include "support/source.h"

enum { LINE_WIDTH = 120 };

struct writer {
    struct text text;
    const struct source *source;
    const char *file_name; /* for #line; NULL to write no such directive */
    int indent;
    size_t counted_length, counted_lines;
    struct position borrowed; /* the spec's line that the last #line named, if it named one */
    size_t borrowed_at;       /* the count of lines before that line */
};

/* Writes the indentation, a line and its newline. */
void write_line(struct writer *writer, const char *format, ...) PRINTF_LIKE(2, 3);

/* Writes an empty line, unless one or the start of a block comes just before. */
void write_gap(struct writer *writer);

/* If a function of one short statement has just ended, puts it on one line, next to others such. */
void join_short_function(struct writer *writer);

/* Makes the compiler count the next line as a place's line in the spec, and as the file's own. */
void move_to_line_of(struct writer *writer, struct place place);
void return_to_own_lines(struct writer *writer);

/* Writes a spec's code, under its own file name and line numbers. */
void write_code(struct writer *writer, struct place code);
void write_code_after(struct writer *writer, const char *lead, struct place code);

/* The smallest unsigned C type that holds the number. */
const char *type_for(uint32_t largest);

/* Writes numbers, each with a comma after it, as full lines. */
void write_numbers(struct writer *writer, struct sequence numbers);

/* Writes one row of an array of arrays. The note may be NULL. */
void write_row(struct writer *writer, const char *note, struct sequence numbers);

static inline struct sequence all_of(number_vector numbers)
{
    return (struct sequence){numbers.items, numbers.count};
}

/* Writes a constant array, of the smallest type if `type` is NULL. */
void write_array(struct writer *writer, const char *type, const char *name,
                 struct sequence numbers);

#endif
