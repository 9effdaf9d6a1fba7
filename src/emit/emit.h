/* From a plan to C. `file_name` is what the file's own #line directives call it. */
#ifndef MUNCH_EMIT_EMIT_H
#define MUNCH_EMIT_EMIT_H

#include "emit/plan.h"

struct text write_scanner(const struct plan *plan, const char *file_name);
struct text write_header(const struct plan *plan, const char *file_name);

/* The sizes and choices that -v shows. */
void describe_plan(struct text *out, const struct plan *plan);

#endif
