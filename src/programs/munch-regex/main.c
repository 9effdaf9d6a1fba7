#include <string.h>

#include "programs/common/stream.h"
#include "programs/common/system.h"
#include "programs/munch-regex/alphabet.h"
#include "support/suggest.h"

enum { MOST_ROLES = 3 };

/* Which of R and S is a file, if only one is. */
enum files { FILES_ALIKE, FILES_FIRST, FILES_SECOND };

static const struct verb {
    const char *heading; /* the heading before this verb in --help, or NULL */
    const char *name, *operands;
    size_t least, most;
    enum role roles[MOST_ROLES]; /* the last role applies to any further operands */
    int (*run)(struct query *query);
    const char *summary;
} verbs[] = {
    // clang-format off
    {"Questions", "match", "R STRING", 2, 2, {ROLE_LANGUAGE, ROLE_STRING},
     verb_match, "tell whether R matches the whole string, and print captures"},
    {NULL, "grep", "R [FILE...]", 1, SIZE_MAX, {ROLE_LANGUAGE},
     verb_grep, "print the lines that contain a match of R"},
    {NULL, "equal", "R S", 2, 2, {ROLE_LANGUAGE, ROLE_LANGUAGE},
     verb_equal, "tell whether R and S match the same strings"},
    {NULL, "subset", "R S", 2, 2, {ROLE_LANGUAGE, ROLE_LANGUAGE},
     verb_subset, "tell whether S matches every string that R matches"},
    {NULL, "info", "R", 1, 1, {ROLE_LANGUAGE},
     verb_info, "count the strings that R matches, and print a shortest one"},
    {NULL, "pump", "R [STRING]", 1, 2, {ROLE_LANGUAGE, ROLE_STRING},
     verb_pump, "split a string into the pumping lemma's x, y and z"},
    {"Automata", "table", "nfa|dfa|min R", 2, 2, {ROLE_OTHER, ROLE_LANGUAGE},
     verb_table, "print the transition table of R's NFA, DFA or minimal DFA"},
    {NULL, "dot", "nfa|dfa|min R", 2, 2, {ROLE_OTHER, ROLE_LANGUAGE},
     verb_dot, "print the automaton as a picture for Graphviz"},
    {NULL, "trace", "nfa|dfa|min R STRING", 3, 3, {ROLE_OTHER, ROLE_LANGUAGE},
     verb_trace, "print the active states after each symbol of the string"},
    {NULL, "steps", "dfa|min|from R", 2, 2, {ROLE_OTHER, ROLE_LANGUAGE},
     verb_steps, "show the subset construction, minimization or Arden's rule"},
    {"Printing a new pattern, which matches", "simplify", "R", 1, 1, {ROLE_LANGUAGE},
     verb_simplify, "the same strings as R, and is shorter if possible"},
    {NULL, "not", "R", 1, 1, {ROLE_LANGUAGE},
     verb_not, "the strings that R does not match"},
    {NULL, "and", "R S", 2, 2, {ROLE_LANGUAGE, ROLE_LANGUAGE},
     verb_and, "the strings that both R and S match"},
    {NULL, "minus", "R S", 2, 2, {ROLE_LANGUAGE, ROLE_LANGUAGE},
     verb_minus, "the strings that R matches and S does not"},
    {NULL, "reverse", "R", 1, 1, {ROLE_LANGUAGE},
     verb_reverse, "R's strings, backwards"},
    {NULL, "map", "R SYMBOL=STRING...", 2, SIZE_MAX,
     {ROLE_LANGUAGE, ROLE_SYMBOL_AND_IMAGE, ROLE_SYMBOL_AND_IMAGE},
     verb_map, "R's strings with each symbol replaced"},
    {NULL, "unmap", "R SYMBOL=STRING...", 2, SIZE_MAX,
     {ROLE_LANGUAGE, ROLE_IMAGE_OF_SYMBOL, ROLE_IMAGE_OF_SYMBOL},
     verb_unmap, "the strings that R matches once symbols are replaced"},
    {NULL, "from", "FILE", 1, 1, {ROLE_OTHER},
     verb_from, "the strings that the automaton in the file accepts"},
    // clang-format on
};

static const char options_help[] =
    "\n"
    "Options, which come before the verb:\n"
    "  --textbook        write patterns as books do: + is union, ε the empty string, ∅ the\n"
    "                    empty set, Σ any symbol, and r^+ and r^3 are repeats\n"
    "  --alphabet=CHARS  strings consist of these characters; the default is all bytes, or\n"
    "                    with --textbook or --automata the symbols that occur\n"
    "  --automata        R and S are files that hold automata; - is standard input\n"
    "  --automata=first, --automata=second\n"
    "                    only that operand is a file, and the other is a pattern\n"
    "  --complete        give a DFA a dead state, in place of missing transitions\n"
    "  --json            print the answer of table, trace or steps as JSON\n"
    "  --unicode         patterns and text are UTF-8, as with %option unicode\n"
    "  -Wno-NAME         turn off the warning NAME, which is alphabet or notation\n"
    "  --help, --version\n"
    "\n"
    "An automaton's file is a transition table, with -> on the start state and * on the\n"
    "accepting ones. It may instead list 'start A', 'accept B' and lines such as 'A 0 B'.\n"
    "         0      1\n"
    "  -> A   {A,B}  A\n"
    "    *B   -      -\n"
    "\n"
    "The exit status is 0 for yes, 1 for no, and 2 after an error.\n";

