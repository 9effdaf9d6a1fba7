/* The parts that the answers of --tokens, --explain and --coverage share. */
#ifndef MUNCH_PROGRAMS_MUNCH_ANSWERS_H
#define MUNCH_PROGRAMS_MUNCH_ANSWERS_H

#include "programs/munch/scanning.h"

/* Does --tokens list it? */
bool is_shown(const struct token *token);

/* The constant that the action returned, or else the rule's label. */
const char *token_name(struct scanning *scanning, const struct token *token);

/* FILE:LINE and the pattern, with the separator between them. A keyword has its word instead. */
void add_rule_heading(struct scanning *scanning, const struct rule *rule, const char *separator);

/* These add members to a JSON object, with no comma before or after them. */
void add_json_field(struct text *out, const char *name, const char *value);
void add_text_fields(struct text *out, const char *text, size_t length);
void add_token_fields(struct scanning *scanning, const struct token *token);
void add_rule_fields(struct scanning *scanning, const struct rule *rule);

#endif
