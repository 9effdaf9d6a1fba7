/* trials CHECK FILE: runs one kind of check on the text of a file, with every subject. */
#define _GNU_SOURCE
#include <pthread.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include "trial.h"

enum { LONGEST_TEXT = 1 << 18, LANE_BLOCK = 4032, THREAD_COUNT = 4, MOST_SECONDS = 300 };

struct task {
    const struct subject *subject;
    const char *text;
    size_t size;
};

static void expect_tokens(const struct task *task, struct trial *trying,
                          const struct trial *reference)
{
    run_trial(task->subject, trying);
    require(!trying->error, task->subject, trying, "it failed");
    require(agree(trying, reference), task->subject, trying, "it differs from the reference");
}

static void check_tokens(const struct task *task)
{
    static const size_t piece_sizes[] = {1, 37, 6000};
    struct trial reference = run_reference(task->subject->spec, task->text, task->size);
    for (enum source source = 0; source < SOURCE_COUNT; source++) {
        for (size_t i = 0; i < sizeof piece_sizes / sizeof *piece_sizes; i++) {
            struct trial trying = {task->text, task->size, piece_sizes[i], .source = source};
            expect_tokens(task, &trying, &reference);
        }
    }
    printf("%s %ld %016llx %016llx\n", task->subject->spec, reference.token_count,
           (unsigned long long)reference.tokens, (unsigned long long)reference.details);
}

/* A scanner that goes on after a fatal error loses nothing, unless that cut an action short. */
static void expect_error(const struct task *task, struct trial trying, const struct trial *whole,
                         const char *message)
{
    run_trial(task->subject, &trying);
    require(trying.error && strstr(trying.error, message), task->subject, &trying,
            "the fault was not reported");
    if (!trying.gives_up && strcmp(task->subject->spec, "actions") != 0)
        require(agree(&trying, whole), task->subject, &trying, "the fault changed the tokens");
}

static void check_faults(const struct task *task)
{
    long allocations = 0, reads = 0;
    for (int way = 0; way < 2 * SOURCE_COUNT; way++) {
        const struct trial plan = {task->text, task->size, 700, .source = way / 2,
                                   .gives_up = way % 2};
        struct trial whole = plan, trying = plan;
        run_trial(task->subject, &whole);
        for (; trying.failing_allocation++ < whole.allocation_count; allocations++)
            expect_error(task, trying, &whole, "memory");
        for (trying = plan; trying.failing_read++ < whole.read_count; reads++)
            expect_error(task, trying, &whole, "input in flex scanner failed");
    }
    printf("%ld %ld\n", allocations, reads);
}

/* Returns pages that have a forbidden one on each side. */
static char *map_guarded(size_t room)
{
    size_t page = (size_t)sysconf(_SC_PAGESIZE);
    char *pages = mmap(NULL, room + 2 * page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (pages == MAP_FAILED || mprotect(pages + page, room, PROT_READ | PROT_WRITE) != 0)
        abort();
    return pages + page;
}

/* The lengths are the short ones, and those around a whole number of the lanes' blocks. */
static void check_guards(const struct task *task)
{
    char *texts = map_guarded(LONGEST_TEXT), *arrays = map_guarded(LONGEST_TEXT);
    long count = 0;
    for (size_t size = 0; size <= task->size; size++) {
        if (size > 130 && (size + 4) % LANE_BLOCK > 24)
            continue;
        struct trial reference = run_reference(task->subject->spec, task->text, size);
        for (int at_end = 0; at_end <= 1; at_end++, count++) {
            char *text = memcpy(at_end ? texts + LONGEST_TEXT - size : texts, task->text, size);
            char *array = at_end ? arrays + LONGEST_TEXT - size - 2 : arrays;
            struct trial trying = {text, size, 100, .source = FROM_ARRAY, .array = array};
            expect_tokens(task, &trying, &reference);
        }
    }
    printf("%ld\n", count);
}

static void *check_tokens_in_thread(void *task)
{
    check_tokens(task);
    return NULL;
}

static void check_threads(const struct task *task)
{
    pthread_t threads[THREAD_COUNT];
    struct task shared = *task;
    for (int i = 0; i < THREAD_COUNT; i++)
        if (pthread_create(&threads[i], NULL, check_tokens_in_thread, &shared) != 0)
            abort();
    for (int i = 0; i < THREAD_COUNT; i++)
        pthread_join(threads[i], NULL);
}

int main(int count, char **arguments)
{
    static char text[LONGEST_TEXT];
    FILE *file = count == 3 ? fopen(arguments[2], "rb") : NULL;
    if (!file)
        return EXIT_FAILURE;
    struct task task = {subjects, text, fread(text, 1, sizeof text, file)};
    fclose(file);
    /* A scanner that never ends must fail its test, and not hang it. */
    setrlimit(RLIMIT_CPU, &(struct rlimit){MOST_SECONDS, MOST_SECONDS});
    for (; task.subject; task.subject = task.subject->next) {
        if (strcmp(arguments[1], "tokens") == 0)
            check_tokens(&task);
        else if (strcmp(arguments[1], "faults") == 0)
            check_faults(&task);
        else if (strcmp(arguments[1], "guards") == 0)
            check_guards(&task);
        else if (strcmp(arguments[1], "threads") == 0)
            check_threads(&task);
        else
            return EXIT_FAILURE;
    }
    return EXIT_SUCCESS;
}
