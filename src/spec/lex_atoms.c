/* The parts of a pattern that stand for characters: escapes, strings, the dot and classes. */
#include "spec/lexer.h"
#include "support/suggest.h"

static enum encoding encoding_of(const struct reader *reader)
{
    return options_encoding(&reader->spec->options);
}

static struct charset negation(struct reader *reader, struct charset set)
{
    return charset_difference(reader->arena, charset_universe(encoding_of(reader)), set);
}

static struct charset in_any_case(struct reader *reader, struct charset set)
{
    enum { WIDE_RANGE = 256, COST_OF_WIDE_RANGE = 100 };
    if (!reader->flags.caseless)
        return set;
    if (set.count > 0 && set.ranges[set.count - 1].last - set.ranges[0].first > WIDE_RANGE)
        reader->pattern_bytes += COST_OF_WIDE_RANGE;
    return charset_fold_case(reader->arena, set, encoding_of(reader));
}

static uint32_t read_digits(struct reader *reader, int base, int most)
{
    uint32_t number = 0;
    for (int digit; most-- > 0 && (digit = digit_value(peek(reader, 0))) >= 0 && digit < base;
         reader->at++)
        number = number * (uint32_t)base + (uint32_t)digit;
    return number;
}

/* With fewer than eight digits after it, \U is the letter. */
static bool is_at_long_code_point(const struct reader *reader)
{
    uint32_t length = is_at(reader, "U");
    while (length > 0 && length <= 8 && digit_value(peek(reader, length)) >= 0)
        length++;
    return length > 8;
}

static uint32_t read_code_point(struct reader *reader, uint32_t start)
{
    int plain_digits = reader->text[reader->at++] == 'U' ? 8 : 4;
    bool has_braces = take(reader, "{");
    uint32_t first_digit = reader->at;
    uint32_t code_point = read_digits(reader, 16, has_braces ? 6 : plain_digits);
    uint32_t digits = reader->at - first_digit;
    if (has_braces ? digits == 0 || !take(reader, "}") : digits < 4)
        fail(reader, place_from(reader, start),
             "a code point must be written as \\u{1F600}, \\u00E9 or \\U0001F600");
    else if (!is_scalar_value(code_point))
        fail(reader, place_from(reader, start), "U+%04X is %s, and has no UTF-8 form", code_point,
             code_point > LAST_CODE_POINT ? "past U+10FFFF" : "a surrogate");
    return reader->has_failed ? 0 : code_point;
}

static uint32_t read_plain_character(struct reader *reader)
{
    uint32_t character = peek(reader, 0);
    size_t length = 1;
    if (character >= 0x80 && encoding_of(reader) == ENCODING_UTF8)
        length = utf8_decode(reader->text + reader->at, reader->end - reader->at, &character);
    if (length == 0)
        fail(reader, (struct place){reader->at, 1},
             "this byte is not UTF-8; with %%option unicode, the spec must be saved as UTF-8");
    reader->at += length ? (uint32_t)length : 1;
    return length ? character : 0;
}

static uint32_t read_character(struct reader *reader)
{
    static const char letters[] = "abfnrtv", controls[] = "\a\b\f\n\r\t\v";
    uint32_t start = reader->at;
    if (!is_at(reader, "\\"))
        return read_plain_character(reader);
    warn_of_foreign_escape(reader);
    reader->at++;
    if (is_at_line_end(reader)) {
        fail(reader, place_from(reader, start),
             "this \\ escapes nothing; to match a backslash, write \\\\");
        return 0;
    }
    const char *letter = strchr(letters, peek(reader, 0));
    if (letter) {
        reader->at++;
        return (uint32_t)controls[letter - letters];
    }
    if (peek(reader, 0) >= '0' && peek(reader, 0) <= '7') {
        uint32_t number = read_digits(reader, 8, 3);
        if (number > UINT8_MAX)
            fail(reader, place_from(reader, start), "an octal escape can be at most \\377");
        return number & UINT8_MAX;
    }
    if (digit_value(peek(reader, 1)) >= 0 && take(reader, "x"))
        return read_digits(reader, 16, 2);
    if (encoding_of(reader) == ENCODING_UTF8 &&
        (is_at(reader, "u") || is_at_long_code_point(reader)))
        return read_code_point(reader, start);
    return read_plain_character(reader);
}

