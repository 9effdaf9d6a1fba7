/* Questions about a lexeme and its neighbours. */
#include <stdlib.h>
#include <string.h>

#include "code/tokens.h"
#include "support/quote.h"

bool lexeme_is(const struct lexeme *lexeme, const char *words)
{
    while (*words && *lexeme->text) {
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

const struct lexeme *lexemes_end(const struct lexeme *lexeme)
{
    while (lexeme->kind != CODE_END)
        lexeme++;
    return lexeme;
}

const struct lexeme *lexeme_after(const struct lexeme *lexeme)
{
    lexeme += lexeme->to_closer;
    return lexeme + (lexeme->kind != CODE_END);
}

struct place lexemes_place(const struct lexeme *first, const struct lexeme *end)
{
    uint32_t start = first->place.offset;
    return (struct place){start,
                          end > first ? end[-1].place.offset + end[-1].place.length - start : 0};
}

bool starts_directive(const struct lexeme *lexeme, const char *names)
{
    return *lexeme->text == '#' && lexeme_is(lexeme + 1, names) &&
           (!lexeme[-1].is_in_directive || lexeme[-1].kind == CODE_NEWLINE);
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

bool literal_value(const struct lexeme *lexeme, int64_t *number)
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
