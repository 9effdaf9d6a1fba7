/* Writes long answers to standard output in pieces. If the reader stops early, as head does, the
 * output ends without a message. */
#ifndef MUNCH_PROGRAMS_COMMON_STREAM_H
#define MUNCH_PROGRAMS_COMMON_STREAM_H

#include "support/diagnostics.h"

/* Writes the text and empties it. */
void stream_out(struct text *text);

/* Writes the text and flushes the output, then shows the diagnostics. Returns false after any
 * error. */
bool finish_stream(struct text *text, struct diagnostics *diagnostics);

#endif
