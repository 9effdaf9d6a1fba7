#include "languages/textbook.h"

#include <string.h>

#include "languages/textbook_signs.h"
#include "languages/transform.h"
#include "support/ascii.h"
#include "support/budgets.h"

struct parser {
    struct arena *arena;
    struct diagnostics *diagnostics;
    struct alphabet alphabet;
    const char *text;
    uint32_t end;
    size_t depth, open_sets;
    struct place any_symbol;
    uint32_t doubtful_end; /* where the last doubtful symbol ends */
    bool is_in_set;        /* the innermost group is in braces */
    bool has_failed;

    /* The next token. After an error, that is the end. */
    struct spelling token;
    struct place place;
};

static void fail(struct parser *parser, struct place place, const char *message)
{
    if (!parser->has_failed)
        report_error(parser->diagnostics, place, "%s", message);
    parser->has_failed = true;
    parser->token.sign = SIGN_END;
}

static const char *token_text(const struct parser *parser)
{
    return arena_string(parser->arena, parser->text + parser->place.offset, parser->place.length);
}

static uint32_t token_end(const struct parser *parser)
{
    return parser->place.offset + parser->place.length;
}

static struct spelling sign_at(const struct parser *parser, uint32_t at)
{
    return textbook_sign(parser->text + at, parser->has_failed ? 0 : parser->end - at,
                         parser->alphabet.is_given ? parser->alphabet.symbols
                                                   : (struct charset){0});
}

static void take_token(struct parser *parser)
{
    uint32_t at = token_end(parser);
    parser->token = sign_at(parser, at);
    parser->place = (struct place){at, (uint32_t)parser->token.length};
    if (parser->token.sign == SIGN_END && at < parser->end)
        fail(parser, (struct place){at, 1}, "this byte is not UTF-8");
}

static void take_escaped_symbol(struct parser *parser)
{
    uint32_t at = token_end(parser);
    size_t length = at < parser->end
                        ? utf8_decode(parser->text + at, parser->end - at, &parser->token.character)
                        : 0;
    parser->token.sign = SIGN_SYMBOL;
    parser->place.length += (uint32_t)length;
    if (length == 0)
        fail(parser, parser->place, "this \\ escapes nothing");
}

static void take_doubtful_symbol(struct parser *parser)
{
    if (parser->place.length > 1 && is_letter((int)parser->token.character)) {
        report_warning(parser->diagnostics, WARNING_NOTATION, parser->place,
                       "each letter here is read as a symbol; %s", parser->token.advice);
        parser->place.length = 1;
    } else {
        report_warning(parser->diagnostics, WARNING_NOTATION, parser->place,
                       "this is read as a symbol; %s. If you mean the symbol, write \\%s",
                       parser->token.advice, token_text(parser));
    }
    parser->token.sign = SIGN_SYMBOL;
    parser->doubtful_end = token_end(parser);
}

static void advance(struct parser *parser)
{
    do
        take_token(parser);
    while (parser->token.sign == SIGN_SPACE);
    enum sign sign = parser->token.sign;
    if (sign == SIGN_ESCAPE)
        take_escaped_symbol(parser);
    else if (sign == SIGN_DOUBTFUL || (sign == SIGN_COMMA && parser->open_sets == 0))
        take_doubtful_symbol(parser);
    else if (sign == SIGN_FOREIGN)
        fail(parser, parser->place,
             format_string(parser->arena, "this sign is not understood: %s", parser->token.advice));
}

static bool is_at(const struct parser *parser, enum sign sign)
{
    return parser->token.sign == sign;
}

static bool is_suffix(enum sign sign)
{
    return sign == SIGN_STAR || sign == SIGN_PLUS || sign == SIGN_OPTION || sign == SIGN_REVERSAL ||
           sign == SIGN_CARET || sign == SIGN_RAISED_DIGIT;
}

static bool ends_sequence(enum sign sign)
{
    return sign == SIGN_UNION || sign == SIGN_INTERSECTION || sign == SIGN_DIFFERENCE ||
           sign == SIGN_COMMA || sign == SIGN_CLOSE || sign == SIGN_CLOSE_SET || sign == SIGN_END;
}

