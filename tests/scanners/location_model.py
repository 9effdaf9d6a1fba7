"""What docs/locations.md says of the places in a text, worked out one character at a time."""
import bisect
import re

LINE_ENDS = {"lf": "\n", "any": "\n\r", "unicode": "\n\r\u2028\u2029"}
WIDTHS = {"byte": lambda each: len(each.encode()), "character": lambda each: 1,
          "utf16": lambda each: len(each.encode("utf-16-le")) // 2}
MARK = "\ufeff"


class Places:
    """For each byte offset, `at` has the line and the column."""

    def __init__(self, text, newline, unit, tab_size, has_mark):
        self.data = text.encode()
        self.start = len(MARK.encode()) if has_mark else 0
        self.at = [(1, 1)] * (self.start + 1)
        line, column, last = 1, 0, ""
        for each in text[has_mark:]:
            is_tab = each == "\t" and tab_size
            after = column + (tab_size - column % tab_size if is_tab else WIDTHS[unit](each))
            # A character has its whole width from its first byte on.
            self.at += [(line, 1 + (column + inside if unit == "byte" else after))
                        for inside in range(1, len(each.encode()))]
            column = after
            if each in LINE_ENDS[newline]:
                line += newline == "lf" or last + each != "\r\n"
                column = 0
            self.at.append((line, column + 1))
            last = each
        ends = b"|".join(end.encode() for end in ("\r\n", *LINE_ENDS[newline]))
        self.ends = [(self.start, self.start),
                     *(end.span() for end in re.finditer(ends, self.data)),
                     (len(self.data), len(self.data))]
        self.renumberings = []

    def line(self, offset, moment):
        """An action adds 100 to yylineno at each of the renumberings."""
        return self.at[offset][0] + 100 * bisect.bisect_right(self.renumberings, moment)

    def location(self, offset, length):
        end = offset + length
        return [offset, self.line(offset, offset), self.at[offset][1], self.line(end, offset),
                self.at[end][1]]

    def line_around(self, offset):
        """The start of the line, the end of its text, and the start of the next."""
        number = self.at[offset][0]
        return (self.ends[number - 1][1], *self.ends[number])
