#include "automata/nfa.h"

#include <string.h>

#include "automata/nfa_product.h"
#include "automata/nfa_utf8.h"
#include "support/budgets.h"

struct nfa nfa_create(struct arena *arena, enum encoding encoding)
{
    return (struct nfa){.arena = arena, .encoding = encoding, .sets.arena = arena};
}

bool nfa_is_too_large(const struct nfa *nfa)
{
    return nfa->states.count > LIMIT_NFA_STATES || nfa->work > 4 * (size_t)LIMIT_NFA_STATES;
}

uint32_t nfa_add_state(struct nfa *nfa, enum nfa_kind kind, uint32_t next, uint32_t value)
{
    PUSH(nfa->arena, &nfa->states, (struct nfa_state){kind, next, value, nfa->rule});
    return (uint32_t)nfa->states.count - 1;
}

uint32_t nfa_add_bytes(struct nfa *nfa, const struct byteset *bytes, uint32_t next)
{
    uint32_t set = intern(&nfa->sets, bytes->words, COUNT_OF(bytes->words));
    return nfa_add_state(nfa, NFA_BYTES, next, set);
}

struct byteset nfa_set(const struct nfa *nfa, uint32_t number)
{
    struct byteset set;
    memcpy(set.words, interned(&nfa->sets, number).items, sizeof set.words);
    return set;
}

uint32_t nfa_add_switch(struct nfa *nfa, const uint32_t targets[BYTE_VALUES])
{
    struct byteset done = {0};
    uint32_t entry = NO_STATE;
    for (unsigned first = 0; first < BYTE_VALUES; first++) {
        if (targets[first] == NO_STATE || byteset_has(&done, first))
            continue;
        struct byteset bytes = {0};
        for (unsigned byte = first; byte < BYTE_VALUES; byte++)
            if (targets[byte] == targets[first])
                byteset_add(&bytes, byte);
        byteset_add_all(&done, &bytes);
        uint32_t state = nfa_add_bytes(nfa, &bytes, targets[first]);
        entry = entry == NO_STATE ? state : nfa_add_state(nfa, NFA_SPLIT, entry, state);
    }
    nfa->work += 8;
    /* Reading from the empty set never leads anywhere, so any target will do. */
    return entry == NO_STATE ? nfa_add_bytes(nfa, &done, 0) : entry;
}

void nfa_add_start(struct nfa *nfa, struct sequence entries)
{
    PUSH(nfa->arena, &nfa->starts, entries);
}

struct builder {
    struct nfa *nfa;
    bool has_captures;
};

static uint32_t build(const struct builder *builder, const struct regex *regex, uint32_t next);

/* Note: empty iterations
 *
 * As in Perl, an optional iteration that reads nothing must be the last one. The loop's body
 * consists of the states numbered `first` and higher. It is entered through a copy of its
 * ε-transitions. The copy shares the states that read a byte with the original, but it leads to
 * `exit` where the original leads to the next iteration. */
static uint32_t copy_empty_moves(struct nfa *nfa, uint32_t entry, uint32_t first, uint32_t exit)
{
    struct arena scratch = {0};
    struct interner originals = {.arena = &scratch};
    uint32_t first_copy = (uint32_t)nfa->states.count;
    if (entry < first)
        return exit;
    intern(&originals, &entry, 1);
    for (uint32_t i = 0; i < originals.count; i++) {
        struct nfa_state copy = nfa->states.items[interned(&originals, i).items[0]];
        uint32_t *links[] = {&copy.next, &copy.value};
        size_t link_count = copy.kind == NFA_SPLIT ? 2 : copy.kind == NFA_TAG;
        for (size_t k = 0; k < link_count; k++) {
            if (*links[k] < first)
                *links[k] = exit;
            else if (nfa->states.items[*links[k]].kind != NFA_BYTES)
                *links[k] = first_copy + intern(&originals, links[k], 1);
        }
        PUSH(nfa->arena, &nfa->states, copy);
    }
    arena_release(&scratch);
    return first_copy;
}

