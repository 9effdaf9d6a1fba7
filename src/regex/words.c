#include "regex/words.h"

#include "support/ascii.h"
#include "support/interner.h"
#include "support/text.h"

enum { LONGEST_WORD = 1000 };

struct lister {
    struct arena *arena;
    enum encoding encoding;
    size_t most;
};

static bool add_words(const struct lister *lister, const struct regex *regex, word_vector *words);

static struct word one_character(const struct lister *lister, struct charset cases)
{
    uint32_t character = cases.ranges[0].first;
    if (character < 0x80 && charset_has(cases, (uint32_t)to_lower((int)character)))
        character = (uint32_t)to_lower((int)character);
    uint8_t bytes[UTF8_LONGEST] = {(uint8_t)character};
    size_t length = lister->encoding == ENCODING_UTF8 ? utf8_encode(character, bytes) : 1;
    return (struct word){arena_string(lister->arena, (const char *)bytes, length), length,
                         regex_set(lister->arena, cases)};
}

static bool add_characters(const struct lister *lister, struct charset set, word_vector *words)
{
    struct arena *arena = lister->arena;
    while (set.count > 0) {
        if (words->count == lister->most || set.ranges[0].first == INVALID_CHARACTER)
            return false;
        struct charset cases = charset_range(arena, set.ranges[0].first, set.ranges[0].first);
        if (!charset_is_single(set))
            cases =
                charset_intersection(arena, set, charset_fold_case(arena, cases, lister->encoding));
        PUSH(arena, words, one_character(lister, cases));
        set = charset_difference(arena, set, cases);
    }
    return true;
}

/* Puts each word of a pattern after each of the words so far. */
static bool extend_words(const struct lister *lister, const struct regex *regex, word_vector *words)
{
    word_vector ends = {0}, joined = {0};
    if (!add_words(lister, regex, &ends) || words->count * ends.count > lister->most)
        return false;
    for (size_t i = 0; i < words->count * ends.count; i++) {
        struct word start = words->items[i / ends.count], end = ends.items[i % ends.count];
        struct text text = {.arena = lister->arena};
        text_append(&text, start.text, start.length);
        text_append(&text, end.text, end.length);
        if (text.length > LONGEST_WORD)
            return false;
        PUSH(lister->arena, &joined,
             (struct word){text_string(&text), text.length,
                           start.regex ? regex_followed_by(lister->arena, start.regex, end.regex)
                                       : end.regex});
    }
    *words = joined;
    return true;
}

static bool add_all(const struct lister *lister, word_vector from, word_vector *words)
{
    for (size_t i = 0; i < from.count; i++) {
        struct word word = from.items[i];
        word.regex = word.regex ? word.regex : regex_empty_string(lister->arena);
        PUSH(lister->arena, words, word);
    }
    return words->count <= lister->most;
}

static bool add_series(const struct lister *lister, const struct regex *regex, word_vector *words)
{
    bool repeats = regex->kind == REGEX_REPEAT;
    size_t count = repeats ? regex->maximum : regex->child_count;
    size_t fewest = repeats ? regex->minimum : count;
    word_vector so_far = {0};
    PUSH(lister->arena, &so_far, (struct word){"", 0, NULL});
    for (size_t i = 0; count <= LONGEST_WORD; i++) {
        if (i >= fewest && !add_all(lister, so_far, words))
            return false;
        if (i == count)
            return true;
        if (!extend_words(lister, regex->children[repeats ? 0 : i], &so_far))
            return false;
    }
    return false;
}

static bool add_words(const struct lister *lister, const struct regex *regex, word_vector *words)
{
    size_t first = words->count;
    switch (regex->kind) {
    case REGEX_SET:
        return add_characters(lister, regex->set, words);
    case REGEX_SEQUENCE:
    case REGEX_REPEAT:
        return add_series(lister, regex, words);
    case REGEX_CHOICE:
    case REGEX_CAPTURE:
        for (size_t i = 0; i < regex->child_count; i++)
            if (!add_words(lister, regex->children[i], words))
                return false;
        for (size_t i = first; regex->kind == REGEX_CAPTURE && i < words->count; i++)
            words->items[i].regex =
                regex_capture(lister->arena, words->items[i].regex, regex->capture);
        return true;
    default:
        return false;
    }
}

bool list_words(struct arena *arena, const struct regex *regex, enum encoding encoding, size_t most,
                word_vector *words)
{
    word_vector all = {0};
    struct interner seen = {.arena = arena};
    *words = (word_vector){0};
    if (!add_words(&(struct lister){arena, encoding, most}, regex, &all))
        return false;
    for (size_t i = 0; i < all.count; i++) {
        char *key = arena_string(arena, all.items[i].text, all.items[i].length);
        for (size_t k = 0; k < all.items[i].length; k++)
            key[k] = (char)to_lower(key[k]);
        uint32_t number = intern_word(&seen, key, all.items[i].length);
        if (number == words->count)
            PUSH(arena, words, all.items[i]);
        else
            words->items[number].regex =
                regex_union(arena, words->items[number].regex, all.items[i].regex);
    }
    return true;
}
