/* Finds where each kind of code in a spec ends. */
#include "code/tokens.h"
#include "spec/lexer.h"

static struct code_reader code_from(const struct reader *reader)
{
    return (struct code_reader){reader->text, reader->at, reader->end};
}

static struct lexeme next_token(struct reader *reader, struct code_reader *code)
{
    struct lexeme token = code_next(code);
    if (token.kind == CODE_UNCLOSED) {
        bool is_comment = reader->text[token.place.offset] == '/';
        report_error(reader->diagnostics, (struct place){token.place.offset, 2},
                     "this %s is never closed", is_comment ? "comment" : "raw string");
        reader->mode = MODE_END;
    }
    return token;
}

struct place read_comment(struct reader *reader)
{
    struct code_reader code = code_from(reader);
    struct lexeme comment = next_token(reader, &code);
    reader->at = code.at;
    return comment.place;
}

struct place read_code_line(struct reader *reader)
{
    uint32_t start = reader->at;
    struct code_reader code = code_from(reader);
    enum code_kind kind = CODE_SPACE;
    while (kind != CODE_NEWLINE && kind != CODE_END)
        kind = next_token(reader, &code).kind;
    reader->at = code.at;
    return place_from(reader, start);
}

/* Returns the offset of the first %} that starts a line inside a token, such as a comment. Returns
 * 0 if there is none. */
static uint32_t closer_within(const struct reader *reader, struct place token)
{
    for (uint32_t i = token.offset; i + 1 < token.offset + token.length; i++)
        if (reader->text[i] == '\n' && starts_with(reader->text + i + 1, "%}"))
            return i + 1;
    return 0;
}

/* A %} ends the block if it is outside comments and strings, or if it is at the start of a line. */
struct place read_code_block(struct reader *reader)
{
    struct place opening = {reader->at, 2};
    take(reader, "%{");
    uint32_t start = reader->at;
    struct code_reader code = code_from(reader);
    for (struct lexeme token; (token = code_next(&code)).kind != CODE_END;) {
        bool is_closer = starts_with(reader->text + token.place.offset, "%}");
        uint32_t closer = is_closer ? token.place.offset : closer_within(reader, token.place);
        if (closer) {
            reader->at = closer;
            skip_line(reader);
            return (struct place){start, closer - start};
        }
    }
    report_error(reader->diagnostics, opening, "this %%{ has no %%} to close it");
    reader->mode = MODE_END;
    return opening;
}

/* An action ends at the first newline outside braces, and %top's code at its closing brace. */
struct place read_braced_code(struct reader *reader, bool ends_at_newline)
{
    uint32_t start = reader->at;
    struct place outermost = {start, 1};
    struct code_reader code = code_from(reader);
    size_t depth = 0;
    for (struct lexeme token; (token = next_token(reader, &code)).kind != CODE_END;) {
        char first = reader->text[token.place.offset];
        if (first == '{' && depth++ == 0)
            outermost = token.place;
        if (first == '}' && depth > 0)
            depth--;
        if (depth == 0 && (!ends_at_newline || token.kind == CODE_NEWLINE)) {
            reader->at = code.at;
            return (struct place){start, token.place.offset - start};
        }
    }
    if (reader->mode != MODE_END)
        report_error(reader->diagnostics, outermost, "this { has no } to close it");
    reader->mode = MODE_END;
    return outermost;
}
