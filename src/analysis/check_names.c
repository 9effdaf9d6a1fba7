/* Names in a spec's code that do not mean what they seem to, or that its scanner does not have. */
#include "analysis/checks.h"
#include "analysis/code_tokens.h"

/* Is the name used as a token's: returned by an action, listed in an enum, or after :: ? */
static bool names_token(const struct code *code, size_t index, size_t enum_end)
{
    size_t before = index - 1 - token_is(code, index - 1, "(");
    bool is_returned = token_is(code, before, "return") && token_is(code, index + 1, ") ;");
    bool is_qualified = token_is(code, index - 1, ":") && token_is(code, index - 2, ":");
    return (code->is_action && (is_returned || is_qualified)) ||
           (index < enum_end && token_is(code, index - 1, "{ ,"));
}

static void check_hiding(const struct check *check, const code_list *codes)
{
    const struct spec *spec = check->spec;
    bool *is_settled = NEW_ARRAY(check->arena, bool, spec->conditions.count);
    /* The search runs backwards, so that the warning points at a use of the name in preference to
     * its declaration. */
    for (size_t k = codes->count; k-- > 0;) {
        const struct code *code = &codes->items[k];
        for (size_t i = 0, enum_end = 0; i < code->tokens.count; i++) {
            if (token_is(code, i, "{") &&
                (token_is(code, i - 1, "enum") || token_is(code, i - 2, "enum")))
                enum_end = after_brackets(code, i);
            if (token_at(code, i).kind != CODE_NAME || !names_token(code, i, enum_end))
                continue;
            const char *name = token_text(check->arena, code, i);
            uint32_t condition = find_name(&spec->condition_names, name);
            if (condition == NOT_FOUND || condition == 0 || is_settled[condition])
                continue;
            is_settled[condition] = true;
            report_warning(
                check->diagnostics, WARNING_HIDDEN_NAME, token_at(code, i).place,
                "in the actions, %s is a macro for the start condition's number, %u, "
                "and hides any token of that name; rename the condition, for example to IN_%s",
                name, condition, name);
            report_note(check->diagnostics, spec->conditions.items[condition].place,
                        "the start condition is declared here");
        }
    }
}

/* Names that the scanner does not have when `applies` is true. */
struct lack {
    const char *names;
    bool applies, needs_call;
    const char *message; /* printed after the name */
};

typedef VECTOR(struct lack) lack_vector;

static lack_vector lacks_of(struct arena *arena, const struct spec *spec)
{
    const struct options *options = &spec->options;
    bool is_span = options->span;
    const struct lack known[] = {
        {"input yyinput unput", is_span, true,
         "does not exist under %option span; match the text with a rule, and give some back with "
         "yyless"},
        {"ECHO yyout", is_span, false,
         "does not exist under %option span, which writes nothing; use fwrite(yytext, 1, yyleng, "
         "stdout)"},
        {"yyin yylex yyrestart yy_scan_string yy_scan_bytes yy_scan_buffer yy_create_buffer "
         "yy_switch_to_buffer yy_delete_buffer yypush_buffer_state yypop_buffer_state "
         "YY_CURRENT_BUFFER YY_FLUSH_BUFFER",
         is_span, false,
         "does not exist under %option span; give the text to yyspan_init, and call yyspan_next"},
        {"yyspan_init yyspan_init_pieces yyspan_next yyspan_fill yyspan_save yyspan_restore "
         "yyspan_resume yyspan_same_state",
         !is_span, true, "needs %option span"},
        {"yyspan_scan_piece yyspan_join", !options->parallel, true, "needs %option parallel"},
        {"yy_push_state yy_pop_state yy_top_state", !options->stack, true, "needs %option stack"},
        {"yyextra yyscanner yylex_init yylex_init_extra yyget_extra yyset_extra",
         !options->reentrant && !is_span, false, "needs %option reentrant"},
        {"yylocation yyspan_location", !options->columns, false, "needs %option yycolumn"},
        {"yyspan_line", !options->line_numbers, true, "needs %option yylineno"},
        {"yylineno", !options->line_numbers, false,
         "counts lines only with %option yylineno, and no code in this spec changes it"},
        {"yy_indent", !spec->uses_indent, true,
         "exists only in a spec with an <<INDENT>> or <<DEDENT>> rule"},
        {"yytables_fload", !options->tables_file, true, "needs %option tables-file"},
        {"REJECT", options->reject == CHOSEN_OFF, false, "is left out by %option noreject"},
        {"yymore", options->more == CHOSEN_OFF, true, "is left out by %option noyymore"},
    };
    lack_vector lacks = {0};
    for (size_t i = 0; i < COUNT_OF(known); i++)
        if (known[i].applies)
            PUSH(arena, &lacks, known[i]);
    for (size_t i = 0; optional_function_name(i); i++) {
        const char *name = optional_function_name(i);
        /* The spec brings its own yyalloc and the like when it leaves those out. */
        bool is_replaceable = starts_with(name, "yyalloc") || starts_with(name, "yyrealloc") ||
                              starts_with(name, "yyfree");
        if ((options->omitted_functions >> i & 1) && !is_replaceable)
            PUSH(arena, &lacks,
                 (struct lack){name, true, true,
                               format_string(arena, "is left out by %%option no%s", name)});
    }
    return lacks;
}

