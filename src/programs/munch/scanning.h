/* Runs a spec on files, for --tokens, --explain and --coverage, and says where it cannot follow
 * the scanner. */
#ifndef MUNCH_PROGRAMS_MUNCH_SCANNING_H
#define MUNCH_PROGRAMS_MUNCH_SCANNING_H

#include "analysis/places.h"
#include "analysis/tokenizer.h"
#include "programs/munch/command.h"

struct scanning {
    struct arena *arena;
    const struct spec *spec;
    const struct machine *machine;
    struct diagnostics *diagnostics;
    const char *flag;         /* that asks the question */
    uint32_t first_condition; /* that each file starts in */
    bool has_other_control;   /* code outside the actions steers the scanner */
    struct interner noted_rules, named_places;
    name_vector names; /* for each named place */
    struct text out;   /* the answer, which goes out before each note */

    /* The file at hand */
    struct arena file_arena;
    const char *file;
    struct text input; /* decoded */
    struct tokenizer tokenizer;
    struct cursor cursor; /* at the start of the last token */
    bool has_missed;      /* an action did what could not be followed */
};

/* Loads the spec, which is the command's first file. Returns NULL after it has shown an error. */
struct scanning *begin_scanning(struct arena *arena, const struct command *command,
                                const char *flag);

/* The files after the spec, or else standard input. */
name_vector input_files(struct arena *arena, const struct command *command);

/* Both return false after an error. */
bool open_input(struct scanning *scanning, const char *path);
bool end_scanning(struct scanning *scanning);

enum step next_token(struct scanning *scanning, struct token *token);

/* Reports an error, unless the step is the end of the input. */
void report_stop(struct scanning *scanning, enum step step, const struct token *token);

/* FILE:LINE:COLUMN of the last token. */
const char *input_place(const struct scanning *scanning);

#endif
