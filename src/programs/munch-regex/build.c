/* The verbs of munch-regex that build a pattern from patterns. */
#include <string.h>

#include "languages/shorten.h"
#include "languages/transform.h"
#include "programs/munch-regex/alphabet.h"
#include "programs/munch-regex/automaton_file.h"

static int answer_with_regex(struct query *query, const struct regex *regex)
{
    if (has_failed(query))
        return EXIT_TROUBLE;
    struct algebra algebra = query_algebra(query);
    return answer_with_form(query, &algebra,
                            short_form_of_regex(&algebra, query_encode(query, regex)));
}

int verb_from(struct query *query)
{
    struct graph graph = graph_of_file(query, read_automaton(query, query->operands[0]));
    if (has_failed(query))
        return EXIT_TROUBLE;
    struct algebra algebra = query_algebra(query);
    return answer_with_form(query, &algebra, short_form_of_graph(&algebra, &graph));
}

int verb_simplify(struct query *query)
{
    if (query->takes_automata)
        return verb_from(query);
    const char *text = query->operands[0];
    const struct regex *regex = query_regex(query, text);
    if (has_failed(query))
        return EXIT_TROUBLE;
    struct algebra algebra = query_algebra(query);
    struct form *form = short_form_of_regex(&algebra, query_encode(query, regex));
    struct text *out = &query->out;
    if (form)
        print_form(out, &algebra, form);
    size_t length = strlen(text);
    if (!form || count_characters(out->bytes, out->length) > count_characters(text, length)) {
        out->length = 0;
        text_append(out, text, length);
    }
    text_add_byte(out, '\n');
    return EXIT_YES;
}

int verb_not(struct query *query)
{
    struct arena *arena = query->arena;
    const struct regex *regex = query_regex(query, query->operands[0]);
    struct charset alphabet = alphabet_in_full(query);
    const struct regex *all = regex_repeat(arena, regex_set(arena, alphabet), 0, UNBOUNDED);
    query_distinguish(query, all);
    return answer_with_regex(query, regex_difference(arena, all, regex));
}

int verb_and(struct query *query)
{
    const struct regex *a = query_regex(query, query->operands[0]);
    const struct regex *b = query_regex(query, query->operands[1]);
    return answer_with_regex(query, regex_intersection(query->arena, a, b));
}

int verb_minus(struct query *query)
{
    const struct regex *a = query_regex(query, query->operands[0]);
    const struct regex *b = query_regex(query, query->operands[1]);
    return answer_with_regex(query, regex_difference(query->arena, a, b));
}

int verb_reverse(struct query *query)
{
    const struct regex *regex = query_regex(query, query->operands[0]);
    return answer_with_regex(query, regex_reverse(query->arena, regex));
}

struct homomorphism {
    size_t count;
    const struct regex **sources, **strings; /* over characters */
    struct image *images;                    /* over symbols */
};

static void read_image(struct query *query, struct homomorphism *h, const char *text)
{
    const char *equals = *text ? strchr(text + 1, '=') : NULL;
    const struct regex *source = query_string(query, text, equals ? (size_t)(equals - text) : 0);
    if (!equals || source->kind != REGEX_SET) {
        report_error(
            &query->diagnostics, NOWHERE,
            "'%s' should be one symbol, then =, then the string that replaces it, as in 0=ab",
            text);
        return;
    }
    for (size_t i = 0; i < h->count; i++)
        if (charset_has(h->sources[i]->set, source->set.ranges[0].first))
            report_error(&query->diagnostics, NOWHERE,
                         "'%s' gives a second replacement for the same symbol", text);
    h->sources[h->count] = source;
    h->strings[h->count] = query_string(query, equals + 1, strlen(equals + 1));
    query_distinguish(query, source);
    query_distinguish(query, h->strings[h->count++]);
}

static struct homomorphism read_homomorphism(struct query *query)
{
    struct homomorphism h = {
        .sources = NEW_ARRAY(query->arena, const struct regex *, query->operand_count),
        .strings = NEW_ARRAY(query->arena, const struct regex *, query->operand_count),
        .images = NEW_ARRAY(query->arena, struct image, query->operand_count),
    };
    for (size_t i = 1; i < query->operand_count; i++)
        read_image(query, &h, query->operands[i]);
    for (size_t i = 0; i < h.count; i++) {
        struct text string = query_encode_string(query, h.strings[i]);
        h.images[i] = (struct image){symbol_of(query->symbols, h.sources[i]->set.ranges[0].first),
                                     string.bytes, string.length};
    }
    return h;
}

/* A symbol that has no image stays as it is. */
static const struct regex *image_of_set(struct arena *arena, struct charset set,
                                        const void *context)
{
    const struct homomorphism *h = context;
    regex_vector alternatives = {0};
    for (const struct image *image = h->images; image < h->images + h->count; image++) {
        if (!charset_has(set, image->symbol))
            continue;
        regex_vector string = {0};
        for (size_t i = 0; i < image->length; i++)
            PUSH(arena, &string, regex_character(arena, (uint8_t)image->string[i]));
        PUSH(arena, &alternatives, regex_sequence(arena, string.items, string.count));
        set = charset_difference(arena, set, charset_range(arena, image->symbol, image->symbol));
    }
    PUSH(arena, &alternatives, regex_set(arena, set));
    return regex_choice(arena, alternatives.items, alternatives.count);
}

int verb_map(struct query *query)
{
    const struct regex *regex = query_regex(query, query->operands[0]);
    struct homomorphism h = read_homomorphism(query);
    if (has_failed(query))
        return EXIT_TROUBLE;
    /* The image of an intersection is not the intersection of the images, so set operators must be
     * eliminated first. */
    struct algebra algebra = query_algebra(query);
    struct form *form = short_form_of_regex(&algebra, query_encode(query, regex));
    if (form)
        form = short_form_of_regex(
            &algebra,
            regex_substitute(query->arena, form_over_symbols(&algebra, form), image_of_set, &h));
    return answer_with_form(query, &algebra, form);
}

int verb_unmap(struct query *query)
{
    struct language language = query_language(query, query->operands[0]);
    struct homomorphism h = read_homomorphism(query);
    const struct dfa *dfa = query_dfa(query, language);
    if (!dfa)
        return EXIT_TROUBLE;
    struct graph graph = graph_of_inverse_image(query->arena, dfa, h.images, h.count);
    struct algebra algebra = query_algebra(query);
    return answer_with_form(query, &algebra, short_form_of_graph(&algebra, &graph));
}