/* Does the spec declare this name itself? For yylineno, changing its value counts too. */
static bool provides(const struct code *code, size_t i)
{
    bool follows_type = token_at(code, i - 1).kind == CODE_NAME
                            ? !token_is(code, i - 1, "return else do case")
                            : token_is(code, i - 1, "*") && token_at(code, i - 2).kind == CODE_NAME;
    if (!token_is(code, i, "yylineno"))
        return follows_type;
    return (follows_type && !token_is(code, i - 2, "extern")) || token_is(code, i - 1, "&") ||
           (token_is(code, i - 1, "+") && token_is(code, i - 2, "+")) ||
           (token_is(code, i + 1, "+ -") && token_is(code, i + 2, "+ - =")) ||
           (token_is(code, i + 1, "=") && !token_is(code, i + 2, "="));
}

/* Code under #if may never be compiled, and a macro may never be used. */
static const bool *find_doubtful_tokens(struct arena *arena, const struct code *code)
{
    bool *is_doubtful = NEW_ARRAY(arena, bool, code->tokens.count);
    size_t depth = 0;
    uint32_t directive_end = 0;
    for (size_t i = 0; i < code->tokens.count; i++) {
        struct place place = token_at(code, i).place;
        if (token_is(code, i, "#")) {
            depth += token_is(code, i + 1, "if ifdef ifndef");
            depth -= depth > 0 && token_is(code, i + 1, "endif");
        }
        if (token_is(code, i, "#") || (token_is(code, i - 1, "\\") && is_doubtful[i - 1])) {
            struct place line = source_line(code->source, place);
            directive_end = line.offset + line.length;
        }
        is_doubtful[i] = depth > 0 || place.offset < directive_end;
    }
    return is_doubtful;
}

static void check_lacks(const struct check *check, const code_list *codes)
{
    struct arena *arena = check->arena;
    lack_vector lacks = lacks_of(arena, check->spec);
    struct interner settled = macro_names(arena, check->spec, codes);
    for (const struct code *code = codes->items; code < codes->items + codes->count; code++)
        for (size_t i = 0; i < code->tokens.count; i++)
            if (token_at(code, i).kind == CODE_NAME && provides(code, i))
                intern_name(&settled, token_text(arena, code, i));

    for (const struct code *code = codes->items; code < codes->items + codes->count; code++) {
        const bool *is_doubtful = find_doubtful_tokens(arena, code);
        for (size_t i = 0; i < code->tokens.count; i++) {
            if (token_at(code, i).kind != CODE_NAME || is_doubtful[i] || is_member(code, i) ||
                token_is(code, i - 2, "extern"))
                continue;
            for (const struct lack *lack = lacks.items; lack < lacks.items + lacks.count; lack++) {
                if (!token_is(code, i, lack->names) ||
                    (lack->needs_call && !token_is(code, i + 1, "(")))
                    continue;
                const char *name = token_text(arena, code, i);
                uint32_t earlier = settled.count;
                if (intern_name(&settled, name) == earlier)
                    report_warning(check->diagnostics, WARNING_MISSING_NAME,
                                   token_at(code, i).place, "%s %s", name, lack->message);
            }
        }
    }
}

void check_names(const struct check *check)
{
    if (!is_wanted(check, WARNING_HIDDEN_NAME) && !is_wanted(check, WARNING_MISSING_NAME))
        return;
    code_list codes = all_code_of(check->arena, check->spec);
    check_hiding(check, &codes);
    check_lacks(check, &codes);
}
