#include "automata/language.h"

#include "automata/determinize.h"
#include "automata/minimize.h"

static bool build_dfa(struct arena *arena, struct machine *machine, const struct regex *regex,
                      enum encoding encoding, uint32_t max_states)
{
    machine->nfa = nfa_create(arena, encoding);
    uint32_t *entry = NEW(arena, uint32_t);
    *entry = nfa_add_pattern(&machine->nfa, &(struct pattern){.head = regex}, 1);
    if (*entry == NO_STATE)
        return false;
    nfa_add_start(&machine->nfa, (struct sequence){entry, 1});
    struct determinization result = determinize(arena, &machine->nfa, max_states, NULL);
    machine->dfa = result.dfa;
    return result.exceeded == BUDGET_NONE;
}

const struct dfa *minimal_dfa_of(struct arena *arena, const struct regex *regex,
                                 enum encoding encoding, uint32_t max_states)
{
    struct arena scratch = {0};
    struct machine machine;
    struct dfa *minimal = NULL;
    if (build_dfa(&scratch, &machine, regex, encoding, max_states)) {
        minimal = NEW(arena, struct dfa);
        *minimal = minimize(arena, &machine.dfa);
    }
    arena_release(&scratch);
    return minimal;
}

uint32_t dfa_run(const struct dfa *dfa, uint32_t state, const char *text, size_t length)
{
    for (size_t i = 0; i < length && state != DEAD_STATE; i++)
        state = dfa_step(dfa, state, (uint8_t)text[i]);
    return state;
}