static bool is_at_property(const struct reader *reader)
{
    return encoding_of(reader) == ENCODING_UTF8 && (is_at(reader, "\\p") || is_at(reader, "\\P"));
}

/* Offers a name that lacks only its qualifier, or else a similar one with the same qualifier. */
static const char *suggest_property(struct arena *arena, const char *name)
{
    static const char *const qualifiers[] = {"Block", "Word_Break", "Grapheme_Cluster_Break"};
    struct unicode_property property;
    for (size_t i = 0; i < COUNT_OF(qualifiers); i++) {
        const char *qualified = format_string(arena, "%s=%s", qualifiers[i], name);
        if (unicode_find_property(qualified, &property))
            return suggestion_text(arena, &(struct suggestion){.best = qualified});
    }
    int qualifier_length = strchr(name, '=') ? (int)strcspn(name, "=") + 1 : 0;
    struct suggestion suggestion = {.written = name + qualifier_length};
    const char *best = NULL;
    for (size_t i = 0; i == 0 || unicode_property_name(i - 1); i++) {
        struct suggestion nearer = suggestion;
        suggestion_consider(&nearer, i == 0 ? "Invalid" : unicode_property_name(i - 1));
        if (nearer.best == suggestion.best)
            continue;
        const char *whole = format_string(arena, "%.*s%s", qualifier_length, name, nearer.best);
        if (unicode_find_property(whole, &property)) {
            suggestion = nearer;
            best = whole;
        }
    }
    return suggestion_text(arena, &(struct suggestion){.best = best});
}

static struct charset read_property(struct reader *reader)
{
    uint32_t start = reader->at;
    bool is_negated = peek(reader, 1) == 'P';
    reader->at += 2;
    uint32_t length = 1;
    while (peek(reader, length) && !strchr("}\n", peek(reader, length)))
        length++;
    if (!is_at(reader, "{") || peek(reader, length) != '}') {
        fail(reader, place_from(reader, start),
             "a property has its name in braces, as in \\p{Letter}");
        return (struct charset){0};
    }
    reader->at++;
    const char *name = take_text(reader, length - 1);
    reader->at++;
    struct unicode_property property = {0};
    if (!reader->has_failed && !unicode_find_property(name, &property))
        fail(reader, place_from(reader, start), "unknown Unicode property '%s'%s", name,
             suggest_property(reader->arena, name));
    struct charset set =
        charset_intersection(reader->arena, charset_of_input(reader->arena, ENCODING_UTF8),
                             (struct charset){property.ranges, property.count});
    set = in_any_case(reader, set);
    reader->pattern_bytes += set.count / 2;
    return is_negated != property.is_negated ? negation(reader, set) : set;
}

/* Each class has its ranges as pairs of characters. */
static const struct {
    const char *name, *ranges;
} named_classes[] = {
    {"alnum", "09AZaz"},   {"alpha", "AZaz"},   {"blank", "\t\t  "}, {"cntrl", "\1\37\177\177"},
    {"digit", "09"},       {"graph", "!~"},     {"lower", "az"},     {"print", " ~"},
    {"punct", "!/:@[`{~"}, {"space", "\t\r  "}, {"upper", "AZ"},     {"xdigit", "09AFaf"},
};

