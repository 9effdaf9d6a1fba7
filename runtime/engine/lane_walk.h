/* Without direct code, the lanes' automaton also matches single tokens. It returns 0 to leave one
 * to the tables. */
static YY_INLINE int yy_match_directly(MUNCH_CHAR **text, MUNCH_CHAR **end, const char *limit,
                                       int start)
{
    MUNCH_CHAR *at = *text;
    size_t state, next;
    if (at == limit)
        return 0;
    for (state = YY_LANE_STEP(yy_lane_entries[start], at); ++at < limit; state = next) {
        next = YY_LANE_STEP(state, at);
        if (YY_STARTS_TOKEN(next)) {
            *end = at;
            return (int)yy_lane_rules[state];
        }
    }
    return 0;
}