static void check_depth(struct parser *parser, size_t depth)
{
    if (depth > LIMIT_NESTING)
        fail(parser, parser->place,
             format_string(parser->arena, "groups and operators nest more than %d deep",
                           LIMIT_NESTING));
}

static const struct regex *read_union(struct parser *parser);

/* Reads a group in parentheses, or a set in braces. In a set, a comma means union. */
static const struct regex *read_group(struct parser *parser)
{
    struct place opening = parser->place;
    bool is_set = is_at(parser, SIGN_OPEN_SET);
    check_depth(parser, ++parser->depth);
    bool was_in_set = parser->is_in_set;
    parser->is_in_set = is_set;
    parser->open_sets += is_set;
    advance(parser);
    const struct regex *inner = (is_set && is_at(parser, SIGN_CLOSE_SET)) || parser->has_failed
                                    ? regex_set(parser->arena, (struct charset){0})
                                    : read_union(parser);
    if (!is_at(parser, is_set ? SIGN_CLOSE_SET : SIGN_CLOSE))
        fail(parser, opening,
             is_set ? "this { has no } to close it" : "this ( has no ) to close it");
    parser->open_sets -= is_set;
    parser->is_in_set = was_in_set;
    parser->depth--;
    return inner;
}

static const struct regex *read_atom(struct parser *parser)
{
    const struct regex *atom = regex_empty_string(parser->arena);
    if (is_at(parser, SIGN_DOT) || is_at(parser, SIGN_LETTER_U))
        take_doubtful_symbol(parser);
    if (is_at(parser, SIGN_SYMBOL)) {
        atom = regex_character(parser->arena, parser->token.character);
    } else if (is_at(parser, SIGN_EMPTY_SET)) {
        atom = regex_set(parser->arena, (struct charset){0});
    } else if (is_at(parser, SIGN_ANY_SYMBOL)) {
        atom = regex_set(parser->arena, parser->alphabet.symbols);
        parser->any_symbol = parser->place;
    } else if (is_at(parser, SIGN_OPEN) || is_at(parser, SIGN_OPEN_SET)) {
        atom = read_group(parser);
    } else if (is_suffix(parser->token.sign)) {
        fail(parser, parser->place,
             format_string(parser->arena, "this %s follows nothing that it could repeat",
                           token_text(parser)));
    }
    advance(parser);
    return atom;
}

static int digit_at(const struct parser *parser, bool is_raised)
{
    uint32_t character = parser->token.character;
    if (is_raised)
        return is_at(parser, SIGN_RAISED_DIGIT) ? raised_digit_value(character) : -1;
    return is_at(parser, SIGN_SYMBOL) && is_digit(parser->text[parser->place.offset])
               ? (int)character - '0'
               : -1;
}

static bool has_digits(struct charset symbols)
{
    const struct unicode_range *range = charset_range_from(symbols, '0');
    return range && range->first <= '9';
}

/* A blank ends the number, so 0^2 1 is 001. Without one, 0^21 could be either. */
static const struct regex *read_power(struct parser *parser, const struct regex *base,
                                      bool is_raised, bool is_in_braces)
{
    uint32_t power = 0, start = parser->place.offset;
    for (uint32_t at = start; at == parser->place.offset && digit_at(parser, is_raised) >= 0;) {
        power = 10 * power + (uint32_t)digit_at(parser, is_raised);
        if (power > LIMIT_REPEAT_COUNT)
            fail(parser, parser->place,
                 format_string(parser->arena, "a power may be at most %d", LIMIT_REPEAT_COUNT));
        if (at > start && !is_raised && !is_in_braces && has_digits(parser->alphabet.symbols))
            fail(parser, parser->place,
                 "this digit could be a symbol or part of the power; put the power in braces, as "
                 "in 0^{2}1 or 0^{21}");
        at = token_end(parser);
        advance(parser);
    }
    return regex_repeat(parser->arena, base, power, power);
}

