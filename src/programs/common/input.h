/* Reading files. The path "-" is standard input. */
#ifndef MUNCH_PROGRAMS_COMMON_INPUT_H
#define MUNCH_PROGRAMS_COMMON_INPUT_H

#include "support/diagnostics.h"

const char *shown_name(const char *path);

/* Appends a file's bytes, and stops once it has more than `most`. False after an error. */
bool read_file(struct text *bytes, const char *path, size_t most, struct diagnostics *diagnostics);

/* `kind` is what a message calls the file, such as "a spec". False after an error. */
bool add_source_file(struct source *source, const char *path, const char *kind,
                     struct diagnostics *diagnostics);

/* Shows what has been reported, on standard error. */
void flush_diagnostics(struct diagnostics *diagnostics);

#endif
