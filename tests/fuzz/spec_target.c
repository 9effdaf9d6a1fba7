/* Takes any bytes as a spec, through every stage that a run of munch has. */
#include <stdint.h>
#include <stdlib.h>

#include "analysis/reports.h"
#include "analysis/tokenizer.h"
#include "compile/compile.h"
#include "emit/emit.h"
#include "emit/tables_file.h"
#include "spec/read.h"

enum { MOST_STATES = 400, MOST_TOKENS = 200 };

/* The spec's own text serves as input. Whatever its actions do, tokens lie inside that text. */
static void tokenize(struct arena *arena, const struct spec *spec, const struct machine *machine)
{
    const struct text *text = &spec->source->text;
    struct tokenizer tokenizer = tokenizer_open(arena, spec, machine, text->bytes, text->length);
    struct token token;
    for (int i = 0; i < MOST_TOKENS && tokenizer_next(&tokenizer, &token) == STEP_TOKEN; i++)
        if (token.offset + token.length > text->length)
            abort();
}

static void generate(struct arena *arena, const struct spec *spec, const struct machine *machine)
{
    const struct options *options = &spec->options;
    const struct plan *plan = make_plan(arena, spec, machine);
    struct text reports = {.arena = arena};
    describe_plan(&reports, plan);
    describe_performance(&reports, spec, machine);
    if (options->backup)
        describe_backing_up(&reports, spec, machine);
    if (options->trace)
        describe_automaton(&reports, spec, machine);
    if (options->header_file)
        write_header(plan, options->header_file);
    if (options->tables_file)
        write_tables_file(plan);
    if (write_scanner(plan, "scanner.c").length == 0)
        abort();
}

static void run(struct arena *arena, struct source *source, struct warning_settings warnings)
{
    struct diagnostics diagnostics = {
        .arena = arena, .source = source, .program = "munch", .warnings = warnings};
    const struct spec *spec = read_spec(arena, source, &(struct options){0}, NULL, &diagnostics);
    const struct machine *machine =
        spec ? compile_spec(arena, spec, MOST_STATES, &diagnostics) : NULL;
    /* No spec is refused without a message, and none is taken in spite of one. */
    if ((machine == NULL) != (diagnostics.error_count > 0))
        abort();
    if (machine) {
        check_spec(arena, spec, machine, &diagnostics);
        tokenize(arena, spec, machine);
        generate(arena, spec, machine);
    }
    diagnostics_render(&diagnostics, &(struct text){.arena = arena}, true);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    struct arena arena = {0};
    struct source source = {.text.arena = &arena};
    const char *text = arena_string(&arena, (const char *)bytes, size);
    if (!source_add(&source, "fuzz.l", text, size))
        run(&arena, &source, (struct warning_settings){.all = size % 2});
    arena_release(&arena);
    return 0;
}
