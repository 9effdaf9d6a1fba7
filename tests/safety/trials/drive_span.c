/* Runs a trial on SCANNER through the span interface. */
#include <string.h>

#include "trial.h"

#include SCANNER

/* Each piece has an allocation of its exact size, so that a sanitizer sees a read beyond it. */
static char *feed(struct yyspan *span)
{
    size_t pending = yyspan_pending(span), rest = trial->size - trial->offset;
    size_t fresh = trial->piece_size + pending / 8;
    fresh = fresh < rest ? fresh : rest;
    char *piece = malloc(pending + fresh);
    memcpy(piece, trial->text + trial->offset - pending, pending + fresh);
    trial->offset += fresh;
    yyspan_feed(span, piece, pending + fresh, fresh == rest);
    return piece;
}

static void scan_one_by_one(struct yyspan *span)
{
    char *piece = NULL;
    for (int kind; (kind = yyspan_next(span)) != 0;) {
        if (kind == YYSPAN_MORE) {
            char *old = piece;
            piece = feed(span);
            free(old);
            continue;
        }
        note_token(kind, span->text, span->length);
#ifdef yylocation
        NOTE_PLACE(yyspan_location(span));
#elif defined yylineno
        note_detail(yyspan_line(span));
#else
        note_detail(1);
#endif
    }
    free(piece);
}

static void scan_in_batches(struct yyspan *span)
{
    size_t capacity = trial->piece_size, count;
    struct yytoken *tokens = malloc(capacity * sizeof *tokens);
    while ((count = yyspan_fill(span, tokens, capacity)) > 0)
        for (size_t i = 0; i < count; i++)
            note_token(tokens[i].kind, trial->text + tokens[i].offset, tokens[i].length);
    trial->lacks_details = true;
    free(tokens);
}

static void scan(void)
{
    struct yyspan *span = malloc(sizeof *span);
    if (trial->source >= FROM_PIECES)
        yyspan_init_pieces(span);
    else
        yyspan_init(span, trial->text, trial->size);
    if (trial->source == FROM_ARRAY)
        scan_in_batches(span);
    else
        scan_one_by_one(span);
    free(span);
}

DEFINE_SUBJECT(scan)
