/* Prints the tokens of Lua files with their values, and reports each mistake. */
#include "values.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>

static bool is_mistake(int kind)
{
    return kind == YYSPAN_UNMATCHED || (kind >= T_BAD_NUMBER && kind <= T_OPEN_STRING);
}

static void report(const char *path, struct yyspan *span, struct yytoken token)
{
    size_t length;
    const char *line = yyspan_line_at(span, token.offset, &length);
    struct yy_location place = yyspan_locate(span, token.offset, token.length);

    fflush(stdout);
    fprintf(stderr, "%s:%d:%d: error: %s\n%.*s\n", path, place.first_line, place.first_column,
            yy_kind_label(token.kind), (int)length, line);
    /* The caret is indented with the line's own tabs, and a space for each other character. */
    for (size_t i = 0; i < length && i + 1 < (size_t)place.first_column; i++)
        if ((line[i] & 0xC0) != 0x80)
            fputc(line[i] == '\t' ? '\t' : ' ', stderr);
    fputs("^\n", stderr);
}

static void print_string(struct string string)
{
    fputs(" \"", stdout);
    for (size_t i = 0; i < string.length; i++) {
        unsigned char byte = (unsigned char)string.text[i];
        printf(isprint(byte) && byte != '"' && byte != '\\' ? "%c" : "\\x%02X", byte);
    }
    putchar('"');
}

static void print_token(struct yyspan *span, const struct batch *batch, size_t index)
{
    struct yytoken token = batch->tokens[index];
    const union value *value = &batch->values[index];

    printf("%d %s", yyspan_locate(span, token.offset, 0).first_line, yy_kind_name(token.kind));
    if (token.kind == T_NAME)
        printf(" %s", name_of(&batch->symbols, value->symbol));
    else if (token.kind == T_INTEGER)
        printf(" %" PRId64, value->integer);
    else if (token.kind == T_FLOAT)
        printf(" %.17g", value->number);
    else if (token.kind == T_STRING)
        print_string(value->string);
    putchar('\n');
}

/* Returns false after any mistake. */
static bool print_file(struct batch *batch, const char *path)
{
    struct yyreader reader;
    bool is_right = true;

    yyreader_open(&reader, path);
    for (size_t count; (count = yyreader_fill(&reader, batch->tokens, BATCH_SIZE)) > 0;) {
        make_values(batch, count, yyreader_text(&reader, batch->tokens[0].offset));
        for (size_t i = 0; i < count; i++) {
            if (is_mistake(batch->tokens[i].kind)) {
                report(path, &reader.span, batch->tokens[i]);
                is_right = false;
            } else if (batch->tokens[i].kind != YYSPAN_READ) {
                print_token(&reader.span, batch, i);
            }
        }
    }
    int error = reader.error;
    if (error != 0)
        fprintf(stderr, "%s: %s\n", path, strerror(error));
    yyreader_close(&reader);
    return is_right && error == 0;
}

int main(int argc, char **argv)
{
    static struct batch batch;
    bool is_right = argc > 1 || print_file(&batch, "-");

    for (int i = 1; i < argc; i++)
        is_right &= print_file(&batch, argv[i]);
    printf("%zu different names\n", batch.symbols.count);
    free_batch(&batch);
    return is_right ? EXIT_SUCCESS : EXIT_FAILURE;
}
