/* Code that takes a span's text for a C string, and so reads past the token. */
#include <string.h>

#include "analysis/checks.h"

static const char string_functions[] =
    "atoi atol atoll atof strtol strtoll strtoul strtoull strtoimax strtoumax strtof strtod "
    "strtold strdup strlen strcmp strcasecmp strcoll strcpy strcat strchr strrchr strstr strspn "
    "strcspn strpbrk puts fputs sscanf fopen stoi stol stoll stoul stoull stof stod";

/* The lexeme after yytext or yycapture(name).text, or NULL if neither starts here. */
static const struct lexeme *after_text(const struct lexeme *at)
{
    if (lexeme_is(at, "yytext"))
        return at + 1;
    if (!lexeme_is(at, "yycapture") || !lexeme_is(at + 1, "("))
        return NULL;
    const struct lexeme *dot = lexeme_after(at + 1);
    return lexeme_is(dot, ".") && lexeme_is(dot + 1, "text") ? dot + 2 : NULL;
}

/* The place of the text, if the argument points into it. */
static struct place text_in(const struct lexeme *argument)
{
    const struct lexeme *first = lexeme_is(argument, "(") ? lexeme_after(argument) : argument;
    bool has_address = lexeme_is(first, "&");
    const struct lexeme *end = after_text(first + has_address);
    bool is_pointer = end && lexeme_is(end, has_address ? "[" : ", ) +");
    return is_pointer ? lexemes_place(first + has_address, end) : NOWHERE;
}

/* Returns the next argument, or NULL after the last. */
static const struct lexeme *next_argument(const struct lexeme *at)
{
    while (at->kind != CODE_END && !lexeme_is(at, ", )"))
        at = lexeme_after(at);
    return lexeme_is(at, ",") ? at + 1 : NULL;
}

/* A letter for each argument that a format takes: s for a string that only a NUL ends. A name
 * between two literals is taken for a macro such as PRIu64. */
static const char *conversions_of(struct arena *arena, const struct lexeme *literal)
{
    struct text format = {.arena = arena}, letters = {.arena = arena};
    for (; literal->kind == CODE_STRING || literal->kind == CODE_NAME; literal++)
        if (literal->kind == CODE_NAME)
            text_add_byte(&format, 'd');
        else
            text_append(&format, literal->text + 1, strlen(literal->text + 1) - 1);
    for (const char *at = text_string(&format); (at = strchr(at, '%')) != NULL; at += *at != '\0') {
        bool has_precision = false;
        for (at++; *at && strchr("0123456789-+ #'.*hljztL", *at); at++) {
            has_precision |= *at == '.';
            if (*at == '*')
                text_add_byte(&letters, 'd');
        }
        if (*at != '%')
            text_add_byte(&letters, *at == 's' && !has_precision ? 's' : 'd');
    }
    return text_string(&letters);
}

static void check_call(const struct check *check, const struct lexeme *callee)
{
    bool needs_string = lexeme_is(callee, string_functions) && !names_member(callee) &&
                        !names_macro(check, callee) &&
                        !name_at(&check->spec->code, callee)->has_function_body;
    const char *conversions = "";
    for (const struct lexeme *at = callee + 2; at; at = next_argument(at)) {
        struct place text = text_in(at);
        if (is_somewhere(text) && needs_string)
            report_warning(check->diagnostics, WARNING_MISSING_NUL, text,
                           "a span's text has no NUL after it, so %s may read past the token; "
                           "give it a copy, such as strndup(yytext, yyleng) makes",
                           callee->text);
        else if (is_somewhere(text) && *conversions == 's')
            report_warning(check->diagnostics, WARNING_MISSING_NUL, text,
                           "a span's text has no NUL after it, so %%s reads past the token; "
                           "write %%.*s, and pass the length first, as in (int)yyleng, yytext");
        if (*conversions)
            conversions++;
        else if (*at->text == '"' && at->kind == CODE_STRING)
            conversions = conversions_of(check->arena, at);
    }
}

void check_uses_as_string(const struct check *check)
{
    const struct code_index *code = &check->spec->code;
    if (!is_wanted(check, WARNING_MISSING_NUL) || !check->spec->options.span)
        return;
    for (size_t i = 0; i < code->pieces.count; i++)
        for (const struct lexeme *at = code->pieces.items[i]->lexemes; at->kind != CODE_END; at++)
            if (at->kind == CODE_NAME && lexeme_is(at + 1, "("))
                check_call(check, at);
}
