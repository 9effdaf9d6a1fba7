/* The values of the words that runtime/words.h lists. */
#include "emit/symbols.h"

#include <string.h>

#include "emit/names.h"
#include "emit/tables_file.h"

struct builder {
    const struct plan *plan;
    const struct options *options;
    symbol_vector symbols;
};

static void word(struct builder *b, const char *name, const char *value)
{
    PUSH(b->plan->arena, &b->symbols, (struct symbol){name, value});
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
                         b->options->span        ? ", struct yyspan *yyscanner"
                         : b->options->reentrant ? ", yyscan_t yyscanner"
                                                 : "");
}

static void add_interface(struct builder *b)
{
    const struct options *options = b->options;
    bool is_class = options->cplusplus, has_handle = options->reentrant && !options->span;
    flag(b, "MUNCH_SPAN", options->span);
    flag(b, "MUNCH_CLASS", is_class);
    flag(b, "MUNCH_REENTRANT", has_handle);
    flag(b, "MUNCH_HEAP", !options->span);
    flag(b, "MUNCH_BRIDGE", options->bison_bridge);
    flag(b, "MUNCH_BISON_LOCATIONS", options->bison_locations);
    flag(b, "MUNCH_EXTERN_C", options->extern_c);
    flag(b, "MUNCH_HAS_SUBCLASS", options->class_name);
    flag(b, "MUNCH_IN_GENERATOR", false);
    word(b, "MUNCH_TAKE_SELF", "");
    word(b, "MUNCH_PASS_SELF", "");
    word(b, "MUNCH_ONLY_PARAMETER", has_handle ? "yyscan_t yyscanner" : is_class ? "" : "void");
    word(b, "MUNCH_LAST_PARAMETER", has_handle ? ", yyscan_t yyscanner" : "");
    word(b, "MUNCH_ONLY_ARGUMENT", has_handle ? "yyscanner" : "");
    word(b, "MUNCH_LAST_ARGUMENT", has_handle ? ", yyscanner" : "");
    word(b, "MUNCH_DECLARE_GUTS",
         has_handle ? "struct yyguts_t *yyg YY_UNUSED = (struct yyguts_t *)yyscanner" : "");
    word(b, "MUNCH_DECLARE_HANDLE", has_handle ? "YY_DECLARE_HANDLE" : "");
    word(b, "MUNCH_BIND_VARIABLES",
         is_class ? "yy_bind_variables(YY_SELF, &yytext, &yyleng, &yylineno)" : "");
    word(b, "MUNCH_YYLEX_PARAMETERS", yylex_parameters(b));
    word(b, "MUNCH_STREAM", is_class ? "std::streambuf" : "FILE");
    word(b, "MUNCH_CHAR", options->span ? "const char" : "char");
    word(b, "MUNCH_PTRDIFF", options->span ? "ptrdiff_t" : "yy_ptrdiff_t");
    word(b, "MUNCH_SUBCLASS", options->class_name ? options->class_name : "yyFlexLexer");
    word(b, "MUNCH_EXTRA_TYPE",
         options->extra_type ? options->extra_type
         : options->span     ? "void *"
                             : "YY_EXTRA_TYPE");
    prefixed(b, "MUNCH_CLASS_NAME", "yyFlexLexer");
}

/* Scanners in different namespaces need no prefixes, so a guard has the namespace in its name. */
static void guard(struct builder *b, const char *name, const char *macro)
{
    struct text text = {.arena = b->plan->arena};
    text_add(&text, macro);
    text_add(&text, b->options->name_space ? "_IN_" : "");
    for (const char *at = b->options->name_space; at && *at; at++)
        text_append(&text, *at != ':' ? at : at[1] == ':' ? "_" : "0", 1);
    word(b, name, text_string(&text));
}

