#pragma once
// There is no stack of start conditions.
#define yy_free_conditions(self) ((void)0)
