#pragma once
/* A piece counts lines from its own start, so only those that it has added carry over to the span that joins it. Those
 * that it skipped after its last token wait for the next call, as they would after a batch. */
#include "span/marks.c"

static void yy_carry_lines(struct yyspan *yy_self, struct yypiece *yy_piece, const struct yy_checkpoint *yy_met,
                           const struct yy_checkpoint *yy_last, struct yymark *yy_goal) {
    const char *yy_text = yy_self->yy_piece;
    yy_piece->yy_lines_due = yy_count_newlines(yy_text + yy_end_of(&yy_piece->yy_tokens[yy_last->yy_count - 1]),
                                               yy_text + yy_goal->yy_offset);
    yy_add_lines(yy_self, (size_t)(yy_goal->yy_line - yy_met->yy_mark.yy_line) - yy_piece->yy_lines_due);
    yy_goal->yy_line = yy_current_line(yy_self);
}

static void yy_add_due_lines(struct yyspan *yy_self, struct yypiece *yy_piece) {
    yy_add_lines(yy_self, yy_piece->yy_lines_due);
    yy_piece->yy_lines_due = 0;
}