static void add_guards(struct builder *b)
{
    struct arena *arena = b->plan->arena;
    const char *prefix = options_prefix(b->options);
    guard(b, "MUNCH_HEADER_GUARD", format_string(arena, "%sHEADER_H", prefix));
    guard(b, "MUNCH_KINDS_GUARD", format_string(arena, "YY_KINDS_OF_%s", prefix));
    guard(b, "MUNCH_CLASS_GUARD", format_string(arena, "YY_CLASS_OF_%s", prefix));
    guard(b, "MUNCH_BASE_GUARD", b->options->name_space ? "YY_BASE_CLASS" : "__FLEX_LEXER_H");
    prefixed(b, "MUNCH_IN_HEADER", "yyIN_HEADER");
}

/* Namespaces are opened one by one, as C++ before 2017 needs. */
static void add_namespace(struct builder *b)
{
    struct arena *arena = b->plan->arena;
    const char *space = b->options->name_space;
    struct text opening = {.arena = arena}, closing = {.arena = arena};
    for (const char *at = space; at && *at; at += strcspn(at, ":"), at += strspn(at, ":")) {
        text_format(&opening, "%snamespace %.*s {", at > space ? " " : "", (int)strcspn(at, ":"),
                    at);
        text_add(&closing, at > space ? " }" : "}");
    }
    flag(b, "MUNCH_NAMESPACE", space);
    word(b, "MUNCH_BEGIN_NAMESPACE", text_string(&opening));
    word(b, "MUNCH_END_NAMESPACE", text_string(&closing));
    word(b, "MUNCH_USE_NAMESPACE", space ? format_string(arena, "using namespace %s;", space) : "");
}

static void add_linkage(struct builder *b)
{
    const struct options *options = b->options;
    bool is_hidden = options->visibility == VISIBILITY_HIDDEN;
    bool is_static = options->visibility == VISIBILITY_STATIC;
    const char *external = options->extern_c ? "YY_EXTERN_C" : "extern";
    flag(b, "MUNCH_HIDDEN", is_hidden);
    flag(b, "MUNCH_STATIC", is_static);
    flag(b, "MUNCH_STANDALONE", options->standalone);
    flag(b, "MUNCH_C_LINKAGE", !is_static && (!options->name_space || options->extern_c));
    word(b, "MUNCH_LINKAGE", is_static ? "YY_STATIC" : is_hidden ? "YY_HIDDEN" : "");
    word(b, "MUNCH_STORAGE", is_static ? "static" : "");
    word(b, "MUNCH_EXTERN",
         is_static   ? "YY_STATIC"
         : is_hidden ? format_string(b->plan->arena, "%s YY_HIDDEN", external)
                     : external);
}

static void add_features(struct builder *b)
{
    const struct options *options = b->options;
    const struct plan *plan = b->plan;
    flag(b, "MUNCH_ARRAY", options->array);
    flag(b, "MUNCH_STACK", options->stack || options->cplusplus);
    flag(b, "MUNCH_LINE_STARTS", plan->has_line_starts);
    flag(b, "MUNCH_MORE", plan->spec->uses_more || options->array);
    flag(b, "MUNCH_REJECT", plan->spec->uses_reject);
    flag(b, "MUNCH_INPUT", !is_omitted(options, "input"));
    flag(b, "MUNCH_UNPUT", !is_omitted(options, "unput"));
    flag(b, "MUNCH_TAILS", plan->has_tails);
    flag(b, "MUNCH_LOOKAHEAD", plan->has_lookahead);
    flag(b, "MUNCH_CAPTURES", plan->capture_names.count > 0);
    flag(b, "MUNCH_INDENTATION", plan->spec->uses_indent);
    flag(b, "MUNCH_BOM", options->bom);
    flag(b, "MUNCH_KINDS", plan->spec->kinds.count > 0);
    flag(b, "MUNCH_EXTERN_TOKENS", options->extern_tokens);
    flag(b, "MUNCH_PRINTS_TOKENS", prints_tokens(plan->spec));
    flag(b, "MUNCH_UNICODE", options->unicode);
    flag(b, "MUNCH_PEEKS", plan->peeks);
    flag(b, "MUNCH_READER", options->reader);
    flag(b, "MUNCH_PARALLEL", options->parallel);
    flag(b, "MUNCH_FAILURES", plan->remembers_failures);
    flag(b, "MUNCH_CHECKS_UTF8",
         plan->machine->reads_invalid ||
             (options->unicode && (plan->has_lookahead || prints_tokens(plan->spec))));
    flag(b, "MUNCH_READS_INVALID", plan->machine->reads_invalid);
    flag(b, "MUNCH_TRACES", options->debug);
    flag(b, "MUNCH_DECODES", options->bom && (!options->span || options->reader));
    flag(b, "MUNCH_NOTES",
         plan->remembers_failures || options->columns || options->bom ||
             options->newline != NEWLINE_LF);
    flag(b, "MUNCH_KEEPS_TAKEN_BYTES", plan->code.keeps_taken_bytes);
    flag(b, "MUNCH_NAMES_BUFFER_STACK", plan->code.uses_buffer_stack);
    flag(b, "MUNCH_NAMES_LIMITS", plan->code.uses_limits);
}