static struct charset find_named_class(struct reader *reader, const char *name, struct place place)
{
    struct suggestion suggestion = {.written = name};
    range_vector ranges = {0};
    for (size_t i = 0; i < COUNT_OF(named_classes); i++) {
        suggestion_consider(&suggestion, named_classes[i].name);
        if (!equals_any_case(name, named_classes[i].name))
            continue;
        /* A string cannot hold the NUL that the control characters start with. */
        for (const char *pair = named_classes[i].ranges; *pair; pair += 2)
            PUSH(
                reader->arena, &ranges,
                (struct unicode_range){pair[0] == '\1' ? 0 : (uint32_t)pair[0], (uint32_t)pair[1]});
    }
    if (ranges.count == 0)
        fail(reader, place, "unknown class '%s'%s", name,
             suggestion_text(reader->arena, &suggestion));
    return charset_from_ranges(&ranges);
}

/* The length of the [:name:] or [:^name:] that comes next, or 0. */
uint32_t named_class_length(const struct reader *reader)
{
    if (!is_at(reader, "[:"))
        return 0;
    uint32_t first = peek(reader, 2) == '^' ? 3 : 2, end = first;
    while (is_letter(peek(reader, end)))
        end++;
    return end > first && peek(reader, end) == ':' && peek(reader, end + 1) == ']' ? end + 2 : 0;
}

static bool read_named_class(struct reader *reader, struct charset *set)
{
    uint32_t start = reader->at, length = named_class_length(reader);
    if (length == 0)
        return false;
    uint32_t first = peek(reader, 2) == '^' ? 3 : 2;
    reader->at += first;
    const char *name = take_text(reader, length - first - 2);
    reader->at += 2;
    *set = find_named_class(reader, name, place_from(reader, start));
    if (first == 2) {
        *set = in_any_case(reader, *set);
    } else if (reader->flags.caseless && charset_has(*set, 'z') != charset_has(*set, 'Z')) {
        report_warning(reader->diagnostics, WARNING_CASE_RANGE, place_from(reader, start),
                       "when case is ignored, this class has no meaning and adds no character");
        *set = (struct charset){0};
    } else {
        *set = negation(reader, *set);
    }
    return true;
}

static int case_of(uint32_t character)
{
    return is_upper((int)character) ? 1 : is_lower((int)character) ? 2 : 0;
}

/* Adds the other case to a range. Without Unicode, flex does that only if both ends are letters of
 * the same case. */
static struct charset fold_range(struct reader *reader, struct charset range, struct place place)
{
    struct unicode_range ends = range.ranges[0];
    struct charset folded = in_any_case(reader, range);
    bool gains_nothing = folded.count == 1 && folded.ranges[0].first == ends.first &&
                         folded.ranges[0].last == ends.last;
    if (!reader->flags.caseless || encoding_of(reader) == ENCODING_UTF8 ||
        (case_of(ends.first) == case_of(ends.last) && (case_of(ends.first) || gains_nothing)))
        return folded;
    report_warning(reader->diagnostics, WARNING_CASE_RANGE, place,
                   "when case is ignored, this range is ambiguous, so it matches only the "
                   "characters as they are written");
    return range;
}

static void warn_of_multibyte(struct reader *reader, const char *consequence)
{
    uint32_t character = 0;
    size_t length = utf8_decode(reader->text + reader->at, reader->end - reader->at, &character);
    if (length < 2 || encoding_of(reader) == ENCODING_UTF8)
        return;
    unsigned char after = peek(reader, (uint32_t)length);
    if (consequence || (after && strchr("*+?", after)))
        report_warning(
            reader->diagnostics, WARNING_MULTIBYTE, (struct place){reader->at, (uint32_t)length},
            "U+%04X is %zu bytes, and %s; %s would make it one character", character, length,
            consequence ? consequence : "only the last byte is repeated", unicode_switch(reader));
}

static struct charset read_class_member(struct reader *reader)
{
    struct charset set;
    if (read_named_class(reader, &set))
        return set;
    if (is_at_property(reader))
        return read_property(reader);
    warn_of_multibyte(reader, "this class matches each byte by itself");
    uint32_t start = reader->at;
    uint32_t first = read_character(reader), last = first;
    if (peek(reader, 1) && !strchr("]\n", peek(reader, 1)) && take(reader, "-")) {
        if (is_at_property(reader))
            fail(reader, (struct place){reader->at, 2}, "a range cannot end in a property");
        last = read_character(reader);
    }
    if (first > last) {
        fail(reader, place_from(reader, start),
             "this range runs backwards: its first character comes after its last");
        return (struct charset){0};
    }
    return fold_range(reader, charset_range(reader->arena, first, last), place_from(reader, start));
}

