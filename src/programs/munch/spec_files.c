#include "programs/munch/spec_files.h"

#include <errno.h>
#include <string.h>

#include "programs/common/input.h"
#include "programs/common/system.h"
#include "support/budgets.h"

static struct arena *arena_of(const struct spec_files *files)
{
    return files->source->text.arena;
}

bool add_spec_file(struct spec_files *files, const char *path)
{
    uint32_t start = (uint32_t)files->source->text.length;
    if (!add_source_file(files->source, path, "a spec", files->diagnostics))
        return false;
    struct place text = {start, (uint32_t)files->source->text.length - start};
    PUSH(arena_of(files), &files->list, (struct spec_file){path, text, NOWHERE});
    return true;
}

static bool holds(const struct spec_file *file, struct place place)
{
    return file->text.offset <= place.offset &&
           place.offset < file->text.offset + file->text.length;
}

/* The innermost file that holds a place. */
static const struct spec_file *file_at(const struct spec_files *files, struct place place)
{
    const struct spec_file *file = &LAST(&files->list);
    while (!holds(file, place))
        file--;
    return file;
}

/* The paths that a name may stand for, in the order in which they are tried. */
static name_vector candidates_for(const struct spec_files *files, struct place place)
{
    struct arena *arena = arena_of(files);
    const char *name = arena_string(arena, source_at(files->source, place), place.length);
    const char *includer = is_rooted(name) ? "" : file_at(files, place)->path;
    const char *beside = format_string(arena, "%.*s%s", folder_length(includer), includer, name);
    name_vector paths = {0};
    PUSH(arena, &paths, strcmp(beside, "-") == 0 ? "./-" : beside);
    for (size_t i = 0; i < files->folders.count && !is_rooted(name); i++) {
        const char *folder = files->folders.items[i];
        bool has_separator = folder[folder_length(folder)] == '\0';
        PUSH(arena, &paths, format_string(arena, "%s%s%s", folder, has_separator ? "" : "/", name));
    }
    return paths;
}

/* NULL after an error. */
static const char *find_file(const struct spec_files *files, struct place name,
                             struct file_status *status)
{
    name_vector paths = candidates_for(files, name);
    struct text tried = {.arena = arena_of(files)};
    for (size_t i = 0; i < paths.count; i++) {
        bool exists = status_of_path(paths.items[i], status);
        if (exists && status->is_regular)
            return paths.items[i];
        const char *cause = exists ? "not a regular file" : strerror(errno);
        text_format(&tried, "%s'%s' (%s)", i ? ", " : "", paths.items[i], cause);
    }
    report_error(files->diagnostics, name,
                 "cannot find this file; tried %s; --include-dir=DIR adds a folder to search",
                 text_string(&tried));
    return NULL;
}

static bool closes_cycle(const struct spec_files *files, struct place name,
                         const struct file_status *status)
{
    for (const struct spec_file *file = files->list.items; file <= &LAST(&files->list); file++) {
        struct file_status other;
        if (holds(file, name) && status_of_path(file->path, &other) &&
            other.device == status->device && other.number == status->number) {
            report_error(files->diagnostics, name, "this makes a cycle: '%s' would include itself",
                         file->path);
            return true;
        }
    }
    return false;
}

static bool is_within_limits(const struct spec_files *files, struct place name, size_t length)
{
    if (files->include_count == LIMIT_INCLUDES)
        report_error(files->diagnostics, name, "this %%include exceeds the limit of %d includes",
                     LIMIT_INCLUDES);
    else if (files->source->text.length + length > LIMIT_SPEC_BYTES)
        report_error(files->diagnostics, name,
                     "with this file the spec exceeds the limit of %d bytes", LIMIT_SPEC_BYTES);
    else
        return true;
    return false;
}

static void insert_file(struct spec_files *files, struct spec_file file, const struct source *text)
{
    source_insert(files->source, file.text.offset, text);
    for (struct spec_file *other = files->list.items; other <= &LAST(&files->list); other++) {
        if (holds(other, file.include))
            other->text.length += file.text.length;
        else if (other->text.offset >= file.text.offset)
            other->text.offset += file.text.length;
    }
    PUSH(arena_of(files), &files->list, file);
    files->include_count++;
}

static bool add_included_file(struct spec_files *files, const char *path, struct place name,
                              uint32_t offset)
{
    struct arena scratch = {0};
    struct source text = {.text.arena = &scratch};
    bool is_read = add_source_file(&text, path, "a spec", files->diagnostics);
    if (!is_read)
        report_note(files->diagnostics, name, "it is included here");
    bool is_added = is_read && is_within_limits(files, name, text.text.length);
    if (is_added)
        insert_file(files, (struct spec_file){path, {offset, (uint32_t)text.text.length}, name},
                    &text);
    arena_release(&scratch);
    return is_added;
}

static void note_includers(const struct spec_files *files, struct place place)
{
    enum { MOST_NOTES = 10 };
    const struct spec_file *file = file_at(files, place);
    for (int notes = 0; is_somewhere(file->include) && notes < MOST_NOTES; notes++) {
        report_note(files->diagnostics, file->include, "'%s' is included here", file->path);
        file = file_at(files, file->include);
    }
}

static bool include_file(void *context, struct place name, uint32_t offset)
{
    struct spec_files *files = context;
    struct file_status status;
    const char *path = find_file(files, name, &status);
    if (path && !closes_cycle(files, name, &status) && add_included_file(files, path, name, offset))
        return true;
    note_includers(files, name);
    return false;
}

struct includer includer_of(struct spec_files *files)
{
    return (struct includer){include_file, files};
}

name_vector spec_paths(const struct spec_files *files)
{
    struct interner seen = {.arena = arena_of(files)};
    name_vector paths = {0};
    for (size_t i = 0; i < files->list.count; i++)
        if (intern_name(&seen, files->list.items[i].path) == paths.count)
            PUSH(arena_of(files), &paths, files->list.items[i].path);
    return paths;
}
