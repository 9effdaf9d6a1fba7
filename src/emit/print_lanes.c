#include "emit/printers.h"
#include "support/quote.h"

enum { COLUMNS_IN_LINE = 8 };

static void print_columns(struct writer *writer, const struct lane_plan *lanes)
{
    const char *type = type_for(lanes->state_count - 1);
    write_line(writer, "static const %s yy_lane_columns[%u][%u] = {", type, lanes->classes.count,
               units_in_column(lanes) * lanes->unit);
    for (size_t i = 0; i < lanes->classes.count; i++) {
        struct text note = {.arena = writer->text.arena};
        text_add(&note, "the class of ");
        quote_c_byte(&note, lanes->classes.first_byte[i]);
        write_row(writer, text_string(&note),
                  (struct sequence){lanes->moves + i * lanes->state_count, lanes->state_count});
    }
    write_line(writer, "};");
    write_line(writer, "#define YY_C(class) yy_lane_columns[class]");
    write_line(writer, "static const %s *const yy_lane_column_of_byte[256] = {", type);
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++)
        text_format(&writer->text, "%s YY_C(%u),%s", byte % COLUMNS_IN_LINE == 0 ? "   " : "",
                    lanes->classes.of_byte[byte], (byte + 1) % COLUMNS_IN_LINE == 0 ? "\n" : "");
    write_line(writer, "};");
    write_line(writer, "#undef YY_C");
}

void print_lane_tables(struct writer *writer, const struct plan *plan)
{
    const struct lane_plan *lanes = plan->lanes;
    write_gap(writer);
    write_line(writer, "#define YY_SKIPPED_STATES %u", lanes->skipped_states);
    write_line(writer, "#define YY_SKIPPED_STATE_COUNT %u", lanes->skipped_count);
    write_line(writer, "#define YY_FIRST_STATES %u", lanes->first_states);
    write_line(writer, "#define YY_HAS_STARTS %d",
               plan->has_line_starts || plan->spec->conditions.count > 1);
    write_line(writer,
               "#define YY_SPARSE %u /* bytes to a token, from which direct code is faster */",
               plan->sparse_length);
    write_gap(writer);
    print_columns(writer, lanes);
    write_array(writer, NULL, "yy_lane_entries",
                (struct sequence){lanes->entries, plan->machine->minimal.start_count});
    write_array(writer, NULL, "yy_lane_rules", all_of(lanes->rules));
    write_array(writer, NULL, "yy_lane_next_entries", all_of(lanes->next_entries));
}

void print_verdicts(struct writer *writer, const struct plan *plan)
{
    const struct lane_plan *lanes = plan->lanes;
    write_array(writer, NULL, "yy_first_verdicts",
                (struct sequence){lanes->first_verdicts, lanes->state_count});
    write_array(writer, NULL, "yy_verdict_rows",
                (struct sequence){lanes->verdict_rows, lanes->state_count});
    write_line(writer, "static const unsigned char yy_verdict_choices[%u][256] = {",
               lanes->verdict_choices.count);
    for (uint32_t row = 0; row < lanes->verdict_choices.count; row++)
        write_row(writer, NULL, interned(&lanes->verdict_choices, row));
    write_line(writer, "};");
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
