#pragma once
// Chooses the interface. Each defines `yy_scanner`, whose members include core/members.h, and these
// functions, by which the shared code reaches what the interfaces keep in different places:
//
//   yy_current_line, yy_set_line          the line at the cursor
//   yy_current_column, yy_set_column      the characters between the line's start and the cursor
//   yy_set_line_start                     whether ^ can match at the cursor
//   yy_is_batch                           whether it reads the byte after every token
//   yy_failures_of, yy_make_failures      the memory of features/failures.c
//   yy_make_room_for_level                the memory of features/indentation.c

#if MUNCH_SPAN
#include "span/state.c"
#else
#include "buffers/state.c"
#endif
