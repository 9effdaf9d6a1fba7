/* Blanks and line breaks that move the border between a pattern and its action. */
#include <string.h>

#include "analysis/checks.h"
#include "analysis/code_tokens.h"
#include "support/ascii.h"

static uint32_t end_of(struct place place)
{
    return place.offset + place.length;
}

static bool is_followed_by_blank(const struct code *code, size_t index)
{
    return is_blank(code->source->text.bytes[end_of(token_at(code, index).place)]);
}

/* Does this code start with text that is invalid as C or C++, but valid as a pattern? */
static bool starts_as_pattern(const struct check *check, const struct interner *macros,
                              const struct code *code)
{
    const struct spec *spec = check->spec;
    enum code_kind kind = token_at(code, 0).kind;
    if (token_is(code, 0, "\\ ? / . ^ $ <"))
        return true;
    if (token_is(code, 0, "[")) /* unless it starts an attribute or a lambda */
        return !token_is(code, 1, "[ ] & = this");
    if (token_is(code, 0, "{") && token_is(code, 2, "}")) {
        const char *name = token_text(check->arena, code, 1);
        return find_name(&spec->definition_names, name) != NOT_FOUND &&
               find_name(macros, name) == NOT_FOUND;
    }
    bool precedes_action = is_followed_by_blank(code, 0) && token_is(code, 1, "return {");
    if (kind == CODE_STRING || kind == CODE_NUMBER || token_is(code, 0, "* +"))
        return precedes_action || (kind == CODE_STRING && !token_is(code, 1, "; [ ."));
    /* A word in capitals may be a macro from a header. */
    return kind == CODE_NAME && precedes_action && !token_is(code, 0, "do try struct enum union") &&
           is_lower(*source_at(spec->source, token_at(code, 0).place)) &&
           find_name(macros, token_text(check->arena, code, 0)) == NOT_FOUND;
}

/* The rest of the line after the action |, if it has more than comments. */
static void check_after_bar(const struct check *check, const struct rule *rule)
{
    const struct source *source = check->spec->source;
    uint32_t bar = end_of(rule->place);
    bar += (uint32_t)strcspn(source->text.bytes + bar, "|");
    struct place line = source_line(source, (struct place){bar, 0});
    struct code rest =
        code_of(check->arena, source, (struct place){bar + 1, end_of(line) - bar - 1});
    struct code_token first = token_at(&rest, 0);
    if (first.kind == CODE_END || first.kind == CODE_UNCLOSED || token_is(&rest, 0, ";"))
        return;
    report_warning(
        check->diagnostics, WARNING_STRAY_BLANK,
        (struct place){first.place.offset, end_of(line) - first.place.offset},
        "this text is ignored: a blank ends the pattern, so the | is an action that "
        "means \"use the next rule's action\"; for alternatives, remove the blanks around the |");
}

static void check_start_of_action(const struct check *check, const struct interner *macros,
                                  const struct rule *rule)
{
    struct code action = code_of(check->arena, check->spec->source, rule->action.code);
    if (starts_as_pattern(check, macros, &action))
        report_warning(check->diagnostics, WARNING_STRAY_BLANK, token_at(&action, 0).place,
                       "this is read as the start of the action, since a blank ends the pattern; "
                       "remove the blank, or write \" \" to match one");
}

static void check_indented_first_rule(const struct check *check, const struct interner *macros)
{
    const struct spec *spec = check->spec;
    bool starts_statement = true;
    for (size_t i = 0; i < spec->entry_code.count; i++) {
        struct code line = code_of(check->arena, spec->source, spec->entry_code.items[i]);
        if (line.tokens.count == 0)
            continue;
        if (starts_statement && !token_is(&line, 0, "else") &&
            starts_as_pattern(check, macros, &line)) {
            report_warning(check->diagnostics, WARNING_STRAY_BLANK, token_at(&line, 0).place,
                           "this line is copied as C code, since it is indented and no rule comes "
                           "before it; start a rule in the first column");
            return;
        }
        starts_statement = token_is(&line, line.tokens.count - 1, "; }");
    }
}

