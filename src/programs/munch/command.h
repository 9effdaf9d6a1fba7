/* munch's command line. */
#ifndef MUNCH_PROGRAMS_MUNCH_COMMAND_H
#define MUNCH_PROGRAMS_MUNCH_COMMAND_H

#include "spec/spec.h"
#include "support/diagnostics.h"

enum task {
    TASK_GENERATE,
    TASK_TOKENS,
    TASK_EXPLAIN,
    TASK_COVERAGE,
    TASK_DOT,
    TASK_COMPARE,
    TASK_HELP,
    TASK_VERSION,
    TASK_ABOUT,
};

enum picture { PICTURE_NFA, PICTURE_DFA, PICTURE_MINIMAL };

struct command {
    const char *program; /* the base name of argv[0] */
    enum task task;
    enum picture picture;
    size_t line, column; /* of --explain */
    const char *start;   /* a start condition, or NULL */
    bool json, json_diagnostics;
    uint32_t max_states;
    struct options options;
    struct warning_settings warnings;
    name_vector files, include_folders;
    const char *depfile;
};

/* Returns NULL, or what is wrong with the arguments. */
const char *parse_command(struct arena *arena, struct command *command, int count,
                          char *const *arguments);

/* Returns an empty list of diagnostics, set up with the command's warning flags and output
 * format. */
struct diagnostics command_diagnostics(struct arena *arena, const struct command *command);

#endif
