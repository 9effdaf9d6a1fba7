#include "programs/munch-regex/query.h"

#include <string.h>

#include "automata/language.h"
#include "languages/shorten.h"
#include "languages/textbook_signs.h"
#include "languages/transform.h"
#include "programs/munch-regex/alphabet.h"
#include "programs/munch-regex/automaton_file.h"
#include "spec/read.h"
#include "support/budgets.h"
#include "support/quote.h"

/* A source has whole lines, and would drop a carriage return at the end of one. */
static bool add_to_source(struct query *query, const char *text, struct place *place)
{
    *place = (struct place){(uint32_t)query->source.text.length, 0};
    const char *name = text == query->second_language ? "<second pattern>" : "<pattern>";
    const char *fault = strpbrk(text, "\n\r")
                            ? "it holds a line break; write that as \\n or \\r"
                            : source_add(&query->source, name, text, strlen(text));
    if (fault)
        report_error(&query->diagnostics, NOWHERE, "cannot read the pattern: %s", fault);
    else
        place->length = (uint32_t)query->source.text.length - 1 - place->offset;
    return !fault;
}

static struct rule read_rule(struct query *query, const char *text)
{
    struct rule rule = {.place = NOWHERE, .pattern.head = regex_empty_string(query->arena)};
    struct place place;
    if (!add_to_source(query, text, &place) || place.length == 0)
        return rule;
    if (query->syntax == SYNTAX_TEXTBOOK) {
        struct textbook_pattern read = read_textbook_pattern(query->arena, &query->source, place,
                                                             query->alphabet, &query->diagnostics);
        if (read.regex)
            alphabet_check_any_symbol(query, read.any_symbol);
        rule.place = place;
        rule.pattern.head = read.regex ? read.regex : rule.pattern.head;
        return rule;
    }
    struct options options = {.unicode = query->encoding == ENCODING_UTF8};
    const struct rule *read =
        read_pattern(query->arena, &query->source, place, &options, &query->diagnostics);
    return read ? *read : rule;
}

static void report_too_long(struct query *query)
{
    report_error(&query->diagnostics, NOWHERE,
                 "the result is too large: the limits are %d characters, groups %d deep, and "
                 "%d states in the automaton",
                 LIMIT_BUILT_PATTERN, LIMIT_NESTING / 2, LIMIT_EQUATIONS);
}

static const struct regex *solve_file(struct query *query, const char *path)
{
    struct graph graph = graph_of_file(query, read_automaton(query, path));
    struct algebra algebra = query_algebra(query);
    struct form *form = short_form_of_graph(&algebra, &graph);
    if (!form)
        report_too_long(query);
    return form ? form_over_characters(&algebra, form) : regex_empty_string(query->arena);
}

void query_take_automata(struct query *query)
{
    query->takes_automata = true;
    if (!query->alphabet.is_given)
        query->alphabet = (struct alphabet){0};
}

struct rule query_rule(struct query *query, const char *text)
{
    if (is_automaton(query, text))
        return (struct rule){.place = NOWHERE, .pattern.head = solve_file(query, text)};
    struct rule rule = read_rule(query, text);
    alphabet_check(query, rule.pattern.head, rule.place);
    if (query->alphabet.is_given)
        rule.pattern.head =
            regex_restrict(query->arena, rule.pattern.head, query->alphabet.symbols);
    return rule;
}

const struct regex *query_regex(struct query *query, const char *text)
{
    struct rule rule = query_rule(query, text);
    if (rule.pattern.at_line_start || rule.pattern.tail)
        report_error(&query->diagnostics, rule.place,
                     "this verb takes whole strings, so ^, $ and / have no meaning; to match one, "
                     "put a \\ before it");
    else if (rule.pattern.lookahead != LOOKAHEAD_NONE)
        report_error(&query->diagnostics, rule.place,
                     "this verb takes whole strings, so a lookahead has no meaning; match and grep "
                     "take one");
    query_distinguish(query, rule.pattern.head);
    return rule.pattern.head;
}

