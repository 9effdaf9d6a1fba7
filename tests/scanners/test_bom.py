"""%option bom on broken UTF-16 and UTF-32, on input that is cut anywhere, and on text in memory."""
import random

import toolchain
from harness import Case

ORDERS = ("utf-16-le", "utf-16-be")
WIDE_ORDERS = ("utf-32-le", "utf-32-be")
HIGH, LOW = "\ud83d", "\ude00"

# Each line of the input has the size of a buffer, the size of a read, and a stream in hexadecimal.
# The output has a line of the tokens' bytes for each, with "!" before each invalid byte.
STREAMS = r"""%option bom unicode noyywrap
%{
static const char *digits;
static int read_size;

static int read_some(char *to, int room)
{
    int count = 0;
    for (; count < room && count < read_size && *digits != '\n'; digits += 2)
        to[count++] = (char)strtol((char[]){digits[0], digits[1], 0}, NULL, 16);
    return count;
}
#define YY_INPUT(to, result, room) (result) = read_some(to, (int)(room))
%}
%%
[a-z]+|.|\n  for (int i = 0; i < yyleng; i++) printf("%02x", (unsigned char)yytext[i]);
\p{Invalid}  printf("!%02x", (unsigned char)yytext[0]);
%%
int main(void)
{
    static char line[1 << 18];
    for (int size; scanf("%d %d:", &size, &read_size) == 2; puts("")) {
        digits = fgets(line, sizeof line, stdin);
        yy_switch_to_buffer(yy_create_buffer(stdin, size));
        yylex();
        yylex_destroy();
    }
}
"""

IN_MEMORY = r"""%option bom yycolumn noyywrap
%%
^[a-z]+  printf("first %s at %d\n", yytext, yylocation.first_column);
.|\n     printf("%02x\n", (unsigned char)yytext[0]);
%%
int main(int argc, char **argv)
{
    static char text[100];
    size_t size = fread(text, 1, sizeof text - 2, stdin);
    if (strcmp(argv[1], "string") == 0)
        yy_scan_string(text);
    else if (strcmp(argv[1], "bytes") == 0)
        yy_scan_bytes(text, (int)size);
    else
        yy_scan_buffer(text, size + 2);
    return yylex();
}
"""

# It feeds pieces of the size that its argument gives, and prints each kind, offset and length.
SPAN = r"""%top{
#include <stdio.h>
#include <stdlib.h>
}
%option span bom
%%
^[a-z]+  return 1;
.|\n     return 2;
%%
int main(int argc, char **argv)
{
    static char text[100];
    static struct yyspan span;
    size_t size = fread(text, 1, sizeof text, stdin), step = (size_t)atoi(argv[1]), end = 0;
    yyspan_init_pieces(&span);
    for (int kind; (kind = yyspan_next(&span)) != 0;) {
        if (kind == YYSPAN_MORE) {
            size_t start = end - yyspan_pending(&span);
            end = end + step < size ? end + step : size;
            yyspan_feed(&span, text + start, end - start, end == size);
        } else {
            int letter = kind == YYSPAN_UTF16 ? 'U' : kind == YYSPAN_UTF32 ? 'W' : "?wb"[kind];
            printf("%c%zu+%zu ", letter, yyspan_offset(&span), span.length);
        }
    }
}
"""


def marked(text, order):
    return ("\ufeff" + text).encode(order, "surrogatepass")


def decoded(stream):
    """The bytes that the rules must see."""
    for order, ends in zip(WIDE_ORDERS, ("little", "big")):
        if stream.startswith(marked("", order)):
            whole = len(stream) // 4 * 4
            units = [int.from_bytes(stream[at:at + 4], ends) for at in range(4, whole, 4)]
            text = b"".join(chr(unit).encode("utf-8", "surrogatepass") if unit <= 0x10FFFF
                            else b"\xff" for unit in units)
            return text + (b"\xff" + stream[whole:] if stream[whole:] else b"")
    for order in ORDERS:
        if stream.startswith(marked("", order)):
            even = len(stream) // 2 * 2
            text = stream[2:even].decode(order, "surrogatepass").encode("utf-8", "surrogatepass")
            return text + (b"\xff" + stream[even:] if stream[even:] else b"")
    return stream.removeprefix(marked("", "utf-8"))


def shown(text):
    return "".join(f"!{ord(each) & 0xFF:02x}" if "\udc80" <= each <= "\udcff"
                   else each.encode().hex() for each in text.decode(errors="surrogateescape"))


