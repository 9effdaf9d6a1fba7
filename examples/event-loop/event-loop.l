/* Scans commands as they arrive on standard input, from a poll() loop.
 *
 * The scanner never reads or waits. The loop gives it each piece of input, and it returns
 * YYSPAN_MORE when the piece runs out, even in the middle of a token. It keeps its place there, and
 * does not scan that part of the token again.
 */

%top{
#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif
}

%option span

%%

[A-Za-z_][A-Za-z0-9_]*      => WORD
-?[0-9]+                    => NUMBER
\"([^"\\\n]|\\.)*\"         => STRING
\n                          => END_OF_COMMAND
[ \t\r]                     ;

%%

#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* A server would have one of these for each client. The buffer is tiny so that tokens get cut. */
struct connection {
    struct yyspan span;
    char buffer[32];
    size_t size; /* of the piece in the buffer */
};

static _Noreturn void fail(const char *message)
{
    fprintf(stderr, "event-loop: %s\n", message);
    exit(EXIT_FAILURE);
}

/* A piece must begin with the unfinished token that ended the one before. */
static void read_piece(struct connection *connection, int file)
{
    char *buffer = connection->buffer;
    size_t pending = yyspan_pending(&connection->span);
    if (pending == sizeof connection->buffer)
        fail("a token is too long for the buffer");
    memmove(buffer, buffer + connection->size - pending, pending);

    ssize_t count;
    do {
        count = read(file, buffer + pending, sizeof connection->buffer - pending);
    } while (count < 0 && errno == EINTR);
    if (count < 0)
        fail(strerror(errno));

    connection->size = pending + (size_t)count;
    yyspan_feed(&connection->span, buffer, connection->size, count == 0);
}

/* Prints the tokens that are complete. Returns YYSPAN_MORE, or 0 at the end of the input. */
static int print_tokens(struct yyspan *span)
{
    int kind;

    while ((kind = yyspan_next(span)) > 0) {
        if (kind == END_OF_COMMAND)
            puts(yy_kind_name(kind));
        else
            printf("%-6s  %.*s\n", yy_kind_name(kind), (int)span->length, span->text);
    }
    fflush(stdout);
    if (kind == YYSPAN_UNMATCHED)
        fail("expected a word, a number or a string");
    return kind;
}

int main(void)
{
    struct pollfd watched = {.fd = STDIN_FILENO, .events = POLLIN};
    struct connection connection = {.size = 0};
    int state = YYSPAN_MORE;

    yyspan_init_pieces(&connection.span);
    while (state == YYSPAN_MORE) {
        if (poll(&watched, 1, -1) > 0) {
            read_piece(&connection, watched.fd);
            state = print_tokens(&connection.span);
        } else if (errno != EINTR) {
            fail(strerror(errno));
        }
    }
    return EXIT_SUCCESS;
}
