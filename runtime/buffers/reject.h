#pragma once
#include <stddef.h>

/* The match that an action may reject. An action may also change its text, so this has a copy. */
struct yy_rejection {
    int yy_start_index, yy_rule, yy_has_path;
    size_t yy_length; /* with its trailing context */
    char *yy_copy;
    size_t yy_copied, yy_copy_capacity;
    MUNCH_STATE_TYPE *yy_path; /* the state after each byte, once the match has been rejected */
    size_t yy_path_capacity;
};
