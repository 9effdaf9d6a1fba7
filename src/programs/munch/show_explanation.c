/* munch --explain */
#include <stdlib.h>

#include "analysis/explanation.h"
#include "analysis/wording.h"
#include "programs/munch/answers.h"
#include "programs/munch/questions.h"
#include "regex/print_set.h"

/* One token, and the sentence about it that is being written. */
struct telling {
    struct scanning *scanning;
    const struct spec *spec;
    const struct token *token;
    struct text sentence;
};

/* A long text keeps only its two ends. */
static const char *quote_input(const struct scanning *scanning, size_t offset, size_t length)
{
    enum { LONGEST_QUOTE = 48, KEPT = 20 };
    const char *text = scanning->input.bytes + offset;
    if (length <= LONGEST_QUOTE)
        return quoted(scanning->arena, scanning->spec, text, length);
    size_t head = KEPT, tail = length - KEPT;
    for (size_t i = 1; i < UTF8_LONGEST; i++) {
        head -= is_continuation_byte(text[head]);
        tail += is_continuation_byte(text[tail]);
    }
    return format_string(scanning->arena, "%s...%s",
                         quoted(scanning->arena, scanning->spec, text, head),
                         quoted(scanning->arena, scanning->spec, text + tail, length - tail));
}

static const char *quote_match(const struct telling *telling, size_t length)
{
    return quote_input(telling->scanning, telling->token->match_offset, length);
}

/* A class with many ranges, such as \p{L}, is cut short. */
static void add_wanted(struct telling *telling, struct charset set)
{
    enum { MOST_RANGES = 12, EXAMPLE_RANGES = 4 };
    struct text *out = &telling->sentence;
    enum encoding encoding = options_encoding(&telling->spec->options);
    struct charset valid = charset_intersection(out->arena, set, charset_universe(encoding));
    struct charset others = charset_difference(out->arena, charset_universe(encoding), set);
    if (valid.count == 0) {
        text_add(out, set.count > 0 ? "\\p{Invalid}" : "the end of the input");
    } else if (others.count == 0) {
        text_add(out, "any character");
    } else if (charset_is_single(valid)) {
        uint8_t bytes[UTF8_LONGEST] = {(uint8_t)valid.ranges[0].first};
        size_t length = encoding == ENCODING_UTF8 ? utf8_encode(valid.ranges[0].first, bytes) : 1;
        text_add(out, quoted(out->arena, telling->spec, (const char *)bytes, length));
    } else if (others.count < valid.count && others.count <= MOST_RANGES) {
        print_class(out, "[^", others, encoding);
    } else if (valid.count <= MOST_RANGES) {
        print_class(out, "[", valid, encoding);
    } else {
        text_add(out, "one of many characters (such as ");
        print_class(out, "[", (struct charset){valid.ranges, EXAMPLE_RANGES}, encoding);
        text_add_byte(out, ')');
    }
}

/* Says what is wanted and what is there, so many bytes into the match. */
static void add_obstacle(struct telling *telling, size_t length, struct charset wanted)
{
    const struct scanning *scanning = telling->scanning;
    struct text *out = &telling->sentence;
    struct cursor cursor = scanning->cursor;
    move_cursor(&cursor, &telling->spec->options, scanning->input.bytes,
                telling->token->match_offset + length);
    text_add(out, "wants ");
    add_wanted(telling, wanted);
    text_format(out, " at %zu:%zu, ", cursor.line, cursor.column);

    size_t left = scanning->input.length - cursor.offset, size = 1;
    uint32_t character;
    if (left > 0 && telling->spec->options.unicode)
        size = utf8_decode(scanning->input.bytes + cursor.offset, left, &character);
    if (left == 0)
        text_add(out, "but the input ends there");
    else if (size > 0)
        text_format(out, "but finds %s", quote_input(scanning, cursor.offset, size));
    else
        text_format(out, "but finds the byte 0x%02X, which is not UTF-8%s",
                    (uint8_t)scanning->input.bytes[cursor.offset],
                    charset_has(wanted, INVALID_CHARACTER)
                        ? ""
                        : "; only \\p{Invalid} matches such a byte");
}

