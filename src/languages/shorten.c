#include "languages/shorten.h"

#include "automata/language.h"
#include "languages/arden.h"
#include "languages/difference.h"
#include "languages/laws.h"
#include "languages/transform.h"
#include "support/budgets.h"

enum {
    MOST_TRIAL_STATES = 300, /* the size limit for an automaton that is only tried */
    MOST_TRIAL_WEIGHT = 1000,
    EFFORT = 150000, /* the limit on the work for all such automata, for one form */
    EFFORT_PER_TRIAL = 30,
};

static struct form *solve_dfa(struct algebra *algebra, const struct dfa *dfa, bool is_mirror)
{
    if (!dfa || dfa->state_count - 1 > LIMIT_EQUATIONS)
        return NULL;
    struct arena scratch = {0};
    struct graph graph = graph_of_dfa(&scratch, dfa);
    if (is_mirror)
        graph = graph_reverse(&scratch, &graph);
    struct form *form = solve_graph(algebra, &graph);
    arena_release(&scratch);
    return form;
}

/* Also solves the mirror, which is the DFA of the reversed language and can be far smaller. With
 * its transitions reversed, the mirror is an NFA for the original language. */
static struct form *form_of_dfa(struct algebra *algebra, const struct dfa *dfa)
{
    if (!dfa || dfa->state_count - 1 > LIMIT_EQUATIONS)
        return NULL;
    struct arena scratch = {0};
    struct graph forward = graph_of_dfa(&scratch, dfa);
    struct graph reversed = graph_reverse(&scratch, &forward);
    const struct dfa *mirror = minimal_dfa_of_graph(&scratch, &reversed, 4 * dfa->state_count);
    struct form *best = solve_dfa(algebra, mirror, true);
    if (!best || mirror->state_count * 8 > dfa->state_count)
        best = shorter_form(solve_dfa(algebra, dfa, false), best);
    arena_release(&scratch);
    return best;
}

static struct form *form_of_language(struct algebra *algebra, const struct regex *regex,
                                     uint32_t max_states)
{
    struct arena scratch = {0};
    const struct dfa *dfa = minimal_dfa_of(&scratch, regex, ENCODING_BYTES, max_states);
    struct form *form = form_of_dfa(algebra, dfa);
    if (!dfa || dfa->state_count - 1 > LIMIT_EQUATIONS) {
        const struct regex *reversed = regex_reverse(&scratch, regex);
        form = solve_dfa(algebra, minimal_dfa_of(&scratch, reversed, ENCODING_BYTES, max_states),
                         true);
    }
    arena_release(&scratch);
    return form;
}

static struct form *form_by_laws(struct algebra *algebra, const struct regex *regex)
{
    if (regex->kind == REGEX_INTERSECTION || regex->kind == REGEX_DIFFERENCE)
        return form_of_language(algebra, regex, DEFAULT_MAX_STATES);
    if (regex->kind == REGEX_CAPTURE)
        return form_by_laws(algebra, regex->children[0]);
    struct form **parts = NEW_ARRAY(algebra->arena, struct form *, regex->child_count);
    for (size_t i = 0; i < regex->child_count; i++) {
        parts[i] = form_by_laws(algebra, regex->children[i]);
        if (!parts[i])
            return NULL;
    }
    struct form shape = {.kind = regex->kind,
                         .set = charset_to_bytes(regex->set),
                         .minimum = regex->minimum,
                         .maximum = regex->maximum};
    return form_rebuild(algebra, &shape, parts, regex->child_count);
}

struct polisher {
    struct algebra *algebra;
    size_t effort;
};

/* Returns the form's minimal DFA, or NULL if building it would cost too much. */
static const struct dfa *try_automaton(struct polisher *polisher, struct arena *arena,
                                       struct form *form)
{
    if (polisher->effort > EFFORT || form->weight > MOST_TRIAL_WEIGHT)
        return NULL;
    const struct dfa *dfa = minimal_dfa_of(arena, form_over_symbols(polisher->algebra, form),
                                           ENCODING_BYTES, MOST_TRIAL_STATES);
    polisher->effort +=
        EFFORT_PER_TRIAL + form->weight + (dfa ? dfa->state_count : MOST_TRIAL_STATES);
    return dfa;
}

/* Works from the innermost parts outwards. Each part is replaced by the pattern that its minimal
 * DFA gives, if that pattern is shorter. */
static struct form *solve_parts(struct polisher *polisher, struct form *form)
{
    struct algebra *algebra = polisher->algebra;
    if (form->depth < 2 || polisher->effort > EFFORT / 2)
        return form;
    struct form **parts = NEW_ARRAY(algebra->arena, struct form *, form->count);
    for (size_t i = 0; i < form->count; i++)
        parts[i] = solve_parts(polisher, form->parts[i]);
    form = shorter_form(form_rebuild(algebra, form, parts, form->count), form);

