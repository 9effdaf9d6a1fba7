/* Blanks and line breaks that move the border between a pattern and its action. */
#include <string.h>

#include "analysis/checks.h"
#include "support/ascii.h"

static uint32_t end_of(struct place place)
{
    return place.offset + place.length;
}

/* Does this code start with text that is invalid as C or C++, but valid as a pattern? */
static bool starts_as_pattern(const struct check *check, const struct lexeme *code)
{
    const struct spec *spec = check->spec;
    enum code_kind kind = code->kind;
    if (lexeme_is(code, "\\ ? / . ^ $ < << <= /= ^="))
        return true;
    if (lexeme_is(code, "[")) /* unless it starts an attribute or a lambda */
        return !lexeme_is(code + 1, "[ ] & && = == this");
    if (lexeme_is(code, "{") && lexeme_is(code + 2, "}"))
        return find_name(&spec->definition_names, code[1].text) != NOT_FOUND &&
               !names_macro(check, code + 1);
    bool precedes_action =
        is_blank(spec->source->text.bytes[end_of(code->place)]) && lexeme_is(code + 1, "return {");
    if (kind == CODE_STRING || kind == CODE_NUMBER || lexeme_is(code, "* +"))
        return precedes_action || (kind == CODE_STRING && !lexeme_is(code + 1, "; [ ."));
    /* A word in capitals may be a macro from a header. */
    return kind == CODE_NAME && precedes_action && !lexeme_is(code, "do try struct enum union") &&
           is_lower(*code->text) && !names_macro(check, code);
}

/* The rest of the line after the action |, if it has more than comments. */
static void check_after_bar(const struct check *check, const struct rule *rule)
{
    const struct source *source = check->spec->source;
    uint32_t bar = end_of(rule->place);
    bar += (uint32_t)strcspn(source->text.bytes + bar, "|");
    struct place line = source_line(source, (struct place){bar, 0});
    const struct lexeme *first =
        read_lexemes(check->arena, source, (struct place){bar + 1, end_of(line) - bar - 1});
    if (first->kind == CODE_END || first->kind == CODE_UNCLOSED || lexeme_is(first, ";"))
        return;
    report_warning(
        check->diagnostics, WARNING_STRAY_BLANK,
        (struct place){first->place.offset, end_of(line) - first->place.offset},
        "this text is ignored: a blank ends the pattern, so the | is an action that "
        "means \"use the next rule's action\"; for alternatives, remove the blanks around the |");
}

static void check_start_of_action(const struct check *check, const struct rule *rule)
{
    const struct lexeme *action = rule->action.facts->lexemes;
    if (starts_as_pattern(check, action))
        report_warning(check->diagnostics, WARNING_STRAY_BLANK, action->place,
                       "this is read as the start of the action, since a blank ends the pattern; "
                       "remove the blank, or write \" \" to match one");
}

static void check_indented_first_rule(const struct check *check)
{
    const struct spec *spec = check->spec;
    bool starts_statement = true;
    for (size_t i = 0; i < spec->entry_code.count; i++) {
        const struct lexeme *line =
            read_lexemes(check->arena, spec->source, spec->entry_code.items[i]);
        if (line->kind == CODE_END)
            continue;
        if (starts_statement && !lexeme_is(line, "else") && starts_as_pattern(check, line)) {
            report_warning(check->diagnostics, WARNING_STRAY_BLANK, line->place,
                           "this line is copied as C code, since it is indented and no rule comes "
                           "before it; start a rule in the first column");
            return;
        }
        starts_statement = lexeme_is(lexemes_end(line) - 1, "; }");
    }
}

void check_blanks(const struct check *check)
{
    if (!is_wanted(check, WARNING_STRAY_BLANK))
        return;
    check_indented_first_rule(check);
    for (size_t i = 0; i + 1 < check->spec->written_rules.count; i++) {
        const struct rule *rule = check->spec->written_rules.items[i];
        if (rule->has_next_case)
            continue;
        if (rule->shares_next_action)
            check_after_bar(check, rule);
        else
            check_start_of_action(check, rule);
    }
}

