/* REJECT. Scanning keeps no record for it: a match is read again when it is first rejected. */

#include "generated/rule_lists"

static void yy_trace_path(struct yy_scanner *scanner, const char *match)
{
    size_t i, length = scanner->yy_match_length;
    if (length >= scanner->yy_path_capacity) {
        size_t capacity = 2 * length + 64;
        void *path =
            capacity > (size_t)-1 / sizeof *scanner->yy_path || capacity < length
                ? NULL
                : yy_resize(scanner, scanner->yy_path, capacity * sizeof *scanner->yy_path);
        if (!path)
            yy_fail(scanner, YY_FAULT_MEMORY);
        scanner->yy_path = (MUNCH_STATE_TYPE *)path;
        scanner->yy_path_capacity = capacity;
    }
    scanner->yy_path[0] = yy_start_states[scanner->yy_match_start];
    for (i = 0; i < length; i++)
        scanner->yy_path[i + 1] = (MUNCH_STATE_TYPE)yy_step(
            scanner->yy_path[i], YY_SYMBOL(match, match + i, scanner->yy_limit));
    scanner->yy_has_path = 1;
}

/* Takes the next best match after a rule's: a later rule of the same length, or a shorter one. */
static YY_UNUSED int yy_reject(struct yy_scanner *scanner, int rejected)
{
#if MUNCH_MORE
    char *match = scanner->yy_token + scanner->yy_more_length, *end;
#else
    char *match = scanner->yy_token, *end;
#endif
    const MUNCH_RULE_TYPE *rules;
    if (match > scanner->yy_limit || scanner->yy_match_length > (size_t)(scanner->yy_limit - match))
        yy_fail(scanner, YY_FAULT_REJECT);
    yy_move_cursor(scanner, match);
    scanner->yy_held = *match;
    if (!scanner->yy_has_path)
        yy_trace_path(scanner, match);
    for (;; scanner->yy_match_length--, rejected = 0) {
        if (scanner->yy_match_length == 0)
            yy_fail(scanner, YY_FAULT_REJECT);
        rules = yy_rule_lists + yy_rule_list_of_state[scanner->yy_path[scanner->yy_match_length]];
        while (*rules != 0 && (int)*rules <= rejected)
            rules++;
        if (*rules != 0)
            break;
    }
    end = match + scanner->yy_match_length;
#if MUNCH_TAILS
    end = match + yy_head_length((int)*rules, match, end, scanner->yy_limit);
#endif
    return yy_take(scanner, (int)*rules, match, end);
}
