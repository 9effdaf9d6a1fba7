#include "programs/common/stream.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "programs/common/input.h"

void stream_out(struct text *text)
{
    if (text->length > 0)
        fwrite(text->bytes, 1, text->length, stdout);
    text->length = 0;
}

bool finish_stream(struct text *text, struct diagnostics *diagnostics)
{
    stream_out(text);
    if (fflush(stdout) != 0 || ferror(stdout))
        report_error(diagnostics, NOWHERE, "cannot write to standard output: %s", strerror(errno));
    flush_diagnostics(diagnostics);
    return diagnostics->error_count == 0;
}
