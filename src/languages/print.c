#include "languages/print.h"

#include <string.h>

#include "languages/textbook_signs.h"
#include "regex/print_set.h"
#include "support/ascii.h"

/* Precedence levels, which decide where parentheses are needed. */
enum binding { BINDS_AS_CHOICE, BINDS_AS_SEQUENCE, BINDS_AS_ATOM };

struct printer {
    struct text *out;
    enum syntax syntax;
    enum encoding encoding;
};

static void print(const struct printer *printer, const struct regex *regex, enum binding needed);

static void print_symbol_union(struct text *out, struct charset set)
{
    for (size_t i = 0; i < set.count; i++) {
        for (uint32_t symbol = set.ranges[i].first; symbol <= set.ranges[i].last; symbol++) {
            text_add(out, symbol == set.ranges[0].first ? "" : "+");
            print_textbook_symbol(out, symbol);
        }
    }
}

static bool is_character(const struct regex *regex)
{
    return charset_is_single(regex->set);
}

static bool is_optional(const struct regex *regex)
{
    return regex->kind == REGEX_REPEAT && regex->minimum == 0 && regex->maximum == 1;
}

static enum binding binding_of(const struct printer *printer, const struct regex *regex)
{
    bool is_union = regex->kind == REGEX_SET ? regex->set.count > 0 && !is_character(regex)
                                             : is_optional(regex);
    if (regex->kind == REGEX_CHOICE || (printer->syntax == SYNTAX_TEXTBOOK && is_union))
        return BINDS_AS_CHOICE;
    return regex->child_count == 0 ? BINDS_AS_ATOM : BINDS_AS_SEQUENCE;
}

/* Writes a part that comes `count` times in a row, by a number if that is shorter. */
static void print_run(const struct printer *printer, const struct regex *part, size_t count)
{
    struct text *out = printer->out;
    size_t start = out->length;
    print(printer, part, BINDS_AS_SEQUENCE);
    size_t length = out->length - start;
    bool needs_group = binding_of(printer, part) == BINDS_AS_SEQUENCE;
    if (printer->syntax == SYNTAX_SPEC && (count - 1) * length > (needs_group ? 5u : 3u)) {
        if (needs_group) {
            out->length = start;
            print(printer, part, BINDS_AS_ATOM);
        }
        text_format(out, "{%zu}", count);
        return;
    }
    while (--count > 0)
        print(printer, part, BINDS_AS_SEQUENCE);
}

/* Writes the first parts as a string in quotes if they need two escapes or more, and returns their
 * number. */
static size_t print_string(const struct printer *printer, const struct regex *const *parts,
                           size_t count)
{
    size_t length = 0, escapes = 0;
    for (; length < count && is_character(parts[length]); length++) {
        int character = (int)parts[length]->set.ranges[0].first;
        bool starts_run = length + 3 < count && parts[length] == parts[length + 1] &&
                          parts[length] == parts[length + 2] && parts[length] == parts[length + 3];
        if (!is_printable(character) || character == '"' || character == '\\' || starts_run)
            break;
        escapes += character == ' ' ? 2 : strchr(pattern_operators, character) != NULL;
        if (escapes == 0)
            break;
    }
    if (printer->syntax != SYNTAX_SPEC || escapes < 2)
        return 0;
    text_add_byte(printer->out, '"');
    for (size_t i = 0; i < length; i++)
        text_add_byte(printer->out, parts[i]->set.ranges[0].first);
    text_add_byte(printer->out, '"');
    return length;
}

static void print_sequence(const struct printer *printer, const struct regex *regex)
{
    const struct regex *const *parts = regex->children;
    if (regex->child_count == 0)
        text_add(printer->out, printer->syntax == SYNTAX_SPEC ? "\"\"" : "ε");
    for (size_t i = 0; i < regex->child_count;) {
        size_t count = print_string(printer, parts + i, regex->child_count - i);
        if (count == 0) {
            while (i + count < regex->child_count && parts[i + count] == parts[i])
                count++;
            print_run(printer, parts[i], count);
        }
        i += count;
    }
}

