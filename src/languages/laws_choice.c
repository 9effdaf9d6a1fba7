/* The laws of choices. */
#include <stdlib.h>

#include "languages/laws.h"

/* Factoring out common parts stops after this much work, or at this depth. */
enum { MOST_FACTORING_WORK = 10000000, DEEPEST_FACTORING = 100 };

struct choice {
    struct algebra *algebra;
    form_vector alternatives;
    struct byteset set; /* the union of those that are sets */
    bool has_empty_string;
    unsigned depth;
};

static struct form *build_choice(struct algebra *algebra, struct form *const *parts, size_t count,
                                 unsigned depth);

static void add_alternative(struct choice *choice, struct form *form)
{
    bool is_optional = form->kind == REGEX_REPEAT && form->maximum == 1;
    choice->has_empty_string |= is_optional || is_empty_string(form);
    choice->algebra->work += 4;
    if (form->kind == REGEX_SET)
        byteset_add_all(&choice->set, &form->set);
    else if (form->kind == REGEX_CHOICE || is_optional)
        for (size_t i = 0; i < form->count; i++)
            add_alternative(choice, form->parts[i]);
    else if (!is_empty_string(form))
        PUSH(choice->algebra->arena, &choice->alternatives, form);
}

static int order(uint32_t a, uint32_t b)
{
    return (a > b) - (a < b);
}

static struct form *end_of(struct form *form, bool is_suffix)
{
    return form->kind != REGEX_SEQUENCE ? form : form->parts[is_suffix ? form->count - 1 : 0];
}

static int by_symbol(const void *left, const void *right)
{
    const struct form *a = *(struct form *const *)left, *b = *(struct form *const *)right;
    int first = order(a->first_symbol, b->first_symbol);
    return first ? first : order(a->number, b->number);
}

static int by_body(const void *left, const void *right)
{
    struct repetition a = repetition_of(*(struct form *const *)left);
    struct repetition b = repetition_of(*(struct form *const *)right);
    if (a.body != b.body)
        return order(a.body->number, b.body->number);
    return a.minimum != b.minimum ? order(a.minimum, b.minimum) : order(a.maximum, b.maximum);
}

static int by_end(const void *left, const void *right, bool is_suffix)
{
    int first = order(end_of(*(struct form *const *)left, is_suffix)->number,
                      end_of(*(struct form *const *)right, is_suffix)->number);
    return first ? first : by_symbol(left, right);
}

static int by_prefix(const void *left, const void *right)
{
    return by_end(left, right, false);
}

static int by_suffix(const void *left, const void *right)
{
    return by_end(left, right, true);
}

static void sort_alternatives(struct choice *choice, int (*compare)(const void *, const void *))
{
    if (choice->alternatives.count > 1)
        qsort(choice->alternatives.items, choice->alternatives.count, sizeof(struct form *),
              compare);
}

/* r|r = r, and r{a,b}|r{c,d} is one repeat where the counts touch. */
static void merge_repeats(struct choice *choice)
{
    struct form **items = choice->alternatives.items;
    size_t kept = 0;
    sort_alternatives(choice, by_body);
    for (size_t i = 0; i < choice->alternatives.count;) {
        struct repetition merged = repetition_of(items[i]);
        size_t first = i;
        while (++i < choice->alternatives.count) {
            struct repetition next = repetition_of(items[i]);
            if (next.body != merged.body || next.minimum > (uint64_t)merged.maximum + 1)
                break;
            merged.maximum = next.maximum > merged.maximum ? next.maximum : merged.maximum;
        }
        items[kept++] = i == first + 1 ? items[first]
                                       : form_repeat(choice->algebra, merged.body, merged.minimum,
                                                     merged.maximum);
    }
    choice->alternatives.count = kept;
}

static struct form *factor_at(struct form *const *form, size_t index, bool is_suffix)
{
    struct factors factors = factors_of(form);
    if (index >= factors.count)
        return NULL;
    return factors.items[is_suffix ? factors.count - 1 - index : index];
}

