/* From the files on the command line to a spec and its automata. */
#ifndef MUNCH_PROGRAMS_MUNCH_LOAD_H
#define MUNCH_PROGRAMS_MUNCH_LOAD_H

#include "automata/machine.h"
#include "programs/common/input.h"
#include "programs/munch/command.h"
#include "programs/munch/spec_files.h"

struct loaded_spec {
    struct source source;
    struct diagnostics diagnostics;
    struct spec_files files;
    const struct spec *spec;
    const struct machine *machine;
};

/* Reads the files as one spec and builds its automata. The machine is NULL after an error. The
 * diagnostics are not yet shown. */
struct loaded_spec *load_spec(struct arena *arena, const struct command *command,
                              const char *const *paths, size_t path_count);

#endif
