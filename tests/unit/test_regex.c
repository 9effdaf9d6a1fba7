/* Character sets, and what a pattern's tree shows. */
#include "fixture.h"
#include "suites.h"

enum { MEMBERS = 7 };

/* The members lie at the top of Unicode, where a range's end is likeliest to go wrong. */
static uint32_t member(unsigned bit)
{
    return INVALID_CHARACTER + 1 - MEMBERS + bit;
}

static struct charset set_of(unsigned bits)
{
    range_vector ranges = {0};
    for (unsigned bit = MEMBERS; bit-- > 0;)
        if (bits >> bit & 1)
            PUSH(test_arena, &ranges, (struct unicode_range){member(bit), member(bit)});
    return charset_from_ranges(&ranges);
}

static unsigned bits_of(struct charset set)
{
    for (size_t i = 1; i < set.count; i++)
        REQUIRE(set.ranges[i - 1].last + 1 < set.ranges[i].first, "two ranges touch");
    unsigned bits = 0;
    for (unsigned bit = 0; bit < MEMBERS; bit++)
        bits |= (unsigned)charset_has(set, member(bit)) << bit;
    return bits;
}

START_TEST(set_operations_agree_with_bits_on_all_small_sets)
{
    for (unsigned a = 0; a < 1 << MEMBERS; a++) {
        for (unsigned b = 0; b < 1 << MEMBERS; b++) {
            struct charset left = set_of(a), right = set_of(b);
            REQUIRE(bits_of(charset_union(test_arena, left, right)) == (a | b) &&
                        bits_of(charset_intersection(test_arena, left, right)) == (a & b) &&
                        bits_of(charset_difference(test_arena, left, right)) == (a & ~b),
                    "the sets %#x and %#x", a, b);
        }
    }
}
END_TEST

START_TEST(only_unicode_folds_beyond_ascii)
{
    enum { KELVIN_SIGN = 0x212A };
    struct charset k = charset_range(test_arena, 'k', 'k');
    struct charset e_acute = charset_range(test_arena, 0xE9, 0xE9);
    ck_assert(charset_has(charset_fold_case(test_arena, k, ENCODING_BYTES), 'K'));
    ck_assert(!charset_has(charset_fold_case(test_arena, k, ENCODING_BYTES), KELVIN_SIGN));
    ck_assert(charset_has(charset_fold_case(test_arena, k, ENCODING_UTF8), KELVIN_SIGN));
    ck_assert(!charset_has(charset_fold_case(test_arena, e_acute, ENCODING_BYTES), 0xC9));
    ck_assert(charset_has(charset_fold_case(test_arena, e_acute, ENCODING_UTF8), 0xC9));
}
END_TEST

START_TEST(properties_are_found_by_any_spelling)
{
    struct unicode_property property;
    ck_assert(unicode_find_property("sc = grek", &property));
    ck_assert_str_eq(property.name, "Greek");
    ck_assert(charset_has((struct charset){property.ranges, property.count}, 0x3BB));
    ck_assert(!unicode_find_property("gc=Greek", &property));
}
END_TEST

static const struct {
    const char *pattern;
    uint32_t length;
    bool is_nullable;
} shapes[] = {
    {"\"\"*", 0, true},
    {"ab|cd", 2, false},
    {"a|bc", VARIABLE_LENGTH, false},
    {"(é€){3}", 15, false},
    {"[é-ÿ]\\p{Invalid}", 3, false},
    {"[^a]", VARIABLE_LENGTH, false},
    {"a?\\n?", VARIABLE_LENGTH, true},
    {"(a*){-}\"\"", VARIABLE_LENGTH, false},
    {"\"ab\"{&}(.*)", 2, false},
    {"{~}a", VARIABLE_LENGTH, true},
    {"(a{65536}){65536}", VARIABLE_LENGTH, false},
};

START_TEST(a_tree_shows_its_length)
{
    const struct regex *regex = rule_of(shapes[_i].pattern, ENCODING_UTF8)->pattern.head;
    ck_assert_uint_eq(regex_fixed_length(regex, ENCODING_UTF8), shapes[_i].length);
    ck_assert_int_eq(regex->is_nullable, shapes[_i].is_nullable);
}
END_TEST

void add_regex_tests(TCase *tests)
{
    tcase_add_test(tests, set_operations_agree_with_bits_on_all_small_sets);
    tcase_add_test(tests, only_unicode_folds_beyond_ascii);
    tcase_add_test(tests, properties_are_found_by_any_spelling);
    tcase_add_loop_test(tests, a_tree_shows_its_length, 0, COUNT_OF(shapes));
}
