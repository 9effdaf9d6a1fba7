#include "place.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

const char *source_path;

_Noreturn void fail_at(struct place place, const char *format, ...)
{
    va_list arguments;

    fflush(stdout);
    fprintf(stderr, "%s:%d:%d: error: ", source_path, place.first_line, place.first_column);
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    exit(EXIT_FAILURE);
}
