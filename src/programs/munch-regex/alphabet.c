#include "programs/munch-regex/alphabet.h"

#include <string.h>

#include "languages/transform.h"
#include "regex/print_label.h"

static struct charset characters_of(struct query *query, const char *text, size_t length)
{
    return regex_characters(query->arena, query_string(query, text, length));
}

/* The symbols of "{a, b}" or "a,b", or NULL if the text has another form. */
static const char *without_set_notation(struct arena *arena, const char *text)
{
    size_t length = strlen(text);
    bool has_braces = length > 2 && text[0] == '{' && text[length - 1] == '}';
    const char *end = text + length - has_braces;
    struct text symbols = {.arena = arena};
    for (const char *at = text + has_braces;; at++) {
        uint32_t character = 0;
        at += strspn(at, " ");
        size_t size = at < end ? utf8_decode(at, (size_t)(end - at), &character) : 0;
        text_append(&symbols, at, size);
        at += size + strspn(at + size, " ");
        if (size == 0 || (at < end && *at != ','))
            return NULL;
        if (at >= end)
            return text_string(&symbols);
    }
}

void alphabet_give(struct query *query, const char *text)
{
    const char *listed =
        query->syntax == SYNTAX_TEXTBOOK ? without_set_notation(query->arena, text) : NULL;
    text = listed ? listed : text;
    query->alphabet = (struct alphabet){characters_of(query, text, strlen(text)), true};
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
    const struct regex *regex =
        read_textbook_pattern(query->arena, &source, source_line(&source, (struct place){0}),
                              (struct alphabet){0}, &unheard)
            .regex;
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

void alphabet_gather(struct query *query, const char *operand, enum role role)
{
    /* For unmap, --alphabet describes the result. The pattern consists of the replacement strings,
     * so it has an alphabet of its own. */
    if (role == ROLE_IMAGE_OF_SYMBOL && query->alphabet.is_given)
        query->alphabet = (struct alphabet){0};
    if (query->syntax != SYNTAX_TEXTBOOK || query->alphabet.is_given)
        return;
    const char *equals = *operand ? strchr(operand + 1, '=') : NULL;
    if (role == ROLE_LANGUAGE && !query->takes_automata)
        gather_from_pattern(query, operand);
    else if (role == ROLE_STRING)
        gather_from_string(query, operand, strlen(operand));
    else if (role == ROLE_SYMBOL_AND_IMAGE && equals)
        gather_from_string(query, operand, (size_t)(equals - operand));
    else if (role == ROLE_IMAGE_OF_SYMBOL && equals)
        gather_from_string(query, equals + 1, strlen(equals + 1));
}

struct charset alphabet_in_full(const struct query *query)
{
    bool is_known =
        query->alphabet.is_given || query->syntax == SYNTAX_TEXTBOOK || query->takes_automata;
    return is_known ? query->alphabet.symbols : charset_universe(query->encoding);
}

static const char *listed(struct query *query, struct charset set)
{
    struct text list = {.arena = query->arena};
    print_label(&list, set, query->encoding, ",");
    return text_string(&list);
}

void alphabet_check(struct query *query, const struct regex *regex, struct place place)
{
    if (!query->alphabet.is_given)
        return;
    for (size_t i = 0; i < regex->child_count; i++)
        alphabet_check(query, regex->children[i], place);
    if (regex->set.count > 0 &&
        charset_intersection(query->arena, regex->set, query->alphabet.symbols).count == 0)
        report_warning(&query->diagnostics, WARNING_ALPHABET, place,
                       "'%s' is not in the alphabet {%s}, so no string that holds it matches",
                       listed(query, regex->set), listed(query, query->alphabet.symbols));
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
