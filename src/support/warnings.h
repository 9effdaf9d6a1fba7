/* The warnings, by the names that -WNAME and -Wno-NAME use. */
#ifndef MUNCH_SUPPORT_WARNINGS_H
#define MUNCH_SUPPORT_WARNINGS_H

#include <stdbool.h>

enum warning {
    WARNING_DEAD_RULE,
    WARNING_NODEFAULT,
    WARNING_CASE_RANGE,
    WARNING_DUPLICATE,
    WARNING_IGNORED_OPTION,
    WARNING_OUTFILE_OVERRIDES,
    WARNING_UNMATCHED_INPUT,
    WARNING_DEAD_ALTERNATIVE,
    WARNING_EMPTY_MATCH,
    WARNING_UNUSED_DEFINITION,
    WARNING_UNUSED_CONDITION,
    WARNING_PERL_SYNTAX,
    WARNING_BARE_CLASS,
    WARNING_CLASS_SYNTAX,
    WARNING_MULTIBYTE,
    WARNING_DEFINITION_PARENTHESES,
    WARNING_LITERAL_ANCHOR,
    WARNING_YYLESS_LINE_START,
    WARNING_STRAY_BLANK,
    WARNING_MISPLACED_ACTION,
    WARNING_QUOTES,
    WARNING_ENDLESS_LOOP,
    WARNING_HIDDEN_NAME,
    WARNING_MISSING_NAME,
    WARNING_COLUMN_ASSIGNMENT,
    WARNING_MISSING_NUL,
    WARNING_COUNT, /* counts munch's own warnings; the rest are munch-regex's */
    WARNING_ALPHABET = WARNING_COUNT,
    WARNING_NOTATION,
    ALL_WARNINGS_COUNT,
};

struct warning_info {
    const char *name;
    bool is_default; /* true only where flex warns too, since builds fail on new warnings */
    const char *summary;
};

const struct warning_info *warning_info(enum warning warning);

enum warning_choice { WARNING_UNCHOSEN, WARNING_ON, WARNING_OFF };

/* A zeroed struct gives the default warnings. */
struct warning_settings {
    enum warning_choice choices[ALL_WARNINGS_COUNT];
    bool all, none, as_errors;
};

/* Applies what follows -W: all, error, no-error, NAME or no-NAME. False if it is none of them. */
bool warning_settings_apply(struct warning_settings *settings, const char *word);

bool warning_is_enabled(const struct warning_settings *settings, enum warning warning);

#endif
