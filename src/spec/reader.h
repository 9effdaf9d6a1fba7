/* The state that the lexer and the grammar share while a spec is read. */
#ifndef MUNCH_SPEC_READER_H
#define MUNCH_SPEC_READER_H

#include "spec/read.h"

/* The lexer changes its own mode, so the parser's lookahead never matters. */
enum mode {
    MODE_DECLARATIONS,
    MODE_OPTIONS,
    MODE_CONDITION_NAMES,
    MODE_KIND_NAMES,
    MODE_RULES,
    MODE_CONDITIONS,
    MODE_AFTER_CONDITIONS,
    MODE_PATTERN,
    MODE_LONE_PATTERN,
    MODE_END,
};

struct pattern_flags {
    bool caseless, dot_takes_newline, ignores_space;
};

struct group {
    struct place opening;
    struct pattern_flags outer_flags;
};

/* Where a pattern uses {name}, the lexer jumps to the definition's text, reads it, and then resumes
 * after the name. */
struct expansion {
    uint32_t definition;
    struct place use;
    uint32_t resume_at, resume_end;
    bool has_parentheses;
    size_t outer_groups; /* how many were open before it */
};

struct scope {
    struct place opening;
    struct sequence conditions;
};

struct repeat_counts {
    uint32_t minimum, maximum;
};

struct lookahead {
    enum lookahead_kind kind;
    struct place place;
    /* The parentheses or the definition that it stands in hold text before it. A lookahead that is
     * not enclosed applies to the whole rule. */
    bool is_enclosed;
};

struct reader {
    struct arena *arena;
    struct source *source;
    struct diagnostics *diagnostics;
    struct spec *spec;
    const struct includer *includer;

    const char *text;
    uint32_t at, end, token_start;
    enum mode mode;
    int token, previous_token;
    struct place place, previous_place;
    uint32_t unclosed_until; /* where the search for the end of a definition gave up */
    bool has_seen_rule, is_lone_pattern;
    size_t open_scopes;
    size_t pattern_bytes;  /* the size of all patterns so far; a large class counts as many bytes */
    bool has_passed_limit; /* a size limit was exceeded, so reading stops */

    /* The current pattern */
    struct place pattern;
    bool has_failed;        /* only the first error of a rule is reported */
    bool follows_lead_byte; /* the atom before looks like the first byte of a UTF-8 sequence */
    bool in_tail;           /* the pattern has had its / or $ */
    bool follows_tail;      /* the pattern of the rule before had one */
    bool encloses_text;     /* the outermost open group or definition has had an atom */
    size_t pattern_tokens;
    const struct regex *lookahead; /* the last one read, or NULL */
    struct place lookahead_place;
    struct pattern_flags flags;
    VECTOR(struct group) groups;
    VECTOR(struct expansion) expansions;
    name_vector captures;
    const struct regex *ascii_characters[2][128]; /* by caseless and character, once built */

    /* What the grammar has gathered for the next rule */
    struct place last_option;
    struct kind_arrow arrow;
    bool declares_exclusive, lists_unknown_condition;
    number_vector listed_conditions;
    VECTOR(struct scope) scopes;
    code_vector code_before;
    struct sequence inclusive_conditions;
    size_t rule_conditions;
};

/* Reports the first error of a rule, with the definitions that led to its place. */
void fail(struct reader *reader, struct place place, const char *format, ...) PRINTF_LIKE(3, 4);

#endif
