// %option reader: a span that reads a file or a pipe. It is the only part of a span that needs the C library.
//
// Each input has a reader of its own. A failure ends the input there, so that the text before it is still scanned.
#if MUNCH_PART == MUNCH_TYPES

#ifndef YYSPAN_READ
#define YYSPAN_READ (-6) /* a reader could not get the rest of its input */
#endif
#elif MUNCH_PART == MUNCH_MEMBERS
const void *yy_reader; /* its own address, as long as it is a reader's span and no copy */
size_t yy_marked;      /* one more than the offset at which the text of the latest mark starts, or 0 */
#elif MUNCH_PART == MUNCH_ON_SAVING
if (yy_from->yy_reader == yy_from) yy_changeable(yy_from)->yy_marked = yy_to->yy_offset - yy_to->yy_kept_length + 1;
#elif MUNCH_PART == MUNCH_ON_RESULT
/* An action that returns a char outside ASCII may give one of the reader's own results, and its token would be lost. */
if (YY_UNLIKELY(yy_result < 0) && yy_length_of(yy_self) > 0 && !yy_wants_more(yy_self))
    if (yy_result == YYSPAN_MORE || yy_result == YYSPAN_READ) yy_result = YYSPAN_UNMATCHED;
#elif MUNCH_PART == MUNCH_PROTOTYPES

struct yyreader {
    struct yyspan span;
    int error; /* the errno that goes with YYSPAN_READ */

    char *yy_text;
    size_t yy_capacity, yy_size, yy_fed; /* the bytes from yy_fed on are held back */
    size_t yy_file_size;                 /* when it was opened; 0 for a pipe */
    int yy_descriptor, yy_closes, yy_has_ended;
#if MUNCH_BOM
    int yy_encoding;
    size_t yy_undecoded_count;
    char yy_undecoded[4];
#endif
};

/* Returns 0, or an errno. The path "-" is standard input. */
MUNCH_LINKAGE int yyreader_open(struct yyreader * /* reader */, const char * /* path */);
/* As yyspan_next and yyspan_fill. The text of their tokens lasts until the next call of either. */
MUNCH_LINKAGE int yyreader_next(struct yyreader * /* reader */);
MUNCH_LINKAGE size_t yyreader_fill(struct yyreader * /* reader */, struct yytoken * /* tokens */,
                                   size_t /* capacity */);
MUNCH_LINKAGE const char *yyreader_text(const struct yyreader * /* reader */, size_t /* offset */);
MUNCH_LINKAGE void yyreader_close(struct yyreader * /* reader */);
#elif MUNCH_PART == MUNCH_INCLUDES

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif
#elif MUNCH_PART == MUNCH_NAMES

/* The reader's calls of the system come before the spec's macros, which could have their names. */
static YY_INLINE struct yyspan *yy_span_of(struct yyreader *yy_reader) { return &yy_reader->span; }
static YY_INLINE int *yy_error_of(struct yyreader *yy_reader) { return &yy_reader->error; }

YY_BEGIN_C
#ifdef _WIN32
static int yy_open_file(const char *yy_path) {
    if (yy_path) return _open(yy_path, _O_RDONLY | _O_BINARY);
    return _setmode(0, _O_BINARY) < 0 ? -1 : 0;
}

static long yy_read_file(int yy_file, char *yy_to, unsigned yy_most) { return _read(yy_file, yy_to, yy_most); }
static void yy_close_file(int yy_file) { _close(yy_file); }

/* Returns 0 for anything but a regular file, and (size_t)-1 for a directory. */
static size_t yy_size_of_file(int yy_file) {
    struct _stat64 yy_status;
    return _fstat64(yy_file, &yy_status) == 0 && yy_status.st_mode & _S_IFREG ? (size_t)yy_status.st_size : 0;
}
#else
#ifdef O_CLOEXEC
#define YY_OPEN_FLAGS (O_RDONLY | O_CLOEXEC)
#else
#define YY_OPEN_FLAGS O_RDONLY
#endif

