/* The variables and constants of a spec's C, with the values that can be known without it. */
#ifndef MUNCH_ANALYSIS_VARIABLES_H
#define MUNCH_ANALYSIS_VARIABLES_H

#include "spec/spec.h"

enum value_kind { VALUE_UNKNOWN, VALUE_NUMBER, VALUE_POINTER };

/* A zeroed value is unknown. A number always fits an int. */
struct value {
    enum value_kind kind;
    int64_t number; /* of a pointer, its offset in the string */
    bool is_unsigned;
    const char *string; /* that a pointer points into: yytext, or a literal */
    size_t length;
    struct place name; /* the constant that it came from, even an unknown one; else empty */
};

struct type {
    bool is_integer, is_bool, is_unsigned, is_pointer;
    int64_t least, most; /* what it holds on every platform */
    bool is_static, is_const, is_shared;
};

struct variable {
    const char *name;
    struct type type;
    struct value value;
    bool is_out_of_sight; /* code that is not followed may change it at any time */
};

struct c_name {
    struct variable variable;
    bool is_variable, is_defined;
};

struct c_names {
    struct interner numbers;
    VECTOR(struct c_name) by_number;
};

struct c_names find_c_names(struct arena *arena, const struct spec *spec);

/* NULL for a name that the spec's code neither declares nor changes. */
struct c_name *find_c_name(const struct c_names *c_names, const char *name);

/* A name from a header counts as a constant, as a parser's tokens are. */
bool is_constant_name(const struct c_names *c_names, const char *name);

/* The name that a declaration at this lexeme declares first, or NULL if none starts here. */
const struct lexeme *declared_name(const struct lexeme *first);

struct type read_type(const struct lexeme *first, const struct lexeme *end);

/* Unknown if the number does not fit. */
struct value number_value(int64_t number, bool is_unsigned);

/* What a cast or an assignment makes of a value. */
struct value convert_value(struct value value, struct type type);

#endif
