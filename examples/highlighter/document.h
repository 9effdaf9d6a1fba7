/* The lines of a text in an editor, with styles that stay right as the lines change. */
#ifndef DOCUMENT_H
#define DOCUMENT_H

#include "scanner.h"

#include <stddef.h>

/* The style of an opener for which the scanner's stack has no room. */
enum { TOO_DEEP = '!' };

struct line {
    char *text;   /* it ends with a newline, and has no terminator */
    char *styles; /* one for each byte of the text */
    size_t size;
    struct yymark end; /* the scanner's state after the line */
};

/* A document that is all zero is empty. */
struct document {
    struct line *lines;
    size_t count;
};

/* Puts the lines of `text`, of which each must end with a newline, in place of `removed` lines from
 * the index `first` on. Returns the number of lines that it scanned, which start at `first`. */
size_t replace_lines(struct document *document, size_t first, size_t removed, const char *text);

void free_document(struct document *document);

#endif
