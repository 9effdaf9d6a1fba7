#include "automata/utf8_phase.h"

static const struct {
    enum utf8_phase from;
    uint8_t first, last;
    enum utf8_phase to;
} moves[] = {
    {PHASE_BETWEEN, 0x00, 0x7F, PHASE_BETWEEN},
    {PHASE_BETWEEN, 0xC2, 0xDF, PHASE_NEEDS_ONE},
    {PHASE_BETWEEN, 0xE0, 0xE0, PHASE_AFTER_E0},
    {PHASE_BETWEEN, 0xE1, 0xEC, PHASE_NEEDS_TWO},
    {PHASE_BETWEEN, 0xED, 0xED, PHASE_AFTER_ED},
    {PHASE_BETWEEN, 0xEE, 0xEF, PHASE_NEEDS_TWO},
    {PHASE_BETWEEN, 0xF0, 0xF0, PHASE_AFTER_F0},
    {PHASE_BETWEEN, 0xF1, 0xF3, PHASE_NEEDS_THREE},
    {PHASE_BETWEEN, 0xF4, 0xF4, PHASE_AFTER_F4},
    {PHASE_NEEDS_ONE, 0x80, 0xBF, PHASE_BETWEEN},
    {PHASE_NEEDS_TWO, 0x80, 0xBF, PHASE_NEEDS_ONE},
    {PHASE_NEEDS_THREE, 0x80, 0xBF, PHASE_NEEDS_TWO},
    {PHASE_AFTER_E0, 0xA0, 0xBF, PHASE_NEEDS_ONE},
    {PHASE_AFTER_ED, 0x80, 0x9F, PHASE_NEEDS_ONE},
    {PHASE_AFTER_F0, 0x90, 0xBF, PHASE_NEEDS_TWO},
    {PHASE_AFTER_F4, 0x80, 0x8F, PHASE_NEEDS_TWO},
};

enum utf8_phase utf8_phase_after(enum utf8_phase phase, unsigned byte)
{
    for (size_t i = 0; i < COUNT_OF(moves); i++)
        if (moves[i].from == phase && byte >= moves[i].first && byte <= moves[i].last)
            return moves[i].to;
    return PHASE_BROKEN;
}

void classes_split_by_phase(struct byte_classes *classes)
{
    struct byteset invalid = {0};
    byteset_add(&invalid, INVALID_BYTE);
    classes_split(classes, &invalid);
    for (size_t i = 0; i < COUNT_OF(moves); i++) {
        struct byteset bytes = {0};
        byteset_add_range(&bytes, moves[i].first, moves[i].last);
        classes_split(classes, &bytes);
    }
}
