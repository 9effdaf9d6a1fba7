/* Where a scanner reads past the end of its token, and what else costs it speed.
 *
 * In UTF-8 only whole characters count: no spec can keep a scanner from reading the first bytes
 * of a character that it then refuses. */
#include "analysis/follower.h"
#include "analysis/reports.h"
#include "analysis/wording.h"
#include "automata/matcher.h"
#include "automata/witness.h"
#include "regex/print_set.h"

enum { MOST_LISTED_STATES = 1000 };

struct survey {
    struct arena scratch;
    const struct spec *spec;
    const struct machine *machine;
    struct witnesses witnesses;
    number_vector states; /* the states that back up, nearest to a start state first */
    uint32_t *state_of;   /* for each rule, the nearest such state on a path to its match */
};

static void blame_accepted_rules(struct survey *survey, uint32_t state, uint32_t origin)
{
    struct sequence rules = dfa_rules(&survey->machine->minimal, state);
    for (size_t i = 0; i < rules.count; i++) {
        if (survey->state_of[rules.items[i]] == DEAD_STATE)
            survey->state_of[rules.items[i]] = origin;
        if (!survey->machine->positions[rules.items[i]].lookahead)
            return;
    }
}

/* Blames the state `origin` on each rule that it leads to without passing a match that is certain.
 * A rule keeps the first state that is blamed on it. */
static void blame_rules(struct survey *survey, uint32_t origin, bool *is_seen)
{
    const struct dfa *dfa = &survey->machine->minimal;
    number_vector stack = {0};
    blame_accepted_rules(survey, origin, origin);
    PUSH(&survey->scratch, &stack, origin);
    while (stack.count > 0) {
        const uint32_t *row = dfa_row(dfa, POP(&stack));
        for (uint32_t byte_class = 0; byte_class < dfa->classes.count; byte_class++) {
            uint32_t target = row[byte_class];
            blame_accepted_rules(survey, target, origin);
            if (survey->machine->may_fail[target] && !is_seen[target])
                PUSH(&survey->scratch, &stack, target);
            is_seen[target] = true;
        }
    }
}

/* Appends what makes a match that has come to this state fail. False if nothing does. */
static bool add_failure(struct text *out, const struct survey *survey, uint32_t state)
{
    struct candidate none = {state, dfa_rules(&survey->machine->minimal, state).count};
    return survey->machine->may_fail[state] &&
           add_follower(out, survey->spec, survey->machine, none);
}

static void take_survey(struct survey *survey)
{
    const struct dfa *dfa = &survey->machine->minimal;
    survey->witnesses = find_witnesses(&survey->scratch, dfa, 0, dfa->start_count,
                                       options_encoding(&survey->spec->options));
    survey->state_of = NEW_ARRAY(&survey->scratch, uint32_t, survey->spec->rules.count);
    bool *is_seen = NEW_ARRAY(&survey->scratch, bool, dfa->state_count);
    for (size_t i = 0; i < survey->witnesses.states.count; i++) {
        uint32_t state = survey->witnesses.states.items[i];
        if (!add_failure(&(struct text){.arena = &survey->scratch}, survey, state))
            continue;
        PUSH(&survey->scratch, &survey->states, state);
        if (!is_seen[state])
            blame_rules(survey, state, is_seen);
    }
}

static void describe_retreat(struct text *out, struct survey *survey, uint32_t state)
{
    struct arena *arena = &survey->scratch;
    struct witness witness = witness_for(arena, &survey->witnesses, state);
    struct text text = witness.text, input = {.arena = arena};
    text_append(&input, text.bytes, text.length);
    add_failure(&input, survey, state);
    struct match match = first_match(survey->machine, witness.start, input.bytes, input.length);
    text_format(out, "after %s%s, the scanner may have to go back to %s",
                quoted(arena, survey->spec, text.bytes, text.length),
                start_phrase(arena, survey->spec, witness.start),
                quoted(arena, survey->spec, text.bytes, match.length));
}

static void describe_backing_rule(struct text *out, struct survey *survey, const struct rule *rule)
{
    if (survey->state_of[rule->number] == DEAD_STATE)
        return;
    if (rule->has_next_case) { /* the last case speaks for all */
        survey->state_of[rule->number + 1] = survey->state_of[rule->number];
        return;
    }
    text_format(out,
                "%s: this rule backs up: ", rule_location(&survey->scratch, survey->spec, rule));
    describe_retreat(out, survey, survey->state_of[rule->number]);
    text_add_byte(out, '\n');
}

static void describe_backing_state(struct text *out, struct survey *survey, uint32_t state)
{
    struct byteset stops = dfa_bytes_between(&survey->machine->minimal, state, DEAD_STATE);
    text_format(out, "State %u: ", state);
    describe_retreat(out, survey, state);
    bool is_conditional = survey->machine->is_conditional[state];
    text_add(out, is_conditional ? ", if the lookahead fails" : ", at the end of the input");
    if (!is_conditional && byteset_size(&stops) > 0) {
        text_add(out, " or on ");
        print_bytes(out, &stops);
    }
    text_add_byte(out, '\n');
}

void describe_backing_up(struct text *out, const struct spec *spec, const struct machine *machine)
{
    struct survey survey = {.spec = spec, .machine = machine};
    take_survey(&survey);
    size_t count = survey.states.count;
    for (uint32_t number = 1; number < spec_default_rule(spec); number++)
        describe_backing_rule(out, &survey, spec->rules.items[number]);
    for (size_t i = 0; i < count && i < MOST_LISTED_STATES; i++)
        describe_backing_state(out, &survey, survey.states.items[i]);
    if (count == 0)
        text_add(out, "No backing up.\n");
    else
        text_format(out, "%zu %s up%s.\n", count, count == 1 ? "state backs" : "states back",
                    count > MOST_LISTED_STATES ? "; only the nearest are listed" : "");
    arena_release(&survey.scratch);
}

void describe_performance(struct text *out, const struct spec *spec, const struct machine *machine)
{
    struct survey survey = {.spec = spec, .machine = machine};
    take_survey(&survey);
    bool hides_reject = spec->uses_reject && spec_mentions_outside_actions(spec, "REJECT");
    if (hides_reject)
        text_add(out, "REJECT is named outside the actions, so munch must assume that any rule can "
                      "use it, which slows the scanner\n");
    for (uint32_t number = 1; number < spec_default_rule(spec); number++) {
        const struct rule *rule = spec->rules.items[number];
        const char *location = rule_location(&survey.scratch, spec, rule);
        describe_backing_rule(out, &survey, rule);
        if (rule->action.may_reject && !hides_reject)
            text_format(out, "%s: REJECT makes the scanner look for further matches\n", location);
        if (machine->positions[number].tail == TAIL_VARIABLE)
            text_format(out,
                        "%s: both the token and its trailing context vary in length, so the "
                        "scanner reads each match twice\n",
                        location);
    }
    arena_release(&survey.scratch);
}
