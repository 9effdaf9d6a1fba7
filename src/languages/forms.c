#include "languages/forms.h"

#include "support/budgets.h"

enum { WORK_PER_FORM = 30 };

static uint32_t capped(uint64_t size)
{
    return size < HUGE_FORM ? (uint32_t)size : HUGE_FORM;
}

bool prints_as_choice(const struct algebra *algebra, const struct form *form)
{
    if (form->kind == REGEX_CHOICE || algebra->syntax == SYNTAX_SPEC)
        return form->kind == REGEX_CHOICE;
    return form->kind == REGEX_SET ? byteset_size(&form->set) > 1 : form->maximum == 1;
}

static uint64_t size_in_sequence(const struct algebra *algebra, const struct form *form)
{
    return form->size + (prints_as_choice(algebra, form) ? 2u : 0u);
}

static uint64_t size_of_repeat(const struct algebra *algebra, const struct form *form)
{
    const struct form *body = form->parts[0];
    uint64_t atom = body->count > 0 ? body->size + 2 : size_in_sequence(algebra, body);
    bool is_open = form->maximum == UNBOUNDED;
    if (algebra->syntax == SYNTAX_SPEC) {
        if (form->maximum == 1 || (is_open && form->minimum <= 1))
            return atom + 1;
        return atom + (form->minimum == form->maximum ? 3 : is_open ? 4 : 5);
    }
    uint64_t required = form->minimum * size_in_sequence(algebra, body);
    if (is_open || form->maximum == 1)
        return required + (is_open ? atom + 1 : body->size + 2);
    return required + (uint64_t)(form->maximum - form->minimum) * (body->size + 4);
}

static void measure_set(struct algebra *algebra, struct form *form)
{
    while (form->first_symbol < BYTE_VALUES && !byteset_has(&form->set, form->first_symbol))
        form->first_symbol++;
    struct text printed = {.arena = algebra->arena};
    print_form(&printed, algebra, form);
    form->size = capped(count_characters(printed.bytes, printed.length));
    form->weight = 1;
    algebra->work += printed.length + BYTE_VALUES;
}

static void measure_compound(const struct algebra *algebra, struct form *form)
{
    bool is_choice = form->kind == REGEX_CHOICE;
    uint64_t size = is_choice ? form->count - 1 : 0, weight = 0;
    form->is_nullable = !is_choice;
    for (size_t i = 0; i < form->count; i++) {
        const struct form *part = form->parts[i];
        size += is_choice ? part->size : size_in_sequence(algebra, part);
        weight += part->weight;
        form->depth = part->depth >= form->depth ? part->depth + 1 : form->depth;
        if (part->is_nullable == is_choice)
            form->is_nullable = is_choice;
    }
    if (form->kind == REGEX_REPEAT) {
        size = size_of_repeat(algebra, form);
        weight *= form->maximum == UNBOUNDED ? form->minimum + 1 : form->maximum;
        form->is_nullable |= form->minimum == 0;
    }
    if (form->count == 0)
        size = algebra->syntax == SYNTAX_SPEC ? 2 : 1;
    form->first_symbol = form->count > 0 ? form->parts[0]->first_symbol : 0;
    form->size = form->depth < LIMIT_NESTING ? capped(size) : HUGE_FORM;
    form->weight = capped(weight);
}

struct form *form_as_written(struct algebra *algebra, struct form shape)
{
    number_vector *key = &algebra->shape;
    key->count = 0;
    PUSH(algebra->arena, key, shape.kind);
    PUSH(algebra->arena, key, shape.minimum);
    PUSH(algebra->arena, key, shape.maximum);
    for (size_t i = 0; i < shape.count; i++)
        PUSH(algebra->arena, key, shape.parts[i]->number);
    for (size_t i = 0; shape.kind == REGEX_SET && i < COUNT_OF(shape.set.words); i++)
        PUSH(algebra->arena, key, shape.set.words[i]);
    algebra->work += key->count;
    algebra->shapes.arena = algebra->arena;
    uint32_t number = intern(&algebra->shapes, key->items, key->count);
    if (number < algebra->forms.count)
        return algebra->forms.items[number];

    struct form *form = NEW(algebra->arena, struct form);
    *form = shape;
    form->number = number;
    form->parts = arena_copy(algebra->arena, shape.parts, shape.count, sizeof(struct form *));
    if (form->kind == REGEX_SET)
        measure_set(algebra, form);
    else
        measure_compound(algebra, form);
    algebra->work += WORK_PER_FORM;
    PUSH(algebra->arena, &algebra->forms, form);
    return form;
}

struct form *form_of_set(struct algebra *algebra, const struct byteset *set)
{
    return form_as_written(algebra, (struct form){.kind = REGEX_SET, .set = *set});
}

struct form *form_of_nothing(struct algebra *algebra)
{
    return form_as_written(algebra, (struct form){.kind = REGEX_SET});
}

struct form *form_of_empty_string(struct algebra *algebra)
{
    return form_as_written(algebra, (struct form){.kind = REGEX_SEQUENCE});
}

static const struct regex *tree_of(struct algebra *algebra, struct form *form, bool has_characters)
{
    struct arena *arena = algebra->arena;
    const struct regex **tree = has_characters ? &form->over_characters : &form->over_symbols;
    if (*tree)
        return *tree;
    const struct regex **children = NEW_ARRAY(arena, const struct regex *, form->count);
    for (size_t i = 0; i < form->count; i++)
        children[i] = tree_of(algebra, form->parts[i], has_characters);
    if (form->kind == REGEX_SEQUENCE)
        *tree = regex_sequence(arena, children, form->count);
    else if (form->kind == REGEX_CHOICE)
        *tree = regex_choice(arena, children, form->count);
    else if (form->kind == REGEX_REPEAT)
        *tree = regex_repeat(arena, children[0], form->minimum, form->maximum);
    else if (has_characters)
        *tree = regex_set(arena, symbols_characters(arena, algebra->symbols, &form->set));
    else
        *tree = regex_set(arena, charset_from_bytes(arena, &form->set));
    return *tree;
}

const struct regex *form_over_symbols(struct algebra *algebra, struct form *form)
{
    return tree_of(algebra, form, false);
}

const struct regex *form_over_characters(struct algebra *algebra, struct form *form)
{
    return tree_of(algebra, form, true);
}

void print_form(struct text *out, struct algebra *algebra, struct form *form)
{
    print_regex(out, tree_of(algebra, form, true), algebra->syntax, algebra->symbols->encoding);
}
