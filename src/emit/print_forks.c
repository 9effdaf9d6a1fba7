#include <string.h>

#include "emit/forks.h"
#include "support/quote.h"

enum { CASES_IN_LINE = 10 };

static void add_range_test(struct text *out, struct byte_range range, bool is_negated,
                           bool is_alone)
{
    bool has_low = range.first > 0, has_high = range.last < UINT8_MAX;
    if (range.first == range.last) {
        text_add(out, is_negated ? "yy_byte != " : "yy_byte == ");
        quote_c_byte(out, range.first);
        return;
    }
    text_add(out, has_low && has_high && !is_alone ? "(" : "");
    if (has_low) {
        text_add(out, is_negated ? "yy_byte < " : "yy_byte >= ");
        quote_c_byte(out, range.first);
    }
    text_add(out, has_low && has_high ? (is_negated ? " || " : " && ") : "");
    if (has_high) {
        text_add(out, is_negated ? "yy_byte > " : "yy_byte <= ");
        quote_c_byte(out, range.last);
    }
    text_add(out, has_low && has_high && !is_alone ? ")" : "");
}

static const char *test_text(struct arena *arena, const struct byte_test *test)
{
    struct text out = {.arena = arena};
    if (test->set != NOT_FOUND)
        return format_string(arena, "yy_is_in(yy_byte, %u)", test->set);
    if (test->range_count == 0)
        return test->is_negated ? "1" : "0";
    for (unsigned i = 0; i < test->range_count; i++) {
        text_add(&out, i == 0 ? "" : test->is_negated ? " && " : " || ");
        add_range_test(&out, test->ranges[i], test->is_negated, test->range_count == 1);
    }
    return text_string(&out);
}

static void print_vector_loop(struct writer *writer, const struct byte_test *test,
                              const char *limit)
{
    struct text ranges = {.arena = writer->text.arena};
    for (unsigned i = 0; i < MOST_VECTOR_RANGES; i++) {
        text_add(&ranges, i > 0 ? ", " : "");
        if (i >= test->range_count) {
            text_add(&ranges, "YY_NO_RANGE");
            continue;
        }
        text_add(&ranges, "YY_RANGE(");
        quote_c_byte(&ranges, test->ranges[i].first);
        text_add(&ranges, ", ");
        quote_c_byte(&ranges, test->ranges[i].last);
        text_add(&ranges, ")");
    }
    write_line(writer, "yy_cp += yy_run_length(yy_cp, %s, %s,", limit,
               test->is_negated ? "YY_UNTIL" : "YY_WHILE");
    write_line(writer, "    %s);", text_string(&ranges));
}

static const char *read_and_test(struct arena *arena, const char *byte, const char *test)
{
    return byte ? format_string(arena, "((void)(yy_byte = %s), %s)", byte, test)
                : format_string(arena, "YY_NEXT_IS(%s)", test);
}

void print_loop(struct writer *writer, const struct fork *fork, const char *byte, const char *limit,
                const char *end)
{
    struct arena *arena = writer->text.arena;
    if (!fork->has_loop)
        return;
    const char *test = test_text(arena, &fork->loop);
    if (fork->tests_before_vector)
        write_line(writer, "if (%s)", read_and_test(arena, byte, test));
    if (fork->has_vector_loop) {
        writer->indent += fork->tests_before_vector ? 4 : 0;
        print_vector_loop(writer, &fork->vector_loop, limit);
        writer->indent -= fork->tests_before_vector ? 4 : 0;
        test = format_string(arena, "YY_IS_LEFT(%s)", test);
    }
    write_line(writer, "while (%s%s) yy_cp++;",
               end ? format_string(arena, "yy_cp < %s && ", end) : "",
               read_and_test(arena, byte, test));
}

/* The outcome goes on the line that leads to it, if it is a jump. */
static void print_after(struct writer *writer, const char *lead, uint32_t outcome,
                        outcome_printer *print_outcome, const void *context)
{
    struct writer rest = {.text.arena = writer->text.arena, .indent = writer->indent + 4};
    print_outcome(&rest, outcome, context);
    const char *statement = text_string(&rest.text);
    if (strchr(statement, '\n')[1] == '\0' && strlen(lead) + rest.text.length <= LINE_WIDTH + 4) {
        write_line(writer, "%s %.*s", lead, (int)rest.text.length - rest.indent - 1,
                   statement + rest.indent);
        return;
    }
    write_line(writer, "%s", lead);
    text_add(&writer->text, statement);
}

/* Returns the last line of the labels, which it leaves unwritten. */
static const char *print_cases(struct writer *writer, const struct byteset *bytes)
{
    struct text line = {.arena = writer->text.arena};
    for (unsigned byte = 0, count = 0; byte < BYTE_VALUES; byte++) {
        if (!byteset_has(bytes, byte))
            continue;
        if (count++ % CASES_IN_LINE == 0 && line.length > 0) {
            write_line(writer, "%s", text_string(&line));
            line.length = 0;
        }
        text_add(&line, line.length > 0 ? " case " : "case ");
        quote_c_byte(&line, byte);
        text_add_byte(&line, ':');
    }
    return text_string(&line);
}

static void print_tests(struct writer *writer, const struct fork *fork, enum branch_form form,
                        outcome_printer *print_outcome, const void *context)
{
    struct arena *arena = writer->text.arena;
    for (size_t i = 0; i < fork->branches.count; i++) {
        const struct branch *branch = &fork->branches.items[i];
        if (branch->form == form)
            print_after(writer, format_string(arena, "if (%s)", test_text(arena, &branch->test)),
                        branch->outcome, print_outcome, context);
    }
}

static bool has_form(const struct fork *fork, enum branch_form form)
{
    for (size_t i = 0; i < fork->branches.count; i++)
        if (fork->branches.items[i].form == form)
            return true;
    return false;
}

static void print_switch(struct writer *writer, const struct fork *fork,
                         outcome_printer *print_outcome, const void *context)
{
    write_line(writer, "switch (yy_byte) {");
    for (size_t i = 0; i < fork->branches.count; i++) {
        const struct branch *branch = &fork->branches.items[i];
        if (branch->form == BRANCH_CASE)
            print_after(writer, print_cases(writer, &branch->bytes), branch->outcome, print_outcome,
                        context);
    }
    if (has_form(fork, BRANCH_LATE_TEST))
        write_line(writer, "default: break;");
    else
        print_after(writer, "default:", fork->otherwise, print_outcome, context);
    write_line(writer, "}");
}

void print_branches(struct writer *writer, const struct fork *fork, const char *byte,
                    outcome_printer *print_outcome, const void *context)
{
    if (byte && fork->branches.count > 0 && !fork->has_loop)
        write_line(writer, "yy_byte = %s;", byte);
    print_tests(writer, fork, BRANCH_EARLY_TEST, print_outcome, context);
    if (has_form(fork, BRANCH_CASE))
        print_switch(writer, fork, print_outcome, context);
    print_tests(writer, fork, BRANCH_LATE_TEST, print_outcome, context);
    if (!has_form(fork, BRANCH_CASE) || has_form(fork, BRANCH_LATE_TEST))
        print_outcome(writer, fork->otherwise, context);
}
