/* Makes values batch by batch.
 *
 * A switch on each token's kind would be a branch that the processor often predicts wrongly, and
 * would cost more than the scanning. So loops with no branch list the tokens of each common
 * kind, and then each list gets a loop of its own. */
#include "values.h"

#include <stdbool.h>

/* It is 16 for anything but a hexadecimal digit. */
static unsigned digit_value(char digit)
{
    unsigned decimal = (unsigned)(digit - '0'), letter = (unsigned)((digit | ' ') - 'a');
    return decimal < 10 ? decimal : letter < 6 ? 10 + letter : 16;
}

/* As strspn, for text with no NUL at its end. */
static size_t count_leading(const char *text, const char *set)
{
    size_t count = 0;
    while (text[count] != '\0' && strchr(set, text[count]))
        count++;
    return count;
}

/* Reads at most `most` digits, and moves past them. The value wraps around. */
static uint64_t read_digits(const char **text, size_t most, unsigned base)
{
    uint64_t value = 0;
    for (; most > 0 && digit_value(**text) < base; most--)
        value = value * base + digit_value(*(*text)++);
    return value;
}

/* Returns false if the number does not fit. */
static bool to_integer(const char *text, size_t length, int64_t *integer)
{
    uint64_t value = 0;
    for (size_t i = 0; i < length; i++) {
        if (value > INT64_MAX / 10)
            return false;
        value = value * 10 + (unsigned)(text[i] - '0');
    }
    *integer = (int64_t)value;
    return value <= INT64_MAX;
}

/* strtod needs a NUL after the number, and a locale whose decimal point is a dot, such as "C". */
static double to_float(const char *text, size_t length, char *scratch)
{
    memcpy(scratch, text, length);
    scratch[length] = '\0';
    return strtod(scratch, NULL);
}

/* A line ends with LF, CR, or both in either order. */
static const char *after_line_end(const char *text)
{
    if (*text != '\n' && *text != '\r')
        return text;
    return text + (text[1] == (*text == '\n' ? '\r' : '\n') ? 2 : 1);
}

/* Lua extends UTF-8 to six bytes, for 31 bits. */
static char *write_utf8(char *to, uint64_t code)
{
    int more = 0;
    while (code >> (more == 0 ? 7 : 5 * more + 6) != 0)
        more++;
    *to++ = (char)(more == 0 ? code : 0xFF80u >> more | code >> 6 * more);
    while (more-- > 0)
        *to++ = (char)(0x80 | (code >> 6 * more & 0x3F));
    return to;
}

/* Moves past the sequence after a backslash, which the closing quote stops at the latest. Returns
 * the end of what it wrote, or NULL if the sequence is invalid. */
static char *write_escape(char *to, const char **text)
{
    static const char letters[] = "abfnrtv\\\"'", meanings[] = "\a\b\f\n\r\t\v\\\"'";
    const char *start = (*text)++, *letter = memchr(letters, *start, sizeof letters - 1);
    uint64_t code;

    if (letter) {
        code = (uint64_t)meanings[letter - letters];
    } else if (*start == '\n' || *start == '\r') {
        *text = after_line_end(start);
        code = '\n';
    } else if (*start == 'z') {
        *text += count_leading(*text, " \t\n\v\f\r");
        return to;
    } else if (*start == 'u' && **text == '{') {
        *text += 1 + count_leading(*text + 1, "0");
        code = read_digits(text, 8, 16);
        bool is_valid = *text > start + 2 && *(*text)++ == '}' && code <= INT32_MAX;
        return is_valid ? write_utf8(to, code) : NULL;
    } else if (*start == 'x') {
        code = read_digits(text, 2, 16);
        if (*text != start + 3)
            return NULL;
    } else if (digit_value(*start) < 10) {
        *text = start;
        code = read_digits(text, 3, 10);
    } else {
        return NULL;
    }
    *to = (char)code;
    return code <= 255 ? to + 1 : NULL;
}

