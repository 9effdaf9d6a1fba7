#include "languages/set_notation.h"

#include <string.h>

#include "languages/textbook_signs.h"
#include "support/ascii.h"

struct cursor {
    const char *at, *end;
};

struct brackets {
    const char *opening, *closing;
};

static const struct brackets braces[] = {{"{", "}"}, {"\\{", "\\}"}};
static const struct brackets other_brackets[] = {{"[", "]"}, {"(", ")"}, {"<", ">"}, {"⟨", "⟩"}};
static const struct brackets quotes[] = {{"'", "'"}, {"\"", "\""}, {"‘", "’"}, {"“", "”"}};

static bool take(struct cursor *text, const char *expected)
{
    bool is_there =
        strlen(expected) <= (size_t)(text->end - text->at) && starts_with(text->at, expected);
    text->at += is_there ? strlen(expected) : 0;
    return is_there;
}

static bool take_last(struct cursor *text, const char *expected)
{
    size_t length = strlen(expected);
    bool is_there =
        length <= (size_t)(text->end - text->at) && starts_with(text->end - length, expected);
    text->end -= is_there ? length : 0;
    return is_there;
}

static bool take_blanks(struct cursor *text)
{
    const char *start = text->at;
    while (take(text, " ") || take(text, "\t") || take(text, "\u00A0"))
        continue;
    return text->at > start;
}

static struct cursor trimmed(struct cursor text)
{
    take_blanks(&text);
    while (take_last(&text, " ") || take_last(&text, "\t") || take_last(&text, "\u00A0"))
        continue;
    return text;
}

/* Beyond ASCII, nearly every character is a letter. */
static bool is_letter_or_digit(char byte)
{
    return is_letter(byte) || is_digit(byte) || (uint8_t)byte >= 0x80;
}

static bool take_character(struct cursor *text, uint32_t *character)
{
    size_t left = (size_t)(text->end - text->at);
    size_t size = left > 0 ? utf8_decode(text->at, left, character) : 0;
    text->at += size;
    return size > 0;
}

static bool take_symbol(struct cursor *text, uint32_t *symbol)
{
    for (const struct brackets *pair = quotes; pair < quotes + COUNT_OF(quotes); pair++) {
        struct cursor quoted = *text;
        /* In ',' the comma separates two quotation marks. */
        if (take(&quoted, pair->opening) && take_character(&quoted, symbol) && *symbol != ',' &&
            take(&quoted, pair->closing)) {
            *text = quoted;
            return true;
        }
    }
    return take_character(text, symbol);
}

static bool take_dots(struct cursor *text)
{
    return take(text, "...") || take(text, "..") || take(text, "…") || take(text, "\\ldots") ||
           take(text, "\\dots");
}

/* A blank is a separator only where there is no other. */
static bool take_separator(struct cursor *text, const char *separator)
{
    bool is_there = (take_blanks(text) && *separator == ' ') || take(text, separator);
    take_blanks(text);
    return is_there;
}

/* Takes what leads from the first symbol of a range to the last, as in a-z, a..z or a, ..., z. */
static bool take_range_sign(struct cursor *text, const char *separator)
{
    struct cursor after = *text;
    if (!take(&after, "-") && !take(&after, "–")) {
        take_separator(&after, separator);
        if (!take_dots(&after))
            return false;
        take_separator(&after, separator);
    }
    *text = after;
    return true;
}

static struct charset read_separated(struct arena *arena, struct cursor text, const char *separator)
{
    range_vector ranges = {0};
    do {
        struct unicode_range range;
        bool may_start_range = is_letter_or_digit(*text.at);
        if (!take_symbol(&text, &range.first))
            return (struct charset){0};
        range.last = range.first;
        if (may_start_range && take_range_sign(&text, separator) &&
            (!take_symbol(&text, &range.last) || range.last < range.first))
            return (struct charset){0};
        PUSH(arena, &ranges, range);
        if (text.at == text.end)
            return charset_intersection(arena, charset_from_ranges(&ranges),
                                        charset_universe(ENCODING_UTF8));
    } while (take_separator(&text, separator));
    return (struct charset){0};
}

static struct charset read_list(struct arena *arena, struct cursor text)
{
    static const char *const separators[] = {",", ";", " "};
    struct charset set = {0};
    for (size_t i = 0; i < COUNT_OF(separators) && set.count == 0; i++)
        set = read_separated(arena, trimmed(text), separators[i]);
    return set;
}

static bool take_brackets(struct cursor *text, const struct brackets *pairs, size_t count)
{
    for (const struct brackets *pair = pairs; pair < pairs + count; pair++) {
        struct cursor inside = *text;
        if (take(&inside, pair->opening) && take_last(&inside, pair->closing)) {
            *text = inside;
            return true;
        }
    }
    return false;
}

/* Takes "Σ =", or any other name that a set in braces follows. */
static bool take_name(struct cursor *text)
{
    const char *equals = text->at + strcspn(text->at, "=:");
    if (equals >= text->end)
        return false;
    struct cursor name = trimmed((struct cursor){text->at, equals});
    struct cursor value = trimmed((struct cursor){equals + 1, text->end});
    bool is_name = spells_sign(name.at, (size_t)(name.end - name.at), SIGN_ANY_SYMBOL) ||
                   starts_with_any_case(name.at, "sigma") ||
                   (is_letter(*name.at) && *value.at == '{' && value.end - value.at > 2);
    if (is_name)
        *text = value;
    return is_name;
}

static bool holds_any(struct cursor text, const char *characters)
{
    return text.at + strcspn(text.at, characters) < text.end;
}

/* Without braces, a name or a separator, each character may well be a symbol, as in (a) or a-z. */
struct charset read_set_notation(struct arena *arena, const char *text)
{
    struct cursor rest = trimmed((struct cursor){text, text + strlen(text)});
    bool is_named = take_name(&rest);
    if (take_brackets(&rest, braces, COUNT_OF(braces)))
        return read_list(arena, rest);
    if (!is_named && !strpbrk(text, ",; \t"))
        return (struct charset){0};

    /* [ a b ] has two symbols, but ( ) and (,) are the parentheses themselves. */
    struct cursor inside = rest;
    struct charset plain = read_list(arena, rest);
    if (take_brackets(&inside, other_brackets, COUNT_OF(other_brackets)) &&
        (plain.count == 0 || is_letter_or_digit(*trimmed(inside).at)))
        return read_list(arena, inside);
    return plain;
}

/* Is the text a separator or the sign of a range, and then a letter or a digit? */
static bool separates_symbols(const char *text)
{
    struct cursor rest = {text + strspn(text, "'\""), text + strlen(text)};
    bool has_blank = take_blanks(&rest);
    bool has_sign = take_dots(&rest) || take(&rest, ",") || take(&rest, ";") || take(&rest, "+") ||
                    take(&rest, "|") || take(&rest, "-");
    return (has_blank || has_sign) && is_letter_or_digit(rest.at[strspn(rest.at, "'\" \t")]);
}

bool resembles_set_notation(const char *text)
{
    struct cursor rest = trimmed((struct cursor){text, text + strlen(text)});
    if (take_name(&rest))
        return true;
    if (take_brackets(&rest, braces, COUNT_OF(braces)) ||
        take_brackets(&rest, other_brackets, COUNT_OF(other_brackets)))
        for (const char *at = rest.at; at < rest.end && !holds_any(rest, "{[(<"); at++)
            if (is_letter_or_digit(*at))
                return true;
    for (const char *at = text; *at; at++)
        if (is_letter_or_digit(*at) && separates_symbols(at + 1))
            return true;
    return false;
}
