/* The open levels of indentation, and the <<INDENT>> and <<DEDENT>> events that are due. */
#ifndef MUNCH_ANALYSIS_LEVELS_H
#define MUNCH_ANALYSIS_LEVELS_H

#include "spec/spec.h"

struct levels *open_levels(struct arena *arena);

/* yy_indent() and yy_indent_width() */
int indent_to(struct levels *levels, size_t width);
size_t innermost_width(const struct levels *levels);

/* At the end of the input. Returns whether an event is then due. */
bool close_levels(struct levels *levels);

bool has_event(const struct levels *levels);
enum event take_event(struct levels *levels);

/* The most <<DEDENT>> events that can come before another level opens. */
size_t count_possible_dedents(const struct levels *levels);

#endif
