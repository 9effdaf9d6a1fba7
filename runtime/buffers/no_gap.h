#pragma once
// There is no input(), so a token's NUL is always at the cursor.
#define yy_forget_gap(self) ((void)0)
#define yy_gap_from(self, text) 0
#define yy_move_gap(self, text, offset) ((void)(offset))
#define yy_close_gap(self) ((void)0)
#define yy_return_to_gap(self) ((void)0)