static int add_help(struct text *out)
{
    text_add(out,
             "Usage: munch-regex [OPTION...] VERB ...\n"
             "Answers questions about regular expressions, called patterns. R and S below\n"
             "stand for patterns, which are written in lex's syntax unless --textbook is given.\n");
    for (const struct verb *verb = verbs; verb < verbs + COUNT_OF(verbs); verb++) {
        if (verb->heading)
            text_format(out, "\n%s:\n", verb->heading);
        text_format(out, "  %s %-*s %s\n", verb->name, 26 - (int)strlen(verb->name), verb->operands,
                    verb->summary);
    }
    text_add(out, options_help);
    return EXIT_YES;
}

static int refuse(struct query *query, const char *fault)
{
    report_error(&query->diagnostics, NOWHERE, "%s", fault);
    report_note(&query->diagnostics, NOWHERE, "'munch-regex --help' lists the verbs and options");
    return EXIT_TROUBLE;
}

static int refuse_option(struct query *query, const char *option)
{
    static const char *const names[] = {
        "--textbook", "--alphabet=", "--automata", "--automata=first", "--automata=second",
        "--complete", "--json",      "--unicode",  "--help",           "--version"};
    struct suggestion suggestion = {.written = option};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        suggestion_consider(&suggestion, names[i]);
    return refuse(query, format_string(query->arena, "unknown option '%s'%s", option,
                                       suggestion_text(query->arena, &suggestion)));
}

static int run_with_operands(struct query *query, const struct verb *verb, enum files files)
{
    if (query->operand_count < verb->least || query->operand_count > verb->most)
        return refuse(query,
                      format_string(query->arena, "the usage is: munch-regex [OPTION...] %s %s",
                                    verb->name, verb->operands));
    if (query->writes_json && verb->run != verb_table && verb->run != verb_trace &&
        verb->run != verb_steps)
        return refuse(query, "--json is for the verbs table, trace and steps");
    if (verb->roles[0] == ROLE_LANGUAGE && verb->roles[1] == ROLE_LANGUAGE)
        query->second_language = query->operands[1];
    if (files != FILES_ALIKE && !query->second_language)
        return refuse(query,
                      "--automata=first and --automata=second are for the verbs that take R and S");
    if (files != FILES_ALIKE)
        query->lone_pattern = query->operands[files == FILES_FIRST ? 1 : 0];
    enum role *roles = NEW_ARRAY(query->arena, enum role, query->operand_count);
    for (size_t i = 0; i < query->operand_count; i++)
        roles[i] = verb->roles[i < MOST_ROLES ? i : MOST_ROLES - 1];
    alphabet_gather(query, roles);
    return verb->run(query);
}

static int run_verb(struct query *query, const char *name, enum files files)
{
    struct suggestion suggestion = {.written = name};
    for (const struct verb *verb = verbs; verb < verbs + COUNT_OF(verbs); verb++) {
        suggestion_consider(&suggestion, verb->name);
        if (strcmp(name, verb->name) == 0)
            return run_with_operands(query, verb, files);
    }
    return refuse(query, format_string(query->arena, "unknown verb '%s'%s", name,
                                       suggestion_text(query->arena, &suggestion)));
}

static int run(struct query *query, char *const *next, char *const *end)
{
    const char *alphabet = NULL;
    enum files files = FILES_ALIKE;
    for (; next < end && **next == '-'; next++) {
        if (strcmp(*next, "--help") == 0 || strcmp(*next, "-h") == 0)
            return add_help(&query->out);
        if (strcmp(*next, "--version") == 0) {
            text_format(&query->out, "munch-regex %s\n", MUNCH_VERSION);
            return EXIT_YES;
        }
        if (strcmp(*next, "--textbook") == 0)
            query->syntax = SYNTAX_TEXTBOOK;
        else if (strcmp(*next, "--unicode") == 0)
            query->encoding = ENCODING_UTF8;
        else if (strcmp(*next, "--automata") == 0)
            query->takes_automata = true;
        else if (strcmp(*next, "--automata=first") == 0)
            files = FILES_FIRST;
        else if (strcmp(*next, "--automata=second") == 0)
            files = FILES_SECOND;
        else if (strcmp(*next, "--complete") == 0)
            query->shows_dead_state = true;
        else if (strcmp(*next, "--json") == 0)
            query->writes_json = true;
        else if (starts_with(*next, "--alphabet="))
            alphabet = *next + strlen("--alphabet=");
        else if (!starts_with(*next, "-W") ||
                 !warning_settings_apply(&query->diagnostics.warnings, *next + strlen("-W")))
            return refuse_option(query, *next);
    }
    if (next >= end)
        return refuse(query, "a verb is missing");
    query->takes_automata |= files != FILES_ALIKE;
    query->encoding = query->syntax == SYNTAX_TEXTBOOK ? ENCODING_UTF8 : query->encoding;
    query->symbols = symbols_create(query->arena, query->encoding);
    if (alphabet)
        alphabet_give(query, alphabet);
    query->operands = next + 1;
    query->operand_count = (size_t)(end - query->operands);
    return run_verb(query, *next, files);
}

int main(int count, char **arguments)
{
    struct arena arena = {0};
    arguments = start_program(&arena, &count, arguments);
    struct query query = {.arena = &arena, .source.text.arena = &arena, .out.arena = &arena};
    query.diagnostics = (struct diagnostics){
        .arena = &arena, .source = &query.source, .program = "munch-regex", .warnings.all = true};
    int status = run(&query, arguments + 1, arguments + count);
    status = finish_stream(&query.out, &query.diagnostics) ? status : EXIT_TROUBLE;
    arena_release(&arena);
    return status;
}
