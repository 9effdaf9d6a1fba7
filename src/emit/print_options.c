/* Prints the macros that tell the runtime and the spec's code what this scanner is like. */
#include <string.h>

#include "emit/names.h"
#include "emit/printers.h"
#include "emit/tables_file.h"
#include "support/ascii.h"

static void define(struct writer *writer, const char *name, size_t value)
{
    write_line(writer, "#define %s %zu", name, value);
}

static void define_default(struct writer *writer, const char *name, const char *value)
{
    write_line(writer, "#ifndef %s", name);
    write_line(writer, "#define %s %s", name, value);
    write_line(writer, "#endif");
}

void print_facts(struct writer *writer, const struct plan *plan)
{
    const struct spec *spec = plan->spec;
    write_gap(writer);
    define(writer, "YY_RETURNS_INT", plan->code.declares_int);
    define(writer, "YY_NUM_RULES", spec_default_rule(spec));
    define(writer, "YY_CLASS_COUNT", plan->machine->minimal.classes.count);
    write_line(writer, "#define YY_STATE_EOF(condition) (YY_NUM_RULES + 2 + (condition))");
    if (spec->uses_indent) {
        write_line(writer, "#define YY_STATE_INDENT(condition) YY_STATE_EOF(%zu + (condition))",
                   spec->conditions.count);
        write_line(writer, "#define YY_STATE_DEDENT(condition) YY_STATE_EOF(%zu + (condition))",
                   2 * spec->conditions.count);
    }
    write_gap(writer);
}

static void print_shared_macros(struct writer *writer, const struct plan *plan)
{
    const struct options *options = &plan->spec->options;
    write_gap(writer);
    if (options->debug)
        write_line(writer, "#define FLEX_DEBUG");
    if (options->lex_compat)
        write_line(writer, "#define YY_FLEX_LEX_COMPAT");
    if (options->no_wrap)
        write_line(writer, "#define YY_SKIP_YYWRAP");
    if (options->no_wrap && !options->cplusplus)
        write_line(writer, "#define %s(%s) (/*CONSTCOND*/ 1)",
                   with_prefix(plan->arena, options, "yywrap"),
                   options->reentrant ? "yyscanner" : "");
}

void print_option_macros(struct writer *writer, const struct plan *plan)
{
    const struct options *options = &plan->spec->options;
    print_shared_macros(writer, plan);
    if (options->cplusplus &&
        (options->always_interactive || !(options->batch || options->use_read)))
        write_line(writer, "#define YY_INTERACTIVE");
    if (options->class_name)
        write_line(writer, "#define YY_DECL int %s::yylex()", options->class_name);
    if (options->tables_file)
        write_line(writer, "#define YYTABLES_NAME \"%s\"", tables_name(plan));
    if (!plan->code.sets_buffer_size)
        define_default(writer, "YY_BUF_SIZE", "16384");
    if (options->array && !plan->code.sets_array_size)
        define_default(writer, "YYLMAX", "8192");
}

void print_late_option_macros(struct writer *writer, const struct plan *plan)
{
    if (plan->code.sets_buffer_size)
        define_default(writer, "YY_BUF_SIZE", "16384");
    if (plan->spec->options.array && plan->code.sets_array_size)
        define_default(writer, "YYLMAX", "8192");
    if (is_omitted(&plan->spec->options, "input"))
        define_default(writer, "YY_NO_INPUT", "1");
}

void print_header_macros(struct writer *writer, const struct plan *plan)
{
    print_shared_macros(writer, plan);
    define_default(writer, "YY_BUF_SIZE", "16384");
    define_default(writer, "YY_READ_BUF_SIZE", "8192");
}

void print_extra_type(struct writer *writer, const struct plan *plan)
{
    const char *type = plan->spec->options.extra_type;
    write_gap(writer);
    if (type) {
        write_line(writer, "#undef YY_EXTRA_TYPE");
        write_line(writer, "#define YY_EXTRA_TYPE %s", type);
    } else {
        define_default(writer, "YY_EXTRA_TYPE", "void *");
    }
}

/* A plain scanner has Bison's value and location in variables of yylex. */
void print_yylex_start(struct writer *writer, const struct plan *plan)
{
    const struct options *options = &plan->spec->options;
    if (options->bison_bridge)
        write_line(writer, "%s = yylval_param;",
                   options->reentrant ? "yylval" : "YYSTYPE *yylval YY_UNUSED");
    if (options->bison_locations)
        write_line(writer, "%s = yylloc_param;",
                   options->reentrant ? "yylloc" : "YYLTYPE *yylloc YY_UNUSED");
}

/* A standalone class is declared just as FlexLexer.h declares it, but for its prefix. */
static void print_class(struct writer *writer, const struct plan *plan, const char *heading)
{
    static const char ending[] = "\n};\n", name[] = "yyFlexLexer";
    const char *at = strstr(runtime_text("include/FlexLexer.h"), heading);
    for (const char *end = strstr(at, ending) + strlen(ending); at < end;) {
        bool is_name = starts_with(at, name);
        if (is_name)
            text_add(&writer->text, with_prefix(plan->arena, &plan->spec->options, name));
        else
            text_append(&writer->text, at, 1);
        at += is_name ? strlen(name) : 1;
    }
}

void print_base_class(struct writer *writer, const struct plan *plan)
{
    print_class(writer, plan, "class FlexLexer {");
}

void print_lexer_class(struct writer *writer, const struct plan *plan)
{
    print_class(writer, plan, "class yyFlexLexer : ");
}
