/* The search for inputs goes breadth first. An *arrival* is an input after which the scanner is at
 * some start. To it the search appends sample tokens of that start, and scans the result. Each scan
 * may reach missing rules, and gives further arrivals. Tokens can merge with their neighbours, and
 * actions can depend on variables, so the search keeps several arrivals for each start. */
#include "analysis/coverage.h"

#include <string.h>

#include "analysis/checks.h"
#include "analysis/decoding.h"
#include "analysis/follower.h"
#include "automata/witness.h"

enum { MOST_ARRIVALS = 16, SAMPLES_PER_RULE = 3, FILLERS = 4 };

/* A text whose first token goes to the rule. */
struct sample {
    const struct rule *rule;
    struct text text;
};

typedef VECTOR(struct sample) sample_vector;

struct arrival {
    size_t start;
    bool is_indented; /* which decides whether a <<DEDENT>> can follow */
    struct text input;
};

struct search {
    struct arena *arena;
    struct coverage *coverage;
    struct tokenizer unused;
    sample_vector **samples; /* by start; NULL until they are needed */
    size_t missing;          /* the rules that may yet get an input */

    uint32_t condition; /* that the inputs start in */
    bool stays;         /* only arrivals in that condition count */
    VECTOR(struct arrival) arrivals;
    uint32_t (*arrival_counts)[2]; /* by start, and by is_indented */
    struct interner inputs;        /* of the arrivals, each with its start */
};

struct coverage open_coverage(struct arena *arena, const struct spec *spec,
                              const struct machine *machine)
{
    struct coverage coverage = {.arena = arena, .spec = spec, .machine = machine};
    coverage.index_of_rule = NEW_ARRAY(arena, uint32_t, spec->rules.count);
    for (size_t i = 0; i < spec->written_rules.count; i++) {
        const struct rule *rule = spec->written_rules.items[i];
        if (rule->event == EVENT_NONE)
            coverage.index_of_rule[rule->number] = (uint32_t)coverage.rules.count;
        else
            PUSH(arena, &coverage.events, (uint32_t)coverage.rules.count);
        if (!rule->has_next_case)
            PUSH(arena, &coverage.rules, (struct rule_count){.rule = rule});
    }
    return coverage;
}

struct rule_count *count_of(const struct coverage *coverage, const struct rule *rule)
{
    if (rule->event == EVENT_NONE)
        return &coverage->rules.items[coverage->index_of_rule[rule->number]];
    const uint32_t *index = coverage->events.items;
    while (coverage->rules.items[*index].rule != rule)
        index++;
    return &coverage->rules.items[*index];
}

bool is_uncovered(const struct rule_count *count)
{
    return count->count == 0 && is_somewhere(count->rule->place);
}

static bool lacks_input(const struct rule_count *count)
{
    return is_uncovered(count) && !count->is_dead && !count->has_input;
}

static sample_vector find_samples(struct arena *arena, const struct coverage *coverage,
                                  size_t start)
{
    const struct spec *spec = coverage->spec;
    const struct dfa *dfa = &coverage->machine->minimal;
    struct arena scratch = {0};
    struct witnesses witnesses =
        find_witnesses(&scratch, dfa, start, 1, options_encoding(&spec->options));
    uint8_t *counts = NEW_ARRAY(&scratch, uint8_t, spec->rules.count);
    sample_vector samples = {0};
    for (size_t i = 0; i < witnesses.states.count; i++) {
        uint32_t state = witnesses.states.items[i];
        struct sequence rules = dfa_rules(dfa, state);
        for (size_t k = 0; k < rules.count; k++) {
            if (counts[rules.items[k]] == SAMPLES_PER_RULE)
                continue;
            struct text text = witness_for(arena, &witnesses, state).text;
            if (!add_follower(&text, spec, coverage->machine, (struct candidate){state, k}))
                continue;
            counts[rules.items[k]]++;
            PUSH(arena, &samples, (struct sample){spec->rules.items[rules.items[k]], text});
        }
    }
    arena_release(&scratch);
    return samples;
}

static struct text copy_of(struct arena *arena, const char *bytes, size_t length)
{
    struct text copy = {.arena = arena};
    text_append(&copy, bytes, length);
    return copy;
}

static bool has_room(const struct search *search, size_t start, bool is_indented)
{
    return search->arrival_counts[start][is_indented] < MOST_ARRIVALS &&
           (!search->stays || start / 2 == search->condition);
}

static void note_arrival(struct search *search, const struct tokenizer *tokenizer)
{
    const struct scanner_state *state = &tokenizer->state;
    size_t start = start_index(state->condition, state->at_line_start);
    bool is_indented = innermost_width(state->levels) > 0;
    if (!has_room(search, start, is_indented))
        return;
    struct text key = copy_of(state->arena, tokenizer->text, tokenizer->offset);
    text_format(&key, " %zu %d", start, is_indented);
    uint32_t count = search->inputs.count;
    if (intern_word(&search->inputs, key.bytes, key.length) < count)
        return;
    search->arrival_counts[start][is_indented]++;
    PUSH(search->arena, &search->arrivals,
         (struct arrival){start, is_indented,
                          copy_of(search->arena, tokenizer->text, tokenizer->offset)});
}

/* After such a token, the compiled scanner may not do what the tokenizer does. */
static bool ends_certainty(const struct token *token)
{
    const struct action *action = &token->rule->action;
    return token->effects.missed || (token->effects.returns && !returns_token(&token->effects)) ||
           action->facts->effects & EXITS;
}