static size_t count_common_factors(struct form *const *group, size_t count, bool is_suffix)
{
    for (size_t common = 1;; common++)
        for (size_t i = 0; i < count; i++)
            if (!factor_at(&group[i], common, is_suffix) ||
                factor_at(&group[i], common, is_suffix) != factor_at(&group[0], common, is_suffix))
                return common;
}

/* rs|rt = r(s|t), and sr|tr = (s|t)r. NULL if that is longer. */
static struct form *factor_group(const struct choice *choice, struct form *const *group,
                                 size_t count, bool is_suffix)
{
    struct algebra *algebra = choice->algebra;
    size_t common = count_common_factors(group, count, is_suffix);
    struct form **rests = NEW_ARRAY(algebra->arena, struct form *, count);
    uint64_t size = count - 1;
    for (size_t i = 0; i < count; i++) {
        struct factors factors = factors_of(&group[i]);
        rests[i] = form_sequence(algebra, factors.items + (is_suffix ? 0 : common),
                                 factors.count - common);
        size += group[i]->size;
    }
    struct factors first = factors_of(&group[0]);
    struct form *both[2];
    both[is_suffix] =
        form_sequence(algebra, first.items + (is_suffix ? first.count - common : 0), common);
    both[!is_suffix] = build_choice(algebra, rests, count, choice->depth + 1);
    struct form *factored = form_sequence(algebra, both, 2);
    /* A choice that becomes a sequence no longer needs parentheses in one. */
    bool saves_group = count == choice->alternatives.count && algebra->syntax == SYNTAX_TEXTBOOK;
    return factored->size <= size + saves_group ? factored : NULL;
}

static void factor(struct choice *choice, bool is_suffix)
{
    struct form **items = choice->alternatives.items;
    size_t kept = 0, count = choice->alternatives.count;
    sort_alternatives(choice, is_suffix ? by_suffix : by_prefix);
    for (size_t first = 0, end = 0; first < count; first = end) {
        while (end < count && end_of(items[end], is_suffix) == end_of(items[first], is_suffix))
            end++;
        bool may_factor = end - first > 1 && choice->depth < DEEPEST_FACTORING &&
                          choice->algebra->work < MOST_FACTORING_WORK;
        struct form *factored =
            may_factor ? factor_group(choice, items + first, end - first, is_suffix) : NULL;
        for (size_t i = first; i < (factored ? first + 1 : end); i++)
            items[kept++] = factored ? factored : items[i];
    }
    choice->alternatives.count = kept;
}

/* Applies ε|r+ = r*, and ε|r = r if r matches ε. Returns false if neither law applies. */
static bool absorb_empty_string(struct choice *choice)
{
    struct form **plus = NULL;
    for (size_t i = 0; i < choice->alternatives.count; i++) {
        struct form **item = &choice->alternatives.items[i];
        if ((*item)->is_nullable)
            return true;
        if ((*item)->kind == REGEX_REPEAT && (*item)->minimum == 1)
            plus = item;
    }
    if (plus)
        *plus = form_repeat(choice->algebra, (*plus)->parts[0], 0, (*plus)->maximum);
    return plus != NULL;
}

static struct form *build_choice(struct algebra *algebra, struct form *const *parts, size_t count,
                                 unsigned depth)
{
    struct choice choice = {.algebra = algebra, .depth = depth};
    for (size_t i = 0; i < count; i++)
        add_alternative(&choice, parts[i]);
    if (byteset_size(&choice.set) > 0)
        PUSH(algebra->arena, &choice.alternatives, form_of_set(algebra, &choice.set));
    merge_repeats(&choice);
    factor(&choice, false);
    factor(&choice, true);
    bool is_optional = choice.has_empty_string && !absorb_empty_string(&choice);
    sort_alternatives(&choice, by_symbol);

    form_vector *kept = &choice.alternatives;
    struct form shape = {.kind = REGEX_CHOICE, .parts = kept->items, .count = kept->count};
    struct form *form = kept->count == 0   ? form_of_nothing(algebra)
                        : kept->count == 1 ? kept->items[0]
                                           : form_as_written(algebra, shape);
    return is_optional ? form_repeat(algebra, form, 0, 1) : form;
}

struct form *form_choice(struct algebra *algebra, struct form *const *parts, size_t count)
{
    return build_choice(algebra, parts, count, 0);
}
