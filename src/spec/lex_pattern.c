/* The operators and groups of a pattern. */
#include "spec/lexer.h"
#include "support/budgets.h"

void begin_pattern(struct reader *reader)
{
    reader->mode = MODE_PATTERN;
    reader->pattern = (struct place){reader->at, 0};
    reader->pattern_tokens = reader->groups.count = 0;
    reader->follows_tail = reader->in_tail;
    reader->in_tail = reader->follows_lead_byte = false;
    reader->lookahead = NULL;
    reader->captures = (name_vector){0};
    reader->flags = (struct pattern_flags){.caseless = reader->spec->options.caseless};
}

enum event event_at(const struct reader *reader)
{
    for (enum event event = EVENT_EOF; event <= EVENT_DEDENT; event++)
        if (is_at(reader, event_name(event)))
            return event;
    return EVENT_NONE;
}

/* Inside a pattern, flex reads <<INDENT>> and <<DEDENT>> as characters. */
static bool take_event(struct reader *reader, SPEC_STYPE *value)
{
    value->event = reader->is_lone_pattern ? EVENT_NONE : event_at(reader);
    bool starts_pattern = reader->at == reader->pattern.offset;
    return (value->event == EVENT_EOF || (value->event != EVENT_NONE && starts_pattern)) &&
           take(reader, event_name(value->event));
}

int lex_lone_pattern(struct reader *reader, SPEC_STYPE *value)
{
    (void)value;
    reader->is_lone_pattern = true;
    begin_pattern(reader);
    return TOKEN_LONE_PATTERN;
}

int open_group(struct reader *reader)
{
    PUSH(reader->arena, &reader->groups, (struct group){token_place(reader), reader->flags});
    if (reader->groups.count > LIMIT_NESTING)
        fail(reader, token_place(reader), "groups nest more than %d deep", LIMIT_NESTING);
    return '(';
}

int close_group(struct reader *reader)
{
    if (reader->groups.count > 0)
        reader->flags = POP(&reader->groups).outer_flags;
    else
        fail(reader, token_place(reader), "this ) closes no group; to match one, write \")\"");
    return ')';
}

static int lex_capture(struct reader *reader, SPEC_STYPE *value)
{
    const char *name = take_text(reader, name_length(reader, 0));
    if (!is_identifier(name) || !take(reader, ">"))
        fail(reader, token_place(reader),
             "a capture must start as (?<name>, where the name is a C identifier");
    value->number = 0;
    while (value->number < reader->captures.count &&
           strcmp(reader->captures.items[value->number], name) != 0)
        value->number++;
    if (value->number == LIMIT_CAPTURES)
        fail(reader, token_place(reader), "a rule can have at most %d captures", LIMIT_CAPTURES);
    else if (value->number == reader->captures.count)
        PUSH(reader->arena, &reader->captures, name);
    open_group(reader);
    return TOKEN_CAPTURE;
}

static int lex_group_flags(struct reader *reader)
{
    open_group(reader);
    for (bool is_on = true; !take(reader, ":"); reader->at++) {
        if (is_at(reader, "-")) {
            is_on = false;
        } else if (to_lower(peek(reader, 0)) == 'i') {
            reader->flags.caseless = is_on;
        } else if (to_lower(peek(reader, 0)) == 's') {
            reader->flags.dot_takes_newline = is_on;
        } else if (to_lower(peek(reader, 0)) == 'x') {
            reader->flags.ignores_space = is_on;
        } else {
            fail(reader, (struct place){reader->token_start, 2},
                 "(? must start one of these forms: (?isx-isx:pattern), (?<name>pattern), (?=c), "
                 "(?!c) or (?#comment)");
            break;
        }
    }
    return '(';
}

static int lex_group(struct reader *reader, SPEC_STYPE *value)
{
    take(reader, "(");
    if (!take(reader, "?"))
        return open_group(reader);
    if (is_at(reader, "=") || is_at(reader, "!")) {
        enum lookahead_kind kind =
            reader->text[reader->at++] == '=' ? LOOKAHEAD_IN : LOOKAHEAD_NOT_IN;
        value->lookahead = (struct lookahead){kind, token_place(reader), reader->encloses_text};
        open_group(reader);
        return TOKEN_LOOKAHEAD;
    }
    if (take(reader, "<=") || take(reader, "<!"))
        fail(reader, token_place(reader),
             "a scanner cannot look behind; use ^ for the start of a line, or have the rule "
             "for the text before enter a start condition");
    if (take(reader, "<"))
        return lex_capture(reader, value);
    if (!take(reader, "#"))
        return lex_group_flags(reader);
    while (peek(reader, 0) && !is_at(reader, ")"))
        reader->at++;
    if (!take(reader, ")"))
        fail(reader, (struct place){reader->token_start, 3}, "this comment has no ) to close it");
    return NO_TOKEN;
}

