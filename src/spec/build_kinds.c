/* Declares kinds, and turns each => into an ordinary action. */
#include <string.h>

#include "code/tokens.h"
#include "regex/words.h"
#include "spec/build.h"
#include "support/ascii.h"
#include "support/budgets.h"

static struct kind *kind_named(struct reader *reader, const char *name, struct place place)
{
    struct spec *spec = reader->spec;
    uint32_t number = intern_name(&spec->kind_names, name);
    if (number == spec->kinds.count)
        PUSH(reader->arena, &spec->kinds, (struct kind){.name = name, .place = place});
    return &spec->kinds.items[number];
}

void declare_kind(struct reader *reader, const char *name, const char *label, struct place place)
{
    struct kind *kind = kind_named(reader, name, place);
    if (kind->is_declared) {
        report_error(reader->diagnostics, place, "the kind '%s' is declared twice", name);
        report_note(reader->diagnostics, kind->place, "first here");
    }
    kind->is_declared = true;
    kind->label = label;
}

/* A kind keeps its text as long as all its rules match that one word. */
static void note_rule_of_kind(struct reader *reader, struct kind *kind, const struct rule *rule)
{
    word_vector words = {0};
    enum encoding encoding = options_encoding(&reader->spec->options);
    bool is_word = rule->pattern.head && (kind->text || !kind->has_rule) &&
                   list_words(reader->arena, rule->pattern.head, encoding, 8, &words) &&
                   words.count == 1 && strlen(words.items[0].text) == words.items[0].length;
    if (!is_word || (kind->has_rule && !equals_any_case(kind->text, words.items[0].text)))
        kind->text = NULL;
    else if (!kind->has_rule)
        kind->text = words.items[0].text;
    kind->has_rule = true;
}

/* Returns NULL, after an error, if the word makes no name. */
static const char *name_of_keyword(struct reader *reader, const struct rule *rule, struct word word)
{
    char *name = arena_string(reader->arena, word.text, word.length);
    bool is_name = word.length > 0;
    for (size_t i = 0; i < word.length; i++) {
        is_name &= is_word_part(name[i]);
        name[i] = (char)to_upper(name[i]);
    }
    if (!is_name)
        fail(reader, rule->place,
             "the word '%s' makes no name of C; give it a rule of its own, with => and a name",
             word.text);
    return is_name ? name : NULL;
}

static void add_keywords(struct reader *reader, struct rule rule, struct place code)
{
    word_vector words = {0};
    if (!list_words(reader->arena, rule.pattern.head, options_encoding(&reader->spec->options),
                    LIMIT_KEYWORDS, &words))
        fail(reader, rule.place,
             "=> keywords needs a pattern that spells out at most %d words, such as if|else",
             LIMIT_KEYWORDS);
    reader->pattern_bytes += words.count * code.length;
    if (code.length > 0 && reader->pattern_bytes > LIMIT_PATTERN_BYTES)
        fail(reader, code, "each keyword gets a copy of this code, and those exceed %d bytes",
             LIMIT_PATTERN_BYTES);
    rule.shares_next_action = rule.has_next_case = false;
    rule.action.code = code;
    for (size_t i = 0; i < words.count && !reader->has_failed; i++) {
        rule.pattern.head = words.items[i].regex;
        rule.arrow = (struct kind_arrow){name_of_keyword(reader, &rule, words.items[i]),
                                         reader->arrow.place, true};
        if (!rule.arrow.name)
            return;
        note_rule_of_kind(reader, kind_named(reader, rule.arrow.name, rule.place), &rule);
        add_copy_of_rule(reader, rule);
        rule.code_before = (code_vector){0};
    }
}

static void refuse_static(struct reader *reader, struct place code)
{
    const struct lexeme *at = read_lexemes(reader->arena, reader->source, code);
    for (; at->kind != CODE_END; at++)
        if (lexeme_is(at, "static"))
            fail(reader, at->place,
                 "each keyword gets a copy of this code, so its static variables would not be "
                 "shared; declare them in the first section");
}

/* The rules from `first` on share the action. Each of their words becomes a rule of its own. */
static void split_into_keywords(struct reader *reader, size_t first)
{
    struct spec *spec = reader->spec;
    struct place code = LAST(&spec->written_rules)->action.code;
    VECTOR(struct rule *) rules = {0};
    refuse_static(reader, code);
    for (size_t i = first; i < spec->written_rules.count; i++)
        if (spec->written_rules.items[i]->event != EVENT_NONE)
            fail(reader, spec->written_rules.items[i]->place,
                 "this rule matches no word, so it needs a kind of its own");
        else if (spec->written_rules.items[i]->has_next_case)
            fail(reader, spec->written_rules.items[i]->place,
                 "the keywords of one rule must have the same lookahead; write a rule for each");
    while (!reader->has_failed && spec->written_rules.count > first)
        PUSH(reader->arena, &rules, take_last_rule(reader));
    while (rules.count > 0)
        add_keywords(reader, *rules.items[--rules.count], code);
}

void apply_arrow(struct reader *reader)
{
    struct spec *spec = reader->spec;
    if (!reader->arrow.name || reader->has_failed || spec->written_rules.count == 0)
        return;
    size_t first = spec->written_rules.count - 1;
    while (first > 0 && spec->written_rules.items[first - 1]->shares_next_action)
        first--;
    if (strcmp(reader->arrow.name, "keywords") == 0) {
        split_into_keywords(reader, first);
        return;
    }
    LAST(&spec->written_rules)->arrow = reader->arrow;
    struct kind *kind = kind_named(reader, reader->arrow.name, reader->arrow.place);
    for (size_t i = first; i < spec->written_rules.count; i++)
        note_rule_of_kind(reader, kind, spec->written_rules.items[i]);
}

/* From here on, the rule's action is its code with a return after it. */
static void spell_out(struct reader *reader, struct rule *rule)
{
    struct place code = rule->action.code;
    const char *ending =
        format_string(reader->arena, "%sreturn %s;", code.length > 0 ? " " : "",
                      c_name_of_kind(reader->arena, reader->spec, rule->arrow.name));
    rule->action.code = source_derive(reader->source, code, ending, rule->arrow.place);
}

void finish_kinds(struct reader *reader)
{
    struct spec *spec = reader->spec;
    struct source *source = reader->source;
    const char *last_file = LAST(&source->origins).file;
    if (spec->options.main && spec->options.span && spec->kinds.count == 0)
        report_error(reader->diagnostics, reader->last_option,
                     "a span's main prints the kinds of tokens, so span cannot be combined with "
                     "main unless the spec has => or %%token");
    if (spec->kinds.count == 0)
        return;
    for (size_t i = 0; i < spec->written_rules.count; i++)
        if (spec->written_rules.items[i]->arrow.name)
            spell_out(reader, spec->written_rules.items[i]);
    source_add(source, last_file, "", 0); /* the last file of a source is the spec's own */
    if (prints_tokens(spec) && spec->options.bison_bridge)
        report_error(reader->diagnostics, reader->last_option,
                     "main has no parser to give yylval and yylloc, so it cannot be combined with "
                     "bison-bridge or bison-locations");
    if (prints_tokens(spec)) {
        spec->options.columns = true;
        spec->options.reader = spec->options.span;
        options_settle(&spec->options);
    }
}
