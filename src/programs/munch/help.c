#include "programs/munch/help.h"

#include <stdlib.h>

#include "programs/common/input.h"
#include "programs/munch/output.h"
#include "regex/unicode.h"
#include "support/ascii.h"

static const char common_help[] =
    "Reads a lex specification (a spec), and writes its scanner in C to lex.yy.c.\n"
    "With no SPEC, reads standard input.\n"
    "\n"
    "Common options:\n"
    "  -o, --outfile=FILE       write the scanner to FILE\n"
    "  -t, --stdout             write the scanner to standard output\n"
    "      --header-file=FILE   also write a header that declares the scanner's functions\n"
    "      --include-dir=DIR    also search DIR for the files that %include names\n"
    "      --depfile=FILE       write a rule for make that lists the spec's files\n"
    "  -P, --prefix=NAME        begin exported names with NAME instead of yy\n"
    "  -R, --reentrant          keep the scanner's state in an object, not in globals\n"
    "  -i, --case-insensitive   ignore case in patterns\n"
    "  -s, --nodefault          make unmatched input an error instead of echoing it\n"
    "  -d, --debug              make the scanner print each match\n"
    "\n"
    "Warnings and errors:\n"
    "  -Wall                    turn on every warning; recommended for a new spec\n"
    "  -WNAME, -Wno-NAME        turn one warning on or off; the names are listed below\n"
    "  -Werror                  fail if there is any warning\n"
    "  -w                       print no warnings\n"
    "      --diagnostics=json   print each error and warning as a line of JSON, for editors\n"
    "\n"
    "Examining a spec instead of writing its scanner:\n"
    "      --tokens SPEC [FILE...]\n"
    "                           print the tokens that the spec finds in the files\n"
    "      --explain=LINE:COLUMN SPEC [FILE]\n"
    "                           say why the token at that place went to its rule, and why\n"
    "                           the other rules lost\n"
    "      --coverage SPEC [FILE...]\n"
    "                           count each rule's matches in the files, and print an input\n"
    "                           for each rule that never matched\n"
    "      --start=CONDITION    with these three, start scanning in that start condition\n"
    "      --json               with these three, answer in lines of JSON\n"
    "      --compare OLD NEW    prove that two specs find the same tokens in every input,\n"
    "                           or show an input on which they differ\n"
    "      --dot=nfa|dfa|min    print the NFA, the DFA or the minimal DFA, for Graphviz\n"
    "\n"
    "Reports that come with the scanner:\n"
    "  -p, --perf-report        list the rules that slow the scanner down\n"
    "  -b, --backup             list in lex.backup the states in which the scanner may have\n"
    "                           read past the end of a token, and must then back up\n"
    "      --backup-file=FILE   write that list to FILE\n"
    "  -v, --verbose            print the automaton's size, and which engines were chosen and why\n"
    "  -T, --trace              print the automaton, state by state\n"
    "\n";

static const char further_help[] =
    "The generated scanner:\n"
    "  -+, --c++                write a C++ class\n"
    "      --yyclass=NAME       with --c++, put the actions in the subclass NAME\n"
    "      --span               write a scanner that reads text in memory without copying it,\n"
    "                           and needs no C library\n"
    "      --reader             write a span scanner that also reads files and pipes\n"
    "      --parallel           write a span scanner that lets threads share one input\n"
    "      --main               add a main, which prints the tokens if the spec has kinds (=>)\n"
    "      --token-prefix=TEXT  begin the name of each kind with TEXT\n"
    "      --extern-tokens      write no enum of kinds, because a header defines them\n"
    "      --bison-bridge       pass yylval to yylex, as a pure Bison parser does\n"
    "      --bison-locations    pass yylloc to yylex as well\n"
    "      --unicode            read the spec and the input as UTF-8\n"
    "      --bom                skip a byte-order mark, and decode UTF-16 and UTF-32 files\n"
    "      --yylineno           count lines\n"
    "      --yycolumn           count lines and columns\n"
    "      --newline=ENDS       what ends a line: lf (the default), any or unicode\n"
    "      --column-unit=UNIT   what a column counts: byte, character or utf16\n"
    "      --tab-size=N         let a tab go to the next multiple of N columns\n"
    "      --engine=NAME        choose how tokens are matched: auto (the default) aims for\n"
    "                           speed, and table for size; direct adds direct code to the\n"
    "                           tables, and lanes adds the lanes to both\n"
    "      --tables-file[=FILE] keep the transition tables in a file that is loaded at run time\n"
    "      --tables-verify      keep the tables in the scanner too, and check the file on loading\n"
    "      --max-states=N       allow the automaton up to N states\n"
    "  -D NAME[=VALUE]          define a macro in the scanner\n"
    "  -L, --noline             write no #line directives\n"
    "      --OPTION[=VALUE]     set any other %option, as in --noyywrap\n"
    "\n"
    "A scanner in a library:\n"
    "      --visibility=HOW     make its symbols hidden or static\n"
    "      --namespace=NAME     put it in a C++ namespace\n"
    "      --standalone         write a class that needs no FlexLexer.h\n"
    "      --nostdio            use no stream, and never exit\n"
    "      --extern-c           give its functions C linkage in C++\n"
    "\n"
    "Compatibility with lex and flex:\n"
    "  -l, --lex-compat         behave as the original AT&T lex\n"
    "  -X, --posix-compat       behave as POSIX lex\n"
    "  -B, --batch              always read past a token before returning it, and read a C++\n"
    "                           stream in blocks\n"
    "  -I, --interactive        read no further than a token needs (the default)\n"
    "  -Cr, -f, -F              read input with read(2) instead of stdio\n"
    "  -C[aefFm], -7, -8, -c, -n\n"
    "                           accepted as in flex; no feature depends on them\n"
    "\n"
    "  -h, --help               print this text\n"
    "  -V, --version            print the version of flex that munch is compatible with\n"
    "      --about              print munch's own version\n"
    "\n"
    "Names of warnings (* is on by default):\n";

static void add_help(struct text *out, const char *program)
{
    text_format(out, "Usage: %s [OPTION...] [SPEC...]\n%s%s", program, common_help, further_help);
    for (enum warning warning = 0; warning < WARNING_COUNT; warning++) {
        const struct warning_info *info = warning_info(warning);
        text_format(out, "%c %-23s %s\n", info->is_default ? '*' : ' ', info->name, info->summary);
    }
}

/* Build systems read the first dotted number, and some fail if there is a second. When munch runs
 * as flex, flex++ or lex, it prints exactly flex's line, since some builds paste that line into a
 * shell command. CMake expects win_flex to print its own name. */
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
