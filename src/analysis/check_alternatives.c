/* The warning of an alternative that can never win, in a rule that can. */
#include <string.h>

#include "analysis/checks.h"
#include "analysis/follower.h"
#include "analysis/wording.h"
#include "automata/language.h"
#include "automata/matcher.h"
#include "automata/witness.h"

/* The check gives up on what would take more steps or states than these. */
enum { MOST_STEPS = 200000000, MOST_STATES = 20000, MOST_EXAMPLES = 3 };

/* A search through the states of one alternative's automaton, each paired with the spec's. */
struct pair_search {
    const struct check *check;
    const struct rule *rule;
    const struct dfa *alternative;
    struct interner pairs;
    size_t *steps;
};

static bool rule_may_win_in(const struct pair_search *search, uint32_t state)
{
    const struct check *check = search->check;
    struct sequence rules = dfa_rules(&check->machine->minimal, state);
    *search->steps += rules.count;
    for (size_t i = 0; i < rules.count; i++)
        if (rules.items[i] == search->rule->number)
            return may_win(check->spec, check->machine, (struct candidate){state, i});
    return false;
}

/* Adds the pairs that one byte leads to. True if the alternative wins in one of them. */
static bool step_from(struct pair_search *search, uint32_t own, uint32_t state)
{
    *search->steps += BYTE_VALUES;
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++) {
        uint32_t pair[] = {dfa_step(search->alternative, own, byte),
                           dfa_step(&search->check->machine->minimal, state, byte)};
        uint32_t known = search->pairs.count;
        if (pair[0] != DEAD_STATE && intern(&search->pairs, pair, 2) == known &&
            dfa_accepts(search->alternative, pair[0]) && rule_may_win_in(search, pair[1]))
            return true;
    }
    return *search->steps > MOST_STEPS;
}

static bool alternative_may_win(struct pair_search *search)
{
    const struct rule *rule = search->rule;
    for (size_t i = 0; i < 2 * rule->conditions.count; i++) {
        size_t start = start_index(rule->conditions.items[i / 2], i % 2 == 1);
        if (step_from(search, search->alternative->starts[0],
                      search->check->machine->minimal.starts[start]))
            return true;
    }
    for (uint32_t i = 0; i < search->pairs.count; i++) {
        struct sequence pair = interned(&search->pairs, i);
        if (step_from(search, pair.items[0], pair.items[1]))
            return true;
    }
    return false;
}

/* A text that the alternative matches, if it never wins. Otherwise the text is empty. */
static struct text example_if_dead(const struct check *check, const struct rule *rule,
                                   const struct regex *alternative, size_t *steps)
{
    struct arena scratch = {0};
    struct text example = {.arena = check->arena};
    const struct dfa *dfa =
        minimal_dfa_of(&scratch, regex_followed_by(&scratch, alternative, rule->pattern.tail),
                       check->encoding, MOST_STATES);
    *steps += (size_t)BYTE_VALUES * (dfa ? dfa->state_count : MOST_STATES);
    struct pair_search search = {check, rule, dfa, {.arena = &scratch}, steps};
    if (dfa && !alternative_may_win(&search)) {
        struct witnesses witnesses = find_witnesses(&scratch, dfa, 0, 1, check->encoding);
        uint32_t state = best_state_for_rule(&witnesses, dfa, 1);
        if (state != DEAD_STATE)
            example = witness_for(check->arena, &witnesses, state).text;
    }
    arena_release(&scratch);
    return example;
}

/* A rule such as .|\n is meant to take whatever is left, even if no newline is. */
static bool takes_the_rest(const struct regex *choice)
{
    for (size_t i = 0; i < choice->child_count; i++) {
        const struct regex *child = choice->children[i];
        if (child->kind == REGEX_SET && charset_has(child->set, '\1'))
            return true;
    }
    return false;
}

/* Is the rule's head a definition that is used elsewhere too, where all of it may be needed? */
static bool is_shared_definition(const struct check *check, const struct rule *rule)
{
    const char *text = source_at(check->spec->source, rule->place) + rule->pattern.at_line_start;
    size_t length = *text == '{' ? strcspn(text, "}") : 0;
    if (length == 0 || text[length + 1] == '|')
        return false;
    const char *name = arena_string(check->arena, text + 1, length - 1);
    uint32_t number = find_name(&check->spec->definition_names, name);
    return number != NOT_FOUND && check->spec->definitions.items[number].is_used_again;
}

/* What loses before the characters of one of a rule's cases may win before those of another. */
static bool is_conditional_case(const struct spec *spec, const struct rule *rule)
{
    return rule->pattern.lookahead != LOOKAHEAD_NONE &&
           (rule->has_next_case ||
            (rule->number > 1 && spec->rules.items[rule->number - 1]->has_next_case));
}

typedef VECTOR(struct text) example_vector;

static void report_alternatives(const struct check *check, const struct rule *rule,
                                example_vector examples)
{
    struct text list = {.arena = check->arena};
    for (size_t i = 0; i < examples.count && i < MOST_EXAMPLES; i++)
        text_format(
            &list, "%s%s",
            i == 0                    ? ""
            : i + 1 == examples.count ? " and "
                                      : ", ",
            quoted(check->arena, check->spec, examples.items[i].bytes, examples.items[i].length));
    if (examples.count > MOST_EXAMPLES)
        text_format(&list, " and %zu more", examples.count - MOST_EXAMPLES);
    struct text first = examples.items[0];
    add_next_character(&first, &rule->pattern, check->encoding);
    size_t start = start_index(rule->conditions.items[0], rule->pattern.at_line_start);
    struct match match;
    const struct rule *winner = find_winner(check, start, first, &match);
    report_warning(check->diagnostics, WARNING_DEAD_ALTERNATIVE, rule->place,
                   "this rule's alternative%s for %s cannot be matched: %s%s goes to %s instead",
                   examples.count > 1 ? "s" : "", text_string(&list),
                   quoted(check->arena, check->spec, first.bytes, first.length),
                   start_phrase(check->arena, check->spec, start),
                   rule_phrase(check->arena, check->spec, winner));
    report_note(check->diagnostics, winner->place,
                "move the alternative to a rule before this one, or remove it");
}

/* Only the alternatives of the whole pattern count. */
void check_dead_alternatives(const struct check *check)
{
    if (!is_wanted(check, WARNING_DEAD_ALTERNATIVE))
        return;
    const bool *is_live = find_live_rules(check, false);
    size_t steps = 0;
    for (uint32_t number = 1; number < spec_default_rule(check->spec); number++) {
        const struct rule *rule = check->spec->rules.items[number];
        const struct regex *choice = rule->pattern.head;
        while (choice->kind == REGEX_CAPTURE)
            choice = choice->children[0];
        if (!is_live[number] || choice->kind != REGEX_CHOICE || takes_the_rest(choice) ||
            is_shared_definition(check, rule) || is_conditional_case(check->spec, rule))
            continue;
        example_vector examples = {0};
        for (size_t i = 0; i < choice->child_count && steps <= MOST_STEPS; i++) {
            struct text example = example_if_dead(check, rule, choice->children[i], &steps);
            if (example.length > 0)
                PUSH(check->arena, &examples, example);
        }
        if (examples.count > 0)
            report_alternatives(check, rule, examples);
    }
}
