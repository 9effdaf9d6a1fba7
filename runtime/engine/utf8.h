/* The automaton reads 0xFF, which UTF-8 never uses, in place of each invalid byte. */

/* The length of the character that starts here: 0 if it is invalid, -1 if the limit cuts it off. */
static int yy_character_length(const char *at, const char *limit)
{
    unsigned lead = YY_BYTE(at);
    unsigned low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    unsigned high = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    int length = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    int i;
    for (i = 1; i < length; i++, low = 0x80, high = 0xBF) {
        if (at + i == limit)
            return -1;
        if (YY_BYTE(at + i) < low || YY_BYTE(at + i) > high)
            return 0;
    }
    return length;
}

static unsigned yy_checked_byte(const char *text, const char *at, const char *limit)
{
    const char *lead = at;
    while (lead > text && at - lead < 3 && (YY_BYTE(lead) & 0xC0) == 0x80)
        lead--;
    return yy_character_length(lead, limit) > at - lead ? YY_BYTE(at) : 0xFF;
}

#define YY_SYMBOL(text, at, limit) \
    (YY_BYTE(at) < 0x80 ? YY_BYTE(at) : yy_checked_byte(text, at, limit))

/* Where the last whole character ends, since more input may complete the one after it. */
static const char *yy_settled_limit(const char *text, const char *limit)
{
    const char *at = limit;
    while (at > text && limit - at < 3)
        if (YY_BYTE(--at) >= 0xC0)
            return yy_character_length(at, limit) < 0 ? at : limit;
    return limit;
}
