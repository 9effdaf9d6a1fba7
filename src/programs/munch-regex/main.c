#include <string.h>

#include "programs/common/stream.h"
#include "programs/common/system.h"
#include "programs/munch-regex/query.h"
#include "regex/transform.h"
#include "support/suggest.h"

static const struct verb {
    const char *name, *operands;
    size_t least, most;
    int (*run)(struct query *query);
    const char *summary;
} verbs[] = {
    {"match", "R STRING", 2, 2, verb_match, "does R match the whole string? Prints the captures"},
    {"grep", "R [FILE...]", 1, SIZE_MAX, verb_grep, "the lines that hold a match"},
    {"equal", "R S", 2, 2, verb_equal, "yes, or a shortest string that only one matches"},
    {"subset", "R S", 2, 2, verb_subset, "yes, or a shortest string that only R matches"},
    {"info", "R", 1, 1, verb_info, "emptiness, finiteness, count, shortest string, states"},
    {"pump", "R [STRING]", 1, 2, verb_pump, "the pumping length, and a split into x, y and z"},
    {"simplify", "R", 1, 1, verb_simplify, "an equal pattern that is no longer"},
    {"not", "R", 1, 1, verb_not, "the complement"},
    {"and", "R S", 2, 2, verb_and, "the intersection"},
    {"minus", "R S", 2, 2, verb_minus, "the difference"},
    {"reverse", "R", 1, 1, verb_reverse, "the reversal"},
    {"map", "R SYMBOL=STRING...", 2, SIZE_MAX, verb_map, "the image under a homomorphism"},
    {"unmap", "R SYMBOL=STRING...", 2, SIZE_MAX, verb_unmap, "the inverse image"},
    {"from", "FILE", 1, 1, verb_from, "a pattern for the DFA or NFA in the file"},
    {"dot", "nfa|dfa|min R", 2, 2, verb_dot, "an automaton for Graphviz"},
};

static const char options_help[] =
    "\n"
    "Options, before the verb:\n"
    "  --textbook        + is union, ε the empty string, ∅ the empty set; spaces are ignored\n"
    "  --alphabet=CHARS  strings consist of these; the default is all bytes, or with\n"
    "                    --textbook the symbols that occur\n"
    "  --unicode         patterns and text are UTF-8, as with %option unicode\n"
    "  --help, --version\n"
    "\n"
    "The file for 'from' has the lines 'start A', 'accept B C', and 'FROM SYMBOL TO'\n"
    "for each move, with ε for an empty one.\n"
    "The exit status is 0 for yes, 1 for no, and 2 after an error.\n";

static int add_help(struct text *out)
{
    text_add(out, "Usage: munch-regex [OPTION...] VERB ...\n"
                  "Answers questions about patterns, which are written as in a spec.\n\n");
    for (const struct verb *verb = verbs; verb < verbs + COUNT_OF(verbs); verb++)
        text_format(out, "  %s %-*s %s\n", verb->name, 24 - (int)strlen(verb->name), verb->operands,
                    verb->summary);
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
    static const char *const names[] = {"--textbook", "--alphabet=", "--unicode", "--help",
                                        "--version"};
    struct suggestion suggestion = {.written = option};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        suggestion_consider(&suggestion, names[i]);
    return refuse(query, format_string(query->arena, "unknown option '%s'%s", option,
                                       suggestion_text(query->arena, &suggestion)));
}

static int run_verb(struct query *query, const char *name)
{
    struct suggestion suggestion = {.written = name};
    for (const struct verb *verb = verbs; verb < verbs + COUNT_OF(verbs); verb++) {
        suggestion_consider(&suggestion, verb->name);
        if (strcmp(name, verb->name) != 0)
            continue;
        if (query->operand_count >= verb->least && query->operand_count <= verb->most)
            return verb->run(query);
        return refuse(query,
                      format_string(query->arena, "the usage is: munch-regex [OPTION...] %s %s",
                                    name, verb->operands));
    }
    return refuse(query, format_string(query->arena, "unknown verb '%s'%s", name,
                                       suggestion_text(query->arena, &suggestion)));
}

static int run(struct query *query, char *const *next, char *const *end)
{
    const char *alphabet = NULL;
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
        else if (starts_with(*next, "--alphabet="))
            alphabet = *next + strlen("--alphabet=");
        else
            return refuse_option(query, *next);
    }
    if (next >= end)
        return refuse(query, "a verb is missing");
    query->encoding = query->syntax == SYNTAX_TEXTBOOK ? ENCODING_UTF8 : query->encoding;
    query->symbols = symbols_create(query->arena, query->encoding);
    query->has_alphabet = alphabet != NULL;
    if (alphabet)
        query->alphabet =
            regex_characters(query->arena, query_string(query, alphabet, strlen(alphabet)));
    query->operands = next + 1;
    query->operand_count = (size_t)(end - query->operands);
    return run_verb(query, *next);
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
