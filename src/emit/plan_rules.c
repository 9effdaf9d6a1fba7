/* Decides what each rule's token needs beside its action. */
#include "emit/plan.h"
#include "spec/code.h"

static uint32_t add_lines(uint32_t a, uint32_t b)
{
    return a + b < ANY_LINES ? a + b : ANY_LINES;
}

static uint32_t lines_in(const struct regex *regex)
{
    if (regex->kind == REGEX_SET) {
        bool is_one =
            regex->set.count == 1 && regex->set.ranges[0].first == regex->set.ranges[0].last;
        return !charset_has(regex->set, '\n') ? 0 : is_one ? 1 : ANY_LINES;
    }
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

/* Does the code change a macro, or leave a conditional open? */
static bool reaches_other_actions(const struct source *source, struct place code)
{
    struct code_reader reader = code_open(source, code);
    int open_conditionals = 0;
    for (struct code_token token; (token = code_next(&reader)).kind != CODE_END;) {
        if (!code_token_is(&reader, token, "#"))
            continue;
        token = code_next_solid(&reader);
        if (code_token_is(&reader, token, "define") || code_token_is(&reader, token, "undef"))
            return true;
        open_conditionals +=
            token.kind == CODE_NAME && starts_with(source_at(source, token.place), "if");
        open_conditionals -= code_token_is(&reader, token, "endif");
    }
    return open_conditionals != 0;
}

/* Does the rest of a #define keep a static variable, or take in the statement that follows it? */
static bool belongs_to_each_action(struct code_reader reader)
{
    bool has_if = false, is_open = false, is_continued = false;
    for (struct code_token token; (token = code_next(&reader)).kind != CODE_END;) {
        if (token.kind == CODE_NEWLINE && !is_continued)
            break;
        if (code_token_is(&reader, token, "static"))
            return true;
        is_continued = code_token_is(&reader, token, "\\");
        has_if |= code_token_is(&reader, token, "if");
        if (token.kind == CODE_NAME || (token.kind == CODE_MARK && !is_continued))
            is_open = code_token_is(&reader, token, "else") ||
                      (has_if && code_token_is(&reader, token, ")"));
    }
    return is_open;
}

static bool copies_user_action(const struct spec *spec)
{
    for (size_t i = 0; i < spec->definitions_code.count; i++) {
        struct code_reader reader = code_open(spec->source, spec->definitions_code.items[i]);
        for (struct code_token token; (token = code_next(&reader)).kind != CODE_END;)
            if (code_token_is(&reader, token, "YY_USER_ACTION") && belongs_to_each_action(reader))
                return true;
    }
    return false;
}

static bool needs_action_order(const struct spec *spec)
{
    /* With an empty YY_BREAK, an action runs on into the next one. */
    if (spec_mentions_outside_actions(spec, "YY_BREAK") || copies_user_action(spec))
        return true;
    for (size_t i = 0; i < spec->entry_code.count; i++)
        if (reaches_other_actions(spec->source, spec->entry_code.items[i]))
            return true;
    for (size_t i = 0; i < spec->written_rules.count; i++) {
        const struct rule *rule = spec->written_rules.items[i];
        if (!rule->shares_next_action && reaches_other_actions(spec->source, rule->action.code))
            return true;
        for (size_t k = 0; k < rule->code_before.count; k++) {
            struct code_reader reader = code_open(spec->source, rule->code_before.items[k]);
            if (code_next_solid(&reader).kind != CODE_END)
                return true;
        }
    }
    return false;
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
    return !plan->keeps_action_order && !spec->options.debug && !spec->options.columns &&
           !(spec->uses_more && spec->options.array) &&
           !(spec->uses_reject && plan->has_line_starts);
}

void plan_rules(struct plan *plan)
{
    const struct spec *spec = plan->spec;
    plan->rules = NEW_ARRAY(plan->arena, struct rule_plan, spec->rules.count);
    plan->keeps_action_order = needs_action_order(spec);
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
    if (!plan->keeps_action_order)
        choose_returns(plan);
}
