#include "regex/textbook.h"

#include "support/ascii.h"
#include "support/budgets.h"

enum sign {
    SIGN_SYMBOL,
    SIGN_UNION,
    SIGN_STAR,
    SIGN_OPEN,
    SIGN_CLOSE,
    SIGN_EMPTY_STRING,
    SIGN_EMPTY_SET,
    SIGN_SPACE,
    SIGN_ESCAPE,
    SIGN_END,
};

static enum sign sign_of(uint32_t character)
{
    static const struct {
        uint32_t character;
        enum sign sign;
    } signs[] = {
        {'+', SIGN_UNION},         {'|', SIGN_UNION},         {U'∪', SIGN_UNION},
        {'*', SIGN_STAR},          {U'∗', SIGN_STAR},         {'(', SIGN_OPEN},
        {')', SIGN_CLOSE},         {U'ε', SIGN_EMPTY_STRING}, {U'ϵ', SIGN_EMPTY_STRING},
        {U'λ', SIGN_EMPTY_STRING}, {U'∅', SIGN_EMPTY_SET},    {U'·', SIGN_SPACE},
        {U'∘', SIGN_SPACE},        {'\\', SIGN_ESCAPE},
    };
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        if (signs[i].character == character)
            return signs[i].sign;
    return is_space((int)character) ? SIGN_SPACE : SIGN_SYMBOL;
}

bool names_empty_string(const char *text, size_t length)
{
    uint32_t character = 0;
    return length > 0 && utf8_decode(text, length, &character) == length &&
           sign_of(character) == SIGN_EMPTY_STRING;
}

void print_textbook_symbol(struct text *out, uint32_t symbol)
{
    uint8_t bytes[UTF8_LONGEST];
    text_add(out, sign_of(symbol) == SIGN_SYMBOL ? "" : "\\");
    text_append(out, (const char *)bytes, utf8_encode(symbol, bytes));
}

struct parser {
    struct arena *arena;
    struct diagnostics *diagnostics;
    const char *text;
    uint32_t end;
    bool has_failed;

    /* The next token. After an error, that is the end. */
    enum sign sign;
    uint32_t character;
    struct place place;
};

static void fail(struct parser *parser, struct place place, const char *message)
{
    if (!parser->has_failed)
        report_error(parser->diagnostics, place, "%s", message);
    parser->has_failed = true;
    parser->sign = SIGN_END;
}

static void take_character(struct parser *parser)
{
    uint32_t at = parser->place.offset + parser->place.length;
    size_t length =
        at < parser->end ? utf8_decode(parser->text + at, parser->end - at, &parser->character) : 0;
    parser->place.length += (uint32_t)length;
    parser->sign = length > 0 && !parser->has_failed ? sign_of(parser->character) : SIGN_END;
    if (length == 0 && at < parser->end)
        fail(parser, (struct place){at, 1}, "this byte is not UTF-8");
}

static void advance(struct parser *parser)
{
    do {
        parser->place = (struct place){parser->place.offset + parser->place.length, 0};
        take_character(parser);
    } while (parser->sign == SIGN_SPACE);
    if (parser->sign != SIGN_ESCAPE)
        return;
    take_character(parser);
    if (parser->sign == SIGN_END)
        fail(parser, parser->place, "this \\ escapes nothing");
    else
        parser->sign = SIGN_SYMBOL;
}

static const struct regex *read_union(struct parser *parser, size_t depth);

static const struct regex *read_atom(struct parser *parser, size_t depth)
{
    enum sign sign = parser->sign;
    uint32_t character = parser->character;
    struct place place = parser->place;
    advance(parser);
    if (sign == SIGN_SYMBOL)
        return regex_character(parser->arena, character);
    if (sign == SIGN_EMPTY_SET)
        return regex_set(parser->arena, (struct charset){0});
    if (sign == SIGN_STAR)
        fail(parser, place, "this * follows nothing that it could repeat");
    if (sign == SIGN_OPEN && depth == LIMIT_NESTING)
        fail(parser, place,
             format_string(parser->arena, "groups nest more than %d deep", LIMIT_NESTING));
    if (sign != SIGN_OPEN || parser->has_failed)
        return regex_empty_string(parser->arena);
    const struct regex *inner = read_union(parser, depth + 1);
    if (parser->sign != SIGN_CLOSE)
        fail(parser, place, "this ( has no ) to close it");
    advance(parser);
    return inner;
}

static const struct regex *read_sequence(struct parser *parser, size_t depth)
{
    regex_vector parts = {0};
    while (parser->sign != SIGN_UNION && parser->sign != SIGN_CLOSE && parser->sign != SIGN_END) {
        const struct regex *part = read_atom(parser, depth);
        if (parser->sign == SIGN_STAR)
            part = regex_repeat(parser->arena, part, 0, UNBOUNDED);
        while (parser->sign == SIGN_STAR)
            advance(parser);
        PUSH(parser->arena, &parts, part);
    }
    if (parts.count == 0)
        fail(parser, parser->place,
             "a pattern is missing here: + is union, and the empty string is written ε");
    return regex_sequence(parser->arena, parts.items, parts.count);
}

static const struct regex *read_union(struct parser *parser, size_t depth)
{
    regex_vector alternatives = {0};
    for (;; advance(parser)) {
        const struct regex *alternative = read_sequence(parser, depth);
        PUSH(parser->arena, &alternatives, alternative);
        if (parser->sign != SIGN_UNION)
            return regex_choice(parser->arena, alternatives.items, alternatives.count);
    }
}

const struct regex *read_textbook_pattern(struct arena *arena, const struct source *source,
                                          struct place place, struct diagnostics *diagnostics)
{
    struct parser parser = {
        .arena = arena,
        .diagnostics = diagnostics,
        .text = source->text.bytes,
        .end = place.offset + place.length,
        .place.offset = place.offset,
    };
    advance(&parser);
    const struct regex *regex = read_union(&parser, 0);
    if (parser.sign == SIGN_CLOSE)
        fail(&parser, parser.place, "this ) closes no group");
    return parser.has_failed ? NULL : regex;
}
