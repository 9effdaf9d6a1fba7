/* Feeds a span a long random text in small pieces, and prints a digest of its tokens now and then.
 * Its arithmetic has fixed widths, so every board must print the same. The spec defines PHRASES,
 * from which the text is made. */
#include <stdint.h>
#include <string.h>

#include "board.h"
#include "scanner.h"

#define TEXT_LENGTH UINT32_C(70000) /* more than 16 bits can count */

static const char *const phrases[] = {PHRASES};
static char window[600];
static struct yyspan span;
static uint32_t random_state = 1, digest, token_count;

static uint16_t random_below(uint16_t limit)
{
    random_state = random_state * UINT32_C(1664525) + UINT32_C(1013904223);
    return (uint16_t)((uint16_t)(random_state >> 16) % limit);
}

static char next_byte(void)
{
    static const char *rest = "";
    if (random_below(200) == 0)
        return (char)random_below(256);
    if (!*rest)
        rest = phrases[random_below(sizeof phrases / sizeof *phrases)];
    return *rest++;
}

static void print_number(uint32_t number, char end)
{
    for (int shift = 28; shift >= 0; shift -= 4)
        send_byte("0123456789abcdef"[number >> shift & 15]);
    send_byte(end);
}

static void print_digest(void)
{
    print_number(token_count, ' ');
    print_number(digest, '\n');
}

/* An offset is a size_t, which may have only 16 bits. */
static void take_token(int kind, size_t offset, size_t length)
{
    digest = ((digest * 31 + (uint16_t)kind) * 31 + (uint16_t)offset) * 31 + (uint32_t)length;
    if (++token_count % 1000 == 0)
        print_digest();
}

static void take_tokens(int in_batches)
{
    struct yytoken tokens[5];
    for (size_t count; in_batches && (count = yyspan_fill(&span, tokens, 5)) > 0;)
        for (size_t i = 0; i < count; i++)
            take_token(tokens[i].kind, tokens[i].offset, tokens[i].length);
    for (int kind; !in_batches && (kind = yyspan_next(&span)) != 0 && kind != YYSPAN_MORE;)
        take_token(kind, yyspan_offset(&span), span.length);
}

void run_program(void)
{
    size_t size = 0;
    yyspan_init_pieces(&span);
    for (uint32_t made = 0; made < TEXT_LENGTH;) {
        size_t kept = yyspan_pending(&span);
        if (kept == sizeof window)
            return;
        memmove(window, window + size - kept, kept);
        size = kept + 1 + random_below((uint16_t)(sizeof window - kept));
        for (size_t i = kept; i < size; i++, made++)
            window[i] = next_byte();
        yyspan_feed(&span, window, size, made >= TEXT_LENGTH);
        take_tokens(random_below(2));
    }
    print_digest();
    print_number(TEXT_LENGTH, '\n');
}
