#include "analysis/explanation.h"

#include <stdlib.h>

#include "automata/language.h"
#include "support/budgets.h"

struct inquiry {
    struct arena *arena;
    enum encoding encoding;
    uint32_t most_states;
    const char *text; /* from the start of the match on, as the automata read it */
    size_t length;
};

/* Returns the length of the character at an offset before the end. */
static size_t read_character(const struct inquiry *inquiry, size_t offset, uint32_t *character)
{
    *character = (uint8_t)inquiry->text[offset];
    if (inquiry->encoding == ENCODING_BYTES)
        return 1;
    size_t size = utf8_decode(inquiry->text + offset, inquiry->length - offset, character);
    if (size == 0)
        *character = INVALID_CHARACTER;
    return size ? size : 1;
}

static bool lookahead_holds(const struct inquiry *inquiry, const struct pattern *pattern,
                            size_t offset)
{
    if (pattern->lookahead == LOOKAHEAD_NONE || offset == inquiry->length)
        return pattern->lookahead != LOOKAHEAD_IN;
    uint32_t character;
    read_character(inquiry, offset, &character);
    return charset_has(pattern->lookahead_set, character) == (pattern->lookahead == LOOKAHEAD_IN);
}

static void add_character(struct arena *arena, range_vector *ranges, uint32_t character)
{
    if (ranges->count > 0 && LAST(ranges).last + 1 == character)
        LAST(ranges).last = character;
    else
        PUSH(arena, ranges, (struct unicode_range){character, character});
}

/* Adds each character that the state can read. Its first `length` bytes are given. */
static void add_readable(const struct inquiry *inquiry, const struct dfa *dfa, uint32_t state,
                         char bytes[UTF8_LONGEST], size_t length, range_vector *ranges)
{
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++) {
        uint32_t next = dfa_step(dfa, state, byte), character = byte;
        if (next == DEAD_STATE)
            continue;
        bytes[length] = (char)byte;
        if (inquiry->encoding == ENCODING_BYTES || utf8_decode(bytes, length + 1, &character) > 0)
            add_character(inquiry->arena, ranges, character);
        else if (byte == INVALID_BYTE)
            add_character(inquiry->arena, ranges, INVALID_CHARACTER);
        else if (length + 1 < UTF8_LONGEST)
            add_readable(inquiry, dfa, next, bytes, length + 1, ranges);
    }
}

static void run_alone(const struct inquiry *inquiry, const struct dfa *dfa, struct attempt *attempt)
{
    const struct pattern *pattern = &attempt->rule->pattern;
    uint32_t state = dfa->starts[0], character;
    while (attempt->read < inquiry->length) {
        size_t size = read_character(inquiry, attempt->read, &character);
        uint32_t next = dfa_run(dfa, state, inquiry->text + attempt->read, size);
        if (next == DEAD_STATE)
            break;
        state = next;
        attempt->read += size;
        if (!dfa_accepts(dfa, state))
            continue;
        bool holds = lookahead_holds(inquiry, pattern, attempt->read);
        attempt->matched = holds ? attempt->read : attempt->matched;
        attempt->refused = holds ? 0 : attempt->read;
    }
    if (attempt->refused > 0) {
        attempt->wanted = pattern_next_characters(inquiry->arena, pattern, inquiry->encoding);
    } else if (attempt->read > attempt->matched) {
        range_vector ranges = {0};
        add_readable(inquiry, dfa, state, (char[UTF8_LONGEST]){0}, 0, &ranges);
        attempt->wanted = charset_from_ranges(&ranges);
    }
}

static struct attempt try_rule(const struct inquiry *inquiry, const struct rule *rule)
{
    struct arena scratch = {0};
    struct attempt attempt = {.rule = rule};
    const struct regex *whole = regex_followed_by(&scratch, rule->pattern.head, rule->pattern.tail);
    const struct dfa *dfa =
        minimal_dfa_of(&scratch, whole, inquiry->encoding, inquiry->most_states);
    if (dfa)
        run_alone(inquiry, dfa, &attempt);
    arena_release(&scratch);
    return attempt;
}

/* A written rule does as well as the best of its cases. */
static struct attempt better_of(struct attempt first, struct attempt second)
{
    if (first.matched != second.matched)
        return first.matched > second.matched ? first : second;
    return first.read >= second.read ? first : second;
}

bool applies_in(const struct rule *rule, uint32_t condition)
{
    for (size_t i = 0; i < rule->conditions.count; i++)
        if (rule->conditions.items[i] == condition)
            return true;
    return false;
}

static enum verdict judge(const struct attempt *attempt, const struct token *token, size_t longest)
{
    const struct rule *rule = attempt->rule;
    if (!applies_in(rule, token->condition) ||
        (rule->pattern.at_line_start && !token->at_line_start))
        return VERDICT_INACTIVE;
    if (attempt->matched == longest)
        return VERDICT_LATER;
    if (attempt->matched > 0)
        return VERDICT_SHORTER;
    return attempt->refused > 0 ? VERDICT_LOOKAHEAD : VERDICT_STOPPED;
}

static int compare_attempts(const void *first, const void *second)
{
    const struct attempt *a = first, *b = second;
    bool is_a_inactive = a->verdict == VERDICT_INACTIVE;
    if (is_a_inactive != (b->verdict == VERDICT_INACTIVE))
        return is_a_inactive ? 1 : -1;
    size_t a_reach = is_a_inactive ? a->matched : a->read;
    size_t b_reach = is_a_inactive ? b->matched : b->read;
    if (a_reach != b_reach)
        return a_reach < b_reach ? 1 : -1;
    return a->rule->number < b->rule->number ? -1 : 1;
}

attempt_vector explain_token(struct arena *arena, const struct tokenizer *tokenizer,
                             const struct token *token)
{
    const struct spec *spec = tokenizer->state.spec;
    struct inquiry inquiry = {
        .arena = arena,
        .encoding = options_encoding(&spec->options),
        .most_states = DEFAULT_MAX_STATES + tokenizer->machine->dfa.state_count,
        .text = tokenizer->text + token->match_offset,
        .length = tokenizer->length - token->match_offset,
    };
    size_t longest = token->full_length;
    if (inquiry.encoding == ENCODING_UTF8)
        inquiry.text = with_invalid_bytes_marked(arena, inquiry.text, inquiry.length);

    attempt_vector attempts = {0};
    PUSH(arena, &attempts,
         (struct attempt){.rule = token->rule, .matched = longest, .read = longest});
    if (token->rule->event != EVENT_NONE)
        return attempts;
    for (uint32_t number = 1; number < spec_default_rule(spec); number++) {
        bool has_won = spec->rules.items[number] == token->rule;
        struct attempt attempt = try_rule(&inquiry, spec->rules.items[number]);
        while (spec->rules.items[number]->has_next_case) {
            attempt = better_of(attempt, try_rule(&inquiry, spec->rules.items[++number]));
            has_won |= spec->rules.items[number] == token->rule;
        }
        attempt.verdict = has_won ? VERDICT_WON : judge(&attempt, token, longest);
        if (has_won)
            attempts.items[0] = attempt;
        else if ((attempt.verdict == VERDICT_INACTIVE ? attempt.matched : attempt.read) > 0)
            PUSH(arena, &attempts, attempt);
    }
    qsort(attempts.items + 1, attempts.count - 1, sizeof *attempts.items, compare_attempts);
    return attempts;
}
