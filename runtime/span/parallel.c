// %option parallel. A piece's scan is a span of its own, and marks carry all its state to the span that joins it.
#if MUNCH_PART == MUNCH_PROTOTYPES

/* %option parallel: threads scan pieces of one text, and one span joins them in order. */

#define YY_MOST_CHECKPOINTS 24
#define YY_LONGEST_RESCAN 512

/* The state of a piece's scan after so many tokens. */
struct yy_checkpoint {
    size_t yy_count;
    struct yymark yy_mark;
};

struct yypiece {
    const struct yytoken *yy_tokens;
    struct yy_checkpoint yy_checkpoints[YY_MOST_CHECKPOINTS];
    int yy_checkpoint_count, yy_passed_count, yy_is_last;
    size_t yy_stride, yy_lines_due;
    struct yytoken yy_rescanned[YY_LONGEST_RESCAN];
};

/* Scans the text from one offset to another, into the array. Any number of threads may call it at once. */
MUNCH_LINKAGE void yyspan_scan_piece(struct yypiece * /* piece */, const char * /* text */, size_t /* size */,
                                     size_t /* from */, size_t /* to */, struct yytoken * /* tokens */,
                                     size_t /* capacity */);

/* Points to the next tokens of a span on the whole text, and returns their number. They last until the next call. It
 * returns 0 when it is the next piece's turn. */
MUNCH_LINKAGE size_t yyspan_join(struct yyspan * /* span */, struct yypiece * /* piece */,
                                 const struct yytoken ** /* run */);
#elif MUNCH_PART == MUNCH_NAMES

/* The span shows the last token of a run, as after a batch. Its cursor may be further on. */
static YY_INLINE void yy_show_token(struct yyspan *yy_self, const struct yytoken *yy_token) {
    yy_self->text = yy_self->yy_token = yy_self->yy_piece + yy_token->offset;
    yy_self->length = yy_token->length;
}
#elif MUNCH_PART == MUNCH_CODE
#pragma once
/* One text on many threads.
 *
 * A piece is scanned from a guess, with a checkpoint each time that its count of tokens doubles.
 * The span that joins the pieces has the true state. It scans on by itself until it stands at a
 * checkpoint in the same state. From there both scans are bound to agree, so it takes the rest of
 * the piece's tokens as they are. A wrong guess costs time, and never changes a token. */
#include "span/marks.c"

/* A piece counts lines from its own start, so only those that it has added carry over to the span that joins it. */
#if MUNCH_COLUMNS
static void yy_start_lines_at(struct yyspan *yy_self, const char *yy_text YY_UNUSED, size_t yy_from) {
    yy_self->yy_known.yy_offset = yy_from;
    yy_self->yy_known.yy_before = yy_bytes_before(0, yy_text, yy_text + yy_from);
    yy_start_text_here(yy_self);
}

/* Its columns are right once it has passed the end of a line. */
static void yy_carry_lines(struct yyspan *yy_self, struct yypiece *yy_piece, const struct yy_checkpoint *yy_met,
                           const struct yy_checkpoint *yy_last, struct yymark *yy_goal) {
    size_t yy_added = (size_t)(yy_goal->yy_place.yy_line - yy_met->yy_mark.yy_place.yy_line);
    (void)yy_piece, (void)yy_last;
    yy_goal->yy_place.yy_line = yy_line_after(yy_place_at(yy_self, yy_met->yy_mark.yy_offset).yy_line, yy_added);
    if (yy_added == 0) yy_goal->yy_place = yy_place_at(yy_self, yy_goal->yy_offset);
    yy_goal->yy_kept_place = yy_goal->yy_place;
}

#define yy_add_due_lines(self, piece) ((void)0)
#elif MUNCH_LINES
#define yy_start_lines_at(self, text, from) yy_set_before_cursor(self, yy_bytes_before(0, text, (text) + (from)))

/* The lines that it skipped after its last token wait for the next call, as they would after a batch. */
static void yy_carry_lines(struct yyspan *yy_self, struct yypiece *yy_piece, const struct yy_checkpoint *yy_met,
                           const struct yy_checkpoint *yy_last, struct yymark *yy_goal) {
    const char *yy_text = yy_self->yy_piece, *yy_end = yy_text + yy_end_of(&yy_piece->yy_tokens[yy_last->yy_count - 1]);
    size_t yy_added = (size_t)(yy_goal->yy_line - yy_met->yy_mark.yy_line);
    yy_piece->yy_lines_due =
        yy_count_newlines(yy_bytes_before(0, yy_text, yy_end), yy_end, yy_text + yy_goal->yy_offset);
    yy_goal->yy_line = yy_line_after(yy_self->yy_line, yy_added - yy_piece->yy_lines_due);
}

static void yy_add_due_lines(struct yyspan *yy_self, struct yypiece *yy_piece) {
    yy_self->yy_line = yy_line_after(yy_self->yy_line, yy_piece->yy_lines_due);
    yy_piece->yy_lines_due = 0;
}
#else
#define yy_start_lines_at(self, text, from) ((void)0)
#define yy_carry_lines(self, piece, met, last, goal) ((void)(met))
#define yy_add_due_lines(self, piece) ((void)0)
#endif

#define YY_LONGEST_LINE 1024
#define YY_LONGEST_TRIAL 4096
#define YY_CONVINCING_TOKENS 16

/* The guess is the first start condition. The text seems to go on, so no <<EOF>> action runs. */
static void yy_start_at(struct yyspan *yy_self, const char *yy_text, size_t yy_from, size_t yy_to) {
    yyspan_init_pieces(yy_self);
    if (yy_from < yy_to) yyspan_feed(yy_self, yy_text + yy_from, yy_to - yy_from, 0);
    yy_self->yy_piece_offset = yy_from;
    if (yy_from == 0) return;
    yy_self->yy_hindrances = 0;
    yy_note_line_start(yy_self, yy_text, yy_text + yy_from);
    yy_start_lines_at(yy_self, yy_text, yy_from);
}

/* A scan that starts inside a string takes the text between strings for strings, and meets junk:
 * tokens of the kind that a control character gets. So the first long token after junk is likely
 * to be inside out, and the trial starts again within it, until it goes well for a while. */
static size_t yy_guess_by_trial(const char *yy_text, size_t yy_from, size_t yy_to) {
    struct yyspan yy_trial;
    size_t yy_guess = yy_from;
    int yy_junk, yy_result, yy_good_count = 0, yy_has_met_junk = 0;
    yyspan_init(&yy_trial, "\1", 1);
    yy_junk = yyspan_next(&yy_trial);
    yy_start_at(&yy_trial, yy_text, yy_from, yy_to);
    while (yy_good_count < YY_CONVINCING_TOKENS && (yy_result = yyspan_next(&yy_trial)) != 0 &&
           yy_result != YYSPAN_MORE && yy_length_of(&yy_trial) > 0) {
        yy_has_met_junk |= yy_result == yy_junk;
        yy_good_count = yy_has_met_junk ? 0 : yy_good_count + 1;
        if (yy_has_met_junk && yy_result != yy_junk && yy_length_of(&yy_trial) > 1) {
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
    const struct yytoken *yy_token = &yy_piece->yy_tokens[yy_last->yy_count - 1];
    struct yymark yy_goal = yy_last->yy_mark;
    yy_carry_lines(yy_self, yy_piece, yy_met, yy_last, &yy_goal);
    yy_move_anchor(yy_self, yy_self->yy_cursor, yy_self->yy_piece + yy_goal.yy_offset);
    yyspan_restore(yy_self, &yy_goal);
    yy_show_token(yy_self, yy_token);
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
#endif
