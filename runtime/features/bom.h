#pragma once
/* %option bom: the byte-order mark that an input may start with. */
#include "common/compiler.h"

enum yy_mark { YY_MARK_UNDECIDED, YY_MARK_NONE, YY_MARK_LITTLE_ENDIAN, YY_MARK_BIG_ENDIAN, YY_MARK_UTF8 };

#define YY_UTF8_MARK_SIZE 3

static enum yy_mark yy_mark_at(const char *yy_text, size_t yy_size, int yy_is_all) {
    unsigned yy_first = yy_size > 0 ? YY_BYTE(yy_text) : 0xEF;
    unsigned yy_second = yy_size > 1 ? YY_BYTE(yy_text + 1) : 0xBB;
    if (yy_first == 0xFF && yy_second == 0xFE) return YY_MARK_LITTLE_ENDIAN;
    if (yy_first == 0xFE && yy_second == 0xFF) return YY_MARK_BIG_ENDIAN;
    if (yy_first == 0xEF && yy_second == 0xBB && yy_size > 2)
        return YY_BYTE(yy_text + 2) == 0xBF ? YY_MARK_UTF8 : YY_MARK_NONE;
    if ((yy_first == 0xEF && yy_second == 0xBB) || (yy_first >= 0xFE && yy_size == 1))
        return yy_is_all ? YY_MARK_NONE : YY_MARK_UNDECIDED;
    return YY_MARK_NONE;
}
