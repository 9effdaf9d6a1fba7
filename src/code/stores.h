/* The part of effects_at that is about memory. */
#ifndef MUNCH_CODE_STORES_H
#define MUNCH_CODE_STORES_H

#include "code/index.h"

effect_set stores_at(const struct code_index *index, const struct lexeme *at);

/* The rest is shared with aliases.c. */

/* Lexemes from `first` up to `end`, which is not one of them. */
struct c_operand {
    const struct lexeme *first, *end;
};

/* Is this a name that no macro replaces? */
bool is_plain_name(const struct code_index *index, const struct lexeme *at);

/* Does this name end a variable, or a member of one? The scanner's own pointers count too. */
bool ends_variable(const struct code_index *index, const struct lexeme *at);

/* Is this a parenthesis that only groups? */
bool is_group(const struct lexeme *open);

/* Is this pointer an argument of a known function that neither writes through it nor keeps it? */
bool only_reads_argument(const struct code_index *index, struct c_operand argument);

/* What the code around a byte of the text does to it: `store` if it may change the byte. */
effect_set effects_of_byte(const struct code_index *index, struct c_operand byte, effect_set store);

#endif
