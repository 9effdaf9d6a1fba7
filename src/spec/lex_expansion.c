/* Definitions, which are expanded as text where a pattern names them. */
#include "spec/lexer.h"
#include "support/budgets.h"
#include "support/suggest.h"

bool is_at_pattern_end(const struct reader *reader)
{
    uint32_t at = reader->at, end = reader->end;
    for (size_t i = reader->expansions.count; at == end && i-- > 0;) {
        if (reader->expansions.items[i].has_parentheses)
            return false;
        at = reader->expansions.items[i].resume_at;
        end = reader->expansions.items[i].resume_end;
    }
    if (at == end)
        return true;
    return !reader->is_lone_pattern && !reader->flags.ignores_space && is_space(reader->text[at]);
}

static void refuse_unknown(struct reader *reader, const char *name)
{
    const char *before = reader->text + (reader->token_start >= 2 ? reader->token_start - 2 : 0);
    if (starts_with(before, "\\p") || starts_with(before, "\\P") || starts_with(before, "\\u")) {
        fail(reader, token_place(reader), "%.2s{...} needs %s", before, unicode_switch(reader));
        return;
    }
    struct suggestion suggestion = {.written = name};
    for (size_t i = 0; i < reader->spec->definitions.count; i++)
        suggestion_consider(&suggestion, reader->spec->definitions.items[i].name);
    fail(reader, token_place(reader), "'%s' is not defined%s", name,
         suggestion_text(reader->arena, &suggestion));
}

static bool may_expand(struct reader *reader, const struct definition *definition)
{
    struct place rule = {reader->pattern.offset, 1};
    if (definition->is_being_expanded)
        fail(reader, token_place(reader), "'%s' is defined in terms of itself", definition->name);
    else if (reader->expansions.count >= LIMIT_NESTING)
        fail(reader, rule, "definitions nest more than %d deep in this rule", LIMIT_NESTING);
    return !reader->has_failed;
}

/* Would parentheses have changed the meaning of a body that is read without them? */
static bool needs_parentheses(const struct reader *reader, struct place body, bool is_last)
{
    const char *text = reader->text + body.offset;
    size_t depth = 0;
    for (size_t i = 0; i < body.length; i++) {
        if (text[i] == '"' || text[i] == '[') {
            char closer = text[i] == '"' ? '"' : ']';
            for (i++; i < body.length && text[i] != closer; i++)
                i += text[i] == '\\';
        } else if (text[i] == '|' && depth == 0) {
            return true;
        } else {
            depth += text[i] == '(';
            depth -= text[i] == ')' && depth > 0;
            i += text[i] == '\\';
        }
    }
    return !is_last && body.length > 2 && peek(reader, 0) && strchr("*+?", peek(reader, 0));
}

/* flex leaves the parentheses out wherever they could hide an anchor or a trailing context. It
 * reads a rule's first token before it forgets the trailing context of the rule before. */
static bool takes_parentheses(struct reader *reader, const struct definition *definition)
{
    const char *body = reader->text + definition->body.offset;
    bool is_last = is_at_pattern_end(reader);
    if (reader->spec->options.lex_compat)
        return false;
    bool in_tail = reader->in_tail || (reader->follows_tail && reader->pattern_tokens == 0);
    if (body[0] != '^' && body[definition->body.length - 1] != '$' && !(in_tail && is_last))
        return true;
    bool is_whole_tail = reader->token == '/' && is_last;
    if (!is_whole_tail && reader->pattern_tokens + !is_last > 0 &&
        needs_parentheses(reader, definition->body, is_last))
        report_warning(reader->diagnostics, WARNING_DEFINITION_PARENTHESES, token_place(reader),
                       "as in flex, '%s' is expanded here without parentheses; write ({%s})",
                       definition->name, definition->name);
    return false;
}

int lex_definition_use(struct reader *reader, SPEC_STYPE *value)
{
    take(reader, "{");
    const char *name = take_text(reader, name_length(reader, 0));
    take(reader, "}");
    uint32_t number = find_name(&reader->spec->definition_names, name);
    if (number == NOT_FOUND)
        refuse_unknown(reader, name);
    if (number == NOT_FOUND || !may_expand(reader, &reader->spec->definitions.items[number])) {
        value->regex = regex_empty_string(reader->arena);
        return TOKEN_ATOM;
    }

    struct definition *definition = &reader->spec->definitions.items[number];
    definition->is_used_again = definition->is_used;
    definition->is_used = definition->is_being_expanded = true;
    bool has_parentheses = takes_parentheses(reader, definition);
    size_t outer_groups = reader->groups.count;
    int token = has_parentheses ? open_group(reader) : NO_TOKEN;
    PUSH(reader->arena, &reader->expansions,
         (struct expansion){number, token_place(reader), reader->at, reader->end, has_parentheses,
                            outer_groups});
    reader->token_start = reader->at = definition->body.offset;
    reader->end = reader->at + definition->body.length;
    return token;
}

static struct expansion pop_expansion(struct reader *reader)
{
    struct expansion expansion = POP(&reader->expansions);
    reader->spec->definitions.items[expansion.definition].is_being_expanded = false;
    reader->token_start = expansion.use.offset;
    reader->at = expansion.resume_at;
    reader->end = expansion.resume_end;
    return expansion;
}

int end_expansion(struct reader *reader)
{
    return pop_expansion(reader).has_parentheses ? close_group(reader) : NO_TOKEN;
}

void abandon_expansions(struct reader *reader)
{
    while (reader->expansions.count > 0) {
        size_t outer_groups = pop_expansion(reader).outer_groups;
        while (reader->groups.count > outer_groups)
            close_group(reader);
    }
}
