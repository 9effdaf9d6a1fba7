#include "languages/graph.h"

#include "automata/determinize.h"
#include "automata/language.h"
#include "automata/minimize.h"

/* State n of the automaton is state n - 1 of the graph. */
static struct graph graph_without_arrows(struct arena *arena, const struct dfa *dfa)
{
    struct graph graph = {.state_count = dfa->state_count - 1};
    if (dfa->starts[0] != DEAD_STATE)
        PUSH(arena, &graph.starts, dfa->starts[0] - 1);
    for (uint32_t state = 1; state < dfa->state_count; state++)
        if (dfa_accepts(dfa, state))
            PUSH(arena, &graph.accepts, state - 1);
    return graph;
}

struct graph graph_of_dfa(struct arena *arena, const struct dfa *dfa)
{
    struct graph graph = graph_without_arrows(arena, dfa);
    uint32_t *listed_from = NEW_ARRAY(arena, uint32_t, dfa->state_count);
    for (uint32_t state = 1; state < dfa->state_count; state++) {
        for (uint32_t byte_class = 0; byte_class < dfa->classes.count; byte_class++) {
            uint32_t target = dfa_row(dfa, state)[byte_class];
            if (target != DEAD_STATE && listed_from[target] != state)
                PUSH(arena, &graph.arrows,
                     (struct arrow){state - 1, target - 1, dfa_bytes_between(dfa, state, target)});
            listed_from[target] = state;
        }
    }
    return graph;
}

struct graph graph_reverse(struct arena *arena, const struct graph *graph)
{
    struct graph reversed = {graph->state_count, graph->accepts, graph->starts, {0}};
    for (size_t i = 0; i < graph->arrows.count; i++) {
        struct arrow arrow = graph->arrows.items[i];
        PUSH(arena, &reversed.arrows, (struct arrow){arrow.to, arrow.from, arrow.bytes});
    }
    return reversed;
}

struct graph graph_of_inverse_image(struct arena *arena, const struct dfa *dfa,
                                    const struct image *images, size_t count)
{
    struct graph graph = graph_without_arrows(arena, dfa);
    for (uint32_t state = 1; state < dfa->state_count; state++) {
        for (size_t i = 0; i < count; i++) {
            uint32_t target = dfa_run(dfa, state, images[i].string, images[i].length);
            struct arrow arrow = {.from = state - 1, .to = target - 1};
            byteset_add(&arrow.bytes, images[i].symbol);
            if (target != DEAD_STATE)
                PUSH(arena, &graph.arrows, arrow);
        }
    }
    return graph;
}

static void add_way_out(struct nfa *nfa, uint32_t state, uint32_t way)
{
    uint32_t ways = nfa_add_state(nfa, NFA_SPLIT, way, nfa->states.items[state].value);
    nfa->states.items[state].value = ways;
}

const struct dfa *minimal_dfa_of_graph(struct arena *arena, const struct graph *graph,
                                       uint32_t max_states)
{
    struct arena scratch = {0};
    struct nfa nfa = nfa_create(&scratch, ENCODING_BYTES);
    nfa.rule = 1;
    for (uint32_t state = 0; state < graph->state_count; state++)
        nfa_add_state(&nfa, NFA_SPLIT, state, state);
    uint32_t accept = nfa_add_state(&nfa, NFA_ACCEPT, NO_STATE, 0);
    for (size_t i = 0; i < graph->accepts.count; i++)
        add_way_out(&nfa, graph->accepts.items[i], accept);
    for (size_t i = 0; i < graph->arrows.count; i++) {
        const struct arrow *arrow = &graph->arrows.items[i];
        bool reads = byteset_size(&arrow->bytes) > 0;
        add_way_out(&nfa, arrow->from,
                    reads ? nfa_add_bytes(&nfa, &arrow->bytes, arrow->to) : arrow->to);
    }
    nfa_add_start(&nfa, (struct sequence){graph->starts.items, graph->starts.count});

    struct determinization result = determinize(&scratch, &nfa, max_states, NULL);
    struct dfa *minimal = NULL;
    if (result.exceeded == BUDGET_NONE) {
        minimal = NEW(arena, struct dfa);
        *minimal = minimize(arena, &result.dfa);
    }
    arena_release(&scratch);
    return minimal;
}
