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

/* A default must not come before the spec's own #define, and should come before a mere use. */
static bool defines_macro(const struct spec *spec, const char *name)
{
    for (size_t i = 0; i < spec->definitions_code.count; i++) {
        struct code_reader reader = code_open(spec->source, spec->definitions_code.items[i]);
        for (struct code_token token; (token = code_next(&reader)).kind != CODE_END;)
            if (code_token_is(&reader, token, "define") &&
                code_token_is(&reader, code_next_solid(&reader), name))
                return true;
    }
    return false;
}

/* Does every YY_DECL in sight, if there is one, give yylex the type int? */
static bool declares_int(const struct spec *spec)
{
    bool is_int = spec->options.span || spec->options.class_name;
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

/* Does the code change a macro, or leave a conditional open? */
static bool reaches_other_actions(const struct source *source, struct place code)
{
    struct code_reader reader = code_open(source, code);
    int open_conditionals = 0;
    for (struct code_token token; (token = code_next(&reader)).kind != CODE_END;) {
        if (!code_token_is(&reader, token, "#"))
            continue;
        token = code_next_solid(&reader);
        if (code_token_is(&reader, token, "define") || code_token_is(&reader, token, "undef"))
            return true;
        open_conditionals +=
            token.kind == CODE_NAME && starts_with(source_at(source, token.place), "if");
        open_conditionals -= code_token_is(&reader, token, "endif");
    }
    return open_conditionals != 0;
}

/* Does the rest of a #define keep a static variable, or take in the statement that follows it? */
static bool belongs_to_each_action(struct code_reader reader)
{
    bool has_if = false, is_open = false, is_continued = false;
    for (struct code_token token; (token = code_next(&reader)).kind != CODE_END;) {
        if (token.kind == CODE_NEWLINE && !is_continued)
            break;
        if (code_token_is(&reader, token, "static"))
            return true;
        is_continued = code_token_is(&reader, token, "\\");
        has_if |= code_token_is(&reader, token, "if");
        if (token.kind == CODE_NAME || (token.kind == CODE_MARK && !is_continued))
            is_open = code_token_is(&reader, token, "else") ||
                      (has_if && code_token_is(&reader, token, ")"));
    }
    return is_open;
}

static bool copies_user_action(const struct spec *spec)
{
    for (size_t i = 0; i < spec->definitions_code.count; i++) {
        struct code_reader reader = code_open(spec->source, spec->definitions_code.items[i]);
        for (struct code_token token; (token = code_next(&reader)).kind != CODE_END;)
            if (code_token_is(&reader, token, "YY_USER_ACTION") && belongs_to_each_action(reader))
                return true;
    }
    return false;
}

static bool needs_action_order(const struct spec *spec)
{
    /* With an empty YY_BREAK, an action runs on into the next one. */
    if (spec_mentions_outside_actions(spec, "YY_BREAK") || copies_user_action(spec))
        return true;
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

void plan_code(struct plan *plan)
{
    const struct spec *spec = plan->spec;
    plan->code = (struct code_plan){
        .keeps_action_order = needs_action_order(spec),
        .keeps_taken_bytes = needs_taken_bytes(spec),
        .has_entry_code = has_code(spec, &spec->entry_code),
        .declares_int = declares_int(spec),
        .sets_buffer_size = defines_macro(spec, "YY_BUF_SIZE"),
        .sets_array_size = defines_macro(spec, "YYLMAX"),
        .uses_token_pointers = spec_mentions(spec, "yy_bp") || spec_mentions(spec, "yy_cp"),
        .uses_cursor = spec_mentions(spec, "yy_c_buf_p") || spec_mentions(spec, "yy_hold_char"),
        .uses_buffer_stack =
            spec_mentions(spec, "yy_buffer_stack") || spec_mentions(spec, "yy_buffer_stack_top"),
        .uses_init_flag = spec_mentions(spec, "yy_init"),
    };
}
