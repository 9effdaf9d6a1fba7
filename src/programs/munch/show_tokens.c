/* munch --tokens */
#include <stdlib.h>
#include <string.h>

#include "analysis/decoding.h"
#include "analysis/places.h"
#include "analysis/reports.h"
#include "analysis/tokenizer.h"
#include "analysis/wording.h"
#include "programs/common/stream.h"
#include "programs/munch/load.h"
#include "programs/munch/questions.h"
#include "support/quote.h"

struct listing {
    struct arena *arena;
    const struct spec *spec;
    const struct machine *machine;
    struct diagnostics *diagnostics;
    bool as_json;
    bool has_other_control; /* code outside the actions steers the scanner */
    struct invisibles invisibles;
    struct interner noted_rules, named_places;
    name_vector names; /* for each named place */
    struct text out;

    const char *file;
    struct text input;
    struct cursor cursor;
    bool has_missed; /* an action did what could not be followed */
};

static const char *input_place(const struct listing *listing)
{
    return format_string(listing->arena, "%s:%zu:%zu", listing->file, listing->cursor.line,
                         listing->cursor.column);
}

static void add_note(struct listing *listing, struct place place, const char *message)
{
    listing->diagnostics->dropped_last = false; /* this note stands by itself */
    report_note(listing->diagnostics, place, "%s", message);
    finish_stream(&listing->out, listing->diagnostics);
}

static void note_what_was_missed(struct listing *listing, const struct token *token)
{
    static const char *const deeds[] = {"changes the start condition", "moves in the input",
                                        "indents", "jumps"};
    const struct effects *effects = &token->effects;
    listing->has_missed |= effects->missed != 0;
    uint32_t count = listing->noted_rules.count;
    if (!effects->missed || intern(&listing->noted_rules, &token->rule->place.offset, 1) < count)
        return;
    struct text message = {.arena = listing->arena};
    text_add(&message, "--tokens cannot follow how this action ");
    for (unsigned i = 0; i < COUNT_OF(deeds); i++)
        if (effects->missed >> i & 1)
            text_format(&message, "%s%s", deeds[i], effects->missed >> i > 1 ? " and " : "");
    if (effects->obstacle.length > 0)
        text_format(&message, ", which depends on '%s'",
                    excerpt(listing->arena, listing->spec, effects->obstacle));
    text_format(&message, ", so from %s on the tokens may differ from the scanner's",
                input_place(listing));
    add_note(listing, token->rule->place, text_string(&message));
}

/* Names are kept by their place in the spec, so that a token costs no memory. */
static const char *token_name(struct listing *listing, const struct token *token)
{
    struct place constant = token->effects.returned.name;
    struct place place = constant.length > 0 ? constant : token->rule->place;
    uint32_t number = intern(&listing->named_places, (uint32_t[]){place.offset, place.length}, 2);
    if (number == listing->names.count)
        PUSH(listing->arena, &listing->names,
             constant.length > 0 ? constant_name(listing->arena, listing->spec, constant)
                                 : rule_label(listing->arena, listing->spec, token->rule));
    return listing->names.items[number];
}

static void add_json_field(struct text *out, const char *name, const char *value)
{
    text_format(out, "\"%s\":", name);
    quote_json_string(out, value, strlen(value));
}

static void add_captures(struct listing *listing, const struct tokenizer *tokenizer,
                         const struct token *token)
{
    struct arena scratch = {0};
    const size_t *tags = token_tags(&scratch, tokenizer, token);
    for (size_t i = 0; i < token->rule->captures.count; i++) {
        text_format(&listing->out, "%s\"%s\":", i == 0 ? ",\"captures\":{" : ",",
                    token->rule->captures.items[i]);
        if (tags[2 * i] == TAG_UNSET)
            text_add(&listing->out, "null");
        else
            quote_json_string(&listing->out,
                              listing->input.bytes + token->match_offset + tags[2 * i],
                              tags[2 * i + 1] - tags[2 * i]);
    }
    text_add_byte(&listing->out, '}');
    arena_release(&scratch);
}

