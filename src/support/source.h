/* The text of a spec, which may come from several files, and places in it. */
#ifndef MUNCH_SUPPORT_SOURCE_H
#define MUNCH_SUPPORT_SOURCE_H

#include "support/text.h"
#include "support/vector.h"

/* A place is a range of bytes in a source's text. */
struct place {
    uint32_t offset, length;
};

#define NOWHERE ((struct place){UINT32_MAX, 0})

/* Lines and columns count from 1, and a column is a character. */
struct position {
    const char *file;
    uint32_t line, column;
};

struct source_origin {
    uint32_t line_index, line;
    const char *file;
    struct place copied, cause; /* as given to source_derive; empty for the lines of a file */
};

/* Initialize a source as {.text.arena = arena}. Its text holds no NUL, and ends in a newline. */
struct source {
    struct text text;
    number_vector line_starts;
    VECTOR(struct source_origin) origins;
};

/* Appends a file's bytes, as UTF-8 with plain newlines however they were saved.
 * Returns NULL, or the reason why they are not text. */
const char *source_add(struct source *source, const char *file, const char *bytes, size_t length);

/* Puts another source's text in at `offset`, which is just after a newline. Places
 * before the offset stay valid, and each line keeps its file and number. */
void source_insert(struct source *source, uint32_t offset, const struct source *other);

/* Says that the line that starts at `offset` has this name and number, as #line does. */
void source_renumber(struct source *source, uint32_t offset, const char *file, uint32_t line);

/* Appends a copy of some code, which may be empty, and after it an addition that `cause` stands
 * for. The new lines have the file and numbers of the code's. Returns the place of both. */
struct place source_derive(struct source *source, struct place copied, const char *addition,
                           struct place cause);

/* For a place in derived text, the place that the user wrote. Any other is returned as it is. */
struct place source_as_written(const struct source *source, struct place place);

struct position source_position(const struct source *source, struct place place);

/* The members of a JSON object that say where a place starts and ends, without the braces. */
void source_add_json_fields(struct text *out, const struct source *source, struct place place);

/* The line that holds the start of a place, without its newline. */
struct place source_line(const struct source *source, struct place place);

static inline const char *source_at(const struct source *source, struct place place)
{
    return source->text.bytes + place.offset;
}

static inline bool is_somewhere(struct place place)
{
    return place.offset != NOWHERE.offset;
}

#endif
