#include "support/diagnostics.h"

#include <string.h>

#include "support/quote.h"
#include "support/utf8.h"

enum { MOST_ERRORS = 25, MOST_WARNINGS = 500 };
enum { LONGEST_MESSAGE = 600, WINDOW_BEFORE = 70, WINDOW_AFTER = 70 };

bool has_too_many_errors(const struct diagnostics *diagnostics)
{
    return diagnostics->error_count >= MOST_ERRORS;
}

/* A definition is read again at each use, but each error in it should be reported only once. */
static bool is_repeated(const struct diagnostics *diagnostics, const struct diagnostic *diagnostic)
{
    size_t count = diagnostics->list.count;
    for (size_t i = count > MOST_WARNINGS ? count - MOST_WARNINGS : 0; i < count; i++) {
        const struct diagnostic *earlier = &diagnostics->list.items[i];
        if (earlier->place.offset == diagnostic->place.offset &&
            strcmp(earlier->message, diagnostic->message) == 0)
            return true;
    }
    return false;
}

void report_list(struct diagnostics *diagnostics, struct diagnostic diagnostic, const char *format,
                 va_list arguments)
{
    bool is_warning = diagnostic.severity == SEVERITY_WARNING;
    bool is_note = diagnostic.severity == SEVERITY_NOTE;
    if (!is_note)
        diagnostics->dropped_last =
            has_too_many_errors(diagnostics) ||
            (is_warning && (diagnostics->warning_count == MOST_WARNINGS ||
                            !warning_is_enabled(&diagnostics->warnings, diagnostic.warning)));
    if (diagnostics->dropped_last)
        return;

    struct text message = {.arena = diagnostics->arena};
    text_format_list(&message, format, arguments);
    diagnostic.message = text_string(&message);
    diagnostic.place = source_as_written(diagnostics->source, diagnostic.place);
    if (!is_note && is_repeated(diagnostics, &diagnostic)) {
        diagnostics->dropped_last = true;
        return;
    }
    if (diagnostic.severity == SEVERITY_ERROR || (is_warning && diagnostics->warnings.as_errors))
        diagnostics->error_count++;
    diagnostics->warning_count += is_warning;
    PUSH(diagnostics->arena, &diagnostics->list, diagnostic);
}

void report_error(struct diagnostics *diagnostics, struct place place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_list(diagnostics, (struct diagnostic){.severity = SEVERITY_ERROR, .place = place},
                format, arguments);
    va_end(arguments);
}

void report_warning(struct diagnostics *diagnostics, enum warning warning, struct place place,
                    const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_list(diagnostics, (struct diagnostic){SEVERITY_WARNING, warning, place, NULL}, format,
                arguments);
    va_end(arguments);
}

void report_note(struct diagnostics *diagnostics, struct place place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_list(diagnostics, (struct diagnostic){.severity = SEVERITY_NOTE, .place = place}, format,
                arguments);
    va_end(arguments);
}

struct palette {
    const char *bold, *severity[3], *caret, *plain;
};

static const struct palette colours = {
    "\033[1m", {"\033[1;31m", "\033[1;35m", "\033[1;36m"}, "\033[1;32m", "\033[0m"};
static const struct palette no_colours = {"", {"", "", ""}, "", ""};

static size_t character_start(const char *line, size_t at)
{
    for (int i = 1; i < UTF8_LONGEST && at > 0 && is_continuation_byte(line[at]); i++)
        at--;
    return at;
}

static void render_excerpt(struct text *out, const struct source *source, struct place place,
                           const struct palette *palette)
{
    struct place whole = source_line(source, place);
    const char *line = source_at(source, whole);
    size_t caret = place.offset - whole.offset;
    caret = caret < whole.length ? caret : whole.length;
    size_t first = caret > WINDOW_BEFORE ? character_start(line, caret - WINDOW_BEFORE) : 0;
    size_t last = whole.length > caret + WINDOW_AFTER ? character_start(line, caret + WINDOW_AFTER)
                                                      : whole.length;
    size_t marked_end = caret + place.length < last ? caret + place.length : last;
    while (marked_end < last && is_continuation_byte(line[marked_end]))
        marked_end++;

    size_t margin_start = out->length;
    text_format(out, "%5u ", source_position(source, place).line);
    int margin = (int)(out->length - margin_start);
    text_add(out, first ? "| ..." : "| ");
    size_t indent = (first ? 3 : 0) + quote_for_terminal(out, line + first, caret - first);
    size_t width = quote_for_terminal(out, line + caret, marked_end - caret);
    quote_for_terminal(out, line + marked_end, last - marked_end);
    text_format(out, "%s\n%*s| %*s%s^", last < whole.length ? "..." : "", margin, "", (int)indent,
                "", palette->caret);
    for (; width > 1; width--)
        text_add_byte(out, '~');
    text_format(out, "%s\n", palette->plain);
}

