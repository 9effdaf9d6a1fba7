/* Source texts, places in them, and the messages that show those. */
#include <string.h>

#include "fixture.h"
#include "suites.h"
#include "support/diagnostics.h"

#define BYTES(literal) literal, sizeof(literal) - 1

static const struct {
    const char *bytes;
    size_t length;
    const char *text; /* NULL if it is refused */
} saved_forms[] = {
    {BYTES(""), "\n"},
    {BYTES("a\nb"), "a\nb\n"},
    {BYTES("a\r\nb\r\n"), "a\nb\n"},
    {BYTES("a\rb\r"), "a\nb\n"},
    {BYTES("a\rb\n"), "a\rb\n"},
    {BYTES("\xEF\xBB\xBF%\n"), "%\n"},
    {BYTES("\xFF\xFE%\0\xE9\0"), "%é\n"},
    {BYTES("\xFE\xFF\xD8\x3D\xDE\x00"), "😀\n"},
    {BYTES("%\0%\0"), "%%\n"},
    {BYTES("\xFF\xFE%\0%"), NULL},
    {BYTES("\xFE\xFF\xD8\x3D\0%"), NULL},
    {BYTES("\xFF\xFE\0\0%\0\0\0"), NULL},
    {BYTES("ab\0c"), NULL},
};

START_TEST(saved_forms_become_plain_text)
{
    struct source source = {.text.arena = test_arena};
    const char *fault = source_add(&source, "t.l", saved_forms[_i].bytes, saved_forms[_i].length);
    ck_assert_pstr_eq(fault ? NULL : source.text.bytes, saved_forms[_i].text);
}
END_TEST

static const char *position_at(const struct source *source, uint32_t offset)
{
    struct position position = source_position(source, (struct place){offset, 0});
    return format_string(test_arena, "%s:%u:%u", position.file, position.line, position.column);
}

START_TEST(positions_follow_files_characters_and_renumbering)
{
    struct source source = {.text.arena = test_arena};
    source_add(&source, "one", BYTES("a\néb\nc\nd\n"));
    source_add(&source, "two", BYTES("e"));
    source_renumber(&source, 6, "other", 70);
    ck_assert_str_eq(position_at(&source, 0), "one:1:1");
    ck_assert_str_eq(position_at(&source, 4), "one:2:2");
    ck_assert_str_eq(position_at(&source, 8), "other:71:1");
    ck_assert_str_eq(position_at(&source, 10), "two:1:1");
}
END_TEST

static struct diagnostics diagnostics_for(const char *text)
{
    struct source *source = NEW(test_arena, struct source);
    source->text.arena = test_arena;
    source_add(source, "t.l", text, strlen(text));
    return (struct diagnostics){.arena = test_arena, .source = source, .program = "munch"};
}

static const char *rendered(struct diagnostics *diagnostics)
{
    struct text out = {.arena = test_arena};
    diagnostics_render(diagnostics, &out, false);
    return text_string(&out);
}

START_TEST(an_error_shows_its_line_and_a_caret_once)
{
    struct diagnostics diagnostics = diagnostics_for("x\né\twrong y\n");
    for (int i = 0; i < 2; i++) {
        report_error(&diagnostics, (struct place){5, 5}, "fault %d", 1);
        report_note(&diagnostics, NOWHERE, "more");
    }
    ck_assert_str_eq(rendered(&diagnostics), "t.l:2:3: error: fault 1\n"
                                             "    2 | é wrong y\n"
                                             "      |   ^~~~~\n"
                                             "munch: note: more\n");
    ck_assert_str_eq(rendered(&diagnostics), "");
    ck_assert_uint_eq(diagnostics.error_count, 1);
}
END_TEST

START_TEST(a_caret_never_splits_a_character)
{
    struct diagnostics diagnostics = diagnostics_for("€x\n");
    report_error(&diagnostics, (struct place){0, 1}, "here");
    ck_assert_str_eq(rendered(&diagnostics), "t.l:1:1: error: here\n    1 | €x\n      | ^\n");
}
END_TEST

START_TEST(a_long_line_is_shown_through_a_window)
{
    struct diagnostics diagnostics =
        diagnostics_for(format_string(test_arena, "%999s%999s", "!", ""));
    report_error(&diagnostics, (struct place){998, 1}, "here");
    ck_assert_str_eq(rendered(&diagnostics),
                     format_string(test_arena,
                                   "t.l:1:999: error: here\n    1 | ...%71s%69s...\n      | %74s\n",
                                   "!", "", "^"));
}
END_TEST

START_TEST(a_named_warning_beats_all_in_any_order)
{
    struct warning_settings settings = {0};
    ck_assert(warning_is_enabled(&settings, WARNING_DEAD_RULE));
    ck_assert(!warning_is_enabled(&settings, WARNING_MULTIBYTE));
    ck_assert(warning_settings_apply(&settings, "no-dead-rule"));
    ck_assert(warning_settings_apply(&settings, "all"));
    ck_assert(!warning_settings_apply(&settings, "dead"));
    ck_assert(!warning_is_enabled(&settings, WARNING_DEAD_RULE));
    ck_assert(warning_is_enabled(&settings, WARNING_MULTIBYTE));
}
END_TEST

START_TEST(a_disabled_warning_takes_its_note_along)
{
    struct diagnostics diagnostics = diagnostics_for("x\n");
    diagnostics.warnings.as_errors = true;
    report_warning(&diagnostics, WARNING_MULTIBYTE, NOWHERE, "hidden");
    report_note(&diagnostics, NOWHERE, "hidden");
    report_warning(&diagnostics, WARNING_DEAD_RULE, NOWHERE, "shown");
    ck_assert_str_eq(rendered(&diagnostics), "munch: error: shown [-Wdead-rule]\n");
    ck_assert_uint_eq(diagnostics.error_count, 1);
}
END_TEST

START_TEST(a_flood_of_warnings_is_cut_off_and_hides_no_error)
{
    struct diagnostics diagnostics = diagnostics_for("x\n");
    for (int i = 1; i <= 1000; i++)
        report_warning(&diagnostics, WARNING_DEAD_RULE, NOWHERE, "%d", i);
    report_error(&diagnostics, NOWHERE, "last");
    ck_assert_pstr_eq(strstr(rendered(&diagnostics), "500 "),
                      "500 [-Wdead-rule]\nmunch: error: last\n"
                      "munch: only the first 500 warnings are shown\n");
}
END_TEST

void add_source_tests(TCase *tests)
{
    tcase_add_loop_test(tests, saved_forms_become_plain_text, 0, COUNT_OF(saved_forms));
    tcase_add_test(tests, positions_follow_files_characters_and_renumbering);
    tcase_add_test(tests, an_error_shows_its_line_and_a_caret_once);
    tcase_add_test(tests, a_caret_never_splits_a_character);
    tcase_add_test(tests, a_long_line_is_shown_through_a_window);
    tcase_add_test(tests, a_named_warning_beats_all_in_any_order);
    tcase_add_test(tests, a_disabled_warning_takes_its_note_along);
    tcase_add_test(tests, a_flood_of_warnings_is_cut_off_and_hides_no_error);
}
