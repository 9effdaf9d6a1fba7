/* The laws of sequences and repeats. Those of choices are in laws_choice.c. */
#include "languages/laws.h"

#include <string.h>

#include "support/budgets.h"

enum { LONGEST_ABSORBED_BODY = 16 };

static bool is_star(const struct form *form)
{
    return form->kind == REGEX_REPEAT && form->minimum == 0 && form->maximum == UNBOUNDED;
}

static bool are_same(struct form *const *a, struct form *const *b, size_t count)
{
    return memcmp(a, b, count * sizeof(struct form *)) == 0;
}

/* r{a,b} r{c,d} = r{a+c,b+d}, or NULL if those counts are too high. */
static struct form *add_counts(struct algebra *algebra, struct repetition a, struct repetition b)
{
    bool is_open = a.maximum == UNBOUNDED || b.maximum == UNBOUNDED;
    uint32_t minimum = a.minimum + b.minimum, maximum = is_open ? UNBOUNDED : a.maximum + b.maximum;
    if ((is_open ? minimum : maximum) > LIMIT_REPEAT_COUNT)
        return NULL;
    return form_repeat(algebra, a.body, minimum, maximum);
}

/* r r* = r* r = r+, where r may be several parts. Returns how many of the last parts it joins. */
static size_t absorb_body(struct algebra *algebra, const form_vector *parts, struct form **joined)
{
    struct form *const *end = parts->items + parts->count;
    for (size_t count = 2; count <= parts->count && count <= LONGEST_ABSORBED_BODY; count++) {
        struct form *const *first = end - count;
        for (int repeat_is_last = 0; repeat_is_last <= 1; repeat_is_last++) {
            struct form *repeat = repeat_is_last ? end[-1] : first[0];
            if (repeat->kind != REGEX_REPEAT)
                continue;
            struct factors body = factors_of(&repeat->parts[0]);
            if (body.count != count - 1 ||
                !are_same(body.items, first + !repeat_is_last, body.count))
                continue;
            *joined = add_counts(algebra, repetition_of(repeat),
                                 (struct repetition){repeat->parts[0], 1, 1});
            return *joined ? count : 0;
        }
    }
    return 0;
}

/* r*(sr*)* = (r*s)*r* = (r|s)*, where r{n,} in place of the outer r* leaves r{n} over. NULL if the
 * two are not of that shape. */
static struct form *denest(struct algebra *algebra, struct form *run, struct form *loop,
                           bool run_is_first)
{
    if (run->kind != REGEX_REPEAT || run->maximum != UNBOUNDED || !is_star(loop))
        return NULL;
    struct factors body = factors_of(&loop->parts[0]);
    const struct form *inner = body.items[run_is_first ? body.count - 1 : 0];
    if (body.count < 2 || !is_star(inner) || inner->parts[0] != run->parts[0])
        return NULL;
    struct form *either[] = {run->parts[0],
                             form_sequence(algebra, body.items + !run_is_first, body.count - 1)};
    struct form *both[2];
    both[run_is_first] = form_repeat(algebra, form_choice(algebra, either, 2), 0, UNBOUNDED);
    both[!run_is_first] = form_repeat(algebra, run->parts[0], run->minimum, run->minimum);
    return form_sequence(algebra, both, 2);
}

/* Returns how many of the last parts can be joined, or 0. */
static size_t join_last_parts(struct algebra *algebra, const form_vector *parts,
                              struct form **joined)
{
    if (parts->count < 2)
        return 0;
    struct form *a = parts->items[parts->count - 2], *b = LAST(parts);
    *joined = NULL;
    if (a->kind == REGEX_REPEAT && b->kind == REGEX_REPEAT && a->parts[0] == b->parts[0])
        *joined = add_counts(algebra, repetition_of(a), repetition_of(b));
    *joined = *joined ? *joined : denest(algebra, a, b, true);
    *joined = *joined ? *joined : denest(algebra, b, a, false);
    return *joined ? 2 : absorb_body(algebra, parts, joined);
}

static void append_factors(struct algebra *algebra, form_vector *parts, struct form *form)
{
    struct factors factors = factors_of(&form);
    for (size_t i = 0; i < factors.count; i++)
        PUSH(algebra->arena, parts, factors.items[i]);
}

