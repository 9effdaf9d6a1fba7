/* A form is a pattern over symbols (see symbols.h), in the representation that the simplifier uses.
 * Equal forms are the same object, so they compare by pointer, and each has an estimate of its
 * printed length. */
#ifndef MUNCH_LANGUAGES_FORMS_H
#define MUNCH_LANGUAGES_FORMS_H

#include "languages/print.h"
#include "languages/symbols.h"
#include "support/interner.h"

/* The size of a form that is too long or too deep to be of use. */
#define HUGE_FORM (UINT32_MAX / 4)

struct form {
    enum regex_kind kind; /* a set, sequence, choice or repeat */
    struct form *const *parts;
    size_t count;
    struct byteset set;
    uint32_t minimum, maximum;

    uint32_t number;
    uint32_t size;   /* the estimated printed length, in characters */
    uint32_t weight; /* the number of sets, once counted repeats are expanded */
    uint32_t depth;
    uint32_t first_symbol; /* the key by which alternatives are sorted */
    bool is_nullable;
    const struct regex *over_symbols, *over_characters; /* made on demand */
};

typedef VECTOR(struct form *) form_vector;

/* An algebra holds all the forms of one simplification. To create one, set its first three members
 * and zero the rest. */
struct algebra {
    struct arena *arena;
    const struct symbols *symbols;
    enum syntax syntax;
    struct interner shapes;
    form_vector forms;
    number_vector shape;
    size_t work; /* the work so far, which bounds both time and memory */
};

struct form *form_of_set(struct algebra *algebra, const struct byteset *set);

/* Returns the form with exactly this kind, these parts and these counts, without simplifying it. */
struct form *form_as_written(struct algebra *algebra, struct form shape);

struct form *form_of_nothing(struct algebra *algebra);
struct form *form_of_empty_string(struct algebra *algebra);

static inline bool is_nothing(const struct form *form)
{
    return form->kind == REGEX_SET && form->first_symbol == BYTE_VALUES;
}

static inline bool is_empty_string(const struct form *form)
{
    return form->kind == REGEX_SEQUENCE && form->count == 0;
}

const struct regex *form_over_symbols(struct algebra *algebra, struct form *form);
const struct regex *form_over_characters(struct algebra *algebra, struct form *form);

/* Does the form need parentheses as a part of a sequence? */
bool prints_as_choice(const struct algebra *algebra, const struct form *form);

void print_form(struct text *out, struct algebra *algebra, struct form *form);

#endif
