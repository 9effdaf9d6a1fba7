#include "trial.h"

#include <errno.h>
#include <string.h>

struct subject *subjects;
__thread struct trial *trial;

void add_subject(struct subject *subject)
{
    struct subject **end = &subjects;
    while (*end)
        end = &(*end)->next;
    *end = subject;
}

void require(bool condition, const struct subject *subject, const struct trial *settings,
             const char *what)
{
    if (condition)
        return;
    fprintf(stderr, "%s, %s: %s\n", subject->spec, subject->name, what);
    fprintf(stderr, "%zu bytes from source %d in pieces of %zu; allocation %ld and read %ld fail\n",
            settings->size, settings->source, settings->piece_size, settings->failing_allocation,
            settings->failing_read);
    fprintf(stderr, "%ld tokens; %s\n", settings->token_count,
            settings->error ? settings->error : "no error");
    abort();
}

void run_trial(const struct subject *subject, struct trial *settings)
{
    bool needs_array = settings->source == FROM_ARRAY && !settings->array;
    if (needs_array)
        settings->array = malloc(settings->size + 2);
    if (settings->source == FROM_ARRAY) {
        memcpy(settings->array, settings->text, settings->size);
        memset(settings->array + settings->size, 0, 2);
    }
    trial = settings;
    subject->scan();
    trial = NULL;
    if (needs_array)
        free(settings->array);
    require(settings->live_blocks == 0, subject, settings, "it left memory behind");
}

struct trial run_reference(const char *spec, const char *text, size_t size)
{
    const struct subject *subject = subjects;
    while (strcmp(subject->spec, spec) != 0)
        subject = subject->next;
    struct trial reference = {.text = text, .size = size};
    run_trial(subject, &reference);
    require(!reference.error, subject, &reference, "the reference failed");
    return reference;
}

bool agree(const struct trial *one, const struct trial *other)
{
    return one->token_count == other->token_count && one->tokens == other->tokens &&
           (one->lacks_details || other->lacks_details || one->details == other->details);
}

static uint64_t mix(uint64_t digest, uint64_t value)
{
    return (digest ^ value ^ digest >> 32) * UINT64_C(0x100000001B3) + 1;
}

void note_token(int kind, const char *text, size_t length)
{
    uint64_t digest = mix(mix(trial->tokens, (uint64_t)kind), length);
    for (size_t i = 0; i < length; i++)
        digest = mix(digest, (unsigned char)text[i]);
    trial->tokens = digest;
    trial->token_count++;
}

void note_detail(long long detail)
{
    trial->details = mix(trial->details, (uint64_t)detail);
}

void *trial_resize(void *memory, size_t size)
{
    if (++trial->allocation_count == trial->failing_allocation)
        return NULL;
    trial->live_blocks += memory == NULL;
    return realloc(memory, size);
}

void trial_free(void *memory)
{
    trial->live_blocks -= memory != NULL;
    free(memory);
}

long trial_read(char *bytes, size_t most)
{
    size_t count = trial->size - trial->offset < most ? trial->size - trial->offset : most;
    if (trial->source >= FROM_PIECES) {
        count = count < trial->piece_size ? count : trial->piece_size;
        trial->was_interrupted = !trial->was_interrupted;
    }
    if (trial->was_interrupted || ++trial->read_count == trial->failing_read) {
        errno = trial->was_interrupted ? EINTR : EIO;
        return -1;
    }
    memcpy(bytes, trial->text + trial->offset, count);
    trial->offset += count;
    return (long)count;
}
