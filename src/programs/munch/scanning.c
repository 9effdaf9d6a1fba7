#include "programs/munch/scanning.h"

#include "analysis/decoding.h"
#include "analysis/reports.h"
#include "analysis/wording.h"
#include "programs/common/stream.h"
#include "programs/munch/load.h"
#include "support/suggest.h"

const char *input_place(const struct scanning *scanning)
{
    return format_string(scanning->arena, "%s:%zu:%zu", scanning->file, scanning->cursor.line,
                         scanning->cursor.column);
}

static void add_note(struct scanning *scanning, struct place place, const char *message)
{
    scanning->diagnostics->dropped_last = false; /* this note stands by itself */
    report_note(scanning->diagnostics, place, "%s", message);
    finish_stream(&scanning->out, scanning->diagnostics);
}

static void note_what_was_missed(struct scanning *scanning, const struct token *token)
{
    static const char *const deeds[] = {"changes the start condition", "moves in the input",
                                        "indents", "jumps"};
    const struct effects *effects = &token->effects;
    scanning->has_missed |= effects->missed != 0;
    uint32_t count = scanning->noted_rules.count;
    if (!effects->missed || intern(&scanning->noted_rules, &token->rule->place.offset, 1) < count)
        return;
    struct text message = {.arena = scanning->arena};
    text_format(&message, "%s cannot follow how this action ", scanning->flag);
    for (unsigned i = 0; i < COUNT_OF(deeds); i++)
        if (effects->missed >> i & 1)
            text_format(&message, "%s%s", deeds[i], effects->missed >> i > 1 ? " and " : "");
    if (effects->obstacle.length > 0)
        text_format(&message, ", which depends on '%s'",
                    excerpt(scanning->arena, scanning->spec, effects->obstacle));
    text_format(&message, ", so from %s on the tokens may differ from the scanner's",
                input_place(scanning));
    add_note(scanning, token->rule->place, text_string(&message));
}

enum step next_token(struct scanning *scanning, struct token *token)
{
    enum step step = tokenizer_next(&scanning->tokenizer, token);
    move_cursor(&scanning->cursor, &scanning->spec->options, scanning->input.bytes, token->offset);
    note_what_was_missed(scanning, token);
    return step;
}

/* A fault is the spec's only if every action up to it was followed. */
void report_stop(struct scanning *scanning, enum step step, const struct token *token)
{
    const struct spec *spec = scanning->spec;
    if (step == STEP_END)
        return;
    struct place place = step == STEP_JAMMED ? NOWHERE : token->rule->place;
    bool is_sure = !scanning->has_missed && !scanning->has_other_control && step != STEP_STALLED;
    const char *fault =
        is_sure ? "this rule takes no input again and again" : "it makes no progress in the input";
    if (step == STEP_UNDERFLOW)
        fault = format_string(scanning->arena,
                              "this action pops a start condition, but %s has seen no push",
                              scanning->flag);
    if (step == STEP_JAMMED)
        fault =
            format_string(scanning->arena, "no rule matches %s in <%s>",
                          quoted(scanning->arena, spec, scanning->input.bytes + token->match_offset,
                                 token->match_length),
                          spec->conditions.items[token->condition].name);
    if (is_sure)
        report_error(scanning->diagnostics, place, "at %s, %s", input_place(scanning), fault);
    else
        report_error(scanning->diagnostics, place,
                     "%s stops at %s, where %s; the spec may be right, since it has code "
                     "that %s cannot follow",
                     scanning->flag, input_place(scanning), fault, scanning->flag);
}

/* Does what %option bom does. False if the scanner would refuse the input. */
static bool take_mark(struct scanning *scanning, struct mark mark)
{
    if (!mark.needs_decoding) {
        scanning->cursor.offset = mark.length;
    } else if (scanning->spec->options.span) {
        report_error(scanning->diagnostics, NOWHERE, "%s is %s, which a span does not decode",
                     scanning->file, mark.encoding);
        return false;
    } else {
        scanning->input = decode_marked(scanning->input);
    }
    return true;
}

/* A spec may also handle the mark of UTF-8 by a rule that skips it. */
static void note_unhandled_mark(struct scanning *scanning, struct mark mark)
{
    struct match match =
        first_match(scanning->machine, start_index(scanning->first_condition, true),
                    scanning->input.bytes, scanning->input.length);
    if (!mark.needs_decoding && match.length >= mark.length &&
        scanning->spec->rules.items[match.rule]->action.is_empty)
        return;
    add_note(scanning, NOWHERE,
             format_string(scanning->arena,
                           "%s starts with the byte-order mark of %s, which this spec takes for "
                           "text; %%option bom %s",
                           scanning->file, mark.encoding,
                           mark.needs_decoding ? "decodes such a file" : "skips the mark"));
}