static int yy_open_file(const char *yy_path) { return yy_path ? open(yy_path, YY_OPEN_FLAGS) : 0; }
static long yy_read_file(int yy_file, char *yy_to, unsigned yy_most) { return (long)read(yy_file, yy_to, yy_most); }
static void yy_close_file(int yy_file) { close(yy_file); }

/* Returns 0 for anything but a regular file, and (size_t)-1 for a directory. */
static size_t yy_size_of_file(int yy_file) {
    struct stat yy_status;
    if (fstat(yy_file, &yy_status) != 0) return 0;
    return S_ISDIR(yy_status.st_mode) ? (size_t)-1 : S_ISREG(yy_status.st_mode) ? (size_t)yy_status.st_size : 0;
}
#endif
YY_END_C
#elif MUNCH_PART == MUNCH_CODE
#pragma once
/* %option reader. A file is read and not mapped, so that one that shrinks is an error and no crash. */
#include "span/functions.c"

#define YY_READER_ROOM 65536u /* the least that each read has room for */

static void yy_end_reading(struct yyreader *yy_reader, int yy_error) {
    yy_reader->yy_has_ended = 1;
    *yy_error_of(yy_reader) = yy_error;
}

/* Waits for some bytes, and returns their number. That is 0 only at the end, or after a failure. */
static size_t yy_read_bytes(struct yyreader *yy_reader, char *yy_to, unsigned yy_most) {
    long yy_count;
    do yy_count = yy_read_file(yy_reader->yy_descriptor, yy_to, yy_most);
    while (yy_count < 0 && errno == EINTR);
    if (yy_count > 0) return (size_t)yy_count;
    if (yy_count < 0)
        yy_end_reading(yy_reader, errno);
    else
        yy_end_reading(yy_reader, yy_size_of_file(yy_reader->yy_descriptor) < yy_reader->yy_file_size ? EIO : 0);
    return 0;
}

#if MUNCH_BOM
#include "engine/encodings.c"

/* The span skips the byte-order mark of UTF-8 by itself. */
static size_t yy_read_text(struct yyreader *yy_reader, char *yy_to) {
    char yy_bytes[4096];
    const char *yy_in = yy_bytes;
    size_t yy_count = yy_reader->yy_undecoded_count, yy_size = 0, yy_mark_size = 0;
    if (yy_reader->yy_encoding == YY_UTF8) return yy_read_bytes(yy_reader, yy_to, YY_READER_ROOM);
    memcpy(yy_bytes, yy_reader->yy_undecoded, yy_count);
    yy_count += yy_read_bytes(yy_reader, yy_bytes + yy_count, (unsigned)(sizeof yy_bytes - yy_count));
    if (yy_reader->yy_encoding <= YY_UNDECIDED)
        yy_reader->yy_encoding = yy_encoding_of(yy_bytes, yy_count, yy_reader->yy_has_ended, &yy_mark_size);
    if (yy_reader->yy_encoding == YY_UTF8) {
        memcpy(yy_to, yy_bytes, yy_count);
        return yy_count;
    }
    if (yy_reader->yy_encoding != YY_UNDECIDED) {
        yy_span_of(yy_reader)->yy_hindrances &= ~YY_MAY_HAVE_MARK;
        yy_in += yy_mark_size;
        yy_size =
            (size_t)(yy_decode(yy_reader->yy_encoding, yy_to, &yy_in, yy_bytes + yy_count, yy_reader->yy_has_ended) -
                     yy_to);
    }
    yy_reader->yy_undecoded_count = (size_t)(yy_bytes + yy_count - yy_in);
    memcpy(yy_reader->yy_undecoded, yy_in, yy_reader->yy_undecoded_count);
    return yy_size;
}
#else
#define yy_read_text(reader, to) yy_read_bytes(reader, to, YY_READER_ROOM)
#endif

