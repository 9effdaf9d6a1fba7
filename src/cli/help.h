/* What munch says about itself. */
#ifndef MUNCH_CLI_HELP_H
#define MUNCH_CLI_HELP_H

#include "cli/command.h"

/* Carries out --help, --version or --about, and returns the exit status. */
int describe_munch(struct arena *arena, const struct command *command);

#endif