static const struct regex *starred(struct parser *parser, const struct regex *base)
{
    bool is_star = base->kind == REGEX_REPEAT && base->minimum == 0 && base->maximum == UNBOUNDED;
    return is_star ? base : regex_repeat(parser->arena, base, 0, UNBOUNDED);
}

/* Reads what follows a ^. A + there means one or more, and not union. */
static const struct regex *read_exponent(struct parser *parser, const struct regex *base,
                                         bool is_in_braces)
{
    uint32_t character = is_at(parser, SIGN_END) ? 0 : parser->token.character;
    if (digit_at(parser, false) >= 0)
        return read_power(parser, base, false, is_in_braces);
    if (is_at(parser, SIGN_STAR))
        base = starred(parser, base);
    else if (character == '+')
        base = regex_repeat(parser->arena, base, 1, UNBOUNDED);
    else if (character == 'R')
        base = regex_reverse(parser->arena, base);
    else
        fail(parser, parser->place,
             "a ^ must be followed by a number, by + or *, or by R for the reversal");
    advance(parser);
    return base;
}

static const struct regex *read_after_caret(struct parser *parser, const struct regex *base)
{
    if (!is_at(parser, SIGN_OPEN_SET) && !is_at(parser, SIGN_OPEN))
        return read_exponent(parser, base, false);
    enum sign closing = is_at(parser, SIGN_OPEN) ? SIGN_CLOSE : SIGN_CLOSE_SET;
    advance(parser);
    base = read_exponent(parser, base, true);
    if (!is_at(parser, closing))
        fail(parser, parser->place,
             "a power must be a single number, so its bracket should close here");
    advance(parser);
    return base;
}

static const struct regex *read_suffix(struct parser *parser, const struct regex *base)
{
    enum sign sign = parser->token.sign;
    if (sign == SIGN_RAISED_DIGIT)
        return read_power(parser, base, true, false);
    advance(parser);
    if (sign == SIGN_CARET)
        return read_after_caret(parser, base);
    if (sign == SIGN_REVERSAL)
        return regex_reverse(parser->arena, base);
    if (sign == SIGN_STAR)
        return starred(parser, base);
    return sign == SIGN_PLUS ? regex_repeat(parser->arena, base, 1, UNBOUNDED)
                             : regex_repeat(parser->arena, base, 0, 1);
}

/* 1{0,1} is likely meant as a set, but a{3} as a repeat. */
static void check_for_count(struct parser *parser)
{
    const char *inside = parser->text + token_end(parser);
    size_t length = strspn(inside, "0123456789,");
    if (inside[length] == '}' && strspn(inside, "01,") < length && !parser->alphabet.is_given)
        report_warning(parser->diagnostics, WARNING_NOTATION, parser->place,
                       "these braces hold a set of strings; a repeat is written as in a^3");
}

/* Warns of the words in "a or b" and "a u b". The token follows a pattern. */
static void check_for_word(struct parser *parser)
{
    static const char *const words[] = {" or ", " u ", " union "};
    const char *before = parser->text + parser->place.offset - 1;
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (is_at(parser, SIGN_SYMBOL) && starts_with_any_case(before, words[i]) &&
            !(parser->alphabet.is_given &&
              charset_has(parser->alphabet.symbols, parser->token.character)))
            report_warning(parser->diagnostics, WARNING_NOTATION,
                           (struct place){parser->place.offset, (uint32_t)strlen(words[i]) - 2},
                           "each letter here is read as a symbol; a union is written with + or ∪");
}

static bool precedes_pattern(const struct parser *parser)
{
    uint32_t at = token_end(parser);
    struct spelling next = sign_at(parser, at);
    for (; next.sign == SIGN_SPACE; next = sign_at(parser, at))
        at += (uint32_t)next.length;
    return !ends_sequence(next.sign) && !is_suffix(next.sign);
}

/* The token follows a pattern. If another comes after it, a dot is concatenation and a U is union,
 * though not in a row of dots or in a word such as AUG. */
