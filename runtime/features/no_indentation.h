#pragma once
// There is no <<INDENT>> or <<DEDENT>> rule.
#define yy_has_event(self) 0
#define yy_next_event(self, condition) 0
#define yy_close_levels(self) 0
