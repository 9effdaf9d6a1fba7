/* Warnings of rules that can never match, and of input that no rule matches. */
#include "analysis/checks.h"
#include "analysis/follower.h"
#include "analysis/wording.h"
#include "automata/language.h"
#include "automata/matcher.h"
#include "automata/witness.h"
#include "support/budgets.h"

/* flex takes any | or repeat as a sign that the length varies. */
static bool looks_variable(const struct regex *regex)
{
    bool varies = regex->kind != REGEX_SET && regex->kind != REGEX_SEQUENCE;
    for (size_t i = 0; i < regex->child_count && !varies; i++)
        varies = looks_variable(regex->children[i]);
    return varies;
}

/* flex skips these checks in a spec that uses REJECT or variable trailing context. */
static bool flex_checks_coverage(const struct spec *spec)
{
    for (size_t i = 0; i < spec->written_rules.count; i++) {
        const struct pattern *pattern = &spec->written_rules.items[i]->pattern;
        bool follows_bar = i > 0 && spec->written_rules.items[i - 1]->shares_next_action;
        if (pattern->tail && (follows_bar || spec->options.lex_compat ||
                              (looks_variable(pattern->tail) &&
                               (looks_variable(pattern->head) || pattern->head->is_nullable))))
            return false;
    }
    return !spec->uses_reject;
}

bool *find_live_rules(const struct check *check, bool counts_empty_matches)
{
    const struct dfa *dfa = &check->machine->minimal;
    bool *is_entered = NEW_ARRAY(check->arena, bool, dfa->state_count);
    if (!counts_empty_matches)
        for (size_t i = 0; i < (size_t)dfa->state_count * dfa->classes.count; i++)
            is_entered[dfa->moves[i]] = true;
    bool *is_live = NEW_ARRAY(check->arena, bool, check->spec->rules.count);
    for (uint32_t state = 0; state < dfa->state_count; state++)
        if (counts_empty_matches || is_entered[state])
            mark_winners(check->spec, check->machine, state, is_live);
    return is_live;
}

const struct rule *find_winner(const struct check *check, size_t start, struct text example,
                               struct match *match)
{
    *match = first_match(check->machine, start, example.bytes, example.length);
    struct sequence takers = dfa_rules(&check->machine->minimal, match->state);
    bool rejects = check->spec->rules.items[match->rule]->action.may_reject;
    return check->spec->rules.items[rejects ? takers.items[takers.count - 1] : match->rule];
}

static void name_winner(const struct check *check, const struct rule *rule, struct text example)
{
    size_t start = start_index(rule->conditions.items[0], rule->pattern.at_line_start);
    size_t own_length = example.length;
    if (!add_next_character(&example, &rule->pattern, check->encoding)) {
        report_warning(check->diagnostics, WARNING_DEAD_RULE, rule->place,
                       "this rule cannot be matched: its lookahead never holds");
        return;
    }
    struct match match;
    const struct rule *winner = find_winner(check, start, example, &match);
    report_warning(check->diagnostics, WARNING_DEAD_RULE, rule->place,
                   "this rule cannot be matched: %s%s goes to %s instead",
                   quoted(check->arena, check->spec, example.bytes, example.length),
                   start_phrase(check->arena, check->spec, start),
                   rule_phrase(check->arena, check->spec, winner));
    report_note(check->diagnostics, winner->place, "%s",
                match.full_length > own_length
                    ? "the longer match wins, and the character of a lookahead does not count"
                    : "when two rules match the same text, the earlier rule wins");
}

static void report_dead_rule(const struct check *check, const struct rule *rule)
{
    struct arena scratch = {0};
    const struct regex *whole = regex_followed_by(&scratch, rule->pattern.head, rule->pattern.tail);
    const struct dfa *alone = minimal_dfa_of(&scratch, whole, check->encoding, DEFAULT_MAX_STATES);
    struct witnesses witnesses = {0};
    if (alone)
        witnesses = find_witnesses(&scratch, alone, 0, 1, check->encoding);
    uint32_t state = best_state_for_rule(&witnesses, alone, 1);
    if (state != DEAD_STATE)
        name_winner(check, rule, witness_for(&scratch, &witnesses, state).text);
    else
        report_warning(check->diagnostics, WARNING_DEAD_RULE, rule->place,
                       "this rule cannot be matched: %s",
                       !alone               ? "earlier rules match every text that it matches"
                       : whole->is_nullable ? "it matches only \"\", and an empty match never wins"
                                            : "its pattern matches no text at all");
    arena_release(&scratch);
}

