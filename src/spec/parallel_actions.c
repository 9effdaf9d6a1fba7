#include "spec/parallel_actions.h"

#include <string.h>

#include "spec/code.h"

enum { DEEPEST_MACRO = 64 };

struct effect {
    struct place place; /* NOWHERE if there is none */
    const char *deed;
};

struct macro {
    struct place name, body; /* the body starts with the parameters */
    bool has_parameters, is_being_read, is_read;
    const char *deed;
};

struct checker {
    const struct source *source;
    VECTOR(struct macro) macros; /* those that the spec itself defines */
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

static bool is_named(const struct source *source, const struct macro *macro, struct place name)
{
    return macro->name.length == name.length &&
           memcmp(source_at(source, macro->name), source_at(source, name), name.length) == 0;
}

/* The reader stands after the macro's name, and is left at the end of the directive. */
static struct place read_body(struct code_reader *reader)
{
    uint32_t start = reader->at;
    struct code_token last = {.kind = CODE_SPACE}, token;
    while ((token = code_next(reader)).kind != CODE_END &&
           (token.kind != CODE_NEWLINE || code_token_is(reader, last, "\\")))
        if (token.kind != CODE_SPACE)
            last = token;
    return (struct place){start, reader->at - start};
}

static void collect_macros(struct arena *arena, struct checker *checker, const code_vector *pieces)
{
    for (size_t i = 0; i < pieces->count; i++) {
        struct code_reader reader = code_open(checker->source, pieces->items[i]);
        struct code_token last = {.kind = CODE_SPACE};
        for (struct code_token token; (token = code_next_solid(&reader)).kind != CODE_END;
             last = token) {
            if (!code_token_is(&reader, last, "#") || !code_token_is(&reader, token, "define"))
                continue;
            struct macro macro = {.name = code_next_solid(&reader).place};
            macro.body = read_body(&reader);
            macro.has_parameters = *source_at(checker->source, macro.body) == '(';
            PUSH(arena, &checker->macros, macro);
        }
    }
}

static struct effect first_effect(struct checker *checker, struct place code, int depth);

/* Returns whether the spec defines the name with parameters. Every definition counts, since an #if
 * may choose any. Inside its own body, a macro's name is that of a function. */
static bool study_macro(struct checker *checker, struct place name, int depth, const char **deed)
{
    bool has_parameters = false;
    for (size_t i = 0; i < checker->macros.count && !*deed; i++) {
        struct macro *macro = &checker->macros.items[i];
        if (!is_named(checker->source, macro, name))
            continue;
        if (macro->is_being_read)
            return false;
        has_parameters |= macro->has_parameters;
        if (!macro->is_read) {
            macro->is_being_read = true;
            macro->deed = depth < DEEPEST_MACRO ? first_effect(checker, macro->body, depth + 1).deed
                                                : "nests macros too deeply to check";
            macro->is_being_read = false;
            macro->is_read = true;
        }
        *deed = macro->deed;
    }
    return has_parameters;
}

static struct effect first_effect(struct checker *checker, struct place code, int depth)
{
    static const char *const harmless_calls[] = {
        "return",       "if",          "else",      "switch",        "case",
        "while",        "sizeof",      "BEGIN",     "yy_push_state", "yy_pop_state",
        "yy_top_state", "yyterminate", "yycapture", "YY_AT_BOL",     NULL};
    static const char *const outer_names[] = {"yyextra", "yyscanner", "yylineno", "yy_indent",
                                              NULL};
    struct code_reader reader = code_open(checker->source, code);
    struct code_token last = {.kind = CODE_SPACE};
    bool may_be_called = true;
    for (struct code_token token; (token = code_next_solid(&reader)).kind != CODE_END;
         last = token) {
        if (token.kind == CODE_MARK && stores(source_at(checker->source, token.place)))
            return (struct effect){token.place, "changes a variable"};
        if (is_one_of(&reader, token, outer_names))
            return (struct effect){token.place, "uses what only a single scan knows"};
        if (!may_be_called && code_token_is(&reader, token, "("))
            return (struct effect){last.place, "calls a function or a macro"};
        const char *deed = NULL;
        if (token.kind == CODE_NAME)
            may_be_called = study_macro(checker, token.place, depth, &deed) ||
                            is_one_of(&reader, token, harmless_calls);
        else
            may_be_called = !code_token_is(&reader, token, "]");
        if (deed)
            return (struct effect){token.place, deed};
    }
    return (struct effect){NOWHERE, NULL};
}

static void check_pieces(struct checker *checker, const code_vector *pieces,
                         struct diagnostics *diagnostics)
{
    for (size_t i = 0; i < pieces->count; i++) {
        struct effect effect = first_effect(checker, pieces->items[i], 0);
        if (effect.deed)
            report_error(diagnostics, effect.place,
                         "this code among the rules %s, which %%option parallel does not allow",
                         effect.deed);
    }
}

void check_parallel_actions(struct arena *arena, const struct spec *spec,
                            struct diagnostics *diagnostics)
{
    struct checker checker = {.source = spec->source};
    collect_macros(arena, &checker, &spec->top_code);
    collect_macros(arena, &checker, &spec->definitions_code);
    collect_macros(arena, &checker, &spec->entry_code);
    check_pieces(&checker, &spec->entry_code, diagnostics);
    for (size_t i = 0; i < spec->written_rules.count; i++) {
        const struct rule *rule = spec->written_rules.items[i];
        check_pieces(&checker, &rule->code_before, diagnostics);
        if (!is_somewhere(rule->action.code) || rule->shares_next_action)
            continue;
        struct effect effect = first_effect(&checker, rule->action.code, 0);
        if (effect.deed)
            report_error(diagnostics, effect.place,
                         "the action of %.*s %s; under %%option parallel, an action may only "
                         "return and change the start condition",
                         (int)rule->place.length, source_at(spec->source, rule->place),
                         effect.deed);
    }
}
