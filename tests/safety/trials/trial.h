/* A trial scans one text with one scanner, and keeps a digest of all that it saw. */
#ifndef TRIAL_H
#define TRIAL_H

#include <setjmp.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#ifdef __cplusplus
extern "C" {
#endif

enum source {
    FROM_COPY,   /* yy_scan_bytes */
    FROM_ARRAY,  /* yy_scan_buffer, or yyspan_fill */
    FROM_STREAM, /* whole reads */
    FROM_PIECES, /* short reads with an interrupted one after each, or yyspan_feed */
    FROM_LINES,  /* the same, in an interactive buffer */
    SOURCE_COUNT
};

enum { DEEPEST_INCLUDE = 10 };

struct trial {
    const char *text;
    size_t size, piece_size;
    enum source source;
    char *array; /* for FROM_ARRAY: room for the text and two NULs, or NULL to allocate it */
    long failing_allocation, failing_read; /* counted from 1; each fails once */
    bool gives_up;                         /* after a fatal error, instead of scanning on */

    uint64_t tokens, details; /* digests: the details are lines, columns and the actions' notes */
    bool lacks_details;
    const char *error; /* the last fatal one */
    long token_count, allocation_count, read_count, live_blocks;

    size_t offset;
    int depth;
    bool was_interrupted;
    jmp_buf on_error;
};

/* A scanner of a spec, as one interface and one engine have it. */
struct subject {
    const char *spec, *name;
    void (*scan)(void);
    struct subject *next;
};

extern struct subject *subjects;
extern __thread struct trial *trial;

void add_subject(struct subject *subject);

/* Aborts if the scanner leaves memory behind. */
void run_trial(const struct subject *subject, struct trial *settings);

/* What the spec's first subject, which has the table engine, makes of a copy of the text. */
struct trial run_reference(const char *spec, const char *text, size_t size);

bool agree(const struct trial *one, const struct trial *other);

void require(bool condition, const struct subject *subject, const struct trial *settings,
             const char *what);

void note_token(int kind, const char *text, size_t length);
void note_detail(long long detail);

void *trial_resize(void *memory, size_t size);
void trial_free(void *memory);

/* Works as read() does. */
long trial_read(char *bytes, size_t most);

#ifdef __cplusplus
}
#endif

#define NOTE_CAPTURE(name)                                                   \
    (note_detail(yycapture(name).text ? yycapture(name).text - yytext : -1), \
     note_detail((long long)yycapture(name).length))

#define NOTE_PLACE(place)                                                \
    (note_detail((place).first_line), note_detail((place).first_column), \
     note_detail((place).last_line), note_detail((place).last_column))

/* The build defines SPEC and NAME for each driver. */
#define DEFINE_SUBJECT(scan)                                      \
    __attribute__((constructor)) static void define_subject(void) \
    {                                                             \
        static struct subject subject = {SPEC, NAME, scan, NULL}; \
        add_subject(&subject);                                    \
    }

#endif
