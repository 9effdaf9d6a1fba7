/* The checks that check_spec runs. Each returns at once if its warning is off. */
#ifndef MUNCH_ANALYSIS_CHECKS_H
#define MUNCH_ANALYSIS_CHECKS_H

#include "analysis/reports.h"
#include "automata/matcher.h"

struct check {
    struct arena *arena; /* released when the checks end */
    const struct spec *spec;
    const struct machine *machine;
    struct diagnostics *diagnostics;
    enum encoding encoding;
};

void check_blanks(const struct check *check);
void check_placing_of_actions(const struct check *check);
void check_names(const struct check *check);
void check_column_assignments(const struct check *check);
void check_uses_as_string(const struct check *check);
void check_loops(const struct check *check);
void check_dead_rules(const struct check *check);
void check_dead_alternatives(const struct check *check);
void check_unmatched_input(const struct check *check);
void check_empty_matches(const struct check *check);
void check_yyless(const struct check *check);

/* By rule, whether any input lets it win. An empty match never does, but flex counts one. */
bool *find_live_rules(const struct check *check, bool counts_empty_matches);

/* The rule that finally matches the text, after any rules that REJECT it. */
const struct rule *find_winner(const struct check *check, size_t start, struct text example,
                               struct match *match);

static inline bool names_macro(const struct check *check, const struct lexeme *name)
{
    return name_at(&check->spec->code, name)->is_macro;
}

static inline bool is_wanted(const struct check *check, enum warning warning)
{
    return warning_is_enabled(&check->diagnostics->warnings, warning);
}

/* Was the warning asked for by its name, and not only by -Wall? */
static inline bool is_named(const struct check *check, enum warning warning)
{
    return check->diagnostics->warnings.choices[warning] == WARNING_ON;
}

/* Was a default warning asked for by -Wall or by name? Then it goes beyond what flex gives. */
static inline bool is_asked_for(const struct check *check, enum warning warning)
{
    return is_wanted(check, warning) &&
           (check->diagnostics->warnings.all || is_named(check, warning));
}

#endif