static void add_places(struct builder *b)
{
    const struct options *options = b->options;
    flag(b, "MUNCH_LINES", options->line_numbers && !options->columns);
    flag(b, "MUNCH_COLUMNS", options->columns);
    flag(b, "MUNCH_COUNTS_EAGERLY", options->line_numbers && !(options->span && options->columns));
    flag(b, "MUNCH_HAS_ONE_LINE", !options->reentrant);
    flag(b, "MUNCH_RETURNS_BYTES", b->plan->returns_bytes);
    flag(b, "MUNCH_LONE_CR", options->newline != NEWLINE_LF);
    flag(b, "MUNCH_LINE_SEPARATORS", options->newline == NEWLINE_UNICODE);
    flag(b, "MUNCH_COUNTS_CHARACTERS", options->column_unit != UNIT_BYTE);
    flag(b, "MUNCH_COUNTS_UTF16", options->column_unit == UNIT_UTF16);
    flag(b, "MUNCH_TABS", options->tab_size > 1);
    number(b, "MUNCH_TAB_SIZE", options->tab_size);
}

static void add_surroundings(struct builder *b)
{
    const struct options *options = b->options;
    flag(b, "MUNCH_MAIN", options->main);
    flag(b, "MUNCH_NO_WRAP", options->no_wrap);
    flag(b, "MUNCH_UNISTD", !options->no_unistd);
    flag(b, "MUNCH_STDIO", !options->no_stdio);
    word(b, "MUNCH_GIVE_UP", options->no_stdio ? "YY_GIVE_UP" : "exit(YY_EXIT_FAILURE)");
    flag(b, "MUNCH_WINCOMPAT", options->wincompat);
    flag(b, "MUNCH_M4_NAMES", options->m4_names);
    flag(b, "MUNCH_STANDARD_STREAMS", options->standard_streams);
    flag(b, "MUNCH_USES_READ", options->use_read && !options->lex_compat && !options->no_stdio);
    flag(b, "MUNCH_ASKS_TERMINAL",
         !options->always_interactive && !options->never_interactive && !options->no_stdio);
    flag(b, "MUNCH_ALWAYS_INTERACTIVE", options->always_interactive);
    flag(b, "MUNCH_BATCH", options->batch);
    for (size_t i = 0; optional_function_name(i); i++)
        flag(b, format_string(b->plan->arena, "MUNCH_KEEPS(%s)", optional_function_name(i)),
             keeps_function(options, optional_function_name(i)));
    flag(b, "MUNCH_TABLES_FILE", options->tables_file);
    flag(b, "MUNCH_LOADS_TABLES", options->tables_file && !options->tables_verify);
    if (options->tables_file)
        word(b, "MUNCH_TABLES_CHECKSUM",
             format_string(b->plan->arena, "0x%08XUL", tables_checksum(b->plan)));
}

