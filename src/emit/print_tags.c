/* Prints the functions that find trailing context and captures. */
#include "emit/printers.h"

struct function {
    const struct plan *plan;
    const struct tagged_plan *tagged;
    const char **tags; /* by tag, the variable that receives it */
};

static const char *source_text(struct arena *arena, uint32_t source)
{
    if (source == FROM_POSITION)
        return "yy_shift + (size_t)(yy_cp - yy_text)";
    return source == FROM_NOWHERE ? "YY_TAG_UNSET" : format_string(arena, "yy_r%u", source);
}

static bool overwrites_a_source(struct sequence program)
{
    for (size_t i = 0; i < program.count; i += 2)
        for (size_t k = i + 2; k < program.count; k += 2)
            if (program.items[k + 1] == program.items[i])
                return true;
    return false;
}

static void print_move(struct writer *writer, uint32_t move, const void *context)
{
    const struct function *function = context;
    const struct tdfa *tdfa = function->tagged->tdfa;
    struct arena *arena = function->plan->arena;
    if (move == OUTCOME_ANY) {
        write_line(writer, "goto yy_done;");
        return;
    }
    struct sequence program = interned(&tdfa->programs, tdfa->move_programs[move]);
    struct text stores = {.arena = arena};
    bool needs_copies = overwrites_a_source(program);
    for (size_t i = 0; i < program.count && needs_copies; i += 2)
        text_format(&stores, "size_t yy_t%zu = %s; ", i / 2,
                    source_text(arena, program.items[i + 1]));
    for (size_t i = 0; i < program.count; i += 2)
        text_format(&stores, "yy_r%u = %s; ", program.items[i],
                    needs_copies ? format_string(arena, "yy_t%zu", i / 2)
                                 : source_text(arena, program.items[i + 1]));
    if (program.count > 0)
        write_line(writer, "{ %sgoto yy_state_%u; }", text_string(&stores), tdfa->moves[move]);
    else
        write_line(writer, "goto yy_state_%u;", tdfa->moves[move]);
}

static void print_final(struct writer *writer, const struct function *function, uint32_t state)
{
    const struct tdfa *tdfa = function->tagged->tdfa;
    struct sequence program = interned(&tdfa->programs, tdfa->final_programs[state]);
    for (size_t i = 0; i < program.count; i += 2) {
        uint32_t source = program.items[i + 1];
        if (tdfa->places[program.items[i]].base == BASE_NONE)
            write_line(writer, "%s = %s;", function->tags[program.items[i]],
                       source == FROM_POSITION ? "yy_length"
                                               : source_text(function->plan->arena, source));
    }
    write_line(writer, "goto yy_done;");
}

/* Only a state where the text may end looks for the end. */
static void print_state(struct writer *writer, const struct function *function, uint32_t state)
{
    const struct tdfa *tdfa = function->tagged->tdfa;
    const struct fork *fork = &function->tagged->forks[state];
    const char *byte =
        tdfa->reads_invalid ? "yy_symbol_at(yy_text, yy_cp, yy_limit)" : "YY_BYTE(yy_cp)";
    bool may_end = tdfa->final_programs[state] != 0;
    if (function->tagged->is_target[state]) {
        text_format(&writer->text, "yy_state_%u:\n", state);
        write_line(writer, "yy_cp++;");
    }
    if (state == 1 && function->tagged->is_target[state])
        text_format(&writer->text, "yy_first:\n");
    if (tdfa->is_settled[state]) {
        print_final(writer, function, state);
        return;
    }
    print_loop(writer, fork, byte, "yy_limit", may_end ? "yy_end" : NULL);
    if (may_end) {
        write_line(writer, "if (yy_cp >= yy_end) {");
        writer->indent += 4;
        print_final(writer, function, state);
        writer->indent -= 4;
        write_line(writer, "}");
    }
    print_branches(writer, fork, byte, print_move, function);
}

static void print_fixed_tags(struct writer *writer, const struct function *function)
{
    const struct tdfa *tdfa = function->tagged->tdfa;
    for (uint32_t tag = 0; tag < tdfa->tag_count; tag++) {
        struct tag_place place = tdfa->places[tag];
        const char *name = function->tags[tag], *base = function->tags[place.tag];
        if (place.base == BASE_START)
            write_line(writer, "%s = yy_shift + %u;", name, place.distance);
        else if (place.base == BASE_END)
            write_line(writer, "%s = yy_length - %u;", name, place.distance);
        else if (place.base == BASE_TAG)
            write_line(writer, "%s = %s == YY_TAG_UNSET ? YY_TAG_UNSET : %s + %u;", name, base,
                       base, place.distance);
    }
}

