#include "regex/lookahead.h"

#include "support/interner.h"

/* Some of what can follow a match. LOOKAHEAD_NOT_IN takes in the end of the input too. */
struct followers {
    enum lookahead_kind kind;
    struct charset set;
};

typedef VECTOR(struct followers) followers_vector;

static struct followers opposite(struct followers followers)
{
    followers.kind = followers.kind == LOOKAHEAD_IN ? LOOKAHEAD_NOT_IN : LOOKAHEAD_IN;
    return followers;
}

static struct followers common(struct arena *arena, struct followers a, struct followers b)
{
    if (a.kind == b.kind)
        return (struct followers){
            a.kind,
            (a.kind == LOOKAHEAD_IN ? charset_intersection : charset_union)(arena, a.set, b.set)};
    if (a.kind == LOOKAHEAD_IN)
        return (struct followers){LOOKAHEAD_IN, charset_difference(arena, a.set, b.set)};
    return (struct followers){LOOKAHEAD_IN, charset_difference(arena, b.set, a.set)};
}

static bool is_empty(struct followers followers)
{
    return followers.kind == LOOKAHEAD_IN && followers.set.count == 0;
}

/* The group is one that the lookahead does not divide, so any of its members can stand for it. */
static bool holds_before(const struct regex *lookahead, struct followers group)
{
    bool is_in_set =
        group.kind == LOOKAHEAD_IN && charset_has(lookahead->set, group.set.ranges[0].first);
    return is_in_set == (lookahead->lookahead == LOOKAHEAD_IN);
}

static void list_lookaheads(struct arena *arena, const struct regex *regex, regex_vector *found)
{
    if (regex->lookahead != LOOKAHEAD_NONE)
        PUSH(arena, found, regex);
    for (size_t i = 0; regex->has_lookahead && i < regex->child_count; i++)
        list_lookaheads(arena, regex->children[i], found);
}

/* Divides all that can follow into groups, within each of which every lookahead has one outcome.
 * Returns no group if there are too many groups or sets. */
static followers_vector group_followers(struct arena *arena, regex_vector lookaheads, size_t most)
{
    followers_vector groups = {0};
    struct interner sets = {.arena = arena};
    PUSH(arena, &groups, (struct followers){.kind = LOOKAHEAD_NOT_IN});
    for (size_t i = 0; i < lookaheads.count && groups.count <= most; i++) {
        struct followers test = {lookaheads.items[i]->lookahead, lookaheads.items[i]->set};
        uint32_t known = sets.count;
        if (intern(&sets, (const uint32_t *)test.set.ranges, 2 * test.set.count) < known)
            continue;
        if (sets.count > most)
            return (followers_vector){0};
        for (size_t k = groups.count; k-- > 0;) {
            struct followers group = groups.items[k];
            struct arena scratch = {0};
            bool divides = !is_empty(common(&scratch, group, test)) &&
                           !is_empty(common(&scratch, group, opposite(test)));
            arena_release(&scratch);
            if (divides) {
                groups.items[k] = common(arena, group, test);
                PUSH(arena, &groups, common(arena, group, opposite(test)));
            }
        }
    }
    return groups.count <= most ? groups : (followers_vector){0};
}

/* Which lookaheads hold: those that do before the group, or without a group either all or none. */
struct outcome {
    const struct followers *group;
    bool all_hold;
};

/* The tree without its lookaheads, and without the alternatives that end in one that fails. NULL if
 * none is left. */
static const struct regex *settle(struct arena *arena, const struct regex *regex,
                                  struct outcome outcome)
{
    if (!regex->has_lookahead)
        return regex;
    if (regex->lookahead != LOOKAHEAD_NONE) {
        bool holds = outcome.group ? holds_before(regex, *outcome.group) : outcome.all_hold;
        return holds ? regex_empty_string(arena) : NULL;
    }
    regex_vector children = {0};
    for (size_t i = 0; i < regex->child_count; i++) {
        const struct regex *child = settle(arena, regex->children[i], outcome);
        if (child)
            PUSH(arena, &children, child);
        else if (regex->kind != REGEX_CHOICE)
            return NULL;
    }
    if (children.count == 0)
        return NULL;
    if (regex->kind == REGEX_CAPTURE)
        return regex_capture(arena, children.items[0], regex->capture);
    return (regex->kind == REGEX_CHOICE ? regex_choice : regex_sequence)(arena, children.items,
                                                                         children.count);
}

const struct regex *regex_without_lookaheads(struct arena *arena, const struct regex *regex)
{
    return settle(arena, regex, (struct outcome){.all_hold = true});
}

static bool any_holds_before(regex_vector lookaheads, struct followers group)
{
    for (size_t i = 0; i < lookaheads.count; i++)
        if (holds_before(lookaheads.items[i], group))
            return true;
    return false;
}

static struct pattern case_of(struct pattern pattern, const struct regex *head,
                              struct followers followers)
{
    pattern.head = head;
    pattern.lookahead = followers.kind;
    pattern.lookahead_set = followers.set;
    return pattern;
}

/* The alternatives that test nothing make a case of their own, so that a scanner does not wait for
 * the character after them. That cannot be done with captures, whose places may depend on which of
 * the other alternatives hold. */
pattern_vector pattern_cases(struct arena *arena, struct pattern pattern, size_t most)
{
    pattern_vector cases = {0};
    regex_vector lookaheads = {0};
    list_lookaheads(arena, pattern.head, &lookaheads);
    followers_vector groups = group_followers(arena, lookaheads, most);
    if (groups.count == 0)
        return cases;
    const struct regex *untested =
        pattern.head->has_capture ? NULL : settle(arena, pattern.head, (struct outcome){0});
    for (size_t i = 0; i < groups.count; i++) {
        if (untested && !any_holds_before(lookaheads, groups.items[i]))
            continue;
        const struct regex *head =
            settle(arena, pattern.head, (struct outcome){.group = &groups.items[i]});
        if (head && untested)
            head = regex_difference(arena, head, untested);
        if (head)
            PUSH(arena, &cases, case_of(pattern, head, groups.items[i]));
    }
    if (untested)
        PUSH(arena, &cases, case_of(pattern, untested, (struct followers){0}));
    if (cases.count == 0) /* every alternative ends in a lookahead that never holds */
        PUSH(arena, &cases,
             case_of(pattern, regex_without_lookaheads(arena, pattern.head),
                     (struct followers){.kind = LOOKAHEAD_IN}));
    return cases;
}
