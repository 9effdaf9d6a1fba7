#include <string.h>

#include "spec/build.h"
#include "support/budgets.h"
#include "support/suggest.h"

void list_condition(struct reader *reader, const char *name, struct place place)
{
    const struct spec *spec = reader->spec;
    uint32_t number = find_name(&spec->condition_names, name);
    if (number == NOT_FOUND) {
        struct suggestion suggestion = {.written = name};
        for (size_t i = 0; i < spec->conditions.count; i++)
            suggestion_consider(&suggestion, spec->conditions.items[i].name);
        report_error(reader->diagnostics, place, "the start condition '%s' is not declared%s", name,
                     strcmp(name, "EOF") == 0 ? "; the end of the input is <<EOF>>"
                                              : suggestion_text(reader->arena, &suggestion));
        reader->lists_unknown_condition = true;
        return;
    }
    PUSH(reader->arena, &reader->listed_conditions, number);
}

static bool count_conditions(struct reader *reader, size_t count)
{
    bool was_within = reader->rule_conditions <= LIMIT_RULE_CONDITIONS;
    reader->rule_conditions += count;
    if (was_within && reader->rule_conditions > LIMIT_RULE_CONDITIONS)
        report_error(reader->diagnostics, reader->place,
                     "the number of rules, counting each once for every start condition that it "
                     "applies in, exceeds the limit of %d",
                     LIMIT_RULE_CONDITIONS);
    return reader->rule_conditions <= LIMIT_RULE_CONDITIONS;
}

void list_all_conditions(struct reader *reader)
{
    if (count_conditions(reader, reader->spec->conditions.count))
        for (uint32_t i = 0; i < reader->spec->conditions.count; i++)
            PUSH(reader->arena, &reader->listed_conditions, i);
}

/* The conditions that were just listed, with those of the scopes around them. */
static struct sequence take_conditions(struct reader *reader)
{
    struct sequence outer =
        reader->scopes.count ? LAST(&reader->scopes).conditions : (struct sequence){0};
    number_vector *listed = &reader->listed_conditions;
    if (listed->count == 0 || !count_conditions(reader, outer.count))
        return outer;
    for (size_t i = 0; i < outer.count; i++)
        PUSH(reader->arena, listed, outer.items[i]);
    sort_numbers(listed->items, listed->count);
    size_t count = 0;
    for (size_t i = 0; i < listed->count; i++)
        if (i == 0 || listed->items[i] != listed->items[count - 1])
            listed->items[count++] = listed->items[i];
    listed->count = 0;
    return (struct sequence){arena_copy(reader->arena, listed->items, count, sizeof(uint32_t)),
                             count};
}

void open_scope(struct reader *reader, struct place opening)
{
    struct scope scope = {opening, take_conditions(reader)};
    PUSH(reader->arena, &reader->scopes, scope);
    if (reader->scopes.count > LIMIT_NESTING) {
        report_error(reader->diagnostics, opening, "scopes nest too deep: the limit is %d",
                     LIMIT_NESTING);
        reader->has_passed_limit = true;
    }
}

void add_code(struct reader *reader, struct place code)
{
    code_vector *list = reader->has_seen_rule ? &reader->code_before : &reader->spec->entry_code;
    PUSH(reader->arena, list, code);
}

static const struct rule **rule_for_event(struct condition *condition, enum event event)
{
    if (event == EVENT_EOF)
        return &condition->end_rule;
    return event == EVENT_INDENT ? &condition->indent_rule : &condition->dedent_rule;
}

/* A rule such as <<EOF>> that names no start condition applies in every condition that has no rule
 * for that event yet. */
static void assign_event_rule(struct reader *reader, struct rule *rule)
{
    struct spec *spec = reader->spec;
    bool is_general = rule->conditions.count == 0;
    size_t count = is_general ? spec->conditions.count : rule->conditions.count;
    number_vector taken = {0};
    if (reader->lists_unknown_condition || !count_conditions(reader, count))
        return;
    for (uint32_t i = 0; i < count; i++) {
        uint32_t number = is_general ? i : rule->conditions.items[i];
        struct condition *condition = &spec->conditions.items[number];
        const struct rule **assigned = rule_for_event(condition, rule->event);
        if (!*assigned) {
            *assigned = rule;
            PUSH(reader->arena, &taken, number);
        } else if (!is_general || (i + 1 == count && taken.count == 0)) {
            report_warning(reader->diagnostics, WARNING_DUPLICATE, rule->place,
                           "'%s' has %s %s rule already, so this one does not apply to it",
                           condition->name, rule->event == EVENT_DEDENT ? "a" : "an",
                           event_name(rule->event));
            report_note(reader->diagnostics, (*assigned)->place, "the earlier rule is here");
        }
    }
    rule->conditions = (struct sequence){taken.items, taken.count};
}

