#include "analysis/lexemes.h"

#include <stdlib.h>
#include <string.h>

#include "support/quote.h"
#include "support/vector.h"

static uint32_t operator_length(const struct code_reader *reader, uint32_t start)
{
    static const char *const operators[] = {
        "<<=", ">>=", "++", "--", "<<", ">>", "<=", ">=", "==", "!=", "&&",
        "||",  "+=",  "-=", "*=", "/=", "%=", "&=", "|=", "^=", "->", "::"};
    for (size_t i = 0; i < COUNT_OF(operators); i++) {
        uint32_t length = (uint32_t)strlen(operators[i]);
        if (start + length <= reader->end && starts_with(reader->text + start, operators[i]))
            return length;
    }
    return 1;
}

const struct lexeme *read_lexemes(struct arena *arena, const struct source *source,
                                  struct place code)
{
    enum { MARGIN = 2 };
    VECTOR(struct lexeme) all = {0};
    struct code_reader reader = code_open(source, code);
    const struct lexeme end = {CODE_END, {reader.end, 0}, ""};
    for (int i = 0; i < MARGIN; i++)
        PUSH(arena, &all, end);
    bool is_in_directive = false, is_spliced = false;
    for (struct code_token token; (token = code_next(&reader)).kind != CODE_END;) {
        if (token.kind == CODE_SPACE || token.kind == CODE_COMMENT)
            continue;
        bool ends_directive = token.kind == CODE_NEWLINE && is_in_directive && !is_spliced;
        is_spliced = code_token_is(&reader, token, "\\");
        if (is_spliced || (token.kind == CODE_NEWLINE && !ends_directive))
            continue;
        is_in_directive =
            !ends_directive && (is_in_directive || code_token_is(&reader, token, "#"));
        if (token.kind == CODE_MARK)
            token.place.length = operator_length(&reader, token.place.offset);
        reader.at = token.place.offset + token.place.length;
        const char *text = arena_string(arena, source_at(source, token.place), token.place.length);
        PUSH(arena, &all, (struct lexeme){token.kind, token.place, text});
    }
    for (int i = 0; i < MARGIN; i++)
        PUSH(arena, &all, end);
    return all.items + MARGIN;
}

bool lexeme_is(const struct lexeme *lexeme, const char *words)
{
    while (*words) {
        const char *text = lexeme->text;
        for (; *words && *words != ' ' && *words == *text; words++)
            text++;
        if (!*text && (!*words || *words == ' '))
            return true;
        while (*words && *words++ != ' ')
            continue;
    }
    return false;
}

const struct lexeme *lexeme_after(const struct lexeme *lexeme)
{
    for (ptrdiff_t depth = 0; lexeme->kind != CODE_END; lexeme++) {
        depth += lexeme_is(lexeme, "( [ {") - lexeme_is(lexeme, ") ] }");
        if (depth <= 0)
            return lexeme + 1;
    }
    return lexeme;
}

struct place lexemes_place(const struct lexeme *first, const struct lexeme *end)
{
    uint32_t start = first->place.offset;
    return (struct place){start,
                          end > first ? end[-1].place.offset + end[-1].place.length - start : 0};
}

bool is_assignment(const struct lexeme *lexeme)
{
    return lexeme_is(lexeme, "= += -= *= /= %= &= |= ^= <<= >>=");
}

bool names_member(const struct lexeme *name)
{
    return lexeme_is(name - 1, ". -> ::");
}

bool is_addressed(const struct lexeme *name)
{
    bool follows_operand = name[-2].kind == CODE_NUMBER || lexeme_is(name - 2, "]") ||
                           (name[-2].kind == CODE_NAME && !lexeme_is(name - 2, "return"));
    return lexeme_is(name - 1, "&") && !follows_operand;
}

bool is_changed(const struct lexeme *name)
{
    return lexeme_is(name - 1, "++ --") || lexeme_is(name + 1, "++ --") ||
           is_assignment(name + 1) || is_addressed(name);
}

static bool read_character(const char *text, int64_t *number)
{
    if (text[1] != '\\') {
        *number = (unsigned char)text[1];
        return strlen(text) == 3 && *number < 0x80;
    }
    *number = text[2] == '0' ? 0 : (unsigned char)text[2];
    bool is_known = strchr("0\\'\"?", text[2]) != NULL;
    for (unsigned byte = '\a'; byte <= '\r'; byte++) {
        if (escape_letter(byte) == text[2]) {
            *number = byte;
            is_known = true;
        }
    }
    return is_known && strlen(text) == 4;
}

bool read_literal(const struct lexeme *lexeme, int64_t *number)
{
    if (lexeme->kind == CODE_CHARACTER)
        return read_character(lexeme->text, number);
    if (lexeme->kind != CODE_NUMBER) {
        *number = lexeme_is(lexeme, "true");
        return lexeme_is(lexeme, "true false");
    }
    char *rest = NULL;
    *number = strtoll(lexeme->text, &rest, 0);
    return *rest == '\0' && *number <= INT32_MAX;
}
