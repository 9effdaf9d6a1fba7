#include "regex/regex.h"

static struct regex *new_node(struct arena *arena, enum regex_kind kind,
                              const struct regex *const *children, size_t count)
{
    struct regex *node = NEW(arena, struct regex);
    node->kind = kind;
    node->children = arena_copy(arena, children, count, sizeof(const struct regex *));
    node->child_count = count;
    for (size_t i = 0; i < count; i++) {
        if (children[i]->depth >= node->depth)
            node->depth = children[i]->depth + 1;
        node->has_capture |= children[i]->has_capture;
        node->has_invalid |= children[i]->has_invalid;
        node->has_lookahead |= children[i]->has_lookahead;
    }
    return node;
}

const struct regex *regex_set(struct arena *arena, struct charset set)
{
    struct regex *node = new_node(arena, REGEX_SET, NULL, 0);
    node->set = set;
    node->has_invalid = charset_has(set, INVALID_CHARACTER);
    return node;
}

const struct regex *regex_character(struct arena *arena, uint32_t character)
{
    return regex_set(arena, charset_range(arena, character, character));
}

const struct regex *regex_empty_string(struct arena *arena)
{
    return regex_sequence(arena, NULL, 0);
}

const struct regex *regex_lookahead(struct arena *arena, enum lookahead_kind kind,
                                    struct charset set)
{
    struct regex *node = new_node(arena, REGEX_SEQUENCE, NULL, 0);
    node->is_nullable = node->has_lookahead = true;
    node->lookahead = kind;
    node->set = set;
    return node;
}

const struct regex *regex_sequence(struct arena *arena, const struct regex *const *children,
                                   size_t count)
{
    if (count == 1)
        return children[0];
    struct regex *node = new_node(arena, REGEX_SEQUENCE, children, count);
    node->is_nullable = true;
    for (size_t i = 0; i < count; i++)
        node->is_nullable &= children[i]->is_nullable;
    return node;
}

const struct regex *regex_followed_by(struct arena *arena, const struct regex *first,
                                      const struct regex *second)
{
    return regex_sequence(arena, (const struct regex *[]){first, second}, second ? 2 : 1);
}

const struct regex *regex_choice(struct arena *arena, const struct regex *const *children,
                                 size_t count)
{
    if (count <= 1)
        return count ? children[0] : regex_set(arena, (struct charset){0});
    struct regex *node = new_node(arena, REGEX_CHOICE, children, count);
    for (size_t i = 0; i < count; i++)
        node->is_nullable |= children[i]->is_nullable;
    return node;
}

const struct regex *regex_repeat(struct arena *arena, const struct regex *body, uint32_t minimum,
                                 uint32_t maximum)
{
    struct regex *node = new_node(arena, REGEX_REPEAT, &body, 1);
    node->minimum = minimum;
    node->maximum = maximum;
    node->is_nullable = minimum == 0 || body->is_nullable;
    return node;
}

const struct regex *regex_capture(struct arena *arena, const struct regex *body, uint32_t capture)
{
    struct regex *node = new_node(arena, REGEX_CAPTURE, &body, 1);
    node->capture = capture;
    node->has_capture = true;
    node->is_nullable = body->is_nullable;
    return node;
}

static bool are_sets(const struct regex *a, const struct regex *b)
{
    return a->kind == REGEX_SET && b->kind == REGEX_SET;
}

const struct regex *regex_union(struct arena *arena, const struct regex *a, const struct regex *b)
{
    if (are_sets(a, b))
        return regex_set(arena, charset_union(arena, a->set, b->set));
    return regex_choice(arena, (const struct regex *[]){a, b}, 2);
}

const struct regex *regex_intersection(struct arena *arena, const struct regex *a,
                                       const struct regex *b)
{
    if (are_sets(a, b))
        return regex_set(arena, charset_intersection(arena, a->set, b->set));
    struct regex *node = new_node(arena, REGEX_INTERSECTION, (const struct regex *[]){a, b}, 2);
    node->is_nullable = a->is_nullable && b->is_nullable;
    return node;
}

const struct regex *regex_difference(struct arena *arena, const struct regex *a,
                                     const struct regex *b)
{
    if (are_sets(a, b))
        return regex_set(arena, charset_difference(arena, a->set, b->set));
    struct regex *node = new_node(arena, REGEX_DIFFERENCE, (const struct regex *[]){a, b}, 2);
    node->is_nullable = a->is_nullable && !b->is_nullable;
    return node;
}

const struct regex *regex_complement(struct arena *arena, const struct regex *body,
                                     enum encoding encoding)
{
    const struct regex *any = regex_set(arena, charset_universe(encoding));
    return regex_difference(arena, regex_repeat(arena, any, 0, UNBOUNDED), body);
}

