/* Decides what the spec's own C code needs of the runtime. */
#include "emit/plan.h"

/* Is there more than space and comments? */
static bool has_code(const struct code_index *code, enum section section)
{
    for (size_t i = 0; i < code->pieces.count; i++)
        if (code->pieces.items[i]->section == section &&
            code->pieces.items[i]->lexemes->kind != CODE_END)
            return true;
    return false;
}

/* flex's default comes first. Before a bare #define it would only draw a warning, so it waits. */
static bool redefines(const struct code_index *code, const char *text)
{
    const struct code_name *name = code_name_of(code, text);
    return name->defined_in & IN_DEFINITIONS && !(name->guarded_in & IN_DEFINITIONS);
}

/* A spec may have a function, an array or a macro of its own with that name. */
static bool uses_condition_names(const struct code_index *code)
{
    static const char name[] = "yy_condition_name";
    if (!code_name_of(code, name)->named_in)
        return false;
    for (size_t i = 0; i < code->pieces.count; i++) {
        const struct code_facts *piece = code->pieces.items[i];
        for (const struct lexeme *at = piece->lexemes; at->kind != CODE_END; at++)
            if (!(piece->section & IN_YYLEX) && lexeme_is(at, name) &&
                lexeme_is(at - 1, "* const define"))
                return false;
    }
    return true;
}

/* Notes whether a YY_DECL makes yylex static, and whether there is one and all give it the type
 * int.
 */
static void read_declaration(const struct spec *spec, struct code_plan *plan)
{
    const struct code_name *declaration = code_name_of(&spec->code, "YY_DECL");
    bool is_int = true;
    for (size_t i = 0; i < declaration->bodies.count; i++) {
        struct code_body body = declaration->bodies.items[i];
        if (!body.is_macro || body.section != IN_DEFINITIONS)
            continue;
        const struct lexeme *at = body.first;
        plan->has_wrapper |= lexeme_is(at, "static");
        while (lexeme_is(at, "static extern"))
            at++;
        is_int &= lexeme_is(at, "int") && at[1].kind == CODE_NAME;
    }
    plan->declares_int = is_int && (spec->options.span || declaration->defined_in & IN_DEFINITIONS);
}

/* Can anything go back over the bytes that input() has taken? */
static bool needs_taken_bytes(const struct spec *spec)
{
    const struct code_index *code = &spec->code;
    return spec->uses_more || spec->uses_reject || spec->options.columns ||
           may_do(named_in(code, ANYWHERE) | effects_in(code, ANYWHERE),
                  GIVES_BACK | HANDLES_CURSOR);
}

static bool has_movable_user_action(const struct code_index *code)
{
    const struct code_name *hook = code_name_of(code, "YY_USER_ACTION");
    return hook->is_surely_defined && !(hook->defined_in & (IN_YYLEX | IN_USER_CODE)) &&
           !may_do(hook->body_effects, DEPENDS_ON_PLACE | USES_LOCAL);
}

static bool uses_limits(const struct spec *spec)
{
    static const char *const limits[] = {"INT8_MIN",   "INT8_MAX",   "UINT8_MAX", "INT16_MIN",
                                         "INT16_MAX",  "UINT16_MAX", "INT32_MIN", "INT32_MAX",
                                         "UINT32_MAX", "SIZE_MAX"};
    for (size_t i = 0; i < COUNT_OF(limits); i++)
        if (spec_mentions(spec, limits[i]))
            return true;
    return false;
}

void plan_code(struct plan *plan)
{
    const struct spec *spec = plan->spec;
    const struct code_index *code = &spec->code;
    plan->code = (struct code_plan){
        .has_directives =
            effects_in(code, IN_YYLEX) & CHANGES_MACROS || has_code(code, BETWEEN_RULES),
        .watches_tokens = spec_mentions(spec, "YY_USER_ACTION") || spec_mentions(spec, "YY_BREAK"),
        .has_movable_user_action = has_movable_user_action(code),
        .keeps_taken_bytes = needs_taken_bytes(spec),
        .writes_ahead = may_store_ahead(code, spec->options.span),
        .has_entry_code = has_code(code, IN_ENTRY),
        .sets_buffer_size = redefines(code, "YY_BUF_SIZE"),
        .sets_array_size = redefines(code, "YYLMAX"),
        .uses_cursor = named_in(code, ANYWHERE) & HANDLES_CURSOR,
        .uses_buffer_stack = spec_mentions(spec, "yy_buffer_stack"),
        .uses_condition_names = uses_condition_names(code),
        .uses_limits = uses_limits(spec),
    };
    read_declaration(spec, &plan->code);
}
