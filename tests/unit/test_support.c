/* Memory, containers, text and quoting. */
#include <stdalign.h>
#include <string.h>

#include "fixture.h"
#include "suites.h"
#include "support/quote.h"
#include "support/suggest.h"

START_TEST(allocations_are_zeroed_aligned_and_apart)
{
    for (size_t size = 1; size < 200000; size += size / 2 + 1) {
        unsigned char *bytes = arena_allocate(test_arena, size, 1);
        ck_assert_uint_eq((uintptr_t)bytes % alignof(max_align_t), 0);
        ck_assert(bytes[0] == 0 && memcmp(bytes, bytes + 1, size - 1) == 0);
        memset(bytes, 0xAA, size);
    }
}
END_TEST

START_TEST(a_size_that_overflows_ends_the_program)
{
    arena_allocate(test_arena, SIZE_MAX / 4, 8);
}
END_TEST

START_TEST(vectors_keep_their_items_as_they_grow_in_turn)
{
    number_vector vectors[3] = {0};
    for (uint32_t i = 0; i < 90000; i++)
        PUSH(test_arena, &vectors[i % 3], i);
    for (uint32_t i = 90000; i-- > 0;)
        REQUIRE(POP(&vectors[i % 3]) == i, "item %u is lost", i);
}
END_TEST

START_TEST(numbers_are_sorted)
{
    for (uint32_t count = 0; count < 101; count++) {
        uint32_t numbers[101];
        for (uint32_t i = 0; i < count; i++)
            numbers[i] = (i * 103 + 7) % count * 40000000;
        sort_numbers(numbers, count);
        for (uint32_t i = 0; i < count; i++)
            REQUIRE(numbers[i] == i * 40000000, "%u numbers are out of order", count);
    }
}
END_TEST

START_TEST(an_interner_numbers_distinct_sequences_in_order)
{
    struct interner interner = {.arena = test_arena};
    ck_assert_uint_eq(intern(&interner, NULL, 0), 0);
    for (int round = 0; round < 2; round++)
        for (uint32_t i = 0; i < 5000; i++)
            REQUIRE(intern(&interner, (uint32_t[]){i / 2, 0}, 1 + i % 2) == i + 1, "at %u", i);
    ck_assert_uint_eq(interned(&interner, 0).count, 0);
    ck_assert_uint_eq(interned(&interner, 4000).count, 2);
    ck_assert_uint_eq(interned(&interner, 4000).items[0], 1999);
}
END_TEST

START_TEST(names_are_found_only_whole)
{
    struct interner names = {.arena = test_arena};
    ck_assert_uint_eq(find_name(&names, "four"), NOT_FOUND);
    intern_name(&names, "four");
    intern_name(&names, "fourth");
    ck_assert_uint_eq(find_name(&names, "fourth"), 1);
    ck_assert_uint_eq(find_name(&names, "fourt"), NOT_FOUND);
}
END_TEST

START_TEST(a_byteset_and_its_complement_give_their_ranges)
{
    struct byteset set = {0};
    byteset_add_range(&set, 30, 70);
    byteset_add(&set, 255);
    struct byteset rest = byteset_complement(&set);
    struct byte_range ranges[BYTE_VALUES / 2];
    ck_assert_uint_eq(byteset_size(&set), 42);
    ck_assert_uint_eq(byteset_ranges(&set, ranges), 2);
    ck_assert_mem_eq(ranges, ((struct byte_range[]){{30, 70}, {255, 255}}), 2 * sizeof *ranges);
    ck_assert_uint_eq(byteset_ranges(&rest, ranges), 2);
    ck_assert_mem_eq(ranges, ((struct byte_range[]){{0, 29}, {71, 254}}), 2 * sizeof *ranges);
}
END_TEST

START_TEST(a_text_holds_any_bytes)
{
    struct text text = {.arena = test_arena};
    ck_assert_str_eq(text_string(&text), "");
    text_append(&text, "a\0b", 3);
    text_format(&text, "%20000d", 7);
    ck_assert_uint_eq(text.length, 20003);
    ck_assert_mem_eq(text_string(&text), "a\0b ", 4);
    ck_assert_str_eq(text.bytes + 20001, " 7");
}
END_TEST

