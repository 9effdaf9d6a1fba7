/* Finds the approach: input that leads a scanner to the start condition in which the specs differ.
 * It is built backwards, one short token at a time, so that no token merges with the next. */
#include <string.h>

#include "analysis/compare_parts.h"
#include "analysis/tokenizer.h"
#include "automata/witness.h"

/* A token whose action leads from one start state to another. */
struct hop {
    size_t from, to;
    uint32_t rule;
    struct text text;
};

struct planner {
    struct arena scratch;
    const struct spec *spec;
    const struct machine *machine;
    VECTOR(struct hop) hops;
    struct text *routes; /* by start: input from there on, through the difference's text */
};

static void add_hop(struct planner *planner, size_t from, uint32_t rule, struct text text)
{
    const struct action *action = &planner->spec->rules.items[rule]->action;
    bool is_fatal = rule == spec_default_rule(planner->spec) && planner->spec->options.no_default;
    if (action->change == CHANGE_POP || action->change == CHANGE_UNKNOWN ||
        action->facts->effects & MOVES_INPUT || is_fatal)
        return;
    size_t condition = action->change == CHANGE_NONE ? from / 2 : action->condition;
    size_t to = start_index(condition, text.bytes[text.length - 1] == '\n');
    PUSH(&planner->scratch, &planner->hops, (struct hop){from, to, rule, text});
}

static void add_hops(struct planner *planner, size_t from)
{
    struct arena scratch = {0};
    const struct dfa *dfa = &planner->machine->minimal;
    struct witnesses witnesses =
        find_witnesses(&scratch, dfa, from, 1, options_encoding(&planner->spec->options));
    bool *has_hop = NEW_ARRAY(&scratch, bool, planner->spec->rules.count);
    for (size_t i = 0; i < witnesses.states.count; i++) {
        uint32_t state = witnesses.states.items[i], rule = dfa_rule(dfa, state);
        if (rule != NO_RULE && !has_hop[rule])
            add_hop(planner, from, rule, witness_for(&planner->scratch, &witnesses, state).text);
        has_hop[rule] = true;
    }
    struct text newline = {.arena = &planner->scratch};
    text_add_byte(&newline, '\n');
    add_hop(planner, from, dfa_rule(dfa, dfa_step(dfa, dfa->starts[from], '\n')), newline);
    arena_release(&scratch);
}

static struct text joined(struct arena *arena, struct text first, struct text second)
{
    struct text both = {.arena = arena};
    text_append(&both, text_string(&first), first.length);
    text_append(&both, text_string(&second), second.length);
    return both;
}

static bool shortens_route(struct planner *planner, const struct hop *hop)
{
    struct text *route = &planner->routes[hop->from], rest = planner->routes[hop->to];
    if (!rest.arena || (route->arena && route->length <= hop->text.length + rest.length))
        return false;
    struct text text = joined(&planner->scratch, hop->text, rest);
    struct match match = first_match(planner->machine, hop->from, text.bytes, text.length);
    if (match.rule != hop->rule || match.length != hop->text.length)
        return false;
    *route = text;
    return true;
}

static bool arrives(const struct compiled *compiled, struct text input, size_t offset,
                    const struct difference *difference, size_t start)
{
    struct arena scratch = {0};
    struct tokenizer tokenizer = tokenizer_open(&scratch, compiled->spec, compiled->machine,
                                                text_string(&input), input.length);
    struct token token;
    enum step step = STEP_TOKEN;
    while (tokenizer.offset < offset && step == STEP_TOKEN)
        step = tokenizer_next(&tokenizer, &token);
    arena_release(&scratch);
    return step == STEP_TOKEN && tokenizer.offset == offset &&
           tokenizer.state.condition == start / 2 &&
           (!difference->needs_position || tokenizer.state.at_line_start == start % 2);
}

void find_approach(struct arena *arena, const struct compiled specs[SIDES],
                   struct difference *difference)
{
    struct planner planner = {.spec = specs[OLD_SIDE].spec, .machine = specs[OLD_SIDE].machine};
    size_t start_count = planner.machine->minimal.start_count, goal = difference->starts[OLD_SIDE];
    planner.routes = NEW_ARRAY(&planner.scratch, struct text, start_count);
    planner.routes[goal] = difference->text;
    if (!difference->needs_position)
        planner.routes[goal ^ 1] = difference->text;

    const struct text *route = &planner.routes[start_index(0, true)];
    for (size_t start = 0; start < start_count && !route->arena; start++)
        add_hops(&planner, start);
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (size_t i = 0; i < planner.hops.count; i++)
            has_changed |= shortens_route(&planner, &planner.hops.items[i]);
    }

    size_t length = route->length - difference->text.length;
    difference->has_approach = route->arena != NULL;
    for (size_t i = 0; i < SIDES && difference->has_approach; i++)
        difference->has_approach =
            arrives(&specs[i], *route, length, difference, difference->starts[i]);
    difference->approach = (struct text){.arena = arena};
    if (difference->has_approach && length > 0)
        text_append(&difference->approach, route->bytes, length);
    arena_release(&planner.scratch);
}
