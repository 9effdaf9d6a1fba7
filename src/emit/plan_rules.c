/* Decides what each rule's token needs beside its action. */
#include "emit/plan.h"

static uint32_t add_lines(uint32_t a, uint32_t b)
{
    return a + b < ANY_LINES ? a + b : ANY_LINES;
}

static uint32_t lines_in(const struct regex *regex)
{
    if (regex->kind == REGEX_SET)
        return !charset_has(regex->set, '\n') ? 0 : charset_is_single(regex->set) ? 1 : ANY_LINES;
    uint32_t lines = regex->child_count > 0 ? lines_in(regex->children[0]) : 0;
    if (regex->kind == REGEX_REPEAT && lines > 0)
        return regex->minimum == 1 && regex->maximum == 1 ? lines : ANY_LINES;
    for (size_t i = 1; i < regex->child_count && lines != ANY_LINES; i++) {
        if (regex->kind == REGEX_SEQUENCE)
            lines = add_lines(lines, lines_in(regex->children[i]));
        else if (regex->kind == REGEX_CHOICE && lines_in(regex->children[i]) != lines)
            lines = ANY_LINES;
    }
    return lines;
}

static void choose_returns(struct plan *plan)
{
    for (size_t number = 1; number < plan->spec->rules.count; number++) {
        plan->rules[number].only_returns = plan->spec->rules.items[number]->action.only_returns;
        plan->has_returns |= plan->rules[number].only_returns;
    }
}

static bool may_skip_tokens(const struct plan *plan)
{
    const struct spec *spec = plan->spec;
    return !plan->code.keeps_action_order && !spec->options.debug && !spec->options.columns &&
           !(spec->uses_more && spec->options.array) &&
           !(spec->uses_reject && plan->has_line_starts);
}

void plan_rules(struct plan *plan)
{
    const struct spec *spec = plan->spec;
    plan->rules = NEW_ARRAY(plan->arena, struct rule_plan, spec->rules.count);
    for (size_t number = 1; number < spec->rules.count; number++) {
        const struct pattern *pattern = &spec->rules.items[number]->pattern;
        plan->has_line_starts |= pattern->at_line_start;
        plan->has_tails |= pattern->tail != NULL;
        plan->rules[number].lines = spec->options.line_numbers ? lines_in(pattern->head) : 0;
    }
    for (size_t number = 1; number < spec->rules.count && may_skip_tokens(plan); number++) {
        const struct rule *rule = spec->rules.items[number];
        plan->rules[number].is_skipped =
            rule->action.is_empty && !rule->pattern.tail && plan->rules[number].lines == 0;
    }
    plan->has_starts = plan->has_line_starts || spec->conditions.count > 1;
    if (!plan->code.keeps_action_order)
        choose_returns(plan);
}
