/* What a scanner with %option bom does to its input, for a text that is all at hand. */
#ifndef MUNCH_ANALYSIS_BYTE_ORDER_MARK_H
#define MUNCH_ANALYSIS_BYTE_ORDER_MARK_H

#include "support/text.h"

enum byte_order_mark { MARK_NONE, MARK_UTF8, MARK_UTF16_LITTLE, MARK_UTF16_BIG };

enum { UTF8_MARK_LENGTH = 3 };

enum byte_order_mark find_byte_order_mark(struct text text);

/* The UTF-8 for what follows a mark of UTF-16. Broken text becomes invalid UTF-8: half a surrogate
 * pair becomes its three bytes, and an odd last byte becomes 0xFF and that byte. */
struct text decode_utf16(struct text text);

#endif
