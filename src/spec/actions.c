#include "spec/actions.h"

#include <string.h>

static void add_code(struct spec *spec, enum section section, const code_vector *places)
{
    if (places->count > 0)
        add_piece(&spec->code, section,
                  read_joined_lexemes(spec->code.arena, spec->source->text.bytes, places->items,
                                      places->count));
}

static void index_code(struct arena *arena, struct spec *spec)
{
    spec->code = open_index(arena);
    for (size_t i = 0; i < spec->options.macros.count; i++) {
        const char *line = format_string(arena, "#define %s", spec->options.macros.items[i]);
        struct place whole = {0, (uint32_t)strlen(line)};
        add_piece(&spec->code, IN_OPTION, read_joined_lexemes(arena, line, &whole, 1));
    }
    add_code(spec, IN_TOP, &spec->top_code);
    add_code(spec, IN_DEFINITIONS, &spec->definitions_code);
    add_code(spec, IN_ENTRY, &spec->entry_code);
    for (size_t i = 0; i < spec->written_rules.count; i++) {
        struct rule *rule = spec->written_rules.items[i];
        add_code(spec, BETWEEN_RULES, &rule->code_before);
        if (!rule->shares_next_action)
            rule->action.facts = add_piece(&spec->code, IN_ACTION,
                                           read_lexemes(arena, spec->source, rule->action.code));
    }
    add_piece(&spec->code, IN_USER_CODE, read_lexemes(arena, spec->source, spec->user_code));
    find_facts(&spec->code);
}

static const struct lexeme *skip_all(const struct lexeme *at, const char *words)
{
    while (lexeme_is(at, words))
        at++;
    return at;
}

/* The condition that BEGIN or yy_push_state names, or NOT_FOUND for any other expression. */
static uint32_t read_condition(const struct spec *spec, const struct lexeme *call)
{
    const struct lexeme *name = skip_all(call + 1, "(");
    if (!lexeme_is(name + 1, ") ; ,"))
        return NOT_FOUND;
    return lexeme_is(name, "0") ? 0 : find_name(&spec->condition_names, name->text);
}

static void note_change(const struct spec *spec, struct action *action, const struct lexeme *call,
                        bool always_runs)
{
    enum condition_change change = lexeme_is(call, "BEGIN")           ? CHANGE_BEGIN
                                   : lexeme_is(call, "yy_push_state") ? CHANGE_PUSH
                                                                      : CHANGE_POP;
    action->condition = change == CHANGE_POP ? 0 : read_condition(spec, call);
    bool is_known = always_runs && action->change == CHANGE_NONE && action->condition != NOT_FOUND;
    action->change = is_known ? change : CHANGE_UNKNOWN;
}

/* Can this stand in a table before the actions? The compiler tells whether it is a constant. */
static bool is_constant_like(const struct spec *spec, const struct lexeme *at)
{
    if (at->kind != CODE_NAME)
        return at->kind == CODE_NUMBER || at->kind == CODE_CHARACTER;
    return !starts_with(at->text, "yy") && !starts_with(at->text, "YY") &&
           !starts_with(at->text, "__") && !(effects_at(&spec->code, at) & USES_LOCAL);
}

/* Is this yytext[0] or *yytext, perhaps with a cast that keeps ASCII as it is? */
static bool is_first_byte(const struct spec *spec, const struct lexeme *at,
                          const struct lexeme *end)
{
    for (const struct lexeme *each = at; each < end; each++)
        if (each->kind == CODE_NAME && name_at(&spec->code, each)->is_macro)
            return false;
    at = skip_all(at, "( ) unsigned char int");
    if (lexeme_is(at, "*"))
        return lexeme_is(at + 1, "yytext") && skip_all(at + 2, ")") == end;
    return lexeme_is(at, "yytext") && lexeme_is(at + 1, "[") && lexeme_is(at + 2, "0") &&
           lexeme_is(at + 3, "]") && skip_all(at + 4, ")") == end;
}

static void note_return(const struct spec *spec, struct action *action,
                        const struct lexeme *keyword)
{
    const struct lexeme *end = keyword + 1, *operand = skip_all(end, "(");
    while (end->kind != CODE_END && !lexeme_is(end, ";"))
        end++;
    if (end == keyword + 1)
        return;
    action->returned = lexemes_place(keyword + 1, end);
    if (skip_all(action->facts->lexemes, "{ } ;") != keyword || end->kind == CODE_END ||
        skip_all(end, "; }")->kind != CODE_END)
        return;
    action->only_returns = is_constant_like(spec, operand) && skip_all(operand + 1, ")") == end;
    action->only_returns_byte = is_first_byte(spec, keyword + 1, end);
}

static void find_shape(const struct spec *spec, struct action *action)
{
    const struct lexeme *first = action->facts->lexemes;
    action->returned = NOWHERE;
    action->is_empty = is_somewhere(action->code) && skip_all(first, "{ } ;")->kind == CODE_END;
    bool always_runs = true;
    for (const struct lexeme *at = first; at->kind != CODE_END; at++) {
        if (always_runs && lexeme_is(at, "return"))
            note_return(spec, action, at);
        if (at->kind == CODE_NAME && name_at(&spec->code, at)->known_effects & CHANGES_CONDITION)
            note_change(spec, action, at, always_runs);
        always_runs &=
            !lexeme_is(at, "return if for while do switch goto break continue yyterminate #");
    }
}

void study_actions(struct arena *arena, struct spec *spec)
{
    index_code(arena, spec);
    /* A macro can hide REJECT in any action. */
    bool any_may_reject =
        spec->options.reject == CHOSEN_ON || named_in(&spec->code, OUTSIDE_ACTIONS) & REJECTS;
    for (size_t i = spec->written_rules.count; i-- > 0;) {
        struct rule *rule = spec->written_rules.items[i];
        if (rule->shares_next_action) {
            rule->action = spec->written_rules.items[i + 1]->action;
            continue;
        }
        struct action *action = &rule->action;
        find_shape(spec, action);
        action->may_reject = (action->facts->named | action->facts->effects) & REJECTS;
        action->may_reject |= any_may_reject && is_somewhere(action->code);
        action->may_reject &= spec->options.reject != CHOSEN_OFF;
        spec->uses_reject |= action->may_reject;
    }
    spec->uses_reject |= any_may_reject && spec->options.reject != CHOSEN_OFF;
    spec->uses_more = spec->options.more == UNCHOSEN
                          ? (named_in(&spec->code, ANYWHERE) & KEEPS_TEXT) != 0
                          : spec->options.more == CHOSEN_ON;
}
