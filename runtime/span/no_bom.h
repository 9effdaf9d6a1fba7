#pragma once
// The input is read as it is.
#define yy_pass_mark(self) 0