static void add_json(struct listing *listing, const struct tokenizer *tokenizer,
                     const struct token *token, const char *name)
{
    struct text *out = &listing->out;
    const char *text = listing->input.bytes + token->offset;
    text_format(out, "{\"line\":%zu,\"column\":%zu,", listing->cursor.line, listing->cursor.column);
    add_json_field(out, "name", name);
    text_add(out, ",\"text\":");
    if (!quote_json_string(out, text, token->length)) {
        text_add(out, ",\"hex\":\"");
        for (size_t i = 0; i < token->length; i++)
            text_format(out, "%02x", (uint8_t)text[i]);
        text_add_byte(out, '"');
    }
    text_format(out, ",\"offset\":%zu,\"length\":%zu,", token->offset, token->length);
    add_json_field(out, "condition", listing->spec->conditions.items[token->condition].name);
    text_add_byte(out, ',');
    add_json_field(out, "file", listing->file);
    if (is_somewhere(token->rule->place)) {
        text_add(out, ",\"rule\":{");
        source_add_json_fields(out, listing->spec->source, token->rule->place);
        text_add_byte(out, '}');
    }
    if (token->rule->captures.count > 0)
        add_captures(listing, tokenizer, token);
    text_add(out, "}\n");
}

/* At the end of the input there is a token only where the scanner returns one. */
static bool is_shown(const struct token *token)
{
    if (token->rule->event == EVENT_EOF)
        return returns_token(&token->effects);
    return !token->rule->action.is_empty && (!token->effects.wants_more || token->effects.returns);
}

static void add_token(struct listing *listing, const struct tokenizer *tokenizer,
                      const struct token *token)
{
    if (!is_shown(token))
        return;
    const char *name = token_name(listing, token);
    if (listing->as_json) {
        add_json(listing, tokenizer, token, name);
    } else {
        text_format(&listing->out, "%zu:%zu\t%s\t", listing->cursor.line, listing->cursor.column,
                    name);
        size_t start = listing->out.length;
        quote_readably(&listing->out, listing->input.bytes + token->offset, token->length,
                       listing->spec->options.unicode);
        escape_invisibles(&listing->out, start, &listing->invisibles);
        text_add_byte(&listing->out, '\n');
    }
    stream_out(&listing->out);
}

/* A fault is the spec's only if every action up to it was followed. */
static void report_stop(struct listing *listing, enum step step, const struct token *token)
{
    const struct spec *spec = listing->spec;
    if (step == STEP_END)
        return;
    struct place place = step == STEP_JAMMED ? NOWHERE : token->rule->place;
    bool is_sure = !listing->has_missed && !listing->has_other_control && step != STEP_STALLED;
    const char *fault =
        is_sure ? "this rule takes no input again and again" : "it makes no progress in the input";
    if (step == STEP_UNDERFLOW)
        fault = "this action pops a start condition, but --tokens has seen no push";
    if (step == STEP_JAMMED)
        fault =
            format_string(listing->arena, "no rule matches %s in <%s>",
                          quoted(listing->arena, spec, listing->input.bytes + token->match_offset,
                                 token->match_length),
                          spec->conditions.items[token->condition].name);
    if (is_sure)
        report_error(listing->diagnostics, place, "at %s, %s", input_place(listing), fault);
    else
        report_error(listing->diagnostics, place,
                     "--tokens stops at %s, where %s; the spec may be right, since it has code "
                     "that --tokens cannot follow",
                     input_place(listing), fault);
}

/* Does what %option bom does. False if the scanner would refuse the input. */
static bool take_mark(struct listing *listing, struct mark mark)
{
    if (!mark.needs_decoding) {
        listing->cursor.offset = mark.length;
    } else if (listing->spec->options.span) {
        report_error(listing->diagnostics, NOWHERE, "%s is %s, which a span does not decode",
                     listing->file, mark.encoding);
        return false;
    } else {
        listing->input = decode_marked(listing->input);
    }
    return true;
}

