/* Chooses the engines that come before the tables. */
#include "emit/likelihood.h"
#include "emit/plan.h"
#include "spec/code.h"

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
    LONGEST_LIGHT_ACTION = 14, /* in C's tokens */
};

/* A light action is short, calls nothing, and leaves the input alone. It uses only single bytes of
 * yytext, since in C++ an operator may copy the whole. */
static bool is_light(const struct spec *spec, const struct action *action)
{
    struct code_reader reader = code_open(spec->source, action->code);
    bool may_call = false;
    size_t count = 0;
    for (struct code_token token; (token = code_next_solid(&reader)).kind != CODE_END;) {
        if (may_call && code_token_is(&reader, token, "("))
            return false;
        may_call = token.kind == CODE_NAME && !code_token_is(&reader, token, "return") &&
                   !code_token_is(&reader, token, "BEGIN") &&
                   !code_token_is(&reader, token, "yy_push_state") &&
                   !code_token_is(&reader, token, "yy_pop_state");
        const char *text = source_at(spec->source, token.place);
        if (code_token_is(&reader, token, "yytext") && text[-1] != '*' &&
            text[token.place.length] != '[')
            return false;
        count += token.kind != CODE_NEWLINE;
        count += code_token_is(&reader, token, "ECHO") ? LONGEST_LIGHT_ACTION : 0;
    }
    return count <= LONGEST_LIGHT_ACTION && !action->moves_input && !action->may_reject;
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

/* The default rule is left out, since text is seldom what its spec does not expect. */
static unsigned light_percent(const struct plan *plan)
{
    const struct spec *spec = plan->spec;
    const struct dfa *dfa = &plan->machine->minimal;
    const uint32_t *shares = token_shares(plan->arena, dfa, dfa->starts[0], spec->rules.count);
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
    if (plan->code.writes_ahead)
        return "an action may change the text after its token";
    if (options->span && (options->columns || plan->code.has_entry_code))
        return "code runs for every token of a batch";
    return NULL;
}

static const char *choose_lanes_by_actions(struct plan *plan)
{
    const struct options *options = &plan->spec->options;
    if (plan->code.watches_tokens || options->debug || options->columns || options->array)
        return "code runs for every token, where lanes gain nothing";
    if (plan->code.has_wrapper)
        return "yylex is static, so the spec's own code works on every token";
    unsigned percent = light_percent(plan);
    if (percent < LIGHT_PERCENT)
        return format_string(plan->arena,
                             "about %u%% of tokens run actions that do real work, where direct "
                             "code is faster than lanes",
                             100 - percent);
    if (has_many_heavy_rules(plan))
        return "many rules have actions that do real work, where direct code is faster than lanes";
    plan_lanes(plan, AUTO_LANE_MOVES, has_scripts(plan));
    if (!plan->lanes)
        return "the automaton is too large for lanes";
    return format_string(plan->arena, "about %u%% of tokens are skipped or have light actions",
                         percent);
}

static const char *choose_lanes(struct plan *plan)
{
    enum engine engine = plan->spec->options.engine;
    if (engine == ENGINE_DIRECT)
        return "it was asked for";
    if (obstacle_to_lanes(plan))
        return obstacle_to_lanes(plan);
    if (engine == ENGINE_AUTO)
        return choose_lanes_by_actions(plan);
    plan_lanes(plan, MOST_LANE_MOVES, false);
    return plan->lanes ? "it was asked for" : "the automaton is too large for lanes";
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

void plan_engines(struct plan *plan)
{
    const struct options *options = &plan->spec->options;
    if (options->engine == ENGINE_TABLE || options->tables_file) {
        plan->reason =
            options->tables_file ? "a tables file holds only tables" : "it was asked for";
        return;
    }
    plan->reason = choose_lanes(plan);
    plan->returns_quickly = plan->lanes && count_constants(plan) > 0 && !options->span &&
                            !options->bison_bridge && !plan->code.has_entry_code;
    plan->shares_return = plan->code.watches_tokens && !options->span &&
                          count_constants(plan) >= FEWEST_SHARED_RETURNS;
    plan_keywords(plan);
    size_t branches = (has_scripts(plan) ? BRANCHES_WITH_SCRIPTS : AUTO_BRANCHES) +
                      BRANCHES_FOR_A_RULE * plan->spec->rules.count;
    plan_direct(plan, options->engine == ENGINE_DIRECT || branches > MOST_BRANCHES ? MOST_BRANCHES
                                                                                   : branches);
    plan->sparse_length = sparse_length(plan);
}
