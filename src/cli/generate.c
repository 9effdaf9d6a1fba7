#include "cli/generate.h"

#include <stdlib.h>

#include "cli/input.h"

int generate(struct arena *arena, const struct command *command)
{
    struct loaded_spec *loaded =
        load_spec(arena, command, command->files.items, command->files.count);
    flush_diagnostics(&loaded->diagnostics);
    return loaded->diagnostics.error_count == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
