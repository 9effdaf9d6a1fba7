#pragma once
// There are no lanes, so the direct code fills each batch.
#define yy_fill_by_lanes(self, slot, end) 1
#define yy_distrust_lanes(self) ((void)0)
