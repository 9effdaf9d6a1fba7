/* Builds forms, and applies the laws of regular expressions as it goes. */
#ifndef MUNCH_LANGUAGES_LAWS_H
#define MUNCH_LANGUAGES_LAWS_H

#include "languages/forms.h"

struct form *form_sequence(struct algebra *algebra, struct form *const *parts, size_t count);
struct form *form_choice(struct algebra *algebra, struct form *const *parts, size_t count);
struct form *form_repeat(struct algebra *algebra, struct form *body, uint32_t minimum,
                         uint32_t maximum);

/* A form like the given one, with these parts in place of its own. */
struct form *form_rebuild(struct algebra *algebra, const struct form *form,
                          struct form *const *parts, size_t count);

/* Views any form as a repeat. A form that is not a repeat is viewed as repeated once. */
struct repetition {
    struct form *body;
    uint32_t minimum, maximum;
};

static inline struct repetition repetition_of(struct form *form)
{
    if (form->kind != REGEX_REPEAT)
        return (struct repetition){form, 1, 1};
    return (struct repetition){form->parts[0], form->minimum, form->maximum};
}

/* Views any form as a sequence. The result may point at the argument. */
struct factors {
    struct form *const *items;
    size_t count;
};

static inline struct factors factors_of(struct form *const *form)
{
    if ((*form)->kind != REGEX_SEQUENCE)
        return (struct factors){form, 1};
    return (struct factors){(*form)->parts, (*form)->count};
}

#endif
