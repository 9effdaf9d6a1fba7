#include "programs/munch-regex/query.h"

#include <string.h>

#include "automata/language.h"
#include "regex/textbook.h"
#include "regex/transform.h"
#include "spec/read.h"
#include "support/budgets.h"
#include "support/quote.h"

/* A source has whole lines, and would drop a carriage return at the end of one. */
static bool add_to_source(struct query *query, const char *text, struct place *place)
{
    *place = (struct place){(uint32_t)query->source.text.length, 0};
    const char *name = place->offset == 0 ? "<pattern>" : "<second pattern>";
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
        const struct regex *regex =
            read_textbook_pattern(query->arena, &query->source, place, &query->diagnostics);
        rule.pattern.head = regex ? regex : rule.pattern.head;
        return rule;
    }
    struct options options = {.unicode = query->encoding == ENCODING_UTF8};
    const struct rule *read =
        read_pattern(query->arena, &query->source, place, &options, &query->diagnostics);
    return read ? *read : rule;
}

struct rule query_rule(struct query *query, const char *text)
{
    struct rule rule = read_rule(query, text);
    if (query->has_alphabet)
        rule.pattern.head = regex_restrict(query->arena, rule.pattern.head, query->alphabet);
    return rule;
}

struct rule query_language(struct query *query, const char *text)
{
    struct rule rule = query_rule(query, text);
    if (rule.pattern.at_line_start || rule.pattern.tail)
        report_error(&query->diagnostics, rule.place,
                     "this verb takes whole strings, so ^, $ and / have no meaning; to match one, "
                     "put a \\ before it");
    query_distinguish(query, rule.pattern.head);
    return rule;
}

const struct regex *query_regex(struct query *query, const char *text)
{
    return query_language(query, text).pattern.head;
}

const struct regex *query_string(struct query *query, const char *text, size_t length)
{
    regex_vector characters = {0};
    if (query->syntax == SYNTAX_TEXTBOOK && names_empty_string(text, length))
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

void query_distinguish(struct query *query, const struct regex *regex)
{
    if (!symbols_distinguish(query->arena, query->symbols, regex))
        report_error(&query->diagnostics, NOWHERE,
                     "outside ASCII, the operands tell apart more kinds of characters than the "
                     "limit of 127");
}

const struct regex *query_encode(struct query *query, const struct regex *regex)
{
    return symbols_encode(query->arena, query->symbols, regex);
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
                 "the automaton is too large: it passes the limit of %d states, or of the time and "
                 "memory for them",
                 DEFAULT_MAX_STATES);
}

const struct dfa *query_dfa(struct query *query, const struct regex *regex)
{
    if (has_failed(query))
        return NULL;
    const struct dfa *dfa = minimal_dfa_of(query->arena, query_encode(query, regex), ENCODING_BYTES,
                                           DEFAULT_MAX_STATES);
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
        report_error(&query->diagnostics, NOWHERE,
                     "the result is too large: the limits are %d characters, groups %d deep, and "
                     "%d states in the automaton",
                     LIMIT_BUILT_PATTERN, LIMIT_NESTING / 2, LIMIT_EQUATIONS);
        return EXIT_TROUBLE;
    }
    print_form(&query->out, algebra, form);
    text_add_byte(&query->out, '\n');
    return EXIT_YES;
}
