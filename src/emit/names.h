/* The names that a prefix changes. */
#ifndef MUNCH_EMIT_NAMES_H
#define MUNCH_EMIT_NAMES_H

#include "spec/spec.h"

/* Each begins with yy. There are none without a prefix. */
name_vector prefixed_names(struct arena *arena, const struct options *options);

const char *with_prefix(struct arena *arena, const struct options *options, const char *name);

#endif
