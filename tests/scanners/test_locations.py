"""Lines, columns and offsets against a model, on random texts and under every option."""
import itertools
import os
import re
from random import Random
from typing import NamedTuple

import harness
import toolchain
from location_model import LINE_ENDS, MARK, WIDTHS, Places

# The rules start with different characters, so Python's first match is the longest too.
RULES = r"""
[a-z]+      return 1;
\r|\t       return 1;
\"[^"]*\"   return 1;
" "+        ;
\n+         ;
\<[^>]*\>   { int cut = (int)yyleng / 2;
              while (KEEPS_CHARACTERS && (yytext[cut] & 0xC0) == 0x80) cut++;
              LOOK; yyless(cut); LOOK; return 1; }
"""
STATEFUL_RULES = r"""
\+[\r\n\t]? { LOOK; yymore(); }
\*          { yymore(); return KEPT; }
@[\r\n]?    { LOOK; yylineno += 100; return RENUMBERED; }
"""
BUFFER_RULES = r"""
\\          { TAKE; return 1; }
%[^%]*%     REJECT;
"""
PATTERN = rb'[a-z]+|"[^"]*"| +|\n+|<[^>]*>|\+[\r\n\t]?|@[\r\n]?|'
CHARACTER = {False: rb"[\0-\xff]", True: rb"[\0-\xff][\x80-\xbf]*"}

WORDS = ("a", "word", " ", "  ", "\t", "\n", "\r", "\r\n", "\r \n", "é", "€", "😀", "\u2028",
         "\u2029", "\u2027", "\u20a8", "\0", '"', "<", ">", "x" * 70)
STATEFUL_WORDS = ("+", "*", "+\r\n")
BUFFER_WORDS = ("\\\r", "\\\n", "\\\t", "\\a", "%")
INTERFACES = {"span": "span", "parallel": "parallel", "plain": "noyywrap",
              "array": "noyywrap array", "reentrant": "noyywrap reentrant",
              "class": 'noyywrap c++ yyclass="Scanner"'}


class Options(NamedTuple):
    interface: str
    newline: str
    unit: str  # "default", or None for lines alone
    tab_size: int
    unicode: bool
    bom: bool
    engine: str

    def is_span(self):
        return self.interface in ("span", "parallel")


SOME = [Options(*row) for row in (
    ("span", "lf", "default", 0, False, False, "lanes"),
    ("span", "any", "utf16", 4, False, True, "direct"),
    ("span", "unicode", "default", 3, True, False, "lanes"),
    ("span", "unicode", "byte", 0, True, True, "table"),
    ("span", "unicode", None, 0, False, True, "lanes"),
    ("parallel", "any", "character", 8, False, True, "lanes"),
    ("parallel", "any", None, 0, True, False, "lanes"),
    ("plain", "unicode", "utf16", 4, True, True, "lanes"),
    ("plain", "any", None, 0, False, False, "lanes"),
    ("reentrant", "any", "default", 0, False, True, "direct"),
    ("array", "any", "character", 3, False, False, "table"),
    ("class", "lf", "byte", 8, True, False, "lanes"),
)]
ALL = [Options(*row) for row in itertools.product(
    INTERFACES, LINE_ENDS, (None, "default", *WIDTHS), (0, 1, 4), (False, True), (False, True),
    ("table", "direct", "lanes"))]


def driver(name):
    """It is pasted, since a spec that includes a header of its own may lose its lanes."""
    return (toolchain.HERE / "drivers" / name).read_text()


def spec(options):
    words = [INTERFACES[options.interface], "yylineno", f'newline="{options.newline}"']
    words += ["unicode"] * options.unicode + ["bom"] * options.bom
    code = [f"#define IS_{options.interface.upper()}",
            f"#define KEEPS_CHARACTERS {+options.unicode}",
            driver("locating.h"), "enum { KEPT = 2, RENUMBERED };"]
    if options.unit:
        words += ["yycolumn"] + [f"tab-size={options.tab_size}"] * (options.tab_size > 0)
        words += [f'column-unit="{options.unit}"'] * (options.unit != "default")
        code.append("#define HAS_COLUMNS")
    rules = RULES + STATEFUL_RULES * (options.interface != "parallel")
    definitions, look = "", ""
    if options.interface == "span":
        look = "if (!below(3)) (void)" + ("yylocation" if options.unit else "yylineno")
    elif options.interface == "parallel":
        rules = re.sub(r"{[^}]*}", "return 1;", rules)
    else:
        take = {"class": "yyinput()", "reentrant": "input(yyscanner)"}
        rules += BUFFER_RULES.replace("TAKE", take.get(options.interface, "input()"))
        definitions = ("static int read_some(char *to, size_t room);\n"
                       "#define YY_INPUT(to, count, room) count = read_some(to, (size_t)room)\n")
    if options.interface == "class":
        definitions += "struct Scanner : yyFlexLexer { int yylex(); void scan(); };\n"
    main = driver("locating_span.h" if options.is_span() else "locating_buffers.h")
    return "\n".join([f"%option {' '.join(words)}", "%top{", *code, "}", "%{", definitions, "%}",
                      "%%", rules.replace("LOOK", look), ".  return 1;", "%%", main])