/* Drops the bytes before those that are still needed, and reads more. */
static void yy_read_after(struct yyreader *yy_reader, size_t yy_dropped) {
    yy_reader->yy_size -= yy_dropped;
    yy_reader->yy_fed -= yy_dropped;
    if (yy_dropped > 0) memmove(yy_reader->yy_text, yy_reader->yy_text + yy_dropped, yy_reader->yy_size);
    if (yy_reader->yy_capacity - yy_reader->yy_size < YY_READER_ROOM) {
        size_t yy_capacity = yy_reader->yy_size + yy_reader->yy_size / 2 + YY_READER_ROOM + YY_READER_ROOM / 2;
        char *yy_text = yy_capacity > yy_reader->yy_size ? (char *)realloc(yy_reader->yy_text, yy_capacity) : NULL;
        if (!yy_text) {
            yy_end_reading(yy_reader, ENOMEM);
            return;
        }
        yy_reader->yy_text = yy_text;
        yy_reader->yy_capacity = yy_capacity;
    }
    yy_reader->yy_size += yy_read_text(yy_reader, yy_reader->yy_text + yy_reader->yy_size);
}

/* A parser may go back to its latest mark, or to one that lies at most so many bytes before it. */
#define YY_MARKS_REACH 16384

/* The first byte that has to stay at hand, of those from `yy_first` on. */
static const char *yy_first_needed(const struct yyspan *yy_self, const char *yy_first) {
    size_t yy_floor = YY_OFFSET_OF(yy_self, yy_first), yy_pending = YY_OFFSET_OF(yy_self, yy_first_pending(yy_self));
    size_t yy_offset = yy_self->yy_marked > YY_MARKS_REACH ? yy_self->yy_marked - 1 - YY_MARKS_REACH : 0;
    if (yy_self->yy_marked == 0 || yy_offset > yy_pending) yy_offset = yy_pending;
    return yy_offset > yy_floor ? yy_text_at(yy_self, yy_offset) : yy_first;
}

/* Feeds the text up to `yy_fed`, and leaves so many bytes before the pending ones at hand. */
static void yy_feed_after(struct yyreader *yy_reader, size_t yy_behind) {
    struct yyspan *yy_self = yy_span_of(yy_reader);
    const char *yy_text = yy_reader->yy_size > 0 ? yy_reader->yy_text : "";
    yyspan_feed(yy_self, yy_text + yy_behind, yy_reader->yy_fed - yy_behind, yy_reader->yy_has_ended);
    if (yy_reader->yy_fed == yy_behind) {
        yy_self->yy_limit = yy_text + yy_behind;
        yy_cut_token(yy_self, yy_self->yy_limit, yy_self->yy_limit);
    }
    yy_self->yy_piece = yy_text;
    yy_self->yy_piece_offset -= yy_behind;
}

#if MUNCH_COLUMNS
/* For yyspan_line_at, the text at hand has whole lines, as far as they are short and a file can give them at once. */
#define YY_LONGEST_SHOWN_LINE 4096

static void yy_feed_more(struct yyreader *yy_reader) {
    struct yyspan *yy_self = yy_span_of(yy_reader);
    const char *yy_pending = yy_self->yy_limit - yyspan_pending(yy_self), *yy_line = YY_ORIGIN(yy_self);
    const char *yy_needed = yy_first_needed(yy_self, yy_line);
    struct yy_place yy_origin;
    size_t yy_behind, yy_old_end;
    if (yy_needed - yy_line > YY_LONGEST_SHOWN_LINE) yy_line = yy_needed - YY_LONGEST_SHOWN_LINE;
    yy_line = yy_start_of_line(yy_before_at(yy_self, yy_line), yy_line, yy_needed);
    yy_origin =
        yy_line == YY_ORIGIN(yy_self) ? yy_self->yy_origin : yy_place_at(yy_self, YY_OFFSET_OF(yy_self, yy_line));
    /* A byte-order mark lies before the first line, and a parser may go back to it. */
    if (yy_line == YY_ORIGIN(yy_self)) yy_line = yy_self->yy_piece;
    yy_behind = (size_t)(yy_pending - yy_line);
    yy_read_after(yy_reader, (size_t)(yy_line - yy_self->yy_piece));

    yy_old_end = yy_reader->yy_fed;
    yy_reader->yy_fed = yy_reader->yy_size;
    if (yy_reader->yy_file_size > 0 && !yy_reader->yy_has_ended) {
        const char *yy_new = yy_reader->yy_text + yy_old_end;
        yy_line = yy_start_of_line(0, yy_new, yy_reader->yy_text + yy_reader->yy_size);
        if (yy_line > yy_new) yy_reader->yy_fed = (size_t)(yy_line - yy_reader->yy_text);
    }
    yy_feed_after(yy_reader, yy_behind);
    yy_self->yy_origin = yy_origin;
}
#else
static void yy_feed_more(struct yyreader *yy_reader) {
    struct yyspan *yy_self = yy_span_of(yy_reader);
    const char *yy_needed = yy_first_needed(yy_self, yy_self->yy_piece);
    size_t yy_behind = (size_t)(yy_first_pending(yy_self) - yy_needed);
    yy_read_after(yy_reader, (size_t)(yy_needed - yy_self->yy_piece));
    yy_reader->yy_fed = yy_reader->yy_size;
    yy_feed_after(yy_reader, yy_behind);
}
#endif

