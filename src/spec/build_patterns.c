#include "spec/build.h"
#include "support/budgets.h"

/* Later passes recurse over the tree, so its depth is bounded here. */
static struct term checked(struct reader *reader, const struct regex *regex,
                           struct place bare_anchor, struct place place)
{
    if (regex->depth <= 3 * LIMIT_NESTING)
        return (struct term){regex, bare_anchor};
    fail(reader, place, "operators nest more than %d deep", LIMIT_NESTING);
    return (struct term){regex_empty_string(reader->arena), NOWHERE};
}

struct term_list append_term(struct reader *reader, struct term_list *list, struct term term)
{
    struct term_list longer = list ? *list : (struct term_list){.bare_anchor = NOWHERE};
    PUSH(reader->arena, &longer.regexes, term.regex);
    if (!is_somewhere(longer.bare_anchor))
        longer.bare_anchor = term.bare_anchor;
    return longer;
}

struct term sequence_of(struct reader *reader, struct term_list list, struct place place)
{
    return checked(reader, regex_sequence(reader->arena, list.regexes.items, list.regexes.count),
                   list.bare_anchor, place);
}

struct term choice_of(struct reader *reader, struct term_list list, struct place place)
{
    return checked(reader, regex_choice(reader->arena, list.regexes.items, list.regexes.count),
                   list.bare_anchor, place);
}

struct term repeat_of(struct reader *reader, struct term body, struct repeat_counts counts,
                      struct place place)
{
    return checked(reader, regex_repeat(reader->arena, body.regex, counts.minimum, counts.maximum),
                   body.bare_anchor, place);
}

/* flex reads an inner anchor as a character. New syntax need not keep that trap. */
static void refuse_anchor(struct reader *reader, struct term term, const char *where)
{
    if (is_somewhere(term.bare_anchor)) {
        char mark = *source_at(reader->source, term.bare_anchor);
        fail(reader, term.bare_anchor, "an anchor has no meaning in %s; to match a %c, write \\%c",
             where, mark, mark);
    }
}

struct term capture_of(struct reader *reader, struct term body, uint32_t capture,
                       struct place place)
{
    struct arena scratch = {0};
    number_vector inner = {0};
    regex_list_captures(&scratch, body.regex, &inner);
    for (size_t i = 0; i < inner.count; i++)
        if (inner.items[i] == capture)
            fail(reader, place, "this capture holds another of the same name");
    arena_release(&scratch);
    refuse_anchor(reader, body, "a capture");
    return checked(reader, regex_capture(reader->arena, body.regex, capture), NOWHERE, place);
}

static void check_operand(struct reader *reader, struct term operand, bool may_capture,
                          struct place place)
{
    refuse_anchor(reader, operand, "the operand of a set operator");
    if (operand.regex->has_capture && !may_capture)
        fail(reader, place,
             "a capture has no meaning in this operator's operand; put it around the whole");
}

struct term combination_of(struct reader *reader, set_operator *combine, struct term left,
                           struct term right, struct place place)
{
    check_operand(reader, left, combine == regex_union, place);
    check_operand(reader, right, combine == regex_union, place);
    const struct regex *combined = combine(reader->arena, left.regex, right.regex);
    reader->pattern_bytes += (left.regex->set.count + right.regex->set.count) / 4;
    return checked(reader, combined, NOWHERE, place);
}

struct term complement_of(struct reader *reader, struct term body, struct place place)
{
    enum encoding encoding = options_encoding(&reader->spec->options);
    check_operand(reader, body, false, place);
    return checked(reader, regex_complement(reader->arena, body.regex, encoding), NOWHERE, place);
}

struct pattern with_tail(struct reader *reader, struct pattern pattern, const struct regex *tail,
                         struct place place)
{
    if (tail->has_capture)
        fail(reader, place, "trailing context is no part of the token, so it can hold no capture");
    pattern.tail = pattern.tail ? regex_followed_by(reader->arena, pattern.tail, tail) : tail;
    return pattern;
}
