"""yy_indent, <<INDENT>> and <<DEDENT>>: at great depths, in a full span, and where inputs end."""
import random

import toolchain
from harness import Case

# A number in the input stands for a line of that width. "!" is a width that no open level has.
RULES = r"""
[0-9]+,     return yy_indent(atoi(yytext)) > 0 ? '!' : 'n';
<<INDENT>>  return '{';
<<DEDENT>>  return '}';
"""
TOP = "%top{\n#include <stdio.h>\n#include <stdlib.h>\n}\n"
PRINT_ALL = "for (int kind; (kind = %s) != 0;) putchar(kind);"
PROGRAMS = {
    "noyywrap": PRINT_ALL % "yylex()" + "yylex_destroy();",
    "noyywrap reentrant": "yyscan_t s; yylex_init(&s);" + PRINT_ALL % "yylex(s)"
                          + "yylex_destroy(s);",
    "noyywrap c++": "yyFlexLexer lexer;" + PRINT_ALL % "lexer.yylex()",
}

# It prints "#" for YYSPAN_STACK. With an argument, it takes the tokens in batches.
SPAN_MAIN = r"""
static void print(int kind) { putchar(kind == YYSPAN_STACK ? '#' : kind); }

int main(int argc, char **argv)
{
    static char text[1 << 18];
    static struct yyspan span;
    struct yytoken tokens[7];
    yyspan_init(&span, text, fread(text, 1, sizeof text - 1, stdin));
    for (size_t count; argc > 1 && (count = yyspan_fill(&span, tokens, 7)) != 0;)
        for (size_t i = 0; i < count; i++)
            print(tokens[i].kind);
    for (int kind; argc == 1 && (kind = yyspan_next(&span)) != 0;)
        print(kind);
}
"""

# "@" includes the file "inner", and "." stops the scanner as it is. A second scan follows.
INCLUDING = TOP + "%option noyywrap\n%%" + RULES + r"""
([0-9]+,)?"@"  {
    if (yyleng > 1)
        yy_indent(atoi(yytext));
    yypush_buffer_state(yy_create_buffer(fopen("inner", "r"), 4));
}
[a-z]    return yytext[0];
"."      return 0;
<<EOF>>  {
    if (yyin == stdin)
        return 0;
    fclose(yyin);
    yypop_buffer_state();
    return '$';
}
%%
int main(void)
{
    for (int kind; (kind = yylex()) != 0;)
        putchar(kind);
    yylex_destroy();
    yy_scan_string("|1,z");
    for (int kind; (kind = yylex()) != 'z';)
        putchar(kind);
    yylex_destroy();
}
"""

WRAPPING = TOP + "%%" + RULES + r"""
<<EOF>>  putchar('$'); return 0;
%%
int yywrap(void)
{
    static int count;
    putchar('w');
    if (count++ > 0)
        return 1;
    yyin = fopen("second", "r");
    return 0;
}

int main(void)
{
    for (int kind; (kind = yylex()) != 0;)
        putchar(kind);
}
"""


def text_of(widths):
    return "".join(f"{width}," for width in widths).encode()


def model(widths, limit=None):
    levels, printed = [0], []
    for width in widths:
        if width > levels[-1] and len(levels) - 1 == limit:
            printed.append("n#")
        elif width > levels[-1]:
            levels.append(width)
            printed.append("n{")
        else:
            closed = 0
            while levels[-1] > width:
                levels.pop()
                closed += 1
            printed.append("n!"[levels[-1] != width] + "}" * closed)
    return ("".join(printed) + "}" * (len(levels) - 1)).encode()


def wandering(count, longest_fall):
    """Widths that mostly rise."""
    chance, widths = random.Random(1), [0]
    for _ in range(count):
        step = chance.randint(0, 3) if chance.random() < 0.95 else -chance.randint(1, longest_fall)
        widths.append(max(0, widths[-1] + step))
    return widths


class Indentation(Case):
    def check(self, program, widths, limit=None):
        self.assertEqual(toolchain.run(program, self.folder, text_of(widths)), model(widths, limit))

    def test_only_memory_limits_the_depth(self):
        for (options, main), engine in zip(PROGRAMS.items(), ("auto", "table", "direct")):
            with self.subTest(options):
                spec = f"{TOP}%option {options}\n%%{RULES}%%\nint main(void) {{ {main} }}\n"
                program = toolchain.build(self.folder, spec, engine, toolchain.SANITIZERS,
                                          is_cxx="c++" in options)
                self.check(program, [*range(70_000), 5, *range(6, 9000), 0])
                self.check(program, range(20_000))
                self.check(program, wandering(20_000, 30))

    def test_a_full_span_says_so_and_goes_on(self):
        for engine, limit in zip(toolchain.ENGINES, (1, 5, 3000, 32)):
            with self.subTest(engine):
                flags = [] if limit == 32 else [f"-DYYSPAN_INDENT_DEPTH={limit}"]
                program = toolchain.build(self.folder, f"{TOP}%option span\n%%{RULES}%%{SPAN_MAIN}",
                                          engine, [*flags, *toolchain.SANITIZERS])
                for command in program, [*program, "batches"]:
                    self.check(command, range(limit + 1), limit)
                    self.check(command, range(limit + 2), limit)
                    self.check(command, [*range(limit + 3), limit, 0, 1], limit)
                    self.check(command, wandering(3000, 100), limit)

    def test_included_files(self):
        cases = (  # the outer file, the inner one, and the tokens
            ("a@b", "2,c4,d", "an{cn{d}}$b"),
            ("2,@b", "", "{}$b"),  # the rule that is due runs before the inner file's tokens
            ("2,4,0,@b", "c", "n{n{}}c$b"),
            ("2,a@2,b", "4,c2,d", "n{an{cn}d}$n{b}"),  # the end of any file closes every level
            ("2,4,.", "", "n{n{"),  # yylex_destroy forgets the open levels
        )
        for engine in toolchain.ENGINES:
            program = toolchain.build(self.folder, INCLUDING, engine)
            for outer, inner, tokens in cases:
                with self.subTest(engine=engine, outer=outer):
                    self.write("inner", inner)
                    self.assertEqual(toolchain.run(program, self.folder, outer.encode()).decode(),
                                     tokens + "|n{")

    def test_levels_close_before_yywrap(self):
        self.write("second", "4,")
        for engine in toolchain.ENGINES:
            program = toolchain.build(self.folder, WRAPPING, engine)
            self.assertEqual(toolchain.run(program, self.folder, b"2,4,"), b"n{n{}}wn{}w$", engine)
            self.assertEqual(toolchain.run(program, self.folder), b"wn{}w$", engine)