int yyreader_open(struct yyreader *yy_reader, const char *yy_path) {
    struct yyspan *yy_self = yy_span_of(yy_reader);
    int yy_is_standard = strcmp(yy_path, "-") == 0;
    memset((void *)(yy_self + 1), 0, sizeof *yy_reader - sizeof *yy_self);
    yyspan_init_pieces(yy_self);
    yy_self->yy_reader = yy_self;
    do yy_reader->yy_descriptor = yy_open_file(yy_is_standard ? NULL : yy_path);
    while (yy_reader->yy_descriptor < 0 && errno == EINTR);
    yy_reader->yy_closes = !yy_is_standard && yy_reader->yy_descriptor >= 0;
    if (yy_reader->yy_descriptor < 0)
        yy_end_reading(yy_reader, errno);
    else if ((yy_reader->yy_file_size = yy_size_of_file(yy_reader->yy_descriptor)) == (size_t)-1)
        yy_end_reading(yy_reader, EISDIR);
    if (yy_reader->yy_has_ended) yyreader_close(yy_reader);
    return *yy_error_of(yy_reader);
}

int yyreader_next(struct yyreader *yy_reader) {
    int yy_result;
    while (YY_UNLIKELY((yy_result = yyspan_next(yy_span_of(yy_reader))) == YYSPAN_MORE) && !yy_reader->yy_has_ended) {
        yy_feed_more(yy_reader);
        if (*yy_error_of(yy_reader) != 0) return YYSPAN_READ;
    }
    return yy_result;
}

size_t yyreader_fill(struct yyreader *yy_reader, struct yytoken *yy_tokens, size_t yy_capacity) {
    struct yyspan *yy_self = yy_span_of(yy_reader);
    size_t yy_count;
    while ((yy_count = yy_fill(yy_self, yy_tokens, yy_capacity)) == 0) {
        if (yy_capacity == 0 || yy_take_stop(yy_self) || yy_reader->yy_has_ended) return 0;
        yy_feed_more(yy_reader);
        if (*yy_error_of(yy_reader) == 0) continue;
        yy_store_token(yy_tokens, YYSPAN_READ, yyspan_offset(yy_self), 0);
        return 1;
    }
    return yy_count;
}

const char *yyreader_text(const struct yyreader *yy_reader, size_t yy_offset) {
    return yy_text_at((const struct yyspan *)(const void *)yy_reader, yy_offset);
}

/* The span is left at the end of an empty text, where it still knows its line. */
void yyreader_close(struct yyreader *yy_reader) {
    yyspan_pending(yy_span_of(yy_reader));
    yyspan_feed(yy_span_of(yy_reader), "", 0, 1);
    if (yy_reader->yy_closes) yy_close_file(yy_reader->yy_descriptor);
    free(yy_reader->yy_text);
    yy_reader->yy_text = NULL;
    yy_reader->yy_closes = 0;
    yy_reader->yy_has_ended = 1;
}
#endif