void check_blanks(const struct check *check)
{
    if (!is_wanted(check, WARNING_STRAY_BLANK))
        return;
    code_list codes = all_code_of(check->arena, check->spec);
    struct interner macros = macro_names(check->arena, check->spec, &codes);
    check_indented_first_rule(check, &macros);
    for (size_t i = 0; i + 1 < check->spec->written_rules.count; i++) {
        const struct rule *rule = check->spec->written_rules.items[i];
        if (rule->has_next_case)
            continue;
        if (rule->shares_next_action)
            check_after_bar(check, rule);
        else
            check_start_of_action(check, &macros, rule);
    }
}

static bool has_no_action(const struct check *check, const struct rule *rule)
{
    struct code_reader reader = code_open(check->spec->source, rule->action.code);
    return !rule->shares_next_action && code_next_solid(&reader).kind == CODE_END;
}

static size_t indentation_of(const struct source *source, struct place line)
{
    return strspn(source_at(source, line), " \t");
}

/* Is `rule` on the line directly after `above`, first on its line, and indented further? */
static bool hangs_below(const struct source *source, const struct rule *above,
                        const struct rule *rule)
{
    struct place upper = source_line(source, above->place),
                 lower = source_line(source, rule->place);
    return end_of(upper) + 1 == lower.offset &&
           lower.offset + indentation_of(source, lower) == rule->place.offset &&
           indentation_of(source, lower) > indentation_of(source, upper);
}

static bool looks_like_statement(const struct check *check, const struct rule *above,
                                 const struct rule *rule)
{
    const struct source *source = check->spec->source;
    struct place rest = {rule->place.offset,
                         end_of(source_line(source, rule->place)) - rule->place.offset};
    struct code line = code_of(check->arena, source, rest);
    size_t count = line.tokens.count;
    if (token_at(&line, 0).kind != CODE_NAME || !token_is(&line, count - 1, ";"))
        return false;
    bool is_all_pattern = has_no_action(check, rule);
    if (is_all_pattern && token_is(&line, 1, "(") && token_is(&line, count - 2, ")"))
        return true;
    if (!above || !hangs_below(source, above, rule))
        return false;
    /* A rule for the keyword 'return' has a whole statement after it. */
    return is_all_pattern || token_is(&line, 1, "=") ||
           (token_is(&line, 1, "+ -") && token_is(&line, 2, "=")) ||
           (token_is(&line, 0, "return BEGIN") && !token_is(&line, 1, "return ; ECHO") &&
            (has_no_action(check, above) || count == 3));
}

/* The place of an action that follows its pattern with no blank between them, as in [a-z]+ECHO; */
static struct place find_attached_action(const struct check *check, const struct rule *rule)
{
    struct code pattern = code_of(check->arena, check->spec->source, rule->place);
    size_t count = pattern.tokens.count;
    bool is_whole = token_is(&pattern, count - 1, ";") && has_no_action(check, rule);
    for (size_t i = 1; i < count; i++) {
        bool follows_pattern =
            token_at(&pattern, i - 1).kind == CODE_STRING || token_is(&pattern, i - 1, "] } + *");
        if (follows_pattern && is_whole && token_is(&pattern, i, "return ECHO BEGIN printf puts"))
            return token_at(&pattern, i).place;
        if (follows_pattern && i + 1 == count && token_is(&pattern, i, "return") &&
            code_of(check->arena, check->spec->source, rule->action.code).tokens.count == 2 &&
            !code_mentions(check->spec->source, rule->action.code, "ECHO"))
            return token_at(&pattern, i).place;
    }
    return NOWHERE;
}

void check_placing_of_actions(const struct check *check)
{
    if (!is_wanted(check, WARNING_MISPLACED_ACTION))
        return;
    const struct rule *above = NULL;
    for (size_t i = 0; i + 1 < check->spec->written_rules.count; i++) {
        const struct rule *rule = check->spec->written_rules.items[i];
        struct place attached = find_attached_action(check, rule);
        if (looks_like_statement(check, above, rule))
            report_warning(check->diagnostics, WARNING_MISPLACED_ACTION, rule->place,
                           "this is read as the pattern of a new rule; start an action on the line "
                           "of its pattern, and put it in { } if it goes on below");
        else if (is_somewhere(attached))
            report_warning(check->diagnostics, WARNING_MISPLACED_ACTION, attached,
                           "this is read as part of the pattern; put a blank before the action");
        above = rule;
    }
}
