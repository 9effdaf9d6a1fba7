#include "model.h"

enum { MOST_STEPS = 200000 };

static unsigned ends_from_any(const struct model *model, const struct word *word, unsigned starts)
{
    unsigned ends = 0;
    for (int start = 0; start <= word->length; start++)
        if (starts >> start & 1)
            ends |= match_ends(model, word, start);
    return ends;
}

static unsigned ends_of_repeat(const struct model *model, const struct word *word, int start)
{
    unsigned fresh = 1U << start;
    for (int count = 0; count < model->minimum; count++)
        fresh = ends_from_any(model->left, word, fresh);
    unsigned ends = fresh;
    for (int count = model->minimum; fresh && count != model->maximum; count++) {
        fresh = ends_from_any(model->left, word, fresh) & ~ends;
        ends |= fresh;
    }
    return ends;
}

static bool has_letter_at(const struct model *model, const struct word *word, int at)
{
    return at < word->length && (model->letters >> word->letters[at] & 1);
}

unsigned match_ends(const struct model *model, const struct word *word, int start)
{
    unsigned ends = 1U << start;
    switch (model->kind) {
    case MODEL_EMPTY:
        break;
    case MODEL_CLASS:
        return has_letter_at(model, word, start) ? ends << 1 : 0;
    case MODEL_SEQUENCE:
        return ends_from_any(model->right, word, match_ends(model->left, word, start));
    case MODEL_CHOICE:
        return match_ends(model->left, word, start) | match_ends(model->right, word, start);
    case MODEL_REPEAT:
        return ends_of_repeat(model, word, start);
    case MODEL_GROUP:
        return match_ends(model->left, word, start);
    case MODEL_BOTH:
        return match_ends(model->left, word, start) & match_ends(model->right, word, start);
    case MODEL_WITHOUT:
        return match_ends(model->left, word, start) & ~match_ends(model->right, word, start);
    case MODEL_NOT:
        for (int at = start; has_letter_at(model, word, at); at++)
            ends |= 2U << at;
        return ends & ~match_ends(model->left, word, start);
    }
    return ends;
}

/* What is left to do once a part has matched. */
struct task {
    enum { MATCH_PART, CLOSE_GROUP, END_ITERATION } kind;
    const struct model *model;
    int start, iterations;
    const struct task *then;
};

struct search {
    const struct word *word;
    struct parse *parse;
    long steps;
};

static bool try_part(struct search *search, const struct model *model, int at,
                     const struct task *then);
static bool go_on(struct search *search, const struct task *task, int at);

static bool try_iteration(struct search *search, const struct model *repeat, int iterations, int at,
                          const struct task *then)
{
    struct task end = {END_ITERATION, repeat, at, iterations + 1, then};
    if (iterations != repeat->maximum && try_part(search, repeat->left, at, &end))
        return true;
    return iterations >= repeat->minimum && go_on(search, then, at);
}

static bool go_on(struct search *search, const struct task *task, int at)
{
    if (!task)
        return at == search->word->length;
    if (task->kind == MATCH_PART)
        return try_part(search, task->model, at, task->then);
    if (task->kind == END_ITERATION) {
        bool is_last = at == task->start && task->iterations > task->model->minimum;
        return is_last ? go_on(search, task->then, at)
                       : try_iteration(search, task->model, task->iterations, at, task->then);
    }
    struct parse earlier = *search->parse;
    search->parse->starts[task->model->group] = task->start;
    search->parse->ends[task->model->group] = at;
    if (go_on(search, task->then, at))
        return true;
    *search->parse = earlier;
    return false;
}

/* A set operator has no parts to choose among, so it takes all that it can. */
static bool try_longest_first(struct search *search, const struct model *model, int at,
                              const struct task *then)
{
    unsigned ends = match_ends(model, search->word, at);
    for (int end = search->word->length; end >= at; end--)
        if ((ends >> end & 1) && go_on(search, then, end))
            return true;
    return false;
}

static bool try_part(struct search *search, const struct model *model, int at,
                     const struct task *then)
{
    if (search->steps++ > MOST_STEPS)
        return false;
    switch (model->kind) {
    case MODEL_SEQUENCE:
        return try_part(search, model->left, at,
                        &(struct task){MATCH_PART, model->right, .then = then});
    case MODEL_CHOICE:
        return try_part(search, model->left, at, then) || try_part(search, model->right, at, then);
    case MODEL_REPEAT:
        return try_iteration(search, model, 0, at, then);
    case MODEL_GROUP:
        return try_part(search, model->left, at,
                        &(struct task){CLOSE_GROUP, model, at, .then = then});
    default:
        return try_longest_first(search, model, at, then);
    }
}

bool parse_by_backtracking(const struct model *model, const struct word *word, struct parse *parse)
{
    for (int group = 0; group < MOST_GROUPS; group++)
        parse->starts[group] = parse->ends[group] = -1;
    struct search search = {word, parse, 0};
    return try_part(&search, model, 0, NULL) && search.steps <= MOST_STEPS;
}