START_TEST(every_character_survives_utf8_and_no_part_of_one_does)
{
    for (uint32_t character = 0; character <= LAST_CODE_POINT; character++) {
        uint8_t bytes[UTF8_LONGEST];
        uint32_t decoded = character;
        size_t length = utf8_encode(character, bytes);
        size_t expected = is_scalar_value(character) ? length : 0;
        REQUIRE(utf8_decode((char *)bytes, length, &decoded) == expected && decoded == character &&
                    utf8_decode((char *)bytes, length - 1, &decoded) == 0,
                "U+%04X", character);
    }
}
END_TEST

static const char *const malformed[] = {
    "\x80", "\xC0\x80", "\xC3(", "\xE0\x9F\xBF", "\xF0\x8F\xBF\xBF", "\xF4\x90\x80\x80", "\xFF",
};

START_TEST(malformed_utf8_is_refused)
{
    uint32_t decoded = 0;
    ck_assert_uint_eq(utf8_decode(malformed[_i], strlen(malformed[_i]), &decoded), 0);
}
END_TEST

START_TEST(c_literals_have_no_trigraph_and_no_ambiguous_escape)
{
    ck_assert_str_eq(quoted("a\"\\\n?\?/\0001\xE9", 10), "\"a\\\"\\\\\\n?\\?/\\0001\\351\"");
    struct text out = {.arena = test_arena};
    for (const char *byte = "a'\\\t\xC3"; *byte; byte++)
        quote_c_byte(&out, (uint8_t)*byte);
    ck_assert_str_eq(text_string(&out), "'a''\\'''\\\\''\\t'0xC3");
}
END_TEST

START_TEST(a_quoted_comment_cannot_end_early)
{
    struct text out = {.arena = test_arena};
    quote_for_comment(&out, "*/*\n?\?/\1 and more", 17, 8);
    ck_assert_str_eq(text_string(&out), "*\\/\\* ?\\?/\\x01...");
}
END_TEST

START_TEST(a_terminal_gets_no_control_character)
{
    struct text out = {.arena = test_arena};
    const char *text = "é\t\033[\xC2\x9B\xE9";
    ck_assert_uint_eq(quote_for_terminal(&out, text, strlen(text)), 19);
    ck_assert_str_eq(text_string(&out), "é \\x1B[\\xC2\\x9B\\xE9");
}
END_TEST

static const char *const misspellings[][2] = {
    {"DIGT", "DIGIT"},     {"DIGTI", "DIGIT"}, {"digit", "DIGIT"},
    {"DIGITSS", "DIGITS"}, {"LETTER", NULL},   {"X", NULL},
};

START_TEST(the_nearest_name_is_suggested_if_it_is_near)
{
    struct suggestion suggestion = {.written = misspellings[_i][0]};
    suggestion_consider(&suggestion, "DIGITS");
    suggestion_consider(&suggestion, "DIGIT");
    suggestion_consider(&suggestion, "Y");
    ck_assert_pstr_eq(suggestion.best, misspellings[_i][1]);
}
END_TEST

void add_support_tests(TCase *tests)
{
    tcase_add_test(tests, allocations_are_zeroed_aligned_and_apart);
    tcase_add_exit_test(tests, a_size_that_overflows_ends_the_program, 1);
    tcase_add_test(tests, vectors_keep_their_items_as_they_grow_in_turn);
    tcase_add_test(tests, numbers_are_sorted);
    tcase_add_test(tests, an_interner_numbers_distinct_sequences_in_order);
    tcase_add_test(tests, names_are_found_only_whole);
    tcase_add_test(tests, a_byteset_and_its_complement_give_their_ranges);
    tcase_add_test(tests, a_text_holds_any_bytes);
    tcase_add_test(tests, every_character_survives_utf8_and_no_part_of_one_does);
    tcase_add_loop_test(tests, malformed_utf8_is_refused, 0, COUNT_OF(malformed));
    tcase_add_test(tests, c_literals_have_no_trigraph_and_no_ambiguous_escape);
    tcase_add_test(tests, a_quoted_comment_cannot_end_early);
    tcase_add_test(tests, a_terminal_gets_no_control_character);
    tcase_add_loop_test(tests, the_nearest_name_is_suggested_if_it_is_near, 0,
                        COUNT_OF(misspellings));
}
