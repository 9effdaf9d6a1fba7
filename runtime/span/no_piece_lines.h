#pragma once
// Lines are not counted.
#define yy_carry_lines(self, piece, met, last, goal) ((void)(met))
#define yy_add_due_lines(self, piece) ((void)0)