static void add_automaton(struct builder *b)
{
    const struct plan *plan = b->plan;
    const struct dfa *dfa = &plan->machine->minimal;
    flag(b, "MUNCH_LANES", plan->lanes);
    flag(b, "MUNCH_SEES_HOOKS", plan->code.watches_tokens);
    flag(b, "MUNCH_WALKS_TABLES", plan->walks_tables);
    flag(b, "MUNCH_RETURNS_QUICKLY", plan->returns_quickly);
    flag(b, "MUNCH_BYTE_SETS", plan->forks.sets.count > 0);
    flag(b, "MUNCH_RUNS", plan->forks.has_vector_loop);
    flag(b, "MUNCH_KEYWORDS", plan->keywords.sets.count > 0);
    number(b, "MUNCH_STATE_COUNT", dfa->state_count);
    number(b, "MUNCH_MOST_FAILURES", plan->most_failures);
    number(b, "MUNCH_TAG_COUNT", 2 * plan->capture_names.count);
    word(b, "MUNCH_STATE_TYPE", type_for(dfa->state_count - 1));
    word(b, "MUNCH_CONDITION_TYPE", type_for((uint32_t)plan->spec->conditions.count - 1));
    if (plan->lanes)
        word(b, "MUNCH_LANE_STATE_TYPE", type_for(plan->lanes->state_count - 1));
}

/* The weaver gives MUNCH_PART the value of one of these. */
static void add_parts(struct builder *b)
{
    static const char *const parts[] = {
        "MUNCH_CODE",           "MUNCH_PROLOGUE",      "MUNCH_TYPES",
        "MUNCH_NAMES",          "MUNCH_PROTOTYPES",    "MUNCH_FUNCTIONS",
        "MUNCH_FAULTS",         "MUNCH_PUBLIC",        "MUNCH_INCLUDES",
        "MUNCH_SHARED",         "MUNCH_MEMBERS",       "MUNCH_STATE",
        "MUNCH_MARK_MEMBERS",   "MUNCH_NOTED",         "MUNCH_BULK",
        "MUNCH_ON_TOKEN_START", "MUNCH_ON_TOKEN_END",  "MUNCH_ON_NEW_INPUT",
        "MUNCH_ON_LEAVING",     "MUNCH_ON_ENTERING",   "MUNCH_ON_MOVING_TEXT",
        "MUNCH_ON_DESTROYING",  "MUNCH_ON_RESETTING",  "MUNCH_ON_MATCHING",
        "MUNCH_ON_READING",     "MUNCH_ON_INPUT",      "MUNCH_ON_CONSTRUCTING",
        "MUNCH_ON_STARTING",    "MUNCH_ON_FEEDING",    "MUNCH_ON_HINDRANCE",
        "MUNCH_ON_RESULT",      "MUNCH_ON_RESCANNING", "MUNCH_ON_COPYING",
        "MUNCH_ON_SAVING",      "MUNCH_ON_RESTORING",  "MUNCH_ON_COMPARING",
        "MUNCH_ON_ENDING",      "MUNCH_ON_MATCHED"};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        number(b, parts[i], i);
}

symbol_vector symbols_of(const struct plan *plan, bool for_header)
{
    struct builder b = {.plan = plan, .options = &plan->spec->options};
    add_parts(&b);
    add_interface(&b);
    add_guards(&b);
    add_namespace(&b);
    add_linkage(&b);
    add_features(&b);
    add_places(&b);
    add_surroundings(&b);
    add_automaton(&b);

    /* A header spells its names out, so that it leaves no macro in another scanner's way. */
    name_vector names = prefixed_names(plan->arena, plan->spec);
    for (size_t i = 0; for_header && i < names.count; i++)
        prefixed(&b, names.items[i], names.items[i]);
    return b.symbols;
}