/* What kept a rule from a longer match. */
static void add_failure(struct telling *telling, const struct attempt *attempt)
{
    struct text *out = &telling->sentence;
    size_t length = attempt->refused > 0 ? attempt->refused : attempt->read;
    if (length == attempt->matched)
        return;
    text_format(out, "%s %s, and then %s", attempt->matched > 0 ? "; it reads on to" : "reads",
                quote_match(telling, length), attempt->refused > 0 ? "its lookahead " : "");
    add_obstacle(telling, length, attempt->wanted);
}

static void add_inactivity(struct telling *telling, const struct rule *rule)
{
    uint32_t condition = telling->token->condition;
    if (applies_in(rule, condition))
        text_add(&telling->sentence, ", but only at the start of a line");
    else
        text_format(&telling->sentence, ", but is not active in <%s>",
                    telling->spec->conditions.items[condition].name);
}

static void add_default_reason(struct telling *telling)
{
    const struct options *options = &telling->spec->options;
    text_format(&telling->sentence, "takes %s, since no other rule matches, and %s",
                quote_match(telling, telling->token->match_length),
                options->span         ? "returns YYSPAN_UNMATCHED"
                : options->no_default ? "stops the scanner with an error"
                                      : "echoes it");
}

static const char *reason_for(struct telling *telling, const struct attempt *attempt)
{
    static const char *const formats[][2] = {
        [VERDICT_WON] = {"wins with the longest match, ", ""},
        [VERDICT_LATER] = {"matches ", " too"},
        [VERDICT_SHORTER] = {"matches only ", ""},
        [VERDICT_INACTIVE] = {"would match ", ""},
    };
    struct text *out = &telling->sentence;
    const struct rule *rule = attempt->rule;
    *out = (struct text){.arena = out->arena};
    if (rule->event != EVENT_NONE) {
        text_add(out, rule->event == EVENT_EOF      ? "runs at the end of the input"
                      : rule->event == EVENT_INDENT ? "runs because a level of indentation opened"
                                                    : "runs because a level of indentation closed");
    } else if (!is_somewhere(rule->place)) {
        add_default_reason(telling);
    } else if (attempt->matched > 0) {
        text_format(out, "%s%s%s%s", formats[attempt->verdict][0],
                    quote_match(telling, attempt->matched), formats[attempt->verdict][1],
                    rule->pattern.tail ? ", counting its trailing context" : "");
    }
    if (attempt->verdict == VERDICT_LATER)
        text_add(out, ", but comes later in the spec");
    if (attempt->verdict == VERDICT_INACTIVE)
        add_inactivity(telling, rule);
    else
        add_failure(telling, attempt);
    return text_string(out);
}

static void add_json(struct telling *telling, attempt_vector attempts)
{
    static const char *const verdicts[] = {"won",       "later",   "shorter",
                                           "lookahead", "stopped", "inactive"};
    struct text *out = &telling->scanning->out;
    text_add_byte(out, '{');
    add_token_fields(telling->scanning, telling->token);
    text_add_byte(out, ',');
    add_json_field(out, "reason", reason_for(telling, &attempts.items[0]));
    text_add(out, ",\"others\":[");
    for (size_t i = 1; i < attempts.count; i++) {
        const struct attempt *attempt = &attempts.items[i];
        text_add(out, i > 1 ? ",{" : "{");
        add_rule_fields(telling->scanning, attempt->rule);
        text_format(out, ",\"verdict\":\"%s\",\"length\":%zu,", verdicts[attempt->verdict],
                    attempt->matched);
        add_json_field(out, "reason", reason_for(telling, attempt));
        text_add_byte(out, '}');
    }
    text_add(out, "]}\n");
}

