/* Finds stores, and above all those that may change the text after the token.
 *
 * Pointers are not followed one by one. Each use of yytext is either on the short list of those
 * that only read, or is a store, or SHARES_TEXT: the pointer goes somewhere else. Each store is
 * either to a plain variable or STORES_INDIRECTLY. So a store through any alias of yytext needs
 * both effects, wherever in the code each of them is. */
#include "code/stores.h"

static bool is_step(const struct lexeme *at)
{
    return lexeme_is(at, "++ --");
}

static enum name_role role_of(const struct code_index *index, const struct lexeme *at)
{
    return name_at(index, at)->role;
}

bool is_plain_name(const struct code_index *index, const struct lexeme *at)
{
    if (at->kind != CODE_NAME)
        return false;
    const struct code_name *name = name_at(index, at);
    return !name->is_macro && !(name->is_parameter && at->is_in_directive);
}

/* Is this a * that applies to the name after it, or could one stand before it? */
static bool may_dereference(const struct code_index *index, const struct lexeme *at)
{
    if (lexeme_is(at, "*"))
        return role_of(index, at - 1) != ROLE_TYPE;
    if (lexeme_is(at, ")"))
        return opener_of(at)[-1].kind != CODE_NAME;
    if (at->kind == CODE_NAME)
        return !is_plain_name(index, at) && !lexeme_is(at - 1, "define");
    return lexeme_is(at, "& + ++ --") && lexeme_is(at - 1, "* & + ) ++ --");
}

bool ends_variable(const struct code_index *index, const struct lexeme *at)
{
    for (; is_plain_name(index, at); at -= 2) {
        if (lexeme_is(at - 1, "->") && role_of(index, at - 2) != ROLE_VALUE)
            return false;
        if (!names_member(at))
            return !may_dereference(index, at - 1);
    }
    return false;
}

static bool starts_variable(const struct code_index *index, const struct lexeme *at)
{
    while (is_plain_name(index, at) && names_member(at + 2))
        at += 2;
    return ends_variable(index, at) && !lexeme_is(at + 1, "[ (");
}

/* Is the target yytext[...] or *yytext? Those are judged at that name. */
static bool ends_byte(const struct code_index *index, const struct lexeme *last)
{
    return role_of(index, lexeme_is(last, "]") ? opener_of(last) - 1 : last) == ROLE_TEXT;
}

static effect_set effects_of_store(const struct code_index *index, const struct lexeme *sign)
{
    bool is_prefix = is_step(sign) && (sign[1].kind == CODE_NAME || lexeme_is(sign + 1, "( *"));
    bool is_plain = is_prefix ? starts_variable(index, sign + 1)
                              : ends_variable(index, sign - 1) || ends_byte(index, sign - 1);
    return is_plain ? STORES : STORES | STORES_INDIRECTLY;
}

bool is_group(const struct lexeme *open)
{
    return lexeme_is(open, "(") && !lexeme_is(open - 1, "] >") &&
           (open[-1].kind != CODE_NAME || lexeme_is(open - 1, "return else do") ||
            lexeme_is(open - 2, "define"));
}

static bool is_stored(struct c_operand operand)
{
    return is_step(operand.first - 1) || is_step(operand.end) || is_assignment(operand.end) ||
           lexeme_is(operand.first - 1, ">>");
}

/* What is called with the operand as the start of an argument, or NULL. */
static const struct lexeme *callee_of(const struct lexeme *first)
{
    const struct lexeme *open = opener_of(first);
    bool is_argument = open != first && lexeme_is(first - 1, "( ,") && lexeme_is(open, "(");
    return is_argument && !is_group(open) ? open - 1 : NULL;
}

