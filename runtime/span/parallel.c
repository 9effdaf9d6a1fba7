#pragma once
/* One text on many threads.
 *
 * A piece is scanned from a guess, with a checkpoint each time that its count of tokens doubles.
 * The span that joins the pieces has the true state. It scans on by itself until it stands at a
 * checkpoint in the same state. From there both scans are bound to agree, so it takes the rest of
 * the piece's tokens as they are. A wrong guess costs time, and never changes a token. */
#include "span/batches.c"
#include "span/marks.c"

#define YY_LONGEST_LINE 1024
#define YY_MOST_GUESSES 4
#define YY_TOKENS_IN_TRIAL 16

#if MUNCH_LINES
#define YY_CARRY_LINES(self, here, met, last) \
    (YY_COPY_LINE(self, here), yy_add_lines(self, (size_t)((last)->yy_line - (met)->yy_line)))
#else
#define YY_CARRY_LINES(self, here, met, last) ((void)(here), (void)(met))
#endif

/* The guess is the first start condition. The text seems to go on, so no <<EOF>> action runs. */
static void yy_start_at(struct yyspan *yy_self, const char *yy_text, size_t yy_from, size_t yy_to) {
    yyspan_init_pieces(yy_self);
    if (yy_from < yy_to) yyspan_feed(yy_self, yy_text + yy_from, yy_to - yy_from, 0);
    yy_self->yy_piece_offset = yy_from;
    if (yy_from > 0) {
        yy_self->yy_hindrance = YY_NO_HINDRANCE;
        yy_set_line_start(yy_self, yy_text[yy_from - 1] == '\n');
    }
}

/* A scan that starts inside a string takes the text between strings for strings, and soon meets
 * bytes that the spec has no use for. Returns `yy_from` if it meets none, or else a place inside
 * the first long token. */
static size_t yy_try_guess(const char *yy_text, size_t yy_from, size_t yy_to, int yy_junk) {
    struct yyspan yy_trial;
    size_t yy_inside = yy_from;
    int yy_count, yy_kind, yy_has_junk = 0;
    yy_start_at(&yy_trial, yy_text, yy_from, yy_to);
    for (yy_count = 0; yy_count < YY_TOKENS_IN_TRIAL; yy_count++) {
        if ((yy_kind = yyspan_next(&yy_trial)) == 0 || yy_kind == YYSPAN_MORE) break;
        yy_has_junk |= yy_kind == yy_junk;
        if (yy_inside == yy_from && yy_length_of(&yy_trial) > 1)
            yy_inside = yyspan_offset(&yy_trial) + 1;
    }
    if (!yy_has_junk) return yy_from;
    return yy_inside > yy_from ? yy_inside : YY_OFFSET_OF(&yy_trial, yy_trial.yy_cursor);
}

/* Few tokens span lines, so a line's start is the best guess. */
static size_t yy_guess_start(const char *yy_text, size_t yy_from, size_t yy_to) {
    struct yyspan yy_probe;
    size_t yy_at, yy_next,
        yy_stop = yy_to - yy_from > YY_LONGEST_LINE ? yy_from + YY_LONGEST_LINE : yy_to;
    int yy_junk, yy_count;
    for (yy_at = yy_from; yy_at < yy_stop; yy_at++)
        if (yy_at == 0 || yy_text[yy_at - 1] == '\n') return yy_at;
    yyspan_init(&yy_probe, "\1", 1);
    yy_junk = yyspan_next(&yy_probe);
    for (yy_at = yy_from, yy_count = 0; yy_count < YY_MOST_GUESSES; yy_count++, yy_at = yy_next)
        if ((yy_next = yy_try_guess(yy_text, yy_at, yy_stop, yy_junk)) == yy_at) return yy_at;
    return yy_from;
}

