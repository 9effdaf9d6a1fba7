#include "programs/munch/command.h"

#include <stdlib.h>
#include <string.h>

#include "programs/common/system.h"
#include "support/ascii.h"
#include "support/budgets.h"
#include "support/suggest.h"

struct parser {
    struct arena *arena;
    struct command *command;
    char *const *arguments;
    int count, next;
};

/* A flag with no `apply` is the %option of the same name. */
struct flag {
    const char *name;
    char letter;
    enum { NO_VALUE, NEEDS_VALUE, MAY_TAKE_VALUE } value;
    const char *(*apply)(struct parser *parser, const char *value);
};

static const char *choose_task(struct parser *parser, enum task task)
{
    enum task *chosen = &parser->command->task;
    if (*chosen != TASK_GENERATE && *chosen != task && *chosen < TASK_HELP && task < TASK_HELP)
        return "choose one of --tokens, --explain, --coverage, --dot and --compare";
    *chosen = task > *chosen ? task : *chosen;
    return NULL;
}

#define TASK_FLAG(function, task)                                         \
    static const char *function(struct parser *parser, const char *value) \
    {                                                                     \
        (void)value;                                                      \
        return choose_task(parser, task);                                 \
    }

TASK_FLAG(ask_for_help, TASK_HELP)
TASK_FLAG(ask_for_version, TASK_VERSION)
TASK_FLAG(ask_about, TASK_ABOUT)
TASK_FLAG(ask_for_tokens, TASK_TOKENS)
TASK_FLAG(ask_for_coverage, TASK_COVERAGE)
TASK_FLAG(ask_to_compare, TASK_COMPARE)

static const char *ask_to_explain(struct parser *parser, const char *value)
{
    struct command *command = parser->command;
    char *end = NULL;
    command->line = is_digit(*value) ? strtoul(value, &end, 10) : 0;
    command->column = end && *end == ':' && is_digit(end[1]) ? strtoul(end + 1, &end, 10) : 0;
    if (command->line == 0 || command->column == 0 || *end)
        return format_string(parser->arena,
                             "--explain takes LINE:COLUMN, which count from 1, not '%s'", value);
    return choose_task(parser, TASK_EXPLAIN);
}

static const char *set_start(struct parser *parser, const char *value)
{
    parser->command->start = value;
    return NULL;
}

static const char *ask_for_picture(struct parser *parser, const char *value)
{
    static const char *const names[] = {"nfa", "dfa", "min"};
    for (enum picture picture = PICTURE_NFA; picture <= PICTURE_MINIMAL; picture++) {
        if (strcmp(value, names[picture]) == 0) {
            parser->command->picture = picture;
            return choose_task(parser, TASK_DOT);
        }
    }
    return format_string(parser->arena, "--dot takes nfa, dfa or min, not '%s'", value);
}

static const char *ask_for_json(struct parser *parser, const char *value)
{
    (void)value;
    parser->command->json = true;
    return NULL;
}

static const char *set_diagnostics(struct parser *parser, const char *value)
{
    if (strcmp(value, "json") != 0 && strcmp(value, "text") != 0)
        return format_string(parser->arena, "--diagnostics takes text or json, not '%s'", value);
    parser->command->json_diagnostics = strcmp(value, "json") == 0;
    return NULL;
}

static const char *set_max_states(struct parser *parser, const char *value)
{
    enum { HIGHEST = 8000000 }; /* so that a transition's index fits 32 bits */
    char *end = NULL;
    unsigned long count = strtoul(value, &end, 10);
    if (!is_digit(*value) || *end || count == 0 || count > HIGHEST)
        return format_string(parser->arena, "--max-states takes a number from 1 to %d, not '%s'",
                             HIGHEST, value);
    parser->command->max_states = (uint32_t)count;
    return NULL;
}

static const char *add_include_folder(struct parser *parser, const char *value)
{
    PUSH(parser->arena, &parser->command->include_folders, value);
    return *value ? NULL : "--include-dir needs a folder's name";
}

static const char *set_depfile(struct parser *parser, const char *value)
{
    parser->command->depfile = value;
    return *value ? NULL : "--depfile needs a file's name";
}

static const char *set_warning(struct parser *parser, const char *value)
{
    if (warning_settings_apply(&parser->command->warnings, value))
        return NULL;
    struct suggestion suggestion = {.written = starts_with(value, "no-") ? value + 3 : value};
    suggestion_consider(&suggestion, "all");
    for (enum warning warning = 0; warning < WARNING_COUNT; warning++)
        suggestion_consider(&suggestion, warning_info(warning)->name);
    return format_string(parser->arena, "unknown warning '%s'%s", suggestion.written,
                         suggestion_text(parser->arena, &suggestion));
}