static void add_lines(struct telling *telling, attempt_vector attempts)
{
    struct scanning *scanning = telling->scanning;
    const struct token *token = telling->token;
    struct text *out = &scanning->out;
    text_format(out, "%s: %s", input_place(scanning),
                quote_input(scanning, token->offset, token->length));
    if (token->condition != 0)
        text_format(out, " in <%s>", telling->spec->conditions.items[token->condition].name);
    if (token->effects.returned.name.length > 0)
        text_format(out, " is %s\n", token_name(scanning, token));
    else
        text_format(out, " goes to %s\n", rule_phrase(scanning->arena, telling->spec, token->rule));
    for (size_t i = 0; i < attempts.count; i++) {
        text_add(out, "  ");
        add_rule_heading(scanning, attempts.items[i].rule, ": ");
        text_format(out, "\n      %s\n", reason_for(telling, &attempts.items[i]));
    }
}

static void explain(struct scanning *scanning, const struct token *token, bool as_json)
{
    struct telling telling = {scanning, scanning->spec, token, {.arena = scanning->arena}};
    attempt_vector attempts = explain_token(scanning->arena, &scanning->tokenizer, token);
    (as_json ? add_json : add_lines)(&telling, attempts);
}

/* The offsets that have one place. There are several where a byte has no width, as in CRLF. */
struct offsets {
    size_t first, last;
};

/* A column inside a wide character, such as a tab, stands for that character. */
static bool find_offsets(struct scanning *scanning, size_t line, size_t column,
                         struct offsets *offsets)
{
    struct cursor at = scanning->cursor, next = at;
    offsets->first = at.offset;
    for (; at.offset < scanning->input.length; at = next) {
        move_cursor(&next, &scanning->spec->options, scanning->input.bytes, at.offset + 1);
        if (next.line > line || (next.line == line && next.column > column))
            break;
        if (next.line != at.line || next.column != at.column)
            offsets->first = next.offset;
    }
    offsets->last = at.offset;
    if (at.line == line && (at.column == column || (next.line == line && next.column > column)))
        return true;
    report_error(scanning->diagnostics, NOWHERE, "%s has no place %zu:%zu; %s ends at %zu:%zu",
                 scanning->file, line, column, at.line == line ? "that line" : "it", at.line,
                 at.column);
    return false;
}

/* Several tokens start at one place if some are empty. A token that yymore has put together is
 * explained by its first match and its last. */
static void explain_place(struct scanning *scanning, struct offsets place, bool as_json)
{
    bool has_answer = false;
    for (;;) {
        struct token token;
        enum step step = next_token(scanning, &token);
        if (step == STEP_END || token.offset > place.last)
            break;
        bool starts_here = token.offset >= place.first && is_shown(&token);
        bool matches_here =
            token.match_offset <= place.last &&
            (token.match_offset >= place.first || token.offset + token.length > place.last);
        if (starts_here || matches_here)
            explain(scanning, &token, as_json);
        has_answer |= starts_here || matches_here;
        if (step != STEP_TOKEN) {
            if (step != STEP_JAMMED || !matches_here)
                report_stop(scanning, step, &token);
            return;
        }
        if (has_answer && scanning->tokenizer.offset - scanning->tokenizer.kept > place.last)
            return;
    }
    if (!has_answer)
        report_error(scanning->diagnostics, NOWHERE,
                     "there is no token at %s, where the input ends", input_place(scanning));
}

int show_explanation(struct arena *arena, const struct command *command)
{
    struct scanning *scanning = begin_scanning(arena, command, "--explain");
    if (!scanning)
        return EXIT_FAILURE;
    struct offsets place;
    if (open_input(scanning, input_files(arena, command).items[0]) &&
        find_offsets(scanning, command->line, command->column, &place))
        explain_place(scanning, place, command->json);
    return end_scanning(scanning) ? EXIT_SUCCESS : EXIT_FAILURE;
}
