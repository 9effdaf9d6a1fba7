/* The files of a spec: those on the command line, and those that %include names. */
#ifndef MUNCH_PROGRAMS_MUNCH_SPEC_FILES_H
#define MUNCH_PROGRAMS_MUNCH_SPEC_FILES_H

#include "spec/read.h"

struct spec_file {
    const char *path;
    struct place text;    /* its text in the source, with the files that it includes */
    struct place include; /* its name after %include, or NOWHERE */
};

struct spec_files {
    struct source *source;
    struct diagnostics *diagnostics;
    name_vector folders;           /* from --include-dir */
    VECTOR(struct spec_file) list; /* each comes after the file that includes it */
    size_t include_count;
};

/* Appends a file from the command line to the source. False after an error. */
bool add_spec_file(struct spec_files *files, const char *path);

struct includer includer_of(struct spec_files *files);

/* Each path once, with "-" for standard input. */
name_vector spec_paths(const struct spec_files *files);

#endif
