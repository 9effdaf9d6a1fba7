/* UTF-8 as an automaton. Its states, called phases, say how much of a character has been read. */
#ifndef MUNCH_AUTOMATA_UTF8_PHASE_H
#define MUNCH_AUTOMATA_UTF8_PHASE_H

#include "automata/classes.h"

enum utf8_phase {
    PHASE_BETWEEN,
    PHASE_NEEDS_ONE,
    PHASE_NEEDS_TWO,
    PHASE_NEEDS_THREE,
    PHASE_AFTER_E0, /* these four allow only some second bytes */
    PHASE_AFTER_ED,
    PHASE_AFTER_F0,
    PHASE_AFTER_F4,
    PHASE_BROKEN,
};

enum utf8_phase utf8_phase_after(enum utf8_phase phase, unsigned byte);

/* Splits the classes so that the bytes of each have the same effect on every phase. */
void classes_split_by_phase(struct byte_classes *classes);

#endif
