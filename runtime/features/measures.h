// What ends a line, and how wide a byte is: the options newline, column-unit and tab-size.
//
// A CR ends its line at once, and an LF after it changes nothing. So a place never depends on text that is yet to come,
// but it does depend on the two bytes before it. Those are passed around as `yy_before`, with the later in the low
// bits.
//
// It has macros only, and no guard, since src/analysis/places.c reads it once for each value of the options.
#if MUNCH_IN_GENERATOR
#undef YY_ENDS_LINE
#undef YY_WITH_BYTE
#undef YY_ADDS_LINE
#undef YY_WIDTH
#undef YY_ADVANCE
#endif
#if MUNCH_LINE_SEPARATORS
/* A line ends with LF, CR, U+2028 or U+2029. */
#define YY_ENDS_LINE(before, byte) (((byte) == '\n') | ((byte) == '\r') | (((before) == 0xE280) & ((byte) / 2 == 0x54)))
#elif MUNCH_LONE_CR
#define YY_ENDS_LINE(before, byte) (((byte) == '\n') | ((byte) == '\r'))
#else
#define YY_ENDS_LINE(before, byte) ((byte) == '\n')
#endif
#if MUNCH_LONE_CR
#define YY_WITH_BYTE(before, byte) ((before) % 256 * 256 + (byte))
#define YY_ADDS_LINE(before, byte) (YY_ENDS_LINE(before, byte) & (((byte) != '\n') | ((before) % 256 != '\r')))
#else
#define YY_WITH_BYTE(before, byte) (before)
#define YY_ADDS_LINE(before, byte) YY_ENDS_LINE(before, byte)
#endif
#if MUNCH_COLUMNS
#if MUNCH_COUNTS_UTF16
#define YY_WIDTH(byte) (((byte) / 64 != 2) + ((byte) >= 0xF0))
#elif MUNCH_COUNTS_CHARACTERS
#define YY_WIDTH(byte) ((byte) / 64 != 2)
#else
#define YY_WIDTH(byte) 1
#endif
#if MUNCH_TABS
#define YY_ADVANCE(column, byte) ((byte) == '\t' ? MUNCH_TAB_SIZE - (column) % MUNCH_TAB_SIZE : YY_WIDTH(byte))
#else
#define YY_ADVANCE(column, byte) YY_WIDTH(byte)
#endif
#endif
