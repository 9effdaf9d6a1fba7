#include "support/warnings.h"

#include <string.h>

#include "support/text.h"

static const struct warning_info infos[ALL_WARNINGS_COUNT] = {
    [WARNING_DEAD_RULE] = {"dead-rule", true, "a rule that can never match"},
    [WARNING_NODEFAULT] = {"nodefault", true,
                           "input that no rule matches, under %option nodefault"},
    [WARNING_CASE_RANGE] = {"case-range", true, "a class that is ambiguous when case is ignored"},
    [WARNING_DUPLICATE] = {"duplicate", true, "a repeated <<EOF>> rule or start condition"},
    [WARNING_IGNORED_OPTION] = {"ignored-option", true, "an option that another one cancels"},
    [WARNING_OUTFILE_OVERRIDES] = {"outfile-overrides", false,
                                   "an option that overrides -o or --header-file"},
    [WARNING_UNMATCHED_INPUT] = {"unmatched-input", false, "input that no rule matches"},
    [WARNING_DEAD_ALTERNATIVE] = {"dead-alternative", false, "an alternative that can never match"},
    [WARNING_EMPTY_MATCH] = {"empty-match", false, "a rule that can match the empty string"},
    [WARNING_UNUSED_DEFINITION] = {"unused-definition", false, "a definition that no rule uses"},
    [WARNING_UNUSED_CONDITION] = {"unused-condition", false,
                                  "a start condition that no code enters"},
    [WARNING_PERL_SYNTAX] = {"perl-syntax", false, "\\d, \\b, \\1, +? or the like, as in Perl"},
    [WARNING_BARE_CLASS] = {"bare-class", false, "[:alpha:] or its like, outside brackets"},
    [WARNING_CLASS_SYNTAX] = {"class-syntax", false, "&&, {NAME} or the like, inside a class"},
    [WARNING_MULTIBYTE] = {"multibyte", false, "a mix-up of UTF-8's bytes and its characters"},
    [WARNING_DEFINITION_PARENTHESES] = {"definition-parentheses", false,
                                        "a definition that is expanded without parentheses"},
    [WARNING_LITERAL_ANCHOR] = {"literal-anchor", false, "a ^ or $ that looks like an anchor"},
    [WARNING_YYLESS_LINE_START] = {"yyless-line-start", false,
                                   "a yyless after which ^ matches in the wrong place"},
    [WARNING_STRAY_BLANK] = {"stray-blank", false, "a blank that ends a pattern too soon"},
    [WARNING_MISPLACED_ACTION] = {"misplaced-action", false, "an action that is read as a pattern"},
    [WARNING_QUOTES] = {"quotes", false, "single or curly quotes that were meant as double ones"},
    [WARNING_ENDLESS_LOOP] = {"endless-loop", false, "code that misses the end of the input"},
    [WARNING_HIDDEN_NAME] = {"hidden-name", false, "a macro that hides a token, or ECHO"},
    [WARNING_MISSING_NAME] = {"missing-name", false, "a name that these options do not provide"},
    [WARNING_COLUMN_ASSIGNMENT] = {"column-assignment", false,
                                   "code that changes a span's yycolumn"},
    [WARNING_MISSING_NUL] = {"missing-nul", false, "a span's yytext that is used as a C string"},
    [WARNING_ALPHABET] = {"alphabet", false, "a symbol outside the alphabet"},
    [WARNING_NOTATION] = {"notation", false, "a symbol that some books use as an operator"},
};

const struct warning_info *warning_info(enum warning warning)
{
    return &infos[warning];
}

bool warning_settings_apply(struct warning_settings *settings, const char *word)
{
    bool is_on = !starts_with(word, "no-");
    const char *name = is_on ? word : word + strlen("no-");
    if (strcmp(name, "all") == 0) {
        settings->all = is_on;
        return true;
    }
    if (strcmp(name, "error") == 0) {
        settings->as_errors = is_on;
        return true;
    }
    for (size_t i = 0; i < ALL_WARNINGS_COUNT; i++) {
        if (strcmp(name, infos[i].name) == 0) {
            settings->choices[i] = is_on ? WARNING_ON : WARNING_OFF;
            return true;
        }
    }
    return false;
}

bool warning_is_enabled(const struct warning_settings *settings, enum warning warning)
{
    if (settings->none)
        return false;
    if (settings->choices[warning] != WARNING_UNCHOSEN)
        return settings->choices[warning] == WARNING_ON;
    return settings->all || infos[warning].is_default;
}
