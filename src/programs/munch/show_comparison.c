/* munch --compare */
#include <string.h>

#include "analysis/compare.h"
#include "analysis/wording.h"
#include "automata/matcher.h"
#include "programs/common/stream.h"
#include "programs/munch/load.h"
#include "programs/munch/questions.h"
#include "support/quote.h"

struct report {
    struct arena *arena;
    struct compiled specs[SIDES];
    const char *const *paths;
    struct difference difference;
    struct text out;
};

static void add_quoted(struct report *report, const char *bytes, size_t length)
{
    size_t side = report->specs[OLD_SIDE].spec->options.unicode ? OLD_SIDE : NEW_SIDE;
    text_add(&report->out, quoted(report->arena, report->specs[side].spec, bytes, length));
}

static void add_path(struct report *report, size_t side)
{
    quote_for_terminal(&report->out, report->paths[side], strlen(report->paths[side]));
}

static const char *condition_name(const struct report *report, size_t side)
{
    return report->specs[side].spec->conditions.items[report->difference.starts[side] / 2].name;
}

static void add_input(struct report *report)
{
    struct difference *difference = &report->difference;
    struct text input = {.arena = report->arena};
    text_append(&input, text_string(&difference->approach), difference->approach.length);
    text_append(&input, text_string(&difference->text), difference->text.length);
    text_add(&report->out, "The specs differ on ");
    add_quoted(report, text_string(&input), input.length);
    if (difference->approach.length > 0) {
        text_add(&report->out, ". After ");
        add_quoted(report, input.bytes, difference->approach.length);
        text_add_byte(&report->out, ',');
    }
    if (difference->approach.length > 0 || !difference->has_approach) {
        text_format(&report->out, " in <%s>", condition_name(report, OLD_SIDE));
        if (difference->needs_position)
            text_add(&report->out, difference->starts[OLD_SIDE] % 2 ? " at the start of a line"
                                                                    : " inside a line");
    }
    text_add(&report->out, ":\n");
}

/* The return that ends an action with => is not the user's text; it stands for the kind's name. */
static const char *action_as_written(struct arena *arena, const struct spec *spec,
                                     struct place code)
{
    struct place last = {code.offset + code.length - 1, 1};
    struct place kind = source_as_written(spec->source, last),
                 own = source_as_written(spec->source, code);
    if (kind.offset == last.offset)
        return excerpt(arena, spec, code);
    const char *arrow = format_string(arena, "=> %s", excerpt(arena, spec, kind));
    return own.offset == kind.offset
               ? arrow
               : format_string(arena, "%s %s", arrow, excerpt(arena, spec, own));
}

static void add_rule(struct report *report, const struct spec *spec, const struct rule *rule)
{
    text_format(&report->out, " by %s", rule_phrase(report->arena, spec, rule));
    if (!is_somewhere(rule->place))
        text_add(&report->out,
                 spec->options.no_default ? ", which is an error" : ", and echoes it");
    else if (rule->action.is_empty)
        text_add(&report->out, ", whose action is empty");
    else
        text_format(&report->out, ": %s",
                    action_as_written(report->arena, spec, rule->action.code));
    text_add_byte(&report->out, '\n');
}

static void add_token(struct report *report, size_t side)
{
    const struct spec *spec = report->specs[side].spec;
    const struct machine *machine = report->specs[side].machine;
    struct text text = report->difference.text;
    struct match match =
        first_match(machine, report->difference.starts[side], text.bytes, text.length);
    struct sequence rules = spec->uses_reject ? dfa_rules(&machine->minimal, match.state)
                                              : (struct sequence){&match.rule, 1};
    for (size_t i = 0; i < rules.count; i++) {
        text_add(&report->out, i == 0 ? " takes " : "    or, after a REJECT, ");
        add_quoted(report, text.bytes,
                   head_length(&machine->positions[rules.items[i]], text.bytes, match.full_length,
                               text.bytes + text.length));
        add_rule(report, spec, spec->rules.items[rules.items[i]]);
    }
    if (spec->rules.items[rules.items[rules.count - 1]]->action.may_reject)
        text_add(&report->out, "    or, after a REJECT, a shorter match\n");
}

static void add_event(struct report *report, size_t side)
{
    const struct spec *spec = report->specs[side].spec;
    enum event event = report->difference.event;
    const struct rule *rule =
        event_rule(&spec->conditions.items[report->difference.starts[side] / 2], event);
    text_format(&report->out, " takes %s", event == EVENT_EOF ? "the end of the input" : "it");
    if (rule)
        add_rule(report, spec, rule);
    else
        text_format(&report->out, " by no rule%s\n", event == EVENT_EOF ? ", and returns 0" : "");
}

static void add_difference(struct report *report)
{
    if (report->difference.outcome == SPECS_DIFFER_IN_CONDITIONS) {
        size_t side = report->difference.starts[OLD_SIDE] == SIZE_MAX ? NEW_SIDE : OLD_SIDE;
        text_format(&report->out, "The specs differ: the start condition <%s> is only in ",
                    condition_name(report, side));
        add_path(report, side);
        text_add(&report->out, ", whose code uses it.\n");
        return;
    }
    if (report->difference.outcome == SPECS_DIFFER_IN_BOM) {
        text_add(&report->out, "The specs differ on a byte-order mark: only ");
        add_path(report, report->specs[OLD_SIDE].spec->options.bom ? OLD_SIDE : NEW_SIDE);
        text_add(&report->out, " has %option bom.\n");
        return;
    }
    enum event event = report->difference.event;
    if (event == EVENT_INDENT || event == EVENT_DEDENT)
        text_format(&report->out, "The specs differ on %s in <%s>:\n", event_name(event),
                    condition_name(report, OLD_SIDE));
    else
        add_input(report);
    for (size_t side = 0; side < SIDES; side++) {
        text_add(&report->out, "  ");
        add_path(report, side);
        if (event != EVENT_NONE)
            add_event(report, side);
        else
            add_token(report, side);
    }
}

int show_comparison(struct arena *arena, const struct command *command)
{
    struct report report = {.arena = arena, .paths = command->files.items, .out.arena = arena};
    bool are_loaded = true;
    for (size_t side = 0; side < SIDES; side++) {
        struct loaded_spec *loaded = load_spec(arena, command, &report.paths[side], 1);
        report.specs[side] = (struct compiled){loaded->spec, loaded->machine};
        flush_diagnostics(&loaded->diagnostics);
        are_loaded &= loaded->machine != NULL;
    }
    if (!are_loaded)
        return EXIT_TROUBLE;

    struct diagnostics diagnostics = command_diagnostics(arena, command);
    report.difference = compare_specs(arena, report.specs, command->max_states);
    if (report.difference.outcome == SPECS_TOO_LARGE)
        report_error(&diagnostics, NOWHERE,
                     "the comparison exceeds the limit of time and memory that munch allows for %u "
                     "states; --max-states raises the limit",
                     command->max_states);
    else if (report.difference.outcome == SPECS_REJECT_AND_LOOK_AHEAD)
        report_error(
            &diagnostics, NOWHERE,
            "--compare cannot prove anything about specs that use both REJECT and a lookahead");
    else if (report.difference.outcome == SPECS_AGREE)
        text_add(&report.out, "The specs cut every input into the same tokens.\n");
    else
        add_difference(&report);
    if (!finish_stream(&report.out, &diagnostics))
        return EXIT_TROUBLE;
    return report.difference.outcome == SPECS_AGREE ? EXIT_YES : EXIT_NO;
}