static void number_rule(struct reader *reader, struct rule *rule)
{
    struct spec *spec = reader->spec;
    rule->number = (uint32_t)spec->rules.count;
    PUSH(reader->arena, &spec->rules, rule);
    if (rule->conditions.count == 0)
        rule->conditions = reader->inclusive_conditions;
    if (count_conditions(reader, rule->conditions.count))
        for (size_t i = 0; i < rule->conditions.count; i++)
            PUSH(reader->arena, &spec->conditions.items[rule->conditions.items[i]].rules,
                 rule->number);
}

static struct rule *new_rule(struct reader *reader, struct pattern pattern, struct place place)
{
    struct rule *rule = NEW(reader->arena, struct rule);
    rule->place = place;
    rule->pattern = pattern;
    rule->conditions = take_conditions(reader);
    rule->code_before = reader->code_before;
    reader->code_before = (code_vector){0};
    PUSH(reader->arena, &reader->spec->written_rules, rule);
    return rule;
}

static void check_rule_count(struct reader *reader)
{
    if (reader->spec->written_rules.count == LIMIT_RULES) {
        report_error(reader->diagnostics, reader->pattern,
                     "this rule exceeds the limit of %d rules", LIMIT_RULES);
        reader->has_passed_limit = true;
    }
}

static struct rule *new_written_rule(struct reader *reader, struct pattern pattern,
                                     struct place action)
{
    check_rule_count(reader);
    struct rule *rule = new_rule(reader, pattern, reader->pattern);
    rule->captures = reader->captures;
    rule->shares_next_action = !is_somewhere(action);
    rule->action.code = action;
    return rule;
}

void add_rule(struct reader *reader, struct pattern pattern, struct place action)
{
    pattern_vector cases = cases_of(reader, pattern);
    struct rule *rule = NULL;
    for (size_t i = 0; i < cases.count; i++) {
        const struct rule *before = rule;
        bool has_next_case = i + 1 < cases.count;
        rule = new_written_rule(reader, cases.items[i], has_next_case ? NOWHERE : action);
        rule->has_next_case = has_next_case;
        if (before)
            rule->conditions = before->conditions;
        number_rule(reader, rule);
    }
    apply_arrow(reader);
}

void add_copy_of_rule(struct reader *reader, struct rule rule)
{
    struct rule *copy = arena_copy(reader->arena, &rule, 1, sizeof rule);
    check_rule_count(reader);
    PUSH(reader->arena, &reader->spec->written_rules, copy);
    number_rule(reader, copy);
}

struct rule *take_last_rule(struct reader *reader)
{
    struct spec *spec = reader->spec;
    struct rule *rule = spec->written_rules.items[--spec->written_rules.count];
    spec->rules.count--;
    for (size_t i = 0; i < rule->conditions.count; i++) {
        number_vector *rules = &spec->conditions.items[rule->conditions.items[i]].rules;
        rules->count -= rules->count > 0 && LAST(rules) == rule->number;
    }
    return rule;
}

void add_event_rule(struct reader *reader, enum event event, struct place action)
{
    struct rule *rule = new_written_rule(reader, (struct pattern){0}, action);
    rule->event = event;
    reader->spec->uses_indent |= event != EVENT_EOF;
    assign_event_rule(reader, rule);
    apply_arrow(reader);
}

void drop_rule(struct reader *reader)
{
    reader->listed_conditions.count = 0;
}

void finish_rules(struct reader *reader)
{
    struct spec *spec = reader->spec;
    if (spec->written_rules.count > 0 && LAST(&spec->written_rules)->shares_next_action)
        report_error(reader->diagnostics, LAST(&spec->written_rules)->place,
                     "the action | means \"use the next rule's action\", but this rule is the "
                     "last; for alternatives in one pattern, write | with no blanks around it");
    list_all_conditions(reader);
    struct charset any = charset_universe(options_encoding(&spec->options));
    struct rule *rule =
        new_rule(reader, (struct pattern){.head = regex_set(reader->arena, any)}, NOWHERE);
    rule->action.code = NOWHERE;
    number_rule(reader, rule);
}
