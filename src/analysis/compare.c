#include "analysis/compare_parts.h"

#include <string.h>

#include "automata/language.h"
#include "automata/matcher.h"

enum { NODES_PER_STATE = 8 };

struct comparison {
    struct arena *arena;
    const struct compiled *specs;
    uint32_t max_states;
    struct interner actions;
    struct side sides[SIDES];
    VECTOR(struct start_pair) pairs; /* the first is where input begins */
};

/* An action's tokens, without comments, spacing, or the braces and semicolons around them all. */
static const char *action_text(struct arena *arena, const struct lexeme *first)
{
    const struct lexeme *end = lexemes_end(first);
    for (; first < end; end--) {
        if (first + 1 < end && lexeme_is(first, "{") && lexeme_is(end - 1, "}"))
            first++;
        else if (!lexeme_is(end - 1, ";"))
            break;
    }
    struct text text = {.arena = arena};
    for (; first < end; first++)
        text_format(&text, "%s ", first->text);
    return text_string(&text);
}

static uint32_t number_action(struct comparison *c, const struct spec *spec,
                              const struct rule *rule)
{
    if (!is_somewhere(rule->place))
        return intern_name(&c->actions, spec->options.no_default ? "\n" : "ECHO ");
    if (rule->action.is_empty)
        return intern_name(&c->actions, "");
    return intern_name(&c->actions, action_text(c->arena, rule->action.facts->lexemes));
}

static uint32_t number_event(struct comparison *c, const struct spec *spec, size_t condition,
                             enum event event)
{
    const struct rule *rule = event_rule(&spec->conditions.items[condition], event);
    if (rule)
        return number_action(c, spec, rule);
    return intern_name(&c->actions, event == EVENT_EOF ? "yyterminate ( ) " : "");
}

static bool prepare_side(struct comparison *c, const struct compiled *compiled, struct side *side)
{
    const struct spec *spec = compiled->spec;
    enum encoding encoding = options_encoding(&spec->options);
    uint32_t *actions = NEW_ARRAY(c->arena, uint32_t, spec->rules.count);
    *side = (struct side){spec, compiled->machine, actions,
                          NEW_ARRAY(c->arena, const struct dfa *, spec->rules.count),
                          NEW_ARRAY(c->arena, const struct dfa *, spec->rules.count)};
    for (size_t number = 1; number < spec->rules.count; number++) {
        const struct rule *rule = spec->rules.items[number];
        actions[number] = number_action(c, spec, rule);
        if (!rule->pattern.tail)
            continue;
        side->heads[number] = minimal_dfa_of(c->arena, rule->pattern.head, encoding, c->max_states);
        side->tails[number] = minimal_dfa_of(c->arena, rule->pattern.tail, encoding, c->max_states);
        if (!side->heads[number] || !side->tails[number])
            return false;
    }
    return true;
}

static void pair_starts(struct comparison *c)
{
    const struct spec *old = c->specs[OLD_SIDE].spec, *new = c->specs[NEW_SIDE].spec;
    for (size_t i = 0; i < old->conditions.count; i++) {
        uint32_t new_number = find_name(&new->condition_names, old->conditions.items[i].name);
        for (int at_line_start = 1; at_line_start >= 0 && new_number != NOT_FOUND; at_line_start--)
            PUSH(c->arena, &c->pairs,
                 (struct start_pair){
                     {start_index(i, at_line_start), start_index(new_number, at_line_start)}});
    }
}

/* Do the rules with ^ change what either spec does with the text? */
static bool depends_on_position(const struct comparison *c, const struct difference *difference)
{
    for (size_t i = 0; i < SIDES; i++) {
        const struct machine *machine = c->specs[i].machine;
        size_t start = difference->starts[i];
        struct text text = difference->text;
        struct match here = first_match(machine, start, text.bytes, text.length);
        struct match there = first_match(machine, start ^ 1, text.bytes, text.length);
        if (here.rule != there.rule || here.length != there.length ||
            machine->minimal.accepts[here.state] != machine->minimal.accepts[there.state])
            return true;
    }
    return false;
}

