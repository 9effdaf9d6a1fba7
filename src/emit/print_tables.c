#include "emit/printers.h"
#include "support/quote.h"

enum { SETS_IN_ROW = 8, COLUMNS_IN_LINE = 8 };

static struct sequence all_of(number_vector numbers)
{
    return (struct sequence){numbers.items, numbers.count};
}

static void print_classes(struct writer *writer, const char *name,
                          const struct byte_classes *classes)
{
    uint32_t of_byte[BYTE_VALUES];
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++)
        of_byte[byte] = classes->of_byte[byte];
    write_array(writer, NULL, name, (struct sequence){of_byte, BYTE_VALUES});
}

void print_tables(struct writer *writer, const struct plan *plan)
{
    const struct dfa *dfa = &plan->machine->minimal;
    const struct options *options = &plan->spec->options;
    number_vector rules = {0};
    for (uint32_t state = 0; state < dfa->state_count; state++)
        PUSH(plan->arena, &rules, dfa_rule(dfa, state));
    print_classes(writer, "yy_class_of_byte", &dfa->classes);
    write_array(writer, NULL, "yy_start_states", (struct sequence){dfa->starts, dfa->start_count});
    write_array(writer, NULL, "yy_rule_of_state", all_of(rules));
    if (options->tables_file && !options->tables_verify)
        return;
    if (plan->table.full_moves.count > 0) {
        write_array(writer, NULL, "yy_moves_by_class", all_of(plan->table.full_moves));
        return;
    }
    write_array(writer, NULL, "yy_model_base", all_of(plan->table.model_bases));
    write_array(writer, NULL, "yy_model_moves", all_of(plan->table.model_moves));
    write_array(writer, NULL, "yy_exception_base", all_of(plan->table.exception_bases));
    write_array(writer, NULL, "yy_exception_class", all_of(plan->table.exception_classes));
    write_array(writer, NULL, "yy_exception_move", all_of(plan->table.exception_moves));
}

static void print_lane_moves(struct writer *writer, const struct lane_plan *lanes)
{
    const char *type = type_for(lanes->state_count - 1);
    write_line(writer, "static const %s yy_lane_columns[%u][%u] = {", type, lanes->classes.count,
               units_in_column(lanes) * lanes->unit);
    for (size_t i = 0; i < lanes->classes.count; i++) {
        struct text example = {.arena = writer->text.arena};
        quote_c_byte(&example, lanes->classes.first_byte[i]);
        write_line(writer, "    { /* the class of %s */", text_string(&example));
        writer->indent += 8;
        write_numbers(writer,
                      (struct sequence){lanes->moves + i * lanes->state_count, lanes->state_count});
        writer->indent -= 8;
        write_line(writer, "    },");
    }
    write_line(writer, "};");
    write_line(writer, "#define YY_C(class) yy_lane_columns[class]");
    write_line(writer, "static const %s *const yy_lane_moves[256] = {", type);
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++)
        text_format(&writer->text, "%s YY_C(%u),%s", byte % COLUMNS_IN_LINE == 0 ? "   " : "",
                    lanes->classes.of_byte[byte], (byte + 1) % COLUMNS_IN_LINE == 0 ? "\n" : "");
    write_line(writer, "};");
    write_line(writer, "#undef YY_C");
}

void print_lane_tables(struct writer *writer, const struct plan *plan)
{
    const struct lane_plan *lanes = plan->lanes;
    write_line(writer, "#define YY_SKIPPED_STATES %u", lanes->skipped_states);
    write_line(writer, "#define YY_SKIPPED_STATE_COUNT %u", lanes->skipped_count);
    write_line(writer, "#define YY_FIRST_STATES %u", lanes->first_states);
    write_gap(writer);
    print_lane_moves(writer, lanes);
    write_array(writer, NULL, "yy_lane_entries",
                (struct sequence){lanes->entries, plan->machine->minimal.start_count});
    write_array(writer, NULL, "yy_lane_rules", (struct sequence){lanes->rules, lanes->state_count});
    if (plan->has_starts)
        write_array(writer, NULL, "yy_lane_next_entries",
                    (struct sequence){lanes->next_entries, lanes->state_count});
}

