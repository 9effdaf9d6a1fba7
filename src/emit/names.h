/* The names that a prefix changes, and those that a scanner lacks. */
#ifndef MUNCH_EMIT_NAMES_H
#define MUNCH_EMIT_NAMES_H

#include "emit/weave.h"
#include "spec/spec.h"

/* Each begins with yy. There are none without a prefix. */
name_vector prefixed_names(struct arena *arena, const struct options *options);

const char *with_prefix(struct arena *arena, const struct options *options, const char *name);

/* Has %option noNAME left this function out? */
bool is_omitted(const struct options *options, const char *name);

/* The functions that are left out, or that this interface does not have. */
absence_vector absent_functions(struct arena *arena, const struct options *options);

#endif
