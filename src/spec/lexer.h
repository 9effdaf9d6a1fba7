/* The hand-written lexer: a function for each mode, and what they share. */
#ifndef MUNCH_SPEC_LEXER_H
#define MUNCH_SPEC_LEXER_H

#include <string.h>

#include "spec/grammar.h"
#include "support/ascii.h"

/* What a mode's function returns when it has only skipped text or changed the mode. */
enum { NO_TOKEN = -1 };

int lex_declaration(struct reader *reader, SPEC_STYPE *value);
int lex_option(struct reader *reader, SPEC_STYPE *value);
int lex_condition_name(struct reader *reader, SPEC_STYPE *value);
int lex_rule_start(struct reader *reader, SPEC_STYPE *value);
int lex_condition_list(struct reader *reader, SPEC_STYPE *value);
int lex_after_conditions(struct reader *reader, SPEC_STYPE *value);
int lex_pattern(struct reader *reader, SPEC_STYPE *value);
int lex_lone_pattern(struct reader *reader, SPEC_STYPE *value);
int lex_end(struct reader *reader, SPEC_STYPE *value);

/* lex_include.c: false if no %include comes next */
bool take_include(struct reader *reader);

/* lex_kinds.c */
int lex_kind_name(struct reader *reader, SPEC_STYPE *value);
struct place read_arrow(struct reader *reader);

/* lex_declarations.c: skips to the next word of a directive; false at the end of its line */
bool find_word(struct reader *reader);
int refuse_line(struct reader *reader, struct place place, const char *message);

/* lex_rules.c */
int lex_action(struct reader *reader, SPEC_STYPE *value);

/* lex_pattern.c */
void begin_pattern(struct reader *reader);
enum event event_at(const struct reader *reader);
int open_group(struct reader *reader);
int close_group(struct reader *reader);
bool token_fits_limit(struct reader *reader);

/* lex_layout.c: at a definition's pattern, a position in the line that ends it */
uint32_t last_line_of_definition(struct reader *reader);

/* lex_expansion.c */
int lex_definition_use(struct reader *reader, SPEC_STYPE *value);
int end_expansion(struct reader *reader);
void abandon_expansions(struct reader *reader);
bool is_at_pattern_end(const struct reader *reader);

/* lex_atoms.c: a character, a dot, a string or a class */
const struct regex *read_atom(struct reader *reader);
uint32_t named_class_length(const struct reader *reader);

/* lex_dialects.c: at any backslash, and at a character outside classes and strings */
void warn_of_foreign_escape(struct reader *reader);
void warn_of_foreign_atom(struct reader *reader);

/* lex_dialects.c: after each class or character, which starts at `start` */
void warn_of_bytes_under_unicode(struct reader *reader, uint32_t start, struct charset set);

/* lex_class_checks.c: at a member, with the result that it warned; and after the whole class */
bool warn_of_foreign_member(struct reader *reader);
void warn_of_whole_class(struct reader *reader, struct place place);

/* lex_code.c: each returns the code and moves past it */
struct place read_code_line(struct reader *reader);
struct place read_code_block(struct reader *reader);
struct place read_braced_code(struct reader *reader, bool ends_at_newline);
struct place read_comment(struct reader *reader);

/* Says how to turn on Unicode, for messages. A lone pattern comes from munch-regex, which takes
 * --unicode and has no %option. */
static inline const char *unicode_switch(const struct reader *reader)
{
    return reader->is_lone_pattern ? "--unicode" : "%option unicode";
}

/* Returns the byte at this distance ahead, or 0 beyond the end of the current text or
 * definition. */
static inline unsigned char peek(const struct reader *reader, uint32_t ahead)
{
    return reader->at + ahead < reader->end ? (unsigned char)reader->text[reader->at + ahead] : 0;
}

static inline bool is_at(const struct reader *reader, const char *text)
{
    return reader->at + strlen(text) <= reader->end && starts_with(reader->text + reader->at, text);
}

static inline bool take(struct reader *reader, const char *text)
{
    bool is_there = is_at(reader, text);
    reader->at += is_there ? (uint32_t)strlen(text) : 0;
    return is_there;
}

static inline bool is_at_line_end(const struct reader *reader)
{
    return peek(reader, 0) == '\n' || peek(reader, 0) == 0;
}

static inline bool is_at_comment(const struct reader *reader)
{
    return is_at(reader, "/*") || is_at(reader, "//");
}

static inline void skip_blanks(struct reader *reader)
{
    while (is_space(peek(reader, 0)) && !is_at_line_end(reader))
        reader->at++;
}

static inline void skip_line(struct reader *reader)
{
    while (!is_at_line_end(reader))
        reader->at++;
    take(reader, "\n");
}

/* The length of the name that far ahead, or 0. The names of a spec may hold hyphens. */
static inline uint32_t name_length(const struct reader *reader, uint32_t ahead)
{
    uint32_t length = is_word_start(peek(reader, ahead));
    while (length > 0 &&
           (is_word_part(peek(reader, ahead + length)) || peek(reader, ahead + length) == '-'))
        length++;
    return length;
}

static inline const char *take_text(struct reader *reader, uint32_t length)
{
    reader->at += length;
    return arena_string(reader->arena, reader->text + reader->at - length, length);
}

static inline struct place place_from(const struct reader *reader, uint32_t start)
{
    return (struct place){start, reader->at > start ? reader->at - start : 0};
}

static inline struct place token_place(const struct reader *reader)
{
    return place_from(reader, reader->token_start);
}

#endif
