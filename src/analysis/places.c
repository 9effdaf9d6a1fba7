/* The runtime's measures, included as ordinary C; see automata/matcher.c. A scanner has those of
 * one value of each option. So here they are read three times, for the first value of newline and
 * of column-unit, for the second, and for the third. */
#include "analysis/places.h"

/* What one byte does to a place. */
struct measure {
    bool ends_line, adds_line;
    unsigned before;
    int advance;
};

#define MUNCH_LONE_CR (VALUE >= 1)
#define MUNCH_LINE_SEPARATORS (VALUE == 2)
#define MUNCH_COUNTS_CHARACTERS (VALUE >= 1)
#define MUNCH_COUNTS_UTF16 (VALUE == 2)
#define MUNCH_IN_GENERATOR 1
#define MUNCH_COLUMNS 1
#define MUNCH_TABS 1
#define MUNCH_TAB_SIZE tab_size

#define DEFINE_MEASURE(name)                                                             \
    static struct measure name(unsigned before, unsigned byte, int column, int tab_size) \
    {                                                                                    \
        return (struct measure){YY_ENDS_LINE(before, byte), YY_ADDS_LINE(before, byte),  \
                                YY_WITH_BYTE(before, byte), YY_ADVANCE(column, byte)};   \
    }

#define VALUE 0
#include "features/measures.h"
DEFINE_MEASURE(by_lf_or_byte)
#undef VALUE

#define VALUE 1
#include "features/measures.h"
DEFINE_MEASURE(by_any_or_character)
#undef VALUE

#define VALUE 2
#include "features/measures.h"
DEFINE_MEASURE(by_unicode_or_utf16)

static struct measure measure_by(size_t value, const struct cursor *cursor, unsigned byte,
                                 int tab_size)
{
    static struct measure (*const measures[])(unsigned, unsigned, int, int) = {
        by_lf_or_byte, by_any_or_character, by_unicode_or_utf16};
    return measures[value](cursor->before, byte, (int)((cursor->column - 1) % (size_t)tab_size),
                           tab_size);
}

void move_cursor(struct cursor *cursor, const struct options *options, const char *text,
                 size_t offset)
{
    int tab_size = options->tab_size > 0 ? (int)options->tab_size : 1;
    enum column_unit unit = options->column_unit;
    if (unit == UNIT_UNCHOSEN)
        unit = options->unicode ? UNIT_CHARACTER : UNIT_BYTE;
    for (; cursor->offset < offset; cursor->offset++) {
        unsigned byte = (uint8_t)text[cursor->offset];
        struct measure line = measure_by(options->newline - NEWLINE_LF, cursor, byte, tab_size);
        size_t advance = (size_t)measure_by(unit - UNIT_BYTE, cursor, byte, tab_size).advance;
        cursor->line += line.adds_line;
        cursor->column = line.ends_line ? 1 : cursor->column + advance;
        cursor->before = line.before;
    }
}
