/* All that differs between operating systems: system_posix.c and system_windows.c each define it.
 * Paths and arguments are UTF-8 on Windows. A function that fails leaves the cause in errno. */
#ifndef MUNCH_PROGRAMS_COMMON_SYSTEM_H
#define MUNCH_PROGRAMS_COMMON_SYSTEM_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#include "support/arena.h"

/* The process */

/* Sets the standard streams to pass bytes unchanged, and returns the arguments to use. */
char **start_program(struct arena *arena, int *count, char **arguments);

/* The name under which the program at this path is run. */
const char *program_name(struct arena *arena, const char *path);

bool standard_error_shows_colour(void);

/* From now on, a closed pipe or a limit on file size is an error of the write, not a signal. */
void survive_failed_writes(void);

/* Runs the work to its end, even if a request to stop the program, such as Ctrl-C, arrives. */
void run_uninterrupted(void (*work)(void *context), void *context);

/* Paths */

/* Returns the length of the folder part of a path, including its last separator. */
int folder_length(const char *path);

/* True if the path cannot be made relative to a folder, as an absolute path cannot. */
bool is_rooted(const char *path);

bool is_same_file_name(const char *a, const char *b);

/* Unlike realpath, this also follows a link to a file that is yet to be made. */
const char *follow_links(struct arena *arena, const char *path);

/* Files */

struct file_status {
    bool is_regular;
    /* False if a rename over it would break something, such as a hard link. */
    bool is_replaceable;
    uint64_t device, number; /* together they identify the file */
    unsigned permissions;
};

bool status_of_path(const char *path, struct file_status *status);
bool status_of_stream(FILE *stream, struct file_status *status);

FILE *open_to_read(const char *path);
FILE *open_to_write(const char *path);

/* Makes a file with an unused name in the path's folder, and with the permissions of `model`
 * unless that is NULL. */
FILE *open_draft(struct arena *arena, const char *path, const struct file_status *model,
                 const char **name);

/* Replaces the file `to`, if there is one. */
bool rename_file(const char *from, const char *to);
void remove_file(const char *path);

/* As POSIX's getline, but it returns 0 at the end and after an error. */
size_t read_line(char **line, size_t *capacity, FILE *file);

#endif
