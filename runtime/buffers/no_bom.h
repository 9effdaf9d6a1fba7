#pragma once
// The input is read as it is.
#define YY_LEAST_ROOM 1
#define yy_read_text(self, room, is_first) yy_read_bytes(self, 0, room)
#define yy_pass_mark_in_string(self) ((void)0)
