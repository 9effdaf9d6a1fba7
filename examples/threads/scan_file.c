/* Each thread takes the next piece of the file and scans it. It then waits for that piece's turn,
 * joins it, gives its tokens to the consumer while they are in its cache, and passes the turn on.
 * A thread holds one piece at a time, so memory does not grow with the file. */
#define _DEFAULT_SOURCE
#include "scan_file.h"

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    PIECE_SIZE = 256 * 1024,
    TOKEN_CAPACITY = PIECE_SIZE, /* any number is right; what does not fit is scanned in turn */
    RELEASE_SIZE = 16 * PIECE_SIZE,
};

struct job {
    const char *text;
    size_t size, piece_count, thread_count;
    token_consumer *consume;
    void *context;
    struct yyspan span; /* it belongs to the thread whose turn it is */

    pthread_mutex_t lock; /* for the rest */
    size_t next_piece, turn;
    /* Fewer pieces wait than there are threads, so piece n can have signal n % thread_count. */
    pthread_cond_t *signals;
};

struct worker {
    struct job *job;
    pthread_t thread;
    struct yypiece piece;
    struct yytoken tokens[TOKEN_CAPACITY];
};

static size_t take_piece(struct job *job)
{
    pthread_mutex_lock(&job->lock);
    size_t index = job->next_piece++;
    pthread_mutex_unlock(&job->lock);
    return index;
}

static void wait_for_turn(struct job *job, size_t index)
{
    pthread_mutex_lock(&job->lock);
    while (job->turn != index)
        pthread_cond_wait(&job->signals[index % job->thread_count], &job->lock);
    pthread_mutex_unlock(&job->lock);
}

static void pass_turn(struct job *job, size_t index)
{
    pthread_mutex_lock(&job->lock);
    job->turn = index;
    pthread_mutex_unlock(&job->lock);
    pthread_cond_signal(&job->signals[index % job->thread_count]);
}

/* Pages that are read again come back from the file, so it is safe to give them up at any time.
 * The latest ones stay, or the system would map them again with their neighbours. */
static void release_pages(const struct job *job, size_t end)
{
    size_t size = RELEASE_SIZE;
    if (end % size == 0 && end >= 2 * size && end <= job->size)
        madvise((void *)(job->text + end - 2 * size), size, MADV_DONTNEED);
}

static void *work(void *argument)
{
    struct worker *self = argument;
    struct job *job = self->job;
    for (size_t index; (index = take_piece(job)) < job->piece_count;) {
        size_t from = index * PIECE_SIZE, to = from + PIECE_SIZE;
        yyspan_scan_piece(&self->piece, job->text, job->size, from, to, self->tokens,
                          TOKEN_CAPACITY);

        wait_for_turn(job, index);
        const struct yytoken *run;
        for (size_t count; (count = yyspan_join(&job->span, &self->piece, &run)) > 0;)
            job->consume(job->context, job->text, run, count);
        pass_turn(job, index + 1);

        release_pages(job, to);
    }
    return NULL;
}

/* If a thread cannot start, the others do its share. */
static void run_workers(struct job *job, struct worker *workers)
{
    for (size_t i = 0; i < job->thread_count; i++) {
        workers[i].job = job;
        pthread_cond_init(&job->signals[i], NULL);
    }
    size_t started = 1;
    while (started < job->thread_count &&
           pthread_create(&workers[started].thread, NULL, work, &workers[started]) == 0)
        started++;
    work(&workers[0]);
    for (size_t i = 1; i < started; i++)
        pthread_join(workers[i].thread, NULL);
    for (size_t i = 0; i < job->thread_count; i++)
        pthread_cond_destroy(&job->signals[i]);
}

static int scan_text(struct job *job)
{
    /* An empty file needs a piece too, for its <<EOF>> action. */
    job->piece_count = job->size / PIECE_SIZE + 1;
    if (job->thread_count > job->piece_count)
        job->thread_count = job->piece_count;
    yyspan_init(&job->span, job->text, job->size);

    struct worker *workers = calloc(job->thread_count, sizeof *workers);
    job->signals = calloc(job->thread_count, sizeof(pthread_cond_t));
    int error = workers && job->signals ? 0 : ENOMEM;
    if (!error)
        run_workers(job, workers);
    free(job->signals);
    free(workers);
    return error;
}

static int map_text(struct job *job, int file)
{
    struct stat status;
    if (fstat(file, &status) != 0)
        return errno;
    if (!S_ISREG(status.st_mode))
        return S_ISDIR(status.st_mode) ? EISDIR : ESPIPE;
    /* mmap refuses a length of 0. */
    job->size = (size_t)status.st_size;
    job->text = job->size > 0 ? mmap(NULL, job->size, PROT_READ, MAP_PRIVATE, file, 0) : "";
    return job->text == MAP_FAILED ? errno : 0;
}

int scan_file(const char *path, size_t thread_count, token_consumer *consume, void *context)
{
    struct job job = {.thread_count = thread_count > 0 ? thread_count : 1,
                      .consume = consume,
                      .context = context,
                      .lock = PTHREAD_MUTEX_INITIALIZER};
    int file = open(path, O_RDONLY);
    if (file < 0)
        return errno;
    int error = map_text(&job, file);
    close(file);
    if (error)
        return error;
    error = scan_text(&job);
    if (job.size > 0)
        munmap((void *)job.text, job.size);
    return error;
}
