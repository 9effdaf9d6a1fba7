#pragma once
/* Sets of bytes, as a bit for each set in rows of eight sets. */
#include "engine/direct.h"
#include MUNCH_GENERATED(byte_sets)

static YY_INLINE int yy_is_in(unsigned yy_byte, unsigned yy_set) {
    return yy_byte_sets[yy_set / 8 * 256 + (size_t)yy_byte] & 1 << yy_set % 8;
}
