/* munch --coverage */
#include "analysis/coverage.h"
#include "analysis/wording.h"
#include "programs/munch/answers.h"
#include "programs/munch/questions.h"

static void count_matches(struct scanning *scanning, const struct coverage *coverage)
{
    struct token token;
    enum step step = STEP_TOKEN;
    while (step == STEP_TOKEN && (step = next_token(scanning, &token)) != STEP_END)
        count_of(coverage, token.rule)->count++;
    report_stop(scanning, step, &token);
}

static const char *reason_for(const struct scanning *scanning, const struct rule_count *count)
{
    const struct spec *spec = scanning->spec;
    if (count->is_dead)
        return "never matches, whatever the input";
    if (!count->has_input)
        return spec->uses_reject ? "never matched, unless after a REJECT, which munch cannot follow"
                                 : "never matched, and munch finds no input that reaches it";
    const char *input = quoted(scanning->arena, spec, count->input.bytes, count->input.length);
    if (count->condition == scanning->first_condition)
        return format_string(scanning->arena, "never matched; the input %s reaches it", input);
    return format_string(scanning->arena,
                         "never matched; the input %s reaches it if scanning starts in <%s>", input,
                         spec->conditions.items[count->condition].name);
}

static void add_json(struct scanning *scanning, const struct rule_count *count)
{
    struct text *out = &scanning->out;
    text_add_byte(out, '{');
    if (is_somewhere(count->rule->place)) {
        add_rule_fields(scanning, count->rule);
        text_add_byte(out, ',');
    }
    text_format(out, "\"count\":%zu", count->count);
    if (is_uncovered(count)) {
        text_add_byte(out, ',');
        add_json_field(out, "reason", reason_for(scanning, count));
    }
    if (count->has_input) {
        text_add_byte(out, ',');
        add_text_fields(out, count->input.bytes, count->input.length);
        text_add_byte(out, ',');
        add_json_field(out, "condition", scanning->spec->conditions.items[count->condition].name);
    }
    text_add(out, "}\n");
}

static void add_line(struct scanning *scanning, const struct rule_count *count)
{
    text_format(&scanning->out, "%zu\t", count->count);
    add_rule_heading(scanning, count->rule, "\t");
    text_add_byte(&scanning->out, '\n');
}

static void add_summary(struct scanning *scanning, const struct coverage *coverage,
                        size_t uncovered)
{
    struct text *out = &scanning->out;
    size_t total = coverage->rules.count - 1;
    if (uncovered == 0)
        text_add(out, "\nEvery rule matched.\n");
    else
        text_format(out, "\n%zu of %zu rule%s matched.\n", total - uncovered, total,
                    total == 1 ? "" : "s");
    for (size_t i = 0; i < total; i++) {
        const struct rule_count *count = &coverage->rules.items[i];
        if (!is_uncovered(count))
            continue;
        if (keyword_of(scanning->arena, scanning->spec, count->rule))
            add_rule_heading(scanning, count->rule, ": ");
        else
            text_format(out, "%s: this rule",
                        rule_location(scanning->arena, scanning->spec, count->rule));
        text_format(out, " %s\n", reason_for(scanning, count));
    }
}

/* Returns the number of rules that never matched. */
static size_t add_answer(struct scanning *scanning, struct coverage *coverage, bool as_json)
{
    size_t uncovered = 0;
    find_missing_inputs(coverage, scanning->first_condition);
    for (size_t i = 0; i < coverage->rules.count; i++) {
        const struct rule_count *count = &coverage->rules.items[i];
        uncovered += is_uncovered(count);
        if (count->count > 0 || is_uncovered(count))
            (as_json ? add_json : add_line)(scanning, count);
    }
    if (!as_json)
        add_summary(scanning, coverage, uncovered);
    return uncovered;
}

int show_coverage(struct arena *arena, const struct command *command)
{
    struct scanning *scanning = begin_scanning(arena, command, "--coverage");
    if (!scanning)
        return EXIT_TROUBLE;
    struct coverage coverage = open_coverage(arena, scanning->spec, scanning->machine);
    name_vector paths = input_files(arena, command);
    bool has_input = false;
    for (size_t i = 0; i < paths.count; i++) {
        if (!open_input(scanning, paths.items[i]))
            continue;
        has_input = true;
        count_matches(scanning, &coverage);
    }
    size_t uncovered = has_input ? add_answer(scanning, &coverage, command->json) : 0;
    if (!end_scanning(scanning))
        return EXIT_TROUBLE;
    return uncovered > 0 ? EXIT_NO : EXIT_YES;
}
