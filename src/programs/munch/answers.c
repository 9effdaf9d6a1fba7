#include "programs/munch/answers.h"

#include <string.h>

#include "analysis/wording.h"
#include "support/ascii.h"
#include "support/quote.h"

/* At the end of the input there is a token only where the scanner returns one. */
bool is_shown(const struct token *token)
{
    if (token->rule->event == EVENT_EOF)
        return returns_token(&token->effects);
    return !token->rule->action.is_empty && (!token->effects.wants_more || token->effects.returns);
}

/* In a spec with kinds, the character that the action computed and returned. Otherwise 0. */
static unsigned returned_character(const struct spec *spec, struct value returned)
{
    bool is_character = spec->kinds.count > 0 && returned.kind == VALUE_NUMBER &&
                        returned.name.length == 0 && returned.number > 0 &&
                        returned.number < FIRST_KIND;
    return is_character ? (unsigned)returned.number : 0;
}

/* Names are kept by their place in the spec, so that a token costs no memory. */
const char *token_name(struct scanning *scanning, const struct token *token)
{
    struct arena *arena = scanning->arena;
    const struct spec *spec = scanning->spec;
    struct place constant = token->effects.returned.name;
    struct place place = constant.length > 0 ? constant : token->rule->place;
    unsigned character = returned_character(spec, token->effects.returned);
    uint32_t number =
        intern(&scanning->named_places, (uint32_t[]){place.offset, place.length, character}, 3);
    if (number == scanning->names.count)
        PUSH(arena, &scanning->names,
             constant.length > 0 ? constant_name(arena, spec, constant)
             : character         ? in_single_quotes(arena, &(char){(char)character}, 1)
                                 : rule_label(arena, spec, token->rule));
    return scanning->names.items[number];
}

void add_json_field(struct text *out, const char *name, const char *value)
{
    text_format(out, "\"%s\":", name);
    quote_json_string(out, value, strlen(value));
}

void add_text_fields(struct text *out, const char *text, size_t length)
{
    text_add(out, "\"text\":");
    if (quote_json_string(out, text, length))
        return;
    text_add(out, ",\"hex\":\"");
    for (size_t i = 0; i < length; i++)
        text_format(out, "%02x", (uint8_t)text[i]);
    text_add_byte(out, '"');
}

static void add_rule_place(struct scanning *scanning, const struct rule *rule)
{
    text_add(&scanning->out, "\"rule\":{");
    source_add_json_fields(&scanning->out, scanning->spec->source, rule->place);
    text_add_byte(&scanning->out, '}');
}

static void add_captures(struct scanning *scanning, const struct token *token)
{
    struct arena scratch = {0};
    const size_t *tags = token_tags(&scratch, &scanning->tokenizer, token);
    for (size_t i = 0; i < token->rule->captures.count; i++) {
        text_format(&scanning->out, "%s\"%s\":", i == 0 ? ",\"captures\":{" : ",",
                    token->rule->captures.items[i]);
        if (tags[2 * i] == TAG_UNSET)
            text_add(&scanning->out, "null");
        else
            quote_json_string(&scanning->out,
                              scanning->input.bytes + token->match_offset + tags[2 * i],
                              tags[2 * i + 1] - tags[2 * i]);
    }
    text_add_byte(&scanning->out, '}');
    arena_release(&scratch);
}

void add_token_fields(struct scanning *scanning, const struct token *token)
{
    struct text *out = &scanning->out;
    text_format(out, "\"line\":%zu,\"column\":%zu,", scanning->cursor.line,
                scanning->cursor.column);
    add_json_field(out, "name", token_name(scanning, token));
    text_add_byte(out, ',');
    add_text_fields(out, scanning->input.bytes + token->offset, token->length);
    text_format(out, ",\"offset\":%zu,\"length\":%zu,", token->offset, token->length);
    add_json_field(out, "condition", scanning->spec->conditions.items[token->condition].name);
    text_add_byte(out, ',');
    add_json_field(out, "file", scanning->file);
    if (is_somewhere(token->rule->place)) {
        text_add_byte(out, ',');
        add_rule_place(scanning, token->rule);
    }
    if (token->rule->captures.count > 0)
        add_captures(scanning, token);
}

void add_rule_fields(struct scanning *scanning, const struct rule *rule)
{
    struct text *out = &scanning->out;
    add_rule_place(scanning, rule);
    text_add_byte(out, ',');
    add_json_field(out, "pattern", excerpt(scanning->arena, scanning->spec, rule->place));
    const char *word = keyword_of(scanning->arena, scanning->spec, rule);
    if (word) {
        text_add_byte(out, ',');
        add_json_field(out, "word", word);
    }
}

void add_rule_heading(struct scanning *scanning, const struct rule *rule, const char *separator)
{
    struct arena *arena = scanning->arena;
    const struct spec *spec = scanning->spec;
    if (!is_somewhere(rule->place)) {
        text_add(&scanning->out, "the default rule");
        return;
    }
    const char *word = keyword_of(arena, spec, rule);
    text_format(&scanning->out, "%s%s%s%s", rule_location(arena, spec, rule), separator,
                word ? "the keyword " : "",
                word ? quoted(arena, spec, word, strlen(word)) : excerpt(arena, spec, rule->place));
}
