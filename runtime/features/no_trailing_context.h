#pragma once
// No rule has trailing context.
#define yy_head_length(rule, text, end, limit) ((size_t)((end) - (text)))
