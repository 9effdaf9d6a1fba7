#include "spec/build.h"
#include "support/budgets.h"

/* Later passes recurse over the tree, so its depth is bounded here. */
static struct term checked(struct reader *reader, struct term term, struct place place)
{
    if (term.regex->depth <= 3 * LIMIT_NESTING)
        return term;
    fail(reader, place, "operators nest more than %d deep", LIMIT_NESTING);
    return plain_term(regex_empty_string(reader->arena));
}

static void refuse_lookahead(struct reader *reader, struct place lookahead)
{
    if (is_somewhere(lookahead))
        fail(reader, lookahead,
             "a lookahead must end the whole rule, or an alternative in parentheses, as in "
             "(a(?=b))|c; to restrict text inside a token, use {&} or {-}");
}

static struct place first_of(struct place first, struct place second)
{
    return is_somewhere(first) ? first : second;
}

struct term_list append_alternative(struct reader *reader, struct term_list *list, struct term term)
{
    struct term_list longer = list ? *list : (struct term_list){{0}, NOWHERE, NOWHERE, NOWHERE};
    PUSH(reader->arena, &longer.regexes, term.regex);
    longer.bare_anchor = first_of(longer.bare_anchor, term.bare_anchor);
    longer.lookahead = first_of(longer.lookahead, term.lookahead);
    longer.bare_lookahead = first_of(longer.bare_lookahead, term.bare_lookahead);
    return longer;
}

struct term_list append_term(struct reader *reader, struct term_list *list, struct term term)
{
    if (list)
        refuse_lookahead(reader, list->lookahead);
    return append_alternative(reader, list, term);
}

static struct term term_of(const struct regex *regex, struct term_list list)
{
    return (struct term){regex, list.bare_anchor, list.lookahead, list.bare_lookahead};
}

struct term sequence_of(struct reader *reader, struct term_list list, struct place place)
{
    const struct regex *regex =
        regex_sequence(reader->arena, list.regexes.items, list.regexes.count);
    return checked(reader, term_of(regex, list), place);
}

/* A lookahead that applies to the whole rule must be its only one, and in its last alternative. */
static void check_bare_lookahead(struct reader *reader, struct term_list list)
{
    if (!is_somewhere(list.bare_lookahead))
        return;
    for (size_t i = 0; i + 1 < list.regexes.count; i++) {
        if (list.regexes.items[i]->has_lookahead &&
            list.lookahead.offset == list.bare_lookahead.offset)
            refuse_lookahead(reader, list.bare_lookahead);
        else if (list.regexes.items[i]->has_lookahead)
            fail(reader, list.bare_lookahead,
                 "this lookahead would apply to the whole rule, in which an alternative has one "
                 "already; put it in parentheses with its own alternative");
    }
}

struct term choice_of(struct reader *reader, struct term_list list, struct place place)
{
    check_bare_lookahead(reader, list);
    const struct regex *regex = regex_choice(reader->arena, list.regexes.items, list.regexes.count);
    return checked(reader, term_of(regex, list), place);
}

/* A group or a definition that holds nothing but a lookahead just stands for it. */
struct term group_of(struct reader *reader, struct term_list list, struct place place)
{
    if (list.regexes.count > 1)
        list.bare_lookahead = NOWHERE;
    return choice_of(reader, list, place);
}

struct term repeat_of(struct reader *reader, struct term body, struct repeat_counts counts,
                      struct place place)
{
    refuse_lookahead(reader, body.lookahead);
    body.regex = regex_repeat(reader->arena, body.regex, counts.minimum, counts.maximum);
    return checked(reader, body, place);
}

/* flex reads a ^ or $ inside a pattern as an ordinary character, which surprises people. In syntax
 * that flex lacks, munch can make it an error. */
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
            fail(reader, place, "this capture contains another capture of the same name");
    arena_release(&scratch);
    refuse_anchor(reader, body, "a capture");
    body.regex = regex_capture(reader->arena, body.regex, capture);
    return checked(reader, body, place);
}

static void check_operand(struct reader *reader, struct term operand, bool may_capture,
                          struct place place)
{
    refuse_anchor(reader, operand, "the operand of a set operator");
    refuse_lookahead(reader, operand.lookahead);
    if (operand.regex->has_capture && !may_capture)
        fail(reader, place,
             "a capture has no meaning in this operator's operand; put the capture around the "
             "operator and its operands");
}

struct term combination_of(struct reader *reader, set_operator *combine, struct term left,
                           struct term right, struct place place)
{
    check_operand(reader, left, combine == regex_union, place);
    check_operand(reader, right, combine == regex_union, place);
    const struct regex *combined = combine(reader->arena, left.regex, right.regex);
    reader->pattern_bytes += (left.regex->set.count + right.regex->set.count) / 4;
    return checked(reader, plain_term(combined), place);
}

