#include "languages/textbook_signs.h"

#include <string.h>

#include "support/ascii.h"

static const char complement[] = "the verb 'not' gives a complement";
static const char empty_string[] = "the empty string is written ε, λ or \\epsilon";
static const char set_builder[] = "a pattern cannot state a condition on its strings";

struct meaning {
    const char *spellings; /* with a blank after each */
    enum sign sign;
    const char *advice;
};

static const struct meaning fixed_meanings[] = {
    {"+ | ∪ ⋃ ∣ ∨ ＋ \\cup \\mid ", SIGN_UNION, NULL},
    {"* ∗ ⋆ ✱ ＊ \\ast \\star ", SIGN_STAR, NULL},
    {"( \\left( ", SIGN_OPEN, NULL},
    {") \\right) ", SIGN_CLOSE, NULL},
    {"ε ϵ ɛ 𝜀 𝜖 λ 𝜆 \\epsilon \\varepsilon \\lambda \\Lambda ", SIGN_EMPTY_STRING, NULL},
    {"∅ ⌀ \\emptyset \\varnothing \\phi \\varphi \\Phi ", SIGN_EMPTY_SET, NULL},
    {"· ∘ ⋅ ∙ ◦ \u00A0 \u2009 \u200B \u202F \\cdot \\circ ", SIGN_SPACE, NULL},
    {"\\cap ", SIGN_INTERSECTION, NULL},
    {"\\setminus ", SIGN_DIFFERENCE, NULL},
    {"\\Sigma ", SIGN_ANY_SYMBOL, NULL},
    {"\\overline ", SIGN_FOREIGN, complement},
    {"\\ ", SIGN_ESCAPE, NULL},
};

/* These signs are plain symbols if --alphabet lists them. */
static const struct meaning yielding_meanings[] = {
    {"Σ ∑ 𝛴 ", SIGN_ANY_SYMBOL, NULL},
    {"Λ Є є Ԑ ԑ Ɛ ℇ ∈ ∊ 𝛆 𝛜 𝜺 𝝐 𝛌 𝝀 𝛬 ", SIGN_EMPTY_STRING, NULL},
    {"Ø ø φ ϕ Φ ɸ 𝜙 𝜑 𝛷 𝚽 ⊘ ", SIGN_EMPTY_SET, NULL},
    {"∩ ", SIGN_INTERSECTION, NULL},
    {"− ∖ ", SIGN_DIFFERENCE, NULL},
    {"• ○ ", SIGN_SPACE, NULL},
    {"⁺ ", SIGN_PLUS, NULL},
    {"? ", SIGN_OPTION, NULL},
    {"ᴿ ʳ ", SIGN_REVERSAL, NULL},
    {"^ ˆ ", SIGN_CARET, NULL},
    {"⁰ ¹ ² ³ ⁴ ⁵ ⁶ ⁷ ⁸ ⁹ ", SIGN_RAISED_DIGIT, NULL},
    {"{ ", SIGN_OPEN_SET, NULL},
    {"} ", SIGN_CLOSE_SET, NULL},
    {", ", SIGN_COMMA, "it separates strings only in a set, as in {a,b}"},
    {". ", SIGN_DOT, "concatenation needs a pattern on each side, and Σ is any symbol"},
    {"- – ", SIGN_DOUBTFUL, "a difference is written with − or ∖, and there are no ranges"},
    {"[ ] ", SIGN_DOUBTFUL, "a group is written (ab), and a set of symbols {a,b}"},
    {"& ", SIGN_DOUBTFUL, "an intersection is written with ∩"},
    {"~ ! ' ′ ", SIGN_DOUBTFUL, complement},
    {"/ ", SIGN_DOUBTFUL, "a union is written with +, and there is no operator for a quotient"},
    {"$ ", SIGN_DOUBTFUL, "LaTeX is written without its dollar signs, and there are no anchors"},
    {": ", SIGN_DOUBTFUL, set_builder},
    {"< > ≤ ≥ ≠ ", SIGN_DOUBTFUL, set_builder},
    {"= ", SIGN_DOUBTFUL, "the verb 'equal' takes the two sides as two arguments"},
    {"U ", SIGN_LETTER_U, "a union is written with +, or with a U between blanks"},
    {"eps lambda € ", SIGN_DOUBTFUL, empty_string},
    {"phi Ф ", SIGN_DOUBTFUL, "the empty set is written ∅, Φ or {}"},
    {"¬ ‾ ¯ ᶜ \u0304 \u0305 ", SIGN_FOREIGN, complement},
    {"ⁿ ᵐ ᵏ ⁱ ʲ ᵖ ", SIGN_FOREIGN, "a power must be a number, and r* is any number of r"},
    {"₀ ₁ ₂ ₃ ₄ ₅ ₆ ₇ ₈ ₉ ", SIGN_FOREIGN, "a symbol is one character, so it has no subscript"},
    {"… ⋯ ", SIGN_FOREIGN, "each symbol must be written out"},
};

static struct spelling find_sign(const struct meaning *meanings, size_t count, const char *text,
                                 size_t length, struct spelling otherwise)
{
    for (const struct meaning *meaning = meanings; meaning < meanings + count; meaning++) {
        for (const char *at = meaning->spellings; *at; at += strcspn(at, " ") + 1) {
            size_t size = strcspn(at, " ");
            if (size <= length && memcmp(text, at, size) == 0)
                return (struct spelling){meaning->sign, size, otherwise.character, meaning->advice};
        }
    }
    return otherwise;
}

/* Text that is copied from a PDF file often has mathematical letters and digits, such as 𝑎 or 𝟏.
 * The italic h lies outside their block. */
static bool is_mathematical(uint32_t character)
{
    return (character >= 0x1D400 && character <= 0x1D7FF) || character == 0x210E;
}

struct spelling textbook_sign(const char *text, size_t length, struct charset alphabet)
{
    struct spelling plain = {.sign = SIGN_END};
    plain.length = length > 0 ? utf8_decode(text, length, &plain.character) : 0;
    if (plain.length == 0)
        return plain;
    plain.sign = is_space((int)plain.character) ? SIGN_SPACE : SIGN_SYMBOL;
    if (!charset_has(alphabet, plain.character)) {
        if (is_mathematical(plain.character)) {
            plain.sign = SIGN_DOUBTFUL;
            plain.advice =
                "it is a mathematical character, which differs from the plain one on a keyboard";
        }
        plain = find_sign(yielding_meanings, COUNT_OF(yielding_meanings), text, length, plain);
    }
    return find_sign(fixed_meanings, COUNT_OF(fixed_meanings), text, length, plain);
}

int raised_digit_value(uint32_t character)
{
    static const uint32_t digits[] = U"⁰¹²³⁴⁵⁶⁷⁸⁹";
    for (int value = 0; digits[value]; value++)
        if (digits[value] == character)
            return value;
    return -1;
}

bool spells_sign(const char *text, size_t length, enum sign sign)
{
    struct spelling spelling = textbook_sign(text, length, (struct charset){0});
    return spelling.sign == sign && spelling.length == length;
}

void print_textbook_symbol(struct text *out, uint32_t symbol)
{
    uint8_t bytes[UTF8_LONGEST];
    size_t length = utf8_encode(symbol, bytes);
    text_add(out, spells_sign((const char *)bytes, length, SIGN_SYMBOL) ? "" : "\\");
    text_append(out, (const char *)bytes, length);
}
