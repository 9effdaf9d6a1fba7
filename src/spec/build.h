/* The functions that the grammar's actions call to build the spec. */
#ifndef MUNCH_SPEC_BUILD_H
#define MUNCH_SPEC_BUILD_H

#include "regex/lookahead.h"
#include "spec/reader.h"

/* A piece of a pattern. */
struct term {
    const struct regex *regex;
    struct place bare_anchor;    /* a ^ or $ in it that is taken as a character, or NOWHERE */
    struct place lookahead;      /* the first lookahead in it, or NOWHERE */
    struct place bare_lookahead; /* the first that would apply to the whole rule, or NOWHERE */
};

struct term_list {
    regex_vector regexes;
    struct place bare_anchor, lookahead, bare_lookahead;
};

static inline struct term plain_term(const struct regex *regex)
{
    return (struct term){regex, NOWHERE, NOWHERE, NOWHERE};
}

typedef const struct regex *set_operator(struct arena *, const struct regex *,
                                         const struct regex *);

/* build_declarations.c */
void apply_option(struct reader *reader, const char *name, const char *value, struct place place);
void declare_condition(struct reader *reader, const char *name, struct place place,
                       bool is_exclusive);
void define(struct reader *reader, struct definition definition);
void finish_declarations(struct reader *reader);

/* build_kinds.c */
void declare_kind(struct reader *reader, const char *name, const char *label, struct place place);
void apply_arrow(struct reader *reader);
void finish_kinds(struct reader *reader);

/* build_patterns.c */
struct term_list append_term(struct reader *reader, struct term_list *list, struct term term);
struct term_list append_alternative(struct reader *reader, struct term_list *list,
                                    struct term term);
struct term sequence_of(struct reader *reader, struct term_list list, struct place place);
struct term choice_of(struct reader *reader, struct term_list list, struct place place);
struct term group_of(struct reader *reader, struct term_list list, struct place place);
struct term repeat_of(struct reader *reader, struct term body, struct repeat_counts counts,
                      struct place place);
struct term capture_of(struct reader *reader, struct term body, uint32_t capture,
                       struct place place);
struct term combination_of(struct reader *reader, set_operator *combine, struct term left,
                           struct term right, struct place place);
struct term complement_of(struct reader *reader, struct term body, struct place place);
struct term until_of(struct reader *reader, struct term terminator, struct place place);
struct term lookahead_of(struct reader *reader, struct term body, struct lookahead lookahead);
struct pattern pattern_of(const struct reader *reader, struct term head);
pattern_vector cases_of(struct reader *reader, struct pattern pattern);
struct pattern with_tail(struct reader *reader, struct pattern pattern, const struct regex *tail,
                         struct place place);

/* build_rules.c */
void list_condition(struct reader *reader, const char *name, struct place place);
void list_all_conditions(struct reader *reader);
void open_scope(struct reader *reader, struct place opening);
void add_code(struct reader *reader, struct place code);
void add_rule(struct reader *reader, struct pattern pattern, struct place action);
void add_event_rule(struct reader *reader, enum event event, struct place action);
void add_copy_of_rule(struct reader *reader, struct rule rule);
struct rule *take_last_rule(struct reader *reader);
void drop_rule(struct reader *reader);
void finish_rules(struct reader *reader);

/* syntax_errors.c */
void spec_error(const struct place *place, struct reader *reader, const char *message);

#endif
