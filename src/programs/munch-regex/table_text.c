#include "programs/munch-regex/table_text.h"

#include <string.h>

#include "languages/textbook_signs.h"
#include "support/ascii.h"

/* Each spelling has a blank after it. */
static size_t spelling_length(const char *text, const char *spellings)
{
    for (const char *at = spellings; *at; at += strcspn(at, " ") + 1)
        if (strncmp(text, at, strcspn(at, " ")) == 0)
            return strcspn(at, " ");
    return 0;
}

size_t gap_length(const char *text)
{
    return is_space(*text) ? 1 : spelling_length(text, "| │ ┃ ║ \u00A0 ");
}

size_t mark_length(const char *text, struct marks *marks)
{
    size_t both = spelling_length(text, "<-> ↔ ⇄ ⇆ ");
    size_t start = both ? both : spelling_length(text, "--> -> => > → ⟶ ⇒ ➔ ");
    size_t accepting = both ? both : spelling_length(text, "* ∗ ⋆ <- ← ");
    marks->is_start |= start > 0;
    marks->is_accepting |= accepting > 0;
    return start ? start : accepting;
}

const char *after_marks(const char *text, struct marks *marks)
{
    for (size_t size; (size = gap_length(text)) || (size = mark_length(text, marks));)
        text += size;
    return text;
}

size_t item_length(const char *text)
{
    size_t length = 0, depth = 0;
    for (bool is_quoted = false; text[length]; length++) {
        char byte = text[length];
        if (is_quoted && byte == '\\' && text[length + 1])
            length++;
        else if (byte == '"')
            is_quoted = !is_quoted;
        else if (is_quoted)
            continue;
        else if (strchr("{[(", byte))
            depth++;
        else if (strchr("}])", byte) && depth > 0)
            depth--;
        else if (depth == 0 && (byte == ',' || gap_length(text + length) > 0))
            break;
    }
    return length;
}

bool is_ruled_line(const char *line)
{
    static const char strokes[] = "- = + : _ ─ ━ ═ ┌ ┐ └ ┘ ├ ┤ ┬ ┴ ┼ ╪ ╫ ╬ ";
    const char *at = line;
    for (size_t size; (size = gap_length(at)) || (size = spelling_length(at, strokes));)
        at += size;
    /* A row of symbols such as + - = is not a ruled line, and neither is a row of empty cells. So
     * this also requires two strokes side by side, or a stroke that touches a bar. */
    bool has_bar = strchr(line, '|') && !strpbrk(line, "+=_") && strstr(line, "-|");
    return !*at && (has_bar || strstr(line, "--") || strstr(line, "==") || strstr(line, "__") ||
                    strstr(line, "─") || strstr(line, "━") || strstr(line, "═"));
}

bool names_no_state(const char *word)
{
    return spells_sign(word, strlen(word), SIGN_EMPTY_SET) ||
           (*word && spelling_length(word, "-- - – — − {} ") == strlen(word));
}
