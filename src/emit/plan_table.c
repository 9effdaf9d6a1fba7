/* Packs the automaton's transitions as model rows and exceptions. */
#include <string.h>

#include "emit/plan.h"

enum { RECENT_MODELS = 12, SEARCH_WINDOW = 600 };

typedef VECTOR(uint64_t) bit_vector;

struct packer {
    struct arena *arena, scratch;
    const struct dfa *dfa;
    struct table_plan *table;
    uint32_t class_count;
    uint32_t *own_models; /* by state, the base of its own row if that is a model, or else 0 */
    uint32_t recent[RECENT_MODELS];
    struct interner exception_lists;
    number_vector list_bases;
    bit_vector bases, taken_slots; /* a bit for each slot */
};

static uint32_t count_differences(const struct packer *p, const uint32_t *row,
                                  const uint32_t *other)
{
    uint32_t count = 0;
    for (uint32_t i = 0; i < p->class_count; i++)
        count += row[i] != other[i];
    return count;
}

static uint32_t add_model(struct packer *p, uint32_t state)
{
    p->own_models[state] = (uint32_t)p->table->model_moves.count;
    for (uint32_t i = 0; i < p->class_count; i++)
        PUSH(p->arena, &p->table->model_moves, dfa_row(p->dfa, state)[i]);
    return p->own_models[state];
}

/* The live state that most of a row leads to, if one has the majority. */
static uint32_t usual_target(const struct packer *p, const uint32_t *row)
{
    uint32_t target = DEAD_STATE, lead = 0;
    for (uint32_t i = 0; i < p->class_count; i++) {
        if (row[i] == DEAD_STATE)
            continue;
        target = lead == 0 ? row[i] : target;
        lead = row[i] == target ? lead + 1 : lead - 1;
    }
    return target;
}

static void note_use(struct packer *p, uint32_t model)
{
    size_t place = 0;
    while (place + 1 < RECENT_MODELS && p->recent[place] != model)
        place++;
    memmove(p->recent + 1, p->recent, place * sizeof *p->recent);
    p->recent[0] = model;
}

/* A keyword's state is most like the loop for names that it falls back to. */
static uint32_t choose_model(struct packer *p, uint32_t state)
{
    const uint32_t *row = dfa_row(p->dfa, state);
    uint32_t target = usual_target(p, row);
    uint32_t best = 0, least = count_differences(p, row, p->table->model_moves.items);
    for (size_t i = 0; i <= RECENT_MODELS && least > 0; i++) {
        uint32_t model = i == 0 ? p->own_models[target] : p->recent[i - 1];
        if (model == 0 || model == best)
            continue;
        /* Only an equal row beats one difference, and comparing is faster than counting. */
        if (least == 1 &&
            memcmp(row, p->table->model_moves.items + model, p->class_count * sizeof *row) != 0)
            continue;
        uint32_t count = count_differences(p, row, p->table->model_moves.items + model);
        best = count < least ? model : best;
        least = count < least ? count : least;
    }
    if (least > 2 + p->class_count / 6) {
        bool is_like_target = count_differences(p, row, dfa_row(p->dfa, target)) <= least / 3;
        best = add_model(p, is_like_target ? target : state);
    }
    note_use(p, best);
    return best;
}

/* The 64 bits from this index on. Those past the vector's end are 0. */
static uint64_t bits_from(const bit_vector *bits, size_t index)
{
    size_t word = index / 64, shift = index % 64;
    uint64_t low = word < bits->count ? bits->items[word] : 0;
    uint64_t high = word + 1 < bits->count ? bits->items[word + 1] : 0;
    return low >> shift | high << 1 << (63 - shift);
}

static void set_bit(struct packer *p, bit_vector *bits, size_t index)
{
    while (bits->count <= index / 64)
        PUSH(&p->scratch, bits, 0);
    bits->items[index / 64] |= UINT64_C(1) << index % 64;
}

/* The first base near the end at which the pairs fit, trying 64 at a time. A slot names only its
 * class, so no two different lists may share a base. */
static size_t find_base(const struct packer *p, struct sequence pairs)
{
    size_t slot_count = p->table->exception_classes.count;
    for (size_t base = slot_count > SEARCH_WINDOW ? slot_count - SEARCH_WINDOW : 0;; base += 64) {
        uint64_t fitting = ~bits_from(&p->bases, base);
        for (size_t i = 0; i < pairs.count && fitting != 0; i += 2)
            fitting &= ~bits_from(&p->taken_slots, base + pairs.items[i]);
        for (; fitting != 0; fitting >>= 1, base++)
            if (fitting & 1)
                return base;
    }
}

static uint32_t pack(struct packer *p, struct sequence pairs)
{
    size_t base = find_base(p, pairs);
    while (p->table->exception_classes.count < base + p->class_count) {
        PUSH(p->arena, &p->table->exception_classes, p->class_count);
        PUSH(p->arena, &p->table->exception_moves, DEAD_STATE);
    }
    set_bit(p, &p->bases, base);
    for (size_t i = 0; i < pairs.count; i += 2) {
        set_bit(p, &p->taken_slots, base + pairs.items[i]);
        p->table->exception_classes.items[base + pairs.items[i]] = pairs.items[i];
        p->table->exception_moves.items[base + pairs.items[i]] = pairs.items[i + 1];
    }
    return (uint32_t)base;
}

static uint32_t place_exceptions(struct packer *p, uint32_t state, uint32_t model)
{
    const uint32_t *row = dfa_row(p->dfa, state);
    uint32_t pairs[2 * BYTE_VALUES];
    size_t count = 0;
    for (uint32_t i = 0; i < p->class_count; i++) {
        if (row[i] != p->table->model_moves.items[model + i]) {
            pairs[count++] = i;
            pairs[count++] = row[i];
        }
    }
    uint32_t list = intern(&p->exception_lists, pairs, count);
    if (list == p->list_bases.count)
        PUSH(&p->scratch, &p->list_bases, pack(p, (struct sequence){pairs, count}));
    return p->list_bases.items[list];
}

void plan_table(struct plan *plan)
{
    const struct dfa *dfa = &plan->machine->minimal;
    struct packer p = {.arena = plan->arena, .dfa = dfa, .table = &plan->table};
    p.class_count = dfa->classes.count;
    p.own_models = NEW_ARRAY(&p.scratch, uint32_t, dfa->state_count);
    p.exception_lists.arena = &p.scratch;
    add_model(&p, DEAD_STATE);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        uint32_t model = p.own_models[state] ? p.own_models[state] : choose_model(&p, state);
        PUSH(p.arena, &p.table->model_bases, model);
        PUSH(p.arena, &p.table->exception_bases, place_exceptions(&p, state, model));
    }
    arena_release(&p.scratch);
}
