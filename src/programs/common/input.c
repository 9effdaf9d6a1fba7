#include "programs/common/input.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "programs/common/system.h"
#include "support/budgets.h"

const char *shown_name(const char *path)
{
    return strcmp(path, "-") == 0 ? "<stdin>" : path;
}

bool read_file(struct text *bytes, const char *path, size_t most, struct diagnostics *diagnostics)
{
    FILE *file = strcmp(path, "-") == 0 ? stdin : open_to_read(path);
    char piece[32 * 1024];
    while (file && !feof(file) && !ferror(file) && bytes->length <= most)
        text_append(bytes, piece, fread(piece, 1, sizeof piece, file));
    bool has_failed = !file || ferror(file);
    if (has_failed)
        report_error(diagnostics, NOWHERE, "cannot read '%s': %s", shown_name(path),
                     strerror(errno));
    if (file && file != stdin)
        fclose(file);
    return !has_failed;
}

void flush_diagnostics(struct diagnostics *diagnostics)
{
    const char *no_colour = getenv("NO_COLOR"), *terminal = getenv("TERM");
    bool in_colour = standard_error_shows_colour() && !(no_colour && *no_colour) &&
                     !(terminal && strcmp(terminal, "dumb") == 0);
    struct text shown = {.arena = diagnostics->arena};
    diagnostics_render(diagnostics, &shown, in_colour);
    fputs(text_string(&shown), stderr);
}

bool add_source_file(struct source *source, const char *path, const char *kind,
                     struct diagnostics *diagnostics)
{
    struct arena scratch = {0};
    struct text bytes = {.arena = &scratch};
    bool is_read = read_file(&bytes, path, LIMIT_SPEC_BYTES, diagnostics);
    const char *fault = NULL;
    if (is_read && source->text.length + bytes.length > LIMIT_SPEC_BYTES)
        fault = format_string(&scratch, "it exceeds the limit of %d bytes", LIMIT_SPEC_BYTES);
    else if (is_read)
        fault = source_add(source, shown_name(path), text_string(&bytes), bytes.length);
    if (fault)
        report_error(diagnostics, NOWHERE, "cannot use '%s' as %s: %s", shown_name(path), kind,
                     fault);
    arena_release(&scratch);
    return is_read && !fault;
}
