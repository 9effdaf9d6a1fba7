/* The commands that ask about a spec instead of writing its scanner. Each returns the exit status.
 */
#ifndef MUNCH_PROGRAMS_MUNCH_QUESTIONS_H
#define MUNCH_PROGRAMS_MUNCH_QUESTIONS_H

#include "programs/common/status.h"
#include "programs/munch/command.h"

int show_tokens(struct arena *arena, const struct command *command);
int show_explanation(struct arena *arena, const struct command *command);
int show_coverage(struct arena *arena, const struct command *command);
int show_picture(struct arena *arena, const struct command *command);
int show_comparison(struct arena *arena, const struct command *command);

#endif