static void scan(struct search *search, struct text input)
{
    if (search->coverage->spec->options.bom && find_mark(input).length > 0)
        return;
    struct arena scratch = {0};
    struct tokenizer tokenizer =
        tokenizer_open_like(&scratch, &search->unused, text_string(&input), input.length);
    tokenizer.state.condition = search->condition;
    for (bool goes_on = true, is_at_end = false; goes_on;) {
        if (!is_at_end)
            note_arrival(search, &tokenizer);
        struct token token;
        enum step step = tokenizer_next(&tokenizer, &token);
        if (step == STEP_END)
            break;
        struct rule_count *count = count_of(search->coverage, token.rule);
        if (lacks_input(count) || (count->has_input && count->condition == search->condition &&
                                   input.length < count->input.length)) {
            search->missing -= !count->has_input;
            count->has_input = true;
            count->input = copy_of(search->coverage->arena, input.bytes, input.length);
            count->condition = search->condition;
        }
        is_at_end |= token.rule->event == EVENT_EOF;
        goes_on = step == STEP_TOKEN && !ends_certainty(&token);
    }
    arena_release(&scratch);
}

/* Scans the input followed by a pattern in which each * stands for the sample. */
static void scan_after(struct search *search, struct text input, const char *pattern,
                       struct text sample)
{
    struct arena scratch = {0};
    struct text whole = copy_of(&scratch, text_string(&input), input.length);
    for (; *pattern; pattern++) {
        if (*pattern == '*')
            text_append(&whole, sample.bytes, sample.length);
        else
            text_append(&whole, pattern, 1);
    }
    scan(search, whole);
    arena_release(&scratch);
}

/* Could the sample's action give an arrival that the search has room for? */
static bool may_lead_on(const struct search *search, struct sample sample, bool is_indented)
{
    const struct action *action = &sample.rule->action;
    if (action->facts->effects & INDENTS)
        return true;
    if (action->change != CHANGE_BEGIN && action->change != CHANGE_PUSH)
        return action->facts->effects & (CHANGES_CONDITION | STORES);
    bool may_end_line = memchr(sample.text.bytes, '\n', sample.text.length) != NULL;
    return has_room(search, start_index(action->condition, false), is_indented) ||
           (may_end_line && has_room(search, start_index(action->condition, true), is_indented));
}

static void go_on_from(struct search *search, struct arrival arrival)
{
    const struct coverage *coverage = search->coverage;
    if (!search->samples[arrival.start]) {
        search->samples[arrival.start] = NEW(search->arena, sample_vector);
        *search->samples[arrival.start] = find_samples(search->arena, coverage, arrival.start);
    }
    const sample_vector *samples = search->samples[arrival.start];
    for (size_t i = 0; i < samples->count; i++) {
        struct sample sample = samples->items[i];
        if (lacks_input(count_of(coverage, sample.rule)) ||
            may_lead_on(search, sample, arrival.is_indented))
            scan_after(search, arrival.input, "*", sample.text);
    }
}

/* A filler parts two tokens, leaves the start of a line, or indents. */
static void add_fillers(struct search *search, struct arrival arrival)
{
    const sample_vector *samples = search->samples[arrival.start];
    scan_after(search, arrival.input, " ", (struct text){0});
    scan_after(search, arrival.input, "\n", (struct text){0});
    for (size_t i = 0; i < samples->count && i < FILLERS; i++) {
        scan_after(search, arrival.input, "*", samples->items[i].text);
        if (search->coverage->spec->uses_indent)
            scan_after(search, arrival.input, "*\n\t*\n", samples->items[i].text);
    }
}

/* Inputs without fillers are easier to read, so they are tried first. */
static void search_from(struct search *search, uint32_t condition, bool stays)
{
    size_t start_count = search->coverage->machine->minimal.start_count, done = 0;
    search->condition = condition;
    search->stays = stays;
    search->arrivals.count = 0;
    search->arrival_counts =
        arena_allocate(search->arena, start_count, sizeof *search->arrival_counts);
    search->inputs = (struct interner){.arena = search->arena};
    scan(search, copy_of(search->arena, "", 0));
    for (; done < search->arrivals.count && search->missing > 0; done++)
        go_on_from(search, search->arrivals.items[done]);

    memset(search->arrival_counts, 0, start_count * sizeof *search->arrival_counts);
    for (size_t i = 0; i < search->arrivals.count && search->missing > 0; i++) {
        if (i >= done)
            go_on_from(search, search->arrivals.items[i]);
        add_fillers(search, search->arrivals.items[i]);
    }
}

static void mark_dead_rules(struct arena *scratch, struct coverage *coverage)
{
    const struct spec *spec = coverage->spec;
    const struct check check = {.arena = scratch, .spec = spec, .machine = coverage->machine};
    const bool *is_live = find_live_rules(&check, false);
    for (size_t i = 0; i < coverage->rules.count; i++)
        coverage->rules.items[i].is_dead = coverage->rules.items[i].rule->event == EVENT_NONE;
    for (size_t number = 1; number < spec->rules.count; number++)
        count_of(coverage, spec->rules.items[number])->is_dead &= !is_live[number];
}

void find_missing_inputs(struct coverage *coverage, uint32_t condition)
{
    struct arena scratch = {0};
    struct search search = {
        .arena = &scratch,
        .coverage = coverage,
        .unused = tokenizer_open(&scratch, coverage->spec, coverage->machine, "", 0),
        .samples = NEW_ARRAY(&scratch, sample_vector *, coverage->machine->minimal.start_count),
    };
    mark_dead_rules(&scratch, coverage);
    for (size_t i = 0; i < coverage->rules.count; i++)
        search.missing += lacks_input(&coverage->rules.items[i]);
    search_from(&search, condition, false);
    for (uint32_t other = 0; other < coverage->spec->conditions.count && search.missing > 0;
         other++)
        if (other != condition)
            search_from(&search, other, true);
    arena_release(&scratch);
}