bool only_reads_argument(const struct code_index *index, struct c_operand argument)
{
    const struct lexeme *callee = callee_of(argument.first);
    if (!callee || !is_plain_name(index, callee) || lexeme_is(callee - 1, ". ->") ||
        name_at(index, callee)->has_function_body)
        return false;
    bool is_first = argument.first == callee + 2;
    switch (role_of(index, callee)) {
    case ROLE_KEYWORD:
    case ROLE_BUILT_IN:
    case ROLE_READS:
    case ROLE_PRINTS:
        return true;
    case ROLE_PARSES:
        return lexeme_is(argument.end, ",") && lexeme_is(argument.end + 1, "NULL nullptr 0");
    case ROLE_WRITES_FIRST:
        return !is_first;
    case ROLE_WRITES_LATER:
        return is_first;
    default:
        return false;
    }
}

static effect_set effects_of_pointer(const struct code_index *index, struct c_operand pointer)
{
    while (lexeme_is(pointer.first - 1, ")") && lexeme_is(pointer.first - 2, "*"))
        pointer.first = opener_of(pointer.first - 1) - (pointer.first[-1].from_opener == 0);
    if (lexeme_is(pointer.first - 1, ">>"))
        return STORES_AHEAD;
    if (lexeme_is(pointer.first - 1, "<<") && code_name_of(index, "operator")->named_in)
        return SHARES_TEXT | CALLS_UNSEEN;
    bool is_read = lexeme_is(pointer.first - 1, "== != ! <<") || lexeme_is(pointer.end, "== !=");
    return is_read || only_reads_argument(index, pointer) ? 0 : SHARES_TEXT;
}

/* The subscripts that surely lie in the token: 0, --yyleng, and yyleng less a number. */
static bool is_in_token(const struct code_index *index, const struct lexeme *at)
{
    if (lexeme_is(at, "0"))
        return lexeme_is(at + 1, "]");
    if (lexeme_is(at, "--"))
        return role_of(index, at + 1) == ROLE_LENGTH && lexeme_is(at + 2, "]");
    return role_of(index, at) == ROLE_LENGTH && lexeme_is(at + 1, "-") &&
           at[2].kind == CODE_NUMBER && lexeme_is(at + 3, "]");
}

/* Could a reference of C++ be bound to the operand, or a macro next to it be an operator? */
static bool may_be_stored_unseen(const struct code_index *index, struct c_operand byte)
{
    const struct lexeme *before = byte.first - 1, *callee = callee_of(byte.first);
    if (callee)
        return name_at(index, callee)->takes_reference;
    if (lexeme_is(before, "= {") && before[-1].kind == CODE_NAME)
        return lexeme_is(before - 2, "& &&");
    return byte.end->kind == CODE_NAME ||
           (before->kind == CODE_NAME && role_of(index, before) != ROLE_KEYWORD &&
            !lexeme_is(before - 1, "define"));
}

/* Is this inside a function of C++ that returns a reference? */
static bool may_return_reference(const struct lexeme *at)
{
    enum { DEEPEST = 64 };
    for (int depth = 0; opener_of(at) != at; depth++) {
        at = opener_of(at);
        const struct lexeme *head = at - 1;
        while (lexeme_is(head, "const noexcept"))
            head--;
        if (lexeme_is(head, ")") && !lexeme_is(opener_of(head) - 1, "if while for switch"))
            head = opener_of(head) - 2;
        while (lexeme_is(head, "::"))
            head -= 2;
        if (depth == DEEPEST || (lexeme_is(at, "{") && lexeme_is(head, "&")))
            return true;
    }
    return false;
}

