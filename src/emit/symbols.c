#include "emit/symbols.h"

#include <string.h>

#include "emit/names.h"
#include "emit/tables_file.h"
#include "support/ascii.h"

enum interface { PLAIN, REENTRANT, CLASS, SPAN, INTERFACE_COUNT };

/* One runtime serves every interface by these words. A missing value is empty. */
static const struct {
    const char *name, *values[INTERFACE_COUNT];
} interface_words[] = {
    {"MUNCH_ONLY_PARAMETER", {"void", "yyscan_t yyscanner"}},
    {"MUNCH_LAST_PARAMETER", {[REENTRANT] = ", yyscan_t yyscanner"}},
    {"MUNCH_ONLY_ARGUMENT", {[REENTRANT] = "yyscanner"}},
    {"MUNCH_LAST_ARGUMENT", {[REENTRANT] = ", yyscanner"}},
    {"MUNCH_DECLARE_GUTS", {[REENTRANT] = "struct yyguts_t *yyg = (struct yyguts_t *)yyscanner"}},
    {"MUNCH_DECLARE_SCANNER", {[REENTRANT] = "yyscan_t yyscanner = YY_GUTS_OF(yy_core)"}},
    {"MUNCH_IGNORE_GUTS", {[REENTRANT] = "(void)yyg"}},
    {"MUNCH_IGNORE_SCANNER", {[REENTRANT] = "(void)yyscanner"}},
    {"MUNCH_VARIABLE", {"(", "yyg->(", "("}},
    {"MUNCH_METHOD", {"(", "(", "yyFlexLexer::("}},
    {"MUNCH_STATIC", {"static YY_UNUSED", "static YY_UNUSED"}},
    {"MUNCH_FILE", {"FILE *", "FILE *", "std::istream &"}},
    {"MUNCH_STREAM", {"FILE", "FILE", "std::streambuf"}},
    {"MUNCH_INPUT_STREAM", {"yyin", "yyin", "yyin.rdbuf()"}},
    {"MUNCH_CHAR", {"char", "char", "char", "const char"}},
    {"MUNCH_TEXT", {"yytext", "scanner->yy_text", "*scanner->yy_text"}},
    {"MUNCH_LENG", {"yyleng", "scanner->yy_leng", "*scanner->yy_leng"}},
    {"MUNCH_LINE",
     {"yylineno", "scanner->yy_buffer->yy_bs_lineno", "*scanner->yy_line", "scanner->yy_line"}},
};

struct builder {
    const struct plan *plan;
    const struct options *options;
    symbol_vector symbols;
};

static void word(struct builder *b, const char *name, const char *value)
{
    PUSH(b->plan->arena, &b->symbols, (struct symbol){name, value ? value : ""});
}

static void flag(struct builder *b, const char *name, bool is_on)
{
    word(b, name, is_on ? "1" : "0");
}

static void number(struct builder *b, const char *name, size_t value)
{
    word(b, name, format_string(b->plan->arena, "%zu", value));
}

static void prefixed(struct builder *b, const char *name, const char *plain)
{
    word(b, name, with_prefix(b->plan->arena, b->options, plain));
}

static const char *yylex_parameters(const struct builder *b)
{
    if (!b->options->bison_bridge)
        return b->options->reentrant ? "yyscan_t yyscanner" : "void";
    return format_string(b->plan->arena, "YYSTYPE *yylval_param%s%s",
                         b->options->bison_locations ? ", YYLTYPE *yylloc_param" : "",
                         b->options->reentrant ? ", yyscan_t yyscanner" : "");
}

