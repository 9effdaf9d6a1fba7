/* The marks, rules and brackets of a transition table, for its reader and its printer. */
#ifndef MUNCH_PROGRAMS_MUNCH_REGEX_TABLE_TEXT_H
#define MUNCH_PROGRAMS_MUNCH_REGEX_TABLE_TEXT_H

#include <stdbool.h>
#include <stddef.h>

struct marks {
    bool is_start, is_accepting;
};

/* Each of these gives the length in bytes of what a text starts with, or 0. */

/* A blank, or an upright rule such as |. */
size_t gap_length(const char *text);

/* -> or * in any of their spellings, which it adds to the marks. */
size_t mark_length(const char *text, struct marks *marks);

/* A name or a set, up to a gap or a comma that is outside all brackets and quotes. */
size_t item_length(const char *text);

/* Does the line only draw a rule across the table? */
bool is_ruled_line(const char *line);

/* Is the word -, ∅ or {}, which stand for no state? */
bool names_no_state(const char *word);

#endif
