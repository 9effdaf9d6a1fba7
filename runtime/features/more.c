#pragma once
/* yymore(). The tables take the next token, and leave yy_token where the kept text starts. */
#include "core/scanner.h"

#define yy_wants_more(self) ((self)->yy_wants_more)
#define yy_kept_length(self) ((self)->yy_kept_length)
#define yy_set_kept_length(self, length) ((void)((self)->yy_kept_length = (length)))

static YY_INLINE void yy_set_more(yy_scanner *yy_self, int yy_flag) { yy_self->yy_wants_more = yy_flag; }
