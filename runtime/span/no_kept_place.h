#pragma once
// Columns are not counted.
#define yy_save_kept_place(self, mark) ((void)0)
#define yy_restore_kept_place(self, mark) ((void)0)
