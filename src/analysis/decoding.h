/* What a scanner with %option bom does to its input, for a text that is all at hand. */
#ifndef MUNCH_ANALYSIS_DECODING_H
#define MUNCH_ANALYSIS_DECODING_H

#include "support/text.h"

/* A byte-order mark. */
struct mark {
    size_t length;        /* 0 if the text has none */
    const char *encoding; /* such as "UTF-16" */
    bool needs_decoding;
};

struct mark find_mark(struct text text);

/* The UTF-8 for what follows a mark that needs decoding. */
struct text decode_marked(struct text text);

#endif
