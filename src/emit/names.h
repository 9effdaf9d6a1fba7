/* The names that a prefix changes, and those that a scanner lacks. */
#ifndef MUNCH_EMIT_NAMES_H
#define MUNCH_EMIT_NAMES_H

#include "emit/weave.h"
#include "spec/spec.h"

/* Each begins with yy. There are none without a prefix. */
name_vector prefixed_names(struct arena *arena, const struct spec *spec);

const char *with_prefix(struct arena *arena, const struct options *options, const char *name);

/* Has %option noNAME left this function out? */
bool is_omitted(const struct options *options, const char *name);

/* Does the scanner have this one of the functions that optional_function_name lists? */
bool keeps_function(const struct options *options, const char *name);

#endif
