/* C's expressions over small integers and pointers into strings. All else is unknown. */
#include <string.h>

#include "analysis/interpreter_parts.h"

/* A value, and what an assignment to it would change. */
struct operand {
    struct value value;
    struct variable *variable;
    bool is_token; /* yyleng, or a byte of yytext */
};

static const struct value unknown;

static struct operand evaluate_unary(struct execution *run);

static void expect(struct execution *run, const char *word)
{
    run->is_unreadable |= !take_words(run, word);
}

struct variable *find_variable(const struct execution *run, const char *name)
{
    for (size_t i = run->state->locals.count; i-- > 0;)
        if (strcmp(run->state->locals.items[i].name, name) == 0)
            return &run->state->locals.items[i];
    struct c_name *c_name = find_c_name(&run->state->c_names, name);
    return c_name ? &c_name->variable : NULL;
}

void store(struct execution *run, struct variable *variable, struct value value)
{
    if (!variable || run->reach == NEVER)
        return;
    const struct c_name *c_name = find_c_name(&run->state->c_names, variable->name);
    value = run->reach == SURELY ? convert_value(value, variable->type) : unknown;
    if (c_name && variable == &c_name->variable) {
        /* The next action has another yytext. */
        value = value.kind == VALUE_POINTER || !c_name->is_defined ? unknown : value;
        run->effects.has_changed_global |=
            value.kind == VALUE_NUMBER && value.number != variable->value.number;
    }
    variable->value = value;
}

static struct value assign(struct execution *run, struct operand target, struct value value)
{
    run->has_changed_text |= target.is_token && run->reach != NEVER;
    store(run, target.variable, value);
    return target.variable && !target.variable->is_out_of_sight ? target.variable->value : unknown;
}

enum certainty decide(struct execution *run, struct value value, const struct lexeme *first)
{
    run->effects.has_branched |= run->reach != NEVER;
    if (value.kind != VALUE_UNKNOWN)
        return value.kind == VALUE_POINTER || value.number != 0 ? SURELY : NEVER;
    if (run->reach == SURELY)
        run->obstacle = lexemes_place(first, run->at);
    return MAYBE;
}

static struct value truth_value(enum certainty truth)
{
    return truth == MAYBE ? unknown : number_value(truth == SURELY, false);
}

/* `sign` may go on with the = of an assignment. */
static struct value calculate(const char *sign, struct value left, struct value right)
{
    int64_t a = left.number, b = right.number;
    bool is_unsigned = left.is_unsigned || right.is_unsigned;
    if (left.kind == VALUE_POINTER && right.kind == VALUE_NUMBER && strchr("+-", *sign)) {
        left.number += *sign == '+' ? b : -b;
        return left.number >= 0 && left.number <= INT32_MAX ? left : unknown;
    }
    bool are_numbers = left.kind == VALUE_NUMBER && right.kind == VALUE_NUMBER;
    bool are_in_one_string = left.kind == VALUE_POINTER && left.string == right.string;
    if (!(are_numbers || are_in_one_string) || (is_unsigned && (a < 0 || b < 0)))
        return unknown;
    switch (*sign) {
    case '+':
        return number_value(a + b, is_unsigned);
    case '-':
        return number_value(a - b, is_unsigned);
    case '*':
        return number_value(a * b, is_unsigned);
    case '/':
    case '%':
        return b == 0 ? unknown : number_value(*sign == '/' ? a / b : a % b, is_unsigned);
    case '&':
        return number_value(a & b, is_unsigned);
    case '|':
        return number_value(a | b, is_unsigned);
    case '^':
        return number_value(a ^ b, is_unsigned);
    case '=':
    case '!':
        return number_value((a == b) == (*sign == '='), false);
    default:
        break;
    }
    if (sign[1] != *sign)
        return number_value(a == b ? sign[1] == '=' : (a < b) == (*sign == '<'), false);
    if (a < 0 || b < 0 || b > 30)
        return unknown;
    return number_value(*sign == '<' ? a << b : a >> b, left.is_unsigned);
}

static struct operand byte_at(const struct execution *run, struct value pointer)
{
    struct operand byte = {.is_token = pointer.string == run->text};
    size_t length = byte.is_token ? run->effects.length : pointer.length;
    size_t offset = (size_t)pointer.number;
    if (pointer.kind != VALUE_POINTER || (byte.is_token && run->has_changed_text))
        return byte;
    if (offset < length)
        byte.value = number_value(pointer.string[offset], false);
    else if (offset == length && !run->state->spec->options.span)
        byte.value = number_value(0, false);
    return byte;
}

/* A macro, or a function of C++, can change a variable that is its argument. */
static bool may_change_arguments(const struct execution *run, const struct lexeme *name)
{
    const struct code_name *known = name_at(&run->state->spec->code, name);
    if (starts_with(name->text, "yy") || known->role == ROLE_PRINTS)
        return false;
    return run->state->spec->options.cplusplus || known->is_macro ||
           !strpbrk(name->text, "abcdefghijklmnopqrstuvwxyz");
}

