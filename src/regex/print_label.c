#include "regex/print_label.h"

#include "regex/print_set.h"
#include "support/ascii.h"

enum { SHORTEST_RANGE = 4, MOST_LISTED_SIGNS = 16 };

struct label {
    struct text text;
    enum encoding encoding;
    const char *separator;
};

static void add_character(struct label *label, uint32_t character)
{
    if (character == ' ')
        text_add(&label->text, "space");
    else if (character == U'ε')
        text_add(&label->text, "'ε'");
    else
        print_character(&label->text, character, label->encoding, "");
}

static void add_range(struct label *label, uint32_t first, uint32_t last)
{
    bool is_listed = last - first + 1 < SHORTEST_RANGE;
    for (uint32_t character = first; character <= (is_listed ? last : first); character++) {
        text_add(&label->text, label->text.length > 0 ? label->separator : "");
        add_character(label, character);
    }
    if (!is_listed) {
        text_add_byte(&label->text, '-');
        add_character(label, last);
    }
}

static bool is_sign(uint32_t character)
{
    return is_printable((int)character) && !is_letter((int)character) && !is_digit((int)character);
}

/* Few people know the order of the signs in ASCII, so a range stays among the digits, the letters
 * of one case, the control characters, or what lies beyond ASCII. */
static uint32_t end_of_range(uint32_t first, uint32_t limit)
{
    uint32_t last = first;
    for (; last < 0x80; last++)
        if (last == limit || is_sign(last) || is_sign(last + 1))
            return last;
    return last < INVALID_CHARACTER && limit >= INVALID_CHARACTER ? INVALID_CHARACTER - 1 : limit;
}

static void add_members(struct label *label, struct unicode_range range)
{
    size_t signs = 0;
    for (uint32_t character = range.first; character <= range.last && character < 0x80; character++)
        signs += is_sign(character);
    if (signs > MOST_LISTED_SIGNS) {
        add_range(label, range.first, range.last);
        return;
    }
    for (uint32_t first = range.first; first <= range.last;) {
        uint32_t last = end_of_range(first, range.last);
        add_range(label, first, last);
        first = last + 1;
    }
}

static struct text list_of(struct arena *arena, struct charset set, enum encoding encoding,
                           const char *separator)
{
    struct label label = {{.arena = arena}, encoding, separator};
    for (size_t i = 0; i < set.count; i++)
        add_members(&label, set.ranges[i]);
    text_string(&label.text);
    return label.text;
}

void print_label(struct text *out, struct charset set, enum encoding encoding,
                 const char *separator)
{
    struct arena scratch = {0};
    struct charset others = charset_difference(&scratch, charset_universe(encoding), set);
    struct text members = list_of(&scratch, set, encoding, separator);
    struct text exceptions = list_of(&scratch, others, encoding, separator);
    bool is_nearly_all = charset_has(set, encoding == ENCODING_UTF8 ? LAST_CODE_POINT : 0xFF) &&
                         count_characters(exceptions.bytes, exceptions.length) <
                             count_characters(members.bytes, members.length);
    if (others.count == 0)
        text_add(out, encoding == ENCODING_UTF8 ? "any character" : "any byte");
    else if (is_nearly_all)
        text_format(out, "not %s", exceptions.bytes);
    else
        text_add(out, members.bytes);
    arena_release(&scratch);
}
