/* Warnings of what was meant as syntax inside a class, where nearly all characters are ordinary. */
#include "spec/lexer.h"

static void warn_here(struct reader *reader, uint32_t length, const char *message)
{
    report_warning(reader->diagnostics, WARNING_CLASS_SYNTAX, (struct place){reader->at, length},
                   "%s", message);
}

/* The length of what comes next, if it could be a class with a range or an escape in it. */
static uint32_t inner_class_length(const struct reader *reader, uint32_t ahead)
{
    enum { LONGEST = 80 };
    uint32_t length = 1;
    while (length < LONGEST && peek(reader, ahead + length) > ' ' &&
           !strchr("[]", peek(reader, ahead + length)))
        length += peek(reader, ahead + length) == '\\' ? 2 : 1;
    bool is_class = peek(reader, ahead) == '[' && length > 2 && peek(reader, ahead + length) == ']';
    return is_class ? length + 1 : 0;
}

static bool is_alphanumeric(int character)
{
    return is_letter(character) || is_digit(character);
}

static bool starts_set(const struct reader *reader, uint32_t ahead)
{
    unsigned char first = peek(reader, ahead), second = peek(reader, ahead + 1);
    return inner_class_length(reader, ahead) > 0 || (first == '\\' && to_lower(second) == 'p') ||
           (is_alphanumeric(first) && second == '-' && is_alphanumeric(peek(reader, ahead + 2)));
}

/* Java, Rust and Unicode's own syntax double a sign, and XML Schema subtracts by -[ ]. */
static bool warn_of_set_operator(struct reader *reader)
{
    static const char *const operators[][2] = {
        {"&&", "in a class, && is just the character &; for an intersection, write [a-z]{&}[^x]"},
        {"--", "in a class, -- is part of a range; for a difference, write [a-z]{-}[x]"},
        {"||", "in a class, || is just the character |; for a union, leave it out"},
    };
    for (size_t i = 0; i < COUNT_OF(operators); i++) {
        if (is_at(reader, operators[i][0]) && (!is_at(reader, "--") || starts_set(reader, 2))) {
            warn_here(reader, 2, operators[i][1]);
            return true;
        }
    }
    uint32_t length = inner_class_length(reader, 1);
    if (!is_at(reader, "-") || length == 0 || peek(reader, 1 + length) != ']')
        return false;
    warn_here(reader, 2,
              "in a class, -[ is two ordinary characters; for a difference, write [a-z]{-}[x]");
    return true;
}

static bool warn_of_inner_class(struct reader *reader)
{
    uint32_t length = inner_class_length(reader, 0);
    if (length == 0 || named_class_length(reader) > 0)
        return false;
    unsigned char mark = peek(reader, 1);
    bool is_posix = length > 4 && (mark == '=' || mark == '.') && peek(reader, length - 2) == mark;
    bool is_nested = peek(reader, length) == ']' || starts_set(reader, mark == '^' ? 2 : 1);
    if (is_posix)
        warn_here(reader, length,
                  "munch has none of POSIX's [=a=] and [.a.], so these are ordinary characters, "
                  "and their ] ends the class; list the characters that you mean");
    else if (is_nested)
        warn_here(reader, length,
                  "classes do not nest, so this [ is an ordinary character, and its ] ends the "
                  "class; leave out the inner brackets, or write \\[ to match one");
    return is_posix || is_nested;
}

static bool warn_of_braces(struct reader *reader)
{
    if (!reader->spec->options.unicode && (is_at(reader, "\\p{") || is_at(reader, "\\P{")) &&
        name_length(reader, 3) > 0) {
        warn_here(reader, 3,
                  format_string(reader->arena, "these are ordinary characters; a property needs %s",
                                unicode_switch(reader)));
        return true;
    }
    uint32_t length = is_at(reader, "{") ? name_length(reader, 1) : 0;
    if (length == 0 || peek(reader, 1 + length) != '}')
        return false;
    const char *name = arena_string(reader->arena, reader->text + reader->at + 1, length);
    if (find_name(&reader->spec->definition_names, name) == NOT_FOUND)
        return false;
    warn_here(reader, length + 2,
              format_string(reader->arena,
                            "a definition is not expanded in a class, so these are ordinary "
                            "characters; write it as an alternative, as in ([a-z]|{%s})",
                            name));
    return true;
}

bool warn_of_foreign_member(struct reader *reader)
{
    return warning_is_enabled(&reader->diagnostics->warnings, WARNING_CLASS_SYNTAX) &&
           (warn_of_set_operator(reader) || warn_of_inner_class(reader) || warn_of_braces(reader));
}

/* Is the class a list with this sign between each two members, as in [a|b|c] or [a-z,A-Z]? A single
 * sign may be meant, unless it parts the two cases of the same letters. */
static bool is_list(const char *text, size_t length, char sign)
{
    size_t signs = 0;
    for (size_t at = 0;; at++, signs++) {
        if (text[at] == sign)
            return false;
        at += text[at] == '\\' ? 2 : text[at + 1] == '-' && text[at + 2] != sign ? 3 : 1;
        if (at >= length)
            break;
        if (text[at] != sign || at + 1 == length)
            return false;
    }
    bool parts_cases = signs == 1 && length % 2 == 1 && is_letter(*text);
    for (size_t i = 0; parts_cases && i < length / 2; i++)
        parts_cases = to_lower(text[i]) == to_lower(text[length / 2 + 1 + i]);
    return signs > 1 || parts_cases;
}

/* After a blank, code shows by an index, as in yytext[0], or by a word that starts an action. */
static bool holds_code(const char *text, size_t length)
{
    bool has_blank = false;
    for (size_t at = 0; at < length; at += text[at] == '\\' ? 2 : 1) {
        if (has_blank && (starts_with(text + at, "return") || starts_with(text + at, "BEGIN") ||
                          (is_word_part(text[at]) && text[at - 1] != '-' && text[at + 1] == '[' &&
                           is_word_part(text[at + 2]))))
            return true;
        has_blank |= is_blank(text[at]);
    }
    return false;
}

void warn_of_whole_class(struct reader *reader, struct place place)
{
    const char *text = source_at(reader->source, place) + 1;
    size_t length = place.length - 2 - (*text == '^');
    text += *text == '^';
    if (reader->expansions.count == 0 && !reader->is_lone_pattern && holds_code(text, length))
        report_warning(reader->diagnostics, WARNING_MISPLACED_ACTION, place,
                       "this class runs on into the action, and ends at a ] of the C code; close "
                       "it with ] before the blank");
    for (const char *sign = "|,"; *sign; sign++)
        if (is_list(text, length, *sign))
            report_warning(reader->diagnostics, WARNING_CLASS_SYNTAX, place,
                           "this class holds the character %c too; its members need no sign "
                           "between them",
                           *sign);
}
