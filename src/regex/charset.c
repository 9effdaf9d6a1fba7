#include "regex/charset.h"

#include <stdlib.h>

struct charset charset_range(struct arena *arena, uint32_t first, uint32_t last)
{
    struct unicode_range range = {first, last};
    return (struct charset){arena_copy(arena, &range, 1, sizeof range), 1};
}

static int compare_ranges(const void *left, const void *right)
{
    uint32_t a = ((const struct unicode_range *)left)->first;
    uint32_t b = ((const struct unicode_range *)right)->first;
    return (a > b) - (a < b);
}

struct charset charset_from_ranges(range_vector *ranges)
{
    if (ranges->count == 0)
        return (struct charset){0};
    struct unicode_range *items = ranges->items;
    qsort(items, ranges->count, sizeof *items, compare_ranges);
    size_t last = 0;
    for (size_t i = 1; i < ranges->count; i++) {
        if (items[i].first > items[last].last + 1)
            items[++last] = items[i];
        else if (items[i].last > items[last].last)
            items[last].last = items[i].last;
    }
    ranges->count = last + 1;
    return (struct charset){items, ranges->count};
}

struct charset charset_from_bytes(struct arena *arena, const struct byteset *bytes)
{
    struct byte_range found[BYTE_VALUES / 2];
    size_t count = byteset_ranges(bytes, found);
    struct unicode_range *ranges = NEW_ARRAY(arena, struct unicode_range, count);
    for (size_t i = 0; i < count; i++)
        ranges[i] = (struct unicode_range){found[i].first, found[i].last};
    return (struct charset){ranges, count};
}

struct byteset charset_to_bytes(struct charset set)
{
    struct byteset bytes = {0};
    for (size_t i = 0; i < set.count; i++) {
        uint32_t last = set.ranges[i].last;
        byteset_add_range(&bytes, set.ranges[i].first, last < BYTE_VALUES ? last : BYTE_VALUES - 1);
    }
    return bytes;
}

struct charset charset_universe(enum encoding encoding)
{
    static const struct unicode_range bytes[] = {{0, BYTE_VALUES - 1}};
    static const struct unicode_range scalar_values[] = {{0, FIRST_SURROGATE - 1},
                                                         {LAST_SURROGATE + 1, LAST_CODE_POINT}};
    return encoding == ENCODING_UTF8 ? (struct charset){scalar_values, COUNT_OF(scalar_values)}
                                     : (struct charset){bytes, COUNT_OF(bytes)};
}

struct charset charset_of_input(struct arena *arena, enum encoding encoding)
{
    struct charset all = charset_universe(encoding);
    if (encoding == ENCODING_BYTES)
        return all;
    return charset_union(arena, all, charset_range(arena, INVALID_CHARACTER, INVALID_CHARACTER));
}

struct charset charset_union(struct arena *arena, struct charset a, struct charset b)
{
    range_vector ranges = {0};
    RESERVE(arena, &ranges, a.count + b.count);
    for (size_t i = 0; i < a.count; i++)
        PUSH(arena, &ranges, a.ranges[i]);
    for (size_t i = 0; i < b.count; i++)
        PUSH(arena, &ranges, b.ranges[i]);
    return charset_from_ranges(&ranges);
}

struct charset charset_difference(struct arena *arena, struct charset a, struct charset b)
{
    range_vector kept = {0};
    size_t cut = 0;
    for (size_t i = 0; i < a.count; i++) {
        struct unicode_range rest = a.ranges[i];
        while (cut < b.count && b.ranges[cut].last < rest.first)
            cut++;
        for (size_t j = cut; j < b.count && b.ranges[j].first <= rest.last; j++) {
            if (b.ranges[j].first > rest.first)
                PUSH(arena, &kept, (struct unicode_range){rest.first, b.ranges[j].first - 1});
            rest.first = b.ranges[j].last + 1;
        }
        if (rest.first <= rest.last)
            PUSH(arena, &kept, rest);
    }
    return (struct charset){kept.items, kept.count};
}

struct charset charset_intersection(struct arena *arena, struct charset a, struct charset b)
{
    return charset_difference(arena, a, charset_difference(arena, a, b));
}

static size_t first_pair_from(const struct unicode_case_pair *pairs, size_t count, uint32_t first)
{
    size_t low = 0;
    while (low < count) {
        size_t middle = low + (count - low) / 2;
        if (pairs[middle].code_point < first)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

struct charset charset_fold_case(struct arena *arena, struct charset set, enum encoding encoding)
{
    uint32_t last_cased = encoding == ENCODING_UTF8 ? LAST_CODE_POINT : 0x7F;
    size_t pair_count = 0;
    const struct unicode_case_pair *pairs = unicode_case_pairs(&pair_count);
    range_vector ranges = {0};
    for (size_t i = 0; i < set.count; i++) {
        struct unicode_range range = set.ranges[i];
        PUSH(arena, &ranges, range);
        for (size_t j = first_pair_from(pairs, pair_count, range.first);
             j < pair_count && pairs[j].code_point <= range.last; j++) {
            uint32_t other = pairs[j].other;
            if (pairs[j].code_point <= last_cased && other <= last_cased &&
                !charset_has(set, other))
                PUSH(arena, &ranges, (struct unicode_range){other, other});
        }
    }
    return charset_from_ranges(&ranges);
}

const struct unicode_range *charset_range_from(struct charset set, uint32_t character)
{
    size_t low = 0;
    for (size_t high = set.count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (set.ranges[middle].last < character)
            low = middle + 1;
        else
            high = middle;
    }
    return low < set.count ? &set.ranges[low] : NULL;
}

bool charset_has(struct charset set, uint32_t character)
{
    const struct unicode_range *range = charset_range_from(set, character);
    return range && range->first <= character;
}

struct charset charset_of_invisibles(struct arena *arena)
{
    static const char *const names[] = {"Default_Ignorable_Code_Point", "White_Space", "Cf"};
    struct charset set = {0};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        struct unicode_property property = {0};
        unicode_find_property(names[i], &property);
        set = charset_union(arena, set, (struct charset){property.ranges, property.count});
    }
    return set;
}
