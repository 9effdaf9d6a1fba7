#include "support/source.h"

#include <string.h>

#include "support/quote.h"
#include "support/utf8.h"

static uint32_t utf16_unit(const char *bytes, bool is_big_endian)
{
    return (uint32_t)(uint8_t)bytes[!is_big_endian] << 8 | (uint8_t)bytes[is_big_endian];
}

static bool convert_utf16(struct text *out, const char *bytes, size_t length, bool is_big_endian)
{
    for (size_t i = 0; i + 2 <= length; i += 2) {
        uint32_t value = utf16_unit(bytes + i, is_big_endian);
        uint32_t low = i + 4 <= length ? utf16_unit(bytes + i + 2, is_big_endian) : 0;
        if ((value & 0xFC00) == 0xD800 && (low & 0xFC00) == 0xDC00) {
            value = 0x10000 + ((value & 0x3FF) << 10 | (low & 0x3FF));
            i += 2;
        }
        if (!is_scalar_value(value))
            return false;
        uint8_t encoded[UTF8_LONGEST];
        text_append(out, (const char *)encoded, utf8_encode(value, encoded));
    }
    return length % 2 == 0;
}

/* A spec starts with ASCII, so UTF-16 shows in its first two characters even without a mark. */
static bool is_utf16(const char *bytes, size_t length, bool is_big_endian)
{
    if (length < 4)
        return false;
    uint32_t first = utf16_unit(bytes, is_big_endian);
    uint32_t second = utf16_unit(bytes + 2, is_big_endian);
    return first == 0xFEFF || (first > 0 && first < 0x80 && second > 0 && second < 0x80);
}

static void append_lines(struct source *source, const char *bytes, size_t length)
{
    struct text *text = &source->text;
    bool ends_lines_with_return = !memchr(bytes, '\n', length);
    for (const char *end = bytes + length; bytes < end;) {
        const char *stop =
            memchr(bytes, ends_lines_with_return ? '\r' : '\n', (size_t)(end - bytes));
        size_t size = (size_t)((stop ? stop : end) - bytes);
        while (size > 0 && bytes[size - 1] == '\r')
            size--;
        PUSH(text->arena, &source->line_starts, (uint32_t)text->length);
        text_append(text, bytes, size);
        text_add_byte(text, '\n');
        bytes = stop ? stop + 1 : end;
    }
}

const char *source_add(struct source *source, const char *file, const char *bytes, size_t length)
{
    struct arena *arena = source->text.arena;
    if (length >= 4 && (!memcmp(bytes, "\xFF\xFE\0\0", 4) || !memcmp(bytes, "\0\0\xFE\xFF", 4)))
        return "it is UTF-32; save it as UTF-8";
    if (is_utf16(bytes, length, false) || is_utf16(bytes, length, true)) {
        struct text converted = {.arena = arena};
        if (!convert_utf16(&converted, bytes, length, is_utf16(bytes, length, true)))
            return "it starts as UTF-16, but is cut short or damaged";
        bytes = text_string(&converted);
        length = converted.length;
    }
    if (length >= 3 && memcmp(bytes, "\xEF\xBB\xBF", 3) == 0) {
        bytes += 3;
        length -= 3;
    }
    const char *nul = memchr(bytes, '\0', length);
    if (nul)
        return format_string(arena, "it is a binary file (there is a NUL byte at offset %zu)",
                             (size_t)(nul - bytes));

    PUSH(arena, &source->origins,
         (struct source_origin){
             .line_index = (uint32_t)source->line_starts.count, .line = 1, .file = file});
    append_lines(source, length ? bytes : "\n", length ? length : 1);
    text_string(&source->text);
    return NULL;
}

static uint32_t line_index_of(const struct source *source, uint32_t offset)
{
    size_t low = 0;
    for (size_t high = source->line_starts.count; high - low > 1;) {
        size_t middle = low + (high - low) / 2;
        *(source->line_starts.items[middle] <= offset ? &low : &high) = middle;
    }
    return (uint32_t)low;
}

/* The number of origins that start at or before a line. */
static size_t origins_through(const struct source *source, uint32_t line_index)
{
    size_t low = 0;
    for (size_t high = source->origins.count; high - low > 1;) {
        size_t middle = low + (high - low) / 2;
        *(source->origins.items[middle].line_index <= line_index ? &low : &high) = middle;
    }
    return low + 1;
}

static void insert_origin(struct source *source, size_t index, struct source_origin origin)
{
    RESERVE(source->text.arena, &source->origins, 1);
    struct source_origin *slot = &source->origins.items[index];
    memmove(slot + 1, slot, (source->origins.count++ - index) * sizeof *slot);
    *slot = origin;
}

