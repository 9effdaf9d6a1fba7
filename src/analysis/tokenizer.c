#include "analysis/tokenizer.h"

struct tokenizer tokenizer_open(struct arena *arena, const struct spec *spec,
                                const struct machine *machine, const char *text, size_t length)
{
    return (struct tokenizer){
        .arena = arena,
        .spec = spec,
        .matcher = matcher_open(arena, machine, text, length),
        .at_line_start = true,
    };
}

static bool change_condition(struct tokenizer *tokenizer, const struct action *action)
{
    if (action->change == CHANGE_POP && tokenizer->stack.count == 0)
        return false;
    if (action->change == CHANGE_PUSH)
        PUSH(tokenizer->arena, &tokenizer->stack, tokenizer->condition);
    if (action->change == CHANGE_BEGIN || action->change == CHANGE_PUSH)
        tokenizer->condition = action->condition;
    if (action->change == CHANGE_POP)
        tokenizer->condition = POP(&tokenizer->stack);
    return true;
}

static size_t length_after_yyless(const struct action *action, size_t length)
{
    if (action->move == MOVE_KEEP && action->move_length <= length)
        return action->move_length;
    if (action->move == MOVE_GIVE_BACK && action->move_length <= length)
        return length - action->move_length;
    return length;
}

static bool is_stuck(struct tokenizer *tokenizer, bool has_moved_on)
{
    if (tokenizer->idle_steps == 0)
        tokenizer->idle_limit =
            4 * tokenizer->spec->conditions.count * (tokenizer->stack.count + 1);
    tokenizer->idle_steps = has_moved_on ? 0 : tokenizer->idle_steps + 1;
    return tokenizer->idle_steps > tokenizer->idle_limit;
}

/* One <<EOF>> rule leads to another only by a change of the condition. */
static enum step reach_end(struct tokenizer *tokenizer, struct token *token)
{
    token->rule = tokenizer->spec->conditions.items[tokenizer->condition].end_rule;
    if (!token->rule || tokenizer->has_ended || is_stuck(tokenizer, false))
        return STEP_END;
    if (!change_condition(tokenizer, &token->rule->action))
        return STEP_UNDERFLOW;
    tokenizer->has_ended =
        tokenizer->condition == token->condition && token->rule->action.change != CHANGE_POP;
    return STEP_TOKEN;
}

enum step tokenizer_next(struct tokenizer *tokenizer, struct token *token)
{
    size_t offset = tokenizer->offset;
    *token = (struct token){.condition = tokenizer->condition, .offset = offset};
    struct match match = matcher_match(
        &tokenizer->matcher, start_index(tokenizer->condition, tokenizer->at_line_start), offset);
    if (match.rule == NO_RULE)
        return reach_end(tokenizer, token);

    token->rule = tokenizer->spec->rules.items[match.rule];
    const struct action *action = &token->rule->action;
    token->match_offset = offset;
    token->match_length = match.length;
    token->offset = offset - tokenizer->kept;
    token->length = length_after_yyless(action, tokenizer->kept + match.length);
    token->is_kept = action->move == MOVE_MORE;
    if (match.rule == spec_default_rule(tokenizer->spec) && tokenizer->spec->options.no_default)
        return STEP_JAMMED;

    if (match.length > 0)
        tokenizer->at_line_start = tokenizer->matcher.text[offset + match.length - 1] == '\n';
    tokenizer->offset = token->offset + token->length;
    tokenizer->kept = token->is_kept ? token->length : 0;
    if (is_stuck(tokenizer, token->is_kept ? match.length > 0 : token->length > 0))
        return STEP_STUCK;
    return change_condition(tokenizer, action) ? STEP_TOKEN : STEP_UNDERFLOW;
}
