#include "spec/options.h"

#include <stdlib.h>
#include <string.h>

#include "support/ascii.h"
#include "support/suggest.h"
#include "support/text.h"

enum option_kind { SETS, CLEARS, CHOOSES, TAKES_TEXT, TAKES_WORD, TAKES_NUMBER };

struct option {
    const char *name;
    enum option_kind kind;
    size_t field;
};

#define FIELD(name) offsetof(struct options, name)

static const struct option known_options[] = {
    {"7bit", SETS, FIELD(hint)},
    {"8bit", SETS, FIELD(hint)},
    {"align", SETS, FIELD(hint)},
    {"always-interactive", SETS, FIELD(always_interactive)},
    {"ansi-definitions", SETS, FIELD(hint)},
    {"ansi-prototypes", SETS, FIELD(hint)},
    {"array", SETS, FIELD(array)},
    {"backup", SETS, FIELD(backup)},
    {"backup-file", TAKES_TEXT, FIELD(backup_file)},
    {"batch", SETS, FIELD(batch)},
    {"bison-bridge", SETS, FIELD(bison_bridge)},
    {"bison-locations", SETS, FIELD(bison_locations)},
    {"bom", SETS, FIELD(bom)},
    {"c++", SETS, FIELD(cplusplus)},
    {"case-insensitive", SETS, FIELD(caseless)},
    {"case-sensitive", CLEARS, FIELD(caseless)},
    {"caseful", CLEARS, FIELD(caseless)},
    {"caseless", SETS, FIELD(caseless)},
    {"column-unit", TAKES_WORD, FIELD(column_unit)},
    {"debug", SETS, FIELD(debug)},
    {"default", CLEARS, FIELD(no_default)},
    {"ecs", SETS, FIELD(hint)},
    {"engine", TAKES_WORD, FIELD(engine)},
    {"extern-c", SETS, FIELD(extern_c)},
    {"extern-tokens", SETS, FIELD(extern_tokens)},
    {"extra-type", TAKES_TEXT, FIELD(extra_type)},
    {"fast", SETS, FIELD(use_read)},
    {"full", SETS, FIELD(use_read)},
    {"header", TAKES_TEXT, FIELD(header_file)},
    {"header-file", TAKES_TEXT, FIELD(header_file)},
    {"hex", SETS, FIELD(hint)},
    {"interactive", CLEARS, FIELD(batch)},
    {"lex-compat", SETS, FIELD(lex_compat)},
    {"line", CLEARS, FIELD(no_line_directives)},
    {"main", SETS, FIELD(main)},
    {"meta-ecs", SETS, FIELD(hint)},
    {"namespace", TAKES_TEXT, FIELD(name_space)},
    {"never-interactive", SETS, FIELD(never_interactive)},
    {"newline", TAKES_WORD, FIELD(newline)},
    {"outfile", TAKES_TEXT, FIELD(output_file)},
    {"parallel", SETS, FIELD(parallel)},
    {"perf-report", SETS, FIELD(performance_report)},
    {"pointer", CLEARS, FIELD(array)},
    {"posix", SETS, FIELD(posix_compat)},
    {"posix-compat", SETS, FIELD(posix_compat)},
    {"prefix", TAKES_TEXT, FIELD(prefix)},
    {"read", SETS, FIELD(use_read)},
    {"reader", SETS, FIELD(reader)},
    {"reentrant", SETS, FIELD(reentrant)},
    {"reject", CHOOSES, FIELD(reject)},
    {"span", SETS, FIELD(span)},
    {"stack", SETS, FIELD(stack)},
    {"standalone", SETS, FIELD(standalone)},
    {"stdinit", SETS, FIELD(standard_streams)},
    {"stdio", CLEARS, FIELD(no_stdio)},
    {"stdout", SETS, FIELD(to_stdout)},
    {"tab-size", TAKES_NUMBER, FIELD(tab_size)},
    {"tables-file", TAKES_TEXT, FIELD(tables_file)},
    {"tables-verify", SETS, FIELD(tables_verify)},
    {"token-prefix", TAKES_TEXT, FIELD(token_prefix)},
    {"trace", SETS, FIELD(trace)},
    {"unicode", SETS, FIELD(unicode)},
    {"unistd", CLEARS, FIELD(no_unistd)},
    {"unsafe-no-m4-sect3-escape", SETS, FIELD(m4_names)},
    {"verbose", SETS, FIELD(verbose)},
    {"visibility", TAKES_WORD, FIELD(visibility)},
    {"warn", CLEARS, FIELD(no_warnings)},
    {"wincompat", SETS, FIELD(wincompat)},
    {"yyclass", TAKES_TEXT, FIELD(class_name)},
    {"yycolumn", SETS, FIELD(columns)},
    {"yylineno", SETS, FIELD(line_numbers)},
    {"yymore", CHOOSES, FIELD(more)},
    {"yywrap", CLEARS, FIELD(no_wrap)},
};

