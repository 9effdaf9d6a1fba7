/* Chooses the engines that come before the tables. */
#include "emit/likelihood.h"
#include "emit/plan.h"

/* Under `auto`, the limits are what compiles in about a second. */
enum {
    AUTO_LANE_MOVES = 150000,
    MOST_LANE_MOVES = 4000000,
    MOST_MOVES_WITH_SCRIPTS = 30000,
    AUTO_BRANCHES = 1200,
    BRANCHES_WITH_SCRIPTS = 400,
    MOST_BRANCHES = 6000,
    BRANCHES_FOR_A_RULE = 4,
    FEWEST_SHARED_RETURNS = 8,
    LIGHT_PERCENT = 90,
    LIGHT_RULE_PERCENT = 70,
    LONGEST_LIGHT_ACTION = 14, /* in names, literals and the characters of operators */
};

/* A light action is short, calls nothing, and leaves the input alone. It uses only single bytes of
 * yytext, since in C++ an operator may copy the whole. */
static bool is_light(const struct spec *spec, const struct action *action)
{
    size_t count = 0;
    for (const struct lexeme *at = action->facts->lexemes; at->kind != CODE_END; at++) {
        count += at->kind == CODE_MARK ? at->place.length : at->kind != CODE_NEWLINE;
        if (at->kind != CODE_NAME)
            continue;
        const struct code_name *name = name_at(&spec->code, at);
        if (lexeme_is(at + 1, "(") && !lexeme_is(at, "return") &&
            !(name->known_effects & CHANGES_CONDITION))
            return false;
        if (name->role == ROLE_TEXT && !lexeme_is(at - 1, "*") && !lexeme_is(at + 1, "["))
            return false;
    }
    return count <= LONGEST_LIGHT_ACTION && !(action->facts->named & (MOVES_INPUT | ECHOES)) &&
           !action->may_reject;
}

static bool suits_lanes(const struct plan *plan, uint32_t number)
{
    const struct rule *rule = plan->spec->rules.items[number];
    const struct rule_plan *planned = &plan->rules[number];
    bool needs_no_code = planned->is_skipped || planned->only_returns;
    return !rule->pattern.tail &&
           (plan->spec->options.span ? needs_no_code : is_light(plan->spec, &rule->action));
}

/* The shares of tokens come from random text, which seldom has a keyword or enters a condition. So
 * where most rules do real work, their tokens are taken to be common. */
static bool has_many_heavy_rules(const struct plan *plan)
{
    uint32_t count = spec_default_rule(plan->spec) - 1, light = 0;
    for (uint32_t number = 1; number <= count; number++)
        light += suits_lanes(plan, number);
    return 100 * light < LIGHT_RULE_PERCENT * count;
}

static const uint32_t *shares_in(const struct plan *plan, uint32_t condition)
{
    const struct dfa *dfa = &plan->machine->minimal;
    return token_shares(plan->arena, dfa, dfa->starts[start_index(condition, false)],
                        plan->spec->rules.count);
}

/* Where text is likely to be scanned. That is INITIAL, unless INITIAL only looks at how the input
 * opens: its likeliest rule then has trailing context, and begins another condition. */
static uint32_t main_condition(const struct plan *plan, const uint32_t *shares)
{
    uint32_t likeliest = 1;
    for (uint32_t number = 1; number < plan->spec->rules.count; number++)
        likeliest = shares[number] > shares[likeliest] ? number : likeliest;
    const struct rule *rule = plan->spec->rules.items[likeliest];
    return rule->pattern.tail && rule->action.change == CHANGE_BEGIN ? rule->action.condition : 0;
}

/* The default rule is left out, since text is seldom what its spec does not expect. */
static unsigned light_percent(const struct plan *plan, const uint32_t *shares)
{
    const struct spec *spec = plan->spec;
    uint64_t light = 0, all = 1;
    for (uint32_t number = 1; number < spec_default_rule(spec); number++) {
        all += shares[number];
        light += suits_lanes(plan, number) ? shares[number] : 0;
    }
    return (unsigned)((100 * light + all / 2) / all);
}

/* Sets such as \p{L} make an automaton large with states that most text never enters. */
static bool has_scripts(const struct plan *plan)
{
    const struct dfa *dfa = &plan->machine->minimal;
    return plan->spec->options.unicode &&
           (size_t)dfa->state_count * dfa->classes.count > MOST_MOVES_WITH_SCRIPTS;
}

/* Returns NULL, or why this scanner cannot have lanes. */
static const char *obstacle_to_lanes(const struct plan *plan)
{
    const struct options *options = &plan->spec->options;
    if (plan->code.uses_cursor)
        return "the spec's code handles the cursor itself";
    if (options->span && plan->code.has_entry_code)
        return "code runs for every token of a batch";
    return NULL;
}

