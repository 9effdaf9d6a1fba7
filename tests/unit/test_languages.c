/* The automata of random specs accept what the model does, and are minimal. */
#include "fixture.h"
#include "model.h"
#include "suites.h"

enum { SEEDS = 8, SPECS = 600, WORDS = 30, RULES = 3, MOST_TABLE_STATES = 150 };

struct random_spec {
    const struct model *rules[RULES];
    bool rejects[RULES], is_anchored[RULES];
    const char *text;
    const struct machine *machine;
};

static struct generator generator_for(int seed)
{
    return (struct generator){(uint64_t)seed, seed & 1 ? ENCODING_UTF8 : ENCODING_BYTES, seed & 2};
}

static struct random_spec random_spec(struct generator *generator)
{
    struct random_spec spec;
    struct text text = {.arena = test_arena};
    text_add(&text, generator->encoding == ENCODING_UTF8 ? "%option unicode\n%%\n" : "%%\n");
    for (int i = 0; i < RULES; i++) {
        int size = (int)random_below(generator, 9);
        spec.rules[i] = random_model(generator, size, i == 0);
        spec.rejects[i] = random_below(generator, 3) == 0;
        spec.is_anchored[i] = random_below(generator, 5) == 0;
        text_format(&text, "%s%s %s;\n", spec.is_anchored[i] ? "^" : "", spec.rules[i]->text,
                    spec.rejects[i] ? "REJECT" : "");
    }
    spec.text = text_string(&text);
    spec.machine = machine_of(spec.text);
    return spec;
}

/* The rules that accept a word's first letters, as decimal digits. The default rule is the last. */
static unsigned expected_rules(const struct random_spec *spec, const unsigned ends[RULES],
                               int length)
{
    unsigned digits = 0;
    for (unsigned i = 0; i < RULES; i++) {
        if (!(ends[i] >> length & 1))
            continue;
        digits = digits * 10 + i + 1;
        if (!spec->rejects[i])
            return digits;
    }
    return length == 1 ? digits * 10 + RULES + 1 : digits;
}

static unsigned accepted_rules(const struct dfa *dfa, bool at_line_start, const char *text,
                               size_t length)
{
    uint32_t start = dfa->starts[start_index(0, at_line_start)];
    struct sequence rules = dfa_rules(dfa, state_after(dfa, start, text, length));
    unsigned digits = 0;
    for (size_t i = 0; i < rules.count; i++)
        digits = digits * 10 + rules.items[i];
    return digits;
}

static void compare_prefixes(const struct random_spec *spec, const struct word *word,
                             enum encoding encoding, bool at_line_start)
{
    unsigned ends[RULES];
    for (int i = 0; i < RULES; i++)
        ends[i] = spec->is_anchored[i] && !at_line_start ? 0 : match_ends(spec->rules[i], word, 0);
    struct spelling text = spell(word, encoding);
    for (int length = 0; length <= word->length; length++) {
        size_t size = text.offsets[length];
        unsigned expected = expected_rules(spec, ends, length);
        unsigned plain = accepted_rules(&spec->machine->dfa, at_line_start, text.bytes, size);
        unsigned minimal = accepted_rules(&spec->machine->minimal, at_line_start, text.bytes, size);
        REQUIRE(plain == expected && minimal == expected, "%s on %s: rules %u and %u, not %u",
                spec->text, quoted(text.bytes, size), plain, minimal, expected);
    }
}

START_TEST(random_specs_accept_what_the_model_does)
{
    struct generator generator = generator_for(_i);
    for (int i = 0; i < SPECS; i++) {
        struct random_spec spec = random_spec(&generator);
        for (int k = 0; k < WORDS; k++) {
            struct word word = random_word(&generator, spec.rules[k % RULES]);
            compare_prefixes(&spec, &word, generator.encoding, k % 2);
        }
        release_test_arena();
    }
}
END_TEST

static bool moves_apart(const struct dfa *dfa, const bool *differ, uint32_t a, uint32_t b)
{
    for (uint32_t symbol = 0; symbol < dfa->classes.count; symbol++)
        if (differ[dfa_row(dfa, a)[symbol] * dfa->state_count + dfa_row(dfa, b)[symbol]])
            return true;
    return false;
}

/* The table-filling method: states differ if they accept differently, or move to ones that do. */
static uint32_t count_distinct_states(const struct dfa *dfa)
{
    uint32_t count = dfa->state_count;
    bool *differ = NEW_ARRAY(test_arena, bool, (size_t)count *count);
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (uint32_t pair = 0; pair < count * count; pair++) {
            uint32_t a = pair / count, b = pair % count;
            if (!differ[pair] &&
                (dfa->accepts[a] != dfa->accepts[b] || moves_apart(dfa, differ, a, b)))
                differ[pair] = has_changed = true;
        }
    }
    uint32_t distinct = 0;
    for (uint32_t state = 0; state < count; state++) {
        uint32_t twin = 0;
        while (differ[state * count + twin])
            twin++;
        distinct += twin == state;
    }
    return distinct;
}

static bool have_same_moves(const struct dfa *dfa, uint32_t symbol, uint32_t other)
{
    for (uint32_t state = 0; state < dfa->state_count; state++)
        if (dfa_row(dfa, state)[symbol] != dfa_row(dfa, state)[other])
            return false;
    return true;
}

START_TEST(minimal_automata_agree_with_table_filling)
{
    struct generator generator = generator_for(_i);
    int shrunk = 0;
    for (int i = 0; i < SPECS; i++, release_test_arena()) {
        struct random_spec spec = random_spec(&generator);
        const struct dfa *plain = &spec.machine->dfa, *minimal = &spec.machine->minimal;
        if (plain->state_count > MOST_TABLE_STATES)
            continue;
        uint32_t distinct = count_distinct_states(plain);
        REQUIRE(minimal->state_count == distinct, "%s has %u states, not %u", spec.text,
                minimal->state_count, distinct);
        for (uint32_t symbol = 0; symbol < minimal->classes.count; symbol++)
            for (uint32_t other = 0; other < symbol; other++)
                REQUIRE(!have_same_moves(minimal, symbol, other), "%s has a class too many",
                        spec.text);
        shrunk += distinct < plain->state_count;
    }
    ck_assert_int_gt(shrunk, SPECS / 4);
}
END_TEST

void add_language_tests(TCase *tests)
{
    tcase_add_loop_test(tests, random_specs_accept_what_the_model_does, 0, SEEDS);
    tcase_add_loop_test(tests, minimal_automata_agree_with_table_filling, 0, SEEDS);
}
