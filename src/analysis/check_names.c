/* Names in a spec's code that do not mean what they seem to, or that its scanner does not have. */
#include "analysis/checks.h"

/* Is the name used as a token's: returned by an action, listed in an enum, or after :: ? */
static bool names_token(const struct code_facts *code, const struct lexeme *name)
{
    const struct lexeme *before = name - 1 - lexeme_is(name - 1, "("), *open = opener_of(name);
    bool is_returned = lexeme_is(before, "return") && lexeme_is(name + 1, ") ;");
    bool is_in_enum =
        lexeme_is(open, "{") && (lexeme_is(open - 1, "enum") || lexeme_is(open - 2, "enum"));
    return (code->section == IN_ACTION && (is_returned || lexeme_is(name - 1, "::"))) ||
           (is_in_enum && lexeme_is(name - 1, "{ , \n"));
}

static void check_hiding(const struct check *check)
{
    const struct spec *spec = check->spec;
    bool *is_settled = NEW_ARRAY(check->arena, bool, spec->conditions.count);
    /* The search runs backwards, so that the warning points at a use of the name in preference to
     * its declaration. */
    for (size_t k = spec->code.pieces.count; k-- > 0;) {
        const struct code_facts *code = spec->code.pieces.items[k];
        for (const struct lexeme *at = code->lexemes; at->kind != CODE_END; at++) {
            if (at->kind != CODE_NAME || code->section == IN_OPTION || !names_token(code, at))
                continue;
            const char *name = at->text;
            uint32_t condition = find_name(&spec->condition_names, name);
            if (condition == NOT_FOUND || condition == 0 || is_settled[condition])
                continue;
            is_settled[condition] = true;
            report_warning(
                check->diagnostics, WARNING_HIDDEN_NAME, at->place,
                "in the actions, %s is a macro for the start condition's number, %u, "
                "and hides any token of that name; rename the condition, for example to IN_%s",
                name, condition, name);
            report_note(check->diagnostics, spec->conditions.items[condition].place,
                        "the start condition is declared here");
        }
    }
}

static bool includes_terminal_header(const struct check *check, const struct lexeme *at)
{
    if (!starts_directive(at, "include") || !lexeme_is(at + 2, "<"))
        return false;
    const struct lexeme *name = at + 3;
    if (lexeme_is(name, "sys asm linux") && lexeme_is(name + 1, "/"))
        name += 2;
    return lexeme_is(name, "termios termio termbits term pty sgtty") && lexeme_is(name + 1, ".") &&
           !code_name_of(&check->spec->code, "ECHO")->is_macro;
}

/* The scanner defines ECHO only if the code before it has not. */
static struct place find_number_named_echo(const struct check *check)
{
    const struct code_index *code = &check->spec->code;
    for (size_t i = 0; i < code->pieces.count; i++) {
        if (!(code->pieces.items[i]->section & (IN_TOP | IN_DEFINITIONS)))
            continue;
        for (const struct lexeme *at = code->pieces.items[i]->lexemes; at->kind != CODE_END; at++)
            if (includes_terminal_header(check, at) ||
                (starts_directive(at, "define") && lexeme_is(at + 2, "ECHO") &&
                 at[3].kind == CODE_NUMBER && at[4].kind == CODE_NEWLINE &&
                 !lexeme_is(at + 3, "0") && !code_name_of(code, "ECHO")->guarded_in))
                return lexemes_place(at, at + 2);
    }
    return NOWHERE;
}

static struct place find_echo_statement(const struct code_index *code)
{
    for (size_t i = 0; i < code->pieces.count; i++)
        for (const struct lexeme *at = code->pieces.items[i]->lexemes; at->kind != CODE_END; at++)
            if (lexeme_is(at, "ECHO") && lexeme_is(at + 1, ";") &&
                (at[-1].kind == CODE_END || lexeme_is(at - 1, "{ } ; ) else")))
                return at->place;
    return NOWHERE;
}

