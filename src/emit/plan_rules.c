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

uint32_t rule_before_byte(const struct plan *plan, uint32_t state, unsigned byte)
{
    const struct spec *spec = plan->spec;
    if (!plan->machine->is_conditional[state])
        return dfa_rule(&plan->machine->minimal, state);
    if (byte == 0 || (byte >= 0x80 && spec->options.unicode))
        return NOT_FOUND;
    struct sequence rules = dfa_rules(&plan->machine->minimal, state);
    for (size_t i = 0; i < rules.count; i++) {
        const struct pattern *pattern = &spec->rules.items[rules.items[i]]->pattern;
        if (pattern->lookahead == LOOKAHEAD_NONE ||
            charset_has(pattern->lookahead_set, byte) == (pattern->lookahead == LOOKAHEAD_IN))
            return rules.items[i];
    }
    return NO_RULE;
}

/* A rule's action may name the captures of any rule that shares it. */
static bool has_captures(const struct spec *spec)
{
    for (size_t number = 1; number < spec->rules.count; number++)
        if (spec->rules.items[number]->captures.count > 0)
            return true;
    return false;
}

/* A batch passes by the code that runs on each call, so with such code it has no values. */
void plan_rules(struct plan *plan)
{
    const struct spec *spec = plan->spec;
    bool may_shorten = !plan->code.has_directives && !spec->options.debug;
    bool has_values = may_shorten && !(spec->options.span && plan->code.has_entry_code);
    bool finds_captures = has_captures(spec);
    plan->rules = NEW_ARRAY(plan->arena, struct rule_plan, spec->rules.count);
    for (size_t number = 1; number < spec->rules.count; number++) {
        const struct rule *rule = spec->rules.items[number];
        struct rule_plan *planned = &plan->rules[number];
        plan->has_line_starts |= rule->pattern.at_line_start;
        plan->has_tails |= rule->pattern.tail != NULL;
        plan->has_lookahead |= rule->pattern.lookahead != LOOKAHEAD_NONE;
        planned->lines = spec->options.newline != NEWLINE_LF ? ANY_LINES
                         : spec->options.line_numbers        ? lines_in(rule->pattern.head)
                                                             : 0;
        planned->is_plain = !rule->pattern.tail && !spec->options.debug &&
                            !rule->action.may_reject && !finds_captures;
        planned->is_skipped = !rule->pattern.tail && may_shorten && rule->action.is_empty;
        bool returns_byte = spec->options.span && rule->action.only_returns_byte;
        planned->only_returns = has_values && (rule->action.only_returns || returns_byte);
        plan->returns_bytes |= has_values && returns_byte;
    }
}
