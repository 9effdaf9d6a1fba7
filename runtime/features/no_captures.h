#pragma once
// No rule has a capture.
#define yy_find_captures(self, rule, text, end, limit, shift) ((void)(shift))