/* Returns NULL, or why lanes would be no faster. */
static const char *drawback_of_lanes(const struct plan *plan, unsigned percent)
{
    const struct options *options = &plan->spec->options;
    if (plan->code.watches_tokens || options->debug || options->array ||
        (options->columns && !options->span))
        return "code runs for every token, where lanes gain nothing";
    if (plan->code.has_wrapper)
        return "yylex is static, so the spec's own code works on every token";
    if (plan->reads_markup)
        return "it reads markup, whose long texts and regular tags direct code takes faster";
    if (percent < LIGHT_PERCENT)
        return format_string(plan->arena,
                             "about %u%% of tokens run actions that do real work, where direct "
                             "code is faster than lanes",
                             100 - percent);
    if (has_many_heavy_rules(plan))
        return "many rules have actions that do real work, where direct code is faster than lanes";
    return NULL;
}

static const char *choose_lanes(struct plan *plan)
{
    enum engine engine = plan->spec->options.engine;
    if (engine == ENGINE_DIRECT)
        return "it was asked for";
    const char *objection = obstacle_to_lanes(plan);
    const uint32_t *shares = shares_in(plan, 0);
    uint32_t condition = main_condition(plan, shares);
    unsigned percent = light_percent(plan, condition == 0 ? shares : shares_in(plan, condition));
    if (!objection && engine == ENGINE_AUTO)
        objection = drawback_of_lanes(plan, percent);
    if (!objection && plan->code.writes_ahead)
        objection = "an action may change the text after its token";
    if (objection)
        return objection;
    if (engine == ENGINE_AUTO)
        plan_lanes(plan, condition, AUTO_LANE_MOVES, has_scripts(plan));
    else
        plan_lanes(plan, condition, MOST_LANE_MOVES, false);
    if (!plan->lanes)
        return "the automaton is too large for lanes";
    if (engine != ENGINE_AUTO)
        return "it was asked for";
    return format_string(plan->arena, "about %u%% of tokens are skipped or have light actions",
                         percent);
}

static size_t count_constants(const struct plan *plan)
{
    size_t count = 0;
    for (size_t number = 1; number < plan->spec->rules.count; number++)
        count += plan->rules[number].only_returns;
    return count;
}

/* Lanes take the same time for each byte, and direct code for each token if its runs go by vectors.
 * A token costs it more where there are keywords to tell apart. */
static uint32_t sparse_length(const struct plan *plan)
{
    enum { WITHOUT_KEYWORDS = 9, WITH_KEYWORDS = 24, NEVER = 4095 };
    if (!plan->forks.has_wide_vector_loop)
        return NEVER;
    return plan->keywords.count > 0 ? WITH_KEYWORDS : WITHOUT_KEYWORDS;
}

/* Is there a loop that takes letters, but not everything? */
static bool has_names(const struct dfa *dfa)
{
    for (uint32_t state = 1; state < dfa->state_count; state++)
        if (dfa_step(dfa, state, 'x') == state && dfa_step(dfa, state, ' ') != state)
            return true;
    return false;
}

/* Is a letter the start of a token that goes on over blanks? */
static bool starts_with_free_text(const struct dfa *dfa)
{
    uint32_t text = dfa_step(dfa, dfa_step(dfa, dfa->starts[0], 'x'), 'x');
    return text != DEAD_STATE && dfa_step(dfa, text, 'x') == text &&
           dfa_step(dfa, text, ' ') == text && dfa_step(dfa, text, '.') == text;
}

void plan_engines(struct plan *plan)
{
    const struct options *options = &plan->spec->options;
    if (options->engine == ENGINE_TABLE || options->tables_file) {
        plan->reason =
            options->tables_file ? "a tables file holds only tables" : "it was asked for";
        plan->walks_tables = !options->tables_file && !plan->has_lookahead &&
                             !plan->machine->reads_invalid && !plan->peeks;
        return;
    }
    plan->has_names = has_names(&plan->machine->minimal);
    plan->reads_markup = plan->has_names && starts_with_free_text(&plan->machine->minimal);
    plan->reason = choose_lanes(plan);
    plan->returns_quickly = plan->lanes && count_constants(plan) > 0 && !options->span &&
                            !options->bison_bridge && !plan->code.has_entry_code;
    plan->shares_return = plan->code.has_movable_user_action && !options->span &&
                          count_constants(plan) >= FEWEST_SHARED_RETURNS;
    plan_keywords(plan);
    size_t branches = (has_scripts(plan) ? BRANCHES_WITH_SCRIPTS : AUTO_BRANCHES) +
                      BRANCHES_FOR_A_RULE * plan->spec->rules.count;
    plan_direct(plan, options->engine == ENGINE_DIRECT || branches > MOST_BRANCHES ? MOST_BRANCHES
                                                                                   : branches);
    plan->sparse_length = sparse_length(plan);
}
