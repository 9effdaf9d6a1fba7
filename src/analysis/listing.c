/* The minimal automaton as text. */
#include "analysis/reports.h"
#include "analysis/wording.h"
#include "regex/print_set.h"

static void list_starts(struct text *out, const struct spec *spec, const struct dfa *dfa)
{
    for (size_t i = 0; i < spec->conditions.count; i++) {
        uint32_t inside = dfa->starts[start_index(i, false)];
        uint32_t anchored = dfa->starts[start_index(i, true)];
        text_format(out, "<%s> starts in state %u", spec->conditions.items[i].name, inside);
        if (anchored != inside)
            text_format(out, ", or in state %u at the start of a line", anchored);
        text_add_byte(out, '\n');
    }
}

static void list_moves(struct text *out, const struct dfa *dfa, uint32_t state, uint32_t *listed_in)
{
    for (uint32_t byte_class = 0; byte_class < dfa->classes.count; byte_class++) {
        uint32_t target = dfa_row(dfa, state)[byte_class];
        if (target == DEAD_STATE || listed_in[target] == state)
            continue;
        listed_in[target] = state;
        struct byteset bytes = dfa_bytes_between(dfa, state, target);
        text_add(out, "    ");
        print_bytes(out, &bytes);
        text_format(out, " -> %u\n", target);
    }
}

void describe_automaton(struct text *out, const struct spec *spec, const struct machine *machine)
{
    struct arena scratch = {0};
    const struct dfa *dfa = &machine->minimal;
    uint32_t *listed_in = NEW_ARRAY(&scratch, uint32_t, dfa->state_count);
    list_starts(out, spec, dfa);
    for (uint32_t state = 1; state < dfa->state_count; state++) {
        struct sequence rules = dfa_rules(dfa, state);
        text_format(out, "\nstate %u", state);
        for (size_t i = 0; i < rules.count; i++) {
            const struct rule *rule = spec->rules.items[rules.items[i]];
            text_format(out, "%s %s", i == 0 ? " accepts" : ", then",
                        rule_phrase(&scratch, spec, rule));
            if (is_somewhere(rule->place))
                text_format(out, ", %s", excerpt(&scratch, spec, rule->place));
        }
        text_add_byte(out, '\n');
        list_moves(out, dfa, state, listed_in);
    }
    arena_release(&scratch);
}
