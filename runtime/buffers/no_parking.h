#pragma once
// There are no failures to keep for a buffer.
#define yy_park_failures(self) ((void)0)
#define yy_unpark_failures(self) ((void)0)
#define yy_discard_failures(self, buffer) ((void)0)
#define yy_free_failures(self) ((void)0)
