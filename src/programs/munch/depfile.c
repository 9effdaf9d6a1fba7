/* Note: names in a depfile
 *
 * make reads a depfile as a makefile, so a name must not become a recipe, a variable or another
 * kind of rule. make and ninja share an escape for only four characters: the space, #, : and $. A
 * name that would need any other escape is refused. */
#include "programs/munch/depfile.h"

#include <string.h>

#include "programs/common/system.h"

/* make drops each ./ before it looks at a name. */
static const char *without_dot_folders(const char *path)
{
    while (starts_with(path, "./"))
        path += 1 + strspn(path + 1, "/");
    return path;
}

static bool ends_in(const char *path, char byte)
{
    return *path && path[strlen(path) - 1] == byte;
}

/* What the name would be taken for, or NULL if it is taken for a file. */
static const char *misreading(const char *path)
{
    for (const char *at = path; *at; at++) {
        if ((unsigned char)*at < ' ')
            return "its control character for the end of the name";
        if (*at == '\\' && strchr(" #:$%*?[", at[1])) /* The final NUL matches too. */
            return "its backslash for an escape";
    }
    if (strchr(path, ';'))
        return "its ; for the start of a recipe";
    if (strchr(path, '='))
        return "its = for the assignment of a variable";
    if (strchr(path, '|'))
        return "its | for the start of order-only prerequisites";
    if (ends_in(path, ' ') || ends_in(path, ':'))
        return "its last character for the end of the name";
    if (ends_in(path, ')'))
        return "it for a member of an archive";
    if (*without_dot_folders(path) == '~')
        return "its ~ for a home folder";
    return NULL;
}

/* The same, for what has a meaning only before a rule's colon. */
static const char *misreading_as_target(const char *path)
{
    const char *name = without_dot_folders(path);
    if (strchr(name, '%'))
        return "its % for a pattern";
    if (ends_in(name, '&'))
        return "its & for a group of targets";
    if (name[0] == '.' && name[1 + strspn(name + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ_")] == '\0')
        return "it for a special target";
    return NULL;
}

static bool add_file_name(struct text *out, const char *path, const char *fault, struct place place,
                          struct diagnostics *diagnostics)
{
    if (fault) {
        report_error(diagnostics, place,
                     "--depfile cannot list '%s', because make or ninja would take %s; rename it",
                     path, fault);
        return false;
    }
    /* After a rule's colon, these words would start a variable. */
    if (strcmp(path, "define") == 0 || strcmp(path, "undefine") == 0)
        text_add(out, "./");
    for (size_t i = 0; path[i]; i++) {
        bool ends_drive = i == 1 && path[i] == ':' && is_rooted(path) && path[0] != '/';
        if (strchr(" #:", path[i]) && !ends_drive)
            text_add_byte(out, '\\');
        if (path[i] == '$')
            text_add_byte(out, '$');
        text_add_byte(out, (unsigned char)path[i]);
    }
    return true;
}

/* Each included file also gets an empty rule if it can, so that make does not stop when that file
 * is deleted. */
bool write_depfile(struct text *out, const struct spec_files *files, const char *target)
{
    const char *fault = misreading(target) ? misreading(target) : misreading_as_target(target);
    if (!add_file_name(out, target, fault, NOWHERE, files->diagnostics))
        return false;
    text_add_byte(out, ':');

    struct text empty_rules = {.arena = out->arena};
    struct interner seen = {.arena = out->arena};
    for (size_t i = 0, count = 0; i < files->list.count; i++) {
        const struct spec_file *file = &files->list.items[i];
        if (strcmp(file->path, "-") == 0 || intern_name(&seen, file->path) < count)
            continue;
        count++;
        text_add_byte(out, ' ');
        size_t start = out->length;
        if (!add_file_name(out, file->path, misreading(file->path), file->include,
                           files->diagnostics))
            return false;
        if (is_somewhere(file->include) && !misreading_as_target(file->path))
            text_format(&empty_rules, "%s:\n", text_string(out) + start);
    }
    text_format(out, "\n%s", text_string(&empty_rules));
    return true;
}
