#include "languages/arden.h"
#include "languages/shorten.h"
#include "programs/munch-regex/working.h"
#include "support/ascii.h"

struct printer {
    struct query *query;
    struct algebra algebra;
    const struct state_table *table;
};

/* Returns the name of a state's variable in the equations. A state's own name is not always fit for
 * that: 0 would look like a symbol. */
static const char *unknown_of(const struct printer *printer, uint32_t state)
{
    if (state == printer->table->rows.count)
        return "The language";
    const char *name = printer->table->rows.items[state].name;
    return is_digit(name[0]) ? format_string(printer->query->arena, "X%s", name) : name;
}

static void print_term(struct printer *printer, struct term term)
{
    struct text *out = &printer->query->out;
    if (term.state == printer->table->rows.count) {
        print_form(out, &printer->algebra, term.factor);
        return;
    }
    if (!is_empty_string(term.factor)) {
        bool needs_group = prints_as_choice(&printer->algebra, term.factor);
        text_add(out, needs_group ? "(" : "");
        print_form(out, &printer->algebra, term.factor);
        text_add(out, needs_group ? ") " : " ");
    }
    text_add(out, unknown_of(printer, term.state));
}

static void print_equation(struct printer *printer, const struct step *step)
{
    struct text *out = &printer->query->out;
    text_format(out, "    %s = ", unknown_of(printer, step->state));
    for (size_t i = 0; i < step->terms.count; i++) {
        text_add(out, i == 0 ? "" : printer->algebra.syntax == SYNTAX_SPEC ? " | " : " + ");
        print_term(printer, step->terms.items[i]);
    }
    if (step->terms.count == 0)
        print_form(out, &printer->algebra, form_of_nothing(&printer->algebra));
    text_add_byte(out, '\n');
}

static void print_introduction(struct printer *printer)
{
    struct text *out = &printer->query->out;
    text_format(out,
                "Each state stands for the strings accepted from it. Arden's rule solves X = rX %s "
                "s as X = r*s.\n",
                printer->algebra.syntax == SYNTAX_SPEC ? "|" : "+");
    for (uint32_t state = 0; state < printer->table->rows.count; state++) {
        const char *name = printer->table->rows.items[state].name;
        if (is_digit(name[0])) {
            text_format(
                out, "A state such as %s is written %s, so that it does not look like a symbol.\n",
                name, unknown_of(printer, state));
            return;
        }
    }
}

static void print_steps(struct printer *printer, const struct working *working)
{
    struct text *out = &printer->query->out;
    print_introduction(printer);
    for (size_t i = 0; i < working->steps.count; i++) {
        const struct step *step = &working->steps.items[i];
        if (step->kind == STEP_RULE)
            text_format(out, "Solve for %s by Arden's rule:\n", unknown_of(printer, step->state));
        else if (step->kind == STEP_SUBSTITUTION &&
                 (step[-1].kind != STEP_SUBSTITUTION || step[-1].solved != step->solved))
            text_format(out, "Substitute for %s:\n", unknown_of(printer, step->solved));
        print_equation(printer, step);
    }
}

void print_arden_working(struct query *query, const struct state_table *table)
{
    struct printer printer = {query, query_algebra(query), table};
    struct graph graph = graph_of_table(query->arena, table);
    struct working working = {0};
    struct form *solution = solve_with_working(&printer.algebra, &graph, &working);
    if (!solution) {
        report_error(&query->diagnostics, NOWHERE, "the equations grow too long to show");
        return;
    }
    print_steps(&printer, &working);
    struct form *shorter = short_form_of_graph(&printer.algebra, &graph);
    if (shorter && shorter->size < solution->size) {
        text_add(&query->out, "A shorter pattern for it:\n    ");
        answer_with_form(query, &printer.algebra, shorter);
    }
}
