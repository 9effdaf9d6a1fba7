#include "emit/tables_file.h"

#include <string.h>

#include "emit/names.h"

enum { MAGIC = 0x6D756E63, VERSION = 1 };

static void add_number(struct text *out, size_t number, unsigned size)
{
    while (size-- > 0)
        text_add_byte(out, (unsigned)(number >> 8 * size & UINT8_MAX));
}

/* The minimal automaton has one numbering, so every release writes the same bytes for a spec. */
static struct text write_moves(const struct plan *plan)
{
    const struct dfa *dfa = &plan->machine->minimal;
    unsigned size = dfa->state_count <= 0x100 ? 1 : dfa->state_count <= 0x10000 ? 2 : 4;
    struct text out = {.arena = plan->arena};
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++)
        text_add_byte(&out, dfa->classes.of_byte[byte]);
    for (size_t i = 0; i < (size_t)dfa->state_count * dfa->classes.count; i++)
        add_number(&out, dfa->moves[i], size);
    return out;
}

static uint32_t checksum_of(struct text bytes)
{
    uint32_t checksum = UINT32_C(2166136261);
    for (size_t i = 0; i < bytes.length; i++)
        checksum = (checksum ^ (unsigned char)bytes.bytes[i]) * UINT32_C(16777619);
    return checksum;
}

uint32_t tables_checksum(const struct plan *plan)
{
    return checksum_of(write_moves(plan));
}

const char *tables_name(const struct plan *plan)
{
    return with_prefix(plan->arena, &plan->spec->options, "yytables");
}

struct text write_tables_file(const struct plan *plan)
{
    const char *name = tables_name(plan);
    struct text moves = write_moves(plan), out = {.arena = plan->arena};
    add_number(&out, MAGIC, 4);
    add_number(&out, VERSION, 4);
    add_number(&out, 4 + strlen(name) + 12 + moves.length, 4);
    add_number(&out, strlen(name), 4);
    text_add(&out, name);
    add_number(&out, plan->machine->minimal.state_count, 4);
    add_number(&out, plan->machine->minimal.classes.count, 4);
    add_number(&out, checksum_of(moves), 4);
    text_append(&out, moves.bytes, moves.length);
    return out;
}