static struct call read_arguments(struct execution *run, const struct lexeme *name)
{
    struct call call = {.name = name};
    for (size_t count = 0; !run->is_unreadable && !take_words(run, ")"); count++) {
        if (count > 0)
            expect(run, ",");
        const struct lexeme *first = run->at;
        struct value value = evaluate_assignment(run);
        if (count < KEPT_ARGUMENTS)
            call.arguments[count] = value;
        if (run->at == first + 1 && may_change_arguments(run, name) &&
            !is_constant_name(&run->state->c_names, first->text))
            store(run, find_variable(run, first->text), unknown);
    }
    return call;
}

/* Is this the rest of yycapture(name).length? The last lexeme is the end, which matches no word. */
static bool is_length_of_capture(const struct lexeme *at)
{
    return lexeme_is(at, "(") && at[1].kind == CODE_NAME && lexeme_is(at + 2, ")") &&
           lexeme_is(at + 3, ".") && lexeme_is(at + 4, "length");
}

static struct operand evaluate_name(struct execution *run)
{
    const struct lexeme *name = run->at++;
    struct operand result = {0};
    if (lexeme_is(run->at, "::")) {
        while (take_words(run, "::") && run->at->kind == CODE_NAME)
            run->at++;
        result.value.name = lexemes_place(name, run->at);
    } else if (lexeme_is(name, "BEGIN")) {
        struct call call = {name, {evaluate_assignment(run)}};
        call_function(run, &call);
    } else if (lexeme_is(name, "yycapture") && is_length_of_capture(run->at)) {
        result.value = length_of_capture(run, run->at + 1);
        run->at += 5;
    } else if (take_words(run, "(")) {
        struct call call = read_arguments(run, name);
        result.value = call_function(run, &call);
    } else {
        result = (struct operand){value_of_name(run, name), find_variable(run, name->text),
                                  lexeme_is(name, "yyleng yytext")};
    }
    return result;
}

static struct operand evaluate_primary(struct execution *run)
{
    const struct lexeme *first = run->at;
    struct operand result = {0};
    int64_t number = 0;
    bool is_literal = literal_value(first, &number);
    if (is_literal || first->kind == CODE_NUMBER || first->kind == CODE_CHARACTER) {
        result.value = is_literal ? number_value(number, false) : unknown;
        result.value.name = run->at++->place;
    } else if (first->kind == CODE_NAME) {
        result = evaluate_name(run);
    } else if (first->kind == CODE_STRING) {
        while (run->at->kind == CODE_STRING)
            run->at++;
        if (run->at == first + 1 && *first->text == '"' && !strchr(first->text, '\\'))
            result.value = (struct value){.kind = VALUE_POINTER,
                                          .string = first->text + 1,
                                          .length = first->place.length - 2};
    } else if (take_words(run, "(")) {
        bool is_name = run->at->kind == CODE_NAME && lexeme_is(run->at + 1, ")");
        result = is_name ? evaluate_unary(run) : (struct operand){.value = evaluate_list(run)};
        expect(run, ")");
    } else {
        run->is_unreadable = true;
    }
    return result;
}

static struct operand evaluate_postfix(struct execution *run)
{
    struct operand operand = evaluate_primary(run);
    while (!run->is_unreadable && take_words(run, "[ ( . -> ++ --")) {
        const struct lexeme *sign = run->at - 1;
        struct operand result = {0};
        if (lexeme_is(sign, "[")) {
            result = byte_at(run, calculate("+", operand.value, evaluate_list(run)));
            result.is_token |= operand.is_token;
            expect(run, "]");
        } else if (lexeme_is(sign, "(")) {
            read_arguments(run, sign);
            run->effects.calls_other_code |= run->reach != NEVER;
        } else if (lexeme_is(sign, "++ --")) {
            assign(run, operand, calculate(sign->text, operand.value, number_value(1, false)));
            result.value = operand.value;
        } else if (run->at->kind == CODE_NAME) {
            miss_name(run, run->at++);
        } else {
            run->is_unreadable = true;
        }
        operand = result;
    }
    return operand;
}

/* The parenthesis that closes a cast, or NULL if none starts here. */
static const struct lexeme *end_of_cast(const struct lexeme *open)
{
    if (!lexeme_is(open, "(") || open[1].kind != CODE_NAME)
        return NULL;
    const struct lexeme *close = open + 1;
    while (close->kind == CODE_NAME || lexeme_is(close, "*"))
        close++;
    bool is_type = read_type(open + 1, open + 2).is_integer || lexeme_is(close - 1, "* void");
    return lexeme_is(close, ")") && is_type ? close : NULL;
}

