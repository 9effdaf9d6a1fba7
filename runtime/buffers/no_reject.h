#pragma once
// No action rejects its match.
#define yy_note_match(self, rule, match, end) ((void)0)
#define yy_free_rejection(self) ((void)0)
