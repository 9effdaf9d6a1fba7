/* The tokens of %token, and the => that may stand in place of an action. */
#include "spec/lexer.h"

static uint32_t c_name_length(const struct reader *reader)
{
    uint32_t length = is_word_start(peek(reader, 0));
    while (length > 0 && is_word_part(peek(reader, length)))
        length++;
    return length;
}

/* A label is a string of C, and keeps its quotes and escapes. */
static int lex_label(struct reader *reader, SPEC_STYPE *value)
{
    uint32_t length = 1;
    for (; peek(reader, length) != '"'; length++) {
        length += peek(reader, length) == '\\';
        if (peek(reader, length) == '\n' || peek(reader, length) == 0)
            return refuse_line(reader, (struct place){reader->at, 1},
                               "this label has no closing quote");
    }
    value->name = take_text(reader, length + 1);
    return TOKEN_VALUE;
}

int lex_kind_name(struct reader *reader, SPEC_STYPE *value)
{
    if (!find_word(reader))
        return NO_TOKEN;
    if (is_at(reader, "\"") && reader->token == TOKEN_NAME)
        return lex_label(reader, value);
    if (c_name_length(reader) == 0)
        return refuse_line(reader, (struct place){reader->at, 1},
                           "expected the name of a kind, as in %token NAME \"a name\"");
    value->name = take_text(reader, c_name_length(reader));
    return TOKEN_NAME;
}

/* Notes the kind in the reader, and returns the code after it, which may be empty. */
struct place read_arrow(struct reader *reader)
{
    skip_blanks(reader);
    struct place name = {reader->at, c_name_length(reader)};
    if (name.length == 0)
        fail(reader, (struct place){reader->at, 1},
             "expected the name of a kind after =>, or the word keywords%s",
             is_at(reader, "'") ? "; for a character, write return 'c';" : "");
    else
        reader->arrow = (struct kind_arrow){take_text(reader, name.length), name, false};
    skip_blanks(reader);
    struct place code = {reader->at, 0};
    if (is_at(reader, "{")) {
        read_braced_code(reader, false);
        code = place_from(reader, code.offset);
    }
    while (reader->mode != MODE_END && !is_at_line_end(reader)) {
        if (is_at_comment(reader)) {
            read_comment(reader);
        } else if (is_space(peek(reader, 0)) || is_at(reader, ";")) {
            reader->at++;
        } else {
            fail(reader, (struct place){reader->at, 1},
                 "a kind is a name of C, and only code in braces may follow it");
            read_braced_code(reader, true);
            return code;
        }
    }
    take(reader, "\n");
    return code;
}
