#include "emit/printers.h"

/* Some builds rewrite this table, and know it by its name and layout. */
void print_rule_line_numbers(struct writer *writer, const struct plan *plan)
{
    const struct spec *spec = plan->spec;
    number_vector lines = {0};
    for (uint32_t number = 1; number < spec_default_rule(spec); number++)
        PUSH(plan->arena, &lines,
             source_position(spec->source, spec->rules.items[number]->place).line);
    write_line(writer, "static const int yy_rule_linenum[%zu] =", lines.count + 1);
    write_line(writer, "    {   0,");
    writer->indent += 4;
    write_numbers(writer, (struct sequence){lines.items, lines.count});
    writer->indent -= 4;
    write_line(writer, "    };");
}

/* The table stands where the actions' names are in scope, since a value may be a macro. */
void print_rule_values(struct writer *writer, const struct plan *plan)
{
    const struct spec *spec = plan->spec;
    size_t next = 0;
    write_line(writer, "YY_EXTENSION static const int yy_rule_values[YY_NUM_RULES + 1] = {");
    writer->indent += 4;
    for (size_t number = 1; number < spec->rules.count; number++) {
        struct place value = spec->rules.items[number]->action.returned;
        if (!plan->rules[number].only_returns)
            continue;
        struct text zeros = {.arena = plan->arena};
        for (; next < number; next++)
            text_add(&zeros, "0, ");
        move_to_line_of(writer, value);
        if (spec->rules.items[number]->action.only_returns_byte)
            write_line(writer, "%sYY_OWN_BYTE,", text_string(&zeros));
        else
            write_line(writer, "%sYY_IF_CONSTANT(%.*s),", text_string(&zeros), (int)value.length,
                       source_at(spec->source, value));
        next++;
    }
    if (next == 0)
        write_line(writer, "0");
    else
        return_to_own_lines(writer);
    writer->indent -= 4;
    write_line(writer, "};");
}

void print_quick_return(struct writer *writer, const struct plan *plan)
{
    if (!plan->returns_quickly)
        return;
    write_gap(writer);
    write_line(writer, "/* The commonest calls end here, before any register has to be saved. */");
    write_line(
        writer,
        "if (YY_HAS_VALUES && (yy_act = yy_take_constant(YY_SELF)) != 0) YY_RETURN_VALUE(yy_act);");
}

/* The switch lets a `break` in YY_USER_ACTION skip the return, as it would in an action. */
void print_shared_return(struct writer *writer, const struct plan *plan)
{
    if (!plan->shares_return)
        return;
    write_line(writer, "/* One YY_USER_ACTION serves the rules that only return a constant. */");
    write_line(writer, "if (yy_rule_values[yy_act] != 0) {");
    write_line(writer, "    const int yy_shared_value = yy_rule_values[yy_act];");
    write_line(writer, "    switch (0) {");
    write_line(writer, "    default:");
    write_line(writer, "        YY_RULE_SETUP");
    write_line(writer, "        YY_RETURN_VALUE(yy_shared_value);");
    write_line(writer, "    }");
    write_line(writer, "    continue;");
    write_line(writer, "}");
}

static void print_event_label(struct writer *writer, const struct spec *spec, enum event event,
                              uint32_t condition)
{
    static const char *const names[] = {
        [EVENT_EOF] = "EOF", [EVENT_INDENT] = "INDENT", [EVENT_DEDENT] = "DEDENT"};
    writer->indent -= 4;
    write_line(writer, "case YY_STATE_%s(%u): /* %s */", names[event], condition,
               spec->conditions.items[condition].name);
    writer->indent += 4;
}

static void print_labels(struct writer *writer, const struct plan *plan, const struct rule *rule)
{
    for (size_t i = 0; i < rule->code_before.count; i++)
        write_code(writer, rule->code_before.items[i]);
    for (size_t i = 0; rule->number == NO_RULE && i < rule->conditions.count; i++)
        print_event_label(writer, plan->spec, rule->event, rule->conditions.items[i]);
    if (rule->number == NO_RULE)
        return;
    writer->indent -= 4;
    if (plan->direct && plan->direct->ends[rule->number].goes_to_action)
        write_line(writer, "case %u: yy_action_%u: /* %s */", rule->number, rule->number,
                   pattern_comment(plan, rule));
    else
        write_line(writer, "case %u: /* %s */", rule->number, pattern_comment(plan, rule));
    writer->indent += 4;
}

static const char *default_action(const struct spec *spec)
{
    const struct options *options = &spec->options;
    if (options->span)
        return "return YYSPAN_UNMATCHED;";
    if (options->no_default)
        return "YY_FATAL_ERROR(\"flex scanner jammed\");";
    return prints_tokens(spec) ? "return YY_UNMATCHED;" : "ECHO;";
}

/* If so, yylex may return a type that the 0 of yyterminate() does not fit. */
static bool has_all_end_rules(const struct spec *spec)
{
    for (size_t i = 0; i < spec->conditions.count; i++)
        if (!spec->conditions.items[i].end_rule)
            return false;
    return true;
}

/* An indent or a dedent that has no rule does nothing. */
static void print_missing_events(struct writer *writer, const struct spec *spec)
{
    size_t length = writer->text.length;
    for (uint32_t i = 0; i < spec->conditions.count && spec->uses_indent; i++) {
        if (!spec->conditions.items[i].indent_rule)
            print_event_label(writer, spec, EVENT_INDENT, i);
        if (!spec->conditions.items[i].dedent_rule)
            print_event_label(writer, spec, EVENT_DEDENT, i);
    }
    if (writer->text.length > length)
        write_line(writer, "break;");
}

/* The automaton knows the next best match only for the rules that are seen to reject. Elsewhere a
 * REJECT that a header hides must stop the build. */
static void print_reject(struct writer *writer, bool may_reject, bool *is_allowed)
{
    if (may_reject != *is_allowed)
        text_format(&writer->text, "#undef YY_REJECT_HERE\n#define YY_REJECT_HERE %s\n",
                    may_reject ? "YY_REJECT" : "REJECT_needs_the_option_reject");
    *is_allowed = may_reject;
}

static void print_action(struct writer *writer, const struct spec *spec, const struct rule *rule)
{
    if (rule->number != NO_RULE)
        write_line(writer, "YY_RULE_SETUP");
    if (rule->number == spec_default_rule(spec))
        write_line(writer, "%s", default_action(spec));
    if (rule->action.is_empty && is_somewhere(rule->place)) {
        move_to_line_of(writer, rule->place);
        write_line(writer, "YY_LIGHT_ACTION;");
        return_to_own_lines(writer);
    } else {
        write_code_after(writer, rule->action.only_returns ? "YY_LIGHT_ACTION " : "",
                         rule->action.code);
    }
    write_line(writer, "YY_BREAK");
}

void print_actions(struct writer *writer, const struct plan *plan)
{
    const struct spec *spec = plan->spec;
    bool allows_reject = true;
    for (size_t i = 0; i < spec->written_rules.count; i++) {
        const struct rule *rule = spec->written_rules.items[i];
        if (spec->uses_reject && is_somewhere(rule->place))
            print_reject(writer, rule->action.may_reject, &allows_reject);
        print_labels(writer, plan, rule);
        if (!rule->shares_next_action)
            print_action(writer, spec, rule);
    }
    print_missing_events(writer, spec);
    writer->indent -= 4;
    write_line(writer, "default:");
    writer->indent += 4;
    write_line(writer, "%s", has_all_end_rules(spec) ? "break;" : "yyterminate();");
}
