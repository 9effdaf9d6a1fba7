/* Decides what the spec's own C code needs of the runtime. */
#include "emit/plan.h"
#include "spec/code.h"

/* Is there more than space and comments? */
static bool has_code(const struct spec *spec, const code_vector *pieces)
{
    for (size_t i = 0; i < pieces->count; i++) {
        struct code_reader reader = code_open(spec->source, pieces->items[i]);
        if (code_next_solid(&reader).kind != CODE_END)
            return true;
    }
    return false;
}

/* Does this name come straight after that token? */
static bool has_pair(const struct spec *spec, struct place code, const char *first,
                     const char *name)
{
    struct code_reader reader = code_open(spec->source, code);
    bool follows = false;
    for (struct code_token token; (token = code_next_solid(&reader)).kind != CODE_END;) {
        if (follows && code_token_is(&reader, token, name))
            return true;
        follows = code_token_is(&reader, token, first);
    }
    return false;
}

static bool has_pair_in(const struct spec *spec, const code_vector *pieces, const char *first,
                        const char *name)
{
    for (size_t i = 0; i < pieces->count; i++)
        if (has_pair(spec, pieces->items[i], first, name))
            return true;
    return false;
}

/* flex's default comes first. Before a bare #define it would only draw a warning, so it waits. */
static bool redefines(const struct spec *spec, const char *name)
{
    const code_vector *code = &spec->definitions_code;
    return has_pair_in(spec, code, "define", name) && !has_pair_in(spec, code, "ifndef", name) &&
           !has_pair_in(spec, code, "undef", name);
}

/* A spec may have a function, an array or a macro of its own with that name. */
static bool uses_condition_names(const struct spec *spec)
{
    static const char name[] = "yy_condition_name";
    static const char *const before_own[] = {"*", "const", "define"};
    for (size_t i = 0; i < COUNT_OF(before_own); i++)
        if (has_pair_in(spec, &spec->top_code, before_own[i], name) ||
            has_pair_in(spec, &spec->definitions_code, before_own[i], name) ||
            has_pair(spec, spec->user_code, before_own[i], name))
            return false;
    return spec_mentions(spec, name);
}

/* Does every YY_DECL in sight give yylex the type int, and is there one? */
static bool declares_int(const struct spec *spec)
{
    bool is_int = spec->options.span;
    for (size_t i = 0; i < spec->definitions_code.count; i++) {
        struct code_reader reader = code_open(spec->source, spec->definitions_code.items[i]);
        for (struct code_token token; (token = code_next(&reader)).kind != CODE_END;) {
            if (!code_token_is(&reader, token, "define") ||
                !code_token_is(&reader, code_next_solid(&reader), "YY_DECL"))
                continue;
            do
                token = code_next_solid(&reader);
            while (code_token_is(&reader, token, "\\") || code_token_is(&reader, token, "static") ||
                   code_token_is(&reader, token, "extern"));
            is_int =
                code_token_is(&reader, token, "int") && code_next_solid(&reader).kind == CODE_NAME;
            if (!is_int)
                return false;
        }
    }
    return is_int;
}

/* Can the code change a macro, or does it leave a conditional open? */
static bool reaches_other_actions(const struct source *source, struct place code)
{
    struct code_reader reader = code_open(source, code);
    int open_conditionals = 0;
    for (struct code_token token; (token = code_next(&reader)).kind != CODE_END;) {
        if (!code_token_is(&reader, token, "#"))
            continue;
        token = code_next_solid(&reader);
        if (code_token_is(&reader, token, "define") || code_token_is(&reader, token, "undef") ||
            code_token_is(&reader, token, "include"))
            return true;
        open_conditionals +=
            token.kind == CODE_NAME && starts_with(source_at(source, token.place), "if");
        open_conditionals -= code_token_is(&reader, token, "endif");
    }
    return open_conditionals != 0;
}

static bool has_directives(const struct spec *spec)
{
    for (size_t i = 0; i < spec->entry_code.count; i++)
        if (reaches_other_actions(spec->source, spec->entry_code.items[i]))
            return true;
    for (size_t i = 0; i < spec->written_rules.count; i++) {
        const struct rule *rule = spec->written_rules.items[i];
        if (!rule->shares_next_action && reaches_other_actions(spec->source, rule->action.code))
            return true;
        if (has_code(spec, &rule->code_before))
            return true;
    }
    return false;
}

/* Can anything go back over the bytes that input() has taken? */
static bool needs_taken_bytes(const struct spec *spec)
{
    return spec->uses_more || spec->uses_reject || spec->options.columns ||
           spec_mentions(spec, "yyless") || spec_mentions(spec, "unput") ||
           spec_mentions(spec, "yyunput") || spec_mentions(spec, "yy_c_buf_p");
}

/* Does the code store into yytext[...], other than into its first byte or one counted back from
 * yyleng? */
static bool stores_into_text(const struct spec *spec, struct place code)
{
    struct code_reader reader = code_open(spec->source, code);
    for (struct code_token token; (token = code_next_solid(&reader)).kind != CODE_END;) {
        if (!code_token_is(&reader, token, "yytext") ||
            !code_token_is(&reader, code_next_solid(&reader), "["))
            continue;
        struct code_token first = code_next_solid(&reader), second = code_next_solid(&reader);
        if (code_token_is(&reader, first, "0") ||
            (code_token_is(&reader, first, "yyleng") && code_token_is(&reader, second, "-")))
            continue;
        for (token = second; token.kind != CODE_END && !code_token_is(&reader, token, "]");)
            token = code_next_solid(&reader);
        token = code_next_solid(&reader);
        if (code_token_is(&reader, token, "=") && source_at(spec->source, token.place)[1] != '=')
            return true;
    }
    return false;
}

static bool writes_ahead(const struct spec *spec)
{
    for (size_t i = 0; i < spec->written_rules.count; i++) {
        struct place code = spec->written_rules.items[i]->action.code;
        if (is_somewhere(code) && stores_into_text(spec, code))
            return true;
    }
    return false;
}

void plan_code(struct plan *plan)
{
    const struct spec *spec = plan->spec;
    plan->code = (struct code_plan){
        .has_directives = has_directives(spec),
        .watches_tokens = spec_mentions(spec, "YY_USER_ACTION") || spec_mentions(spec, "YY_BREAK"),
        .keeps_taken_bytes = needs_taken_bytes(spec),
        .has_wrapper = has_pair_in(spec, &spec->definitions_code, "YY_DECL", "static"),
        .writes_ahead = writes_ahead(spec),
        .has_entry_code = has_code(spec, &spec->entry_code),
        .declares_int = declares_int(spec),
        .sets_buffer_size = redefines(spec, "YY_BUF_SIZE"),
        .sets_array_size = redefines(spec, "YYLMAX"),
        .uses_cursor = spec_mentions(spec, "yy_c_buf_p") || spec_mentions(spec, "yy_hold_char") ||
                       spec_mentions(spec, "yy_ch_buf") || spec_mentions(spec, "yy_init"),
        .uses_buffer_stack = spec_mentions(spec, "yy_buffer_stack"),
        .uses_condition_names = uses_condition_names(spec),
    };
}