static uint32_t read_count(struct reader *reader)
{
    uint32_t start = reader->at, count = 0;
    for (; is_digit(peek(reader, 0)); reader->at++)
        if (count <= LIMIT_REPEAT_COUNT)
            count = count * 10 + (uint32_t)(peek(reader, 0) - '0');
    if (count > LIMIT_REPEAT_COUNT)
        fail(reader, place_from(reader, start), "a repeat count can be at most %d",
             LIMIT_REPEAT_COUNT);
    return count;
}

static int lex_counts(struct reader *reader, SPEC_STYPE *value)
{
    struct repeat_counts *counts = &value->counts;
    take(reader, "{");
    counts->minimum = counts->maximum = read_count(reader);
    if (take(reader, ","))
        counts->maximum = is_digit(peek(reader, 0)) ? read_count(reader) : UNBOUNDED;
    if (!take(reader, "}")) {
        bool follows_u =
            reader->token_start >= 2 && starts_with(reader->text + reader->token_start - 2, "\\u");
        if (follows_u)
            fail(reader, token_place(reader), "\\u{...} needs %s", unicode_switch(reader));
        else
            fail(reader, token_place(reader),
                 "a repeat must be written as {n}, {n,} or {n,m}, with no blanks");
    } else if (counts->minimum > counts->maximum) {
        fail(reader, token_place(reader),
             "this repeat's minimum count is greater than its maximum");
    }
    const struct options *options = &reader->spec->options;
    return options->lex_compat || options->posix_compat ? TOKEN_SERIES_REPEAT : TOKEN_REPEAT;
}

static int lex_brace(struct reader *reader, SPEC_STYPE *value)
{
    if (take(reader, "{-}"))
        return TOKEN_DIFFERENCE;
    if (take(reader, "{&}"))
        return TOKEN_INTERSECTION;
    if (take(reader, "{+}"))
        return TOKEN_UNION;
    if (take(reader, "{~}"))
        return TOKEN_COMPLEMENT;
    if (take(reader, "{..}"))
        return TOKEN_UNTIL;
    if (is_digit(peek(reader, 1)))
        return lex_counts(reader, value);
    if (name_length(reader, 1) > 0 && peek(reader, 1 + name_length(reader, 1)) == '}')
        return lex_definition_use(reader, value);
    if (reader->at >= 2 && reader->text[reader->at - 2] == '\\' &&
        to_lower(reader->text[reader->at - 1]) == 'p' && !reader->spec->options.unicode)
        fail(reader, (struct place){reader->at, 1}, "\\%c{...} needs %s",
             reader->text[reader->at - 1], unicode_switch(reader));
    fail(reader, (struct place){reader->at++, 1},
         "this { starts neither a {name} nor a repeat; to match one, write \"{\"");
    return NO_TOKEN;
}

static int lex_postfix(struct reader *reader, SPEC_STYPE *value)
{
    char mark = reader->text[reader->at++];
    value->counts = (struct repeat_counts){mark == '+', mark == '?' ? 1 : UNBOUNDED};
    if (mark == '?' && reader->token == TOKEN_REPEAT)
        report_warning(reader->diagnostics, WARNING_PERL_SYNTAX, token_place(reader),
                       "this ? makes the repeat before it optional, not lazy: a scanner always "
                       "takes the longest match; for text up to a terminator, write {..} before "
                       "the terminator, as in \"/*\"{..}\"*/\"");
    return TOKEN_REPEAT;
}