class ByteOrderMarks(Case):
    def scan(self, engine, streams, sizes):
        """Returns each stream with its sizes, and the line that it gives."""
        program = toolchain.build(self.folder, STREAMS, engine, toolchain.SANITIZERS)
        cases = [(stream, buffer, read) for stream in streams for buffer, read in sizes]
        lines = "".join(f"{buffer} {read}:{stream.hex()}\n" for stream, buffer, read in cases)
        printed = toolchain.run(program, self.folder, lines.encode()).decode().splitlines()
        self.assertEqual(len(printed), len(cases))
        return zip(cases, printed)

    def check_streams(self, engine, streams, sizes):
        for case, line in self.scan(engine, streams, sizes):
            self.assertTrue(line == shown(decoded(case[0])), f"{case!r:.400} gives {line:.800}")

    def test_a_stream_may_end_at_any_byte(self):
        text = f"ab\0é€😀{HIGH}c{LOW}{LOW}{HIGH}😀\ufeff\ufffe\U0010ffff\n{HIGH}"
        whole = [marked(text, order) for order in (*ORDERS, *WIDE_ORDERS, "utf-8")]
        whole += [marked("a", order) + b"\x11\0\0\x11" + marked("b", order)
                  for order in WIDE_ORDERS]
        streams = [stream[:size] for stream in whole for size in range(len(stream) + 1)]
        sizes = [(buffer, read) for buffer in (1, 40, 16384) for read in (1, 2, 3, 5, 10_000)]
        for engine in "table", "auto":
            self.check_streams(engine, streams, sizes)

    def test_random_units(self):
        chance = random.Random(1)
        units = ("a", "word", "é", "€", "€€€€", "😀", HIGH, LOW, " ")
        streams = [marked("".join(chance.choices(units, k=length)), order) + b"x" * (length % 2)
                   for length in (*range(100), 9000)
                   for order in (*ORDERS, WIDE_ORDERS[length % 2])]
        self.check_streams("lanes", streams, [(1, 10_000), (50, 7), (16384, 10_000)])

    def test_no_run_of_lone_surrogates_loses_text(self):
        """A pair that ends a run as long as the buffer may come as two lone surrogates."""
        streams = [marked(f"{HIGH * count}😀{LOW * count}z", order)
                   for count in (*range(70), 12_000) for order in ORDERS]
        sizes = [(1, 10_000), (1, 1), (100, 3), (16384, 10_000)]
        for case, line in self.scan("direct", streams, sizes):
            text = bytes.fromhex(line.replace("!", "")).decode(errors="surrogatepass")
            self.assertTrue(case[0] in (marked(text, order) for order in ORDERS), f"{case!r:.400}")

    def test_text_in_memory(self):
        program = toolchain.build(self.folder, IN_MEMORY, "auto")
        for way in "string", "bytes", "buffer":
            with self.subTest(way):
                self.assertEqual(self.succeed(*program, way, input="\ufeffab\ufeff"),
                                 "first ab at 1\nef\nbb\nbf\n")
                self.assertEqual(toolchain.run([*program, way], self.folder, b"\xef\xbb"),
                                 b"ef\nbb\n")
                for order in ORDERS:
                    text = marked("ab", order).decode(errors="surrogateescape")
                    result = self.attempt(*program, way, input=text)
                    self.assertEqual((result.returncode, result.stdout), (2, ""))
                    self.assertIn("UTF-16", result.stderr)
        for way, order in zip(("bytes", "buffer"), WIDE_ORDERS):
            result = self.attempt(*program, way,
                                  input=marked("ab", order).decode(errors="surrogateescape"))
            self.assertEqual((result.returncode, result.stdout), (2, ""))
            self.assertIn("UTF-32", result.stderr)

    def test_a_span_in_pieces(self):
        cases = {
            b"\xef\xbb\xbfab\xff\xfe": "w3+2 b5+1 b6+1 ",
            b"\xef\xbb\xbf": "",
            b"\xef\xbb": "b0+1 b1+1 ",
            b"\xff": "b0+1 ",
            b"\xff\xff": "b0+1 b1+1 ",
            b"\xff\xfe": "U0+2 ",
            b"\xff\xfe.\0": "U0+2 b2+1 b3+1 ",
            b"\xfe\xff\0.": "U0+2 b2+1 b3+1 ",
            b"\xff\xfe\0": "U0+2 b2+1 ",
            b"\xff\xfe\0\0.": "W0+4 b4+1 ",
            b"\0\0\xfe\xff": "W0+4 ",
            b"\0\0\xfe": "b0+1 b1+1 b2+1 ",
        }
        for engine in toolchain.ENGINES:
            program = toolchain.build(self.folder, SPAN, engine)
            for text, tokens in cases.items():
                for step in "1", "2", "3", "99":
                    self.assertEqual(toolchain.run([*program, step], self.folder, text).decode(),
                                     tokens, (engine, text, step))
