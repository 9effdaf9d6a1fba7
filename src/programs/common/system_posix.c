/* POSIX, and WASI, which is POSIX without signals, terminals and permissions. */
#include "programs/common/system.h"

#ifndef _WIN32

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#ifndef __wasi__
#include <signal.h>
#endif

#include "support/text.h"

enum { MOST_LINKS = 40, LONGEST_PATH = 4096 };

/* NOLINTNEXTLINE(readability-non-const-parameter): Windows changes the count */
char **start_program(struct arena *arena, int *count, char **arguments)
{
    (void)arena, (void)count;
    return arguments;
}

const char *program_name(struct arena *arena, const char *path)
{
    (void)arena;
    return path + folder_length(path);
}

#ifdef __wasi__
bool standard_error_shows_colour(void)
{
    return false;
}

void survive_failed_writes(void)
{
}

void run_uninterrupted(void (*work)(void *context), void *context)
{
    work(context);
}
#else
bool standard_error_shows_colour(void)
{
    return isatty(STDERR_FILENO);
}

void survive_failed_writes(void)
{
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

void run_uninterrupted(void (*work)(void *context), void *context)
{
    sigset_t every_signal, earlier;
    sigfillset(&every_signal);
    sigprocmask(SIG_BLOCK, &every_signal, &earlier);
    work(context);
    sigprocmask(SIG_SETMASK, &earlier, NULL);
}
#endif

int folder_length(const char *path)
{
    return strrchr(path, '/') ? (int)(strrchr(path, '/') - path + 1) : 0;
}

bool is_rooted(const char *path)
{
    return path[0] == '/';
}

bool is_same_file_name(const char *a, const char *b)
{
    return strcmp(a, b) == 0;
}

const char *follow_links(struct arena *arena, const char *path)
{
    char target[LONGEST_PATH];
    ssize_t length = 0;
    for (int i = 0; i < MOST_LINKS && (length = readlink(path, target, sizeof target)) > 0; i++)
        path = format_string(arena, "%.*s%.*s", is_rooted(target) ? 0 : folder_length(path), path,
                             (int)length, target);
    return path;
}

static bool take_status(const struct stat *found, struct file_status *status)
{
    *status = (struct file_status){
        .is_regular = S_ISREG(found->st_mode),
        .is_replaceable = found->st_nlink == 1,
        .device = (uint64_t)found->st_dev,
        .number = found->st_ino,
        .permissions = found->st_mode & 0777,
    };
    return true;
}

bool status_of_path(const char *path, struct file_status *status)
{
    struct stat found;
    return stat(path, &found) == 0 && take_status(&found, status);
}

bool status_of_stream(FILE *stream, struct file_status *status)
{
    struct stat found;
    return fstat(fileno(stream), &found) == 0 && take_status(&found, status);
}

FILE *open_to_read(const char *path)
{
    return fopen(path, "rb");
}

FILE *open_to_write(const char *path)
{
    return fopen(path, "wb");
}

FILE *open_draft(struct arena *arena, const char *path, const struct file_status *model,
                 const char **name)
{
    mode_t permissions = model ? (mode_t)model->permissions : 0666;
    int descriptor = -1;
    for (unsigned attempt = 0; descriptor < 0; attempt++) {
        *name = format_string(arena, "%.*s.munch-%u", folder_length(path), path, attempt);
        descriptor = open(*name, O_WRONLY | O_CREAT | O_EXCL, permissions);
        if (descriptor < 0 && errno != EEXIST)
            return NULL;
    }
#ifndef __wasi__
    if (model)
        fchmod(descriptor, permissions);
#endif
    return fdopen(descriptor, "wb");
}

bool rename_file(const char *from, const char *to)
{
    return rename(from, to) == 0;
}

void remove_file(const char *path)
{
    unlink(path);
}

size_t read_line(char **line, size_t *capacity, FILE *file)
{
    ssize_t length = getline(line, capacity, file);
    return length > 0 ? (size_t)length : 0;
}

#endif