const char *optional_function_name(size_t index)
{
    static const char *const names[] = {
        "input",          "unput",         "yy_push_state",  "yy_pop_state", "yy_top_state",
        "yy_scan_buffer", "yy_scan_bytes", "yy_scan_string", "yyalloc",      "yyrealloc",
        "yyfree",         "yyget_column",  "yyset_column",   "yyget_debug",  "yyset_debug",
        "yyget_extra",    "yyset_extra",   "yyget_in",       "yyset_in",     "yyget_leng",
        "yyget_lineno",   "yyset_lineno",  "yyget_lloc",     "yyset_lloc",   "yyget_lval",
        "yyset_lval",     "yyget_out",     "yyset_out",      "yyget_text",
    };
    return index < COUNT_OF(names) ? names[index] : NULL;
}

/* The words of each option are in the order of its enumeration. */
static const char *choose_word(struct arena *arena, struct options *options,
                               const struct option *option, const char *value)
{
    static const char *const engines[] = {"auto", "table", "direct", "lanes", NULL};
    static const char *const newlines[] = {"lf", "any", "unicode", NULL};
    static const char *const units[] = {"byte", "character", "utf16", NULL};
    static const char *const visibilities[] = {"default", "hidden", "static", NULL};
    const char *const *words = option->field == FIELD(engine)       ? engines
                               : option->field == FIELD(newline)    ? newlines
                               : option->field == FIELD(visibility) ? visibilities
                                                                    : units;
    struct text list = {.arena = arena};
    unsigned index = 0;
    for (; words[index] && strcmp(value, words[index]) != 0; index++)
        text_format(&list, "%s%s",
                    index == 0         ? ""
                    : words[index + 1] ? ", "
                                       : " or ",
                    words[index]);
    if (!words[index])
        return format_string(arena, "unknown %s '%s'; choose %s", option->name, value,
                             text_string(&list));
    options->is_newline_chosen |= words == newlines;
    if (words == engines)
        options->engine = (enum engine)index;
    else if (words == newlines)
        options->newline = (enum newline)index;
    else if (words == visibilities)
        options->visibility = (enum visibility)index;
    else
        options->column_unit = (enum column_unit)(UNIT_BYTE + index);
    return NULL;
}

static const char *read_number(struct arena *arena, unsigned *field, const struct option *option,
                               const char *value)
{
    enum { LARGEST = 1000 };
    char *end = NULL;
    unsigned long number = strtoul(value, &end, 10);
    if (!is_digit(*value) || *end != '\0' || number < 1 || number > LARGEST)
        return format_string(arena, "%s must be a number from 1 to %d, and not '%s'", option->name,
                             LARGEST, value);
    *field = (unsigned)number;
    return NULL;
}

static bool is_qualified_name(struct arena *arena, const char *text)
{
    const char *colons = strstr(text, "::");
    for (; colons; colons = strstr(text = colons + 2, "::"))
        if (!is_identifier(arena_string(arena, text, (size_t)(colons - text))))
            return false;
    return is_identifier(text);
}

static const char *check_text(struct arena *arena, const struct option *option, const char *value)
{
    if (option->field == FIELD(prefix) && !is_identifier(format_string(arena, "%slex", value)))
        return format_string(arena, "the prefix '%s' cannot begin a C name", value);
    if (option->field == FIELD(name_space) && !is_qualified_name(arena, value))
        return format_string(arena, "the namespace '%s' is no name of C++, such as a::b", value);
    if (*value == '\0' && option->field != FIELD(prefix) && option->field != FIELD(tables_file))
        return format_string(arena, "the value of '%s' is empty", option->name);
    return NULL;
}

static const char *apply(struct arena *arena, struct options *options, const struct option *option,
                         bool is_on, const char *value)
{
    void *field = (char *)options + option->field;
    bool takes_value = option->kind >= TAKES_TEXT;
    if (takes_value && (!value || !is_on))
        return format_string(arena, "the option '%s' needs a value, as in %s=\"...\"", option->name,
                             option->name);
    if (!takes_value && value)
        return format_string(arena, "the option '%s' takes no value", option->name);
    switch (option->kind) {
    case SETS:
    case CLEARS:
        *(bool *)field = is_on == (option->kind == SETS);
        /* As in flex, these two also say whether the scanner is a batch one. */
        if (is_on && option->field == FIELD(always_interactive))
            options->batch = false;
        if (option->field == FIELD(never_interactive))
            options->batch = is_on;
        break;
    case CHOOSES:
        *(enum choice *)field = is_on ? CHOSEN_ON : CHOSEN_OFF;
        break;
    case TAKES_TEXT:
        *(const char **)field = value;
        return check_text(arena, option, value);
    case TAKES_WORD:
        return choose_word(arena, options, option, value);
    case TAKES_NUMBER:
        return read_number(arena, field, option, value);
    }
    return NULL;
}

