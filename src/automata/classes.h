/* Byte classes. A class is a set of bytes that have the same transitions in every state. */
#ifndef MUNCH_AUTOMATA_CLASSES_H
#define MUNCH_AUTOMATA_CLASSES_H

#include "automata/nfa.h"

/* Classes are numbered in the order of their first bytes. */
struct byte_classes {
    uint32_t count;
    uint8_t of_byte[BYTE_VALUES];
    uint8_t first_byte[BYTE_VALUES]; /* for each class, its lowest byte */
};

#define ONE_CLASS ((struct byte_classes){.count = 1})

/* Splits each class into its bytes inside and outside the set. */
void classes_split(struct byte_classes *classes, const struct byteset *set);

struct byte_classes classes_of_nfa(const struct nfa *nfa);

struct byteset class_bytes(const struct byte_classes *classes, uint32_t byte_class);

#endif
