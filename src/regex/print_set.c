#include "regex/print_set.h"

#include <string.h>

#include "support/ascii.h"
#include "support/quote.h"

const char pattern_operators[] = "\\\"[](){}<.*+?|/^$%";

static bool is_letter_or_number(uint32_t character)
{
    struct unicode_property letters, numbers;
    return unicode_find_property("L", &letters) && unicode_find_property("N", &numbers) &&
           (charset_has((struct charset){letters.ranges, letters.count}, character) ||
            charset_has((struct charset){numbers.ranges, numbers.count}, character));
}

void print_character(struct text *out, uint32_t character, enum encoding encoding,
                     const char *special)
{
    uint8_t bytes[UTF8_LONGEST];
    if (character == INVALID_CHARACTER)
        text_add(out, "\\p{Invalid}");
    else if (is_printable((int)character))
        text_format(out, "%s%c", strchr(special, (int)character) ? "\\" : "", (int)character);
    else if (escape_letter(character))
        text_format(out, "\\%c", escape_letter(character));
    else if (character < 0x80 || encoding == ENCODING_BYTES)
        text_format(out, "\\x%02X", character);
    else if (is_letter_or_number(character))
        text_append(out, (const char *)bytes, utf8_encode(character, bytes));
    else
        text_format(out, "\\u{%X}", character);
}

void print_class(struct text *out, const char *opening, struct charset set, enum encoding encoding)
{
    static const char special[] = "\\[]^-";
    text_add(out, opening);
    for (size_t i = 0; i < set.count; i++) {
        struct unicode_range range = set.ranges[i];
        bool ends_with_invalid = range.last == INVALID_CHARACTER && range.first < range.last;
        range.last -= ends_with_invalid;
        print_character(out, range.first, encoding, special);
        if (range.last > range.first + 1)
            text_add_byte(out, '-');
        if (range.last > range.first)
            print_character(out, range.last, encoding, special);
        if (ends_with_invalid)
            print_character(out, INVALID_CHARACTER, encoding, special);
    }
    text_add_byte(out, ']');
}

static void print_shorter_class(struct text *out, struct charset set, enum encoding encoding)
{
    struct arena scratch = {0};
    struct text plain = {.arena = &scratch}, negated = {.arena = &scratch};
    struct charset others = charset_difference(&scratch, charset_universe(encoding), set);
    print_class(&plain, "[", set, encoding);
    if (others.count == 0)
        text_add(&negated, "(?s:.)");
    else if (charset_is_single(others) && others.ranges[0].first == '\n')
        text_add(&negated, ".");
    else
        print_class(&negated, "[^", others, encoding);
    bool negates =
        set.count == 0 || (negated.length < plain.length && !charset_has(set, INVALID_CHARACTER));
    text_add(out, text_string(negates ? &negated : &plain));
    arena_release(&scratch);
}

void print_set(struct text *out, struct charset set, enum encoding encoding)
{
    if (charset_is_single(set) && set.ranges[0].first == ' ')
        text_add(out, "\" \"");
    else if (charset_is_single(set))
        print_character(out, set.ranges[0].first, encoding, pattern_operators);
    else
        print_shorter_class(out, set, encoding);
}

void print_bytes(struct text *out, const struct byteset *bytes)
{
    struct arena scratch = {0};
    print_set(out, charset_from_bytes(&scratch, bytes), ENCODING_BYTES);
    arena_release(&scratch);
}
