#include "languages/table_stages.h"
#include "programs/munch-regex/table_print.h"
#include "programs/munch-regex/working.h"

/* Writes "ε-closure({3,8}) = {1,2,3,4,6,7,8} = B", with no closure if the NFA has no ε. */
static void print_subset(struct query *query, const struct state_table *dfa, bool has_closures,
                         struct sequence reached, uint32_t state)
{
    const struct table_row *row = &dfa->rows.items[state];
    if (has_closures && reached.count > 0)
        text_format(&query->out,
                    "ε-closure(%s) = ", spell_states(query->arena, dfa->origin, reached));
    text_format(&query->out, "%s = %s", spell_states(query->arena, dfa->origin, row->members),
                row->name);
}

static void print_accepting(struct query *query, const struct state_table *dfa)
{
    number_vector accepting = {0};
    for (uint32_t state = 0; state < dfa->rows.count; state++)
        if (dfa->rows.items[state].is_accepting)
            PUSH(query->arena, &accepting, state);
    text_format(
        &query->out, "\nA set accepts if it holds an accepting state of the NFA: %s\n",
        spell_states(query->arena, dfa, (struct sequence){accepting.items, accepting.count}));
}

void print_subset_working(struct query *query, const struct state_table *dfa)
{
    struct text *out = &query->out;
    const struct state_table *nfa = dfa->origin;
    bool has_closures = table_has_empty_transitions(nfa);
    text_add(out, "Start: ");
    print_subset(query, dfa, has_closures, table_starts(query->arena, nfa), 0);
    text_add_byte(out, '\n');

    /* The construction numbers its states in the order in which this meets them. */
    uint32_t known = 1;
    for (uint32_t state = 0; state < dfa->rows.count; state++) {
        const struct table_row *row = &dfa->rows.items[state];
        text_add(out, dfa->columns.count > 0 ? "\n" : "");
        for (size_t column = 0; column < dfa->columns.count; column++) {
            uint32_t target = table_step(dfa, state, column);
            text_format(out, "%s on %s: ", row->name, spell_column(query, dfa, column));
            if (target == NO_STATE)
                text_add(out, "∅");
            else
                print_subset(query, dfa, has_closures,
                             table_targets(query->arena, nfa, row->members, column), target);
            text_add(out, target == known ? " (new)\n" : "\n");
            known += target == known;
        }
    }
    print_accepting(query, dfa);
}
