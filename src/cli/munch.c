#include <stdlib.h>

#include "cli/generate.h"
#include "cli/help.h"
#include "cli/input.h"

static int refuse(struct arena *arena, const struct command *command, const char *fault)
{
    struct diagnostics diagnostics = {.arena = arena, .program = command->program};
    report_error(&diagnostics, NOWHERE, "%s", fault);
    report_note(&diagnostics, NOWHERE, "'%s --help' lists the options", command->program);
    flush_diagnostics(&diagnostics);
    return command->task == TASK_COMPARE ? 2 : EXIT_FAILURE;
}

static int run(struct arena *arena, const struct command *command)
{
    switch (command->task) {
    case TASK_HELP:
    case TASK_VERSION:
    case TASK_ABOUT:
        return describe_munch(arena, command);
    default:
        return generate(arena, command);
    }
}

int main(int count, char **arguments)
{
    struct arena arena = {0};
    struct command command;
    const char *fault = parse_command(&arena, &command, count, arguments);
    int status = fault ? refuse(&arena, &command, fault) : run(&arena, &command);
    arena_release(&arena);
    return status;
}
