/* The tokens of the first section. */
#include "spec/lexer.h"

int refuse_line(struct reader *reader, struct place place, const char *message)
{
    report_error(reader->diagnostics, place, "%s", message);
    skip_line(reader);
    reader->mode = MODE_DECLARATIONS;
    return NO_TOKEN;
}

static int lex_top(struct reader *reader, SPEC_STYPE *value)
{
    skip_blanks(reader);
    if (!is_at(reader, "{"))
        return refuse_line(reader, token_place(reader), "%top needs its code in braces: %top{");
    struct place code = read_braced_code(reader, false);
    value->place = (struct place){code.offset + 1, code.length - 1};
    skip_line(reader);
    return TOKEN_TOP_CODE;
}

static int lex_directive(struct reader *reader, SPEC_STYPE *value)
{
    take(reader, "%");
    uint32_t length = 0;
    while (is_letter(peek(reader, length)))
        length++;
    const char *word = take_text(reader, length);
    int initial = to_lower(word[0]);
    if (equals_any_case(word, "option") || equals_any_case(word, "options")) {
        reader->mode = MODE_OPTIONS;
        return TOKEN_OPTION;
    }
    if (equals_any_case(word, "token")) {
        reader->mode = MODE_KIND_NAMES;
        return TOKEN_KINDS;
    }
    if (equals_any_case(word, "top"))
        return lex_top(reader, value);
    if (initial == 's' || initial == 'x') {
        reader->mode = MODE_CONDITION_NAMES;
        return initial == 's' ? TOKEN_INCLUSIVE : TOKEN_EXCLUSIVE;
    }
    if (equals_any_case(word, "array") || equals_any_case(word, "pointer"))
        reader->spec->options.array = initial == 'a';
    else if (length != 1 || !strchr("aceknopr", initial)) /* the table sizes of the first lex */
        return refuse_line(reader, token_place(reader),
                           "unknown directive; the first section takes %option, %s, %x, %top, "
                           "%token, %include, %array, %pointer, %{ and %%");
    skip_line(reader);
    return NO_TOKEN;
}

static int lex_line_directive(struct reader *reader)
{
    take(reader, "#");
    skip_blanks(reader);
    take(reader, "line");
    skip_blanks(reader);
    if (!is_digit(peek(reader, 0)))
        return refuse_line(reader, (struct place){reader->token_start, 1},
                           "code here must be indented, or stand between %{ and %}");
    uint32_t line = 0;
    for (; is_digit(peek(reader, 0)); reader->at++)
        line = line < 100000000 ? line * 10 + (uint32_t)(peek(reader, 0) - '0') : line;
    skip_blanks(reader);
    const char *file = source_position(reader->source, token_place(reader)).file;
    if (take(reader, "\""))
        file = take_text(reader, (uint32_t)strcspn(reader->text + reader->at, "\"\n"));
    skip_line(reader);
    if (reader->at < reader->end)
        source_renumber(reader->source, reader->at, file, line);
    return NO_TOKEN;
}

static bool is_escaped(const char *text, uint32_t start, uint32_t at)
{
    bool escaped = false;
    for (; at > start && text[at - 1] == '\\'; at--)
        escaped = !escaped;
    return escaped;
}

static int lex_definition(struct reader *reader, SPEC_STYPE *value)
{
    struct definition *definition = &value->definition;
    *definition = (struct definition){.name = take_text(reader, name_length(reader, 0))};
    definition->place = token_place(reader);
    skip_blanks(reader);
    if (is_at_line_end(reader))
        return refuse_line(reader, definition->place,
                           "a definition needs a pattern after its name");
    uint32_t start = reader->at;
    reader->at = last_line_of_definition(reader);
    skip_line(reader);
    uint32_t end = reader->at - 1;
    while (is_space(reader->text[end - 1]) && !is_escaped(reader->text, start, end - 1))
        end--;
    definition->body = (struct place){start, end - start};
    return TOKEN_DEFINITION;
}

/* As in flex, the rest of the line after %{ is ignored, unless the block also ends on that line. */
static struct place read_declared_block(struct reader *reader)
{
    struct place code = read_code_block(reader);
    uint32_t first_line = (uint32_t)strcspn(reader->text + code.offset, "\n") + 1;
    if (first_line > code.length)
        return code;
    return (struct place){code.offset + first_line, code.length - first_line};
}

int lex_declaration(struct reader *reader, SPEC_STYPE *value)
{
    bool is_line_start = reader->at == 0 || reader->text[reader->at - 1] == '\n';
    skip_blanks(reader);
    if (take(reader, "\n") || take_include(reader))
        return NO_TOKEN;
    if (peek(reader, 0) == 0) {
        report_error(reader->diagnostics, (struct place){reader->end - 1, 0},
                     "the spec ends before the %%%% that starts its rules");
        reader->mode = MODE_END;
        return NO_TOKEN;
    }
    if (is_line_start && reader->at > reader->token_start) {
        reader->at = reader->token_start;
        value->place = read_code_line(reader);
        return TOKEN_CODE;
    }
    if (is_at_comment(reader) || is_at(reader, "%{")) {
        value->place = is_at(reader, "%{") ? read_declared_block(reader) : read_comment(reader);
        return TOKEN_CODE;
    }
    if (take(reader, "%%")) {
        skip_line(reader);
        reader->mode = MODE_RULES;
        return TOKEN_SECTION;
    }
    reader->token_start = reader->at;
    if (is_at(reader, "%"))
        return lex_directive(reader, value);
    if (is_at(reader, "#"))
        return lex_line_directive(reader);
    if (name_length(reader, 0) > 0)
        return lex_definition(reader, value);
    return refuse_line(reader, (struct place){reader->at, 1},
                       "expected a definition or a directive; rules come after a line with %%");
}

bool find_word(struct reader *reader)
{
    for (skip_blanks(reader); is_at_comment(reader) || is_at(reader, ","); skip_blanks(reader))
        if (!take(reader, ","))
            read_comment(reader);
    reader->token_start = reader->at;
    if (!is_at_line_end(reader))
        return true;
    if (reader->mode != MODE_END)
        reader->mode = MODE_DECLARATIONS;
    return false;
}

/* flex lets blanks follow the "no" before a name. */
static const char *read_option_name(struct reader *reader)
{
    bool is_negated = take(reader, "no ") || take(reader, "no\t");
    skip_blanks(reader);
    const char *name = take_text(reader, (uint32_t)strcspn(reader->text + reader->at, "=, \t\n"));
    return is_negated ? format_string(reader->arena, "no%s", name) : name;
}

int lex_option(struct reader *reader, SPEC_STYPE *value)
{
    if (!find_word(reader))
        return NO_TOKEN;
    if (!take(reader, "=")) {
        value->name = read_option_name(reader);
        return TOKEN_NAME;
    }
    skip_blanks(reader);
    bool is_quoted = take(reader, "\"");
    const char *enders = is_quoted ? "\"\n" : " \t\n";
    value->name = take_text(reader, (uint32_t)strcspn(reader->text + reader->at, enders));
    if (is_quoted && !take(reader, "\""))
        report_error(reader->diagnostics, token_place(reader), "this value has no closing quote");
    return TOKEN_VALUE;
}

int lex_condition_name(struct reader *reader, SPEC_STYPE *value)
{
    if (!find_word(reader))
        return NO_TOKEN;
    if (name_length(reader, 0) == 0)
        return refuse_line(reader, (struct place){reader->at, 1},
                           "expected the name of a start condition");
    value->name = take_text(reader, name_length(reader, 0));
    return TOKEN_NAME;
}
