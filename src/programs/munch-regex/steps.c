/* munch-regex steps: prints a construction's first table, each of its steps, and its result. */
#include <string.h>

#include "languages/table_stages.h"
#include "programs/common/system.h"
#include "programs/munch-regex/stages.h"
#include "programs/munch-regex/table_print.h"
#include "programs/munch-regex/working.h"
#include "support/budgets.h"
#include "support/quote.h"

static bool is_small_enough(struct query *query, const struct state_table *table)
{
    if (!table || table->rows.count > LIMIT_WORKED_STATES)
        report_error(
            &query->diagnostics, NOWHERE,
            "the working is too long to show: the automaton exceeds the limit of %d states",
            LIMIT_WORKED_STATES);
    return !has_failed(query);
}

/* JSON output leaves the tables out, since the verb 'table' gives them. */
static void print_with_title(struct query *query, const char *title,
                             const struct state_table *table)
{
    if (query->writes_json)
        return;
    bool is_first = query->out.length == 0;
    text_format(&query->out, "%s%s:\n", is_first ? "" : "\n", title);
    print_table(query, table);
    text_add(&query->out, is_first ? "\n" : "");
}

static void show_subsets(struct query *query)
{
    const struct state_table *nfa = query_table(query, query->operands[1], STAGE_NFA);
    if (!nfa)
        return;
    const struct state_table *dfa = dfa_of_table(query, nfa);
    if (!is_small_enough(query, dfa))
        return;
    if (is_its_own_dfa(query, nfa)) {
        print_with_title(query, "The automaton", nfa);
        text_add(&query->out,
                 "The automaton is already a DFA, since it has one start state, no ε-transition "
                 "and no cell\n"
                 "with several states. So it needs no subsets, and its states keep their names.\n");
        if (dfa != nfa)
            text_format(&query->out, "Each missing transition goes to a new state, '%s'.\n",
                        LAST(&dfa->rows).name);
    } else {
        print_with_title(query, "The NFA", nfa);
        print_subset_working(query, dfa);
    }
    print_with_title(query, "The DFA", dfa);
}

static void show_partition(struct query *query)
{
    const struct state_table *dfa = query_table(query, query->operands[1], STAGE_DFA);
    if (!dfa || !is_small_enough(query, dfa))
        return;
    print_with_title(query, "The DFA", dfa);
    const struct state_table *minimal = table_minimized(query->arena, dfa);
    print_partition_working(query, minimal);
    print_with_title(query, "The minimal DFA", minimal);
}

static bool names_file(const char *path)
{
    FILE *file = open_to_read(path);
    if (!file)
        return false;
    bool is_readable = fgetc(file) != EOF;
    fclose(file);
    return is_readable;
}

static void show_equations(struct query *query)
{
    /* The verb 'from' takes a file without --automata, so 'steps from' does too. */
    const char *operand = query->operands[1];
    if (!query->takes_automata && (strcmp(operand, "-") == 0 || names_file(operand)))
        query_take_automata(query);
    const struct state_table *table =
        query_table(query, operand, query->takes_automata ? STAGE_NFA : STAGE_MINIMAL);
    if (!table || !is_small_enough(query, table))
        return;
    print_with_title(query, query->takes_automata ? "The automaton" : "The minimal DFA", table);
    print_arden_working(query, table);
}

int verb_steps(struct query *query)
{
    const char *kind = query->operands[0];
    if (strcmp(kind, "dfa") == 0)
        show_subsets(query);
    else if (strcmp(kind, "min") == 0)
        show_partition(query);
    else if (strcmp(kind, "from") == 0)
        show_equations(query);
    else
        report_error(&query->diagnostics, NOWHERE, "steps takes dfa, min or from, not '%s'", kind);
    if (has_failed(query)) {
        query->out.length = 0;
    } else if (query->writes_json) {
        struct text working = query->out;
        query->out = (struct text){.arena = query->arena};
        text_add(&query->out, "{\"working\":");
        quote_json_string(&query->out, working.bytes, working.length);
        text_add(&query->out, "}\n");
    }
    return EXIT_YES;
}
