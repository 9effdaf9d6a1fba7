/* munch --tokens */
#include <stdlib.h>
#include <string.h>

#include "analysis/reports.h"
#include "analysis/tokenizer.h"
#include "analysis/wording.h"
#include "programs/common/stream.h"
#include "programs/munch/load.h"
#include "programs/munch/questions.h"
#include "support/quote.h"

/* The line and column of an offset in the input. */
struct cursor {
    size_t offset, line, column;
};

struct listing {
    struct arena *arena;
    const struct spec *spec;
    const struct machine *machine;
    struct diagnostics *diagnostics;
    bool as_json;
    const char **names; /* by rule, from its first token on */
    struct text out;

    const char *file;
    struct text input;
    struct cursor cursor;
};

/* Tokens start in order, so the cursor only moves forward. */
static void move_cursor(struct listing *listing, size_t offset)
{
    struct cursor *cursor = &listing->cursor;
    while (cursor->offset < offset) {
        const char *here = listing->input.bytes + cursor->offset;
        uint32_t character = 0;
        size_t size = listing->spec->options.unicode
                          ? utf8_decode(here, listing->input.length - cursor->offset, &character)
                          : 1;
        cursor->offset += size ? size : 1;
        cursor->line += *here == '\n';
        cursor->column = *here == '\n' ? 1 : cursor->column + 1;
    }
}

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

static void note_what_is_beyond(struct listing *listing, const struct rule *rule)
{
    bool changes = rule->action.change == CHANGE_UNKNOWN;
    bool moves = rule->action.move == MOVE_UNKNOWN;
    if (changes || moves)
        add_note(listing, rule->place,
                 format_string(listing->arena,
                               "--tokens cannot follow how this action %s%s%s, so from %s on the "
                               "tokens may differ from the scanner's",
                               changes ? "changes the start condition" : "",
                               changes && moves ? " and " : "", moves ? "moves in the input" : "",
                               input_place(listing)));
}

static const char *meet_rule(struct listing *listing, const struct rule *rule)
{
    if (rule->number == 0 || !listing->names[rule->number]) {
        listing->names[rule->number] = rule_name(listing->arena, listing->spec, rule);
        note_what_is_beyond(listing, rule);
    }
    return listing->names[rule->number];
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
    const size_t *tags =
        tdfa_run(&scratch, listing->machine->positions[token->rule->number].captures,
                 tokenizer->matcher.text + token->match_offset, token->match_length);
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
static bool is_shown(const struct token *token, const char *name)
{
    const struct action *action = &token->rule->action;
    if (token->rule->number == 0)
        return is_somewhere(action->returned) && strcmp(name, "0") != 0 &&
               strcmp(name, "YY_NULL") != 0;
    return !action->is_empty && (!token->is_kept || is_somewhere(action->returned));
}

static void add_token(struct listing *listing, const struct tokenizer *tokenizer,
                      const struct token *token)
{
    const char *name = meet_rule(listing, token->rule);
    if (!is_shown(token, name))
        return;
    if (listing->as_json) {
        add_json(listing, tokenizer, token, name);
    } else {
        text_format(&listing->out, "%zu:%zu\t%s\t", listing->cursor.line, listing->cursor.column,
                    name);
        quote_readably(&listing->out, listing->input.bytes + token->offset, token->length,
                       listing->spec->options.unicode);
        text_add_byte(&listing->out, '\n');
    }
    stream_out(&listing->out);
}

static void report_stop(struct listing *listing, enum step step, const struct token *token)
{
    const struct spec *spec = listing->spec;
    if (step == STEP_JAMMED)
        report_error(listing->diagnostics, NOWHERE, "at %s, no rule matches %s in <%s>",
                     input_place(listing),
                     quoted(listing->arena, spec, listing->input.bytes + token->match_offset,
                            token->match_length),
                     spec->conditions.items[token->condition].name);
    else if (step == STEP_UNDERFLOW)
        report_error(listing->diagnostics, token->rule->place,
                     "at %s, this action pops a start condition, but --tokens has seen no push",
                     input_place(listing));
    else if (step == STEP_STUCK)
        report_error(listing->diagnostics, token->rule->place,
                     "at %s, this rule takes no input again and again", input_place(listing));
}

static void list_file(struct listing *listing, const char *path)
{
    struct arena scratch = {0};
    listing->file = shown_name(path);
    listing->input = (struct text){.arena = &scratch};
    listing->cursor = (struct cursor){0, 1, 1};
    if (read_file(&listing->input, path, SIZE_MAX, listing->diagnostics)) {
        struct tokenizer tokenizer =
            tokenizer_open(&scratch, listing->spec, listing->machine, text_string(&listing->input),
                           listing->input.length);
        for (enum step step = STEP_TOKEN; step == STEP_TOKEN;) {
            struct token token;
            step = tokenizer_next(&tokenizer, &token);
            move_cursor(listing, token.offset);
            if (step == STEP_TOKEN)
                add_token(listing, &tokenizer, &token);
            else
                report_stop(listing, step, &token);
        }
    }
    arena_release(&scratch);
}

static void list_files(struct listing *listing, const name_vector *files)
{
    const struct spec *spec = listing->spec;
    listing->names = NEW_ARRAY(listing->arena, const char *, spec->rules.count);
    if (spec_mentions_outside_actions(spec, "BEGIN") ||
        spec_mentions_outside_actions(spec, "yy_push_state"))
        add_note(listing, NOWHERE,
                 "code outside the actions changes the start condition, which --tokens cannot "
                 "follow");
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
        .out.arena = arena,
    };
    if (loaded->diagnostics.error_count == 0)
        list_files(&listing, &command->files);
    return finish_stream(&listing.out, &loaded->diagnostics) ? EXIT_SUCCESS : EXIT_FAILURE;
}
