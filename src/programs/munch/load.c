#include "programs/munch/load.h"

#include "compile/compile.h"
#include "spec/read.h"

struct loaded_spec *load_spec(struct arena *arena, const struct command *command,
                              const char *const *paths, size_t path_count)
{
    struct loaded_spec *loaded = NEW(arena, struct loaded_spec);
    loaded->source.text.arena = arena;
    loaded->diagnostics = command_diagnostics(arena, command);
    loaded->diagnostics.source = &loaded->source;
    loaded->files = (struct spec_files){.source = &loaded->source,
                                        .diagnostics = &loaded->diagnostics,
                                        .folders = command->include_folders};
    for (size_t i = 0; i < (path_count ? path_count : 1); i++)
        if (!add_spec_file(&loaded->files, path_count ? paths[i] : "-"))
            return loaded;

    struct includer includer = includer_of(&loaded->files);
    struct spec *spec =
        read_spec(arena, &loaded->source, &command->options, &includer, &loaded->diagnostics);
    if (!spec)
        return loaded;
    /* As in flex, a %option overrides a flag. --engine is the exception, so that a user can try
     * each engine without editing the spec. */
    if (command->options.engine != ENGINE_AUTO)
        spec->options.engine = command->options.engine;
    loaded->spec = spec;
    loaded->machine = compile_spec(arena, spec, command->max_states, &loaded->diagnostics);
    return loaded;
}
