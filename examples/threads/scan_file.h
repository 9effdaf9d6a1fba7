/* Scans a file on several threads, and hands its tokens on in order. */
#ifndef SCAN_FILE_H
#define SCAN_FILE_H

#include "scanner.h" /* from munch --parallel --header-file=scanner.h */

/* Takes the next tokens, whose offsets count from `text`. The calls come from any of the threads,
 * but never two at once, so a consumer needs no lock. */
typedef void token_consumer(void *context, const char *text, const struct yytoken *tokens,
                            size_t count);

/* Returns 0, or else an errno value. The caller's thread is one of the threads. */
int scan_file(const char *path, size_t thread_count, token_consumer *consume, void *context);

#endif