static struct string unescape(struct yytoken *token, const char *text, char *scratch)
{
    const char *from = text + 1, *end = text + token->length - 1;
    char *to = scratch;
    token->kind = T_STRING;
    while (from < end) {
        const char *start = from++;
        if (*start != '\\') {
            *to++ = *start;
        } else if (!(to = write_escape(to, &from))) {
            token->kind = T_BAD_ESCAPE;
            token->offset += (size_t)(start - text);
            token->length = (size_t)(from - start);
            return (struct string){NULL, 0};
        }
    }
    return (struct string){scratch, (size_t)(to - scratch)};
}

/* A line end right after the opening bracket is dropped, and each other one becomes LF. */
static struct string long_string(const char *text, size_t length, char *scratch)
{
    size_t bracket = 2 + count_leading(text + 1, "=");
    const char *from = after_line_end(text + bracket), *end = text + length - bracket;
    char *to = scratch;
    if (!memchr(from, '\r', (size_t)(end - from)))
        return (struct string){from, (size_t)(end - from)};
    while (from < end) {
        const char *next = after_line_end(from);
        *to++ = (char)(next > from ? '\n' : *from);
        from = next > from ? next : from + 1;
    }
    return (struct string){scratch, (size_t)(to - scratch)};
}

/* No value is longer than its token, so each token has as much scratch as it has text. */
static void make_rare_value(struct yytoken *token, union value *value, const char *text,
                            char *scratch)
{
    if (token->kind == T_ESCAPED_STRING) {
        value->string = unescape(token, text, scratch);
    } else if (token->kind == T_LONG_STRING) {
        token->kind = T_STRING;
        value->string = long_string(text, token->length, scratch);
    } else if (token->kind == T_HEX_INTEGER) {
        text += 2;
        token->kind = T_INTEGER;
        value->integer = (int64_t)read_digits(&text, token->length - 2, 16);
    } else if (token->kind == T_FLOAT || !to_integer(text, token->length, &value->integer)) {
        token->kind = T_FLOAT;
        value->number = to_float(text, token->length, scratch);
    }
}

void make_values(struct batch *batch, size_t count, const char *text)
{
    struct yytoken *tokens = batch->tokens;
    size_t base = tokens[0].offset;
    size_t size = tokens[count - 1].offset + tokens[count - 1].length - base;
    if (batch->scratch_size <= size) {
        free(batch->scratch);
        batch->scratch = allocated(malloc(batch->scratch_size = 2 * size + 1));
    }

    /* Each loop stores every index, and moves on only after those that it wants. */
    uint16_t names[BATCH_SIZE], strings[BATCH_SIZE], others[BATCH_SIZE];
    size_t valued_count = 0, name_count = 0, string_count = 0, other_count = 0;
    for (size_t i = 0; i < count; i++) {
        names[valued_count] = (uint16_t)i;
        valued_count += tokens[i].kind >= T_NAME && tokens[i].kind <= T_LONG_STRING;
    }
    for (size_t i = 0; i < valued_count; i++) {
        int kind = tokens[names[i]].kind;
        names[name_count] = strings[string_count] = others[other_count] = names[i];
        name_count += kind == T_NAME;
        string_count += kind == T_STRING;
        other_count += kind > T_STRING;
    }

    uint32_t symbols[BATCH_SIZE];
    intern_batch(&batch->symbols, tokens, text, names, name_count, symbols);
    for (size_t i = 0; i < name_count; i++)
        batch->values[names[i]].symbol = symbols[i];
    for (size_t i = 0; i < string_count; i++) {
        const struct yytoken *token = &tokens[strings[i]];
        batch->values[strings[i]].string =
            (struct string){text + (token->offset - base) + 1, token->length - 2};
    }
    for (size_t i = 0; i < other_count; i++) {
        size_t at = tokens[others[i]].offset - base;
        make_rare_value(&tokens[others[i]], &batch->values[others[i]], text + at,
                        batch->scratch + at);
    }
}

void free_batch(struct batch *batch)
{
    free_symbols(&batch->symbols);
    free(batch->scratch);
}
