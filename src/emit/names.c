#include "emit/names.h"

#include <string.h>

static const char memory_names[] = "yyalloc yyrealloc yyfree ";
static const char tables_names[] = "yytables_fload yytables_destroy ";
static const char function_names[] =
    "yylex_init yylex_init_extra "
    "yylex yylex_destroy yywrap yyrestart yy_create_buffer yy_delete_buffer yy_flush_buffer "
    "yy_init_buffer yy_load_buffer_state yy_switch_to_buffer yypush_buffer_state "
    "yypop_buffer_state yy_scan_buffer yy_scan_bytes yy_scan_string yyget_debug yyset_debug "
    "yyget_extra yyset_extra yyget_in yyset_in yyget_out yyset_out yyget_leng yyget_text "
    "yyget_lineno yyset_lineno ";
static const char variable_names[] = "yyin yyout yytext yyleng yylineno yy_flex_debug ";
static const char reentrant_names[] = "yyget_column yyset_column "
                                      "yyget_lval yyset_lval yyget_lloc yyset_lloc ";
static const char span_names[] =
    "yyspan yyspan_init yyspan_init_pieces yyspan_pending yyspan_feed yyspan_next yyspan_fill "
    "yyspan_offset yyspan_line yyspan_location yymark yyspan_save yyspan_restore yyspan_resume "
    "yyspan_same_state yypiece yyspan_scan_piece yyspan_join "
    "yy_scan yy_failures yy_columns yy_pushes yy_indentation yy_pace yy_checkpoint ";

static void add_names(struct arena *arena, name_vector *names, const char *list)
{
    for (; *list; list += strcspn(list, " ") + 1)
        PUSH(arena, names, arena_string(arena, list, strcspn(list, " ")));
}

name_vector prefixed_names(struct arena *arena, const struct options *options)
{
    name_vector names = {0};
    if (strcmp(options_prefix(options), "yy") == 0)
        return names;
    add_names(arena, &names, options->span ? span_names : memory_names);
    if (options->tables_file)
        add_names(arena, &names, tables_names);
    if (!options->span && !options->cplusplus) {
        add_names(arena, &names, function_names);
        add_names(arena, &names, options->reentrant ? reentrant_names : variable_names);
    }
    return names;
}

const char *with_prefix(struct arena *arena, const struct options *options, const char *name)
{
    return format_string(arena, "%s%s", options_prefix(options), name + strlen("yy"));
}

bool is_omitted(const struct options *options, const char *name)
{
    for (size_t i = 0; optional_function_name(i); i++)
        if (strcmp(optional_function_name(i), name) == 0)
            return options->omitted_functions >> i & 1;
    return false;
}

/* A program that has its own allocators or string functions still gets their prototypes. */
absence_vector absent_functions(struct arena *arena, const struct options *options)
{
    name_vector names = {0};
    absence_vector absent = {0};
    if (!options->reentrant)
        add_names(arena, &names,
                  "yylex_init yylex_init_extra yyget_column yyset_column yyget_extra yyset_extra ");
    if (!options->reentrant || !options->bison_bridge)
        add_names(arena, &names, "yyget_lval yyset_lval ");
    if (!options->reentrant || !options->bison_locations)
        add_names(arena, &names, "yyget_lloc yyset_lloc ");
    if (!options->stack && !options->cplusplus)
        add_names(arena, &names, "yy_push_state yy_pop_state yy_top_state ");
    for (size_t i = 0; optional_function_name(i); i++)
        if (options->omitted_functions >> i & 1)
            PUSH(arena, &names, optional_function_name(i));
    for (size_t i = 0; i < names.count; i++) {
        const char *name = names.items[i];
        PUSH(arena, &absent,
             (struct absence){name, strstr(memory_names, name) || starts_with(name, "yy_scan_")});
    }
    return absent;
}
