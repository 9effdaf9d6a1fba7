#include "analysis/variables.h"

#include <limits.h>

struct survey {
    struct arena *arena;
    struct c_names c_names;
    bool is_whole_program; /* no other file can change a variable */
    enum section section;
    ptrdiff_t brackets, conditionals; /* that are open: ( and {, and #if */
};

struct value number_value(int64_t number, bool is_unsigned)
{
    if (number < (is_unsigned ? 0 : INT32_MIN) || number > INT32_MAX)
        return (struct value){0};
    return (struct value){.kind = VALUE_NUMBER, .number = number, .is_unsigned = is_unsigned};
}

struct value convert_value(struct value value, struct type type)
{
    if (type.is_pointer)
        return value.kind == VALUE_POINTER ? value : (struct value){0};
    int64_t number = type.is_bool ? value.number != 0 : value.number;
    if (type.least == 0 && type.most == UCHAR_MAX)
        number = (unsigned char)number;
    bool fits = type.is_integer && number >= type.least && number <= type.most;
    struct value result = {0};
    if (value.kind == VALUE_NUMBER && fits)
        result = number_value(number, type.is_unsigned);
    result.name = value.name;
    return result;
}

struct type read_type(const struct lexeme *first, const struct lexeme *end)
{
    struct type type = {.is_integer = true, .least = INT32_MIN, .most = INT32_MAX};
    bool has_no_sign = false, is_char = false, is_short = false;
    for (; first < end; first++) {
        type.is_integer &= lexeme_is(first, "int long short char signed unsigned size_t yy_size_t "
                                            "bool _Bool static const constexpr register");
        type.is_bool |= lexeme_is(first, "bool _Bool");
        type.is_pointer |= lexeme_is(first, "*");
        type.is_static |= lexeme_is(first, "static");
        type.is_const |= lexeme_is(first, "const constexpr");
        type.is_shared |= lexeme_is(first, "extern volatile");
        has_no_sign |= lexeme_is(first, "unsigned size_t yy_size_t");
        is_char |= lexeme_is(first, "char");
        is_short |= lexeme_is(first, "short");
    }
    if (is_char || is_short) {
        type.least = is_char ? CHAR_MIN : SHRT_MIN;
        type.most = is_short ? SHRT_MAX : has_no_sign ? UCHAR_MAX : SCHAR_MAX;
    }
    type.least = has_no_sign ? 0 : type.least;
    type.is_unsigned = has_no_sign && !is_char && !is_short;
    type.is_pointer &= is_char && !has_no_sign;
    return type;
}

static bool may_be_type(const struct lexeme *word)
{
    return word->kind == CODE_NAME &&
           !lexeme_is(word, "return else do case goto sizeof new delete throw BEGIN");
}

const struct lexeme *declared_name(const struct lexeme *first)
{
    const struct lexeme *end = first;
    while (may_be_type(end) || (end > first && lexeme_is(end, "*")))
        end++;
    bool is_declaration = end > first + 1 && end[-1].kind == CODE_NAME && lexeme_is(end, "= ; , [");
    return is_declaration ? end - 1 : NULL;
}

struct c_name *find_c_name(const struct c_names *c_names, const char *name)
{
    uint32_t number = find_name(&c_names->numbers, name);
    return number == NOT_FOUND ? NULL : &c_names->by_number.items[number];
}

bool is_constant_name(const struct c_names *c_names, const char *name)
{
    const struct c_name *c_name = find_c_name(c_names, name);
    return !starts_with(name, "yy") && !(c_name && c_name->is_variable);
}

static struct c_name *add_c_name(struct survey *survey, const struct lexeme *name)
{
    struct c_names *c_names = &survey->c_names;
    uint32_t number = intern_name(&c_names->numbers, name->text);
    if (number == c_names->by_number.count)
        PUSH(survey->arena, &c_names->by_number, (struct c_name){.variable.name = name->text});
    return &c_names->by_number.items[number];
}

/* A value counts only if it is the name's one definition, whatever the preprocessor does. */
static struct c_name *define(struct survey *survey, const struct lexeme *name, struct value value)
{
    struct c_name *c_name = add_c_name(survey, name);
    c_name->variable.is_out_of_sight |= c_name->is_defined || survey->conditionals > 0;
    c_name->variable.value = value;
    c_name->is_defined = true;
    return c_name;
}