/* A spec may also handle the mark of UTF-8 by a rule that skips it. */
static void note_unhandled_mark(struct listing *listing, struct mark mark)
{
    struct match match = first_match(listing->machine, start_index(0, true), listing->input.bytes,
                                     listing->input.length);
    if (!mark.needs_decoding && match.length >= mark.length &&
        listing->spec->rules.items[match.rule]->action.is_empty)
        return;
    add_note(listing, NOWHERE,
             format_string(listing->arena,
                           "%s starts with the byte-order mark of %s, which this spec takes for "
                           "text; %%option bom %s",
                           listing->file, mark.encoding,
                           mark.needs_decoding ? "decodes such a file" : "skips the mark"));
}

static void list_tokens(struct listing *listing, struct arena *scratch)
{
    struct mark mark = find_mark(listing->input);
    if (listing->spec->options.bom && !take_mark(listing, mark))
        return;
    if (!listing->spec->options.bom && mark.length > 0)
        note_unhandled_mark(listing, mark);
    struct tokenizer tokenizer =
        tokenizer_open(scratch, listing->spec, listing->machine, text_string(&listing->input),
                       listing->input.length);
    tokenizer.offset = listing->cursor.offset;
    for (enum step step = STEP_TOKEN; step == STEP_TOKEN;) {
        struct token token;
        step = tokenizer_next(&tokenizer, &token);
        move_cursor(&listing->cursor, &listing->spec->options, listing->input.bytes, token.offset);
        note_what_was_missed(listing, &token);
        if (step == STEP_TOKEN)
            add_token(listing, &tokenizer, &token);
        else
            report_stop(listing, step, &token);
    }
}

static void list_file(struct listing *listing, const char *path)
{
    struct arena scratch = {0};
    listing->file = shown_name(path);
    listing->input = (struct text){.arena = &scratch};
    listing->cursor = (struct cursor){.line = 1, .column = 1};
    listing->has_missed = false;
    if (read_file(&listing->input, path, SIZE_MAX, listing->diagnostics))
        list_tokens(listing, &scratch);
    arena_release(&scratch);
}

static void note_other_control(struct listing *listing)
{
    const struct spec *spec = listing->spec;
    effect_set steering = named_in(&spec->code, OUTSIDE_ACTIONS) &
                          (CHANGES_CONDITION | GIVES_BACK | TAKES_BYTES | KEEPS_TEXT | REJECTS |
                           SETS_LINE_START | (spec->uses_indent ? INDENTS : 0));
    struct text used = {.arena = listing->arena};
    for (size_t i = 0; i < spec->code.names.count; i++) {
        const struct code_name *name = &spec->code.names.items[i];
        if (name->known_effects & steering && name->named_in & OUTSIDE_ACTIONS)
            text_format(&used, "%s%s", used.length > 0 ? " and " : "", name->text);
    }
    listing->has_other_control = used.length > 0;
    if (listing->has_other_control)
        add_note(listing, NOWHERE,
                 format_string(listing->arena,
                               "code outside the actions uses %s, which --tokens cannot follow",
                               text_string(&used)));
    if (effects_of_yylex(&spec->code) & STORES_AHEAD)
        add_note(listing, NOWHERE,
                 "an action may change the text after its token, which --tokens cannot follow");
}

static void list_files(struct listing *listing, const name_vector *files)
{
    note_other_control(listing);
    if (files->count == 1)
        list_file(listing, "-");
    for (size_t i = 1; i < files->count; i++)
        list_file(listing, files->items[i]);
}

int show_tokens(struct arena *arena, const struct command *command)
{
    struct loaded_spec *loaded = load_spec(arena, command, command->files.items, 1);
    if (loaded->machine)
        check_spec(arena, loaded->spec, loaded->machine, &loaded->diagnostics);
    flush_diagnostics(&loaded->diagnostics);
    struct listing listing = {
        .arena = arena,
        .spec = loaded->spec,
        .machine = loaded->machine,
        .diagnostics = &loaded->diagnostics,
        .as_json = command->json,
        .invisibles = find_invisibles(),
        .noted_rules.arena = arena,
        .named_places.arena = arena,
        .out.arena = arena,
    };
    if (loaded->diagnostics.error_count == 0)
        list_files(&listing, &command->files);
    return finish_stream(&listing.out, &loaded->diagnostics) ? EXIT_SUCCESS : EXIT_FAILURE;
}
