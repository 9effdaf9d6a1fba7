#include "languages/arden.h"

#include "languages/laws.h"
#include "support/budgets.h"

enum { MOST_WORK = 25000000, MOST_STATES_FOR_MANY_ORDERS = 10, MOST_WORKING_SIZE = 1000000 };

/* Totals over the terms in one row or column of the equations, except the term on the diagonal. */
struct tally {
    int64_t count, size;
};

/* The last row is the whole language's equation, and the last column has the constant terms. */
struct equations {
    struct algebra *algebra;
    uint32_t state_count;
    struct form **terms; /* NULL where there is none */
    struct tally *rows, *columns;
    bool *is_solved;
    size_t last_work;
    struct working *working; /* or NULL */
};

static struct form **term_at(const struct equations *e, uint32_t row, uint32_t column)
{
    return &e->terms[(size_t)row * (e->state_count + 1) + column];
}

static void set_term(struct equations *e, uint32_t row, uint32_t column, struct form *form)
{
    struct form **term = term_at(e, row, column);
    int64_t count = (form != NULL) - (*term != NULL);
    int64_t size = (int64_t)(form ? form->size : 0) - (*term ? (*term)->size : 0);
    *term = form;
    if (row == column)
        return;
    e->rows[row].count += count;
    e->rows[row].size += size;
    e->columns[column].count += count;
    e->columns[column].size += size;
}

/* Returns false if a size limit is exceeded. */
static bool add_term(struct equations *e, uint32_t row, uint32_t column, struct form *form)
{
    struct form *both[] = {*term_at(e, row, column), form};
    form = both[0] ? form_choice(e->algebra, both, 2) : form;
    set_term(e, row, column, form);
    return form->size <= LIMIT_BUILT_PATTERN && e->algebra->work <= e->last_work;
}

static void record(struct equations *e, enum step_kind kind, uint32_t state, uint32_t solved)
{
    if (!e->working)
        return;
    struct step step = {.kind = kind, .state = state, .solved = solved};
    for (uint32_t column = 0; column <= e->state_count; column++) {
        struct form *factor = *term_at(e, state, column);
        if (!factor)
            continue;
        PUSH(e->algebra->arena, &step.terms, (struct term){factor, column});
        e->working->size += factor->size;
    }
    PUSH(e->algebra->arena, &e->working->steps, step);
}

static bool write_equations(struct equations *e, const struct graph *graph)
{
    struct form *empty = form_of_empty_string(e->algebra);
    for (size_t i = 0; i < graph->starts.count; i++)
        add_term(e, e->state_count, graph->starts.items[i], empty);
    for (size_t i = 0; i < graph->accepts.count; i++)
        add_term(e, graph->accepts.items[i], e->state_count, empty);
    for (size_t i = 0; i < graph->arrows.count; i++) {
        const struct arrow *arrow = &graph->arrows.items[i];
        bool reads = byteset_size(&arrow->bytes) > 0;
        if (!add_term(e, arrow->from, arrow->to,
                      reads ? form_of_set(e->algebra, &arrow->bytes) : empty))
            return false;
    }
    return true;
}

/* How much longer the equations get if this state is solved next. */
static int64_t growth(const struct equations *e, uint32_t state)
{
    struct tally in = e->columns[state], out = e->rows[state];
    const struct form *loop = *term_at(e, state, state);
    return in.size * (out.count - 1) + out.size * (in.count - 1) +
           (loop ? loop->size : 0) * (in.count * out.count - 1);
}

static uint32_t cheapest_state(const struct equations *e, uint32_t last)
{
    uint32_t best = last;
    for (uint32_t state = e->state_count; state-- > 0;)
        if (!e->is_solved[state] && state != last &&
            (best == last || growth(e, state) < growth(e, best)))
            best = state;
    return best;
}

/* Records a use of Arden's rule for display, as X = r*s. The other equations still get r* as a
 * separate factor, because the algebraic laws simplify more that way. */
static void record_rule(struct equations *e, uint32_t state, struct form *star)
{
    record(e, STEP_RULE, state, state);
    struct step *step = &LAST(&e->working->steps);
    for (size_t i = 0; i < step->terms.count; i++) {
        struct form **factor = &step->terms.items[i].factor;
        *factor = form_sequence(e->algebra, (struct form *[]){star, *factor}, 2);
    }
}

static bool solve_state(struct equations *e, uint32_t state)
{
    struct form *loop = *term_at(e, state, state);
    struct form *star =
        loop ? form_repeat(e->algebra, loop, 0, UNBOUNDED) : form_of_empty_string(e->algebra);
    set_term(e, state, state, NULL);
    if (loop && e->working)
        record_rule(e, state, star);
    for (uint32_t row = 0; row <= e->state_count; row++) {
        struct form *in = *term_at(e, row, state);
        if (!in)
            continue;
        for (uint32_t column = 0; column <= e->state_count; column++) {
            struct form *path[] = {in, star, *term_at(e, state, column)};
            if (path[2] && !add_term(e, row, column, form_sequence(e->algebra, path, 3)))
                return false;
        }
        set_term(e, row, state, NULL);
        record(e, STEP_SUBSTITUTION, row, state);
    }
    for (uint32_t column = 0; column <= e->state_count; column++)
        if (*term_at(e, state, column))
            set_term(e, state, column, NULL);
    e->is_solved[state] = true;
    return !e->working || e->working->size <= MOST_WORKING_SIZE;
}

/* Solves the states in order of cost, the cheapest first. One chosen state is kept for last, unless
 * it is NO_STATE. */
static struct form *solve_in_order(struct algebra *algebra, const struct graph *graph,
                                   uint32_t last, struct working *working)
{
    struct arena scratch = {0};
    size_t side = (size_t)graph->state_count + 1;
    struct equations e = {
        .algebra = algebra,
        .state_count = graph->state_count,
        .terms = NEW_ARRAY(&scratch, struct form *, side * side),
        .rows = NEW_ARRAY(&scratch, struct tally, side),
        .columns = NEW_ARRAY(&scratch, struct tally, side),
        .is_solved = NEW_ARRAY(&scratch, bool, side),
        .last_work = algebra->work + MOST_WORK,
        .working = working,
    };
    bool fits = write_equations(&e, graph);
    for (uint32_t state = 0; state <= e.state_count; state++)
        record(&e, STEP_EQUATION, state, state);
    for (uint32_t i = 0; i < e.state_count && fits; i++)
        fits = solve_state(&e, cheapest_state(&e, last));
    struct form *solution = *term_at(&e, e.state_count, e.state_count);
    arena_release(&scratch);
    if (!fits)
        return NULL;
    return solution ? solution : form_of_nothing(algebra);
}

struct form *solve_graph(struct algebra *algebra, const struct graph *graph)
{
    if (graph->state_count > LIMIT_EQUATIONS)
        return NULL;
    struct form *best = solve_in_order(algebra, graph, NO_STATE, NULL);
    if (graph->state_count <= MOST_STATES_FOR_MANY_ORDERS)
        for (uint32_t last = 0; best && last < graph->state_count; last++)
            best = shorter_form(best, solve_in_order(algebra, graph, last, NULL));
    return best;
}

struct form *solve_with_working(struct algebra *algebra, const struct graph *graph,
                                struct working *working)
{
    return solve_in_order(algebra, graph, graph->starts.items[0], working);
}
