/* Standard output for long answers. A reader that stops early, as head does, ends them quietly. */
#ifndef MUNCH_PROGRAMS_COMMON_STREAM_H
#define MUNCH_PROGRAMS_COMMON_STREAM_H

#include "support/diagnostics.h"

/* Writes the text and empties it. */
void stream_out(struct text *text);

/* Writes the text and all that is held back, then shows the diagnostics. False after any error. */
bool finish_stream(struct text *text, struct diagnostics *diagnostics);

#endif
