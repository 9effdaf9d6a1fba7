#pragma once
/* Keywords have no states in the direct code. It matches a whole name, and a perfect hash says which keyword that could
 * be. One comparison then decides, with no branch for each letter. */
#include "engine/direct.h"

/* The keywords that one rule for names would otherwise match. */
struct yy_keyword_set {
    yy_64_bits yy_multiplier;
    unsigned yy_first_slot, yy_slot_bits;
    int yy_ignores_case, yy_rule_of_others;
};

#include MUNCH_GENERATED(keywords)

#define YY_KEYWORD_SIZE 16 /* with at least one NUL */

/* Compilers make one load of each. */
static YY_INLINE yy_64_bits yy_four_bytes(const char *yy_at) {
    return (unsigned long)YY_BYTE(yy_at) | (unsigned long)YY_BYTE(yy_at + 1) << 8 |
           (unsigned long)YY_BYTE(yy_at + 2) << 16 | (unsigned long)YY_BYTE(yy_at + 3) << 24;
}

static YY_INLINE yy_64_bits yy_eight_bytes(const char *yy_at) {
    return yy_four_bytes(yy_at) | yy_four_bytes(yy_at + 4) << 32;
}

/* The first eight of so many bytes, with none read past them. Where two reads overlap, they agree. */
static YY_OUT_OF_LINE yy_64_bits yy_few_bytes(const char *yy_at, size_t yy_count) {
    if (yy_count >= 8) return yy_eight_bytes(yy_at);
    if (yy_count >= 4) return yy_four_bytes(yy_at) | yy_four_bytes(yy_at + yy_count - 4) << 8 * (yy_count - 4);
    return YY_BYTE(yy_at) | (yy_64_bits)YY_BYTE(yy_at + yy_count / 2) << 8 * (yy_count / 2) |
           (yy_64_bits)YY_BYTE(yy_at + yy_count - 1) << 8 * (yy_count - 1);
}

/* `yy_head` and `yy_tail` hold the 16 bytes that start with the name, whatever its length. */
static YY_INLINE int yy_look_up_name(const struct yy_keyword_set *yy_set, yy_64_bits yy_head, yy_64_bits yy_tail,
                                     size_t yy_length) {
    static const char yy_masks[2 * YY_KEYWORD_SIZE] =
        "\377\377\377\377\377\377\377\377\377\377\377\377\377\377\377\377";
    const char *yy_mask = yy_masks + YY_KEYWORD_SIZE - (yy_length < YY_KEYWORD_SIZE ? yy_length : YY_KEYWORD_SIZE);
    yy_64_bits yy_fold = yy_set->yy_ignores_case ? ~(yy_64_bits)0 / 0xFF * 0x20 : 0, yy_hash;
    int yy_is_keyword, yy_other = yy_set->yy_rule_of_others;
    size_t yy_slot;
    yy_head = (yy_head | yy_fold) & yy_eight_bytes(yy_mask);
    yy_tail = (yy_tail | yy_fold) & yy_eight_bytes(yy_mask + 8);
    yy_hash = (yy_head + 3 * yy_tail) * yy_set->yy_multiplier;
    yy_slot = yy_keyword_displacements[yy_set->yy_first_slot + (size_t)(yy_hash >> (64 - yy_set->yy_slot_bits))];
    yy_slot = yy_set->yy_first_slot + (((size_t)(yy_hash >> 40) ^ yy_slot) & (((size_t)1 << yy_set->yy_slot_bits) - 1));
    yy_is_keyword =
        ((yy_eight_bytes(yy_keywords[yy_slot]) ^ yy_head) | (yy_eight_bytes(yy_keywords[yy_slot] + 8) ^ yy_tail)) == 0;
    return yy_other ^ ((yy_other ^ (int)yy_keyword_rules[yy_slot]) & -yy_is_keyword);
}

static YY_INLINE int yy_keyword_rule(unsigned yy_set, const char *yy_name, const char *yy_end, const char *yy_limit) {
    size_t yy_length = (size_t)(yy_end - yy_name), yy_room = (size_t)(yy_limit - yy_name);
    int yy_has_room = YY_LIKELY(yy_room >= YY_KEYWORD_SIZE) != 0;
    yy_64_bits yy_head = yy_has_room ? yy_eight_bytes(yy_name) : yy_few_bytes(yy_name, yy_room);
    yy_64_bits yy_tail = yy_has_room     ? yy_eight_bytes(yy_name + 8)
                         : yy_length > 8 ? yy_few_bytes(yy_name + 8, yy_room - 8)
                                         : 0;
    return yy_look_up_name(&yy_keyword_sets[yy_set], yy_head, yy_tail, yy_length);
}
