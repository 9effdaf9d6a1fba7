#include "automata/nfa_product.h"

#include "automata/determinize.h"
#include "automata/minimize.h"
#include "support/budgets.h"

enum { FIRST_OPERAND = 1, SECOND_OPERAND = 2, REMEMBERED_PRODUCTS = 64 };

/* Applying the subset construction to both operands together gives their product automaton. */
static bool run_side_by_side(struct nfa *operands, const struct regex *regex, struct dfa *dfa)
{
    static const bool passes_on[] = {false, true, true};
    uint32_t *entries = NEW_ARRAY(operands->arena, uint32_t, 2);
    for (uint32_t i = 0; i < 2; i++) {
        struct pattern pattern = {.head = regex->children[i]};
        entries[i] = nfa_add_pattern(operands, &pattern, FIRST_OPERAND + i);
        if (entries[i] == NO_STATE)
            return false;
    }
    nfa_add_start(operands, (struct sequence){entries, 2});
    struct determinization result =
        determinize(operands->arena, operands, DEFAULT_MAX_STATES, passes_on);
    *dfa = result.dfa;
    operands->work += result.work / 16;
    return result.exceeded == BUDGET_NONE;
}

static bool build_product(struct nfa *nfa, const struct regex *regex, struct dfa *product)
{
    struct arena scratch = {0};
    struct nfa operands = nfa_create(&scratch, nfa->encoding);
    operands.work = nfa->work;
    struct dfa dfa;
    bool fits = run_side_by_side(&operands, regex, &dfa);
    nfa->work = fits ? operands.work : SIZE_MAX / 2;
    if (fits) {
        uint32_t wanted = intern(&dfa.accept_lists, (uint32_t[]){FIRST_OPERAND, SECOND_OPERAND},
                                 regex->kind == REGEX_INTERSECTION ? 2 : 1);
        for (uint32_t state = 0; state < dfa.state_count; state++)
            if (dfa.accepts[state] != wanted)
                dfa.accepts[state] = ACCEPTS_NOTHING;
        *product = minimize(nfa->arena, &dfa);
    }
    arena_release(&scratch);
    return fits;
}

static uint32_t embed(struct nfa *nfa, const struct dfa *dfa, uint32_t next)
{
    uint32_t first = (uint32_t)nfa->states.count;
    for (uint32_t state = 0; state < dfa->state_count; state++)
        nfa_add_state(nfa, NFA_SPLIT, next, next);
    for (uint32_t state = 0; state < dfa->state_count && !nfa_is_too_large(nfa); state++) {
        uint32_t targets[BYTE_VALUES];
        for (unsigned byte = 0; byte < BYTE_VALUES; byte++) {
            uint32_t target = dfa_step(dfa, state, byte);
            targets[byte] = target == DEAD_STATE ? NO_STATE : first + target;
        }
        uint32_t reader = nfa_add_switch(nfa, targets);
        /* The state that reads is preferred, so that a capture around a product is greedy. */
        nfa->states.items[first + state].next = reader;
        if (dfa->accepts[state] == ACCEPTS_NOTHING)
            nfa->states.items[first + state].value = reader;
    }
    return first + dfa->starts[0];
}

uint32_t nfa_add_product(struct nfa *nfa, const struct regex *regex, uint32_t next)
{
    size_t count = nfa->products.count;
    for (size_t i = count; i-- > 0 && count - i <= REMEMBERED_PRODUCTS;)
        if (nfa->products.items[i].regex == regex)
            return embed(nfa, &nfa->products.items[i].dfa, next);
    struct nfa_product product = {.regex = regex};
    if (!build_product(nfa, regex, &product.dfa))
        return next;
    PUSH(nfa->arena, &nfa->products, product);
    return embed(nfa, &product.dfa, next);
}
