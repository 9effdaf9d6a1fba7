#pragma once
// No level of indentation is ever open.
#define yy_take_event(self) 0
#define yy_free_levels(self) ((void)0)