void print_lane_classes(struct writer *writer, const struct plan *plan)
{
    write_line(writer, "#define YY_COLUMN_UNITS %u", units_in_column(plan->lanes));
    write_line(writer, "#define YY_STATES_IN_UNIT %u", plan->lanes->unit);
    print_classes(writer, "yy_lane_classes", &plan->lanes->classes);
}

void print_bit_places(struct writer *writer, const struct plan *plan)
{
    (void)plan;
    uint32_t places[BYTE_VALUES] = {0};
    for (unsigned mask = 0; mask < BYTE_VALUES; mask++)
        for (unsigned bit = 8; bit-- > 0;)
            places[mask] = mask >> bit & 1 ? places[mask] << 3 | bit : places[mask];
    write_line(
        writer,
        "/* For each mask of eight bits, the places of those that are set, as octal digits. */");
    write_array(writer, NULL, "yy_bit_places", (struct sequence){places, BYTE_VALUES});
}

void print_byte_sets(struct writer *writer, const struct plan *plan)
{
    const struct interner *sets = &plan->forks.sets;
    if (sets->count == 0)
        return;
    size_t size = (size_t)(sets->count + SETS_IN_ROW - 1) / SETS_IN_ROW * BYTE_VALUES;
    uint32_t *bits = NEW_ARRAY(plan->arena, uint32_t, size);
    for (uint32_t set = 0; set < sets->count; set++)
        for (unsigned byte = 0; byte < BYTE_VALUES; byte++)
            bits[set / SETS_IN_ROW * BYTE_VALUES + byte] |=
                (interned(sets, set).items[byte / 32] >> byte % 32 & 1) << set % SETS_IN_ROW;
    write_gap(writer);
    write_line(writer, "/* Sets of bytes, eight to a row. */");
    write_array(writer, NULL, "yy_byte_sets", (struct sequence){bits, size});
    write_line(writer, "#define YY_IS_IN(byte, set) (yy_byte_sets[(set) / 8 * 256 + "
                       "(size_t)(byte)] & 1 << (set) %% 8)");
}

void print_rule_lines(struct writer *writer, const struct plan *plan)
{
    number_vector lines = {0};
    if (plan->spec->options.columns)
        return;
    for (size_t number = 0; number < plan->spec->rules.count; number++)
        PUSH(plan->arena, &lines, plan->rules[number].lines);
    write_line(writer, "/* The newlines in each match of a rule, where that is known. */");
    write_line(writer, "#define YY_ANY_LINES %d", ANY_LINES);
    write_array(writer, NULL, "yy_rule_lines", all_of(lines));
}

void print_rule_lists(struct writer *writer, const struct plan *plan)
{
    const struct dfa *dfa = &plan->machine->minimal;
    number_vector lists = {0}, of_state = {0};
    uint32_t *list_starts = NEW_ARRAY(plan->arena, uint32_t, dfa->accept_lists.count);
    for (uint32_t list = 0; list < dfa->accept_lists.count; list++) {
        struct sequence rules = interned(&dfa->accept_lists, list);
        list_starts[list] = (uint32_t)lists.count;
        for (size_t i = 0; i <= rules.count; i++)
            PUSH(plan->arena, &lists, i < rules.count ? rules.items[i] : NO_RULE);
    }
    for (uint32_t state = 0; state < dfa->state_count; state++)
        PUSH(plan->arena, &of_state, list_starts[dfa->accepts[state]]);
    write_line(writer, "/* The rules that each state accepts, in order, with 0 after the last. */");
    write_array(writer, type_for(spec_default_rule(plan->spec)), "yy_rule_lists", all_of(lists));
    write_array(writer, NULL, "yy_rule_list_of_state", all_of(of_state));
}
