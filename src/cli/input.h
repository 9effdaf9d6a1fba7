/* Reading files, and the specs in them. The path "-" is standard input. */
#ifndef MUNCH_CLI_INPUT_H
#define MUNCH_CLI_INPUT_H

#include "automata/machine.h"
#include "cli/command.h"
#include "support/diagnostics.h"

const char *shown_name(const char *path);

/* Appends a file's bytes, and stops once it has more than `most`. False after an error. */
bool read_file(struct text *bytes, const char *path, size_t most, struct diagnostics *diagnostics);

/* `kind` is what a message calls the file, such as "a spec". False after an error. */
bool add_source_file(struct source *source, const char *path, const char *kind,
                     struct diagnostics *diagnostics);

/* Shows what has been reported, on standard error. */
void flush_diagnostics(struct diagnostics *diagnostics);

struct loaded_spec {
    struct source source;
    struct diagnostics diagnostics;
    const struct spec *spec;
    const struct machine *machine;
};

/* Reads the files as one spec and builds its automata. The machine is NULL after an error. The
 * diagnostics are not yet shown. */
struct loaded_spec *load_spec(struct arena *arena, const struct command *command,
                              const char *const *paths, size_t path_count);

#endif