/* A batch in which an action returned 0 is left to the joining span, which must stop there. */
void yyspan_scan_piece(struct yypiece *yy_piece, const char *yy_text, size_t yy_size,
                       size_t yy_from, size_t yy_to, struct yytoken *yy_tokens,
                       size_t yy_capacity) {
    struct yyspan yy_own;
    size_t yy_count = 0, yy_wanted = 0, yy_found = 0;
    yy_to = yy_to < yy_size ? yy_to : yy_size;
    yy_from = yy_from < yy_to ? yy_from : yy_to;
    yy_piece->yy_tokens = yy_tokens;
    yy_piece->yy_checkpoint_count = yy_piece->yy_passed_count = 0;
    yy_piece->yy_is_last = yy_to == yy_size;
    yy_start_at(&yy_own, yy_text, yy_guess_start(yy_text, yy_from, yy_to), yy_to);
    do {
        struct yy_checkpoint *yy_new = &yy_piece->yy_checkpoints[yy_piece->yy_checkpoint_count++];
        yy_new->yy_count = yy_count += yy_found;
        yyspan_save(&yy_own, &yy_new->yy_mark);
        if (yy_found < yy_wanted || yy_count == yy_capacity) return;
        yy_wanted = yy_count + 4 < yy_capacity - yy_count ? yy_count + 4 : yy_capacity - yy_count;
        yy_found = yyspan_fill(&yy_own, yy_tokens + yy_count, yy_wanted);
    } while (yy_found > 0 && !yy_own.yy_has_stopped &&
             yy_piece->yy_checkpoint_count < YY_MOST_CHECKPOINTS);
}

/* The tokens from here to a checkpoint. If one of the piece's ends here, the two scans are likely
 * to agree, and the piece knows the number. Otherwise a low estimate keeps short of it. */
static size_t yy_tokens_until(const struct yypiece *yy_piece, const struct yy_checkpoint *yy_goal,
                              size_t yy_here) {
    size_t yy_low = 0, yy_high = yy_goal->yy_count;
    while (yy_low < yy_high) {
        size_t yy_middle = (yy_low + yy_high) / 2,
               yy_end = yy_end_of(&yy_piece->yy_tokens[yy_middle]);
        if (yy_end == yy_here && yy_middle + 1 < yy_goal->yy_count)
            return yy_goal->yy_count - yy_middle - 1;
        if (yy_end <= yy_here)
            yy_low = yy_middle + 1;
        else
            yy_high = yy_middle;
    }
    return (yy_goal->yy_mark.yy_offset - yy_here) / 16 + 1;
}

/* Once the scan has ended, it stays so for the pieces that are left. */
static size_t yy_rescan(struct yyspan *yy_self, struct yypiece *yy_piece, size_t yy_wanted) {
    size_t yy_count = yyspan_fill(yy_self, yy_piece->yy_rescanned,
                                  yy_wanted < YY_LONGEST_RESCAN ? yy_wanted : YY_LONGEST_RESCAN);
    yy_self->yy_has_stopped |= yy_count == 0;
    return yy_count;
}

/* A piece counts lines from its own start, so only those that it has added carry over. */
static void yy_leap(struct yyspan *yy_self, const struct yymark *yy_here,
                    const struct yymark *yy_met, const struct yymark *yy_last) {
    yy_move_anchor(yy_self, yy_self->yy_cursor, yy_self->yy_piece + yy_last->yy_offset);
    yyspan_restore(yy_self, yy_last);
    YY_CARRY_LINES(yy_self, yy_here, yy_met, yy_last);
}

size_t yyspan_join(struct yyspan *yy_self, struct yypiece *yy_piece,
                   const struct yytoken **yy_tokens) {
    const struct yy_checkpoint *yy_last =
        &yy_piece->yy_checkpoints[yy_piece->yy_checkpoint_count - 1];
    struct yymark yy_here;
    *yy_tokens = yy_piece->yy_rescanned;
    if (yy_self->yy_has_stopped) return 0;
    yyspan_save(yy_self, &yy_here);
    for (; yy_piece->yy_passed_count < yy_piece->yy_checkpoint_count; yy_piece->yy_passed_count++) {
        const struct yy_checkpoint *yy_next = &yy_piece->yy_checkpoints[yy_piece->yy_passed_count];
        if (yy_next->yy_mark.yy_offset > yy_here.yy_offset)
            return yy_rescan(yy_self, yy_piece,
                             yy_tokens_until(yy_piece, yy_next, yy_here.yy_offset));
        if (yy_next != yy_last && yy_next->yy_mark.yy_offset == yy_here.yy_offset &&
            yyspan_same_state(&yy_next->yy_mark, &yy_here)) {
            yy_leap(yy_self, &yy_here, &yy_next->yy_mark, &yy_last->yy_mark);
            yy_piece->yy_passed_count = yy_piece->yy_checkpoint_count;
            *yy_tokens = yy_piece->yy_tokens + yy_next->yy_count;
            return yy_last->yy_count - yy_next->yy_count;
        }
    }
    return yy_piece->yy_is_last ? yy_rescan(yy_self, yy_piece, YY_LONGEST_RESCAN) : 0;
}
