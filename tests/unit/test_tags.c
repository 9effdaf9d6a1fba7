/* Captures and trailing context: chosen cases, then random ones against the model. */
#include <string.h>

#include "fixture.h"
#include "model.h"
#include "suites.h"

enum { SEEDS = 8, PATTERNS = 1500, WORDS = 24, ALL_GROUPS = (1 << MOST_GROUPS) - 1 };

static const struct tdfa *captures_of(const struct rule *rule, enum encoding encoding)
{
    return tdfa_for_captures(test_arena, rule->pattern.head, rule->captures.count, encoding);
}

/* Each capture is shown as name=start-end, or as name=none. */
static const struct {
    const char *pattern, *text, *captures;
} parses[] = {
    {"(?<x>a*)(?<y>a*)", "aaa", "x=0-3 y=3-3 "},
    {"(?<x>a|ab)(?<y>bc|c)", "abc", "x=0-1 y=1-3 "},
    {"(?<x>ab|a)(?<y>bc|c)", "abc", "x=0-2 y=2-3 "},
    {"(?<x>a)|(?<y>b)", "b", "x=none y=0-1 "},
    {"((?<x>a)|b)*", "abb", "x=0-1 "},
    {"(?<x>a|b)+", "abb", "x=2-3 "},
    {"(?<x>a*)*", "aa", "x=2-2 "},
    {"(?<x>a*)*b", "b", "x=0-0 "},
    {"(?<x>\"\"|a)*", "aa", "x=2-2 "},
    {"(?<x>a){0,0}b", "b", "x=none "},
    {"(?<x>a)b(?<x>c)?", "ab", "x=0-1 "},
    {"(?<x>a)b(?<x>c)?", "abc", "x=2-3 "},
    {"(?<x>([a-z]+){-}\"if\")(?<y>[a-z]+)", "ifs", "x=0-1 y=1-3 "},
};

START_TEST(captures_follow_perl)
{
    const struct rule *rule = rule_of(parses[_i].pattern, ENCODING_BYTES);
    const size_t *tags = tdfa_run(test_arena, captures_of(rule, ENCODING_BYTES), parses[_i].text,
                                  strlen(parses[_i].text));
    struct text shown = {.arena = test_arena};
    for (size_t i = 0; i < rule->captures.count; i++) {
        if (tags[2 * i] == TAG_UNSET)
            text_format(&shown, "%s=none ", rule->captures.items[i]);
        else
            text_format(&shown, "%s=%zu-%zu ", rule->captures.items[i], tags[2 * i],
                        tags[2 * i + 1]);
    }
    ck_assert_str_eq(text_string(&shown), parses[_i].captures);
}
END_TEST

START_TEST(tags_at_fixed_distances_need_no_register)
{
    const struct rule *rule = rule_of("(?<a>..):(?<b>[a-z]+):(?<c>...)", ENCODING_BYTES);
    const struct tdfa *tdfa = captures_of(rule, ENCODING_BYTES);
    ck_assert_uint_eq(tdfa->register_count, 0);
    ck_assert(tdfa->is_settled[1]);
}
END_TEST

START_TEST(too_many_tagged_states_are_refused)
{
    const struct rule *rule = rule_of("[ab]*(?<x>a)[ab]{16}[ab]*", ENCODING_BYTES);
    ck_assert_ptr_null(captures_of(rule, ENCODING_BYTES));
}
END_TEST

static struct generator generator_for(int seed)
{
    return (struct generator){(uint64_t)seed, seed & 1 ? ENCODING_UTF8 : ENCODING_BYTES, seed & 2};
}

static size_t offset_of(const struct spelling *spelling, int letter)
{
    return letter < 0 ? TAG_UNSET : spelling->offsets[letter];
}

