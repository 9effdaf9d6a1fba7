/* Warnings of rules that match the empty string, and of yyless before a rule with ^. */
#include "analysis/checks.h"
#include "analysis/wording.h"
#include "automata/language.h"
#include "automata/matcher.h"
#include "automata/witness.h"
#include "support/budgets.h"

/* Finds a shortest text that the given pattern matches and that this rule wins, together with the
 * start state in which it wins. */
static bool find_won_example(const struct check *check, const struct rule *rule,
                             const struct regex *regex, struct witness *example)
{
    struct arena scratch = {0};
    const struct dfa *dfa = minimal_dfa_of(&scratch, regex, check->encoding, DEFAULT_MAX_STATES);
    example->text = (struct text){.arena = check->arena};
    bool has_match = dfa && find_shortest_match(dfa, check->encoding, &example->text);
    arena_release(&scratch);
    for (size_t i = 0; has_match && i < rule->conditions.count; i++) {
        example->start = start_index(rule->conditions.items[i], rule->pattern.at_line_start);
        if (first_match(check->machine, example->start, example->text.bytes, example->text.length)
                .rule == rule->number)
            return true;
    }
    return false;
}

static const struct regex *any_text(const struct check *check, uint32_t least)
{
    const struct regex *any = regex_set(check->arena, charset_universe(check->encoding));
    return regex_repeat(check->arena, any, least, UNBOUNDED);
}

/* A rule r/s gives an empty token for a text if s matches all of the text, and the text cannot be
 * split into a nonempty match of r and a match of s. */
static void check_empty_head(const struct check *check, const struct rule *rule)
{
    struct arena *arena = check->arena;
    const struct regex *some = any_text(check, 1), *tail = rule->pattern.tail;
    const struct regex *longer_head = regex_intersection(arena, rule->pattern.head, some);
    const struct regex *texts =
        regex_difference(arena, regex_intersection(arena, tail, some),
                         regex_followed_by(check->arena, longer_head, tail));
    struct witness example;
    if (rule->action.change == CHANGE_NONE && !may_do(rule->action.facts->effects, MOVES_INPUT) &&
        find_won_example(check, rule, texts, &example))
        report_warning(check->diagnostics, WARNING_EMPTY_MATCH, rule->place,
                       "on %s%s this rule's token is empty, so the scanner loops forever unless "
                       "the action changes the start condition or consumes input",
                       quoted(arena, check->spec, example.text.bytes, example.text.length),
                       start_phrase(arena, check->spec, example.start));
}

void check_empty_matches(const struct check *check)
{
    if (!is_wanted(check, WARNING_EMPTY_MATCH))
        return;
    for (uint32_t number = 1; number < spec_default_rule(check->spec); number++) {
        const struct rule *rule = check->spec->rules.items[number];
        if (rule->pattern.head->is_nullable && rule->pattern.tail)
            check_empty_head(check, rule);
        else if (rule->pattern.head->is_nullable)
            report_warning(
                check->diagnostics, WARNING_EMPTY_MATCH, rule->place,
                "this pattern matches the empty string \"\", but its action never runs for an "
                "empty match, because the default rule matches one character and is longer");
    }
}

static bool has_anchored_rule(const struct check *check, size_t condition)
{
    const uint32_t *starts = check->machine->minimal.starts;
    return starts[start_index(condition, false)] != starts[start_index(condition, true)];
}

/* Can ^ make a difference to the token after this rule's? */
static bool precedes_anchored_rule(const struct check *check, const struct rule *rule)
{
    if (rule->action.change == CHANGE_BEGIN || rule->action.change == CHANGE_PUSH)
        return has_anchored_rule(check, rule->action.condition);
    bool stays = rule->action.change == CHANGE_NONE;
    for (size_t i = 0; i < (stays ? rule->conditions.count : check->spec->conditions.count); i++)
        if (has_anchored_rule(check, stays ? rule->conditions.items[i] : i))
            return true;
    return false;
}

/* The first call of yyless in an action, or NULL. */
static const struct lexeme *find_yyless(const struct lexeme *at)
{
    for (; at->kind != CODE_END; at++)
        if (lexeme_is(at, "yyless") && lexeme_is(at + 1, "("))
            return at;
    return NULL;
}

static void check_call_of_yyless(const struct check *check, const struct rule *rule,
                                 const struct lexeme *call)
{
    bool gives_all_back = lexeme_is(call + 2, "0") && lexeme_is(call + 3, ")");
    const struct regex *line =
        regex_followed_by(check->arena, any_text(check, 0), regex_character(check->arena, '\n'));
    const struct regex *ends_line = regex_intersection(check->arena, rule->pattern.head, line);
    const struct regex *ends_inside = regex_difference(check->arena, rule->pattern.head, line);
    struct witness example;
    const char *effect = NULL;
    if (!(gives_all_back && rule->pattern.at_line_start) &&
        find_won_example(check, rule,
                         regex_followed_by(check->arena, ends_line, rule->pattern.tail), &example))
        effect = "matches next even inside a line";
    else if (gives_all_back &&
             find_won_example(check, rule,
                              regex_followed_by(check->arena, ends_inside, rule->pattern.tail),
                              &example))
        effect = "does not match next even at the start of a line";
    if (effect)
        report_warning(check->diagnostics, WARNING_YYLESS_LINE_START, call->place,
                       "as in flex, yyless does not update the flag that marks the start of a "
                       "line: after %s, a rule with ^ %s; call yy_set_bol to correct the flag",
                       quoted(check->arena, check->spec, example.text.bytes, example.text.length),
                       effect);
}

void check_yyless(const struct check *check)
{
    if (!is_wanted(check, WARNING_YYLESS_LINE_START))
        return;
    for (uint32_t number = 1; number < spec_default_rule(check->spec); number++) {
        const struct rule *rule = check->spec->rules.items[number];
        const struct lexeme *call = find_yyless(rule->action.facts->lexemes);
        if (call && !(rule->action.facts->effects & SETS_LINE_START) &&
            precedes_anchored_rule(check, rule))
            check_call_of_yyless(check, rule, call);
    }
}