static void add_interface(struct builder *b)
{
    const struct options *options = b->options;
    enum interface interface = options->span        ? SPAN
                               : options->cplusplus ? CLASS
                               : options->reentrant ? REENTRANT
                                                    : PLAIN;
    for (size_t i = 0; i < COUNT_OF(interface_words); i++)
        word(b, interface_words[i].name, interface_words[i].values[interface]);
    if (options->array)
        word(b, "MUNCH_TEXT", "scanner->yy_text");
    word(b, "MUNCH_COLUMN",
         options->span ? "scanner->yy_column" : "scanner->yy_buffer->yy_bs_column");
    word(b, "MUNCH_AT_LINE_START",
         options->span ? "scanner->yy_at_line_start" : "scanner->yy_buffer->yy_at_bol");
    flag(b, "MUNCH_PLAIN", interface == PLAIN);
    flag(b, "MUNCH_REENTRANT", interface == REENTRANT);
    flag(b, "MUNCH_CLASS", interface == CLASS);
    flag(b, "MUNCH_SPAN", interface == SPAN);
    flag(b, "MUNCH_BRIDGE", options->bison_bridge);
    flag(b, "MUNCH_BISON_LOCATIONS", options->bison_locations);
    word(b, "MUNCH_YYLEX_PARAMETERS", yylex_parameters(b));
    flag(b, "MUNCH_HAS_SUBCLASS", options->class_name);
    word(b, "MUNCH_SUBCLASS", options->class_name);
    flag(b, "MUNCH_HAS_EXTRA_TYPE", options->extra_type);
    word(b, "MUNCH_EXTRA_TYPE",
         options->extra_type ? options->extra_type
         : options->span     ? "void *"
                             : "YY_EXTRA_TYPE");
    flag(b, "MUNCH_HAS_PREFIX", strcmp(options_prefix(options), "yy") != 0);
    prefixed(b, "MUNCH_CLASS_NAME", "yyFlexLexer");
    prefixed(b, "MUNCH_WRAP_NAME", "yywrap");
    prefixed(b, "MUNCH_HEADER_GUARD", "yyHEADER_H");
    prefixed(b, "MUNCH_IN_HEADER", "yyIN_HEADER");
}

static void add_optional_functions(struct builder *b)
{
    for (size_t i = 0; optional_function_name(i); i++) {
        struct text name = {.arena = b->plan->arena};
        text_add(&name, "MUNCH_WITH_");
        for (const char *letter = optional_function_name(i); *letter; letter++)
            text_add_byte(&name, (unsigned)(is_lower(*letter) ? *letter - 'a' + 'A' : *letter));
        flag(b, text_string(&name), !(b->options->omitted_functions >> i & 1));
    }
}

static void add_options(struct builder *b)
{
    const struct options *options = b->options;
    flag(b, "MUNCH_ARRAY", options->array);
    flag(b, "MUNCH_STACK", options->stack || options->cplusplus);
    flag(b, "MUNCH_LINES", options->line_numbers);
    flag(b, "MUNCH_COLUMNS", options->columns);
    flag(b, "MUNCH_UNICODE", options->unicode);
    flag(b, "MUNCH_DEBUG", options->debug);
    flag(b, "MUNCH_MAIN", options->main);
    flag(b, "MUNCH_NO_WRAP", options->no_wrap);
    flag(b, "MUNCH_NO_UNISTD", options->no_unistd);
    flag(b, "MUNCH_LEX_COMPAT", options->lex_compat);
    flag(b, "MUNCH_M4_NAMES", options->m4_names);
    flag(b, "MUNCH_STANDARD_STREAMS", options->standard_streams);
    flag(b, "MUNCH_USES_READ", options->use_read && !options->lex_compat);
    flag(b, "MUNCH_ALWAYS_INTERACTIVE", options->always_interactive);
    flag(b, "MUNCH_ASKS_TERMINAL", !options->always_interactive && !options->never_interactive);
    flag(b, "MUNCH_READS_BY_LINES",
         options->always_interactive || !(options->batch || options->use_read));
    flag(b, "MUNCH_TABLES_FILE", options->tables_file);
    flag(b, "MUNCH_LOADS_TABLES", options->tables_file && !options->tables_verify);
    if (options->tables_file) {
        word(b, "MUNCH_TABLES_NAME", format_string(b->plan->arena, "\"%s\"", tables_name(b->plan)));
        word(b, "MUNCH_TABLES_CHECKSUM",
             format_string(b->plan->arena, "0x%08XUL", tables_checksum(b->plan)));
    }
}