/* Returns the number of words that were compared. */
static int compare_captures(struct generator *generator, const struct model *model)
{
    const struct rule *rule = rule_of(model->text, generator->encoding);
    const struct tdfa *tdfa = rule->captures.count ? captures_of(rule, generator->encoding) : NULL;
    int compared = 0;
    for (int i = 0; tdfa && i < WORDS; i++) {
        struct word word = random_word(generator, model);
        struct parse parse;
        if (!parse_by_backtracking(model, &word, &parse))
            continue;
        struct spelling text = spell(&word, generator->encoding);
        const size_t *tags = tdfa_run(test_arena, tdfa, text.bytes, text.length);
        for (size_t k = 0; k < rule->captures.count; k++) {
            int group = rule->captures.items[k][1] - '0';
            size_t start = offset_of(&text, parse.starts[group]);
            size_t end = offset_of(&text, parse.ends[group]);
            REQUIRE(tags[2 * k] == start && tags[2 * k + 1] == end,
                    "%s on %s: g%d is %zu-%zu, not %zu-%zu", model->text,
                    quoted(text.bytes, text.length), group, tags[2 * k], tags[2 * k + 1], start,
                    end);
        }
        compared++;
    }
    return compared;
}

START_TEST(random_captures_agree_with_backtracking)
{
    struct generator generator = generator_for(_i);
    int compared = 0;
    for (int i = 0; i < PATTERNS; i++) {
        compared += compare_captures(&generator, random_model(&generator, 1 + i % 10, ALL_GROUPS));
        release_test_arena();
    }
    ck_assert_int_gt(compared, PATTERNS * WORDS / 3);
}
END_TEST

/* Returns the letter at which the tail starts, or -1 if the word does not match. */
static int longest_head(const struct model *head, const struct model *tail, const struct word *word)
{
    unsigned heads = match_ends(head, word, 0);
    int split = word->length;
    while (split >= 0 && !(heads >> split & match_ends(tail, word, split) >> word->length & 1))
        split--;
    return split;
}

static int compare_splits(struct generator *generator, const struct model *head,
                          const struct model *tail)
{
    const char *written = format_string(test_arena, "%s/%s", head->text, tail->text);
    const struct pattern *pattern = &rule_of(written, generator->encoding)->pattern;
    const struct tdfa *tdfa = tdfa_for_split(test_arena, pattern, generator->encoding);
    uint32_t head_length = regex_fixed_length(pattern->head, generator->encoding);
    uint32_t tail_length = regex_fixed_length(pattern->tail, generator->encoding);
    int compared = 0;
    for (int i = 0; tdfa && i < WORDS; i++) {
        struct word word = random_word(generator, model_sequence(head, tail));
        int split = longest_head(head, tail, &word);
        if (split < 0)
            continue;
        struct spelling text = spell(&word, generator->encoding);
        size_t found = *tdfa_run(test_arena, tdfa, text.bytes, text.length);
        REQUIRE(found == text.offsets[split], "%s on %s: the head ends at %zu, not %zu", written,
                quoted(text.bytes, text.length), found, text.offsets[split]);
        REQUIRE((head_length == VARIABLE_LENGTH || head_length == found) &&
                    (tail_length == VARIABLE_LENGTH || tail_length == text.length - found),
                "%s on %s: a fixed length is wrong", written, quoted(text.bytes, text.length));
        compared++;
    }
    return compared;
}

START_TEST(random_splits_take_the_longest_head)
{
    struct generator generator = generator_for(_i);
    int compared = 0;
    for (int i = 0; i < PATTERNS; i++) {
        const struct model *head = random_model(&generator, i % 7, i % 3 ? 0 : ALL_GROUPS);
        const struct model *tail = random_model(&generator, i % 5, 0);
        compared += compare_splits(&generator, head, tail);
        release_test_arena();
    }
    ck_assert_int_gt(compared, PATTERNS * WORDS / 3);
}
END_TEST

void add_tag_tests(TCase *tests)
{
    tcase_add_loop_test(tests, captures_follow_perl, 0, COUNT_OF(parses));
    tcase_add_test(tests, tags_at_fixed_distances_need_no_register);
    tcase_add_test(tests, too_many_tagged_states_are_refused);
    tcase_add_loop_test(tests, random_captures_agree_with_backtracking, 0, SEEDS);
    tcase_add_loop_test(tests, random_splits_take_the_longest_head, 0, SEEDS);
}
