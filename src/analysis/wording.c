#include "analysis/wording.h"

#include <string.h>

#include "regex/words.h"
#include "support/ascii.h"
#include "support/budgets.h"
#include "support/quote.h"

enum { LONGEST_EXCERPT = 60 };

static const char *safe_to_show(struct arena *arena, const char *bytes, size_t length)
{
    struct text shown = {.arena = arena};
    quote_for_terminal(&shown, bytes, length);
    return text_string(&shown);
}

/* The name, number or character that an expression consists of, or NOWHERE. */
static struct place constant_in(struct arena *arena, const struct source *source,
                                struct place expression)
{
    const struct lexeme *first = read_lexemes(arena, source, expression), *end = lexemes_end(first);
    for (; lexeme_is(first, "(") && first + first->to_closer == end - 1; first++)
        end--;
    for (const struct lexeme *at = first + lexeme_is(first, "-"); at < end; at++)
        if ((at->kind == CODE_MARK && !lexeme_is(at, "::")) || at->kind == CODE_STRING)
            return NOWHERE;
    return first < end ? lexemes_place(first, end) : NOWHERE;
}

const char *constant_name(struct arena *arena, const struct spec *spec, struct place constant)
{
    const char *name = safe_to_show(arena, source_at(spec->source, constant), constant.length);
    const char *prefix = spec->options.token_prefix;
    if (prefix && starts_with(name, prefix) &&
        find_name(&spec->kind_names, name + strlen(prefix)) != NOT_FOUND)
        return name + strlen(prefix);
    return name;
}

const char *rule_name(struct arena *arena, const struct spec *spec, const struct c_names *c_names,
                      const struct rule *rule)
{
    struct place returned = rule->action.returned;
    struct place place =
        is_somewhere(returned) ? constant_in(arena, spec->source, returned) : NOWHERE;
    const char *name = is_somewhere(place) ? constant_name(arena, spec, place) : NULL;
    if (name && (strchr(name, ':') || is_constant_name(c_names, name)))
        return name;
    return rule_label(arena, spec, rule);
}

const char *rule_label(struct arena *arena, const struct spec *spec, const struct rule *rule)
{
    if (!is_somewhere(rule->place))
        return "default";
    /* No included file is the last of a source. */
    struct position position = source_position(spec->source, rule->place);
    if (strcmp(position.file, LAST(&spec->source->origins).file) != 0)
        return format_string(arena, "rule@%s", rule_location(arena, spec, rule));
    return format_string(arena, "rule@%u", position.line);
}

const char *rule_location(struct arena *arena, const struct spec *spec, const struct rule *rule)
{
    struct position position = source_position(spec->source, rule->place);
    return format_string(arena, "%s:%u", safe_to_show(arena, position.file, strlen(position.file)),
                         position.line);
}

const char *rule_phrase(struct arena *arena, const struct spec *spec, const struct rule *rule)
{
    if (!is_somewhere(rule->place))
        return "the default rule";
    return format_string(arena, "the rule at %s", rule_location(arena, spec, rule));
}

const char *keyword_of(struct arena *arena, const struct spec *spec, const struct rule *rule)
{
    word_vector words = {0};
    if (!rule->arrow.is_keyword)
        return NULL;
    list_words(arena, rule->pattern.head, options_encoding(&spec->options), LIMIT_KEYWORDS, &words);
    return words.count > 0 ? words.items[0].text : rule->arrow.name;
}

const char *excerpt(struct arena *arena, const struct spec *spec, struct place place)
{
    const char *text = source_at(spec->source, place);
    size_t length = 0;
    while (length < place.length && text[length] != '\n' &&
           (length < LONGEST_EXCERPT || is_continuation_byte(text[length])))
        length++;
    return format_string(arena, "%s%s", safe_to_show(arena, text, length),
                         length < place.length ? "..." : "");
}

const char *start_phrase(struct arena *arena, const struct spec *spec, size_t start)
{
    const char *where = start % 2 ? " at the start of a line" : "";
    if (start / 2 == 0)
        return where;
    return format_string(arena, " in <%s>%s", spec->conditions.items[start / 2].name, where);
}

void escape_invisibles(struct text *text, size_t start, struct charset invisibles)
{
    struct arena scratch = {0};
    size_t at = start;
    while (at < text->length && (uint8_t)text->bytes[at] < 0x80)
        at++;
    size_t length = text->length - at;
    const char *rest = length > 0 ? arena_string(&scratch, text->bytes + at, length) : "";
    text->length = at;
    for (size_t i = 0, size; i < length; i += size ? size : 1) {
        uint32_t code_point = 0;
        size = utf8_decode(rest + i, length - i, &code_point);
        if (size > 1 && charset_has(invisibles, code_point))
            text_format(text, code_point > 0xFFFF ? "\\U%08X" : "\\u%04X", code_point);
        else
            text_append(text, rest + i, size ? size : 1);
    }
    arena_release(&scratch);
}

const char *quoted(struct arena *arena, const struct spec *spec, const char *bytes, size_t length)
{
    struct text text = {.arena = arena};
    quote_readably(&text, bytes, length, spec->options.unicode);
    if (spec->options.unicode) {
        struct arena scratch = {0};
        escape_invisibles(&text, 0, charset_of_invisibles(&scratch));
        arena_release(&scratch);
    }
    return text_string(&text);
}
