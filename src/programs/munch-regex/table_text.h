/* The marks, ruled lines and brackets of a transition table, for its reader and its printer. */
#ifndef MUNCH_PROGRAMS_MUNCH_REGEX_TABLE_TEXT_H
#define MUNCH_PROGRAMS_MUNCH_REGEX_TABLE_TEXT_H

#include <stdbool.h>
#include <stddef.h>

struct marks {
    bool is_start, is_accepting;
};

/* The next three functions return the length in bytes of an item at the start of the text, or 0 if
 * the text does not start with one. */

/* A gap is a blank, or a vertical bar such as |. */
size_t gap_length(const char *text);

/* A mark is -> or * in any of their spellings. It is recorded in `marks`. */
size_t mark_length(const char *text, struct marks *marks);

/* A name or a set, up to a gap or a comma that is outside all brackets and quotes. */
size_t item_length(const char *text);

/* Skips the gaps and the marks that the text starts with. */
const char *after_marks(const char *text, struct marks *marks);

/* Is the line just a horizontal line across the table? */
bool is_ruled_line(const char *line);

/* Is the word -, ∅ or {}, which stand for no state? */
bool names_no_state(const char *word);

#endif
