/* Finds where a definition ends. That is at the end of a line, unless the line ends inside (?x: ).
 * The pattern itself is read only where a rule uses it. */
#include "spec/lexer.h"

struct layout {
    struct reader ahead;
    struct arena scratch;
    VECTOR(bool) ignores_space; /* for each open group */
};

static bool ignores_space(const struct layout *layout)
{
    return layout->ignores_space.count > 0 && LAST(&layout->ignores_space);
}

static void skip_character(struct reader *ahead)
{
    take(ahead, "\\");
    ahead->at += !is_at_line_end(ahead);
}

static void skip_string(struct reader *ahead)
{
    while (!is_at_line_end(ahead) && !take(ahead, "\""))
        skip_character(ahead);
}

static void skip_class(struct reader *ahead)
{
    take(ahead, "^");
    take(ahead, "]");
    while (!is_at_line_end(ahead) && !take(ahead, "]")) {
        uint32_t length = named_class_length(ahead);
        ahead->at += length;
        if (length == 0)
            skip_character(ahead);
    }
}

static void skip_past(struct reader *ahead, const char *closer)
{
    while (peek(ahead, 0) && !take(ahead, closer))
        ahead->at++;
}

static void enter_group(struct layout *layout)
{
    struct reader *ahead = &layout->ahead;
    bool ignores = ignores_space(layout), is_on = true;
    for (bool has_flags = take(ahead, "?");
         has_flags && (is_letter(peek(ahead, 0)) || is_at(ahead, "-")); ahead->at++) {
        is_on &= !is_at(ahead, "-");
        ignores = to_lower(peek(ahead, 0)) == 'x' ? is_on : ignores;
    }
    PUSH(&layout->scratch, &layout->ignores_space, ignores);
}

static void skip_piece(struct layout *layout)
{
    struct reader *ahead = &layout->ahead;
    if (ignores_space(layout) && take(ahead, "/*"))
        skip_past(ahead, "*/");
    else if (ignores_space(layout) && take(ahead, "(?#"))
        skip_past(ahead, ")");
    else if (take(ahead, "\""))
        skip_string(ahead);
    else if (take(ahead, "["))
        skip_class(ahead);
    else if (take(ahead, "("))
        enter_group(layout);
    else if (take(ahead, ")"))
        layout->ignores_space.count -= layout->ignores_space.count > 0;
    else if (!take(ahead, "\n"))
        skip_character(ahead);
}

/* A group that is still open at the next directive was not meant to go on. The definition is then
 * its first line, as in flex, and is an error only if a rule uses it. The same holds for those up
 * to that directive, so that no text is searched twice. */
uint32_t last_line_of_definition(struct reader *reader)
{
    if (reader->at < reader->unclosed_until)
        return reader->at;
    struct layout layout = {.ahead = *reader};
    struct reader *ahead = &layout.ahead;
    while (peek(ahead, 0) && !is_at(ahead, "\n%") &&
           (!is_at_line_end(ahead) || ignores_space(&layout)))
        skip_piece(&layout);
    bool is_closed = !ignores_space(&layout) && peek(ahead, 0);
    arena_release(&layout.scratch);
    if (!is_closed)
        reader->unclosed_until = ahead->at;
    return is_closed ? ahead->at : reader->at;
}