void check_dead_rules(const struct check *check)
{
    bool is_thorough = is_asked_for(check, WARNING_DEAD_RULE);
    if (!is_thorough && !(is_wanted(check, WARNING_DEAD_RULE) && flex_checks_coverage(check->spec)))
        return;
    const bool *is_live = find_live_rules(check, !is_thorough);
    bool has_live_case = false;
    for (uint32_t number = 1; number < spec_default_rule(check->spec); number++) {
        const struct rule *rule = check->spec->rules.items[number];
        has_live_case |= is_live[number];
        if (!has_live_case && !rule->has_next_case)
            report_dead_rule(check, rule);
        has_live_case &= rule->has_next_case;
    }
}

struct unmatched {
    struct text character;
    const char *context; /* a phrase for what must follow it, if a lookahead makes that matter */
};

static bool leaves_unmatched(const struct check *check, uint32_t state, const char **context)
{
    const struct machine *machine = check->machine;
    struct sequence rules = dfa_rules(&machine->minimal, state);
    *context = "";
    if (!machine->is_conditional[state])
        return dfa_rule(&machine->minimal, state) == spec_default_rule(check->spec);
    struct text next = {.arena = check->arena};
    if (rules.items[rules.count - 1] != spec_default_rule(check->spec) ||
        !add_follower(&next, check->spec, machine, (struct candidate){state, rules.count - 1}))
        return false;
    *context = next.length == 0
                   ? " at the end of the input"
                   : format_string(check->arena, " before %s",
                                   quoted(check->arena, check->spec, next.bytes, next.length));
    return true;
}

/* The default rule matches one character, so it is enough to search inputs of one character. */
static bool find_unmatched(const struct check *check, size_t start, struct unmatched *example)
{
    struct arena scratch = {0};
    const struct dfa *dfa = &check->machine->minimal;
    struct witnesses witnesses = find_characters(&scratch, dfa, start, check->encoding);
    bool is_found = false;
    for (size_t i = 0; i < witnesses.states.count && !is_found; i++) {
        uint32_t state = witnesses.states.items[i];
        is_found = leaves_unmatched(check, state, &example->context);
        if (is_found)
            example->character = witness_for(check->arena, &witnesses, state).text;
    }
    arena_release(&scratch);
    return is_found;
}

/* Returns the place of a start condition's declaration. INITIAL has no declaration, so the place of
 * its last rule is used, which is where a missing rule would be added. */
static struct place place_of_condition(const struct spec *spec, const struct condition *condition)
{
    if (is_somewhere(condition->place))
        return condition->place;
    if (condition->rules.count < 2)
        return (struct place){0, 0};
    return spec->rules.items[condition->rules.items[condition->rules.count - 2]]->place;
}

static bool report_unmatched(const struct check *check, enum warning warning, size_t number)
{
    struct unmatched example;
    bool at_line_start = find_unmatched(check, start_index(number, true), &example);
    if (!at_line_start && !find_unmatched(check, start_index(number, false), &example))
        return false;
    const struct condition *condition = &check->spec->conditions.items[number];
    struct text character = example.character;
    bool is_invalid =
        check->encoding == ENCODING_UTF8 && (uint8_t)character.bytes[0] == INVALID_BYTE;
    report_warning(check->diagnostics, warning, place_of_condition(check->spec, condition),
                   "no rule matches %s%s in <%s>%s, so the scanner would %s%s",
                   quoted(check->arena, check->spec, character.bytes, character.length),
                   example.context, condition->name, at_line_start ? "" : " inside a line",
                   check->spec->options.span         ? "return YYSPAN_UNMATCHED"
                   : check->spec->options.no_default ? "stop with an error"
                                                     : "echo it",
                   is_invalid ? "; \\p{Invalid} matches such bytes" : "");
    return true;
}

/* To a span with kinds, YYSPAN_UNMATCHED is one more kind, so -Wall alone does not warn of it. */
static bool expects_unmatched(const struct check *check)
{
    const struct spec *spec = check->spec;
    return spec->options.span && spec->kinds.count > 0 && !spec->options.no_default &&
           !is_named(check, WARNING_UNMATCHED_INPUT);
}

void check_unmatched_input(const struct check *check)
{
    const struct spec *spec = check->spec;
    if (expects_unmatched(check))
        return;
    enum warning warning = spec->options.no_default ? WARNING_NODEFAULT : WARNING_UNMATCHED_INPUT;
    bool is_thorough = is_asked_for(check, warning) || is_wanted(check, WARNING_UNMATCHED_INPUT);
    if (!is_wanted(check, warning) || !(is_thorough || flex_checks_coverage(spec)) ||
        !find_live_rules(check, true)[spec_default_rule(spec)])
        return;
    for (size_t i = 0; i < spec->conditions.count; i++)
        if (report_unmatched(check, warning, i) && !is_thorough)
            return;
}
