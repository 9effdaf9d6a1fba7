#pragma once
// No two matches can fail from one state at one place, so longest match is linear as it is.
#include "engine/scan.c"
#define yy_knows_failures(self) 0
#define yy_scan_warily(self, scan, text, stop) yy_scan_on(scan, text, stop, (self)->yy_limit)
#define yy_learn_from(self, scan, text) ((void)0)
#define yy_move_anchor(self, cursor, place) ((void)0)
#define yy_move_anchor_past(self, at) ((void)0)
#define yy_move_limit_by(self, distance) ((void)0)
#define yy_forget_failures(self) ((void)0)