static const char *unknown_option(struct arena *arena, const char *name)
{
    struct suggestion suggestion = {.written = name};
    for (size_t i = 0; i < COUNT_OF(known_options); i++) {
        suggestion_consider(&suggestion, known_options[i].name);
        suggestion_consider(&suggestion, format_string(arena, "no%s", known_options[i].name));
    }
    for (size_t i = 0; optional_function_name(i); i++)
        suggestion_consider(&suggestion, format_string(arena, "no%s", optional_function_name(i)));
    return format_string(arena, "unknown option '%s'%s", name, suggestion_text(arena, &suggestion));
}

const char *options_apply(struct arena *arena, struct options *options, const char *name,
                          const char *value)
{
    const char *stem = name;
    bool is_on = true;
    for (; starts_with_any_case(stem, "no"); stem += 2)
        is_on = !is_on;
    for (size_t i = 0; i < COUNT_OF(known_options); i++)
        if (equals_any_case(stem, known_options[i].name))
            return apply(arena, options, &known_options[i], is_on, value);
    for (size_t i = 0; optional_function_name(i); i++) {
        if (equals_any_case(stem, optional_function_name(i))) {
            options->omitted_functions &= ~(UINT64_C(1) << i);
            options->omitted_functions |= (uint64_t)!is_on << i;
            return value ? format_string(arena, "the option '%s' takes no value", name) : NULL;
        }
    }
    return unknown_option(arena, name);
}

static const char *span_conflict(const struct options *options)
{
#define OWN_INTERFACE "span is an interface of its own, so it cannot be combined with "
#define NO_LIBRARY                                                                              \
    "a span scanner never copies text, allocates memory or prints, so span cannot be combined " \
    "with "
    const struct {
        bool is_given;
        const char *message;
    } conflicts[] = {
        {options->cplusplus, OWN_INTERFACE "c++"},
        {options->lex_compat, OWN_INTERFACE "lex-compat"},
        {options->array, NO_LIBRARY "array"},
        {options->tables_file, NO_LIBRARY "tables-file"},
        {options->debug, NO_LIBRARY "debug"},
        {options->main && options->bison_bridge,
         "the actions need the yylval of a parser, so bison-bridge cannot be combined with main"},
        {options->parallel && options->bison_bridge,
         "parallel gives tokens in runs, and cannot be combined with bison-bridge"},
    };
    for (size_t i = 0; i < COUNT_OF(conflicts); i++)
        if (conflicts[i].is_given)
            return conflicts[i].message;
    return NULL;
}

static const char *library_conflict(const struct options *options)
{
    bool uses_streams = options->cplusplus || options->debug || options->tables_file ||
                        options->main || options->standard_streams || options->reader;
    if (options->no_stdio && uses_streams)
        return "nostdio cannot be combined with c++, debug, main, reader, stdinit or tables-file, "
               "which need streams";
    if (options->no_stdio && !options->span && !options->no_default)
        return "nostdio needs %option nodefault, since the default rule prints";
    if (options->standalone && !options->cplusplus)
        return "standalone is for a C++ class; add %option c++";
    if (options->visibility == VISIBILITY_STATIC && options->cplusplus)
        return "the members of a class cannot be static; use visibility=\"hidden\" or a namespace";
    return NULL;
}

const char *options_settle(struct options *options)
{
    options->bison_bridge |= options->bison_locations;
    options->span |= options->parallel || options->reader;
    options->columns |= options->column_unit != UNIT_UNCHOSEN || options->tab_size > 0 ||
                        (options->span && options->bison_locations);
    options->line_numbers |= options->columns || options->lex_compat || options->is_newline_chosen;
    if (options->columns && options->column_unit == UNIT_UNCHOSEN)
        options->column_unit = options->unicode ? UNIT_CHARACTER : UNIT_BYTE;
    options->array |= options->lex_compat;
    options->no_wrap |= options->main;
    options->backup |= options->backup_file != NULL;
    if (options->tables_verify && !options->tables_file)
        options->tables_file = "";
    options->standalone |= options->cplusplus && options->name_space;
    if (library_conflict(options))
        return library_conflict(options);
    if (options->token_prefix && !options->extern_tokens && !is_identifier(options->token_prefix))
        return "the token-prefix cannot begin a C name";
    if (options->span) {
        options->reentrant = options->batch = false;
        return span_conflict(options);
    }
    if (options->cplusplus && (options->reentrant || options->bison_bridge))
        return "a C++ scanner is reentrant already, so c++ cannot be combined with reentrant or "
               "bison-bridge";
    if (options->cplusplus && options->lex_compat)
        return "lex-compat cannot be combined with c++";
    if (options->class_name && !options->cplusplus)
        return "yyclass needs a C++ scanner; add %option c++";
    return NULL;
}
