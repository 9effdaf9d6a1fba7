#include "programs/munch/help.h"

#include <stdlib.h>

#include "programs/common/input.h"
#include "programs/munch/output.h"
#include "regex/unicode.h"
#include "support/ascii.h"

static const char common_help[] =
    "Writes a scanner in C for a lex spec, to lex.yy.c. With no SPEC, reads standard input.\n"
    "\n"
    "Common options:\n"
    "  -o, --outfile=FILE      write the scanner to FILE\n"
    "  -t, --stdout            write it to standard output\n"
    "      --header-file=FILE  write a header too\n"
    "      --include-dir=DIR   look in DIR too for the files that %include names\n"
    "      --depfile=FILE      write a rule for make that lists the spec's files\n"
    "  -P, --prefix=NAME       begin exported names with NAME instead of yy\n"
    "  -R, --reentrant         keep the scanner's state in an object\n"
    "  -i, --case-insensitive  ignore case in patterns\n"
    "  -s, --nodefault         make unmatched input an error instead of echoing it\n"
    "  -d, --debug             make the scanner print each match\n"
    "  -Wall, -Werror, -w      give every warning, fail on one, or give none\n"
    "  -WNAME, -Wno-NAME       give or drop one of the warnings below\n"
    "      --diagnostics=json  print errors and warnings as JSON Lines, for editors\n"
    "\n"
    "Asking about a spec:\n"
    "      --tokens SPEC [FILE...]  print the tokens of the files; --json for JSON Lines\n"
    "      --compare OLD NEW        prove two specs alike, or show an input where they differ\n"
    "      --dot=nfa|dfa|min        print an automaton for Graphviz\n"
    "  -p, --perf-report       name the rules that cost speed\n"
    "  -b, --backup            list the states that back up, in lex.backup (--backup-file=FILE)\n"
    "  -v, --verbose           print the scanner's sizes; -T, --trace its automaton\n"
    "\n";

static const char further_help[] =
    "The scanner:\n"
    "  -+, --c++               write a C++ class (--yyclass=NAME for a subclass's yylex)\n"
    "      --span              write the zero-copy interface, which needs no C library\n"
    "      --bison-bridge      take yylval as an argument; --bison-locations adds yylloc\n"
    "      --unicode           read the spec and the input as UTF-8\n"
    "      --bom               skip a byte-order mark, and decode a UTF-16 stream\n"
    "      --extern-c          give the scanner's functions C linkage in C++\n"
    "      --yylineno          count lines; --yycolumn counts columns too\n"
    "      --engine=NAME       auto (the fastest), lanes, direct, or table (the smallest)\n"
    "      --tables-file[=FILE]  keep the tables in a file; --tables-verify checks one\n"
    "      --max-states=N      raise the limit on the automaton's size\n"
    "  -D NAME[=VALUE]         define a macro in the scanner\n"
    "  -L, --noline            write no #line directives\n"
    "      --OPTION[=VALUE]    any other %option, such as --noyywrap\n"
    "\n"
    "Compatibility:\n"
    "  -l, --lex-compat        behave as the first lex; -X, --posix-compat as POSIX lex\n"
    "  -B, --batch             read a C++ stream in blocks; -I, --interactive by lines\n"
    "  -Cr, -f, -F             read input with read(2)\n"
    "  -C[aefFm], -7, -8, -c, -n   accepted, and no feature depends on them\n"
    "\n"
    "  -h, --help              this text\n"
    "  -V, --version           the version of flex that munch stands in for\n"
    "      --about             munch's own release\n"
    "\n"
    "Warnings (* is on by default):\n";

static void add_help(struct text *out, const char *program)
{
    text_format(out, "Usage: %s [OPTION...] [SPEC...]\n%s%s", program, common_help, further_help);
    for (enum warning warning = 0; warning < WARNING_COUNT; warning++) {
        const struct warning_info *info = warning_info(warning);
        text_format(out, "%c %-23s %s\n", info->is_default ? '*' : ' ', info->name, info->summary);
    }
}

/* Build systems read the first dotted number, and some allow no second. Under flex's names the line
 * is flex's own, since some paste it into a shell. CMake wants win_flex to give its own name. */
static void add_version(struct text *out, const struct command *command)
{
    const char *name = command->program;
    if (equals_any_case(name, "flex") || equals_any_case(name, "flex++") ||
        equals_any_case(name, "lex"))
        text_format(out, "%s 2.6.4\n", command->options.cplusplus ? "flex++" : "flex");
    else if (equals_any_case(name, "win_flex"))
        text_format(out, "%s 2.6.4\n", name);
    else
        text_format(out, "%s 2.6.4 (flex compatible)\n", name);
}

int describe_munch(struct arena *arena, const struct command *command)
{
    struct text out = {.arena = arena};
    if (command->task == TASK_HELP)
        add_help(&out, command->program);
    else if (command->task == TASK_ABOUT)
        text_format(&out, "munch %s\nUnicode %s\n", MUNCH_VERSION, unicode_version());
    else
        add_version(&out, command);

    struct diagnostics diagnostics = command_diagnostics(arena, command);
    bool is_written = write_standard_output(out, &diagnostics);
    flush_diagnostics(&diagnostics);
    return is_written ? EXIT_SUCCESS : EXIT_FAILURE;
}
