#include "code/facts.h"

#include "code/aliases.h"
#include "code/stores.h"

enum {
    DEEPEST_NESTING = 64,

    /* What a function's caller does not see, or sees already by the call itself. */
    STAYS_IN_FUNCTION = LEAVES | JUMPS | CALLS | STORES | USES_SCAN | USES_LOCAL | CHANGES_MACROS |
                        DEPENDS_ON_PLACE | NESTS_TOO_DEEPLY,
};

/* Does this : belong to a ?: and not to a label? */
static bool is_in_choice(const struct lexeme *colon)
{
    enum { FARTHEST = 32 };
    for (int i = 1; i < FARTHEST && colon[-i].kind != CODE_END && !lexeme_is(colon - i, "; { }");
         i++)
        if (lexeme_is(colon - i, "?"))
            return true;
    return false;
}

/* Is the name part of an expression? If not, it can only be a type, or a macro for a statement. */
static bool is_operand(const struct lexeme *name)
{
    const struct lexeme *before = name - 1;
    if (name[1].kind == CODE_MARK && !lexeme_is(name + 1, "; { }"))
        return true;
    if (lexeme_is(before, ":"))
        return is_in_choice(before);
    if (lexeme_is(before, ")"))
        return is_in_choice(name) || opener_of(before)[-1].kind != CODE_NAME ||
               lexeme_is(opener_of(before) - 1, "return");
    if (before->kind == CODE_NAME)
        return !lexeme_is(before, "else do") && !lexeme_is(before - 1, "define");
    return before->kind == CODE_MARK && !lexeme_is(before, "; { }");
}

static effect_set effects_of_unseen(const struct code_index *index, const struct lexeme *at)
{
    bool may_be_macro =
        index->has_other_header && !lexeme_is(at - 1, ". ->") && !name_at(index, at)->is_function;
    return may_be_macro ? CALLS_UNSEEN | USES_HEADER : CALLS_UNSEEN;
}

/* Where an #if may leave a macro undefined, a header may define it. */
static effect_set effects_of_macro(const struct code_index *index, const struct code_name *macro)
{
    return !macro->is_surely_defined && index->has_other_header ? CALLS_UNSEEN | USES_HEADER : 0;
}

static effect_set effects_of_call(const struct code_index *index, const struct lexeme *at,
                                  const struct code_name *name)
{
    /* Inside its own body, a macro's name is that of a function. */
    bool is_expanded = name->takes_parameters && name->progress != BEING_STUDIED;
    if (name->role == ROLE_KEYWORD || name->role == ROLE_TYPE || name->role == ROLE_BUILT_IN)
        return 0;
    if (is_expanded)
        return effects_of_macro(index, name);
    bool is_seen = name->role >= ROLE_TEXT || name->has_function_body;
    if (is_seen && !lexeme_is(at - 1, ". ->") && !name->is_macro)
        return CALLS;
    return CALLS | effects_of_unseen(index, at);
}

/* `input` is also a common name for a variable. */
static effect_set known_effects_at(const struct code_name *name, const struct lexeme *at)
{
    bool is_variable = lexeme_is(at, "input") && !lexeme_is(at + 1, "( \n");
    return is_variable ? 0 : name->known_effects;
}

static effect_set effects_of_name(const struct code_index *index, const struct lexeme *at)
{
    const struct code_name *name = name_at(index, at);
    effect_set effects = known_effects_at(name, at) | name->body_effects;
    if (name->is_local)
        effects |= USES_LOCAL;
    if (lexeme_is(at + 1, "("))
        return effects | effects_of_call(index, at, name);
    if (name->role != ROLE_UNKNOWN || is_operand(at))
        return effects;
    if (name->defined_in)
        return effects | effects_of_macro(index, name);
    bool is_type = at[1].kind == CODE_NAME && !index->has_other_header;
    return is_type ? effects : effects | effects_of_unseen(index, at);
}

/* A parenthesis after another is a call through a pointer, unless the first ends a cast, a
 * condition or a macro's parameters. One after > may call a template. */
static effect_set effects_of_parenthesis(const struct code_index *index, const struct lexeme *at)
{
    if (lexeme_is(at - 1, "]"))
        return CALLS | CALLS_UNSEEN;
    if (!lexeme_is(at - 1, ")"))
        return lexeme_is(at - 1, ">") ? CALLS_UNSEEN : 0;
    const struct lexeme *open = opener_of(at - 1);
    bool is_no_call = name_at(index, open + 1)->role == ROLE_TYPE ||
                      lexeme_is(open - 1, "if while for") || lexeme_is(open - 2, "define");
    return is_no_call ? 0 : CALLS_UNSEEN;
}

effect_set effects_at(const struct code_index *index, const struct lexeme *at)
{
    if (at->kind == CODE_NAME)
        return effects_of_name(index, at) | stores_at(index, at);
    if (lexeme_is(at, "("))
        return effects_of_parenthesis(index, at);
    if (lexeme_is(at, "##") || at->kind == CODE_UNCLOSED)
        return IS_UNREADABLE;
    return stores_at(index, at);
}

static effect_set study_body(struct code_index *index, const struct code_name *owner,
                             struct code_body body, int depth);

