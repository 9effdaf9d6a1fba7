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
    "yyspan_same_state yypiece yyspan_scan_piece yyspan_join yyspan_locate yyspan_line_at "
    "yyspan_condition yyspan_begin yyspan_push yyspan_pop yyspan_rescan yyspan_size ";
static const char reader_names[] =
    "yyreader yyreader_open yyreader_next yyreader_fill yyreader_text yyreader_close ";
static const char kind_names[] = "yy_kind yy_kind_name yy_kind_text yy_kind_label ";
/* The structs in a span's header, which differ from one scanner to the next. */
static const char private_names[] =
    "yy_scan yy_failures yy_place yy_indentation yy_pace yy_checkpoint ";

static void add_names(struct arena *arena, name_vector *names, const char *list)
{
    for (; *list; list += strcspn(list, " ") + 1)
        PUSH(arena, names, arena_string(arena, list, strcspn(list, " ")));
}

name_vector prefixed_names(struct arena *arena, const struct spec *spec)
{
    const struct options *options = &spec->options;
    name_vector names = {0};
    if (strcmp(options_prefix(options), "yy") == 0)
        return names;
    add_names(arena, &names, options->span ? span_names : memory_names);
    if (options->span)
        add_names(arena, &names, private_names);
    if (options->span && options->bison_bridge)
        add_names(arena, &names, "yylex ");
    if (options->reader)
        add_names(arena, &names, reader_names);
    if (spec->kinds.count > 0)
        add_names(arena, &names, kind_names);
    if (options->tables_file)
        add_names(arena, &names, tables_names);
    if (!options->span && !options->cplusplus) {
        add_names(arena, &names, function_names);
        add_names(arena, &names, options->reentrant ? reentrant_names : variable_names);
    }
    return names;
}

/* A private name stays among those that start with yy, where no program has its own. */
const char *with_prefix(struct arena *arena, const struct options *options, const char *name)
{
    if (strstr(private_names, format_string(arena, "%s ", name)))
        return format_string(arena, "%s_of_%s", name, options_prefix(options));
    return format_string(arena, "%s%s", options_prefix(options), name + strlen("yy"));
}

bool is_omitted(const struct options *options, const char *name)
{
    for (size_t i = 0; optional_function_name(i); i++)
        if (strcmp(optional_function_name(i), name) == 0)
            return options->omitted_functions >> i & 1;
    return false;
}

bool keeps_function(const struct options *options, const char *name)
{
    bool has_handle = options->reentrant;
    if (is_omitted(options, name))
        return false;
    if (strstr(name, "et_column") || strstr(name, "et_extra"))
        return has_handle;
    if (strstr(name, "et_lval"))
        return has_handle && options->bison_bridge;
    if (strstr(name, "et_lloc"))
        return has_handle && options->bison_locations;
    return !strstr(name, "_state") || options->stack || options->cplusplus;
}