struct language query_language(struct query *query, const char *operand)
{
    if (is_automaton(query, operand))
        return (struct language){.file = read_automaton(query, operand)};
    return (struct language){.regex = query_regex(query, operand)};
}

bool spells_empty_string(const struct query *query, const char *text, size_t length)
{
    struct spelling first = textbook_sign(
        text, length, query->alphabet.is_given ? query->alphabet.symbols : (struct charset){0});
    return query->syntax == SYNTAX_TEXTBOOK && first.sign == SIGN_EMPTY_STRING &&
           first.length == length;
}

const struct regex *query_string(struct query *query, const char *text, size_t length)
{
    regex_vector characters = {0};
    if (spells_empty_string(query, text, length))
        length = 0;
    for (size_t i = 0; i < length;) {
        uint32_t character = (uint8_t)text[i];
        size_t size =
            query->encoding == ENCODING_UTF8 ? utf8_decode(text + i, length - i, &character) : 1;
        if (size == 0) {
            report_error(&query->diagnostics, NOWHERE, "'%.*s' is not UTF-8", (int)length, text);
            break;
        }
        PUSH(query->arena, &characters, regex_character(query->arena, character));
        i += size;
    }
    return regex_sequence(query->arena, characters.items, characters.count);
}

const struct regex *query_input(struct query *query, const char *text)
{
    const struct regex *string = query_string(query, text, strlen(text));
    alphabet_check(query, string, NOWHERE);
    return string;
}

void query_distinguish(struct query *query, const struct regex *regex)
{
    if (!symbols_distinguish(query->arena, query->symbols, regex))
        report_error(&query->diagnostics, NOWHERE,
                     "the operands divide the characters outside ASCII into too many distinct "
                     "groups; the limit is 127");
}

const struct regex *query_encode(struct query *query, const struct regex *regex)
{
    return symbols_encode(query->arena, query->symbols, regex);
}

struct byteset query_encode_set(struct query *query, struct charset set)
{
    return charset_to_bytes(query_encode(query, regex_set(query->arena, set))->set);
}

struct text query_encode_string(struct query *query, const struct regex *string)
{
    struct text text = {.arena = query->arena};
    bool is_one = string->kind == REGEX_SET;
    for (size_t i = 0; i < (is_one ? 1 : string->child_count); i++) {
        const struct regex *character = is_one ? string : string->children[i];
        text_add_byte(&text, symbol_of(query->symbols, character->set.ranges[0].first));
    }
    text_string(&text);
    return text;
}

void report_too_many_states(struct query *query)
{
    report_error(&query->diagnostics, NOWHERE,
                 "the automaton is too large: it exceeds the limit of %d states, or the time and "
                 "memory that are allowed for that many",
                 DEFAULT_MAX_STATES);
}

const struct dfa *query_dfa(struct query *query, struct language language)
{
    if (has_failed(query))
        return NULL;
    const struct dfa *dfa = NULL;
    if (language.file) {
        struct graph graph = graph_of_file(query, language.file);
        dfa = minimal_dfa_of_graph(query->arena, &graph, DEFAULT_MAX_STATES);
    } else {
        dfa = minimal_dfa_of(query->arena, query_encode(query, language.regex), ENCODING_BYTES,
                             DEFAULT_MAX_STATES);
    }
    if (!dfa)
        report_too_many_states(query);
    return dfa;
}

void add_symbols(struct query *query, const char *string, size_t length)
{
    struct text spelled = {.arena = query->arena};
    symbols_spell(&spelled, query->symbols, string, length);
    quote_readably(&query->out, text_string(&spelled), spelled.length,
                   query->encoding == ENCODING_UTF8);
}

int answer_with_form(struct query *query, struct algebra *algebra, struct form *form)
{
    if (!form) {
        report_too_long(query);
        return EXIT_TROUBLE;
    }
    print_form(&query->out, algebra, form);
    text_add_byte(&query->out, '\n');
    return EXIT_YES;
}
