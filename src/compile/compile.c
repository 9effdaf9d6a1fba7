#include "compile/compile.h"

#include "automata/determinize.h"
#include "automata/language.h"
#include "automata/matcher.h"
#include "automata/minimize.h"
#include "support/budgets.h"

struct compilation {
    struct arena *arena;
    const struct spec *spec;
    struct diagnostics *diagnostics;
    struct machine *machine;
};

static bool names_invalid(const struct spec *spec)
{
    for (size_t number = 1; number < spec->rules.count; number++) {
        const struct pattern *pattern = &spec->rules.items[number]->pattern;
        if (pattern->head->has_invalid || (pattern->tail && pattern->tail->has_invalid) ||
            charset_has(pattern->lookahead_set, INVALID_CHARACTER))
            return true;
    }
    return false;
}

/* In UTF-8, the default rule also matches one invalid byte. If the scanner does not mark invalid
 * bytes, the rule accepts any single byte from 0x80 on. That is safe, because a valid character
 * that starts with the byte is a longer match. */
static uint32_t add_stray_bytes(struct machine *machine, uint32_t default_entry)
{
    struct nfa *nfa = &machine->nfa;
    struct byteset strays = {0};
    byteset_add_range(&strays, machine->reads_invalid ? INVALID_BYTE : 0x80, UINT8_MAX);
    uint32_t reader = nfa_add_bytes(nfa, &strays, nfa_add_state(nfa, NFA_ACCEPT, NO_STATE, 0));
    return nfa_add_state(nfa, NFA_SPLIT, default_entry, reader);
}

static void add_starts(const struct compilation *c, const uint32_t *entries)
{
    for (size_t i = 0; i < c->spec->conditions.count; i++) {
        const number_vector *rules = &c->spec->conditions.items[i].rules;
        uint32_t *start = NEW_ARRAY(c->arena, uint32_t, rules->count);
        size_t count = 0;
        for (int at_line_start = 0; at_line_start <= 1; at_line_start++) {
            for (size_t k = 0; k < rules->count; k++)
                if (c->spec->rules.items[rules->items[k]]->pattern.at_line_start == at_line_start)
                    start[count++] = entries[rules->items[k]];
            nfa_add_start(&c->machine->nfa, (struct sequence){start, count});
        }
    }
}

static bool build_nfa(const struct compilation *c)
{
    const struct spec *spec = c->spec;
    c->machine->nfa = nfa_create(c->arena, options_encoding(&spec->options));
    uint32_t *entries = NEW_ARRAY(c->arena, uint32_t, spec->rules.count);
    for (uint32_t number = 1; number < spec->rules.count; number++) {
        const struct rule *rule = spec->rules.items[number];
        entries[number] = nfa_add_pattern(&c->machine->nfa, &rule->pattern, number);
        if (entries[number] == NO_STATE) {
            report_error(c->diagnostics, rule->place,
                         "the patterns up to this one exceed the limit of %d NFA states, once "
                         "their repeats and set operators are expanded",
                         LIMIT_NFA_STATES);
            return false;
        }
    }
    uint32_t *default_entry = &entries[spec_default_rule(spec)];
    if (spec->options.unicode)
        *default_entry = add_stray_bytes(c->machine, *default_entry);
    add_starts(c, entries);
    return true;
}

static bool build_dfa(const struct compilation *c, uint32_t max_states)
{
    bool *passes_on = NEW_ARRAY(c->arena, bool, c->spec->rules.count);
    for (size_t number = 1; number < c->spec->rules.count; number++) {
        const struct rule *rule = c->spec->rules.items[number];
        passes_on[number] = rule->action.may_reject || rule->pattern.lookahead != LOOKAHEAD_NONE;
    }
    struct determinization result = determinize(c->arena, &c->machine->nfa, max_states, passes_on);
    c->machine->dfa = result.dfa;
    if (result.exceeded != BUDGET_NONE)
        report_error(c->diagnostics, c->spec->rules.items[result.blamed_rule]->place,
                     "the automaton exceeds the limit of %s%u states, mostly because of this rule; "
                     "--max-states raises the limit",
                     result.exceeded == BUDGET_WORK ? "time and memory that munch allows for " : "",
                     max_states);
    return result.exceeded == BUDGET_NONE;
}

