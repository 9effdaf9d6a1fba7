#include <stdlib.h>

#include "programs/common/input.h"
#include "programs/common/system.h"
#include "programs/munch/generate.h"
#include "programs/munch/help.h"
#include "programs/munch/questions.h"

static int refuse(struct arena *arena, const struct command *command, const char *fault)
{
    struct diagnostics diagnostics = command_diagnostics(arena, command);
    report_error(&diagnostics, NOWHERE, "%s", fault);
    report_note(&diagnostics, NOWHERE, "'%s --help' lists the options", command->program);
    flush_diagnostics(&diagnostics);
    return command->task == TASK_COMPARE || command->task == TASK_COVERAGE ? EXIT_TROUBLE
                                                                           : EXIT_FAILURE;
}

static int run(struct arena *arena, const struct command *command)
{
    switch (command->task) {
    case TASK_HELP:
    case TASK_VERSION:
    case TASK_ABOUT:
        return describe_munch(arena, command);
    case TASK_TOKENS:
        if (command->files.count == 0)
            return refuse(arena, command, "--tokens needs a spec: --tokens SPEC [FILE...]");
        return show_tokens(arena, command);
    case TASK_EXPLAIN:
        if (command->files.count == 0 || command->files.count > 2)
            return refuse(arena, command,
                          "--explain needs a spec and one file: --explain=LINE:COLUMN SPEC [FILE]");
        return show_explanation(arena, command);
    case TASK_COVERAGE:
        if (command->files.count == 0)
            return refuse(arena, command, "--coverage needs a spec: --coverage SPEC [FILE...]");
        return show_coverage(arena, command);
    case TASK_DOT:
        return show_picture(arena, command);
    case TASK_COMPARE:
        if (command->files.count != 2)
            return refuse(arena, command, "--compare needs two specs: --compare OLD NEW");
        return show_comparison(arena, command);
    case TASK_GENERATE:
        break;
    }
    return generate(arena, command);
}

int main(int count, char **arguments)
{
    struct arena arena = {0};
    arguments = start_program(&arena, &count, arguments);
    struct command command;
    const char *fault = parse_command(&arena, &command, count, arguments);
    int status = fault ? refuse(&arena, &command, fault) : run(&arena, &command);
    arena_release(&arena);
    return status;
}
