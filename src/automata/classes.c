#include "automata/classes.h"

void classes_split(struct byte_classes *classes, const struct byteset *set)
{
    uint16_t numbers_plus_one[BYTE_VALUES][2] = {{0}};
    classes->count = 0;
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++) {
        uint16_t *number = &numbers_plus_one[classes->of_byte[byte]][byteset_has(set, byte)];
        if (*number == 0) {
            classes->first_byte[classes->count] = (uint8_t)byte;
            *number = (uint16_t)++classes->count;
        }
        classes->of_byte[byte] = (uint8_t)(*number - 1);
    }
}

struct byte_classes classes_of_nfa(const struct nfa *nfa)
{
    struct byte_classes classes = ONE_CLASS;
    for (uint32_t i = 0; i < nfa->sets.count && classes.count < BYTE_VALUES; i++) {
        struct byteset set = nfa_set(nfa, i);
        classes_split(&classes, &set);
    }
    return classes;
}

struct byteset class_bytes(const struct byte_classes *classes, uint32_t byte_class)
{
    struct byteset bytes = {0};
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++)
        if (classes->of_byte[byte] == byte_class)
            byteset_add(&bytes, byte);
    return bytes;
}
