#pragma once
#include "common/compiler.h"

#if MUNCH_CHECKS_UTF8
/* The automaton reads UTF-8, with 0xFF, which UTF-8 never uses, in place of each invalid byte. */
#define YY_INVALID_CHARACTER 0x110000UL

/* The length of the character that starts here: 0 if it is invalid, -1 if the limit cuts it off. */
static int yy_character_length(const char *yy_at, const char *yy_limit) {
    unsigned yy_lead = YY_BYTE(yy_at);
    unsigned yy_low = yy_lead == 0xE0 ? 0xA0 : yy_lead == 0xF0 ? 0x90 : 0x80;
    unsigned yy_high = yy_lead == 0xED ? 0x9F : yy_lead == 0xF4 ? 0x8F : 0xBF;
    int yy_length = yy_lead < 0xE0 ? 2 : yy_lead < 0xF0 ? 3 : 4, yy_index;
    if (yy_lead < 0xC2 || yy_lead > 0xF4) return yy_lead < 0x80;
    for (yy_index = 1; yy_index < yy_length; yy_index++, yy_low = 0x80, yy_high = 0xBF) {
        if (yy_at + yy_index == yy_limit) return -1;
        if (YY_BYTE(yy_at + yy_index) < yy_low || YY_BYTE(yy_at + yy_index) > yy_high) return 0;
    }
    return yy_length;
}

static unsigned yy_checked_byte(const char *yy_text, const char *yy_at, const char *yy_limit) {
    const char *yy_lead = yy_at;
    while (yy_lead > yy_text && yy_at - yy_lead < 3 && (YY_BYTE(yy_lead) & 0xC0) == 0x80) yy_lead--;
    return yy_character_length(yy_lead, yy_limit) > yy_at - yy_lead ? YY_BYTE(yy_at) : 0xFF;
}

static YY_INLINE unsigned yy_symbol_at(const char *yy_text, const char *yy_at, const char *yy_limit) {
    return YY_BYTE(yy_at) < 0x80 ? YY_BYTE(yy_at) : yy_checked_byte(yy_text, yy_at, yy_limit);
}

/* Where the last whole character ends, since more input may complete the one after it. */
static const char *yy_settled_limit(const char *yy_text, const char *yy_limit, int yy_is_all) {
    const char *yy_at = yy_limit;
    while (!yy_is_all && yy_at > yy_text && yy_limit - yy_at < 3)
        if (YY_BYTE(--yy_at) >= 0xC0) return yy_character_length(yy_at, yy_limit) < 0 ? yy_at : yy_limit;
    return yy_limit;
}

static YY_UNUSED unsigned long yy_character_at(const char *yy_at, const char *yy_limit) {
    int yy_length = yy_character_length(yy_at, yy_limit);
    unsigned long yy_character = YY_BYTE(yy_at);
    if (yy_length <= 0) return YY_INVALID_CHARACTER;
    if (yy_length > 1) yy_character &= 0x7Fu >> yy_length;
    while (--yy_length > 0) yy_character = yy_character << 6 | (YY_BYTE(++yy_at) & 0x3Fu);
    return yy_character;
}
#else
/* The automaton reads each byte as it is. */
#define yy_symbol_at(text, at, limit) ((void)(text), (void)(limit), YY_BYTE(at))
#define yy_settled_limit(text, limit, is_all) (limit)
#define yy_character_length(at, limit) 1
#if MUNCH_LOOKAHEAD
#define yy_character_at(at, limit) YY_BYTE(at)
#endif
#endif