struct term complement_of(struct reader *reader, struct term body, struct place place)
{
    enum encoding encoding = options_encoding(&reader->spec->options);
    check_operand(reader, body, false, place);
    body.regex = regex_complement(reader->arena, body.regex, encoding);
    return checked(reader, body, place);
}

static size_t node_count(const struct regex *regex)
{
    size_t count = 1;
    for (size_t i = 0; i < regex->child_count; i++)
        count += node_count(regex->children[i]);
    return count;
}

/* The tree for {..} holds the terminator twice, so each level of nesting doubles its size. The
 * doubled size counts towards the limit. */
struct term until_of(struct reader *reader, struct term terminator, struct place place)
{
    check_operand(reader, terminator, false, place);
    reader->pattern_bytes += node_count(terminator.regex);
    if (reader->pattern_bytes > LIMIT_PATTERN_BYTES) {
        fail(reader, place, "the patterns exceed the limit of %d bytes once this {..} is expanded",
             LIMIT_PATTERN_BYTES);
        reader->has_passed_limit = true;
        return plain_term(regex_empty_string(reader->arena));
    }
    if (terminator.regex->is_nullable)
        report_warning(reader->diagnostics, WARNING_EMPTY_MATCH, place,
                       "the terminator after this {..} matches \"\", so it ends at once");
    terminator.regex =
        regex_until(reader->arena, terminator.regex, options_encoding(&reader->spec->options));
    return checked(reader, terminator, place);
}

struct term lookahead_of(struct reader *reader, struct term body, struct lookahead lookahead)
{
    struct place place = lookahead.place;
    struct charset set = {0};
    refuse_lookahead(reader, body.lookahead);
    if (is_somewhere(body.bare_anchor)) {
        char mark = *source_at(reader->source, body.bare_anchor);
        fail(reader, body.bare_anchor,
             "an anchor has no meaning in a lookahead; the end of a line or of the input is "
             "(?![^\\r\\n]), and the character is \\%c",
             mark);
    } else if (body.regex->has_capture) {
        fail(reader, place, "a lookahead is not part of the token, so it cannot contain a capture");
    } else if (!regex_is_one_character(reader->arena, body.regex, &set)) {
        fail(reader, place, "a lookahead tests exactly one character; %s",
             lookahead.kind == LOOKAHEAD_IN
                 ? "for longer text use trailing context, as in r/text"
                 : "to rule out longer text, put a rule with trailing context, as in r/text, "
                   "before a plain rule for r");
    }
    reader->lookahead = regex_lookahead(reader->arena, lookahead.kind, set);
    reader->lookahead_place = place;
    return (struct term){reader->lookahead, NOWHERE, place,
                         lookahead.is_enclosed ? NOWHERE : place};
}

struct pattern pattern_of(const struct reader *reader, struct term head)
{
    if (!is_somewhere(head.bare_lookahead))
        return (struct pattern){.head = head.regex};
    return (struct pattern){.head = regex_without_lookaheads(reader->arena, head.regex),
                            .lookahead = reader->lookahead->lookahead,
                            .lookahead_set = reader->lookahead->set};
}

/* Each further case holds the tree once more, which counts towards the limit on size. */
pattern_vector cases_of(struct reader *reader, struct pattern pattern)
{
    pattern_vector cases = {0};
    if (pattern.head->has_lookahead && !reader->has_failed) {
        size_t size = node_count(pattern.head);
        size_t room = reader->pattern_bytes < LIMIT_PATTERN_BYTES
                          ? LIMIT_PATTERN_BYTES - reader->pattern_bytes
                          : 0;
        size_t most =
            2 + room / size < LIMIT_LOOKAHEAD_CASES ? 2 + room / size : LIMIT_LOOKAHEAD_CASES;
        cases = pattern_cases(reader->arena, pattern, most);
        if (cases.count == 0)
            fail(reader, reader->pattern,
                 "this rule's lookaheads tell more than %zu sets of characters apart; divide its "
                 "alternatives among several rules",
                 most);
        else if (cases.count > 1 && reader->is_lone_pattern)
            fail(reader, reader->lookahead_place,
                 "outside a spec, a lookahead must apply to all alternatives of the pattern");
        else
            reader->pattern_bytes += (cases.count - 1) * size;
    }
    if (cases.count == 0)
        PUSH(reader->arena, &cases, pattern);
    return cases;
}

struct pattern with_tail(struct reader *reader, struct pattern pattern, const struct regex *tail,
                         struct place place)
{
    if (reader->lookahead)
        fail(reader, reader->lookahead_place,
             "a rule cannot have both a lookahead and trailing context or $; put the character "
             "into the trailing context, as in r/text[a-z]");
    if (tail->has_capture)
        fail(reader, place,
             "trailing context is not part of the token, so it cannot contain a capture");
    pattern.tail = pattern.tail ? regex_followed_by(reader->arena, pattern.tail, tail) : tail;
    return pattern;
}
