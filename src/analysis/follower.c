#include "analysis/follower.h"

#include "automata/language.h"
#include "automata/matcher.h"

struct search {
    const struct spec *spec;
    const struct machine *machine; /* NULL if a longer match does not matter */
    enum encoding encoding;
    uint32_t state;
    bool needs_example;

    char bytes[UTF8_LONGEST]; /* of the character at hand */
    size_t length;
};

static void encode(struct search *search, uint32_t character)
{
    search->bytes[0] = (char)(character == INVALID_CHARACTER ? INVALID_BYTE : character);
    search->length = 1;
    if (search->encoding == ENCODING_UTF8 && character != INVALID_CHARACTER)
        search->length = utf8_encode(character, (uint8_t *)search->bytes);
}

static uint32_t state_after(const struct search *search, size_t length)
{
    return dfa_run(&search->machine->minimal, search->state, search->bytes, length);
}

static bool avoids_longer_match(const struct search *search)
{
    uint32_t state = state_after(search, search->length);
    return search->needs_example ? rule_before(search->machine, state, "", 0) == NO_RULE
                                 : search->machine->may_fail[state];
}

/* A block of characters differs in the last byte only, and most blocks act as the one before. */
static bool search_range(struct search *search, struct unicode_range range)
{
    enum { BLOCK = 64 };
    uint32_t last_block = NO_STATE;
    for (uint32_t character = range.first; character <= range.last; character++) {
        encode(search, character);
        if (!search->machine || avoids_longer_match(search))
            return true;
        if (search->length > 1 && character % BLOCK == 0 && character + BLOCK <= range.last) {
            uint32_t block = state_after(search, search->length - 1);
            character += block == last_block ? BLOCK - 1 : 0;
            last_block = block;
        }
    }
    return false;
}

static bool search_set(struct arena *arena, struct search *search, struct charset set)
{
    static const struct unicode_range by_readability[] = {
        {'a', 'z'}, {'0', '9'}, {'!', '~'}, {' ', ' '}, {'\n', '\n'}, {0, INVALID_CHARACTER}};
    for (size_t i = 0; i < COUNT_OF(by_readability); i++) {
        struct charset part =
            charset_intersection(arena, set, (struct charset){&by_readability[i], 1});
        for (size_t k = 0; k < part.count; k++)
            if (search_range(search, part.ranges[k]))
                return true;
    }
    return false;
}

static bool search_follower(struct search *search, size_t index)
{
    struct arena scratch = {0};
    struct sequence rules = dfa_rules(&search->machine->minimal, search->state);
    struct charset allowed = charset_of_input(&scratch, search->encoding);
    bool allows_end = true;
    for (size_t i = 0; i <= index && i < rules.count; i++) {
        const struct rule *rule = search->spec->rules.items[rules.items[i]];
        if (i < index && rule->action.may_reject && !search->needs_example)
            continue;
        struct charset holds = pattern_next_characters(&scratch, &rule->pattern, search->encoding);
        allowed =
            (i == index ? charset_intersection : charset_difference)(&scratch, allowed, holds);
        allows_end &= (rule->pattern.lookahead != LOOKAHEAD_IN) == (i == index);
    }
    if (search->spec->uses_reject && !search->needs_example)
        search->machine = NULL;
    bool is_found = allows_end || search_set(&scratch, search, allowed);
    arena_release(&scratch);
    return is_found;
}

static struct search search_from(const struct spec *spec, const struct machine *machine,
                                 uint32_t state)
{
    return (struct search){.spec = spec,
                           .machine = machine,
                           .encoding = options_encoding(&spec->options),
                           .state = state};
}

bool may_win(const struct spec *spec, const struct machine *machine, struct candidate candidate)
{
    struct sequence rules = dfa_rules(&machine->minimal, candidate.state);
    bool meets_lookahead = false;
    for (size_t i = 0; i <= candidate.index && i < rules.count && !meets_lookahead; i++)
        meets_lookahead = machine->positions[rules.items[i]].lookahead != NULL;
    struct search search = search_from(spec, machine, candidate.state);
    return !meets_lookahead || search_follower(&search, candidate.index);
}

void mark_winners(const struct spec *spec, const struct machine *machine, uint32_t state,
                  bool *flags_by_rule)
{
    struct sequence rules = dfa_rules(&machine->minimal, state);
    size_t i = 0;
    for (; i < rules.count && !machine->positions[rules.items[i]].lookahead; i++)
        flags_by_rule[rules.items[i]] = true;
    if (i == rules.count)
        return;
    struct search search = search_from(spec, spec->uses_reject ? NULL : machine, state);
    struct arena scratch = {0};
    struct charset left = charset_of_input(&scratch, search.encoding); /* by the earlier rules */
    for (bool is_end_left = true; i < rules.count; i++) {
        const struct rule *rule = spec->rules.items[rules.items[i]];
        struct arena next = {0};
        struct charset holds = pattern_next_characters(&scratch, &rule->pattern, search.encoding);
        bool holds_at_end = rule->pattern.lookahead != LOOKAHEAD_IN;
        if (!flags_by_rule[rule->number])
            flags_by_rule[rule->number] =
                (is_end_left && holds_at_end) ||
                search_set(&scratch, &search, charset_intersection(&scratch, left, holds));
        left =
            charset_difference(&next, left, rule->action.may_reject ? (struct charset){0} : holds);
        is_end_left &= !holds_at_end || rule->action.may_reject;
        arena_release(&scratch);
        scratch = next;
    }
    arena_release(&scratch);
}

bool add_follower(struct text *out, const struct spec *spec, const struct machine *machine,
                  struct candidate candidate)
{
    struct search search = search_from(spec, machine, candidate.state);
    search.needs_example = true;
    bool is_found = search_follower(&search, candidate.index);
    text_append(out, search.bytes, is_found ? search.length : 0);
    return is_found;
}

bool add_next_character(struct text *out, const struct pattern *pattern, enum encoding encoding)
{
    struct search search = {.encoding = encoding};
    bool holds = pattern->lookahead != LOOKAHEAD_IN ||
                 search_set(out->arena, &search, pattern->lookahead_set);
    text_append(out, search.bytes, search.length);
    return holds;
}
