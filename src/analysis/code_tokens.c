#include "analysis/code_tokens.h"

#include <string.h>

static void add_tokens(struct arena *arena, struct code *code, struct place place)
{
    struct code_reader reader = code_open(code->source, place);
    for (struct code_token token; (token = code_next_solid(&reader)).kind != CODE_END;)
        PUSH(arena, &code->tokens, token);
}

struct code code_of(struct arena *arena, const struct source *source, struct place place)
{
    struct code code = {.source = source};
    add_tokens(arena, &code, place);
    return code;
}

static void add_run(struct arena *arena, code_list *codes, const struct source *source,
                    const code_vector *places)
{
    struct code code = {.source = source};
    for (size_t i = 0; i < places->count; i++)
        add_tokens(arena, &code, places->items[i]);
    if (code.tokens.count > 0)
        PUSH(arena, codes, code);
}

code_list all_code_of(struct arena *arena, const struct spec *spec)
{
    code_list codes = {0};
    add_run(arena, &codes, spec->source, &spec->top_code);
    add_run(arena, &codes, spec->source, &spec->definitions_code);
    add_run(arena, &codes, spec->source, &spec->entry_code);
    for (size_t i = 0; i < spec->written_rules.count; i++) {
        const struct rule *rule = spec->written_rules.items[i];
        add_run(arena, &codes, spec->source, &rule->code_before);
        if (rule->shares_next_action)
            continue;
        PUSH(arena, &codes, code_of(arena, spec->source, rule->action.code));
        LAST(&codes).is_action = true;
    }
    PUSH(arena, &codes, code_of(arena, spec->source, spec->user_code));
    return codes;
}

struct code_token token_at(const struct code *code, size_t index)
{
    return index < code->tokens.count ? code->tokens.items[index] : (struct code_token){0};
}

const char *token_text(struct arena *arena, const struct code *code, size_t index)
{
    struct place place = token_at(code, index).place;
    return arena_string(arena, source_at(code->source, place), place.length);
}

bool token_is(const struct code *code, size_t index, const char *words)
{
    struct place place = token_at(code, index).place;
    for (const char *at = words; *at; at += strspn(at, " ")) {
        size_t length = strcspn(at, " ");
        if (length == place.length && memcmp(at, source_at(code->source, place), length) == 0)
            return true;
        at += length;
    }
    return false;
}

size_t after_brackets(const struct code *code, size_t opening)
{
    size_t depth = 0;
    for (size_t i = opening; i < code->tokens.count; i++) {
        depth += token_is(code, i, "( [ {");
        if (token_is(code, i, ") ] }") && depth-- <= 1)
            return i + 1;
    }
    return code->tokens.count;
}

bool is_member(const struct code *code, size_t index)
{
    return token_is(code, index - 1, ".") ||
           (token_is(code, index - 1, ">") && token_is(code, index - 2, "-"));
}

struct interner macro_names(struct arena *arena, const struct spec *spec, const code_list *codes)
{
    struct interner names = {.arena = arena};
    for (size_t i = 0; i < spec->options.macros.count; i++) {
        const char *macro = spec->options.macros.items[i];
        intern_word(&names, macro, strcspn(macro, " ("));
    }
    for (const struct code *code = codes->items; code < codes->items + codes->count; code++)
        for (size_t i = 0; i < code->tokens.count; i++)
            if (token_is(code, i, "#") && token_is(code, i + 1, "define undef"))
                intern_name(&names, token_text(arena, code, i + 2));
    return names;
}
