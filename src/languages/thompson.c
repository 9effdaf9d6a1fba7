#include "languages/thompson.h"

#include "automata/language.h"
#include "support/budgets.h"

struct builder {
    struct arena *arena;
    struct graph *graph;
    size_t work;
};

static bool is_too_large(const struct builder *builder)
{
    return builder->work > LIMIT_TABLE_ENTRIES / 2;
}

static void join(struct builder *builder, uint32_t from, uint32_t to)
{
    PUSH(builder->arena, &builder->graph->arrows, (struct arrow){.from = from, .to = to});
}

/* Adds a new state, with an ε-transition into it. */
static uint32_t state_after(struct builder *builder, uint32_t from)
{
    join(builder, from, builder->graph->state_count);
    return builder->graph->state_count++;
}

static uint32_t build(struct builder *builder, const struct regex *regex, uint32_t start);

static uint32_t build_set(struct builder *builder, struct charset set, uint32_t start)
{
    uint32_t end = builder->graph->state_count++;
    if (set.count > 0)
        PUSH(builder->arena, &builder->graph->arrows,
             (struct arrow){start, end, charset_to_bytes(set)});
    return end;
}

static uint32_t build_choice(struct builder *builder, const struct regex *regex, uint32_t start)
{
    uint32_t *ends = NEW_ARRAY(builder->arena, uint32_t, regex->child_count);
    for (size_t i = 0; i < regex->child_count; i++)
        ends[i] = build(builder, regex->children[i], state_after(builder, start));
    uint32_t end = builder->graph->state_count++;
    for (size_t i = 0; i < regex->child_count; i++)
        join(builder, ends[i], end);
    return end;
}

/* r* may be skipped and loops, r+ only loops, and r? may only be skipped. */
static uint32_t build_iteration(struct builder *builder, const struct regex *body, uint32_t start,
                                bool may_skip, bool loops)
{
    uint32_t inner_start = state_after(builder, start);
    uint32_t inner_end = build(builder, body, inner_start);
    uint32_t end = state_after(builder, inner_end);
    if (loops)
        join(builder, inner_end, inner_start);
    if (may_skip)
        join(builder, start, end);
    return end;
}

static uint32_t build_repeat(struct builder *builder, const struct regex *regex, uint32_t start)
{
    const struct regex *body = regex->children[0];
    bool loops = regex->maximum == UNBOUNDED;
    for (uint32_t i = loops; i < regex->minimum && !is_too_large(builder); i++)
        start = build(builder, body, start);
    if (loops)
        return build_iteration(builder, body, start, regex->minimum == 0, true);
    for (uint32_t i = regex->minimum; i < regex->maximum && !is_too_large(builder); i++)
        start = build_iteration(builder, body, start, true, false);
    return start;
}

/* Thompson's construction has no step for a set operator, so the minimal DFA of that part is
 * used. */
static uint32_t build_from_dfa(struct builder *builder, const struct regex *regex, uint32_t start)
{
    struct arena scratch = {0};
    const struct dfa *dfa = minimal_dfa_of(&scratch, regex, ENCODING_BYTES, DEFAULT_MAX_STATES);
    struct graph part = dfa ? graph_of_dfa(&scratch, dfa) : (struct graph){0};
    uint32_t first = builder->graph->state_count, end = first + part.state_count;
    builder->graph->state_count = end + 1;
    builder->work += dfa ? part.state_count + part.arrows.count : LIMIT_TABLE_ENTRIES;
    for (size_t i = 0; i < part.starts.count; i++)
        join(builder, start, first + part.starts.items[i]);
    for (size_t i = 0; i < part.arrows.count; i++) {
        struct arrow arrow = part.arrows.items[i];
        PUSH(builder->arena, &builder->graph->arrows,
             (struct arrow){first + arrow.from, first + arrow.to, arrow.bytes});
    }
    for (size_t i = 0; i < part.accepts.count; i++)
        join(builder, first + part.accepts.items[i], end);
    arena_release(&scratch);
    return end;
}

/* Returns the state in which a match ends. No arrow leads back to the start or out of the end, so
 * the end of one part can be the start of the next. */
static uint32_t build(struct builder *builder, const struct regex *regex, uint32_t start)
{
    builder->work++;
    if (is_too_large(builder))
        return start;
    switch (regex->kind) {
    case REGEX_SET:
        return build_set(builder, regex->set, start);
    case REGEX_SEQUENCE:
        for (size_t i = 0; i < regex->child_count; i++)
            start = build(builder, regex->children[i], start);
        return regex->child_count > 0 ? start : state_after(builder, start);
    case REGEX_CHOICE:
        return build_choice(builder, regex, start);
    case REGEX_REPEAT:
        return build_repeat(builder, regex, start);
    case REGEX_CAPTURE:
        return build(builder, regex->children[0], start);
    default:
        return build_from_dfa(builder, regex, start);
    }
}

const struct graph *thompson_graph(struct arena *arena, const struct regex *regex)
{
    struct graph *graph = NEW(arena, struct graph);
    struct builder builder = {.arena = arena, .graph = graph};
    PUSH(arena, &graph->starts, graph->state_count++);
    uint32_t end = build(&builder, regex, 0);
    PUSH(arena, &graph->accepts, end);
    return is_too_large(&builder) ? NULL : graph;
}