bool open_input(struct scanning *scanning, const char *path)
{
    arena_release(&scanning->file_arena);
    scanning->file = shown_name(path);
    scanning->input = (struct text){.arena = &scanning->file_arena};
    scanning->cursor = (struct cursor){.line = 1, .column = 1};
    scanning->has_missed = false;
    if (!read_file(&scanning->input, path, SIZE_MAX, scanning->diagnostics))
        return false;
    struct mark mark = find_mark(scanning->input);
    if (scanning->spec->options.bom && !take_mark(scanning, mark))
        return false;
    if (!scanning->spec->options.bom && mark.length > 0)
        note_unhandled_mark(scanning, mark);
    scanning->tokenizer = tokenizer_open(&scanning->file_arena, scanning->spec, scanning->machine,
                                         text_string(&scanning->input), scanning->input.length);
    scanning->tokenizer.offset = scanning->cursor.offset;
    scanning->tokenizer.state.condition = scanning->first_condition;
    return true;
}

name_vector input_files(struct arena *arena, const struct command *command)
{
    name_vector paths = {0};
    for (size_t i = 1; i < command->files.count; i++)
        PUSH(arena, &paths, command->files.items[i]);
    if (paths.count == 0)
        PUSH(arena, &paths, "-");
    return paths;
}

static void note_other_control(struct scanning *scanning)
{
    const struct spec *spec = scanning->spec;
    effect_set steering = named_in(&spec->code, OUTSIDE_ACTIONS) &
                          (CHANGES_CONDITION | GIVES_BACK | TAKES_BYTES | KEEPS_TEXT | REJECTS |
                           SETS_LINE_START | (spec->uses_indent ? INDENTS : 0));
    struct text used = {.arena = scanning->arena};
    for (size_t i = 0; i < spec->code.names.count; i++) {
        const struct code_name *name = &spec->code.names.items[i];
        if (name->known_effects & steering && name->named_in & OUTSIDE_ACTIONS)
            text_format(&used, "%s%s", used.length > 0 ? " and " : "", name->text);
    }
    scanning->has_other_control = used.length > 0;
    if (scanning->has_other_control)
        add_note(scanning, NOWHERE,
                 format_string(scanning->arena,
                               "code outside the actions uses %s, which %s cannot follow",
                               text_string(&used), scanning->flag));
    if (effects_of_yylex(&spec->code) & STORES_AHEAD)
        add_note(
            scanning, NOWHERE,
            format_string(scanning->arena,
                          "an action may change the text after its token, which %s cannot follow",
                          scanning->flag));
}

static uint32_t find_first_condition(struct arena *arena, struct loaded_spec *loaded,
                                     const char *name)
{
    const struct spec *spec = loaded->spec;
    uint32_t condition = name ? find_name(&spec->condition_names, name) : 0;
    if (condition != NOT_FOUND)
        return condition;
    struct suggestion suggestion = {.written = name};
    for (size_t i = 0; i < spec->conditions.count; i++)
        suggestion_consider(&suggestion, spec->conditions.items[i].name);
    report_error(&loaded->diagnostics, NOWHERE, "--start: the spec has no start condition '%s'%s",
                 name, suggestion_text(arena, &suggestion));
    return 0;
}

struct scanning *begin_scanning(struct arena *arena, const struct command *command,
                                const char *flag)
{
    struct loaded_spec *loaded = load_spec(arena, command, command->files.items, 1);
    struct scanning *scanning = NEW(arena, struct scanning);
    *scanning = (struct scanning){
        .arena = arena,
        .spec = loaded->spec,
        .machine = loaded->machine,
        .diagnostics = &loaded->diagnostics,
        .flag = flag,
        .noted_rules.arena = arena,
        .named_places.arena = arena,
        .out.arena = arena,
    };
    if (loaded->machine) {
        check_spec(arena, loaded->spec, loaded->machine, &loaded->diagnostics);
        scanning->first_condition = find_first_condition(arena, loaded, command->start);
    }
    flush_diagnostics(&loaded->diagnostics);
    if (loaded->diagnostics.error_count > 0)
        return NULL;
    note_other_control(scanning);
    return scanning;
}

bool end_scanning(struct scanning *scanning)
{
    arena_release(&scanning->file_arena);
    return finish_stream(&scanning->out, scanning->diagnostics);
}
