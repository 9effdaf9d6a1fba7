/* What munch says about itself. */
#ifndef MUNCH_PROGRAMS_MUNCH_HELP_H
#define MUNCH_PROGRAMS_MUNCH_HELP_H

#include "programs/munch/command.h"

/* Carries out --help, --version or --about, and returns the exit status. */
int describe_munch(struct arena *arena, const struct command *command);

#endif
