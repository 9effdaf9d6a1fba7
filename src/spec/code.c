#include "spec/code.h"

#include <string.h>

#include "support/ascii.h"

enum { LONGEST_RAW_DELIMITER = 16 };

struct code_reader code_open(const struct source *source, struct place code)
{
    uint32_t start = is_somewhere(code) ? code.offset : 0;
    return (struct code_reader){source->text.bytes, start, start + code.length};
}

static char peek(const struct code_reader *reader, uint32_t ahead)
{
    if (reader->at + ahead >= reader->end)
        return '\0';
    return reader->text[reader->at + ahead];
}

static bool skip_past(struct code_reader *reader, const char *closer, uint32_t length)
{
    for (; reader->at + length <= reader->end; reader->at++) {
        if (memcmp(reader->text + reader->at, closer, length) == 0) {
            reader->at += length;
            return true;
        }
    }
    reader->at = reader->end;
    return false;
}

static void skip_line_comment(struct code_reader *reader)
{
    while (peek(reader, 0) && peek(reader, 0) != '\n')
        reader->at++;
}

/* A quote that is not closed on its line is a CODE_MARK, as in "#error can't". */
static enum code_kind read_quoted(struct code_reader *reader, char quote)
{
    uint32_t length = 0;
    while (peek(reader, length) && peek(reader, length) != quote && peek(reader, length) != '\n')
        length += peek(reader, length) == '\\' ? 2 : 1;
    if (peek(reader, length) != quote)
        return CODE_MARK;
    reader->at += length + 1;
    return quote == '"' ? CODE_STRING : CODE_CHARACTER;
}

static bool is_raw_prefix(const char *name, size_t length)
{
    static const char *const prefixes[] = {"R", "LR", "uR", "UR", "u8R"};
    for (size_t i = 0; i < COUNT_OF(prefixes); i++)
        if (strlen(prefixes[i]) == length && memcmp(name, prefixes[i], length) == 0)
            return true;
    return false;
}

static enum code_kind read_name(struct code_reader *reader, uint32_t start)
{
    while (is_word_part(peek(reader, 0)))
        reader->at++;
    if (peek(reader, 0) != '"' || !is_raw_prefix(reader->text + start, reader->at - start))
        return CODE_NAME;
    const char *delimiter = reader->text + reader->at + 1;
    uint32_t length = (uint32_t)strcspn(delimiter, "()\\\" \t\n");
    if (length > LONGEST_RAW_DELIMITER || peek(reader, 1 + length) != '(')
        return CODE_NAME;
    char closer[LONGEST_RAW_DELIMITER + 2] = ")";
    memcpy(closer + 1, delimiter, length);
    closer[length + 1] = '"';
    reader->at += length + 2;
    return skip_past(reader, closer, length + 2) ? CODE_STRING : CODE_UNCLOSED;
}

static enum code_kind read_token(struct code_reader *reader)
{
    uint32_t start = reader->at;
    char first = reader->text[reader->at++];
    if (is_space(first))
        return first == '\n' ? CODE_NEWLINE : CODE_SPACE;
    if (is_word_start(first))
        return read_name(reader, start);
    if (is_digit(first)) {
        while (is_word_part(peek(reader, 0)) || peek(reader, 0) == '.' ||
               (peek(reader, 0) == '\'' && is_word_part(peek(reader, 1))))
            reader->at++;
        return CODE_NUMBER;
    }
    if (first == '"' || first == '\'')
        return read_quoted(reader, first);
    if (first == '/' && peek(reader, 0) == '/') {
        skip_line_comment(reader);
        return CODE_COMMENT;
    }
    if (first == '/' && peek(reader, 0) == '*') {
        reader->at++;
        return skip_past(reader, "*/", 2) ? CODE_COMMENT : CODE_UNCLOSED;
    }
    return CODE_MARK;
}

struct code_token code_next(struct code_reader *reader)
{
    uint32_t start = reader->at;
    enum code_kind kind = start < reader->end ? read_token(reader) : CODE_END;
    return (struct code_token){kind, {start, reader->at - start}};
}

struct code_token code_next_solid(struct code_reader *reader)
{
    struct code_token token = code_next(reader);
    while (token.kind == CODE_SPACE || token.kind == CODE_NEWLINE || token.kind == CODE_COMMENT)
        token = code_next(reader);
    return token;
}

bool code_token_is(const struct code_reader *reader, struct code_token token, const char *text)
{
    return reader->text[token.place.offset] == text[0] && strlen(text) == token.place.length &&
           memcmp(reader->text + token.place.offset, text, token.place.length) == 0;
}

bool code_mentions(const struct source *source, struct place code, const char *name)
{
    struct code_reader reader = code_open(source, code);
    for (struct code_token token; (token = code_next(&reader)).kind != CODE_END;)
        if (token.kind == CODE_NAME && code_token_is(&reader, token, name))
            return true;
    return false;
}