static void add_what_the_code_uses(struct builder *b)
{
    const struct spec *spec = b->plan->spec;
    const struct code_plan *code = &b->plan->code;
    flag(b, "MUNCH_REJECT", spec->uses_reject);
    flag(b, "MUNCH_MORE", spec->uses_more && !b->options->array);
    flag(b, "MUNCH_ARRAY_MORE", spec->uses_more && b->options->array);
    flag(b, "MUNCH_ACTIONS_IN_ORDER", code->keeps_action_order);
    flag(b, "MUNCH_DECLARES_INT", code->declares_int);
    flag(b, "MUNCH_KEEPS_TAKEN_BYTES", code->keeps_taken_bytes);
    flag(b, "MUNCH_USES_TOKEN_POINTERS", code->uses_token_pointers);
    flag(b, "MUNCH_USES_CURSOR", code->uses_cursor);
    flag(b, "MUNCH_USES_BUFFER_STACK", code->uses_buffer_stack);
    flag(b, "MUNCH_USES_INIT_FLAG", code->uses_init_flag);
    flag(b, "MUNCH_SPEC_SETS_BUFFER_SIZE", code->sets_buffer_size);
    flag(b, "MUNCH_SPEC_SETS_ARRAY_SIZE", code->sets_array_size);
}

static void add_plan(struct builder *b)
{
    const struct plan *plan = b->plan;
    const struct dfa *dfa = &plan->machine->minimal;
    number(b, "MUNCH_RULE_COUNT", spec_default_rule(plan->spec));
    number(b, "MUNCH_STATE_COUNT", dfa->state_count);
    number(b, "MUNCH_CLASS_COUNT", dfa->classes.count);
    number(b, "MUNCH_TAG_COUNT", 2 * plan->capture_names.count);
    word(b, "MUNCH_STATE_TYPE", type_for(dfa->state_count - 1));
    word(b, "MUNCH_RULE_TYPE", type_for(spec_default_rule(plan->spec)));
    flag(b, "MUNCH_INVALID", plan->machine->reads_invalid);
    flag(b, "MUNCH_LINE_START", plan->has_line_starts);
    flag(b, "MUNCH_STARTS", plan->has_starts);
    flag(b, "MUNCH_TAILS", plan->has_tails);
    flag(b, "MUNCH_CAPTURES", plan->capture_names.count > 0);
    flag(b, "MUNCH_FAILURES", plan->remembers_failures);
    flag(b, "MUNCH_FULL_TABLE", plan->table.full_moves.count > 0);
    flag(b, "MUNCH_LANES", plan->lanes);
    if (plan->lanes)
        word(b, "MUNCH_LANE_STATE_TYPE", type_for(plan->lanes->state_count - 1));
    flag(b, "MUNCH_DIRECT", plan->direct);
    flag(b, "MUNCH_DIRECT_BACKS_UP", plan->direct && plan->direct->backs_up);
    flag(b, "MUNCH_DIRECT_SKIPS", plan->direct && plan->direct->skips);
    flag(b, "MUNCH_VECTOR_LOOPS", plan->forks.has_vector_loop);
    flag(b, "MUNCH_SPARSE", plan->takes_sparse_text_directly);
    flag(b, "MUNCH_SKIPS", plan->has_skips);
    flag(b, "MUNCH_RETURNS", plan->has_returns);
    flag(b, "MUNCH_QUICK_RETURNS", plan->has_quick_returns);
}

symbol_vector symbols_of(const struct plan *plan, bool for_header)
{
    struct builder b = {.plan = plan, .options = &plan->spec->options};
    flag(&b, "MUNCH_HEADER", for_header);
    add_interface(&b);
    add_optional_functions(&b);
    add_options(&b);
    add_what_the_code_uses(&b);
    add_plan(&b);

    /* A header spells its names out, so that it leaves no macro in another scanner's way. */
    name_vector names = prefixed_names(plan->arena, b.options);
    for (size_t i = 0; for_header && i < names.count; i++)
        prefixed(&b, names.items[i], names.items[i]);
    return b.symbols;
}
