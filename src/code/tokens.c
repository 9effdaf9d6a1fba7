/* Cuts C into tokens. */
#include "code/tokens.h"

#include <string.h>

#include "support/ascii.h"

enum { LONGEST_RAW_DELIMITER = 16 };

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

static bool is_outside_ascii(char byte)
{
    return (unsigned char)byte >= 0x80;
}

static enum code_kind read_name(struct code_reader *reader, uint32_t start)
{
    while (is_word_part(peek(reader, 0)) || is_outside_ascii(peek(reader, 0)))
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
    if (is_word_start(first) || is_outside_ascii(first))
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

struct lexeme code_next(struct code_reader *reader)
{
    uint32_t start = reader->at;
    enum code_kind kind = start < reader->end ? read_token(reader) : CODE_END;
    return (struct lexeme){.kind = kind, .place = {start, reader->at - start}, .text = ""};
}

/* Code without its line splices. Each stretch of it starts at one offset here and another in the
 * spec, and the stretches are looked up in their order. */
struct spliced_code {
    struct text text;
    number_vector starts, origins;
    size_t stretch;
};

static void add_stretch(struct spliced_code *code, const char *text, uint32_t from, uint32_t to)
{
    PUSH(code->text.arena, &code->starts, (uint32_t)code->text.length);
    PUSH(code->text.arena, &code->origins, from);
    text_append(&code->text, text + from, to - from);
}

static void add_place(struct spliced_code *code, const char *text, struct place place)
{
    uint32_t from = place.offset, end = place.offset + place.length;
    for (uint32_t at = from; at < end; at++) {
        if (text[at] != '\\')
            continue;
        uint32_t newline = at + 1 + (uint32_t)strspn(text + at + 1, " \t");
        if (newline < end && text[newline] == '\n') {
            add_stretch(code, text, from, at);
            from = newline + 1;
        }
    }
    add_stretch(code, text, from, end);
    if (text[end - 1] != '\n')
        text_add_byte(&code->text, '\n');
}

static uint32_t origin_of(struct spliced_code *code, uint32_t offset)
{
    while (code->stretch + 1 < code->starts.count &&
           code->starts.items[code->stretch + 1] <= offset)
        code->stretch++;
    return code->origins.items[code->stretch] + offset - code->starts.items[code->stretch];
}

/* Takes the rest of an operator. Returns its usual spelling, or NULL if it is one byte long. */
static const char *finish_operator(struct code_reader *reader)
{
    static const char *const operators[][2] = {
        {"<<="},       {">>="},     {"++"},      {"--"},      {"<<"},      {">>"},
        {"<="},        {">="},      {"=="},      {"!="},      {"&&"},      {"||"},
        {"+="},        {"-="},      {"*="},      {"/="},      {"%="},      {"&="},
        {"|="},        {"^="},      {"->"},      {"::"},      {"##"},      {"%:%:", "##"},
        {"%:", "#"},   {"<:", "["}, {":>", "]"}, {"<%", "{"}, {"%>", "}"}, {"?\?(", "["},
        {"?\?)", "]"},
    };
    const char *start = reader->text + reader->at - 1;
    for (size_t i = 0; i < COUNT_OF(operators); i++) {
        const char *written = operators[i][0];
        if (*written == *start && starts_with(start, written) && !starts_with(start, "<::")) {
            reader->at += (uint32_t)strlen(written) - 1;
            return operators[i][1] ? operators[i][1] : written;
        }
    }
    return NULL;
}

/* Pairs the brackets up to the end of the code or of a directive, whose own pair among themselves.
 * Returns that end. */
static struct lexeme *pair_brackets(struct lexeme *at, bool is_in_directive)
{
    struct lexeme *open = NULL;
    for (; at->kind != CODE_END && at->kind != CODE_NEWLINE; at++) {
        if (at->is_in_directive && !is_in_directive) {
            at = pair_brackets(at, true);
            at -= at->kind == CODE_END;
            continue;
        }
        at->from_opener = open ? (uint32_t)(at - open) : 0;
        if (at->kind == CODE_MARK && strchr("([{", *at->text)) {
            open = at;
        } else if (open && at->kind == CODE_MARK && strchr(")]}", *at->text)) {
            open->to_closer = at->from_opener;
            open = open->from_opener ? open - open->from_opener : NULL;
        }
    }
    for (; open; open = open->from_opener ? open - open->from_opener : NULL)
        open->to_closer = (uint32_t)(at - open);
    return at;
}

struct lexeme *read_joined_lexemes(struct arena *arena, const char *text,
                                   const struct place *places, size_t count)
{
    enum { MARGIN = 3 };
    struct spliced_code code = {.text.arena = arena};
    struct lexeme end = {.kind = CODE_END, .text = ""};
    for (size_t i = 0; i < count; i++) {
        if (places[i].length > 0)
            add_place(&code, text, places[i]);
        if (is_somewhere(places[i]))
            end.place.offset = places[i].offset + places[i].length;
    }
    VECTOR(struct lexeme) all = {0};
    RESERVE(arena, &all, 2 * (size_t)MARGIN);
    for (int i = 0; i < MARGIN; i++)
        PUSH(arena, &all, end);
    struct code_reader reader = {text_string(&code.text), 0, (uint32_t)code.text.length};
    bool is_in_directive = false;
    for (struct lexeme next; (next = code_next(&reader)).kind != CODE_END;) {
        if (next.kind == CODE_SPACE || next.kind == CODE_COMMENT ||
            (next.kind == CODE_NEWLINE && !is_in_directive))
            continue;
        next.text = next.kind == CODE_MARK ? finish_operator(&reader) : NULL;
        if (!next.text)
            next.text = arena_string(arena, reader.text + next.place.offset, next.place.length);
        next.place.offset = origin_of(&code, next.place.offset);
        next.place.length = origin_of(&code, reader.at - 1) + 1 - next.place.offset;
        next.is_in_directive = is_in_directive || *next.text == '#';
        is_in_directive = next.is_in_directive && next.kind != CODE_NEWLINE;
        PUSH(arena, &all, next);
    }
    for (int i = 0; i < MARGIN; i++)
        PUSH(arena, &all, end);
    pair_brackets(all.items + MARGIN, false);
    return all.items + MARGIN;
}

struct lexeme *read_lexemes(struct arena *arena, const struct source *source, struct place code)
{
    return read_joined_lexemes(arena, source->text.bytes, &code, 1);
}
