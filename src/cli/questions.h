/* The commands that ask about a spec instead of writing its scanner. Each returns the exit status.
 */
#ifndef MUNCH_CLI_QUESTIONS_H
#define MUNCH_CLI_QUESTIONS_H

#include "cli/command.h"

/* For a yes or no, as in cmp and grep. */
enum { EXIT_YES = 0, EXIT_NO = 1, EXIT_TROUBLE = 2 };

int show_tokens(struct arena *arena, const struct command *command);
int show_picture(struct arena *arena, const struct command *command);
int show_comparison(struct arena *arena, const struct command *command);

#endif