static const char *define_macro(struct parser *parser, const char *value)
{
    int length = (int)strcspn(value, "=");
    if (!is_word_start(*value) || strchr(value, '\n'))
        return format_string(parser->arena, "-D takes NAME or NAME=VALUE, not '%s'", value);
    PUSH(parser->arena, &parser->command->options.macros,
         format_string(parser->arena, "%.*s %s", length, value,
                       value[length] ? value + length + 1 : "1"));
    return NULL;
}

static const char *take_table_hints(struct parser *parser, const char *value)
{
    if (value[strspn(value, "aefFmr")] != '\0')
        return format_string(parser->arena, "-C takes only the letters aefFmr, not '%s'", value);
    parser->command->options.use_read |= strchr(value, 'r') != NULL;
    parser->command->options.batch |= strpbrk(value, "fF") != NULL;
    return NULL;
}

static const char *refuse_skeleton(struct parser *parser, const char *value)
{
    (void)parser, (void)value;
    return "--skel is not supported: a skeleton is an m4 template for flex's table format, and "
           "munch uses neither m4 nor that format";
}

static const char *ignore(struct parser *parser, const char *value)
{
    (void)parser, (void)value;
    return NULL;
}

/* An abbreviated flag is looked up among flex's flags first, so that a flag which munch adds can
 * never make an abbreviation ambiguous. */
static const struct flag flex_flags[] = {
    {"7bit", '7', NO_VALUE, NULL},
    {"8bit", '8', NO_VALUE, NULL},
    {"align", 0, NO_VALUE, NULL},
    {"always-interactive", 0, NO_VALUE, NULL},
    {"array", 0, NO_VALUE, NULL},
    {"backup", 'b', NO_VALUE, NULL},
    {"backup-file", 0, NEEDS_VALUE, NULL},
    {"batch", 'B', NO_VALUE, NULL},
    {"bison-bridge", 0, NO_VALUE, NULL},
    {"bison-locations", 0, NO_VALUE, NULL},
    {"c++", '+', NO_VALUE, NULL},
    {"case-insensitive", 'i', NO_VALUE, NULL},
    {"debug", 'd', NO_VALUE, NULL},
    {"default", 0, NO_VALUE, NULL},
    {"ecs", 0, NO_VALUE, NULL},
    {"fast", 'F', NO_VALUE, NULL},
    {"full", 'f', NO_VALUE, NULL},
    {"header-file", 0, NEEDS_VALUE, NULL},
    {"help", 'h', NO_VALUE, ask_for_help},
    {"hex", 0, NO_VALUE, NULL},
    {"interactive", 'I', NO_VALUE, NULL},
    {"lex-compat", 'l', NO_VALUE, NULL},
    {"main", 0, NO_VALUE, NULL},
    {"meta-ecs", 0, NO_VALUE, NULL},
    {"never-interactive", 0, NO_VALUE, NULL},
    {"nodefault", 's', NO_VALUE, NULL},
    {"noline", 'L', NO_VALUE, NULL},
    {"nounistd", 0, NO_VALUE, NULL},
    {"nowarn", 'w', NO_VALUE, NULL},
    {"noyywrap", 0, NO_VALUE, NULL},
    {"outfile", 'o', NEEDS_VALUE, NULL},
    {"perf-report", 'p', NO_VALUE, NULL},
    {"pointer", 0, NO_VALUE, NULL},
    {"posix-compat", 'X', NO_VALUE, NULL},
    {"prefix", 'P', NEEDS_VALUE, NULL},
    {"read", 0, NO_VALUE, NULL},
    {"reentrant", 'R', NO_VALUE, NULL},
    {"reject", 0, NO_VALUE, NULL},
    {"skel", 'S', MAY_TAKE_VALUE, refuse_skeleton},
    {"stack", 0, NO_VALUE, NULL},
    {"stdinit", 0, NO_VALUE, NULL},
    {"stdout", 't', NO_VALUE, NULL},
    {"tables-file", 0, MAY_TAKE_VALUE, NULL},
    {"tables-verify", 0, NO_VALUE, NULL},
    {"trace", 'T', NO_VALUE, NULL},
    {"unsafe-no-m4-sect3-escape", 0, NO_VALUE, NULL},
    {"verbose", 'v', NO_VALUE, NULL},
    {"version", 'V', NO_VALUE, ask_for_version},
    {"warn", 0, NO_VALUE, NULL},
    {"yyclass", 0, NEEDS_VALUE, NULL},
    {"yylineno", 0, NO_VALUE, NULL},
    {"yymore", 0, NO_VALUE, NULL},
    {"yywrap", 0, NO_VALUE, NULL},
    {NULL, '?', NO_VALUE, ask_for_help},
    {NULL, 'C', MAY_TAKE_VALUE, take_table_hints},
    {NULL, 'D', NEEDS_VALUE, define_macro},
    {NULL, 'W', NEEDS_VALUE, set_warning},
    {NULL, 'c', NO_VALUE, ignore},
    {NULL, 'n', NO_VALUE, ignore},
};

