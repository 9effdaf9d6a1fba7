/* Note: replacing a file
 *
 * Each regular file is first written beside its place, and all are renamed once all are whole.
 * Signals wait meanwhile, so none can leave a draft behind. A rename would destroy a device, a
 * pipe or a hard link, so those are written through, before any rename. */
#include "programs/munch/output.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 40, LONGEST_PATH = 4096 };

struct destination {
    const struct output *output;
    bool exists;
    struct stat status;
    const char *path;  /* with its symbolic links followed; NULL if it is not a regular file */
    const char *draft; /* NULL while there is none */
};

static bool complain(const struct destination *destination, struct diagnostics *diagnostics)
{
    const char *path = destination->output->path;
    report_error(diagnostics, NOWHERE, "cannot write '%s': %s", path ? path : "<stdout>",
                 strerror(errno));
    return false;
}

static bool write_all(int descriptor, struct text contents)
{
    for (size_t done = 0; done < contents.length;) {
        ssize_t count = write(descriptor, contents.bytes + done, contents.length - done);
        if (count < 0 && errno != EINTR)
            return false;
        done += count > 0 ? (size_t)count : 0;
    }
    return true;
}

static bool write_and_close(int descriptor, struct text contents)
{
    bool is_written = write_all(descriptor, contents);
    int fault = errno;
    if (close(descriptor) != 0)
        return false;
    errno = fault;
    return is_written;
}

static int folder_length(const char *path)
{
    return strrchr(path, '/') ? (int)(strrchr(path, '/') - path + 1) : 0;
}

/* Unlike realpath, this also follows a link to a file that is yet to be made. */
static const char *follow_links(struct arena *arena, const char *path)
{
    char target[LONGEST_PATH];
    ssize_t length = 0;
    for (int i = 0; i < MOST_LINKS && (length = readlink(path, target, sizeof target)) > 0; i++)
        path = format_string(arena, "%.*s%.*s", target[0] == '/' ? 0 : folder_length(path), path,
                             (int)length, target);
    return path;
}

static bool is_same_file(const struct stat *a, const struct stat *b)
{
    return S_ISREG(a->st_mode) && a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static struct destination locate(struct arena *arena, const struct output *output)
{
    struct destination destination = {.output = output};
    if (!output->path)
        return destination;
    destination.exists = stat(output->path, &destination.status) == 0;
    bool is_new = !destination.exists && errno == ENOENT;
    struct stat standard_output;
    bool is_standard_output = destination.exists && fstat(STDOUT_FILENO, &standard_output) == 0 &&
                              is_same_file(&destination.status, &standard_output);
    if (is_new ||
        (destination.exists && S_ISREG(destination.status.st_mode) && !is_standard_output))
        destination.path = follow_links(arena, output->path);
    return destination;
}

static bool is_an_input(const struct destination *destination, const name_vector *inputs)
{
    for (size_t i = 0; destination->exists && i < (inputs->count ? inputs->count : 1); i++) {
        struct stat input;
        bool is_standard = inputs->count == 0 || strcmp(inputs->items[i], "-") == 0;
        if ((is_standard ? fstat(STDIN_FILENO, &input) : stat(inputs->items[i], &input)) == 0 &&
            is_same_file(&destination->status, &input))
            return true;
    }
    return false;
}

/* Files that are yet to be made are the same if their folders and names are. */
static bool is_same_place(struct arena *arena, const char *a, const char *b)
{
    struct stat a_folder, b_folder;
    return strcmp(a + folder_length(a), b + folder_length(b)) == 0 &&
           stat(format_string(arena, "%.*s.", folder_length(a), a), &a_folder) == 0 &&
           stat(format_string(arena, "%.*s.", folder_length(b), b), &b_folder) == 0 &&
           a_folder.st_dev == b_folder.st_dev && a_folder.st_ino == b_folder.st_ino;
}

static bool is_free(const struct destination *all, size_t index, const name_vector *inputs,
                    struct diagnostics *diagnostics)
{
    const struct destination *one = &all[index];
    const char *clash = is_an_input(one, inputs) ? "it is the spec" : NULL;
    for (size_t i = 0; i < index && one->path; i++)
        if (all[i].path && (is_same_place(diagnostics->arena, all[i].path, one->path) ||
                            (one->exists && is_same_file(&all[i].status, &one->status))))
            clash = "two outputs have that name";
    if (clash)
        report_error(diagnostics, NOWHERE, "will not write '%s': %s", one->output->path, clash);
    return !clash;
}

/* A file that has to be written through gets a draft too, which shows that there is room. */
static bool write_draft(struct destination *destination, struct diagnostics *diagnostics)
{
    const char *name = format_string(diagnostics->arena, "%.*s.munch-XXXXXX",
                                     folder_length(destination->path), destination->path);
    char *draft = arena_string(diagnostics->arena, name, strlen(name));
    int descriptor = mkstemp(draft);
    if (descriptor < 0)
        return (destination->exists && errno == EACCES) || complain(destination, diagnostics);
    destination->draft = draft;
    mode_t mask = umask(0);
    umask(mask);
    fchmod(descriptor, destination->exists ? destination->status.st_mode & 0777 : 0666 & ~mask);
    return write_and_close(descriptor, destination->output->contents) ||
           complain(destination, diagnostics);
}

static bool write_through(const struct destination *destination, struct diagnostics *diagnostics)
{
    const struct output *output = destination->output;
    if (!output->path)
        return write_all(STDOUT_FILENO, output->contents) || complain(destination, diagnostics);
    int descriptor = open(output->path, O_WRONLY | O_TRUNC);
    return (descriptor >= 0 && write_and_close(descriptor, output->contents)) ||
           complain(destination, diagnostics);
}

static bool replace(struct destination *destination, struct diagnostics *diagnostics)
{
    if (destination->draft && (!destination->exists || destination->status.st_nlink == 1) &&
        rename(destination->draft, destination->path) == 0) {
        destination->draft = NULL;
        return true;
    }
    if (destination->draft)
        unlink(destination->draft);
    destination->draft = NULL;
    return write_through(destination, diagnostics);
}

static bool replace_files(struct destination *all, size_t count, struct diagnostics *diagnostics)
{
    sigset_t every_signal, earlier;
    sigfillset(&every_signal);
    sigprocmask(SIG_BLOCK, &every_signal, &earlier);
    bool is_fine = true;
    for (size_t i = 0; i < count && is_fine; i++)
        is_fine = !all[i].path || write_draft(&all[i], diagnostics);
    for (size_t i = 0; i < count && is_fine; i++)
        is_fine = !all[i].path || replace(&all[i], diagnostics);
    for (size_t i = 0; i < count; i++)
        if (all[i].draft)
            unlink(all[i].draft);
    sigprocmask(SIG_SETMASK, &earlier, NULL);
    return is_fine;
}

bool write_outputs(const struct output *outputs, size_t count, const name_vector *inputs,
                   struct diagnostics *diagnostics)
{
    /* These two become errors of write, which have a message. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    struct destination *all = NEW_ARRAY(diagnostics->arena, struct destination, count);
    for (size_t i = 0; i < count; i++) {
        all[i] = locate(diagnostics->arena, &outputs[i]);
        if (!is_free(all, i, inputs, diagnostics))
            return false;
    }
    for (size_t i = 0; i < count; i++)
        if (!all[i].path && !write_through(&all[i], diagnostics))
            return false;
    return replace_files(all, count, diagnostics);
}

bool write_standard_output(struct text contents, struct diagnostics *diagnostics)
{
    return write_outputs(&(struct output){NULL, contents}, 1, &(name_vector){0}, diagnostics);
}
