/* The names that mean something to the interpreter: the scanner's, and two of the C library's. */
#include <string.h>

#include "analysis/interpreter_parts.h"
#include "automata/tdfa.h"

void leave_action(struct execution *run, enum certainty certainty, struct value returned)
{
    if (run->reach == NEVER)
        return;
    if (both(run->reach, certainty) == SURELY) {
        run->effects.returns = true;
        run->effects.returned = returned;
    }
    run->exits++;
    run->reach = both(run->reach, opposite(certainty));
}

/* What a name of the scanner's own does to the tokens that follow. */
static unsigned effect_of(const struct execution *run, const struct lexeme *name)
{
    const struct code_index *code = &run->state->spec->code;
    effect_set effects = name_at(code, name)->known_effects;
    if (effects)
        effects &= effects_at(code, name);
    if (effects & CHANGES_CONDITION)
        return MISSED_CONDITION;
    if (effects & INDENTS && run->state->spec->uses_indent)
        return MISSED_INDENT;
    if (effects & JUMPS)
        return MISSED_JUMP;
    return effects & (MOVES_INPUT | SETS_LINE_START) ? MISSED_MOVE : 0;
}

void miss_name(struct execution *run, const struct lexeme *name)
{
    if (run->reach == NEVER)
        return;
    /* One note covers all else that the spec's macros and functions do, but nearly every main()
     * gives the scanner its input. */
    const struct code_name *known = name_at(&run->state->spec->code, name);
    unsigned effect =
        effect_of(run, name) | (known->body_effects & SWITCHES_INPUT ? MISSED_MOVE : 0);
    if (effect && !run->effects.missed)
        run->effects.obstacle = run->obstacle;
    run->effects.missed |= effect;
    run->effects.calls_other_code |= known->role != ROLE_PRINTS;
    if ((known->known_effects | known->body_effects) & LEAVES) {
        if (run->reach == SURELY)
            run->obstacle = name->place;
        leave_action(run, MAYBE, (struct value){0});
    }
}

static bool is_number_below(struct value value, size_t limit)
{
    return value.kind == VALUE_NUMBER && value.number >= 0 && (size_t)value.number < limit;
}

static bool change_condition(struct execution *run, const struct call *call)
{
    struct scanner_state *state = run->state;
    if (lexeme_is(call->name, "yy_pop_state")) {
        run->effects.has_popped = true;
        run->effects.underflows |= state->stack.count == 0;
        if (state->stack.count > 0)
            state->condition = POP(&state->stack);
        else
            run->reach = NEVER;
        return true;
    }
    if (!is_number_below(call->arguments[0], state->spec->conditions.count))
        return false;
    if (lexeme_is(call->name, "yy_push_state"))
        PUSH(state->arena, &state->stack, state->condition);
    state->condition = (uint32_t)call->arguments[0].number;
    return true;
}

/* False if the call is not one that can be followed with these arguments. */
static bool change_scanner(struct execution *run, const struct call *call, struct value *result)
{
    struct value argument = call->arguments[0];
    unsigned effect = effect_of(run, call->name);
    if (effect == MISSED_CONDITION)
        return change_condition(run, call);
    if (effect == MISSED_INDENT && is_number_below(argument, INT32_MAX))
        *result = number_value(indent_to(run->state->levels, (size_t)argument.number), false);
    else if (lexeme_is(call->name, "yyless") && is_number_below(argument, run->effects.length + 1))
        run->effects.length = (size_t)argument.number;
    else if (lexeme_is(call->name, "yy_set_bol") && argument.kind == VALUE_NUMBER)
        run->state->at_line_start = argument.number != 0;
    else if (lexeme_is(call->name, "yymore"))
        run->effects.wants_more = true;
    else
        return false;
    return true;
}

/* The string that a pointer points to. In a span, yytext has no NUL after it. */
static bool read_string(const struct execution *run, struct value pointer, const char **string,
                        size_t *length)
{
    bool is_token = pointer.string == run->text;
    size_t size = is_token ? run->effects.length : pointer.length;
    if (pointer.kind != VALUE_POINTER || (size_t)pointer.number > size ||
        (is_token && (run->has_changed_text || run->state->spec->options.span)))
        return false;
    *string = pointer.string + pointer.number;
    *length = 0;
    while (*length < size - (size_t)pointer.number && (*string)[*length])
        ++*length;
    return true;
}