/* The other negations that flex lets a command line abbreviate. */
static const struct flag negated_flags[] = {
    {.name = "noalign"},         {.name = "nodebug"},          {.name = "noecs"},
    {.name = "nomain"},          {.name = "nometa-ecs"},       {.name = "noreentrant"},
    {.name = "noreject"},        {.name = "nostdinit"},        {.name = "nounput"},
    {.name = "noyy_pop_state"},  {.name = "noyy_push_state"},  {.name = "noyy_scan_buffer"},
    {.name = "noyy_scan_bytes"}, {.name = "noyy_scan_string"}, {.name = "noyy_top_state"},
    {.name = "noyyget_extra"},   {.name = "noyyget_in"},       {.name = "noyyget_leng"},
    {.name = "noyyget_lineno"},  {.name = "noyyget_lloc"},     {.name = "noyyget_lval"},
    {.name = "noyyget_out"},     {.name = "noyyget_text"},     {.name = "noyylineno"},
    {.name = "noyymore"},        {.name = "noyyset_extra"},    {.name = "noyyset_in"},
    {.name = "noyyset_lineno"},  {.name = "noyyset_lloc"},     {.name = "noyyset_lval"},
    {.name = "noyyset_out"},
};

static const struct flag own_flags[] = {
    {"about", 0, NO_VALUE, ask_about},
    {"compare", 0, NO_VALUE, ask_to_compare},
    {"depfile", 0, NEEDS_VALUE, set_depfile},
    {"diagnostics", 0, NEEDS_VALUE, set_diagnostics},
    {"dot", 0, NEEDS_VALUE, ask_for_picture},
    {"engine", 0, NEEDS_VALUE, NULL},
    {"include-dir", 0, NEEDS_VALUE, add_include_folder},
    {"json", 0, NO_VALUE, ask_for_json},
    {"max-states", 0, NEEDS_VALUE, set_max_states},
    {"preproc", 0, NEEDS_VALUE, ignore}, /* flex's, and here so that --pre stays --prefix */
    {"span", 0, NO_VALUE, NULL},
    {"tokens", 0, NO_VALUE, ask_for_tokens},
    {"unicode", 0, NO_VALUE, NULL},
    {"wincompat", 0, NO_VALUE, NULL},
    {"yycolumn", 0, NO_VALUE, NULL},
};

/* These come last for the same reason: --co stays --compare. */
static const struct flag question_flags[] = {
    {"coverage", 0, NO_VALUE, ask_for_coverage},
    {"explain", 0, NEEDS_VALUE, ask_to_explain},
    {"start", 0, NEEDS_VALUE, set_start},
};

static const char *apply_flag(struct parser *parser, const struct flag *flag, const char *value,
                              const char *as_written)
{
    if (flag->value == NO_VALUE && value)
        return format_string(parser->arena, "%s takes no value", as_written);
    if (flag->value == NEEDS_VALUE && !value && parser->next == parser->count)
        return format_string(parser->arena, "%s needs a value", as_written);
    if (flag->value != NO_VALUE && !value)
        value = flag->value == NEEDS_VALUE ? parser->arguments[parser->next++] : "";
    if (flag->apply)
        return flag->apply(parser, value);
    return options_apply(parser->arena, &parser->command->options, flag->name, value);
}

struct lookup {
    const struct flag *flag;
    size_t count;
    struct text candidates;
    struct suggestion suggestion;
};

