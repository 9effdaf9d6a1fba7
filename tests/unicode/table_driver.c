/* Prints what src/regex/unicode.c knows, a line each: its names, its case pairs, and then the
 * ranges of each property that is named as an argument. */
#include "regex/unicode.h"

#include <inttypes.h>
#include <stdio.h>

int main(int argc, char **argv)
{
    for (size_t i = 0; unicode_property_name(i); i++)
        printf("%s ", unicode_property_name(i));
    putchar('\n');

    size_t pair_count;
    const struct unicode_case_pair *pairs = unicode_case_pairs(&pair_count);
    for (size_t i = 0; i < pair_count; i++)
        printf("%" PRIu32 ",%" PRIu32 " ", pairs[i].code_point, pairs[i].other);
    putchar('\n');

    for (int i = 1; i < argc; i++) {
        struct unicode_property property;
        bool is_known = unicode_find_property(argv[i], &property);
        for (size_t j = 0; is_known && j < property.count; j++)
            printf("%" PRIu32 ",%" PRIu32 " ", property.ranges[j].first, property.ranges[j].last);
        putchar('\n');
    }
    return 0;
}
