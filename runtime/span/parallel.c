#pragma once
/* One text on many threads.
 *
 * A piece is scanned from a guess, with a checkpoint each time that its count of tokens doubles.
 * The span that joins the pieces has the true state. It scans on by itself until it stands at a
 * checkpoint in the same state. From there both scans are bound to agree, so it takes the rest of
 * the piece's tokens as they are. A wrong guess costs time, and never changes a token. */
#include "span/batches.c"
#include "span/marks.c"
#if MUNCH_LINES
#include "span/piece_lines.c"
#else
#include "span/no_piece_lines.h"
#endif

#define YY_LONGEST_LINE 1024
#define YY_LONGEST_TRIAL 4096
#define YY_CONVINCING_TOKENS 16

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

/* A scan that starts inside a string takes the text between strings for strings, and meets junk:
 * tokens of the kind that a control character gets. So the first long token after junk is likely
 * to be inside out, and the trial starts again within it, until it goes well for a while. */
static size_t yy_guess_by_trial(const char *yy_text, size_t yy_from, size_t yy_to) {
    struct yyspan yy_trial;
    size_t yy_guess = yy_from;
    int yy_junk, yy_kind, yy_good_count = 0, yy_has_met_junk = 0;
    yyspan_init(&yy_trial, "\1", 1);
    yy_junk = yyspan_next(&yy_trial);
    yy_start_at(&yy_trial, yy_text, yy_from, yy_to);
    while (yy_good_count < YY_CONVINCING_TOKENS && (yy_kind = yyspan_next(&yy_trial)) != 0 && yy_kind != YYSPAN_MORE &&
           yy_length_of(&yy_trial) > 0) {
        yy_has_met_junk |= yy_kind == yy_junk;
        yy_good_count = yy_has_met_junk ? 0 : yy_good_count + 1;
        if (yy_has_met_junk && yy_kind != yy_junk && yy_length_of(&yy_trial) > 1) {
            yy_guess = yyspan_offset(&yy_trial) + 1;
            yy_has_met_junk = 0;
            yy_start_at(&yy_trial, yy_text, yy_guess, yy_to);
        }
    }
    return yy_guess;
}

static size_t yy_lesser(size_t yy_one, size_t yy_other) { return yy_one < yy_other ? yy_one : yy_other; }

/* Few tokens span lines, so a line's start is the best guess. */
static void yy_start_at_guess(struct yyspan *yy_self, const char *yy_text, size_t yy_from, size_t yy_to) {
    size_t yy_at, yy_size = yy_to - yy_from;
    for (yy_at = yy_from; yy_at - yy_from < yy_lesser(yy_size, YY_LONGEST_LINE); yy_at++)
        if (yy_at == 0 || yy_text[yy_at - 1] == '\n') {
            yy_start_at(yy_self, yy_text, yy_at, yy_to);
            return;
        }
    yy_at = yy_guess_by_trial(yy_text, yy_from, yy_from + yy_lesser(yy_size, YY_LONGEST_TRIAL));
    yy_start_at(yy_self, yy_text, yy_at, yy_to);
    yy_distrust_lanes(yy_self); /* their forecasts tend to fail in such text too */
}

/* A batch in which an action returned 0 is left to the joining span, which must stop there. */
void yyspan_scan_piece(struct yypiece *yy_piece, const char *yy_text, size_t yy_size, size_t yy_from, size_t yy_to,
                       struct yytoken *yy_tokens, size_t yy_capacity) {
    struct yyspan yy_own;
    size_t yy_count = 0, yy_wanted = 0, yy_found = 0;
    yy_to = yy_lesser(yy_to, yy_size);
    yy_from = yy_lesser(yy_from, yy_to);
    yy_piece->yy_tokens = yy_tokens;
    yy_piece->yy_checkpoint_count = yy_piece->yy_passed_count = 0;
    yy_piece->yy_stride = 1;
    yy_piece->yy_lines_due = 0;
    yy_piece->yy_is_last = yy_to == yy_size;
    yy_start_at_guess(&yy_own, yy_text, yy_from, yy_to);
    do {
        struct yy_checkpoint *yy_new = &yy_piece->yy_checkpoints[yy_piece->yy_checkpoint_count++];
        yy_new->yy_count = yy_count += yy_found;
        yyspan_save(&yy_own, &yy_new->yy_mark);
        if (yy_found < yy_wanted || yy_count == yy_capacity) return;
        yy_wanted = yy_capacity - yy_count;
        if (yy_piece->yy_checkpoint_count < YY_MOST_CHECKPOINTS - 1) yy_wanted = yy_lesser(yy_wanted, yy_count + 2);
        yy_found = yyspan_fill(&yy_own, yy_tokens + yy_count, yy_wanted);
    } while (yy_found > 0 && !yy_own.yy_has_stopped);
}