static struct value call_on_strings(const struct execution *run, const struct call *call)
{
    const char *strings[KEPT_ARGUMENTS];
    size_t lengths[KEPT_ARGUMENTS];
    if (!read_string(run, call->arguments[0], &strings[0], &lengths[0]))
        return (struct value){0};
    if (lexeme_is(call->name, "strlen"))
        return number_value((int64_t)lengths[0], true);
    if (!read_string(run, call->arguments[1], &strings[1], &lengths[1]))
        return (struct value){0};
    int order = memcmp(strings[0], strings[1], lengths[lengths[1] < lengths[0]]);
    if (order == 0)
        order = (lengths[0] > lengths[1]) - (lengths[0] < lengths[1]);
    return number_value((order > 0) - (order < 0), false);
}

struct value call_function(struct execution *run, const struct call *call)
{
    const struct scanner_state *state = run->state;
    struct value result = {0};
    if (lexeme_is(call->name, "strlen strcmp"))
        return call_on_strings(run, call);
    if (lexeme_is(call->name, "yy_top_state") && state->stack.count > 0)
        return number_value(LAST(&state->stack), false);
    if (lexeme_is(call->name, "yy_indent_width") && !(run->effects.missed & MISSED_INDENT))
        return number_value((int64_t)innermost_width(state->levels), true);
    if (lexeme_is(call->name, "yyterminate"))
        leave_action(run, SURELY, number_value(0, false));
    else if (run->reach == SURELY && !change_scanner(run, call, &result)) {
        run->obstacle = lexemes_place(call->name, run->at);
        miss_name(run, call->name);
    } else if (run->reach == MAYBE) {
        miss_name(run, call->name);
    }
    return result;
}

struct value length_of_capture(const struct execution *run, const struct lexeme *name)
{
    const size_t *tags = run->state->tags;
    for (size_t i = 0; tags && i < run->state->captures->count; i++)
        if (strcmp(run->state->captures->items[i], name->text) == 0)
            return number_value(
                (int64_t)(tags[2 * i] == TAG_UNSET ? 0 : tags[2 * i + 1] - tags[2 * i]), true);
    return (struct value){0};
}

struct value value_of_name(struct execution *run, const struct lexeme *name)
{
    const struct scanner_state *state = run->state;
    uint32_t condition = find_name(&state->spec->condition_names, name->text);
    if (lexeme_is(name, "YY_START YYSTATE"))
        return run->effects.missed & MISSED_CONDITION ? (struct value){0}
                                                      : number_value(state->condition, false);
    if (lexeme_is(name, "yytext yyleng") &&
        (run->has_changed_text || run->effects.missed & MISSED_MOVE))
        return (struct value){0};
    if (lexeme_is(name, "yyleng"))
        return number_value((int64_t)run->effects.length, state->spec->options.span);
    if (lexeme_is(name, "yytext"))
        return (struct value){.kind = VALUE_POINTER, .string = run->text};

    struct value value = {0};
    const struct variable *variable = find_variable(run, name->text);
    if (condition != NOT_FOUND || lexeme_is(name, "YY_NULL"))
        value = number_value(condition == NOT_FOUND ? 0 : condition, false);
    else if (variable && !variable->is_out_of_sight)
        value = variable->value;
    const struct c_name *c_name = find_c_name(&state->c_names, name->text);
    if (run->reach == SURELY && effect_of(run, name))
        run->obstacle = name->place;
    if (effect_of(run, name) ||
        (value.kind == VALUE_UNKNOWN && name_at(&state->spec->code, name)->is_macro))
        miss_name(run, name);
    bool is_local = variable && (!c_name || variable != &c_name->variable);
    if (!is_local && is_constant_name(&state->c_names, name->text))
        value.name = name->place;
    return value;
}
