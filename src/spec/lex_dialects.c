/* Warnings of quotes and escapes that mean one thing in Perl, grep or C, and another in a spec. */
#include "spec/lexer.h"

static uint32_t hex_digits_at(const struct reader *reader, uint32_t ahead)
{
    uint32_t count = 0;
    while (count < 8 && digit_value(peek(reader, ahead + count)) >= 0)
        count++;
    return count;
}

static void warn_of_plain_letter(struct reader *reader)
{
    static const char *const advice[][2] = {
        {"d", "for Perl's meaning, use [0-9]"},
        {"D", "for Perl's meaning, use [^0-9]"},
        {"w", "for Perl's meaning, use [A-Za-z0-9_]"},
        {"W", "for Perl's meaning, use [^A-Za-z0-9_]"},
        {"s", "for Perl's meaning, use [[:space:]]"},
        {"S", "for Perl's meaning, use [^[:space:]]"},
        {"h", "for Perl's meaning, use [ \\t]"},
        {"H", "for Perl's meaning, use [^ \\t]"},
        {"N", "for Perl's meaning, use [^\\n]"},
        {"R", "for Perl's meaning, use (\\r\\n|\\r|\\n)"},
        {"e", "for the escape character, use \\x1B"},
        {"AG", "every match starts where the last one ended, and ^ holds at the start of a line"},
        {"zZ", "to match only at the end of the input, end the rule with (?!.|\\n)"},
        {"B", "to match only inside a word, end the rule with (?=[A-Za-z0-9_])"},
        {"kg", "a pattern cannot refer back to a capture, so write a rule for each choice"},
        {"Q", "to match text as it stands, put it in double quotes"},
    };
    char letter = (char)peek(reader, 1);
    for (size_t i = 0; letter && i < COUNT_OF(advice); i++)
        if (strchr(advice[i][0], letter))
            report_warning(reader->diagnostics, WARNING_PERL_SYNTAX, (struct place){reader->at, 2},
                           "\\%c is just the letter %c; %s", letter, letter, advice[i][1]);
}

/* Nobody writes a code point as five digits that start with 0. So \u00E9a draws no warning: its
 * last digit is surely meant as a letter. */
static void warn_of_code_point(struct reader *reader)
{
    uint32_t digits = hex_digits_at(reader, 2);
    const char *first_digit = reader->text + reader->at + 2;
    struct place place = {reader->at, 2 + digits};
    bool is_unicode = reader->spec->options.unicode;
    if (!is_unicode && (is_at(reader, "\\u") || (is_at(reader, "\\U") && digits >= 4)))
        report_warning(reader->diagnostics, WARNING_PERL_SYNTAX, (struct place){reader->at, 2},
                       "\\%c is just the letter %c; for a code point, use %s", peek(reader, 1),
                       peek(reader, 1), unicode_switch(reader));
    else if (is_at(reader, "\\u") && *first_digit != '0' &&
             (digits == 5 || (digits == 6 && starts_with(first_digit, "10"))))
        report_warning(reader->diagnostics, WARNING_PERL_SYNTAX, place,
                       "\\u takes four digits, so this is U+%.4s and then \"%.*s\"; for one code "
                       "point, write \\u{%.*s}",
                       first_digit, (int)digits - 4, first_digit + 4, (int)digits, first_digit);
    else if (is_unicode && is_at(reader, "\\U") && digits < 8 &&
             (digits > 0 || *first_digit == '{'))
        report_warning(reader->diagnostics, WARNING_PERL_SYNTAX, place,
                       "\\U takes eight digits, so this one is just the letter U; for one code "
                       "point, write \\u{%.*s}",
                       digits > 0 ? (int)digits : (int)hex_digits_at(reader, 3),
                       first_digit + (digits == 0));
    else if (is_at(reader, "\\x{"))
        report_warning(reader->diagnostics, WARNING_PERL_SYNTAX, (struct place){reader->at, 3},
                       "this \\x is just the letter x; write a byte as \\x41, and a code point as "
                       "\\u{41} under %s",
                       unicode_switch(reader));
    else if (is_at(reader, "\\x") && digits == 4 && is_digit(first_digit[2]))
        report_warning(reader->diagnostics, WARNING_PERL_SYNTAX, place,
                       "\\x takes two digits, so \"%.2s\" stands for itself; for one code point, "
                       "write \\u{%.4s} under %s",
                       first_digit + 2, first_digit, unicode_switch(reader));
}

void warn_of_foreign_escape(struct reader *reader)
{
    warn_of_plain_letter(reader);
    warn_of_code_point(reader);
}

static bool has_high_byte_escape(const struct reader *reader, uint32_t start)
{
    for (const char *at = reader->text + start; at < reader->text + reader->at; at++)
        if (*at == '\\' && (*++at == 'x' ? digit_value(at[1]) >= 8 : *at == '2' || *at == '3'))
            return true;
    return false;
}

static bool lies_within(struct charset set, uint32_t first, uint32_t last)
{
    return set.count > 0 && set.ranges[0].first >= first && set.ranges[set.count - 1].last <= last;
}

