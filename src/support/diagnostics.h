/* Collects errors and warnings, and shows each with its line and a caret, or as JSON. */
#ifndef MUNCH_SUPPORT_DIAGNOSTICS_H
#define MUNCH_SUPPORT_DIAGNOSTICS_H

#include "support/source.h"
#include "support/warnings.h"

enum severity { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_NOTE };

struct diagnostic {
    enum severity severity;
    enum warning warning;
    struct place place;
    const char *message;
};

struct diagnostics {
    struct arena *arena;
    const struct source *source;
    const char *program; /* printed in place of FILE:LINE if a message has no place */
    struct warning_settings warnings;
    bool as_json; /* an object a line, for programs to read */
    VECTOR(struct diagnostic) list;
    size_t error_count, warning_count;
    bool dropped_last;
};

void report_error(struct diagnostics *diagnostics, struct place place, const char *format, ...)
    PRINTF_LIKE(3, 4);

void report_warning(struct diagnostics *diagnostics, enum warning warning, struct place place,
                    const char *format, ...) PRINTF_LIKE(4, 5);

/* Adds a note to the last error or warning. If that message was suppressed, so is the note. */
void report_note(struct diagnostics *diagnostics, struct place place, const char *format, ...)
    PRINTF_LIKE(3, 4);

void report_list(struct diagnostics *diagnostics, struct diagnostic diagnostic, const char *format,
                 va_list arguments) PRINTF_LIKE(3, 0);

/* Is more reading pointless, since no further error would be shown? */
bool has_too_many_errors(const struct diagnostics *diagnostics);

/* Writes what has been reported since the last call. */
void diagnostics_render(struct diagnostics *diagnostics, struct text *out, bool in_colour);

#endif
