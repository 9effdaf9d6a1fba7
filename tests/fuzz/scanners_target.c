/* Scans any text with every engine and interface of one spec, which must all agree. */
#include <string.h>

#include "trial.h"

struct settings {
    uint8_t spec, source, piece_size, length, calm, failing_allocation;
};

enum { LONGEST_TEXT = 16000 };

static size_t next_random(uint32_t *state, size_t bound)
{
    *state = *state * 1664525 + 1013904223;
    return (*state >> 8) % bound;
}

/* The lanes run wide only on long text, so some of the inputs are drawn out with slices of
 * themselves. Plain words between the slices keep the lanes from resting. */
static size_t draw_out(char *text, size_t size, struct settings settings)
{
    static const char words[] = "some words 1.5\n";
    size_t length = settings.length < 208 ? 0 : 4000 + 100 * (size_t)(settings.length - 208);
    uint32_t state = settings.length;
    for (size_t own = size; own > 0 && size < length;) {
        size_t first = next_random(&state, own), count = 1 + next_random(&state, own - first);
        memcpy(text + size, text + first, count);
        size += count;
        for (size_t i = next_random(&state, settings.calm / 2u + 1); i > 0; i--) {
            memcpy(text + size, words, sizeof words - 1);
            size += sizeof words - 1;
        }
    }
    return size;
}

static void try_subject(const struct subject *subject, struct trial trying,
                        const struct trial *reference)
{
    run_trial(subject, &trying);
    if (trying.failing_allocation == 0 || trying.failing_allocation > trying.allocation_count)
        require(!trying.error && agree(&trying, reference), subject, &trying, "it differs");
    else
        require(trying.error != NULL, subject, &trying, "the fault was not reported");
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static const char *const specs[] = {"tidy", "unicode", "actions", "actions"};
    static char room[LONGEST_TEXT];
    struct settings settings;
    if (size < sizeof settings || size > LONGEST_TEXT / 4)
        return 0;
    memcpy(&settings, bytes, sizeof settings);
    memcpy(room, bytes + sizeof settings, size - sizeof settings);
    size = draw_out(room, size - sizeof settings, settings);
    char *text = memcpy(malloc(size), room, size);

    const char *spec = specs[settings.spec % 4];
    struct trial reference = run_reference(spec, text, size);
    struct trial trying = {
        .text = text,
        .size = size,
        .source = settings.source % SOURCE_COUNT,
        .piece_size = 1 + (size_t)settings.piece_size * settings.piece_size / 8,
        .failing_allocation = settings.failing_allocation < 16 ? settings.failing_allocation : 0,
    };
    for (const struct subject *subject = subjects; subject; subject = subject->next)
        if (strcmp(subject->spec, spec) == 0)
            try_subject(subject, trying, &reference);
    free(text);
    return 0;
}
