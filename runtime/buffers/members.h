#include "core/members.h"
YY_BUFFER_STATE yy_buffer;     /* the one that the cursor is in, or NULL */
YY_BUFFER_STATE yy_first_slot; /* the stack of buffers, until it needs a second slot */
char yy_no_text[2];            /* the text while there is no buffer */
char *yy_read_place;           /* these three are the arguments of YY_INPUT */
int yy_read_count, yy_read_room;
#if MUNCH_INPUT
char *yy_gap; /* where the token's NUL stayed behind when input() moved on, or NULL */
char yy_held_in_gap;
#endif
#if MUNCH_ARRAY
size_t yy_length_to_keep; /* as yymore() has asked */
#endif
#if MUNCH_REJECT
struct yy_rejection yy_rejection;
#endif
#if MUNCH_FAILURES
struct yy_parked *yy_failed, *yy_parked;
#endif
#if MUNCH_INDENTATION
unsigned *yy_widths;
size_t yy_width_capacity;
#endif
#if MUNCH_LANES
struct yy_queue yy_queue;
struct yy_pace yy_pace;
struct yy_workspace *yy_workspace;
int *yy_lane_values;
#endif
