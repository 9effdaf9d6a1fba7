#include "support/vector.h"

#include <stdlib.h>

static int compare_numbers(const void *left, const void *right)
{
    uint32_t a = *(const uint32_t *)left;
    uint32_t b = *(const uint32_t *)right;
    return (a > b) - (a < b);
}

void sort_numbers(uint32_t *numbers, size_t count)
{
    /* The subset construction sorts millions of short lists that are nearly in order. */
    if (count > 64) {
        qsort(numbers, count, sizeof *numbers, compare_numbers);
        return;
    }
    for (size_t i = 1; i < count; i++) {
        uint32_t number = numbers[i];
        size_t hole = i;
        for (; hole > 0 && numbers[hole - 1] > number; hole--)
            numbers[hole] = numbers[hole - 1];
        numbers[hole] = number;
    }
}
