#pragma once
#include "interface/c/descriptors.h"
#include "interface/settings.h"

#ifdef _WIN32
#define YY_READ_DESCRIPTOR(file, text, most) _read(_fileno(file), text, most)
#else
#define YY_READ_DESCRIPTOR(file, text, most) read(fileno(file), text, most)
#endif

/* Returns the number of bytes, or -1 after an error. A deleted string leaves no file to read. */
static YY_UNUSED int yy_read_file(FILE *yy_file, char *yy_text, int yy_most, int yy_by_lines) {
    int yy_count;
    (void)yy_by_lines;
    do yy_count = yy_file ? (int)YY_READ_DESCRIPTOR(yy_file, yy_text, (unsigned)yy_most) : 0;
    while (yy_count < 0 && errno == EINTR);
    return yy_count;
}
