/* Escapes a user's text for C strings, C comments, JSON and terminals. */
#ifndef MUNCH_SUPPORT_QUOTE_H
#define MUNCH_SUPPORT_QUOTE_H

#include "support/text.h"

/* The letter of C's escape for a control byte, such as 'n', or 0. */
char escape_letter(unsigned byte);

/* A C string literal in ASCII, free of trigraphs. */
void quote_c_string(struct text *out, const char *bytes, size_t length);

/* A string for #line, where compilers take no octal escapes. */
void quote_file_name(struct text *out, const char *name);

/* A C string literal for a person to read. With `keeps_utf8`, visible characters stay as they are.
 */
void quote_readably(struct text *out, const char *bytes, size_t length, bool keeps_utf8);

/* A JSON string, with U+FFFD for each byte of invalid UTF-8. False if there was such a byte. */
bool quote_json_string(struct text *out, const char *bytes, size_t length);

/* A C constant with the byte's value: 'a', '\n' or 0xC3. */
void quote_c_byte(struct text *out, unsigned byte);

/* A token's text as a kind's label has it. That is for people, so only what cannot be seen is
 * escaped. */
const char *in_single_quotes(struct arena *arena, const char *text, size_t length);

/* One line that can stand inside a C comment, cut short after `longest` bytes. */
void quote_for_comment(struct text *out, const char *bytes, size_t length, size_t longest);

/* The text with control characters and invalid UTF-8 as escapes. Returns its width in columns. */
size_t quote_for_terminal(struct text *out, const char *bytes, size_t length);

#endif
