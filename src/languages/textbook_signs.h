/* The many ways in which books, PDF files and LaTeX spell the operators of a pattern. */
#ifndef MUNCH_LANGUAGES_TEXTBOOK_SIGNS_H
#define MUNCH_LANGUAGES_TEXTBOOK_SIGNS_H

#include "regex/charset.h"
#include "support/text.h"

enum sign {
    SIGN_SYMBOL,
    SIGN_DOUBTFUL, /* a symbol here, and an operator in some books */
    SIGN_DOT,      /* concatenation between two patterns, and doubtful elsewhere */
    SIGN_LETTER_U, /* union between two patterns, and doubtful elsewhere */
    SIGN_FOREIGN,  /* part of a notation that is not read */
    SIGN_UNION,
    SIGN_INTERSECTION,
    SIGN_DIFFERENCE,
    SIGN_STAR,
    SIGN_PLUS,
    SIGN_OPTION,
    SIGN_REVERSAL,
    SIGN_CARET,
    SIGN_RAISED_DIGIT,
    SIGN_OPEN,
    SIGN_CLOSE,
    SIGN_OPEN_SET,
    SIGN_CLOSE_SET,
    SIGN_COMMA,
    SIGN_EMPTY_STRING,
    SIGN_EMPTY_SET,
    SIGN_ANY_SYMBOL,
    SIGN_SPACE,
    SIGN_ESCAPE,
    SIGN_END,
};

struct spelling {
    enum sign sign;
    size_t length;      /* in bytes; 0 at the end of the text, or where it is not UTF-8 */
    uint32_t character; /* the first */
    const char *advice; /* for a doubtful or a foreign sign */
};

/* The sign that a text starts with. A character that the alphabet lists is a symbol, unless no
 * pattern could be written without it, as for + and ε. */
struct spelling textbook_sign(const char *text, size_t length, struct charset alphabet);

/* The value of ⁰ to ⁹, or -1. */
int raised_digit_value(uint32_t character);

/* Is the whole text one spelling of this sign? */
bool spells_sign(const char *text, size_t length, enum sign sign);

/* With a backslash, if it would be an operator or a space. */
void print_textbook_symbol(struct text *out, uint32_t symbol);

#endif
