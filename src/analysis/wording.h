/* The words with which reports refer to rules, start conditions and example inputs. */
#ifndef MUNCH_ANALYSIS_WORDING_H
#define MUNCH_ANALYSIS_WORDING_H

#include "analysis/variables.h"

/* rule@LINE, or "default". A rule from an included file is rule@FILE:LINE. */
const char *rule_label(struct arena *arena, const struct spec *spec, const struct rule *rule);

/* The constant that the action always returns, or else the rule's label. */
const char *rule_name(struct arena *arena, const struct spec *spec, const struct c_names *c_names,
                      const struct rule *rule);

const char *constant_name(struct arena *arena, const struct spec *spec, struct place constant);

/* Returns FILE:LINE. The rule must not be the default rule. */
const char *rule_location(struct arena *arena, const struct spec *spec, const struct rule *rule);

/* "the rule at FILE:LINE", or "the default rule". */
const char *rule_phrase(struct arena *arena, const struct spec *spec, const struct rule *rule);

/* The word of a rule that => keywords has made. NULL for any other rule. */
const char *keyword_of(struct arena *arena, const struct spec *spec, const struct rule *rule);

/* Returns a piece of the spec as one line that is safe to print, shortened if it is long. */
const char *excerpt(struct arena *arena, const struct spec *spec, struct place place);

/* Returns a phrase such as " in <STRING> at the start of a line". The phrase is empty for INITIAL
 * in the middle of a line. */
const char *start_phrase(struct arena *arena, const struct spec *spec, size_t start);

/* From `start` on, writes each of these characters that is outside ASCII as an escape, such as
 * \uFEFF. */
void escape_invisibles(struct text *text, size_t start, struct charset invisibles);

/* The text in quotes, as in C, with escapes for invisible characters. */
const char *quoted(struct arena *arena, const struct spec *spec, const char *bytes, size_t length);

#endif