void source_renumber(struct source *source, uint32_t offset, const char *file, uint32_t line)
{
    uint32_t line_index = line_index_of(source, offset);
    insert_origin(source, origins_through(source, line_index),
                  (struct source_origin){.line_index = line_index, .line = line, .file = file});
}

static void insert_text(struct source *source, uint32_t offset, uint32_t line_index,
                        const struct source *other)
{
    size_t length = other->text.length, after = source->text.length - offset;
    text_append(&source->text, other->text.bytes, length);
    memmove(source->text.bytes + offset + length, source->text.bytes + offset, after);
    memcpy(source->text.bytes + offset, other->text.bytes, length);
    text_string(&source->text);

    number_vector *starts = &source->line_starts;
    size_t lines = other->line_starts.count;
    RESERVE(source->text.arena, starts, lines);
    for (size_t i = starts->count; i-- > line_index;)
        starts->items[i + lines] = starts->items[i] + (uint32_t)length;
    for (size_t i = 0; i < lines; i++)
        starts->items[line_index + i] = offset + other->line_starts.items[i];
    starts->count += lines;
}

void source_insert(struct source *source, uint32_t offset, const struct source *other)
{
    struct position before = source_position(source, (struct place){offset - 1, 0});
    uint32_t first = line_index_of(source, offset - 1) + 1;
    uint32_t lines = (uint32_t)other->line_starts.count;
    size_t index = origins_through(source, first - 1);
    for (size_t i = index; i < source->origins.count; i++)
        source->origins.items[i].line_index += lines;
    for (size_t i = 0; i < other->origins.count; i++) {
        struct source_origin origin = other->origins.items[i];
        origin.line_index += first;
        insert_origin(source, index++, origin);
    }
    insert_origin(source, index,
                  (struct source_origin){
                      .line_index = first + lines, .line = before.line + 1, .file = before.file});
    insert_text(source, offset, first, other);
}

/* Derived text starts after a blank, since the code that it copies did not start its line. */
struct place source_derive(struct source *source, struct place copied, const char *addition,
                           struct place cause)
{
    struct position position = source_position(source, copied);
    struct text text = {.arena = source->text.arena};
    text_format(&text, " %.*s%s\n", (int)copied.length, source_at(source, copied), addition);
    uint32_t start = (uint32_t)source->text.length + 1;
    PUSH(text.arena, &source->origins,
         (struct source_origin){(uint32_t)source->line_starts.count, position.line, position.file,
                                copied, cause});
    append_lines(source, text.bytes, text.length);
    text_string(&source->text);
    return (struct place){start, (uint32_t)source->text.length - 1 - start};
}

struct place source_as_written(const struct source *source, struct place place)
{
    if (!is_somewhere(place))
        return place;
    const struct source_origin *origin =
        &source->origins.items[origins_through(source, line_index_of(source, place.offset)) - 1];
    if (origin->cause.length == 0)
        return place;
    uint32_t inside = place.offset - (source->line_starts.items[origin->line_index] + 1);
    if (inside >= origin->copied.length)
        return origin->cause;
    uint32_t rest = origin->copied.length - inside;
    return (struct place){origin->copied.offset + inside,
                          place.length < rest ? place.length : rest};
}

struct position source_position(const struct source *source, struct place place)
{
    uint32_t index = line_index_of(source, place.offset);
    const struct source_origin *origin = &source->origins.items[origins_through(source, index) - 1];
    struct position position = {origin->file, origin->line + index - origin->line_index, 1};
    for (uint32_t i = source->line_starts.items[index]; i < place.offset; i++)
        position.column += !is_continuation_byte(source->text.bytes[i]);
    return position;
}

/* The position after a place. Its last newline is left out, since the next line may belong to
 * another file. */
static struct position end_position(const struct source *source, struct place place)
{
    uint32_t end = place.offset + place.length;
    if (place.length > 0 && source->text.bytes[end - 1] == '\n')
        end--;
    return source_position(source, (struct place){end, 0});
}

void source_add_json_fields(struct text *out, const struct source *source, struct place place)
{
    struct position start = source_position(source, place), end = end_position(source, place);
    if (end.file != start.file || end.line < start.line)
        end = end_position(source, source_line(source, place));
    text_add(out, "\"file\":");
    quote_json_string(out, start.file, strlen(start.file));
    text_format(out, ",\"line\":%u,\"column\":%u,\"end_line\":%u,\"end_column\":%u", start.line,
                start.column, end.line, end.column);
}

struct place source_line(const struct source *source, struct place place)
{
    uint32_t start = source->line_starts.items[line_index_of(source, place.offset)];
    return (struct place){start, (uint32_t)strcspn(source->text.bytes + start, "\n")};
}
