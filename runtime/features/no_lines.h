#pragma once
// Lines are not counted.
#include "features/no_columns.h"
#define yy_count_match(self, rule, match, end) ((void)0)
#define yy_pass_over(self, text, end) ((void)0)
#define yy_pass_back(self, text, end) ((void)0)