static bool has_no_action(const struct rule *rule)
{
    return !rule->shares_next_action && rule->action.facts->lexemes->kind == CODE_END;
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
    const struct lexeme *line = read_lexemes(check->arena, source, rest);
    const struct lexeme *end = lexemes_end(line);
    if (line->kind != CODE_NAME || !lexeme_is(end - 1, ";"))
        return false;
    bool is_all_pattern = has_no_action(rule);
    if (is_all_pattern && lexeme_is(line + 1, "(") && lexeme_is(end - 2, ")"))
        return true;
    if (!above || !hangs_below(source, above, rule))
        return false;
    /* A rule for the keyword 'return' has a whole statement after it. */
    return is_all_pattern || lexeme_is(line + 1, "= += -=") ||
           (lexeme_is(line, "return BEGIN") && !lexeme_is(line + 1, "return ; ECHO") &&
            (has_no_action(above) || end - line == 3));
}

/* The place of an action that follows its pattern with no blank between them, as in [a-z]+ECHO; */
static struct place find_attached_action(const struct check *check, const struct rule *rule)
{
    const struct lexeme *pattern = read_lexemes(check->arena, check->spec->source, rule->place);
    const struct lexeme *end = lexemes_end(pattern), *action = rule->action.facts->lexemes;
    bool is_whole = lexeme_is(end - 1, ";") && has_no_action(rule);
    for (const struct lexeme *at = pattern + 1; at < end; at++) {
        if (at[-1].kind != CODE_STRING && !lexeme_is(at - 1, "] } + * ++"))
            continue;
        if (is_whole && lexeme_is(at, "return ECHO BEGIN printf puts"))
            return at->place;
        if (at + 1 == end && lexeme_is(at, "return") && !rule->shares_next_action &&
            lexemes_end(action) - action == 2 && !(rule->action.facts->named & ECHOES))
            return at->place;
    }
    return NOWHERE;
}

/* Is this code a kind's name, and not a statement? */
static bool looks_like_kind(const struct check *check, const struct lexeme *code)
{
    if (code->kind != CODE_NAME || names_macro(check, code) ||
        name_at(&check->spec->code, code)->role != ROLE_UNKNOWN)
        return false;
    return code[1].kind == CODE_END || lexeme_is(code + 1, "{") ||
           (lexeme_is(code + 1, ";") && !check->spec->code.has_other_header);
}

/* The place of a => that follows its pattern with no blank between them, as in a=>A or a=> A. */
static struct place find_attached_arrow(const struct check *check, const struct rule *rule)
{
    const char *pattern = source_at(check->spec->source, rule->place);
    uint32_t end = rule->place.length - (pattern[rule->place.length - 1] == ';'), name = end;
    while (name > 0 && is_word_part(pattern[name - 1]))
        name--;
    if (name <= 2 || !starts_with(pattern + name - 2, "=>") || rule->arrow.name ||
        rule->shares_next_action)
        return NOWHERE;
    const struct lexeme *action = rule->action.facts->lexemes;
    bool is_meant =
        name == end ? looks_like_kind(check, action)
                    : has_no_action(rule) || (lexeme_is(action, "{") && !is_lower(pattern[name]));
    return is_meant ? (struct place){rule->place.offset + name - 2, 2} : NOWHERE;
}

void check_placing_of_actions(const struct check *check)
{
    if (!is_wanted(check, WARNING_MISPLACED_ACTION))
        return;
    const struct rule *above = NULL;
    for (size_t i = 0; i + 1 < check->spec->written_rules.count; i++) {
        const struct rule *rule = check->spec->written_rules.items[i];
        struct place attached = find_attached_action(check, rule);
        if (!is_somewhere(attached))
            attached = find_attached_arrow(check, rule);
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
