#pragma once
// There are no lanes, so no token is found ahead of its turn.
#define yy_forget_queue(self) ((void)0)
#define yy_leave_queued(self) ((void)0)
#define yy_free_queue(self) ((void)0)