static bool find_tail(struct arena *arena, const struct pattern *pattern, enum encoding encoding,
                      struct rule_positions *positions)
{
    positions->tail = TAIL_AFTER_FIXED_HEAD;
    positions->length = regex_fixed_length(pattern->head, encoding);
    if (positions->length != VARIABLE_LENGTH)
        return true;
    positions->tail = TAIL_FIXED;
    positions->length = regex_fixed_length(pattern->tail, encoding);
    if (positions->length != VARIABLE_LENGTH)
        return true;
    positions->tail = TAIL_VARIABLE;
    positions->split = tdfa_for_split(arena, pattern, encoding);
    return positions->split != NULL;
}

static void add_cost(struct tagged_cost *total, const struct tdfa *tdfa)
{
    total->states += tdfa ? tdfa->cost.states : 0;
    total->work += tdfa ? tdfa->cost.work : 0;
}

static bool is_within_total(const struct compilation *c, const struct rule *rule,
                            struct tagged_cost total)
{
    if (total.states <= LIMIT_ALL_TAGGED_STATES && total.work <= LIMIT_ALL_TAGGED_WORK)
        return true;
    report_error(c->diagnostics, rule->place,
                 "the automata that find captures and trailing context for the rules up to this "
                 "one exceed the limit of %s%d states",
                 total.states <= LIMIT_ALL_TAGGED_STATES ? "time that munch allows for " : "",
                 LIMIT_ALL_TAGGED_STATES);
    return false;
}

static bool find_positions(const struct compilation *c)
{
    enum encoding encoding = options_encoding(&c->spec->options);
    struct tagged_cost total = {0};
    c->machine->positions = NEW_ARRAY(c->arena, struct rule_positions, c->spec->rules.count);
    for (size_t number = 1; number < c->spec->rules.count; number++) {
        const struct rule *rule = c->spec->rules.items[number];
        struct rule_positions *positions = &c->machine->positions[number];
        const char *too_large = NULL;
        if (rule->pattern.tail && !find_tail(c->arena, &rule->pattern, encoding, positions))
            too_large = "trailing context";
        if (rule->captures.count > 0) {
            positions->captures =
                tdfa_for_captures(c->arena, rule->pattern.head, rule->captures.count, encoding);
            too_large = positions->captures ? too_large : "captures";
        }
        if (too_large) {
            report_error(c->diagnostics, rule->place,
                         "the automaton that finds this rule's %s exceeds the limit of %d states",
                         too_large, LIMIT_TAGGED_STATES);
            return false;
        }
        add_cost(&total, positions->split);
        add_cost(&total, positions->captures);
        if (!is_within_total(c, rule, total))
            return false;
    }
    return true;
}

/* Rules that test the same set share its automaton. One character is never too large for it. */
static void build_lookaheads(const struct compilation *c)
{
    enum encoding encoding = options_encoding(&c->spec->options);
    struct interner sets = {.arena = c->arena};
    const struct dfa **automata = NEW_ARRAY(c->arena, const struct dfa *, c->spec->rules.count);
    for (size_t number = 1; number < c->spec->rules.count; number++) {
        const struct pattern *pattern = &c->spec->rules.items[number]->pattern;
        if (pattern->lookahead == LOOKAHEAD_NONE)
            continue;
        struct charset set = pattern->lookahead_set;
        uint32_t known = intern(&sets, (const uint32_t *)set.ranges, 2 * set.count);
        if (!automata[known])
            automata[known] =
                minimal_dfa_of(c->arena, regex_set(c->arena, set), encoding, DEFAULT_MAX_STATES);
        c->machine->positions[number].lookahead = automata[known];
        c->machine->positions[number].lookahead_set = set;
        c->machine->positions[number].is_negated = pattern->lookahead == LOOKAHEAD_NOT_IN;
    }
}

const struct machine *compile_spec(struct arena *arena, const struct spec *spec,
                                   uint32_t max_states, struct diagnostics *diagnostics)
{
    struct compilation c = {arena, spec, diagnostics, NEW(arena, struct machine)};
    c.machine->reads_invalid = names_invalid(spec);
    if (!build_nfa(&c) || !build_dfa(&c, max_states) || !find_positions(&c))
        return NULL;
    build_lookaheads(&c);
    c.machine->minimal = minimize(arena, &c.machine->dfa);
    machine_mark_states(arena, c.machine);
    c.machine->match_tables = build_match_tables(arena, c.machine, spec->rules.count);
    return c.machine;
}