static void print_function(struct writer *writer, const struct function *function, const char *name,
                           const struct rule *rule)
{
    const struct tdfa *tdfa = function->tagged->tdfa;
    write_line(writer, "/* %s */", pattern_comment(function->plan, rule));
    write_line(writer, "static void %s_%u(YY_TAG_PARAMETERS)", name, rule->number);
    write_line(writer, "{");
    writer->indent += 4;
    for (uint32_t i = 0; i < tdfa->register_count; i++)
        write_line(writer, "size_t yy_r%u = 0;", i);
    write_line(writer, "YY_BEGIN_TAGS;");
    if (function->tagged->is_target[1])
        write_line(writer, "goto yy_first;");
    for (uint32_t state = 1; state < tdfa->state_count; state++)
        print_state(writer, function, state);
    text_add(&writer->text, "yy_done:\n");
    print_fixed_tags(writer, function);
    write_line(writer, "return;");
    writer->indent -= 4;
    write_line(writer, "}");
    write_gap(writer);
}

static const char *tag_text(const struct plan *plan, const char *capture, uint32_t side)
{
    return format_string(plan->arena, "yy_tags[2 * yy_capture_%s%s]", capture, side ? " + 1" : "");
}

void print_split_functions(struct writer *writer, const struct plan *plan)
{
    const char *tag = "*yy_tags";
    write_gap(writer);
    for (size_t number = 1; number < plan->spec->rules.count; number++)
        if (plan->rules[number].split.tdfa)
            print_function(writer, &(struct function){plan, &plan->rules[number].split, &tag},
                           "yy_split", plan->spec->rules.items[number]);
}

void print_capture_names(struct writer *writer, const struct plan *plan)
{
    for (size_t i = 0; i < plan->capture_names.count; i++)
        write_line(writer, "#define yy_capture_%s %zu", plan->capture_names.items[i], i);
}

void print_capture_functions(struct writer *writer, const struct plan *plan)
{
    write_gap(writer);
    for (size_t number = 1; number < plan->spec->rules.count; number++) {
        const struct rule *rule = plan->spec->rules.items[number];
        if (!plan->rules[number].captures.tdfa)
            continue;
        const char **tags = NEW_ARRAY(plan->arena, const char *, 2 * rule->captures.count);
        for (uint32_t tag = 0; tag < 2 * rule->captures.count; tag++)
            tags[tag] = tag_text(plan, rule->captures.items[tag / 2], tag % 2);
        print_function(writer, &(struct function){plan, &plan->rules[number].captures, tags},
                       "yy_captures", rule);
    }
}

void print_head_lengths(struct writer *writer, const struct plan *plan)
{
    for (uint32_t number = 1; number < plan->spec->rules.count; number++) {
        const struct rule_positions *positions = &plan->machine->positions[number];
        if (positions->tail == TAIL_NONE)
            continue;
        text_format(&writer->text, "    case %u: /* %s */\n", number,
                    pattern_comment(plan, plan->spec->rules.items[number]));
        if (positions->tail == TAIL_VARIABLE)
            write_line(writer, "yy_split_%u(yy_text, yy_end, yy_limit, 0, &yy_length);", number);
        else
            write_line(writer, "yy_length %s %u;", positions->tail == TAIL_FIXED ? "-=" : "=",
                       positions->length);
        write_line(writer, "break;");
    }
}

void print_capture_calls(struct writer *writer, const struct plan *plan)
{
    for (uint32_t number = 1; number < plan->spec->rules.count; number++) {
        size_t count = plan->spec->rules.items[number]->captures.count;
        if (count == 0)
            continue;
        text_format(&writer->text, "    case %u:\n", number);
        if (count < plan->capture_names.count)
            write_line(writer, "yy_unset_tags(yy_tags);");
        write_line(writer, "yy_captures_%u(yy_text, yy_end, yy_limit, yy_shift, yy_tags);", number);
        write_line(writer, "break;");
    }
}
