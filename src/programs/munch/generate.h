#ifndef MUNCH_PROGRAMS_MUNCH_GENERATE_H
#define MUNCH_PROGRAMS_MUNCH_GENERATE_H

#include "programs/munch/command.h"

/* Writes the scanner and the files that go with it, and returns the exit status. */
int generate(struct arena *arena, const struct command *command);

#endif
