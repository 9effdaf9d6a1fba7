/* Resolves the MUNCH_ words in one line of the runtime, for the weaver. */
#ifndef MUNCH_EMIT_WEAVE_WORDS_H
#define MUNCH_EMIT_WEAVE_WORDS_H

#include "emit/weave.h"

enum { DEEPEST_CONDITION = 16 };

struct conditional {
    bool is_ours; /* the others are left for the C compiler */
    bool is_writing, was_taken;
};

/* The #if lines that are open in a file. open[0] stands for the whole file. */
struct conditionals {
    struct conditional open[DEEPEST_CONDITION];
    size_t depth;
};

static inline bool is_writing(const struct conditionals *file)
{
    return file->open[file->depth].is_writing;
}

/* Returns true if the line is a conditional of ours, which is not copied. */
bool follow_conditional(const struct loom *loom, struct conditionals *file, const char *line);

/* Writes the line with each word replaced by its value. */
void copy_line(const struct loom *loom, const char *line, int indent);

size_t word_length(const char *text);

/* The runtime is part of munch, so no input can cause this. */
_Noreturn void report_runtime_bug(const char *what, const char *where);

#endif