/* A byte stays assignable inside parentheses, and in C++ as a branch of ?: or after a comma. */
effect_set effects_of_byte(const struct code_index *index, struct c_operand byte, effect_set store)
{
    enum { MOST_GROUPS = 16 };
    for (int groups = 0; groups < MOST_GROUPS; groups++) {
        if (is_stored(byte) || may_be_stored_unseen(index, byte))
            return store;
        if (is_addressed(byte.first))
            return effects_of_pointer(index, (struct c_operand){byte.first - 1, byte.end});
        if (!lexeme_is(byte.end, ") , : ; \n"))
            return 0;
        const struct lexeme *open = opener_of(byte.first), *callee = callee_of(byte.first);
        if (callee) {
            bool is_copied =
                name_at(index, callee)->is_function || role_of(index, callee) != ROLE_UNKNOWN;
            return is_copied && is_plain_name(index, callee) ? 0 : SHARES_TEXT;
        }
        if (lexeme_is(byte.first - 1, "return"))
            return may_return_reference(byte.first) ? SHARES_TEXT : 0;
        if (open == byte.first || !is_group(open))
            return byte.end->kind == CODE_NEWLINE ? SHARES_TEXT : 0;
        byte = (struct c_operand){open, lexeme_after(open)};
    }
    return store;
}

static struct c_operand whole_operand(const struct lexeme *name)
{
    struct c_operand operand = {name, lexeme_is(name + 1, "(") ? lexeme_after(name + 1) : name + 1};
    while (names_member(operand.first) && operand.first[-2].kind == CODE_NAME)
        operand.first -= 2;
    while (is_group(operand.first - 1) && lexeme_is(operand.end, ")"))
        operand = (struct c_operand){operand.first - 1, operand.end + 1};
    return operand;
}

static effect_set effects_of_text(const struct code_index *index, const struct lexeme *name)
{
    struct c_operand text = whole_operand(name);
    if (lexeme_is(text.end, "[")) {
        struct c_operand byte = {text.first, lexeme_after(text.end)};
        if (!lexeme_is(byte.end - 1, "]"))
            return STORES_AHEAD;
        return effects_of_byte(index, byte,
                               is_in_token(index, text.end + 1) ? STORES_IN_TOKEN : STORES_AHEAD);
    }
    if (lexeme_is(text.first - 1, "*") && !is_step(text.end))
        return effects_of_byte(index, (struct c_operand){text.first - 1, text.end},
                               STORES_IN_TOKEN);
    if (is_stored(text) || is_addressed(text.first))
        return MOVES_TOKEN | SHARES_TEXT | STORES_INDIRECTLY;
    return effects_of_pointer(index, text);
}

/* A token that only gets shorter still holds what is_in_token lists. */
static effect_set effects_of_length(const struct lexeme *name)
{
    struct c_operand length = whole_operand(name);
    bool shrinks = lexeme_is(length.first - 1, "--") || lexeme_is(length.end, "--");
    return !shrinks && (is_stored(length) || is_addressed(length.first)) ? MOVES_TOKEN : 0;
}

/* A name that only a header declares may be its macro for yytext. */
static bool may_be_stored_text(const struct code_index *index, const struct lexeme *at)
{
    const struct code_name *name = name_at(index, at);
    return index->has_other_header && name->role == ROLE_UNKNOWN && lexeme_is(at + 1, "[") &&
           !names_member(at) && !(name->named_in & OUTSIDE_ACTIONS) &&
           is_stored((struct c_operand){at, lexeme_after(at + 1)});
}

effect_set stores_at(const struct code_index *index, const struct lexeme *at)
{
    if (at->kind == CODE_MARK)
        return is_assignment(at) || is_step(at) ? effects_of_store(index, at) : 0;
    if (at->kind != CODE_NAME)
        return 0;
    const struct code_name *name = name_at(index, at);
    enum name_role role = name->role;
    if (name->takes_reference || (lexeme_is(at + 1, "& &&") && lexeme_is(at + 3, "=")) ||
        (role == ROLE_TYPE && lexeme_is(at + 1, "& &&")))
        return STORES_INDIRECTLY; /* a reference hides that */
    if (role == ROLE_TEXT)
        return effects_of_text(index, at);
    if (may_be_stored_text(index, at))
        return SHARES_TEXT;
    return role == ROLE_LENGTH ? effects_of_length(at) : 0;
}
