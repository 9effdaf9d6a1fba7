#pragma once
// Columns are not counted.
#define yy_begin_place(self) ((void)0)
#define yy_end_place(self) ((void)0)
#define yy_join_places(self, is_joined) ((void)0)
#define yy_end_place_after(self, text, end) ((void)0)
#define yy_note_push(self) ((void)0)
#define yy_forget_pushes(self) ((void)0)
#define yy_restart_column(self) ((void)0)