    struct arena scratch = {0};
    size_t work = algebra->work;
    const struct dfa *dfa = try_automaton(polisher, &scratch, form);
    if (dfa && dfa->state_count <= form->weight + 2)
        form = shorter_form(form, form_of_dfa(algebra, dfa));
    polisher->effort += (algebra->work - work) / 50;
    arena_release(&scratch);
    return form;
}

static size_t count_cuts(const struct form *form)
{
    enum { MOST_CUT_MEMBERS = 4 };
    unsigned members = byteset_size(&form->set);
    if (form->kind == REGEX_SET)
        return members > 1 && members <= MOST_CUT_MEMBERS ? members : 0;
    return form->kind == REGEX_REPEAT ? 2 : form->count;
}

/* A cut is one way to make a form smaller. It removes a member of a set, a part of a sequence or
 * choice, a repeat operator, or the counts of a repeat. */
static struct form *make_cut(struct algebra *algebra, const struct form *form, size_t cut)
{
    if (form->kind == REGEX_REPEAT)
        return cut == 0 ? form->parts[0] : form_repeat(algebra, form->parts[0], 0, UNBOUNDED);
    struct form shape = {.kind = form->kind};
    for (unsigned byte = 0, member = 0; byte < BYTE_VALUES; byte++)
        if (byteset_has(&form->set, byte) && member++ != cut)
            byteset_add(&shape.set, byte);
    form_vector parts = {0};
    for (size_t i = 0; i < form->count; i++)
        if (i != cut)
            PUSH(algebra->arena, &parts, form->parts[i]);
    return form_rebuild(algebra, &shape, parts.items, parts.count);
}

/* The cuts of a form and of all its parts are numbered, the outermost first. This makes the cut
 * numbered *cut. If there are too few, it subtracts their count from *cut and returns NULL. */
static struct form *make_nested_cut(struct algebra *algebra, const struct form *form, size_t *cut)
{
    if (*cut < count_cuts(form))
        return make_cut(algebra, form, *cut);
    *cut -= count_cuts(form);
    for (size_t i = 0; i < form->count; i++) {
        struct form *part = make_nested_cut(algebra, form->parts[i], cut);
        if (!part)
            continue;
        struct form **parts =
            arena_copy(algebra->arena, form->parts, form->count, sizeof(struct form *));
        parts[i] = part;
        return form_rebuild(algebra, form, parts, form->count);
    }
    return NULL;
}

/* Makes every cut that does not change the language. */
static struct form *prune(struct polisher *polisher, struct form *form)
{
    struct arena scratch = {0};
    const struct dfa *goal = try_automaton(polisher, &scratch, form);
    for (size_t next = 0; goal && polisher->effort <= EFFORT;) {
        struct form *candidate = make_nested_cut(polisher->algebra, form, &(size_t){next});
        if (!candidate)
            break;
        struct arena trial = {0};
        const struct dfa *dfa =
            candidate->size < form->size ? try_automaton(polisher, &trial, candidate) : NULL;
        if (dfa && dfa_equals(dfa, goal))
            form = candidate;
        else
            next++;
        arena_release(&trial);
    }
    arena_release(&scratch);
    return form;
}

static struct form *polish(struct algebra *algebra, struct form *form)
{
    if (!form || form->size > LIMIT_BUILT_PATTERN)
        return NULL;
    struct polisher polisher = {algebra, 0};
    for (uint32_t size = HUGE_FORM; form->size < size;) {
        size = form->size;
        form = prune(&polisher, solve_parts(&polisher, form));
    }
    return form;
}

/* A form's size is only an estimate, so the final choice compares the printed lengths. */
static size_t printed_length(struct algebra *algebra, struct form *form)
{
    struct text printed = {.arena = algebra->arena};
    print_form(&printed, algebra, form);
    return count_characters(printed.bytes, printed.length);
}

static struct form *better_of(struct algebra *algebra, struct form *direct, struct form *solved)
{
    bool is_hopeless = direct && solved && solved->size / 4 > direct->size;
    direct = polish(algebra, direct);
    solved = is_hopeless ? NULL : polish(algebra, solved);
    if (!direct || !solved)
        return direct ? direct : solved;
    return printed_length(algebra, solved) < printed_length(algebra, direct) ? solved : direct;
}

struct form *short_form_of_regex(struct algebra *algebra, const struct regex *regex)
{
    struct form *direct = form_by_laws(algebra, regex), *solved = NULL;
    bool is_solved = regex->kind == REGEX_INTERSECTION || regex->kind == REGEX_DIFFERENCE;
    if (!is_solved && (!direct || direct->weight <= LIMIT_BUILT_PATTERN))
        solved = form_of_language(algebra, regex, direct ? MOST_TRIAL_STATES : DEFAULT_MAX_STATES);
    return better_of(algebra, direct, solved);
}

struct form *short_form_of_graph(struct algebra *algebra, const struct graph *graph)
{
    struct form *direct = solve_graph(algebra, graph);
    const struct dfa *dfa = minimal_dfa_of_graph(algebra->arena, graph, DEFAULT_MAX_STATES / 10);
    return better_of(algebra, direct, form_of_dfa(algebra, dfa));
}
