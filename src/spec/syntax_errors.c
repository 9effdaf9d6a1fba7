/* Explains syntax errors: what is wrong, and what to write instead. */
#include "spec/build.h"
#include "spec/lexer.h"

enum { MOST_NOTES = 3 };

/* An action that has slipped to the next line, or lacks its blank, fails as a pattern. */
static void note_misplaced_action(struct reader *reader, struct place place)
{
    if (reader->mode != MODE_PATTERN || reader->is_lone_pattern || reader->expansions.count > 0)
        return;
    const struct spec *spec = reader->spec;
    struct place line = source_line(reader->source, reader->pattern);
    const char *text = source_at(reader->source, line);
    bool follows_bare_rule = spec->written_rules.count > 0 &&
                             !LAST(&spec->written_rules)->shares_next_action &&
                             LAST(&spec->written_rules)->action.code.length == 0;
    bool opens_block =
        reader->text[place.offset] == '{' && is_space(reader->text[place.offset + 1]);
    if (follows_bare_rule && (text[0] == '{' ? opens_block : is_blank(text[0])) &&
        line.offset + strspn(text, " \t") == reader->pattern.offset)
        report_note(reader->diagnostics, LAST(&spec->written_rules)->place,
                    "if that was meant as this rule's action, start it on this line");
    else if (opens_block && place.offset > reader->pattern.offset)
        report_note(reader->diagnostics, NOWHERE,
                    "if the { was meant to start the action, put a blank before it");
}

void fail(struct reader *reader, struct place place, const char *format, ...)
{
    if (reader->has_failed)
        return;
    reader->has_failed = true;
    va_list arguments;
    va_start(arguments, format);
    report_list(reader->diagnostics,
                (struct diagnostic){.severity = SEVERITY_ERROR, .place = place}, format, arguments);
    va_end(arguments);
    for (size_t i = reader->expansions.count; i-- > 0;) {
        struct expansion expansion = reader->expansions.items[i];
        if (i < MOST_NOTES && place.offset < reader->pattern.offset)
            report_note(reader->diagnostics, expansion.use, "in '%s', which is used here",
                        reader->spec->definitions.items[expansion.definition].name);
    }
    if (is_somewhere(place))
        note_misplaced_action(reader, place);
}

static bool is_set_operator(int token)
{
    return token == TOKEN_DIFFERENCE || token == TOKEN_INTERSECTION || token == TOKEN_UNION;
}

static bool wants_operand(int token)
{
    return token == '|' || token == '/' || token == '^' || token == TOKEN_COMPLEMENT ||
           is_set_operator(token);
}

static void explain_pattern_error(struct reader *reader)
{
    int token = reader->token, previous = reader->previous_token;
    struct place here = reader->place, before = reader->previous_place;
    const char *text = source_at(reader->source, here);
    struct place event = token == TOKEN_EVENT ? here : before;
    if (token == TOKEN_EVENT || previous == TOKEN_EVENT)
        fail(reader, here, "%.*s must be the whole pattern", (int)event.length,
             source_at(reader->source, event));
    else if (token == TOKEN_REPEAT || token == TOKEN_SERIES_REPEAT)
        fail(reader, here, "this %c has nothing before it to repeat; to match one, write \"%c\"",
             *text, *text);
    else if (previous == TOKEN_UNTIL)
        fail(reader, before, "this {..} needs its terminator after it, as in {..}\"*/\"");
    else if (wants_operand(previous))
        fail(reader, before, "this %.*s needs a pattern after it; \"\" is the empty string",
             (int)before.length, source_at(reader->source, before));
    else if (token == '/' && reader->groups.count > 0)
        fail(reader, here,
             "trailing context cannot start inside a group or a definition; to match "
             "a slash, write \"/\"");
    else if (token == '/' && reader->pattern_tokens > 1)
        fail(reader, here,
             "a rule can have only one trailing context; to match a slash, write \"/\"");
    else if (is_set_operator(token) &&
             (previous == TOKEN_REPEAT || previous == TOKEN_SERIES_REPEAT))
        fail(reader, here, "a repeat before %.3s needs parentheses, as in (a+)%.3sb", text, text);
    else if (is_set_operator(token))
        fail(reader, here, "%.3s needs a class, a string, a group or a definition before it", text);
    else if (token == ')' && previous == TOKEN_LOOKAHEAD)
        fail(reader, before, "this lookahead needs a character or a class, as in (?![a-z])");
    else if (token == ')')
        fail(reader, here, "this group is empty; \"\" is the empty string");
    else if (token == TOKEN_ACTION)
        fail(reader, reader->pattern, "a pattern is missing here");
    else
        fail(reader, here, "this %c needs a pattern before it; to match one, write \"%c\"", *text,
             *text);
}

void spec_error(const struct place *place, struct reader *reader, const char *message)
{
    if (starts_with(message, "memory"))
        fail(reader, *place, "scopes and operators nest too deep here");
    else if (reader->token == TOKEN_END && reader->scopes.count > 0)
        fail(reader, LAST(&reader->scopes).opening,
             "this scope of start conditions has no } to close it");
    else if (reader->token == TOKEN_VALUE)
        report_error(reader->diagnostics, *place, "this value has no option name before it");
    else
        explain_pattern_error(reader);
}