/* Fills in what the name's bodies do. Returns what the code at hand cannot learn from that. */
static effect_set study_name(struct code_index *index, const struct code_name *user,
                             uint32_t number, int depth)
{
    struct code_name *name = &index->names.items[number];
    if (name->progress != UNSTUDIED || name->bodies.count == 0)
        return name->progress == BEING_STUDIED && name != user ? IS_UNREADABLE : 0;
    if (depth > DEEPEST_NESTING)
        return NESTS_TOO_DEEPLY | IS_UNREADABLE;
    name->progress = BEING_STUDIED;
    effect_set effects = 0;
    for (size_t i = 0; i < name->bodies.count; i++) {
        struct code_body body = name->bodies.items[i];
        /* A macro of the third section reaches an action only through a function. */
        effect_set hidden = body.is_macro && body.section != IN_USER_CODE ? 0 : STAYS_IN_FUNCTION;
        effects |= study_body(index, name, body, depth + 1) & ~hidden;
    }
    name->body_effects = effects;
    name->progress = STUDIED;
    return 0;
}

/* Every branch of an #if is read. Where a function has two, its braces need not pair up, so some of
 * its body may lie beyond what seems to be its end. */
static effect_set effects_of_directive(const struct lexeme *hash, bool is_in_function, bool is_run)
{
    if (starts_directive(hash, "include include_next import"))
        return is_run ? CHANGES_MACROS | IS_UNREADABLE : CHANGES_MACROS;
    if (starts_directive(hash, "else elif"))
        return is_in_function ? CALLS_UNSEEN : 0;
    return starts_directive(hash, "define undef") ? CHANGES_MACROS : 0;
}

/* `owner` is the macro or function that has this body, or NULL for a piece. */
static effect_set study_body(struct code_index *index, const struct code_name *owner,
                             struct code_body body, int depth)
{
    effect_set effects = 0;
    ptrdiff_t open_conditionals = 0;
    for (const struct lexeme *at = body.first; at < body.end; at++) {
        if (at->is_in_directive && !body.is_macro) {
            effects |= effects_of_directive(at, owner, owner || body.section & IN_YYLEX);
            open_conditionals +=
                starts_directive(at, "if ifdef ifndef") - starts_directive(at, "endif");
            continue;
        }
        if (at->kind == CODE_NAME)
            effects |= study_name(index, owner, at->name - 1, depth);
        effects |= effects_at(index, at);
    }
    return open_conditionals == 0 ? effects : effects | CHANGES_MACROS;
}

static void study_pieces(struct code_index *index, unsigned sections)
{
    for (size_t i = 0; i < index->pieces.count; i++) {
        struct code_facts *piece = index->pieces.items[i];
        if (!(piece->section & sections))
            continue;
        const struct lexeme *at = piece->lexemes;
        for (; at->kind != CODE_END; at++)
            if (at->kind == CODE_NAME)
                piece->named |= known_effects_at(name_at(index, at), at);
        piece->effects = study_body(
            index, NULL, (struct code_body){piece->lexemes, at, piece->section, false}, 0);
    }
}

/* yylex comes first, so that the depth of nesting is counted from there. */
void find_facts(struct code_index *index)
{
    study_pieces(index, IN_YYLEX);
    for (uint32_t number = 0; number < index->names.count; number++)
        study_name(index, NULL, number, 0);
    study_pieces(index, ANYWHERE & ~IN_YYLEX);
}

effect_set named_in(const struct code_index *index, unsigned sections)
{
    effect_set named = 0;
    for (size_t i = 0; i < index->pieces.count; i++)
        if (index->pieces.items[i]->section & sections)
            named |= index->pieces.items[i]->named;
    return named;
}

effect_set effects_in(const struct code_index *index, unsigned sections)
{
    effect_set effects = 0;
    for (size_t i = 0; i < index->pieces.count; i++)
        if (index->pieces.items[i]->section & sections)
            effects |= index->pieces.items[i]->effects;
    return effects;
}

effect_set effects_of_yylex(const struct code_index *index)
{
    effect_set effects = effects_in(index, IN_YYLEX);
    for (size_t i = 0; i < index->names.count; i++) {
        const struct code_name *name = &index->names.items[i];
        if (name->bodies.count > 0 &&
            lexeme_is(&(struct lexeme){.text = name->text}, scanner_hooks))
            effects |= name->body_effects;
    }
    return effects;
}

static bool has_both(effect_set effects, effect_set both)
{
    return (effects & both) == both;
}

bool may_store_ahead(const struct code_index *index, bool is_text_const)
{
    effect_set effects = effects_of_yylex(index), elsewhere = effects_in(index, ANYWHERE);
    /* A pointer into the text, such as the array of yy_scan_buffer, may be taken anywhere. */
    effects |= (named_in(index, ANYWHERE) | elsewhere) & SHARES_TEXT;
    if (is_text_const)
        effects &= ~(effect_set)(USES_HEADER | CALLS_UNSEEN | IS_UNREADABLE);
    if (is_text_const && has_both(effects, SHARES_TEXT | STORES_INDIRECTLY) &&
        only_reads_text(index))
        effects &= ~(effect_set)SHARES_TEXT;
    /* Code that is not seen may store through any pointer. */
    if (effects & CALLS_UNSEEN)
        effects |= STORES_INDIRECTLY;
    effects |= elsewhere & (STORES_AHEAD | STORES_IN_TOKEN | MOVES_TOKEN);
    return may_do(effects, STORES_AHEAD) || has_both(effects, SHARES_TEXT | STORES_INDIRECTLY) ||
           has_both(effects, MOVES_TOKEN | STORES_IN_TOKEN);
}
