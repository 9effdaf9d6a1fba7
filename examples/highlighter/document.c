#include "document.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void *resize(void *memory, size_t size)
{
    memory = realloc(memory, size);
    if (!memory) {
        fputs("highlighter: out of memory\n", stderr);
        exit(EXIT_FAILURE);
    }
    return memory;
}

static struct yymark state_before(const struct document *document, size_t index)
{
    if (index > 0)
        return document->lines[index - 1].end;

    struct yyspan span;
    struct yymark start;
    yyspan_init(&span, "", 0);
    yyspan_save(&span, &start);
    return start;
}

/* It stops at the last token, so that the scanner never takes the line's end for the input's. */
static void scan_line(struct line *line, const struct yymark *start)
{
    struct yyspan span;
    yyspan_resume(&span, start, line->text, line->size);
    for (size_t done = 0; done < line->size; done += span.length) {
        int style = yyspan_next(&span);
        memset(line->styles + done, style == YYSPAN_STACK ? TOO_DEEP : style, span.length);
    }
    yyspan_save(&span, &line->end);
}

static size_t count_lines(const char *text)
{
    size_t count = 0;
    for (; *text; text++)
        count += *text == '\n';
    return count;
}

/* Changes the text, and leaves the new lines without styles or marks. */
static void splice(struct document *document, size_t first, size_t removed, const char *text)
{
    size_t added = count_lines(text), later = document->count - first - removed;
    for (size_t i = first; i < first + removed; i++)
        free(document->lines[i].text);
    document->lines = resize(document->lines, (document->count + added + 1) * sizeof(struct line));
    document->count = first + added + later;

    struct line *line = document->lines + first;
    memmove(line + added, line + removed, later * sizeof *line);
    for (; added > 0; added--, line++) {
        line->size = strcspn(text, "\n") + 1;
        line->text = memcpy(resize(NULL, 2 * line->size), text, line->size);
        line->styles = line->text + line->size;
        text += line->size;
    }
}

size_t replace_lines(struct document *document, size_t first, size_t removed, const char *text)
{
    struct yymark state = state_before(document, first);
    struct yymark old_state = state_before(document, first + removed);
    size_t index = first, first_old = first + count_lines(text);
    splice(document, first, removed, text);

    /* An old line that starts in the same state as before keeps its styles, as do all after it. */
    for (; index < document->count; index++) {
        struct line *line = &document->lines[index];
        if (index >= first_old) {
            if (yyspan_same_state(&state, &old_state))
                break;
            old_state = line->end;
        }
        scan_line(line, &state);
        state = line->end;
    }
    return index - first;
}

void free_document(struct document *document)
{
    for (size_t i = 0; i < document->count; i++)
        free(document->lines[i].text);
    free(document->lines);
    *document = (struct document){NULL, 0};
}
