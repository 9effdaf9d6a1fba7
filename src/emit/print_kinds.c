/* Prints the enumeration of kinds, and the tables behind their names. */
#include <string.h>

#include "emit/printers.h"
#include "support/quote.h"

enum { CHARACTERS_IN_LINE = 6 };

void print_kind_numbers(struct writer *writer, const struct plan *plan)
{
    const struct spec *spec = plan->spec;
    for (size_t i = 0; i < spec->kinds.count; i++)
        write_line(writer, "%s = %zu%s",
                   c_name_of_kind(plan->arena, spec, spec->kinds.items[i].name), FIRST_KIND + i,
                   i + 1 < spec->kinds.count ? "," : "");
}

static const char *c_string(struct arena *arena, const char *text)
{
    struct text quoted = {.arena = arena};
    if (!text)
        return "NULL";
    quote_c_string(&quoted, text, strlen(text));
    return text_string(&quoted);
}

void print_kind_rows(struct writer *writer, const struct plan *plan)
{
    struct arena *arena = plan->arena;
    for (size_t i = 0; i < plan->spec->kinds.count; i++) {
        const struct kind *kind = &plan->spec->kinds.items[i];
        const char *shown =
            kind->text ? in_single_quotes(arena, kind->text, strlen(kind->text)) : kind->name;
        write_line(writer, "{%s, \"%s\", %s, %s},", c_name_of_kind(arena, plan->spec, kind->name),
                   kind->name, c_string(arena, kind->text),
                   kind->label ? kind->label : c_string(arena, shown));
    }
}

void print_character_rows(struct writer *writer, const struct plan *plan)
{
    struct text line = {.arena = plan->arena};
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++) {
        const char text[] = {(char)byte, '\0'};
        text_format(&line, "%s{%s, %s},", line.length > 0 ? " " : "",
                    c_string(plan->arena, in_single_quotes(plan->arena, text, 1)),
                    c_string(plan->arena, text));
        if ((byte + 1) % CHARACTERS_IN_LINE == 0 || byte + 1 == BYTE_VALUES) {
            write_line(writer, "%s", text_string(&line));
            line.length = 0;
        }
    }
}

void print_invisibles(struct writer *writer, const struct plan *plan)
{
    struct charset set = charset_of_invisibles(plan->arena);
    number_vector ends = {0};
    for (size_t i = 0; i < set.count; i++) {
        PUSH(plan->arena, &ends, set.ranges[i].first);
        PUSH(plan->arena, &ends, set.ranges[i].last);
    }
    write_array(writer, "unsigned long", "yy_invisible_ranges", all_of(ends));
}