static void look_up(struct lookup *lookup, const struct flag *flags, size_t count)
{
    for (size_t i = 0; i < count && flags[i].name; i++) {
        suggestion_consider(&lookup->suggestion, flags[i].name);
        if (!starts_with(flags[i].name, lookup->suggestion.written))
            continue;
        bool is_exact = strcmp(flags[i].name, lookup->suggestion.written) == 0;
        lookup->flag = &flags[i];
        lookup->count = is_exact ? 1 : lookup->count + 1;
        text_format(&lookup->candidates, " --%s", flags[i].name);
        if (is_exact)
            return;
    }
}

static const char *parse_long_flag(struct parser *parser, const char *argument)
{
    size_t length = strcspn(argument, "=");
    const char *as_written = arena_string(parser->arena, argument, length);
    const char *value = argument[length] ? argument + length + 1 : NULL;
    struct lookup lookup = {.candidates.arena = parser->arena,
                            .suggestion.written = as_written + 2};
    look_up(&lookup, flex_flags, COUNT_OF(flex_flags));
    if (lookup.count == 0)
        look_up(&lookup, negated_flags, COUNT_OF(negated_flags));
    if (lookup.count == 0)
        look_up(&lookup, own_flags, COUNT_OF(own_flags));
    if (lookup.count == 0)
        look_up(&lookup, question_flags, COUNT_OF(question_flags));
    if (lookup.count == 1)
        return apply_flag(parser, lookup.flag, value, as_written);
    if (lookup.count > 1)
        return format_string(parser->arena, "%s is ambiguous:%s", as_written,
                             text_string(&lookup.candidates));

    /* Every %option is a flag too, under its full name. */
    const char *fault =
        options_apply(parser->arena, &parser->command->options, as_written + 2, value);
    if (!fault || !lookup.suggestion.best || !starts_with(fault, "unknown option"))
        return fault;
    return format_string(parser->arena, "unknown option '%s'; did you mean '--%s'?", as_written,
                         lookup.suggestion.best);
}

static const char *parse_letters(struct parser *parser, const char *letters)
{
    for (; *letters; letters++) {
        const char as_written[] = {'-', *letters, '\0'};
        const struct flag *flag = flex_flags;
        while (flag < flex_flags + COUNT_OF(flex_flags) && flag->letter != *letters)
            flag++;
        if (flag == flex_flags + COUNT_OF(flex_flags))
            return format_string(parser->arena, "unknown option '%s'", as_written);
        bool takes_rest = flag->value != NO_VALUE && letters[1];
        const char *fault = apply_flag(parser, flag, takes_rest ? letters + 1 : NULL, as_written);
        if (fault || takes_rest)
            return fault;
    }
    return NULL;
}

static const char *find_misplaced_flag(const struct command *command)
{
    enum task task = command->task;
    bool scans = task == TASK_TOKENS || task == TASK_EXPLAIN || task == TASK_COVERAGE;
    if (command->json && !scans)
        return "--json can only be used with --tokens, --explain or --coverage";
    if (command->start && !scans)
        return "--start can only be used with --tokens, --explain or --coverage";
    if (command->depfile && task != TASK_GENERATE)
        return "--depfile lists the files that a scanner is made from, so it cannot be combined "
               "with a flag that writes no scanner, such as --tokens";
    return NULL;
}

const char *parse_command(struct arena *arena, struct command *command, int count,
                          char *const *arguments)
{
    const char *path = count > 0 ? arguments[0] : "munch";
    *command = (struct command){.max_states = DEFAULT_MAX_STATES};
    command->program = program_name(arena, path);
    command->options.cplusplus = strstr(command->program, "++") != NULL;
    command->options.posix_compat = getenv("POSIXLY_CORRECT") != NULL;

    struct parser parser = {arena, command, arguments, count, 1};
    const char *fault = NULL;
    /* An error does not end the loop, since a later flag such as --diagnostics may say how to show
     * it. */
    for (bool takes_flags = true; parser.next < count;) {
        const char *argument = arguments[parser.next++], *found = NULL;
        if (!takes_flags || argument[0] != '-' || argument[1] == '\0')
            PUSH(arena, &command->files, argument);
        else if (strcmp(argument, "--") == 0)
            takes_flags = false;
        else if (argument[1] == '-')
            found = parse_long_flag(&parser, argument);
        else
            found = parse_letters(&parser, argument + 1);
        fault = fault ? fault : found;
    }
    return fault || command->task >= TASK_HELP ? fault : find_misplaced_flag(command);
}

struct diagnostics command_diagnostics(struct arena *arena, const struct command *command)
{
    return (struct diagnostics){
        .arena = arena,
        .program = command->program,
        .warnings = command->warnings,
        .as_json = command->json_diagnostics,
    };
}
