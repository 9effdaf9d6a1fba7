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

/* Compilers make one load of this. */
static YY_INLINE yy_64_bits yy_eight_bytes(const char *yy_at) {
    return (yy_64_bits)YY_BYTE(yy_at) | (yy_64_bits)YY_BYTE(yy_at + 1) << 8 | (yy_64_bits)YY_BYTE(yy_at + 2) << 16 |
           (yy_64_bits)YY_BYTE(yy_at + 3) << 24 | (yy_64_bits)YY_BYTE(yy_at + 4) << 32 |
           (yy_64_bits)YY_BYTE(yy_at + 5) << 40 | (yy_64_bits)YY_BYTE(yy_at + 6) << 48 |
           (yy_64_bits)YY_BYTE(yy_at + 7) << 56;
}

/* Reads YY_KEYWORD_SIZE bytes, whatever the name's length. */
static YY_INLINE int yy_look_up_name(const struct yy_keyword_set *yy_set, const char *yy_name, size_t yy_length) {
    static const char yy_masks[2 * YY_KEYWORD_SIZE] =
        "\377\377\377\377\377\377\377\377\377\377\377\377\377\377\377\377";
    const char *yy_mask = yy_masks + YY_KEYWORD_SIZE - (yy_length < YY_KEYWORD_SIZE ? yy_length : YY_KEYWORD_SIZE);
    yy_64_bits yy_fold = yy_set->yy_ignores_case ? ~(yy_64_bits)0 / 0xFF * 0x20 : 0;
    yy_64_bits yy_head = (yy_eight_bytes(yy_name) | yy_fold) & yy_eight_bytes(yy_mask);
    yy_64_bits yy_tail = (yy_eight_bytes(yy_name + 8) | yy_fold) & yy_eight_bytes(yy_mask + 8);
    yy_64_bits yy_hash = (yy_head + 3 * yy_tail) * yy_set->yy_multiplier;
    size_t yy_bucket = yy_set->yy_first_slot + (size_t)(yy_hash >> (64 - yy_set->yy_slot_bits));
    size_t yy_slot = yy_set->yy_first_slot + (((size_t)(yy_hash >> 40) ^ yy_keyword_displacements[yy_bucket]) &
                                              (((size_t)1 << yy_set->yy_slot_bits) - 1));
    int yy_is_keyword =
        ((yy_eight_bytes(yy_keywords[yy_slot]) ^ yy_head) | (yy_eight_bytes(yy_keywords[yy_slot] + 8) ^ yy_tail)) == 0;
    int yy_other = yy_set->yy_rule_of_others;
    return yy_other ^ ((yy_other ^ (int)yy_keyword_rules[yy_slot]) & -yy_is_keyword);
}

static YY_OUT_OF_LINE int yy_look_up_copy(const struct yy_keyword_set *yy_set, const char *yy_name, size_t yy_length) {
    char yy_copy[YY_KEYWORD_SIZE] = {0};
    size_t yy_index;
    for (yy_index = 0; yy_index < yy_length; yy_index++) yy_copy[yy_index] = yy_name[yy_index];
    return yy_look_up_name(yy_set, yy_copy, yy_length);
}

static YY_INLINE int yy_keyword_rule(unsigned yy_set, const char *yy_name, const char *yy_end, const char *yy_limit) {
    size_t yy_length = (size_t)(yy_end - yy_name);
    if (YY_LIKELY(yy_limit - yy_name >= YY_KEYWORD_SIZE))
        return yy_look_up_name(&yy_keyword_sets[yy_set], yy_name, yy_length);
    return yy_look_up_copy(&yy_keyword_sets[yy_set], yy_name, yy_length);
}