static const char *const labels[] = {"error", "warning", "note"};

static enum severity shown_severity(const struct diagnostics *diagnostics,
                                    const struct diagnostic *diagnostic)
{
    bool fails = diagnostic->severity == SEVERITY_WARNING && diagnostics->warnings.as_errors;
    return fails ? SEVERITY_ERROR : diagnostic->severity;
}

static void render_text(const struct diagnostics *diagnostics, const struct diagnostic *diagnostic,
                        struct text *out, const struct palette *palette)
{
    enum severity shown = shown_severity(diagnostics, diagnostic);
    text_add(out, palette->bold);
    if (is_somewhere(diagnostic->place)) {
        struct position position = source_position(diagnostics->source, diagnostic->place);
        quote_for_terminal(out, position.file, strlen(position.file));
        text_format(out, ":%u:%u", position.line, position.column);
    } else {
        quote_for_terminal(out, diagnostics->program, strlen(diagnostics->program));
    }
    text_format(out, ": %s%s:%s ", palette->severity[shown], labels[shown], palette->plain);

    size_t length = strlen(diagnostic->message);
    if (length > LONGEST_MESSAGE) {
        quote_for_terminal(out, diagnostic->message, LONGEST_MESSAGE / 2);
        text_add(out, "...");
        quote_for_terminal(out, diagnostic->message + length - 100, 100);
    } else {
        quote_for_terminal(out, diagnostic->message, length);
    }
    if (diagnostic->severity == SEVERITY_WARNING)
        text_format(out, " [-W%s]", warning_info(diagnostic->warning)->name);
    text_add_byte(out, '\n');
    if (is_somewhere(diagnostic->place))
        render_excerpt(out, diagnostics->source, diagnostic->place, palette);
}

static void render_json(const struct diagnostics *diagnostics, const struct diagnostic *diagnostic,
                        struct text *out)
{
    text_format(out, "{\"severity\":\"%s\",", labels[shown_severity(diagnostics, diagnostic)]);
    if (is_somewhere(diagnostic->place)) {
        source_add_json_fields(out, diagnostics->source, diagnostic->place);
        text_add_byte(out, ',');
    }
    if (diagnostic->severity == SEVERITY_WARNING)
        text_format(out, "\"warning\":\"%s\",", warning_info(diagnostic->warning)->name);
    text_add(out, "\"message\":");
    quote_json_string(out, diagnostic->message, strlen(diagnostic->message));
    text_add(out, "}\n");
}

static void render_limit(const struct diagnostics *diagnostics, struct text *out,
                         const char *message)
{
    struct diagnostic note = {.severity = SEVERITY_NOTE, .place = NOWHERE, .message = message};
    if (diagnostics->as_json)
        render_json(diagnostics, &note, out);
    else
        text_format(out, "%s: %s\n", diagnostics->program, message);
}

void diagnostics_render(struct diagnostics *diagnostics, struct text *out, bool in_colour)
{
    for (size_t i = 0; i < diagnostics->list.count; i++) {
        const struct diagnostic *diagnostic = &diagnostics->list.items[i];
        if (diagnostics->as_json)
            render_json(diagnostics, diagnostic, out);
        else
            render_text(diagnostics, diagnostic, out, in_colour ? &colours : &no_colours);
    }
    if (diagnostics->list.count > 0 && diagnostics->warning_count == MOST_WARNINGS)
        render_limit(
            diagnostics, out,
            format_string(out->arena, "only the first %d warnings are shown", MOST_WARNINGS));
    if (diagnostics->list.count > 0 && has_too_many_errors(diagnostics))
        render_limit(diagnostics, out,
                     format_string(out->arena, "stopped after %d errors", MOST_ERRORS));
    diagnostics->list.count = 0;
}