/* A spec for bytes takes UTF-8 by its sequences, or by a range of all the bytes past ASCII. */
void warn_of_bytes_under_unicode(struct reader *reader, uint32_t start, struct charset set)
{
    if (!reader->spec->options.unicode)
        return;
    bool has_bytes = set.count > 0 && has_high_byte_escape(reader, start);
    struct unicode_range top = has_bytes ? set.ranges[set.count - 1] : (struct unicode_range){0};
    if (has_bytes && reader->follows_lead_byte && lies_within(set, 0x80, 0xBF))
        report_warning(
            reader->diagnostics, WARNING_MULTIBYTE, place_from(reader, start),
            "under %s, this and the escape before it are code points, and not the bytes "
            "of one character; write the character itself, or [^\\0-\\x7F] for any past ASCII",
            unicode_switch(reader));
    else if (has_bytes && (top.first == 0x7F || top.first == 0x80) && top.last == 0xFF)
        report_warning(reader->diagnostics, WARNING_MULTIBYTE, place_from(reader, start),
                       "under %s, this range has only the code points up to U+00FF; for all past "
                       "ASCII, end it with \\u{10FFFF}",
                       unicode_switch(reader));
    reader->follows_lead_byte = has_bytes && lies_within(set, 0xC0, 0xF7);
}

static bool starts_branch(const struct reader *reader)
{
    return reader->pattern_tokens == 0 || reader->token == '(' || reader->token == '|' ||
           reader->token == TOKEN_CAPTURE;
}

static bool ends_branch(const struct reader *reader, uint32_t ahead)
{
    unsigned char next = peek(reader, ahead);
    return next == 0 || is_space(next) || next == '|' || next == ')';
}

/* A \b that stands alone, or is repeated, is surely meant as a backspace. */
static void warn_of_word_boundary(struct reader *reader)
{
    bool is_alone = starts_branch(reader) && ends_branch(reader, 2);
    bool is_repeated = peek(reader, 2) && strchr("*+?", peek(reader, 2));
    if (is_at(reader, "\\b") && !is_alone && !is_repeated &&
        (starts_branch(reader) || ends_branch(reader, 2)))
        report_warning(reader->diagnostics, WARNING_PERL_SYNTAX, (struct place){reader->at, 2},
                       "\\b is a backspace, not a word boundary; a rule for names already keeps "
                       "a keyword from matching inside one, or you can end the rule with "
                       "(?![A-Za-z0-9_])");
}

static void warn_of_back_reference(struct reader *reader)
{
    unsigned char digit = peek(reader, 1);
    if (!is_at(reader, "\\") || digit < '1' || digit > '9' || is_digit(peek(reader, 2)) ||
        reader->expansions.count > 0)
        return;
    const char *pattern = source_at(reader->source, reader->pattern);
    if (memchr(pattern, ')', reader->at - reader->pattern.offset))
        report_warning(reader->diagnostics, WARNING_PERL_SYNTAX, (struct place){reader->at, 2},
                       "\\%c is the %s %c, since a pattern cannot refer back to a group; write a "
                       "rule for each choice, or compare the captures in the action",
                       digit, digit < '8' ? "byte" : "digit", digit);
}

/* The length of a word, an operator or \n. A rule for C's character constants has more than that
 * between its quotes: a class, a dot or an escaped backslash. */
static uint32_t quoted_length(const struct reader *reader, uint32_t ahead)
{
    uint32_t length = 0;
    if (peek(reader, ahead) == '\\')
        return peek(reader, ahead + 1) == 'n' || peek(reader, ahead + 1) == 't' ? 2 : 0;
    unsigned char first = peek(reader, ahead);
    if (first && strchr("(){}|", first))
        return is_space(peek(reader, ahead + 2)) ? 1 : 0;
    for (unsigned char next; (next = peek(reader, ahead + length)) != 0; length++)
        if (!is_word_part(next) && !strchr("+-*/=<>!&%,;:#@~", next))
            break;
    return length;
}

static void warn_of_quotes(struct reader *reader)
{
    static const char *const quotes[][2] = {{"'", "'"}, {"‘", "’"}, {"“", "”"}};
    for (size_t i = 0; i < COUNT_OF(quotes) && starts_branch(reader); i++) {
        uint32_t size = (uint32_t)strlen(quotes[i][0]);
        uint32_t length = is_at(reader, quotes[i][0]) ? quoted_length(reader, size) : 0;
        const char *inside = reader->text + reader->at + size;
        if (length > 0 && starts_with(inside + length, quotes[i][1]) &&
            ends_branch(reader, length + 2 * size))
            report_warning(reader->diagnostics, WARNING_QUOTES,
                           (struct place){reader->at, length + 2 * size},
                           "these quotes are ordinary characters, which the input must have too; "
                           "to match just the text between them, write \"%.*s\"",
                           (int)length, inside);
    }
}

void warn_of_foreign_atom(struct reader *reader)
{
    warn_of_word_boundary(reader);
    warn_of_back_reference(reader);
    if (!reader->is_lone_pattern)
        warn_of_quotes(reader);
}
