#include "spec/parallel_actions.h"

#include "spec/code.h"

struct effect {
    struct place place; /* NOWHERE if there is none */
    const char *deed;
};

static bool is_one_of(const struct code_reader *reader, struct code_token token,
                      const char *const *names)
{
    while (*names && !code_token_is(reader, token, *names))
        names++;
    return *names != NULL;
}

/* Is this = or + or - the whole or the end of an operator that stores? */
static bool stores(const char *mark)
{
    if (mark[0] != '=')
        return (mark[0] == '+' || mark[0] == '-') && mark[1] == mark[0];
    bool compares = mark[1] == '=' || mark[-1] == '=' || mark[-1] == '!' ||
                    ((mark[-1] == '<' || mark[-1] == '>') && mark[-2] != mark[-1]);
    return !compares;
}

static struct effect first_effect(const struct source *source, struct place code)
{
    static const char *const harmless_calls[] = {
        "return",        "if",           "switch",       "case",        "sizeof", "BEGIN",
        "yy_push_state", "yy_pop_state", "yy_top_state", "yyterminate", NULL};
    static const char *const outer_names[] = {"yyextra", "yyscanner", "yylineno", "yy_indent",
                                              NULL};
    struct code_reader reader = code_open(source, code);
    struct code_token last = {.kind = CODE_SPACE};
    for (struct code_token token; (token = code_next_solid(&reader)).kind != CODE_END;
         last = token) {
        if (token.kind == CODE_MARK && stores(source_at(source, token.place)))
            return (struct effect){token.place, "changes a variable"};
        if (is_one_of(&reader, token, outer_names))
            return (struct effect){token.place, "uses what only a single scan knows"};
        if (last.kind == CODE_NAME && code_token_is(&reader, token, "(") &&
            !is_one_of(&reader, last, harmless_calls))
            return (struct effect){last.place, "calls a function or a macro"};
    }
    return (struct effect){NOWHERE, NULL};
}

static void check_pieces(const struct spec *spec, const code_vector *pieces,
                         struct diagnostics *diagnostics)
{
    for (size_t i = 0; i < pieces->count; i++) {
        struct effect effect = first_effect(spec->source, pieces->items[i]);
        if (effect.deed)
            report_error(diagnostics, effect.place,
                         "this code among the rules %s, which %%option parallel does not allow",
                         effect.deed);
    }
}

void check_parallel_actions(const struct spec *spec, struct diagnostics *diagnostics)
{
    for (size_t i = 0; i < spec->written_rules.count; i++) {
        const struct rule *rule = spec->written_rules.items[i];
        if (!is_somewhere(rule->action.code) || rule->shares_next_action)
            continue;
        struct effect effect = first_effect(spec->source, rule->action.code);
        if (effect.deed)
            report_error(diagnostics, effect.place,
                         "the action of %.*s %s; under %%option parallel, an action may only "
                         "return and change the start condition",
                         (int)rule->place.length, source_at(spec->source, rule->place),
                         effect.deed);
    }
    check_pieces(spec, &spec->entry_code, diagnostics);
}