static uint32_t build_iteration(const struct builder *builder, const struct regex *body,
                                uint32_t following, uint32_t exit)
{
    uint32_t first = (uint32_t)builder->nfa->states.count;
    uint32_t entry = build(builder, body, following);
    if (!builder->has_captures || !body->is_nullable || nfa_is_too_large(builder->nfa))
        return entry;
    return copy_empty_moves(builder->nfa, entry, first, exit);
}

static uint32_t build_repeat(const struct builder *builder, const struct regex *regex,
                             uint32_t next)
{
    struct nfa *nfa = builder->nfa;
    const struct regex *body = regex->children[0];
    uint32_t entry = next;
    uint32_t required = regex->minimum;
    if (regex->maximum == UNBOUNDED) {
        uint32_t loop = nfa_add_state(nfa, NFA_SPLIT, next, next);
        uint32_t iteration = build_iteration(builder, body, loop, next);
        nfa->states.items[loop].next = iteration;
        /* The loop of r+ is entered at its body, so that r is built only once. */
        bool enters_body = required > 0 && !(builder->has_captures && body->is_nullable);
        entry = enters_body ? iteration : loop;
        required -= enters_body;
    } else {
        for (uint32_t i = required; i < regex->maximum && !nfa_is_too_large(nfa); i++)
            entry =
                nfa_add_state(nfa, NFA_SPLIT, build_iteration(builder, body, entry, next), next);
    }
    for (uint32_t i = 0; i < required && !nfa_is_too_large(nfa); i++)
        entry = build(builder, body, entry);
    return entry;
}

static uint32_t build_choice(const struct builder *builder, const struct regex *regex,
                             uint32_t next)
{
    uint32_t entry = build(builder, regex->children[regex->child_count - 1], next);
    for (size_t i = regex->child_count - 1; i-- > 0;) {
        uint32_t preferred = build(builder, regex->children[i], next);
        entry = nfa_add_state(builder->nfa, NFA_SPLIT, preferred, entry);
    }
    return entry;
}

static uint32_t build_set(struct nfa *nfa, struct charset set, uint32_t next)
{
    if (nfa->encoding == ENCODING_UTF8 && set.count > 0 && set.ranges[set.count - 1].last >= 0x80)
        return nfa_add_characters(nfa, set, next);
    struct byteset bytes = charset_to_bytes(set);
    return nfa_add_bytes(nfa, &bytes, next);
}

/* Returns a state from which the regex's matches lead to `next`. */
static uint32_t build(const struct builder *builder, const struct regex *regex, uint32_t next)
{
    struct nfa *nfa = builder->nfa;
    nfa->work++;
    if (nfa_is_too_large(nfa))
        return next;
    switch (regex->kind) {
    case REGEX_SET:
        return build_set(nfa, regex->set, next);
    case REGEX_SEQUENCE:
        for (size_t i = regex->child_count; i-- > 0;)
            next = build(builder, regex->children[i], next);
        return next;
    case REGEX_CHOICE:
        return build_choice(builder, regex, next);
    case REGEX_REPEAT:
        return build_repeat(builder, regex, next);
    case REGEX_CAPTURE:
        next = nfa_add_state(nfa, NFA_TAG, next, 2 * regex->capture + 1);
        next = build(builder, regex->children[0], next);
        return nfa_add_state(nfa, NFA_TAG, next, 2 * regex->capture);
    case REGEX_INTERSECTION:
    case REGEX_DIFFERENCE:
        break;
    }
    return nfa_add_product(nfa, regex, next);
}

uint32_t nfa_add_pattern(struct nfa *nfa, const struct pattern *pattern, uint32_t rule)
{
    struct builder builder = {nfa, pattern->head->has_capture};
    nfa->rule = rule;
    uint32_t entry = nfa_add_state(nfa, NFA_ACCEPT, NO_STATE, 0);
    if (pattern->tail)
        entry = nfa_add_state(nfa, NFA_TAG, build(&builder, pattern->tail, entry), TAIL_TAG);
    entry = build(&builder, pattern->head, entry);
    return nfa_is_too_large(nfa) ? NO_STATE : entry;
}
