/* An alias is a variable or parameter that may get a pointer into the text. Aliases are known by
 * name alone, whatever their scope and type, so a cast hides nothing. Each use of one must be on a
 * short list: it reads, or its value is dropped, or the value goes to another alias. */
#include "code/aliases.h"

#include "code/stores.h"

/* Code that goes beyond these is taken to store. */
enum { MOST_ROUNDS = 16, MOST_STEPS = 200 };

struct aliases {
    const struct code_index *index;
    bool *has; /* by the number of a name */
    bool has_grown;
};

static bool add_alias(struct aliases *aliases, const struct lexeme *name)
{
    if (!is_plain_name(aliases->index, name) || names_member(name))
        return false;
    aliases->has_grown |= !aliases->has[name->name - 1];
    aliases->has[name->name - 1] = true;
    return true;
}

/* The lexeme before this one, or the opener of the brackets that end there. */
static const struct lexeme *step_back(const struct lexeme *at)
{
    return lexeme_is(at - 1, ") ]") ? opener_of(at - 1) : at - 1;
}

/* The first lexeme of the statement or the list, or its return. NULL if that is too far back. */
static const struct lexeme *start_of_statement(const struct lexeme *at)
{
    for (int steps = 0; steps < MOST_STEPS; steps++, at = step_back(at))
        if (at[-1].kind == CODE_END || lexeme_is(at - 1, "; { } ( [") || lexeme_is(at, "return"))
            return at;
    return NULL;
}

/* As p and q in const char *p, *q. */
static bool is_declared_pointer(const struct code_index *index, const struct lexeme *name)
{
    if (!lexeme_is(name - 1, "*"))
        return false;
    const struct lexeme *start = lexeme_is(name - 2, ",") ? start_of_statement(name) : NULL;
    return start ? lexeme_is(start, "const") : name_at(index, name - 2)->role == ROLE_TYPE;
}

/* Is the operand in a statement of its own, and not in an initializer, a macro or a return? */
static bool is_dropped(struct c_operand operand)
{
    const struct lexeme *start = start_of_statement(operand.first), *end = operand.end;
    for (int steps = 0; steps < MOST_STEPS && end->kind != CODE_END && !lexeme_is(end, "; }");
         steps++)
        end = lexeme_after(end);
    return start && !lexeme_is(start, "return") && !start->is_in_directive && lexeme_is(end, ";") &&
           !lexeme_is(opener_of(operand.first) - 1, "(");
}

/* Makes an alias of the parameter that an argument goes to, in each body of the function. */
static bool add_parameter(struct aliases *aliases, const struct lexeme *argument)
{
    const struct lexeme *open = opener_of(argument);
    const struct code_name *function = name_at(aliases->index, open - 1);
    if (!is_plain_name(aliases->index, open - 1) || names_member(open - 1) ||
        !function->has_function_body || argument - open > MOST_STEPS)
        return false;
    size_t position = 0;
    for (const struct lexeme *at = open + 1; at < argument; at = lexeme_after(at))
        position += lexeme_is(at, ",");
    for (size_t i = 0; i < function->bodies.count; i++) {
        const struct lexeme *close = function->bodies.items[i].first - 1,
                            *at = opener_of(close) + 1;
        for (size_t commas = 0; at < close; at = lexeme_after(at))
            if (lexeme_is(at, ",") && commas++ == position)
                break;
        if (!lexeme_is(close, ")") || !lexeme_is(at - 2, "*") || !add_alias(aliases, at - 1))
            return false;
    }
    return true;
}

/* Can this stand before a pointer in an expression, and yet neither follow it nor keep it? */
static bool passes_value_on(const struct code_index *index, const struct lexeme *at)
{
    if (at->kind == CODE_NAME)
        return is_plain_name(index, at) && name_at(index, at)->role != ROLE_KEYWORD;
    return at->kind == CODE_NUMBER || at->kind == CODE_CHARACTER ||
           lexeme_is(at, "+ - ++ -- == != < <= > >= ! && || ? : ) ] . ->");
}

/* Does the code only read through this pointer, or else give it to an alias? */
static bool follow_pointer(struct aliases *aliases, struct c_operand pointer, int steps)
{
    const struct code_index *index = aliases->index;
    pointer.first -= lexeme_is(pointer.first - 1, "++ --");
    pointer.end += lexeme_is(pointer.end, "++ --");
    if (pointer.end->kind == CODE_NAME || lexeme_is(pointer.end, "( . ->"))
        return false;
    if (lexeme_is(pointer.end, "["))
        return !effects_of_byte(index, (struct c_operand){pointer.first, lexeme_after(pointer.end)},
                                STORES);
    if (lexeme_is(pointer.first - 1, "*"))
        return !effects_of_byte(index, (struct c_operand){pointer.first - 1, pointer.end}, STORES);
    if (lexeme_is(pointer.first - 1, "== != < <= > >= ! -") ||
        lexeme_is(pointer.end, "== != < <= > >="))
        return true;

    for (; steps < MOST_STEPS && passes_value_on(index, pointer.first - 1); steps++)
        pointer.first = step_back(pointer.first);
    const struct lexeme *before = pointer.first - 1, *open = opener_of(pointer.first);
    if (steps >= MOST_STEPS)
        return false;
    if (lexeme_is(before, "="))
        return (is_declared_pointer(index, before - 1) || ends_variable(index, before - 1)) &&
               add_alias(aliases, before - 1);
    if (!lexeme_is(before, "( , ;") || !lexeme_is(open, "(") || open == pointer.first)
        return (before->kind == CODE_END || lexeme_is(before, "; { } , if else for while do")) &&
               is_dropped(pointer);
    if (!is_group(open))
        return lexeme_is(open - 1, "for") || only_reads_argument(index, pointer) ||
               add_parameter(aliases, pointer.first);
    return !lexeme_is(open - 1, ")") && /* which may be a call through a pointer */
           follow_pointer(aliases, (struct c_operand){open, lexeme_after(open)}, steps + 1);
}

static bool follow_name(struct aliases *aliases, const struct lexeme *at)
{
    const struct code_name *name = name_at(aliases->index, at);
    if (name->known_effects & SHARES_TEXT)
        return false;
    if ((name->role != ROLE_TEXT && !aliases->has[at->name - 1]) ||
        is_declared_pointer(aliases->index, at))
        return true;
    struct c_operand pointer = {at, at + 1};
    while (names_member(pointer.first) && pointer.first[-2].kind == CODE_NAME)
        pointer.first -= 2;
    return follow_pointer(aliases, pointer, 0);
}

bool only_reads_text(const struct code_index *index)
{
    struct aliases aliases = {index, NEW_ARRAY(index->arena, bool, index->names.count), true};
    for (int round = 0; round < MOST_ROUNDS && aliases.has_grown; round++) {
        aliases.has_grown = false;
        for (size_t i = 0; i < index->pieces.count; i++)
            for (const struct lexeme *at = index->pieces.items[i]->lexemes; at->kind != CODE_END;
                 at++)
                if (at->kind == CODE_NAME && !follow_name(&aliases, at))
                    return false;
    }
    return !aliases.has_grown;
}