static struct value literal_before(const struct lexeme *literal, const char *enders)
{
    int64_t number = 0;
    bool is_literal = literal_value(literal, &number) && lexeme_is(literal + 1, enders);
    return is_literal ? number_value(number, false) : (struct value){0};
}

/* This and the next two return the last lexeme that they have dealt with. */
static const struct lexeme *survey_directive(struct survey *survey, const struct lexeme *hash)
{
    survey->conditionals += lexeme_is(hash + 1, "if ifdef ifndef") - lexeme_is(hash + 1, "endif");
    if (!lexeme_is(hash + 1, "define") || hash[2].kind != CODE_NAME)
        return hash;
    define(survey, hash + 2, literal_before(hash + 3, "\n"));
    return hash + 2;
}

static const struct lexeme *survey_enum(struct survey *survey, const struct lexeme *keyword)
{
    const struct lexeme *brace = keyword;
    for (int words = 0; words < 3 && brace->kind == CODE_NAME; words++)
        brace++;
    if (!lexeme_is(brace, "{"))
        return keyword;
    const struct lexeme *end = lexeme_after(brace);
    for (const struct lexeme *at = brace; at < end; at++)
        if (at->kind == CODE_NAME && lexeme_is(at + 1, "="))
            define(survey, at, literal_before(at + 2, ", }"));
    return end - 1;
}

static const struct lexeme *survey_globals(struct survey *survey, const struct lexeme *first,
                                           const struct lexeme *name)
{
    struct type type = read_type(first, name);
    bool is_private = type.is_static || type.is_const || survey->is_whole_program;
    for (;; name++) {
        bool has_value = name->kind == CODE_NAME && lexeme_is(name + 1, "=");
        struct value value = has_value ? literal_before(name + 2, ", ;") : number_value(0, false);
        if (name->kind != CODE_NAME || value.kind == VALUE_UNKNOWN || !lexeme_is(name + 1, "= , ;"))
            return name - 1;
        struct c_name *c_name = define(survey, name, convert_value(value, type));
        c_name->is_variable |= !type.is_const;
        c_name->variable.type = type;
        c_name->variable.is_out_of_sight |= type.is_shared || !is_private;
        name += has_value ? 3 : 1;
        if (lexeme_is(name, ";"))
            return name;
    }
}

static void survey_name(struct survey *survey, const struct lexeme *name)
{
    bool is_declared =
        may_be_type(name - 1) && lexeme_is(name + 1, "; , [ )") && !name->is_in_directive;
    if (names_member(name) || !(is_declared || is_changed(name)))
        return;
    struct c_name *c_name = add_c_name(survey, name);
    c_name->is_variable = true;
    c_name->variable.is_out_of_sight |= survey->section != IN_ACTION || is_addressed(name);
}

static void survey_code(struct survey *survey, const struct code_facts *code)
{
    survey->section = code->section;
    for (const struct lexeme *at = code->lexemes; at->kind != CODE_END; at++) {
        bool may_declare = code->section & (IN_TOP | IN_DEFINITIONS) && survey->brackets == 0 &&
                           !at->is_in_directive &&
                           (at[-1].kind == CODE_END || lexeme_is(at - 1, "; } \n"));
        const struct lexeme *name = may_declare ? declared_name(at) : NULL;
        if (name)
            at = survey_globals(survey, at, name);
        else if (lexeme_is(at, "#"))
            at = survey_directive(survey, at);
        else if (lexeme_is(at, "enum"))
            at = survey_enum(survey, at);
        else if (at->kind == CODE_NAME)
            survey_name(survey, at);
        else if (!at->is_in_directive)
            survey->brackets += lexeme_is(at, "( {") - lexeme_is(at, ") }");
    }
}

struct c_names find_c_names(struct arena *arena, const struct spec *spec)
{
    struct survey survey = {.arena = arena, .c_names.numbers.arena = arena};
    survey.is_whole_program = spec->options.main || (spec_mentions_outside_actions(spec, "main") &&
                                                     !spec_mentions(spec, "yyparse"));
    for (size_t i = 0; i < spec->code.pieces.count; i++)
        survey_code(&survey, spec->code.pieces.items[i]);
    return survey.c_names;
}
