/* How reports name rules, starts and examples. */
#ifndef MUNCH_ANALYSIS_WORDING_H
#define MUNCH_ANALYSIS_WORDING_H

#include "spec/spec.h"

/* What the action returns, or else rule@LINE, or "default". A rule from an included file is
 * rule@FILE:LINE. */
const char *rule_name(struct arena *arena, const struct spec *spec, const struct rule *rule);

/* FILE:LINE, of a rule that is not the default one. */
const char *rule_location(struct arena *arena, const struct spec *spec, const struct rule *rule);

/* "the rule at FILE:LINE", or "the default rule". */
const char *rule_phrase(struct arena *arena, const struct spec *spec, const struct rule *rule);

/* A stretch of the spec on one line, safe to show, and cut short if it is long. */
const char *excerpt(struct arena *arena, const struct spec *spec, struct place place);

/* Such as " in <STRING> at the start of a line". It is empty for INITIAL inside a line. */
const char *start_phrase(struct arena *arena, const struct spec *spec, size_t start);

/* The text in quotes, as in C. */
const char *quoted(struct arena *arena, const struct spec *spec, const char *bytes, size_t length);

#endif