static void read_dot_or_letter_u(struct parser *parser)
{
    bool is_dot = is_at(parser, SIGN_DOT);
    if (!is_dot && !is_at(parser, SIGN_LETTER_U))
        return;
    char before = parser->text[parser->place.offset - 1], after = parser->text[token_end(parser)];
    bool follows_dot = before == '.' && parser->doubtful_end == parser->place.offset;
    bool is_joined =
        is_dot ? follows_dot || after == '.' : is_word_part(before) || is_word_part(after);
    if (is_joined || !precedes_pattern(parser))
        return;
    if (charset_has(parser->alphabet.in_input, parser->token.character))
        parser->token.advice = "it is no operator where the input may hold it";
    else if (is_dot)
        advance(parser);
    else
        parser->token.sign = SIGN_UNION;
}

static const struct regex *read_sequence(struct parser *parser)
{
    regex_vector parts = {0};
    while (!ends_sequence(parser->token.sign)) {
        if (parts.count > 0 && is_at(parser, SIGN_OPEN_SET))
            check_for_count(parser);
        const struct regex *part = read_atom(parser);
        while (is_suffix(parser->token.sign)) {
            part = read_suffix(parser, part);
            check_depth(parser, part->depth);
        }
        PUSH(parser->arena, &parts, part);
        check_for_word(parser);
        read_dot_or_letter_u(parser);
    }
    if (parts.count == 0)
        fail(parser, parser->place,
             "a pattern is missing here: + is union, one or more is written ^+, and the empty "
             "string is written ε");
    return regex_sequence(parser->arena, parts.items, parts.count);
}

static const struct regex *read_intersection(struct parser *parser)
{
    const struct regex *regex = read_sequence(parser);
    while (is_at(parser, SIGN_INTERSECTION)) {
        advance(parser);
        regex = regex_intersection(parser->arena, regex, read_sequence(parser));
        check_depth(parser, regex->depth);
    }
    return regex;
}

/* The bar in {w | w ends in 0} would be read as a union. */
static void check_for_condition(struct parser *parser)
{
    if (parser->is_in_set && is_at(parser, SIGN_UNION) && strstr("| ∣ \\mid", token_text(parser)))
        report_warning(parser->diagnostics, WARNING_NOTATION, parser->place,
                       "this bar is read as a union, since a pattern cannot state a condition on "
                       "its strings; list the strings of a set with commas, as in {a,b}");
}

/* Unions and differences are taken from left to right, as sums are. */
static const struct regex *read_union(struct parser *parser)
{
    regex_vector alternatives = {0};
    for (bool subtracts = false;; advance(parser)) {
        const struct regex *operand = read_intersection(parser);
        if (subtracts) {
            operand = regex_difference(
                parser->arena, regex_choice(parser->arena, alternatives.items, alternatives.count),
                operand);
            alternatives.count = 0;
            check_depth(parser, operand->depth);
        }
        PUSH(parser->arena, &alternatives, operand);
        check_for_condition(parser);
        subtracts = is_at(parser, SIGN_DIFFERENCE);
        if (!subtracts && !is_at(parser, SIGN_UNION) && !is_at(parser, SIGN_COMMA))
            return regex_choice(parser->arena, alternatives.items, alternatives.count);
    }
}

struct textbook_pattern read_textbook_pattern(struct arena *arena, const struct source *source,
                                              struct place place, struct alphabet alphabet,
                                              struct diagnostics *diagnostics)
{
    struct parser parser = {
        .arena = arena,
        .diagnostics = diagnostics,
        .alphabet = alphabet,
        .text = source->text.bytes,
        .end = place.offset + place.length,
        .any_symbol = NOWHERE,
        .place.offset = place.offset,
    };
    advance(&parser);
    const struct regex *regex = read_union(&parser);
    if (!is_at(&parser, SIGN_END))
        fail(&parser, parser.place,
             format_string(arena, "this %s closes no group", token_text(&parser)));
    return (struct textbook_pattern){parser.has_failed ? NULL : regex, parser.any_symbol};
}