static void print_textbook_repeat(const struct printer *printer, const struct regex *regex)
{
    const struct regex *body = regex->children[0];
    if (regex->minimum > 0)
        print_run(printer, body, regex->minimum);
    if (regex->maximum == UNBOUNDED) {
        print(printer, body, BINDS_AS_ATOM);
        text_add_byte(printer->out, '*');
        return;
    }
    for (uint32_t i = regex->minimum; i < regex->maximum; i++) {
        text_add(printer->out, is_optional(regex) ? "ε+" : "(ε+");
        print(printer, body, BINDS_AS_CHOICE);
        text_add(printer->out, is_optional(regex) ? "" : ")");
    }
}

static void print_spec_repeat(const struct printer *printer, const struct regex *regex)
{
    const struct regex *body = regex->children[0];
    uint32_t minimum = regex->minimum, maximum = regex->maximum;
    if (minimum == maximum && minimum > 0) {
        print_run(printer, body, minimum);
        return;
    }
    /* aa+ and aa? are shorter than a{2,} and a{1,2}. */
    bool is_plain = is_character(body) && is_word_part((int)body->set.ranges[0].first);
    while (is_plain && minimum <= 3 && (maximum == UNBOUNDED ? minimum > 1 : minimum > 0) &&
           (maximum == UNBOUNDED || maximum == minimum + 1)) {
        print(printer, body, BINDS_AS_ATOM);
        minimum--;
        maximum -= maximum != UNBOUNDED;
    }
    print(printer, body, BINDS_AS_ATOM);
    if (maximum == UNBOUNDED && minimum <= 1)
        text_add_byte(printer->out, minimum ? '+' : '*');
    else if (maximum == UNBOUNDED)
        text_format(printer->out, "{%u,}", minimum);
    else if (maximum == 1)
        text_add_byte(printer->out, '?');
    else
        text_format(printer->out, "{%u,%u}", minimum, maximum);
}

static void print_bare(const struct printer *printer, const struct regex *regex)
{
    bool is_spec = printer->syntax == SYNTAX_SPEC;
    if (regex->kind == REGEX_SEQUENCE) {
        print_sequence(printer, regex);
    } else if (regex->kind == REGEX_CHOICE) {
        for (size_t i = 0; i < regex->child_count; i++) {
            text_add(printer->out, i == 0 ? "" : is_spec ? "|" : "+");
            print(printer, regex->children[i], BINDS_AS_CHOICE);
        }
    } else if (regex->kind == REGEX_REPEAT) {
        (is_spec ? print_spec_repeat : print_textbook_repeat)(printer, regex);
    } else if (is_spec) {
        print_set(printer->out, regex->set, printer->encoding);
    } else if (regex->set.count == 0) {
        text_add(printer->out, "∅");
    } else {
        print_symbol_union(printer->out, regex->set);
    }
}

static void print(const struct printer *printer, const struct regex *regex, enum binding needed)
{
    bool needs_group = binding_of(printer, regex) < needed;
    text_add(printer->out, needs_group ? "(" : "");
    print_bare(printer, regex);
    text_add(printer->out, needs_group ? ")" : "");
}

void print_regex(struct text *out, const struct regex *regex, enum syntax syntax,
                 enum encoding encoding)
{
    print(&(struct printer){out, syntax, encoding}, regex, BINDS_AS_CHOICE);
}

void print_in_brackets(struct text *out, struct charset set, enum encoding encoding)
{
    struct arena scratch = {0};
    struct text shortest = {.arena = &scratch};
    print_set(&shortest, set, encoding);
    if (shortest.bytes[0] == '[')
        text_append(out, shortest.bytes, shortest.length);
    else if (shortest.bytes[0] == '.')
        text_add(out, "[^\\n]");
    else
        print_class(out, "[", set, encoding);
    arena_release(&scratch);
}
