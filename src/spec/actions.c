#include "spec/actions.h"

#include "spec/code.h"

struct study {
    struct arena *arena;
    const struct spec *spec;
    struct code_reader reader;
    struct action *action;
    bool has_branched; /* what follows may not run */
    size_t other_tokens;
};

static bool is_one_of(const struct study *study, struct code_token token, const char *const *words)
{
    while (*words && !code_token_is(&study->reader, token, *words))
        words++;
    return *words != NULL;
}

#define IS_ONE_OF(study, token, ...) \
    is_one_of(study, token, (const char *const[]){__VA_ARGS__, NULL})

/* The condition that BEGIN or yy_push_state names, or NOT_FOUND for any other expression. */
static uint32_t read_condition(const struct study *study)
{
    struct code_reader ahead = study->reader;
    struct code_token name = code_next_solid(&ahead);
    while (code_token_is(&ahead, name, "("))
        name = code_next_solid(&ahead);
    if (!IS_ONE_OF(study, code_next_solid(&ahead), ")", ";", ","))
        return NOT_FOUND;
    if (code_token_is(&ahead, name, "0"))
        return 0;
    const char *text = source_at(study->spec->source, name.place);
    return find_name(&study->spec->condition_names,
                     arena_string(study->arena, text, name.place.length));
}

static void note_change(struct study *study, enum condition_change change)
{
    struct action *action = study->action;
    action->condition = change == CHANGE_POP ? 0 : read_condition(study);
    bool is_known =
        !study->has_branched && action->change == CHANGE_NONE && action->condition != NOT_FOUND;
    action->change = is_known ? change : CHANGE_UNKNOWN;
}

static bool is_constant_like(const struct study *study, struct code_token token)
{
    const char *text = source_at(study->spec->source, token.place);
    if (token.kind == CODE_NAME)
        return !starts_with(text, "yy") && !starts_with(text, "YY") && !starts_with(text, "__");
    return token.kind == CODE_NUMBER || token.kind == CODE_CHARACTER;
}

static void note_return(struct study *study)
{
    if (study->has_branched)
        return;
    struct code_reader ahead = study->reader;
    struct code_token token = code_next_solid(&ahead);
    struct place expression = {token.place.offset, 0};
    size_t operands = 0;
    bool is_plain = study->other_tokens == 0;
    for (; token.kind != CODE_END && !code_token_is(&ahead, token, ";");
         token = code_next_solid(&ahead)) {
        expression.length = token.place.offset + token.place.length - expression.offset;
        bool is_operand = !IS_ONE_OF(study, token, "(", ")");
        is_plain &= is_operand ? is_constant_like(study, token)
                               : operands == 0 || code_token_is(&ahead, token, ")");
        operands += is_operand;
    }
    is_plain &= operands == 1 && token.kind != CODE_END;
    while (IS_ONE_OF(study, token, ";", "}"))
        token = code_next_solid(&ahead);
    if (expression.length > 0) {
        study->action->returned = expression;
        study->action->only_returns = is_plain && token.kind == CODE_END;
    }
    study->has_branched = true;
}

static void note_name(struct study *study, struct code_token token)
{
    if (IS_ONE_OF(study, token, "return"))
        note_return(study);
    else if (IS_ONE_OF(study, token, "BEGIN"))
        note_change(study, CHANGE_BEGIN);
    else if (IS_ONE_OF(study, token, "yy_push_state"))
        note_change(study, CHANGE_PUSH);
    else if (IS_ONE_OF(study, token, "yy_pop_state"))
        note_change(study, CHANGE_POP);
    else if (IS_ONE_OF(study, token, "if", "for", "while", "do", "switch", "goto", "break",
                       "continue", "yyterminate"))
        study->has_branched = true;
    else if (IS_ONE_OF(study, token, "yyless", "unput", "yyunput", "input", "yyinput", "yymore",
                       "REJECT", "yy_switch_to_buffer", "yypush_buffer_state", "yypop_buffer_state",
                       "yyrestart", "yy_scan_string", "yy_scan_bytes", "yy_scan_buffer"))
        study->action->moves_input = true;
    study->action->may_reject |= IS_ONE_OF(study, token, "REJECT");
}

static void study_action(struct arena *arena, const struct spec *spec, struct action *action)
{
    struct study study = {arena, spec, code_open(spec->source, action->code), action, false, 0};
    action->returned = NOWHERE;
    for (struct code_token token; (token = code_next_solid(&study.reader)).kind != CODE_END;) {
        if (token.kind == CODE_NAME)
            note_name(&study, token);
        study.has_branched |= IS_ONE_OF(&study, token, "#");
        study.other_tokens += !IS_ONE_OF(&study, token, "{", "}", ";");
    }
    action->is_empty = study.other_tokens == 0 && is_somewhere(action->code);
}

void study_actions(struct arena *arena, struct spec *spec)
{
    /* A macro can hide REJECT in any action. */
    bool any_may_reject =
        spec->options.reject == CHOSEN_ON || spec_mentions_outside_actions(spec, "REJECT");
    for (size_t i = spec->written_rules.count; i-- > 0;) {
        struct rule *rule = spec->written_rules.items[i];
        if (rule->shares_next_action) {
            rule->action = spec->written_rules.items[i + 1]->action;
            continue;
        }
        struct action *action = &rule->action;
        study_action(arena, spec, action);
        action->may_reject |= any_may_reject && is_somewhere(action->code);
        action->may_reject &= spec->options.reject != CHOSEN_OFF;
        spec->uses_reject |= action->may_reject;
    }
    spec->uses_reject |= any_may_reject && spec->options.reject != CHOSEN_OFF;
    spec->uses_more = spec->options.more == UNCHOSEN ? spec_mentions(spec, "yymore")
                                                     : spec->options.more == CHOSEN_ON;
}