def random_text(random, options, length):
    words = WORDS + STATEFUL_WORDS * (options.interface != "parallel")
    words += BUFFER_WORDS * (not options.is_span())
    words += ("@", "@\r\n") * (options.interface != "parallel" and random.random() < 0.3)
    weights = [random.choice((0, 0.02, 1, 1)) + (word == "a") for word in words]
    text = MARK * (random.random() < 0.5) + "".join(random.choices(words, weights, k=length))[:2000]
    # Under %array, what yymore() keeps at the end would last into the other buffer.
    return text + " " * (options.interface == "array")


def tokens_of(places, options):
    """Yields the offset and length of each token, and where its action leaves the cursor. The last
    is the end of the input, with any text that yymore() has kept."""
    data, pattern = places.data, re.compile(PATTERN + CHARACTER[options.unicode])
    start = cursor = places.start
    while cursor < len(data):
        match = pattern.match(data, cursor).group()
        first, end = match[:1], cursor + len(match)
        if first == b"<" and len(match) > 1 and options.interface != "parallel":
            end = start + (end - start) // 2
            while options.unicode and data[end] & 0xC0 == 0x80:
                end += 1
        cursor = min(end + (first == b"\\"), len(data))
        if first == b"@":
            places.renumberings.append(end)
        if first not in b" \n+":
            yield start, end - start, cursor
        start = start if first in b"+*" else cursor
    yield start, cursor - start, cursor


class Locations(harness.Case):
    def check_buffers(self, places, tokens, options, lines):
        expected = [[length, places.line(cursor, cursor),
                     *(places.location(offset, length) if options.unit else ())]
                    for offset, length, cursor in tokens]
        expected[-1][0] = 0
        for buffer in "01":
            printed = [list(map(int, line.split()[1:])) for line in lines if line[0] == buffer]
            for index, pair in enumerate(itertools.zip_longest(printed, expected)):
                self.assertEqual(*pair, f"token {index} of buffer {buffer}")

    def check_span(self, places, tokens, options, lines):
        self.assertEqual(lines[-1].split()[1:],
                         [str(each) for token in tokens[:-1] for each in token[:2]])
        for line in lines[:-1]:
            word, *numbers = line.split()
            numbers = list(map(int, numbers))
            if word == "token":
                offset, length, *printed = numbers
                if offset < places.start:
                    continue  # The span has yet to pass the byte-order mark.
                expected = [places.line(offset + length, offset + length),
                            *(places.location(offset, length) if options.unit else ())]
            elif word == "place":
                # Only the lines of later tokens are defined once an action has set yylineno.
                step = 2 if places.renumberings else 1
                length, *printed = numbers
                printed, expected = printed[::step], places.location(printed[0], length)[::step]
            else:
                offset, start, length, low, high = numbers
                first, last, following = places.line_around(offset)
                printed, expected = (start, start + length), (first, last)
                if first < low or following > high:
                    printed, expected = low <= start <= start + length <= high, True
            self.assertEqual(printed, expected, line)

    def check(self, options, seed):
        random = Random(seed)
        flags = [*toolchain.SANITIZERS, toolchain.SHORTCUTS, toolchain.TINY_BLOCKS, "-pthread"]
        program = toolchain.build(self.folder, spec(options), options.engine, flags,
                                  is_cxx=options.interface == "class")
        self.assertEqual("yy_fill_queue" in self.read(f"{options.engine}.c"),
                         options.engine == "lanes")
        ways = {"span": "wwppWP", "parallel": "ttttwP", "class": "rp"}.get(options.interface, "srp")
        unit = options.unit if options.unit in WIDTHS else ("byte", "character")[options.unicode]
        runs = []
        for number, length in enumerate((0, 1, 2, 5, 9, *[30] * 15, *[300] * 6)):
            text = random_text(random, options, length)
            self.write(f"text{number}", text)
            places = Places(text, options.newline, unit, options.tab_size,
                            options.bom and text.startswith(MARK))
            tokens = list(tokens_of(places, options))
            runs += [(f"text{number} {way} {random.randrange(1 << 30)}", places, tokens)
                     for way in ways]
        output = toolchain.run(program, self.folder, "\n".join(run[0] for run in runs).encode())
        answers = output.decode().split("#\n")[:-1]
        self.assertEqual(len(answers), len(runs))
        check = self.check_span if options.is_span() else self.check_buffers
        for (request, places, tokens), answer in zip(runs, answers):
            try:
                check(places, tokens, options, answer.splitlines())
            except AssertionError as failure:
                self.fail(f"{request}: {failure}\nin {places.data[:400]}")

    def test_against_the_model(self):
        """LOCATION_SEEDS=N checks N more sets of options, picked at random."""
        count = int(os.environ.get("LOCATION_SEEDS", 0))
        more = [Random(seed).choice(ALL) for seed in range(count)]
        for seed, options in enumerate(SOME + more):
            with self.subTest(options):
                self.check(options, seed)