/* An anchor anywhere but at an end of the whole pattern is an ordinary character. */
static int lex_anchor(struct reader *reader)
{
    char mark = reader->text[reader->at++];
    if (mark == '^' ? reader->pattern_tokens == 0 : is_at_pattern_end(reader)) {
        reader->in_tail |= mark == '$';
        return mark;
    }
    bool starts_definition =
        reader->expansions.count > 0 &&
        reader->spec->definitions.items[LAST(&reader->expansions).definition].body.offset ==
            reader->token_start;
    if (mark == '^' && starts_definition)
        fail(reader, token_place(reader),
             "this definition starts with the anchor ^, so it can only be used at the start of a "
             "rule");
    bool starts_branch =
        reader->token == '(' || reader->token == '|' || reader->token == TOKEN_CAPTURE;
    bool ends_branch = is_at(reader, ")") || is_at(reader, "|");
    bool stands_alone = starts_branch && ends_branch;
    if (!stands_alone && (mark == '^' ? starts_branch : ends_branch))
        report_warning(reader->diagnostics, WARNING_LITERAL_ANCHOR, token_place(reader),
                       "this %c is an ordinary character: only the %s of a rule can be anchored",
                       mark, mark == '^' ? "start" : "end");
    reader->at--;
    return NO_TOKEN;
}

static int end_pattern(struct reader *reader, SPEC_STYPE *value)
{
    if (reader->groups.count > 0)
        fail(reader, LAST(&reader->groups).opening, "this ( has no ) to close it%s",
             is_at_line_end(reader) ? "" : " before the blank that ends the pattern");
    if (!reader->is_lone_pattern)
        return lex_action(reader, value);
    reader->mode = MODE_END;
    value->place = reader->pattern = place_from(reader, reader->pattern.offset);
    return TOKEN_ACTION;
}

static int lex_space(struct reader *reader, SPEC_STYPE *value)
{
    if (reader->flags.ignores_space) {
        reader->at++;
        return NO_TOKEN;
    }
    if (reader->expansions.count == 0)
        return end_pattern(reader, value);
    fail(reader, (struct place){reader->at, 1},
         "a blank ends a pattern, so a definition cannot contain an unquoted blank or a comment; "
         "to match a blank, write \" \"");
    abandon_expansions(reader);
    return NO_TOKEN;
}

static int lex_token(struct reader *reader, SPEC_STYPE *value)
{
    unsigned char first = peek(reader, 0);
    if (first == 0)
        return reader->expansions.count > 0 ? end_expansion(reader) : end_pattern(reader, value);
    if ((is_blank(first) || first == '\n') &&
        (!reader->is_lone_pattern || reader->flags.ignores_space))
        return lex_space(reader, value);
    if (reader->flags.ignores_space && is_at(reader, "/*")) {
        read_comment(reader);
        return NO_TOKEN;
    }
    if (first == '<' && take_event(reader, value))
        return TOKEN_EVENT;
    if (first == '(')
        return lex_group(reader, value);
    if (take(reader, ")"))
        return close_group(reader);
    if (first == '{')
        return lex_brace(reader, value);
    if (first == '*' || first == '+' || first == '?')
        return lex_postfix(reader, value);
    reader->in_tail |= first == '/';
    reader->follows_lead_byte &= first != '|';
    if (take(reader, "|") || take(reader, "/"))
        return first;
    if (first == '}')
        fail(reader, (struct place){reader->at, 1},
             "this } closes nothing; to match one, write \"}\"");
    if ((first == '^' || first == '$') && lex_anchor(reader) != NO_TOKEN)
        return first;
    value->regex = read_atom(reader);
    return first == '^' || first == '$' ? TOKEN_BARE_ANCHOR : TOKEN_ATOM;
}

bool token_fits_limit(struct reader *reader)
{
    if (reader->pattern_bytes + token_place(reader).length <= LIMIT_PATTERN_BYTES)
        return true;
    fail(reader, (struct place){reader->pattern.offset, 1},
         "the patterns up to this one exceed the limit of %d bytes, once their definitions are "
         "expanded",
         LIMIT_PATTERN_BYTES);
    reader->has_passed_limit = true;
    return false;
}

/* After an error, the parser gets only the bad token and then the action. The rest of the pattern
 * is skipped. */
int lex_pattern(struct reader *reader, SPEC_STYPE *value)
{
    if (reader->has_failed)
        abandon_expansions(reader);
    reader->encloses_text &= reader->groups.count + reader->expansions.count > 0;
    int token = lex_token(reader, value);
    reader->encloses_text |= token == TOKEN_ATOM || token == TOKEN_BARE_ANCHOR;
    reader->pattern_tokens += token != NO_TOKEN;
    if (token != TOKEN_ACTION && token_fits_limit(reader))
        reader->pattern_bytes += token_place(reader).length;
    if (!reader->has_failed || token == TOKEN_ACTION)
        return token;
    return reader->token == TOKEN_FAULT ? NO_TOKEN : TOKEN_FAULT;
}