/* The tokens from here to a checkpoint. If one of the piece's ends here, the two scans are likely
 * to agree, and the piece knows the number. Otherwise the stride doubles, so that the span neither
 * goes far past the place where they first agree, nor takes short batches for long. */
static size_t yy_tokens_until(struct yypiece *yy_piece, const struct yy_checkpoint *yy_goal, size_t yy_here) {
    size_t yy_low = 0, yy_high = yy_goal->yy_count, yy_stride = yy_piece->yy_stride;
    while (yy_low < yy_high) {
        size_t yy_middle = (yy_low + yy_high) / 2, yy_end = yy_end_of(&yy_piece->yy_tokens[yy_middle]);
        if (yy_end == yy_here && yy_middle + 1 < yy_goal->yy_count) return yy_goal->yy_count - yy_middle - 1;
        if (yy_end <= yy_here)
            yy_low = yy_middle + 1;
        else
            yy_high = yy_middle;
    }
    yy_piece->yy_stride = yy_lesser(2 * yy_stride, YY_LONGEST_RESCAN);
    return yy_stride;
}

/* Once the scan has ended, it stays so for the pieces that are left. */
static size_t yy_rescan(struct yyspan *yy_self, struct yypiece *yy_piece, size_t yy_wanted) {
    size_t yy_count = yyspan_fill(yy_self, yy_piece->yy_rescanned, yy_lesser(yy_wanted, YY_LONGEST_RESCAN));
    yy_self->yy_has_stopped |= yy_count == 0;
    return yy_count;
}

/* Takes the span from a checkpoint that it has met to the piece's last one. */
static void yy_leap(struct yyspan *yy_self, struct yypiece *yy_piece, const struct yy_checkpoint *yy_met,
                    const struct yy_checkpoint *yy_last) {
    struct yymark yy_goal = yy_last->yy_mark;
    yy_carry_lines(yy_self, yy_piece, yy_met, yy_last, &yy_goal);
    yy_move_anchor(yy_self, yy_self->yy_cursor, yy_self->yy_piece + yy_goal.yy_offset);
    yyspan_restore(yy_self, &yy_goal);
    yy_piece->yy_passed_count = yy_piece->yy_checkpoint_count;
}

size_t yyspan_join(struct yyspan *yy_self, struct yypiece *yy_piece, const struct yytoken **yy_tokens) {
    const struct yy_checkpoint *yy_last = &yy_piece->yy_checkpoints[yy_piece->yy_checkpoint_count - 1];
    struct yymark yy_here;
    *yy_tokens = yy_piece->yy_rescanned;
    if (yy_self->yy_has_stopped) return 0;
    yy_add_due_lines(yy_self, yy_piece);
    yyspan_save(yy_self, &yy_here);
    for (; yy_piece->yy_passed_count < yy_piece->yy_checkpoint_count; yy_piece->yy_passed_count++) {
        const struct yy_checkpoint *yy_next = &yy_piece->yy_checkpoints[yy_piece->yy_passed_count];
        if (yy_next->yy_mark.yy_offset > yy_here.yy_offset)
            return yy_rescan(yy_self, yy_piece, yy_tokens_until(yy_piece, yy_next, yy_here.yy_offset));
        if (yy_next != yy_last && yy_next->yy_mark.yy_offset == yy_here.yy_offset &&
            yyspan_same_state(&yy_next->yy_mark, &yy_here)) {
            yy_leap(yy_self, yy_piece, yy_next, yy_last);
            *yy_tokens = yy_piece->yy_tokens + yy_next->yy_count;
            return yy_last->yy_count - yy_next->yy_count;
        }
    }
    return yy_piece->yy_is_last ? yy_rescan(yy_self, yy_piece, YY_LONGEST_RESCAN) : 0;
}
