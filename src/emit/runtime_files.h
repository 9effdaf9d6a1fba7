/* The files under runtime/, which the build embeds. */
#ifndef MUNCH_EMIT_RUNTIME_FILES_H
#define MUNCH_EMIT_RUNTIME_FILES_H

struct runtime_file {
    const char *name, *text;
};

/* The last has a NULL name. */
extern const struct runtime_file runtime_files[];

#endif
