/* Note: replacing a file
 *
 * Each regular file is first written as a draft, which is a temporary file in the same folder. When
 * all drafts are complete, they are renamed to their real names. Signals are blocked meanwhile, so
 * that none can leave a draft behind. A rename would destroy a device, a pipe or a hard link, so
 * those are written directly, before any rename. */
#include "programs/munch/output.h"

#include <errno.h>
#include <string.h>

#include "programs/common/system.h"

struct destination {
    const struct output *output;
    bool exists;
    struct file_status status;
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

static bool write_all(FILE *file, struct text contents)
{
    size_t length = contents.length;
    return (length == 0 || fwrite(contents.bytes, 1, length, file) == length) && fflush(file) == 0;
}

static bool write_and_close(FILE *file, struct text contents)
{
    bool is_written = write_all(file, contents);
    int fault = errno;
    if (fclose(file) != 0)
        return false;
    errno = fault;
    return is_written;
}

static bool is_same_file(const struct file_status *a, const struct file_status *b)
{
    return a->is_regular && a->device == b->device && a->number == b->number;
}

static struct destination locate(struct arena *arena, const struct output *output)
{
    struct destination destination = {.output = output};
    if (!output->path)
        return destination;
    destination.exists = status_of_path(output->path, &destination.status);
    bool is_new = !destination.exists && errno == ENOENT;
    struct file_status standard_output;
    bool is_standard_output = destination.exists && status_of_stream(stdout, &standard_output) &&
                              is_same_file(&destination.status, &standard_output);
    if (is_new || (destination.exists && destination.status.is_regular && !is_standard_output))
        destination.path = follow_links(arena, output->path);
    return destination;
}

static bool is_an_input(const struct destination *destination, const name_vector *inputs)
{
    for (size_t i = 0; destination->exists && i < (inputs->count ? inputs->count : 1); i++) {
        struct file_status input;
        bool is_standard = inputs->count == 0 || strcmp(inputs->items[i], "-") == 0;
        if ((is_standard ? status_of_stream(stdin, &input)
                         : status_of_path(inputs->items[i], &input)) &&
            is_same_file(&destination->status, &input))
            return true;
    }
    return false;
}

bool is_same_place(struct arena *arena, const char *a, const char *b)
{
    struct file_status a_folder, b_folder;
    return is_same_file_name(a + folder_length(a), b + folder_length(b)) &&
           status_of_path(format_string(arena, "%.*s.", folder_length(a), a), &a_folder) &&
           status_of_path(format_string(arena, "%.*s.", folder_length(b), b), &b_folder) &&
           a_folder.device == b_folder.device && a_folder.number == b_folder.number;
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

/* A file that must be written directly gets a draft too, to prove that there is room on the
 * disk. */
static bool write_draft(struct destination *destination, struct diagnostics *diagnostics)
{
    const char *name = NULL;
    FILE *file = open_draft(diagnostics->arena, destination->path,
                            destination->exists ? &destination->status : NULL, &name);
    if (!file)
        return (destination->exists && errno == EACCES) || complain(destination, diagnostics);
    destination->draft = name;
    return write_and_close(file, destination->output->contents) ||
           complain(destination, diagnostics);
}

static bool write_through(const struct destination *destination, struct diagnostics *diagnostics)
{
    const struct output *output = destination->output;
    if (!output->path)
        return write_all(stdout, output->contents) || complain(destination, diagnostics);
    FILE *file = open_to_write(output->path);
    return (file && write_and_close(file, output->contents)) || complain(destination, diagnostics);
}

static bool replace(struct destination *destination, struct diagnostics *diagnostics)
{
    if (destination->draft && (!destination->exists || destination->status.is_replaceable) &&
        rename_file(destination->draft, destination->path)) {
        destination->draft = NULL;
        return true;
    }
    if (destination->draft)
        remove_file(destination->draft);
    destination->draft = NULL;
    return write_through(destination, diagnostics);
}

struct replacement {
    struct destination *all;
    size_t count;
    struct diagnostics *diagnostics;
    bool is_fine;
};

static void replace_files(void *context)
{
    struct replacement *work = context;
    struct destination *all = work->all;
    for (size_t i = 0; i < work->count && work->is_fine; i++)
        work->is_fine = !all[i].path || write_draft(&all[i], work->diagnostics);
    for (size_t i = 0; i < work->count && work->is_fine; i++)
        work->is_fine = !all[i].path || replace(&all[i], work->diagnostics);
    for (size_t i = 0; i < work->count; i++)
        if (all[i].draft)
            remove_file(all[i].draft);
}

bool write_outputs(const struct output *outputs, size_t count, const name_vector *inputs,
                   struct diagnostics *diagnostics)
{
    survive_failed_writes();
    struct destination *all = NEW_ARRAY(diagnostics->arena, struct destination, count);
    for (size_t i = 0; i < count; i++) {
        all[i] = locate(diagnostics->arena, &outputs[i]);
        if (!is_free(all, i, inputs, diagnostics))
            return false;
    }
    for (size_t i = 0; i < count; i++)
        if (!all[i].path && !write_through(&all[i], diagnostics))
            return false;
    struct replacement work = {all, count, diagnostics, .is_fine = true};
    run_uninterrupted(replace_files, &work);
    return work.is_fine;
}

bool write_standard_output(struct text contents, struct diagnostics *diagnostics)
{
    return write_outputs(&(struct output){NULL, contents}, 1, &(name_vector){0}, diagnostics);
}