struct form *form_sequence(struct algebra *algebra, struct form *const *parts, size_t count)
{
    form_vector kept = {0};
    for (size_t i = 0; i < count; i++) {
        if (is_nothing(parts[i]))
            return parts[i];
        struct factors factors = factors_of(&parts[i]);
        RESERVE(algebra->arena, &kept, factors.count);
        for (size_t k = 0; k < factors.count; k++) {
            PUSH(algebra->arena, &kept, factors.items[k]);
            struct form *joined = NULL;
            for (size_t taken; (taken = join_last_parts(algebra, &kept, &joined)) > 0;) {
                kept.count -= taken;
                append_factors(algebra, &kept, joined);
            }
        }
        algebra->work += 3 * factors.count;
    }
    if (kept.count == 1)
        return kept.items[0];
    return form_as_written(
        algebra, (struct form){.kind = REGEX_SEQUENCE, .parts = kept.items, .count = kept.count});
}

/* Under a star, (r*|s) and (r*s*) both come to (r|s). */
static void list_starred(struct algebra *algebra, struct form *form, form_vector *alternatives)
{
    bool opens = form->kind == REGEX_CHOICE ||
                 (form->kind == REGEX_SEQUENCE && form->is_nullable) ||
                 (form->kind == REGEX_REPEAT && form->minimum <= 1);
    if (!opens)
        PUSH(algebra->arena, alternatives, form);
    for (size_t i = 0; opens && i < form->count; i++)
        list_starred(algebra, form->parts[i], alternatives);
}

static uint64_t product(uint32_t a, uint32_t b)
{
    if (a == UNBOUNDED || b == UNBOUNDED)
        return UNBOUNDED;
    return (uint64_t)a * b < UNBOUNDED ? (uint64_t)a * b : UNBOUNDED - 1;
}

/* (r{a,b}){c,d} = r{ac,bd}, unless that adds counts in between. Then NULL. */
static struct form *multiply_counts(struct algebra *algebra, struct repetition inner,
                                    uint32_t minimum, uint32_t maximum)
{
    uint64_t least = product(inner.minimum, minimum), most = product(inner.maximum, maximum);
    uint64_t reach = minimum == 0 ? 0 : product(inner.maximum, minimum);
    bool has_gap = minimum < maximum && least + inner.minimum > reach + 1;
    if (has_gap || (most == UNBOUNDED ? least : most) > LIMIT_REPEAT_COUNT)
        return NULL;
    return form_repeat(algebra, inner.body, (uint32_t)least, (uint32_t)most);
}

struct form *form_repeat(struct algebra *algebra, struct form *body, uint32_t minimum,
                         uint32_t maximum)
{
    minimum = body->is_nullable ? 0 : minimum;
    if (minimum == 0 && maximum == UNBOUNDED) {
        form_vector alternatives = {0};
        list_starred(algebra, body, &alternatives);
        if (alternatives.count != 1 || alternatives.items[0] != body)
            body = form_choice(algebra, alternatives.items, alternatives.count);
    }
    if (maximum == 0 || is_empty_string(body) || (is_nothing(body) && minimum == 0))
        return form_of_empty_string(algebra);
    if (is_nothing(body) || (maximum == 1 && (minimum == 1 || body->is_nullable)))
        return body;
    struct form *flat = body->kind == REGEX_REPEAT
                            ? multiply_counts(algebra, repetition_of(body), minimum, maximum)
                            : NULL;
    struct form shape = {
        .kind = REGEX_REPEAT, .parts = &body, .count = 1, .minimum = minimum, .maximum = maximum};
    return flat ? flat : form_as_written(algebra, shape);
}

struct form *form_rebuild(struct algebra *algebra, const struct form *form,
                          struct form *const *parts, size_t count)
{
    if (form->kind == REGEX_SET)
        return form_of_set(algebra, &form->set);
    if (form->kind == REGEX_REPEAT)
        return form_repeat(algebra, parts[0], form->minimum, form->maximum);
    return (form->kind == REGEX_CHOICE ? form_choice : form_sequence)(algebra, parts, count);
}