static bool can_read_on(struct reader *reader)
{
    return !is_at_line_end(reader) && token_fits_limit(reader);
}

static void warn_of_bare_class(struct reader *reader)
{
    for (size_t i = 0; i < COUNT_OF(named_classes) && is_at(reader, "[:"); i++) {
        const char *written = format_string(reader->arena, "[:%s:]", named_classes[i].name);
        if (is_at(reader, written))
            report_warning(
                reader->diagnostics, WARNING_BARE_CLASS,
                (struct place){reader->at, (uint32_t)strlen(written)},
                "this matches a colon or a letter of '%s'; for the named class, write [%s]",
                named_classes[i].name, written);
    }
}

static struct charset read_class(struct reader *reader)
{
    warn_of_bare_class(reader);
    struct place opening = {reader->at++, 1};
    bool is_negated = take(reader, "^");
    range_vector ranges = {0};
    bool has_warned = false;
    for (bool is_first = true; can_read_on(reader) && (is_first || !is_at(reader, "]"));
         is_first = false) {
        has_warned = has_warned || warn_of_foreign_member(reader);
        struct charset member = read_class_member(reader);
        for (size_t i = 0; i < member.count; i++)
            PUSH(reader->arena, &ranges, member.ranges[i]);
    }
    if (!take(reader, "]"))
        fail(reader, opening, "this [ has no ] to close it; to match one, write \"[\"");
    else
        warn_of_whole_class(reader, place_from(reader, opening.offset));
    struct charset set = charset_from_ranges(&ranges);
    warn_of_bytes_under_unicode(reader, opening.offset, set);
    return is_negated ? negation(reader, set) : set;
}

static const struct regex *read_literal(struct reader *reader)
{
    uint32_t start = reader->at, character = read_character(reader);
    warn_of_bytes_under_unicode(reader, start,
                                (struct charset){&(struct unicode_range){character, character}, 1});
    const struct regex *other = NULL;
    const struct regex **known = character < COUNT_OF(reader->ascii_characters[0])
                                     ? &reader->ascii_characters[reader->flags.caseless][character]
                                     : &other;
    if (!*known)
        *known = regex_set(reader->arena,
                           in_any_case(reader, charset_range(reader->arena, character, character)));
    return *known;
}

static const struct regex *read_string(struct reader *reader)
{
    struct place opening = {reader->at++, 1};
    regex_vector characters = {0};
    while (can_read_on(reader) && !is_at(reader, "\"")) {
        const struct regex *character = read_literal(reader);
        PUSH(reader->arena, &characters, character);
    }
    if (!take(reader, "\""))
        fail(reader, opening, "this string has no closing quote; to match a quote, write \\\"");
    return regex_sequence(reader->arena, characters.items, characters.count);
}

const struct regex *read_atom(struct reader *reader)
{
    if (is_at(reader, "\""))
        return read_string(reader);
    if (is_at(reader, "["))
        return regex_set(reader->arena, read_class(reader));
    reader->follows_lead_byte &= !is_at_property(reader) && !is_at(reader, ".");
    if (is_at_property(reader))
        return regex_set(reader->arena, read_property(reader));
    if (take(reader, ".")) {
        struct charset newline = charset_range(reader->arena, '\n', '\n');
        return regex_set(reader->arena, reader->flags.dot_takes_newline
                                            ? charset_universe(encoding_of(reader))
                                            : negation(reader, newline));
    }
    warn_of_multibyte(reader, NULL);
    warn_of_foreign_atom(reader);
    return read_literal(reader);
}
