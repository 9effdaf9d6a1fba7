#include "languages/symbols.h"

#include "languages/transform.h"

enum { FIRST_GROUP = 0x80 };

struct symbols *symbols_create(struct arena *arena, enum encoding encoding)
{
    struct symbols *symbols = NEW(arena, struct symbols);
    symbols->encoding = encoding;
    symbols->count = encoding == ENCODING_UTF8 ? FIRST_GROUP : BYTE_VALUES;
    for (uint32_t byte = 0; byte < symbols->count; byte++)
        symbols->characters[byte] = charset_range(arena, byte, byte);
    if (encoding == ENCODING_UTF8) {
        symbols->characters[symbols->count++] = charset_difference(
            arena, charset_universe(encoding), charset_range(arena, 0, FIRST_GROUP - 1));
        symbols->characters[symbols->count++] =
            charset_range(arena, INVALID_CHARACTER, INVALID_CHARACTER);
    }
    return symbols;
}

static bool is_ascii(struct charset set)
{
    return set.count == 0 || set.ranges[set.count - 1].last < FIRST_GROUP;
}

static bool split_groups(struct arena *arena, struct symbols *symbols, struct charset set)
{
    for (unsigned symbol = symbols->count; symbol-- > FIRST_GROUP;) {
        struct charset outside = charset_difference(arena, symbols->characters[symbol], set);
        struct charset inside = charset_difference(arena, symbols->characters[symbol], outside);
        if (inside.count == 0 || outside.count == 0)
            continue;
        if (symbols->count == BYTE_VALUES)
            return false;
        symbols->characters[symbol] = inside;
        symbols->characters[symbols->count++] = outside;
    }
    return true;
}

bool symbols_distinguish(struct arena *arena, struct symbols *symbols, const struct regex *regex)
{
    if (symbols->encoding == ENCODING_BYTES)
        return true;
    for (size_t i = 0; i < regex->child_count; i++)
        if (!symbols_distinguish(arena, symbols, regex->children[i]))
            return false;
    return is_ascii(regex->set) || split_groups(arena, symbols, regex->set);
}

static const struct regex *encode_set(struct arena *arena, struct charset set, const void *context)
{
    const struct symbols *symbols = context;
    struct byteset members = {0};
    for (unsigned symbol = 0; symbol < symbols->count; symbol++)
        if (charset_has(set, symbols->characters[symbol].ranges[0].first))
            byteset_add(&members, symbol);
    return regex_set(arena, charset_from_bytes(arena, &members));
}

const struct regex *symbols_encode(struct arena *arena, const struct symbols *symbols,
                                   const struct regex *regex)
{
    if (symbols->encoding == ENCODING_BYTES)
        return regex;
    return regex_substitute(arena, regex, encode_set, symbols);
}

struct charset symbols_characters(struct arena *arena, const struct symbols *symbols,
                                  const struct byteset *set)
{
    range_vector ranges = {0};
    for (unsigned symbol = 0; symbol < symbols->count; symbol++)
        for (size_t i = 0; byteset_has(set, symbol) && i < symbols->characters[symbol].count; i++)
            PUSH(arena, &ranges, symbols->characters[symbol].ranges[i]);
    return charset_from_ranges(&ranges);
}

unsigned symbol_of(const struct symbols *symbols, uint32_t character)
{
    if (character < FIRST_GROUP || symbols->encoding == ENCODING_BYTES)
        return character;
    unsigned symbol = FIRST_GROUP;
    while (symbol + 1 < symbols->count && !charset_has(symbols->characters[symbol], character))
        symbol++;
    return symbol;
}

/* The first member from the accented letters on, if there is one. */
static uint32_t readable_member(struct charset set)
{
    enum { FIRST_LETTER = 0xC0 };
    for (size_t i = 0; i < set.count; i++)
        if (set.ranges[i].last >= FIRST_LETTER)
            return set.ranges[i].first > FIRST_LETTER ? set.ranges[i].first : FIRST_LETTER;
    return set.ranges[set.count - 1].last;
}

void symbols_spell(struct text *out, const struct symbols *symbols, const char *string,
                   size_t length)
{
    for (size_t i = 0; i < length; i++) {
        uint32_t character = readable_member(symbols->characters[(uint8_t)string[i]]);
        uint8_t bytes[UTF8_LONGEST];
        if (symbols->encoding == ENCODING_BYTES || character == INVALID_CHARACTER)
            text_add_byte(out, character == INVALID_CHARACTER ? INVALID_BYTE : character);
        else
            text_append(out, (const char *)bytes, utf8_encode(character, bytes));
    }
}
