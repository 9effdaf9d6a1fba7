/* The runtime's decoding, included as ordinary C; see automata/matcher.c. */
#include "analysis/decoding.h"

#define MUNCH_DECODES 1
#include "engine/encodings.c" // NOLINT(bugprone-suspicious-include)

struct mark find_mark(struct text text)
{
    size_t length;
    int encoding = yy_encoding_of(text.bytes, text.length, true, &length);
    unsigned size = YY_UNIT_SIZE(encoding);
    return (struct mark){length, size == 4 ? "UTF-32" : size == 2 ? "UTF-16" : "UTF-8", size > 1};
}

struct text decode_marked(struct text text)
{
    size_t mark_length, capacity = text.length + text.length / 2 + 2;
    int encoding = yy_encoding_of(text.bytes, text.length, true, &mark_length);
    const char *from = text.bytes + mark_length;
    char *decoded = NEW_ARRAY(text.arena, char, capacity);
    char *end = yy_decode(encoding, decoded, &from, text.bytes + text.length, true);
    return (struct text){text.arena, decoded, (size_t)(end - decoded), capacity};
}
