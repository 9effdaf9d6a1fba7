#include <string.h>

#include "emit/printers.h"
#include "support/quote.h"

enum { KEYWORDS_IN_LINE = 4 };

static void print_sets(struct writer *writer, const struct plan *plan)
{
    size_t first_slot = 0;
    write_line(writer, "YY_EXTENSION static const struct yy_keyword_set yy_keyword_sets[] = {");
    for (size_t i = 0; i < plan->keywords.sets.count; i++) {
        const struct keyword_set *set = &plan->keywords.sets.items[i];
        write_line(writer, "    {(yy_64_bits)0x%08XUL << 32 | 0x%08XUL, %zu, %u, %d, %u},",
                   (uint32_t)(set->multiplier >> 32), (uint32_t)set->multiplier, first_slot,
                   set->slot_bits, set->ignores_case,
                   dfa_rule(&plan->machine->minimal, set->name_state));
        first_slot += (size_t)1 << set->slot_bits;
    }
    write_line(writer, "};");
}

void print_keywords(struct writer *writer, const struct plan *plan)
{
    number_vector rules = {0}, displacements = {0};
    print_sets(writer, plan);
    write_line(writer, "static const char yy_keywords[][%d] = {", KEYWORD_SIZE);
    for (size_t i = 0; i < plan->keywords.sets.count; i++) {
        const struct keyword_set *set = &plan->keywords.sets.items[i];
        for (size_t slot = 0; slot < (size_t)1 << set->slot_bits; slot++) {
            text_add(&writer->text, slot % KEYWORDS_IN_LINE == 0 ? "    " : " ");
            quote_c_string(&writer->text, set->slots[slot].text, strlen(set->slots[slot].text));
            text_add(&writer->text, (slot + 1) % KEYWORDS_IN_LINE == 0 ? ",\n" : ",");
            PUSH(plan->arena, &rules, set->slots[slot].rule);
            PUSH(plan->arena, &displacements, set->displacements[slot]);
        }
    }
    write_line(writer, "};");
    write_array(writer, NULL, "yy_keyword_rules", all_of(rules));
    write_array(writer, NULL, "yy_keyword_displacements", all_of(displacements));
}
