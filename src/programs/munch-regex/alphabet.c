#include "programs/munch-regex/alphabet.h"

#include <string.h>

#include "languages/set_notation.h"
#include "languages/transform.h"
#include "programs/munch-regex/automaton_file.h"
#include "regex/print_label.h"
#include "spec/read.h"

static const char *listed(struct query *query, struct charset set)
{
    struct text list = {.arena = query->arena};
    print_label(&list, set, query->encoding, ",");
    return text_string(&list);
}

static void give_characters(struct query *query, const char *text)
{
    bool is_textbook = query->syntax == SYNTAX_TEXTBOOK;
    /* Whatever is listed is a symbol, even a lone Λ. */
    query->alphabet = (struct alphabet){charset_universe(query->encoding), .is_given = true};
    query->alphabet.symbols =
        regex_characters(query->arena, query_string(query, text, strlen(text)));
    if (resembles_set_notation(text) || (is_textbook && strpbrk(text, " \t")))
        report_warning(
            &query->diagnostics, WARNING_ALPHABET, NOWHERE,
            "each character of the alphabet '%s' is read as a symbol, which gives {%s}; %s", text,
            listed(query, query->alphabet.symbols),
            is_textbook ? "a set is written as in {0,1}, with one character for a symbol"
                        : "list the symbols with nothing around or between them, as in 01");
}

void alphabet_give(struct query *query, const char *text)
{
    struct charset set = query->syntax == SYNTAX_TEXTBOOK ? read_set_notation(query->arena, text)
                                                          : (struct charset){0};
    query->alphabet = (struct alphabet){set, .is_given = true};
    if (set.count == 0)
        give_characters(query, text);
    bool is_greek = charset_has(set, U'δ');
    if (charset_has(set, U'ε') && !is_greek)
        report_warning(&query->diagnostics, WARNING_ALPHABET, NOWHERE,
                       "the ε in the alphabet is read as a Greek letter; the empty string is no "
                       "symbol, so leave it out");
}

void alphabet_add(struct query *query, struct charset symbols)
{
    if (!query->alphabet.is_given)
        query->alphabet.symbols = charset_union(query->arena, query->alphabet.symbols, symbols);
}

/* Errors in the pattern are ignored here. They are reported later, when the verb reads it. */
static void gather_from_pattern(struct query *query, const char *text)
{
    struct source source = {.text.arena = query->arena};
    struct diagnostics unheard = {.arena = query->arena, .source = &source};
    if (source_add(&source, "", text, strlen(text)))
        return;
    struct place line = source_line(&source, (struct place){0});
    const struct regex *regex = NULL;
    if (query->syntax == SYNTAX_TEXTBOOK) {
        struct alphabet alphabet = {.in_input = query->alphabet.in_input};
        regex = read_textbook_pattern(query->arena, &source, line, alphabet, &unheard).regex;
    } else if (line.length > 0) {
        struct options options = {.unicode = query->encoding == ENCODING_UTF8};
        const struct rule *rule = read_pattern(query->arena, &source, line, &options, &unheard);
        regex = rule ? rule->pattern.head : NULL;
    }
    if (regex)
        alphabet_add(query, regex_characters(query->arena, regex));
}

/* A string to be matched need not be UTF-8. */
static void gather_from_string(struct query *query, const char *text, size_t length)
{
    if (spells_empty_string(query, text, length))
        return;
    for (size_t at = 0; at < length; at++) {
        uint32_t character = 0;
        if (utf8_decode(text + at, length - at, &character) > 0)
            alphabet_add(query, charset_range(query->arena, character, character));
    }
}

static void gather_from_strings(struct query *query, const char *operand, enum role role)
{
    /* For unmap, --alphabet describes the result. The pattern consists of the replacement strings,
     * so it has an alphabet of its own. */
    if (role == ROLE_IMAGE_OF_SYMBOL && query->alphabet.is_given)
        query->alphabet = (struct alphabet){0};
    if (query->syntax != SYNTAX_TEXTBOOK || query->alphabet.is_given)
        return;
    const char *equals = *operand ? strchr(operand + 1, '=') : NULL;
    if (role == ROLE_STRING)
        gather_from_string(query, operand, strlen(operand));
    else if (role == ROLE_SYMBOL_AND_IMAGE && equals)
        gather_from_string(query, operand, (size_t)(equals - operand));
    else if (role == ROLE_IMAGE_OF_SYMBOL && equals)
        gather_from_string(query, equals + 1, strlen(equals + 1));
}

static bool is_gathered(const struct query *query)
{
    return !query->alphabet.is_given && (query->syntax == SYNTAX_TEXTBOOK || query->takes_automata);
}

/* Patterns come last, since a . or a U in them is a symbol if it is one in another operand. */
void alphabet_gather(struct query *query, const enum role *roles)
{
    char *const *operands = query->operands;
    for (size_t i = 0; i < query->operand_count; i++)
        gather_from_strings(query, operands[i], roles[i]);
    for (size_t i = 0; i < query->operand_count; i++)
        if (roles[i] == ROLE_LANGUAGE && is_automaton(query, operands[i]))
            read_automaton(query, operands[i]);
    if (!is_gathered(query))
        return;
    query->alphabet.in_input = query->alphabet.symbols;
    for (size_t i = 0; i < query->operand_count; i++)
        if (roles[i] == ROLE_LANGUAGE && !is_automaton(query, operands[i]))
            gather_from_pattern(query, operands[i]);
    if (query->takes_automata)
        query_distinguish(query, regex_set(query->arena, query->alphabet.symbols));
}

struct charset alphabet_in_full(const struct query *query)
{
    bool is_known = query->alphabet.is_given || is_gathered(query);
    return is_known ? query->alphabet.symbols : charset_universe(query->encoding);
}

static void warn_of_outsider(struct query *query, struct charset outsider, struct place place)
{
    report_warning(&query->diagnostics, WARNING_ALPHABET, place,
                   "'%s' is not in the alphabet {%s}, so no string that holds it matches",
                   listed(query, outsider), listed(query, query->alphabet.symbols));
}

void alphabet_check(struct query *query, const struct regex *regex, struct place place)
{
    if (!query->alphabet.is_given)
        return;
    for (size_t i = 0; i < regex->child_count; i++)
        alphabet_check(query, regex->children[i], place);
    if (regex->set.count > 0 &&
        charset_intersection(query->arena, regex->set, query->alphabet.symbols).count == 0)
        warn_of_outsider(query, regex->set, place);
}

void alphabet_warn_of_unread(struct query *query, struct charset character)
{
    if (!charset_has(alphabet_in_full(query), character.ranges[0].first))
        warn_of_outsider(query, character, NOWHERE);
    else
        report_warning(&query->diagnostics, WARNING_ALPHABET, NOWHERE,
                       "no transition reads '%s', so no string that holds it matches",
                       listed(query, character));
}

void alphabet_check_any_symbol(struct query *query, struct place place)
{
    struct charset symbols = query->alphabet.symbols;
    if (!is_somewhere(place) || query->alphabet.is_given || query->runs_on_text)
        return;
    if (symbols.count == 0)
        report_error(&query->diagnostics, place,
                     "Σ is any symbol of the alphabet, but no symbol occurs in the arguments; give "
                     "the alphabet, as in --alphabet=ab");
    else if (charset_is_single(symbols))
        report_warning(&query->diagnostics, WARNING_ALPHABET, place,
                       "Σ is taken to be {%s}, since no other symbol occurs in the arguments; give "
                       "the whole alphabet, as in --alphabet=ab",
                       listed(query, symbols));
}
