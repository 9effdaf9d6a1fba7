#pragma once
// Matches are not traced.
#define yy_trace_action(self, action) ((void)0)
#define yy_trace_read(self) ((void)0)