const struct regex *regex_until(struct arena *arena, const struct regex *terminator,
                                enum encoding encoding)
{
    struct charset any = charset_universe(encoding);
    const struct regex *ended = regex_followed_by(
        arena, regex_repeat(arena, regex_set(arena, any), 0, UNBOUNDED), terminator);
    /* A longer match of the terminator may go on from a shorter one by an invalid byte. */
    if (terminator->has_invalid)
        any = charset_of_input(arena, encoding);
    const struct regex *more = regex_repeat(arena, regex_set(arena, any), 1, UNBOUNDED);
    return regex_difference(arena, ended, regex_followed_by(arena, ended, more));
}

/* An upper bound on a match's characters, in which 2 stands for any greater number too. */
static uint32_t most_characters(const struct regex *regex)
{
    if (regex->kind == REGEX_SET)
        return 1;
    uint64_t most = regex->child_count ? most_characters(regex->children[0]) : 0;
    if (regex->kind == REGEX_REPEAT)
        most *= regex->maximum;
    for (size_t i = 1; i < regex->child_count && regex->kind != REGEX_DIFFERENCE; i++) {
        uint32_t other = most_characters(regex->children[i]);
        if (regex->kind == REGEX_SEQUENCE)
            most += other;
        else if (regex->kind == REGEX_CHOICE ? other > most : other < most)
            most = other;
    }
    return most < 2 ? (uint32_t)most : 2;
}

/* The characters that the regex matches as strings by themselves. */
static struct charset lone_characters(struct arena *arena, const struct regex *regex)
{
    if (regex->kind == REGEX_SET)
        return regex->set;
    if (regex->kind == REGEX_INTERSECTION || regex->kind == REGEX_DIFFERENCE)
        return (regex->kind == REGEX_INTERSECTION ? charset_intersection : charset_difference)(
            arena, lone_characters(arena, regex->children[0]),
            lone_characters(arena, regex->children[1]));
    if (regex->kind == REGEX_REPEAT &&
        (regex->maximum == 0 || (regex->minimum > 1 && !regex->is_nullable)))
        return (struct charset){0};
    /* In a sequence, one child reads the character and all others must read nothing. */
    size_t must_read = 0;
    for (size_t i = 0; regex->kind == REGEX_SEQUENCE && i < regex->child_count; i++)
        must_read += !regex->children[i]->is_nullable;
    range_vector ranges = {0};
    for (size_t i = 0; i < regex->child_count; i++) {
        if (must_read > (size_t)!regex->children[i]->is_nullable)
            continue;
        struct charset set = lone_characters(arena, regex->children[i]);
        for (size_t k = 0; k < set.count; k++)
            PUSH(arena, &ranges, set.ranges[k]);
    }
    return charset_from_ranges(&ranges);
}

bool regex_is_one_character(struct arena *arena, const struct regex *regex, struct charset *set)
{
    if (regex->is_nullable || most_characters(regex) > 1)
        return false;
    *set = lone_characters(arena, regex);
    return true;
}

struct charset pattern_next_characters(struct arena *arena, const struct pattern *pattern,
                                       enum encoding encoding)
{
    if (pattern->lookahead == LOOKAHEAD_IN)
        return pattern->lookahead_set;
    return charset_difference(arena, charset_of_input(arena, encoding), pattern->lookahead_set);
}

static uint32_t set_length(struct charset set, enum encoding encoding)
{
    if (encoding == ENCODING_BYTES || set.count == 0 || set.ranges[0].first == INVALID_CHARACTER)
        return 1;
    if (charset_has(set, INVALID_CHARACTER))
        return VARIABLE_LENGTH;
    uint8_t bytes[UTF8_LONGEST];
    size_t shortest = utf8_encode(set.ranges[0].first, bytes);
    size_t longest = utf8_encode(set.ranges[set.count - 1].last, bytes);
    return shortest == longest ? (uint32_t)shortest : VARIABLE_LENGTH;
}

static uint32_t fixed_or_variable(uint64_t length)
{
    return length < VARIABLE_LENGTH ? (uint32_t)length : VARIABLE_LENGTH;
}

uint32_t regex_fixed_length(const struct regex *regex, enum encoding encoding)
{
    if (regex->kind == REGEX_SET)
        return set_length(regex->set, encoding);
    uint32_t length = regex->child_count ? regex_fixed_length(regex->children[0], encoding) : 0;
    if (regex->kind == REGEX_REPEAT && length != 0)
        return regex->minimum == regex->maximum
                   ? fixed_or_variable((uint64_t)length * regex->minimum)
                   : VARIABLE_LENGTH;
    for (size_t i = 1; i < regex->child_count && length != VARIABLE_LENGTH; i++) {
        uint32_t other = regex_fixed_length(regex->children[i], encoding);
        if (regex->kind == REGEX_SEQUENCE)
            length = fixed_or_variable((uint64_t)length + other);
        else if (regex->kind == REGEX_CHOICE && other != length)
            length = VARIABLE_LENGTH;
    }
    return length;
}

void regex_list_captures(struct arena *arena, const struct regex *regex, number_vector *captures)
{
    if (regex->kind == REGEX_CAPTURE)
        PUSH(arena, captures, regex->capture);
    for (size_t i = 0; regex->has_capture && i < regex->child_count; i++)
        regex_list_captures(arena, regex->children[i], captures);
}
