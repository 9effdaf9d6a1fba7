#include "fixture.h"

#include <string.h>

#include "compile/compile.h"
#include "spec/read.h"
#include "support/budgets.h"
#include "support/quote.h"

static struct arena memory;
struct arena *const test_arena = &memory;

void release_test_arena(void)
{
    arena_release(test_arena);
}

static struct source *source_of(const char *text)
{
    struct source *source = NEW(test_arena, struct source);
    source->text.arena = test_arena;
    REQUIRE(!source_add(source, "t.l", text, strlen(text)), "not a text: %s", text);
    return source;
}

static const char *messages_of(struct diagnostics *diagnostics)
{
    struct text messages = {.arena = test_arena};
    diagnostics_render(diagnostics, &messages, false);
    return text_string(&messages);
}

struct outcome try_spec(const char *text)
{
    struct source *source = source_of(text);
    struct diagnostics diagnostics = {
        .arena = test_arena, .source = source, .program = "munch", .warnings.all = true};
    struct outcome outcome = {0};
    outcome.spec = read_spec(test_arena, source, &(struct options){0}, NULL, &diagnostics);
    if (outcome.spec)
        outcome.machine = compile_spec(test_arena, outcome.spec, DEFAULT_MAX_STATES, &diagnostics);
    outcome.messages = messages_of(&diagnostics);
    return outcome;
}

const struct spec *spec_of(const char *text)
{
    struct outcome outcome = try_spec(text);
    REQUIRE(outcome.spec, "%s", outcome.messages);
    return outcome.spec;
}

const struct machine *machine_of(const char *text)
{
    struct outcome outcome = try_spec(text);
    REQUIRE(outcome.machine, "%s", outcome.messages);
    return outcome.machine;
}

const struct rule *rule_of(const char *pattern, enum encoding encoding)
{
    struct source *source = source_of(pattern);
    struct diagnostics diagnostics = {.arena = test_arena, .source = source, .program = "munch"};
    struct options options = {.unicode = encoding == ENCODING_UTF8};
    struct place whole = {0, (uint32_t)strlen(pattern)};
    const struct rule *rule = read_pattern(test_arena, source, whole, &options, &diagnostics);
    REQUIRE(rule, "%s", messages_of(&diagnostics));
    return rule;
}

const char *text_at(const struct spec *spec, struct place place)
{
    if (!is_somewhere(place))
        return "(nowhere)";
    return arena_string(test_arena, source_at(spec->source, place), place.length);
}

uint32_t state_after(const struct dfa *dfa, uint32_t state, const char *text, size_t length)
{
    for (size_t i = 0; i < length; i++)
        state = dfa_step(dfa, state, (uint8_t)text[i]);
    return state;
}

const char *quoted(const char *text, size_t length)
{
    struct text out = {.arena = test_arena};
    quote_c_string(&out, text, length);
    return text_string(&out);
}
