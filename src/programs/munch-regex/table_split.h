/* Splits the lines of a transition table into cells. */
#ifndef MUNCH_PROGRAMS_MUNCH_REGEX_TABLE_SPLIT_H
#define MUNCH_PROGRAMS_MUNCH_REGEX_TABLE_SPLIT_H

#include "programs/munch-regex/automaton_reader.h"

/* Returns the comma or semicolon that stands between all the cells of all the rows, or else 0. */
char find_separator(struct automaton_reader *reader, const place_vector *lines);

/* Splits at blanks and vertical bars. A set such as {A, B} counts as one word. */
place_vector split_row(struct automaton_reader *reader, struct place line);

/* Splits at the reader's separator, or like split_row if it has none. */
place_vector split_cells(struct automaton_reader *reader, struct place line);

/* Splits the row of symbols, in which a bracket is a symbol like any other. */
place_vector split_symbols(struct automaton_reader *reader, struct place line);

#endif