static void check_echo(const struct check *check)
{
    const struct spec *spec = check->spec;
    struct place definition = find_number_named_echo(check);
    if (!is_somewhere(definition) || spec->options.span)
        return;
    struct place use = find_echo_statement(&spec->code);
    if (!is_somewhere(use) &&
        (spec->options.no_default || !find_live_rules(check, false)[spec_default_rule(spec)]))
        return;
    report_warning(check->diagnostics, WARNING_HIDDEN_NAME, definition,
                   "this defines ECHO as a number, so %s writes nothing; put #undef ECHO after it",
                   is_somewhere(use) ? "an action's ECHO" : "the default rule");
    if (is_somewhere(use))
        report_note(check->diagnostics, use, "ECHO is used here");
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
        {"ECHO", options->no_stdio && !is_span && !spec->code.has_other_header, false,
         "has no stream to write to under %option nostdio; define it as a macro in the first "
         "section"},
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
static bool provides(const struct lexeme *name)
{
    bool follows_type = name[-1].kind == CODE_NAME
                            ? !lexeme_is(name - 1, "return else do case")
                            : lexeme_is(name - 1, "*") && name[-2].kind == CODE_NAME;
    if (!lexeme_is(name, "yylineno"))
        return follows_type;
    return (follows_type && !lexeme_is(name - 2, "extern")) || is_changed(name);
}

static void check_use(const struct check *check, const lack_vector *lacks, struct interner *settled,
                      const struct lexeme *name)
{
    for (const struct lack *lack = lacks->items; lack < lacks->items + lacks->count; lack++) {
        if (!lexeme_is(name, lack->names) || (lack->needs_call && !lexeme_is(name + 1, "(")) ||
            names_macro(check, name))
            continue;
        uint32_t earlier = settled->count;
        if (intern_name(settled, name->text) == earlier)
            report_warning(check->diagnostics, WARNING_MISSING_NAME, name->place, "%s %s",
                           name->text, lack->message);
    }
}

static void check_lacks(const struct check *check)
{
    const struct code_index *code = &check->spec->code;
    lack_vector lacks = lacks_of(check->arena, check->spec);
    struct interner settled = {.arena = check->arena};
    for (size_t i = 0; i < code->pieces.count; i++)
        for (const struct lexeme *at = code->pieces.items[i]->lexemes; at->kind != CODE_END; at++)
            if (at->kind == CODE_NAME && provides(at))
                intern_name(&settled, at->text);

    /* Code under #if may never be compiled, and a macro may never be used. */
    for (size_t i = 0; i < code->pieces.count; i++) {
        size_t depth = 0;
        for (const struct lexeme *at = code->pieces.items[i]->lexemes; at->kind != CODE_END; at++) {
            depth += starts_directive(at, "if ifdef ifndef");
            depth -= depth > 0 && starts_directive(at, "endif");
            if (at->kind == CODE_NAME && depth == 0 && !at->is_in_directive && !names_member(at) &&
                !lexeme_is(at - 2, "extern"))
                check_use(check, &lacks, &settled, at);
        }
    }
}

void check_names(const struct check *check)
{
    if (!is_wanted(check, WARNING_HIDDEN_NAME) && !is_wanted(check, WARNING_MISSING_NAME))
        return;
    check_hiding(check);
    check_echo(check);
    check_lacks(check);
}

void check_column_assignments(const struct check *check)
{
    const struct code_index *code = &check->spec->code;
    if (!is_wanted(check, WARNING_COLUMN_ASSIGNMENT) || !check->spec->options.span)
        return;
    struct place change = NOWHERE;
    for (size_t i = 0; i < code->pieces.count; i++) {
        for (const struct lexeme *at = code->pieces.items[i]->lexemes; at->kind != CODE_END; at++) {
            if (!lexeme_is(at, "yycolumn") || names_member(at))
                continue;
            if (provides(at) || names_macro(check, at))
                return;
            if (is_changed(at) && !is_somewhere(change))
                change = at->place;
        }
    }
    if (is_somewhere(change))
        report_warning(check->diagnostics, WARNING_COLUMN_ASSIGNMENT, change,
                       "a span works out its columns itself under %%option yycolumn, so do not "
                       "change them in code; use the option newline=\"any\" for a lone CR, "
                       "tab-size=N for tabs, or column-unit for what a column counts");
}
