#include "analysis/tokenizer.h"

static struct tokenizer open_with(struct arena *arena, const struct spec *spec,
                                  const struct machine *machine, struct c_names c_names,
                                  const char *text, size_t length)
{
    return (struct tokenizer){
        .state = {.arena = arena,
                  .spec = spec,
                  .c_names = c_names,
                  .at_line_start = true,
                  .levels = open_levels(arena)},
        .matcher = matcher_open(arena, machine, text, length),
        .machine = machine,
        .text = text,
        .length = length,
        .action_places.arena = arena,
    };
}

struct tokenizer tokenizer_open(struct arena *arena, const struct spec *spec,
                                const struct machine *machine, const char *text, size_t length)
{
    return open_with(arena, spec, machine, find_c_names(arena, spec), text, length);
}

struct tokenizer tokenizer_open_like(struct arena *arena, const struct tokenizer *unused,
                                     const char *text, size_t length)
{
    struct c_names c_names = unused->state.c_names;
    c_names.by_number.items =
        arena_copy(arena, c_names.by_number.items, c_names.by_number.count, sizeof(struct c_name));
    return open_with(arena, unused->state.spec, unused->machine, c_names, text, length);
}

bool returns_token(const struct effects *effects)
{
    return effects->returns &&
           (effects->returned.kind != VALUE_NUMBER || effects->returned.number != 0);
}

const size_t *token_tags(struct arena *arena, const struct tokenizer *tokenizer,
                         const struct token *token)
{
    const struct machine *machine = tokenizer->machine;
    return tags_in_match(arena, machine->positions[token->rule->number].captures,
                         tokenizer->text + token->match_offset, token->match_length,
                         tokenizer->text + tokenizer->length);
}

static void run_rule(struct tokenizer *tokenizer, struct token *token)
{
    struct scanner_state *state = &tokenizer->state;
    struct place code = token->rule->action.code;
    if (token->rule->action.is_empty || !is_somewhere(code))
        return;
    uint32_t number = intern(&tokenizer->action_places, &code.offset, 1);
    if (number == tokenizer->actions.count)
        PUSH(state->arena, &tokenizer->actions,
             (struct known_action){.lexemes = token->rule->action.facts->lexemes});
    struct known_action *action = &tokenizer->actions.items[number];
    if (action->constant.name.length > 0) {
        token->effects = (struct effects){
            .length = token->length, .returns = true, .returned = action->constant};
        return;
    }
    struct arena scratch = {0};
    state->captures = &token->rule->captures;
    if (token->rule->captures.count > 0)
        state->tags = token_tags(&scratch, tokenizer, token);
    token->effects =
        run_action(state, action->lexemes, tokenizer->text + token->offset, token->length);
    state->tags = NULL;
    arena_release(&scratch);
    /* A name from elsewhere came through a variable, which may have another value next time. */
    uint32_t name = token->effects.returned.name.offset;
    if (token->rule->action.only_returns && name >= code.offset && name - code.offset < code.length)
        action->constant = token->effects.returned;
    token->length = token->effects.length;
}

static enum step judge_step(struct tokenizer *tokenizer, const struct effects *effects,
                            bool has_moved_on)
{
    enum { LEAST_COUNT = 1000 };
    const struct scanner_state *state = &tokenizer->state;
    struct idle_run *idle = &tokenizer->idle;
    if (effects->underflows)
        return STEP_UNDERFLOW;
    if (has_moved_on) {
        *idle = (struct idle_run){0};
        return STEP_TOKEN;
    }
    if (idle->steps++ == 0)
        idle->limit = 4 * state->spec->conditions.count *
                      (state->stack.count + count_possible_dedents(state->levels) + 1);
    idle->may_count |= effects->has_branched && effects->has_changed_global;
    idle->is_unclear |= effects->calls_other_code || effects->missed;
    if (idle->steps <= idle->limit + (idle->may_count ? LEAST_COUNT + tokenizer->offset : 0))
        return STEP_TOKEN;
    return idle->may_count || idle->is_unclear ? STEP_STALLED : STEP_STUCK;
}

/* Takes the waiting indentation events up to the first that has a rule. NULL if none has. */
static const struct rule *next_indentation_rule(struct scanner_state *state)
{
    const struct condition *condition = &state->spec->conditions.items[state->condition];
    const struct rule *rule = NULL;
    while (!rule && has_event(state->levels))
        rule = event_rule(condition, take_event(state->levels));
    return rule;
}

/* One <<EOF>> rule leads to another only if it changes what the next will do. */
static enum step reach_end(struct tokenizer *tokenizer, struct token *token)
{
    const struct scanner_state *state = &tokenizer->state;
    const struct effects *effects = &token->effects;
    token->rule = state->spec->conditions.items[state->condition].end_rule;
    if (!token->rule || tokenizer->has_ended)
        return STEP_END;
    token->offset -= tokenizer->kept;
    token->length = tokenizer->kept;
    tokenizer->kept = 0;
    run_rule(tokenizer, token);
    bool has_changed = state->condition != token->condition || effects->has_popped ||
                       (effects->has_branched && effects->has_changed_global);
    tokenizer->has_ended = !has_changed || (effects->returns && !returns_token(effects));
    enum step step = judge_step(tokenizer, effects, false);
    return step == STEP_STUCK || step == STEP_STALLED ? STEP_END : step;
}

enum step tokenizer_next(struct tokenizer *tokenizer, struct token *token)
{
    struct scanner_state *state = &tokenizer->state;
    size_t offset = tokenizer->offset;
    *token = (struct token){.condition = state->condition,
                            .at_line_start = state->at_line_start,
                            .offset = offset,
                            .match_offset = offset};
    token->rule = next_indentation_rule(state);
    if (!token->rule && offset == tokenizer->length && close_levels(state->levels))
        token->rule = next_indentation_rule(state);
    if (token->rule) {
        run_rule(tokenizer, token);
        return judge_step(tokenizer, &token->effects, false);
    }
    struct match match = matcher_match(tokenizer->matcher,
                                       start_index(state->condition, state->at_line_start), offset);
    if (match.rule == NO_RULE)
        return reach_end(tokenizer, token);

    token->rule = state->spec->rules.items[match.rule];
    token->full_length = match.full_length;
    token->match_length = match.length;
    token->offset = offset - tokenizer->kept;
    token->length = tokenizer->kept + match.length;
    if (match.rule == spec_default_rule(state->spec) && state->spec->options.no_default &&
        !state->spec->options.span)
        return STEP_JAMMED;

    if (match.length > 0)
        state->at_line_start = tokenizer->text[offset + match.length - 1] == '\n';
    run_rule(tokenizer, token);
    bool is_kept = token->effects.wants_more;
    tokenizer->offset = token->offset + token->length;
    tokenizer->kept = is_kept ? token->length : 0;
    return judge_step(tokenizer, &token->effects,
                      is_kept ? tokenizer->offset > offset : token->length > 0);
}
