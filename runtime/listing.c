// %option main in a spec with kinds: a program that prints the tokens of its files, as munch --tokens does.
#if MUNCH_PART == MUNCH_INCLUDES

#if MUNCH_CLASS
#include <fstream>
#elif MUNCH_SPAN
#include <stdio.h>
#endif
#elif MUNCH_PART == MUNCH_NAMES

#define YY_UNMATCHED (-2) /* what the default rule returns */

static int yy_ended_in = -1; /* the start condition, if the scanner has met the end since the last token */

/* This comes before the spec's macros, which could have the members' names. */
static YY_INLINE void yy_print_place(struct yy_location yy_place) {
    printf("%d:%d\t", yy_place.first_line, yy_place.first_column);
}
#elif MUNCH_PART == MUNCH_ON_ENDING
yy_ended_in = yy_start_index(yy_self) / 2;
#elif MUNCH_PART == MUNCH_ON_ENTERING
yy_ended_in = -1;
#elif MUNCH_PART == MUNCH_CODE
#pragma once
/* %option main: a program that prints the tokens of its files, or of standard input. */
#include "engine/text.c"

#if MUNCH_UNICODE
#include MUNCH_GENERATED(invisibles)

/* Prints the character that starts here, unless it could steer a terminal. Returns the number of bytes taken. */
static int yy_print_character(const char *yy_at, const char *yy_end) {
    int yy_length = yy_character_length(yy_at, yy_end);
    unsigned long yy_code = yy_character_at(yy_at, yy_end);
    size_t yy_index = 0, yy_count = sizeof yy_invisible_ranges / sizeof *yy_invisible_ranges;
    if (yy_length < 2 || yy_code < 0xA0 || yy_code - 0x2028 <= 6 || yy_code - 0x2066 <= 3) return 0;
    while (yy_index < yy_count && yy_invisible_ranges[yy_index + 1] < yy_code) yy_index += 2;
    if (yy_index == yy_count || yy_code < yy_invisible_ranges[yy_index])
        printf("%.*s", yy_length, yy_at);
    else
        printf(yy_code > 0xFFFF ? "\\U%08lX" : "\\u%04lX", yy_code);
    return yy_length;
}
#else
#define yy_print_character(at, end) 0
#endif

static void yy_print_byte(int yy_byte) {
    if (yy_byte == '"' || yy_byte == '\\')
        printf("\\%c", yy_byte);
    else if (yy_byte >= '\a' && yy_byte <= '\r')
        printf("\\%c", "abtnvfr"[yy_byte - '\a']);
    else if (yy_byte < ' ' || yy_byte > '~')
        printf("\\%03o", (unsigned)yy_byte);
    else
        putchar(yy_byte);
}

/* Returns 0 after the token of an <<EOF>> rule that has kept its start condition, since that would come for ever. */
static int yy_print_token(struct yy_location yy_place, int yy_result, const char *yy_at, size_t yy_length,
                          int yy_condition) {
    const char *yy_end = yy_at + yy_length;
    int yy_goes_on = yy_length > 0 || yy_ended_in != yy_condition;
    yy_ended_in = -1;
    yy_print_place(yy_place);
    printf("%s\t\"", yy_result == YY_UNMATCHED ? "default" : yy_kind_name(yy_result));
    while (yy_at < yy_end) {
        int yy_taken = yy_print_character(yy_at, yy_end);
        if (yy_taken == 0) yy_print_byte(YY_BYTE(yy_at));
        yy_at += yy_taken > 0 ? yy_taken : 1;
    }
    printf("\"\n");
    return yy_goes_on;
}

/* Returns 0, or an errno. */
#if MUNCH_SPAN
static int yy_print_file(const char *yy_path) {
    struct yyreader yy_reader;
    struct yyspan *yyscanner = yy_span_of(&yy_reader);
    int yy_result, yy_error = yyreader_open(&yy_reader, yy_path);
    while ((yy_result = yyreader_next(&yy_reader)) != 0)
        if (yy_result == YYSPAN_READ)
            yy_error = *yy_error_of(&yy_reader);
        else if (!yy_print_token(yylocation, yy_result, yyscanner->yy_token, yy_length_of(yyscanner), YY_START))
            break;
    yyreader_close(&yy_reader);
    return yy_error;
}
#elif MUNCH_CLASS
YY_BEGIN_PRIVATE
struct yy_printer : MUNCH_SUBCLASS {
    void yy_print_all() {
        for (int yy_result; (yy_result = yylex()) != 0;)
            if (!yy_print_token(yylocation, yy_result, yytext, (size_t)yyleng, YY_START)) break;
    }
};
YY_END_PRIVATE

static int yy_print_file(const char *yy_path) {
    std::ifstream yy_file;
    yy_printer yy_lexer;
    if (strcmp(yy_path, "-") != 0) {
        yy_file.open(yy_path, std::ios::binary);
        if (!yy_file) return errno != 0 ? errno : EINVAL;
        yy_lexer.yyrestart(yy_file);
    }
    yy_lexer.yy_print_all();
    return 0;
}
#else
#if MUNCH_REENTRANT
#define YY_MAKE_SCANNER \
    yyscan_t yyscanner; \
    if (yylex_init(&yyscanner) != 0) return errno
#else
#define YY_MAKE_SCANNER
#endif

static void yy_print_all(FILE *yy_file MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    int yy_result;
    yyin = yy_file;
    while ((yy_result = yylex(MUNCH_ONLY_ARGUMENT)) != 0)
        if (!yy_print_token(yylocation, yy_result, yytext, (size_t)yyleng, YY_START)) break;
}

static int yy_print_file(const char *yy_path) {
    FILE *yy_file;
    int yy_error;
    YY_MAKE_SCANNER;
    yy_file = strcmp(yy_path, "-") != 0 ? fopen(yy_path, "rb") : stdin;
    yy_error = yy_file ? 0 : errno;
    if (yy_file) yy_print_all(yy_file MUNCH_LAST_ARGUMENT);
    if (yy_file && yy_file != stdin) fclose(yy_file);
    yylex_destroy(MUNCH_ONLY_ARGUMENT);
    return yy_error;
}
#endif

int main(int yy_count, char **yy_arguments) {
    int yy_index = 1, yy_status = 0;
    do {
        const char *yy_path = yy_index < yy_count ? yy_arguments[yy_index] : "-";
        int yy_error = yy_print_file(yy_path);
        yy_ended_in = -1;
        if (yy_error != 0) fprintf(stderr, "%s: %s\n", yy_path, strerror(yy_error));
        yy_status |= yy_error != 0;
    } while (++yy_index < yy_count);
    return fflush(stdout) != 0 ? 1 : yy_status;
}
#endif