static struct difference compare_tokens(struct comparison *c, size_t pair_count)
{
    struct difference difference = search_difference(c->arena, c->sides, c->pairs.items, pair_count,
                                                     (size_t)NODES_PER_STATE * c->max_states);
    if (difference.outcome == SPECS_DIFFER_IN_TOKEN) {
        difference.needs_position = depends_on_position(c, &difference);
        find_approach(c->arena, c->specs, &difference);
    }
    return difference;
}

static size_t whole_length(const struct difference *difference)
{
    return difference->has_approach ? difference->approach.length + difference->text.length
                                    : SIZE_MAX;
}

static struct difference compare_events(struct comparison *c, enum event event)
{
    for (size_t i = 0; i < c->pairs.count; i += 2) {
        const size_t *starts = c->pairs.items[i].starts;
        uint32_t actions[SIDES];
        for (size_t k = 0; k < SIDES; k++)
            actions[k] = number_event(c, c->specs[k].spec, starts[k] / 2, event);
        if (actions[OLD_SIDE] != actions[NEW_SIDE]) {
            struct difference difference = {.outcome = SPECS_DIFFER_AT_EVENT,
                                            .event = event,
                                            .starts = {starts[OLD_SIDE], starts[NEW_SIDE]},
                                            .text.arena = c->arena};
            if (event == EVENT_EOF)
                find_approach(c->arena, c->specs, &difference);
            return difference;
        }
    }
    return (struct difference){.outcome = SPECS_AGREE};
}

static struct difference compare_conditions(const struct comparison *c)
{
    for (size_t side = 0; side < SIDES; side++) {
        const struct spec *spec = c->specs[side].spec, *other = c->specs[!side].spec;
        for (size_t i = 0; i < spec->conditions.count; i++) {
            const char *name = spec->conditions.items[i].name;
            if (find_name(&other->condition_names, name) != NOT_FOUND || !spec_mentions(spec, name))
                continue;
            struct difference difference = {.outcome = SPECS_DIFFER_IN_CONDITIONS};
            difference.starts[side] = start_index(i, false);
            difference.starts[!side] = SIZE_MAX;
            return difference;
        }
    }
    return (struct difference){.outcome = SPECS_AGREE};
}

static struct difference shorter_of(struct difference first, struct difference second)
{
    bool is_found =
        second.outcome == SPECS_DIFFER_IN_TOKEN || second.outcome == SPECS_DIFFER_AT_EVENT;
    bool has_none = first.outcome == SPECS_AGREE || first.outcome == SPECS_TOO_LARGE;
    return is_found && (has_none || whole_length(&second) < whole_length(&first)) ? second : first;
}

static bool has_lookahead(const struct spec *spec)
{
    for (size_t number = 1; number < spec->rules.count; number++)
        if (spec->rules.items[number]->pattern.lookahead != LOOKAHEAD_NONE)
            return true;
    return false;
}

struct difference compare_specs(struct arena *arena, const struct compiled specs[SIDES],
                                uint32_t max_states)
{
    const struct spec *old = specs[OLD_SIDE].spec, *new = specs[NEW_SIDE].spec;
    if ((old->uses_reject || new->uses_reject) && (has_lookahead(old) || has_lookahead(new)))
        return (struct difference){.outcome = SPECS_REJECT_AND_LOOK_AHEAD};
    struct comparison c = {
        .arena = arena, .specs = specs, .max_states = max_states, .actions.arena = arena};
    for (size_t i = 0; i < SIDES; i++)
        if (!prepare_side(&c, &specs[i], &c.sides[i]))
            return (struct difference){.outcome = SPECS_TOO_LARGE};
    pair_starts(&c);

    struct difference difference = compare_tokens(&c, c.pairs.count);
    /* A longer token at the very start of the input may need less input in all. */
    if (difference.outcome == SPECS_DIFFER_IN_TOKEN &&
        whole_length(&difference) > difference.text.length)
        difference = shorter_of(difference, compare_tokens(&c, 1));
    for (enum event event = EVENT_EOF; event <= EVENT_DEDENT; event++)
        difference = shorter_of(difference, compare_events(&c, event));
    if (difference.outcome == SPECS_AGREE && old->options.bom != new->options.bom)
        return (struct difference){.outcome = SPECS_DIFFER_IN_BOM};
    return difference.outcome == SPECS_AGREE ? compare_conditions(&c) : difference;
}
