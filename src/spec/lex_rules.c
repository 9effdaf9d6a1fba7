/* The tokens of the second section that stand around patterns. */
#include "spec/lexer.h"

int lex_end(struct reader *reader, SPEC_STYPE *value)
{
    (void)value;
    reader->has_failed = true; /* whatever ended the reading early has been reported */
    return TOKEN_END;
}

static int end_rules(struct reader *reader)
{
    if (take(reader, "%%")) {
        skip_line(reader);
        reader->spec->user_code = (struct place){reader->at, reader->end - reader->at};
    }
    reader->mode = MODE_END;
    return TOKEN_END;
}

int lex_rule_start(struct reader *reader, SPEC_STYPE *value)
{
    reader->has_failed = false;
    if (peek(reader, 0) == 0 || is_at(reader, "%%"))
        return end_rules(reader);
    skip_blanks(reader);
    if (take(reader, "\n") || take_include(reader))
        return NO_TOKEN;
    if (is_at(reader, "%{")) {
        value->place = read_code_block(reader);
        return TOKEN_CODE;
    }
    /* Indented text is code before the first rule, and a rule after it. */
    bool is_indented = reader->at > reader->token_start;
    if (is_at_comment(reader) || (is_indented && !reader->has_seen_rule)) {
        reader->at = reader->token_start;
        value->place = read_code_line(reader);
        return TOKEN_CODE;
    }
    reader->has_seen_rule = true;
    reader->token_start = reader->at;
    if (reader->open_scopes > 0 && take(reader, "}")) {
        reader->open_scopes--;
        return '}';
    }
    if (event_at(reader) == EVENT_NONE && take(reader, "<")) {
        reader->mode = MODE_CONDITIONS;
        return '<';
    }
    begin_pattern(reader);
    return NO_TOKEN;
}

/* The list is checked here and not in the grammar, so that the rule or scope after it can still be
 * read after an error in the list. */
int lex_condition_list(struct reader *reader, SPEC_STYPE *value)
{
    skip_blanks(reader);
    bool has_name = reader->token != '<';
    if (has_name && take(reader, ">")) {
        reader->mode = MODE_AFTER_CONDITIONS;
        return '>';
    }
    bool takes_name = !has_name || take(reader, ",");
    skip_blanks(reader);
    reader->token_start = reader->at;
    if (takes_name && take(reader, "*"))
        return '*';
    if (takes_name && name_length(reader, 0) > 0) {
        value->name = take_text(reader, name_length(reader, 0));
        return TOKEN_NAME;
    }
    fail(reader, (struct place){reader->at, 1}, "%s",
         takes_name ? "expected a start condition; to begin a pattern with a <, write \"<\""
                    : "expected , or > in this list of start conditions");
    size_t rest = strcspn(reader->text + reader->at, ">\n");
    if (peek(reader, (uint32_t)rest) == '>') {
        reader->at += (uint32_t)rest + 1;
        reader->mode = MODE_AFTER_CONDITIONS;
    } else {
        begin_pattern(reader);
    }
    return '>';
}

static bool is_at_scope(const struct reader *reader)
{
    bool is_definition = peek(reader, 1 + name_length(reader, 1)) == '}' && peek(reader, 1) != '}';
    return is_at(reader, "{") && !is_definition && !is_at(reader, "{~}") && !is_at(reader, "{..}");
}

int lex_after_conditions(struct reader *reader, SPEC_STYPE *value)
{
    (void)value;
    uint32_t after_list = reader->at;
    while (is_space(peek(reader, 0)) || is_at(reader, "/*")) {
        if (is_at(reader, "/*"))
            read_comment(reader);
        else
            reader->at++;
    }
    reader->token_start = reader->at;
    if (is_at_scope(reader)) {
        take(reader, "{");
        reader->open_scopes++;
        reader->mode = MODE_RULES;
        return '{';
    }
    if (reader->mode == MODE_END)
        return NO_TOKEN;
    /* As in flex, the pattern may stand on a later line than its conditions. */
    uint32_t next_text = reader->at;
    bool ends_rules = peek(reader, 0) == 0 || is_at(reader, "%%");
    reader->at = after_list;
    skip_blanks(reader);
    if (is_at_line_end(reader) && !ends_rules)
        reader->at = next_text;
    begin_pattern(reader);
    return NO_TOKEN;
}

int lex_action(struct reader *reader, SPEC_STYPE *value)
{
    reader->pattern = place_from(reader, reader->pattern.offset);
    reader->mode = MODE_RULES;
    skip_blanks(reader);
    reader->token_start = reader->at;
    reader->arrow.name = NULL;
    if (take(reader, "=>")) {
        value->place = read_arrow(reader);
        return TOKEN_ACTION;
    }
    if (take(reader, "|")) {
        read_code_line(reader);
        value->place = NOWHERE;
        return TOKEN_ACTION;
    }
    value->place = is_at(reader, "%{") ? read_code_block(reader) : read_braced_code(reader, true);
    return TOKEN_ACTION;
}
