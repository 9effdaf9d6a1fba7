// yymore(). The tables take the next token, and leave yy_token where the kept text starts.
//
// A change of buffer or a new input moves yy_token to the cursor, so that nothing is kept. As in flex, %array keeps its
// text outside the buffer, where it lasts. A failure leaves the wish standing.
#if MUNCH_PART == MUNCH_MEMBERS
int yy_wants_more;
size_t yy_kept_length; /* the part of yytext that yymore() has kept */
#elif MUNCH_PART == MUNCH_CODE
#pragma once
#if MUNCH_MORE
#define yy_wants_more(self) ((self)->yy_wants_more)
#define yy_set_more(self, flag) ((void)((self)->yy_wants_more = (flag)))
#define yy_kept_length(self) ((self)->yy_kept_length)
#define yy_set_kept_length(self, length) ((void)((self)->yy_kept_length = (length)))
#else
#define yy_wants_more(self) 0
#define yy_set_more(self, flag) ((void)0)
#define yy_kept_length(self) ((size_t)0)
#define yy_set_kept_length(self, length) ((void)0)
#endif
#endif