static struct value apply_prefix(struct execution *run, const struct lexeme *sign,
                                 struct operand operand)
{
    if (lexeme_is(sign, "++ --"))
        return assign(run, operand, calculate(sign->text, operand.value, number_value(1, false)));
    if (lexeme_is(sign, "!"))
        return truth_value(opposite(decide(run, operand.value, sign + 1)));
    if (lexeme_is(sign, "&") && operand.variable && run->reach != NEVER)
        operand.variable->is_out_of_sight = true;
    if (lexeme_is(sign, "&"))
        return unknown;
    int64_t minuend = lexeme_is(sign, "~") ? -1 : 0;
    struct value result =
        calculate(lexeme_is(sign, "+") ? "+" : "-", number_value(minuend, false), operand.value);
    if (lexeme_is(sign, "-") && operand.value.name.offset == sign[1].place.offset)
        result.name = lexemes_place(sign, run->at);
    return result;
}

static struct operand evaluate_unary(struct execution *run)
{
    const struct lexeme *first = run->at, *close = end_of_cast(first);
    struct operand result = {0};
    if (++run->depth > DEEPEST_CODE) {
        run->is_unreadable = true;
    } else if (close) {
        run->at = close + 1;
        result.value = convert_value(evaluate_unary(run).value, read_type(first + 1, close));
    } else if (take_words(run, "*")) {
        result = byte_at(run, evaluate_unary(run).value);
    } else if (take_words(run, "! - + ~ & ++ --")) {
        result.value = apply_prefix(run, first, evaluate_unary(run));
    } else {
        result = evaluate_postfix(run);
    }
    run->depth--;
    return result;
}

/* From 1 for the loosest binary operator; 0 for any other lexeme. */
static size_t precedence_of(const struct lexeme *sign)
{
    static const char *const levels[] = {"||",    "&&",        "|",     "^",   "&",
                                         "== !=", "< > <= >=", "<< >>", "+ -", "* / %"};
    for (size_t i = 0; i < COUNT_OF(levels) && sign->kind == CODE_MARK; i++)
        if (lexeme_is(sign, levels[i]))
            return i + 1;
    return 0;
}

/* Ends a stretch of conditional code. If that code might have left the action, it is uncertain
 * whether the code after it runs. */
static void rejoin(struct execution *run, enum certainty reach, size_t exits)
{
    run->reach = run->exits == exits ? reach : both(reach, MAYBE);
}

static struct operand evaluate_binary(struct execution *run, size_t looser)
{
    const struct lexeme *first = run->at;
    struct operand left = evaluate_unary(run);
    for (size_t level; !run->is_unreadable && (level = precedence_of(run->at)) > looser;) {
        const struct lexeme *sign = run->at;
        if (!lexeme_is(sign, "&& ||")) {
            run->at++;
            struct value right = evaluate_binary(run, level).value;
            left = (struct operand){.value = calculate(sign->text, left.value, right)};
            continue;
        }
        bool is_or = lexeme_is(sign, "||");
        enum certainty reach = run->reach, goes_on = decide(run, left.value, first);
        size_t exits = run->exits;
        goes_on = is_or ? opposite(goes_on) : goes_on;
        run->reach = both(reach, goes_on);
        run->at++;
        enum certainty right = decide(run, evaluate_binary(run, level).value, sign + 1);
        rejoin(run, reach, exits);
        enum certainty all = both(goes_on, is_or ? opposite(right) : right);
        left = (struct operand){.value = truth_value(is_or ? opposite(all) : all)};
    }
    return left;
}

static struct value evaluate_choice(struct execution *run, enum certainty truth)
{
    enum certainty reach = run->reach;
    size_t exits = run->exits;
    expect(run, "?");
    run->reach = both(reach, truth);
    struct value yes = evaluate_list(run);
    expect(run, ":");
    run->reach = both(reach, opposite(truth));
    struct value no = evaluate_assignment(run);
    rejoin(run, reach, exits);
    struct value chosen = truth == SURELY ? yes : no;
    chosen.is_unsigned = yes.is_unsigned || no.is_unsigned;
    return truth == MAYBE || (chosen.is_unsigned && chosen.number < 0) ? unknown : chosen;
}

struct value evaluate_assignment(struct execution *run)
{
    const struct lexeme *first = run->at;
    run->depth++;
    struct operand left = evaluate_binary(run, 0);
    const struct lexeme *sign = run->at;
    struct value result = left.value;
    if (!run->is_unreadable && lexeme_is(sign, "?")) {
        result = evaluate_choice(run, decide(run, left.value, first));
    } else if (!run->is_unreadable && is_assignment(sign)) {
        run->at++;
        result = evaluate_assignment(run);
        if (!lexeme_is(sign, "="))
            result = calculate(sign->text, left.value, result);
        result = assign(run, left, result);
    }
    run->depth--;
    return result;
}

struct value evaluate_list(struct execution *run)
{
    struct value value = evaluate_assignment(run);
    while (!run->is_unreadable && take_words(run, ","))
        value = evaluate_assignment(run);
    return value;
}
