#pragma once
// No token keeps the text of the one before it in the input.
#define yy_wants_more(self) 0
#define yy_kept_length(self) ((size_t)0)
#define yy_set_kept_length(self, length) ((void)0)
#define yy_set_more(self, flag) ((void)(flag))
