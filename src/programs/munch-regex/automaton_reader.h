/* What the readers of the two forms of an automaton's file share. */
#ifndef MUNCH_PROGRAMS_MUNCH_REGEX_AUTOMATON_READER_H
#define MUNCH_PROGRAMS_MUNCH_REGEX_AUTOMATON_READER_H

#include "programs/munch-regex/automaton_file.h"

typedef VECTOR(struct place) place_vector;

struct automaton_reader {
    struct query *query;
    struct automaton_file *file;
    struct interner states; /* by their names as written */
    struct interner sets;   /* the sets that name rows, in a normalized spelling */
    number_vector state_of_set;
    char separator; /* the comma or semicolon between a table's cells, or else 0 */
};

const char *text_of_place(const struct automaton_reader *reader, struct place place);

/* Adds the state if the key is new. */
uint32_t add_named_state(struct automaton_reader *reader, const char *key, const char *name);

/* Reads one symbol, ε, Σ, an escape, a list or a class. Returns false, with no message, for
 * anything else. */
bool read_label(struct automaton_reader *reader, struct place word, struct label *label);

/* Does the line start with -> or another mark of a start state? */
bool has_start_mark(const char *line);

/* Is it δ, "state" or another word that heads the column of states? */
bool is_table_heading(const char *word);

void read_table(struct automaton_reader *reader, const place_vector *lines);

/* Returns the state with this name in a table that has been read, or NOT_FOUND after an error. */
uint32_t find_row(struct automaton_reader *reader, struct place name);

#endif
