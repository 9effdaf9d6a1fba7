#pragma once
#include "interface/settings.h"

/* Returns the number of bytes, or -1 after an error. A deleted string leaves no file to read. */
static YY_UNUSED int yy_read_file(FILE *yy_file, char *yy_text, int yy_most, int yy_by_lines) {
    int yy_count = 0, yy_was_interrupted = 1;
    if (!yy_file) return 0;
    while (yy_count == 0 && yy_was_interrupted) {
        int yy_byte = 0;
        errno = 0;
        if (!yy_by_lines) yy_count = (int)fread(yy_text, 1, (size_t)yy_most, yy_file);
        while (yy_by_lines && yy_count < yy_most && yy_byte != '\n' && (yy_byte = getc(yy_file)) != EOF)
            yy_text[yy_count++] = (char)yy_byte;
        yy_was_interrupted = errno == EINTR && ferror(yy_file);
        if (yy_was_interrupted) clearerr(yy_file);
    }
    return yy_count == 0 && ferror(yy_file) ? -1 : yy_count;
}
