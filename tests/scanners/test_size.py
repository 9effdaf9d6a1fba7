"""A scanner is about as small as flex's."""
import re

from harness import MUNCH, ROOT, Case

BENCH = ROOT / "tests/bench"

EIGHT_RULES = r"""%option noyywrap
%{
enum { NUMBER = 258, NAME, STRING, ARROW };
extern long number;
extern int line;
extern const char *text;
const char *intern(const char *text, int length);
void complain(int line, const char *text);
%}
%%
[0-9]+                   { number = strtol(yytext, NULL, 10); return NUMBER; }
[A-Za-z_][A-Za-z0-9_]*   { text = intern(yytext, yyleng); return NAME; }
\"([^"\\\n]|\\.)*\"      { text = intern(yytext + 1, yyleng - 2); return STRING; }
"->"                     return ARROW;
[-+*/=(),;]              return yytext[0];
[ \t]+|#.*               ;
\n                       line++;
.                        complain(line, yytext);
"""

KEYWORDS = """abstract as async await bool break case catch char class const continue default defer
    do double else enum export extends false final finally float for from function goto if
    implements import in int interface let long loop match module new null package private
    protected public return short static struct super switch this throw true try type union var
    void while""".split()

# The specs of specs/ as they were while flex could read them.
RELEASED = ROOT / "tests/specs/released"

# flex cannot read these: one has indentation rules, and the other captures.
NOT_FOR_FLEX = (RELEASED / "python.l", BENCH / "workloads/log.l")


class Size(Case):
    def lines_from(self, generator):
        self.succeed(generator, "-o", "scanner.c", "spec.l")
        return self.read("scanner.c").count("\n")

    def object_size_from(self, generator, level):
        """The bytes of code and data, as `size` adds them up."""
        self.succeed(generator, "-o", "scanner.c", "spec.l")
        self.succeed("cc", level, "-c", f"-I{BENCH / 'drivers'}", "scanner.c")
        return int(self.succeed("size", "scanner.o").splitlines()[1].split()[3])

    def test_a_small_spec_gives_no_more_lines_than_under_flex(self):
        self.write("spec.l", EIGHT_RULES)
        self.assertLessEqual(self.lines_from(MUNCH), self.lines_from("flex"))

    def test_a_small_spec_has_no_large_frame(self):
        self.munch("-o", "scanner.c", self.write("spec.l", EIGHT_RULES))
        self.succeed("cc", "-O2", "-fstack-usage", "-c", "scanner.c")
        frames = [line.split("\t") for line in self.read("scanner.su").splitlines()]
        self.assertTrue(any(place.endswith(":yylex") for place, _, _ in frames))
        self.assertEqual([place for place, size, kind in frames
                          if int(size) > 512 or kind == "dynamic"], [])

    def test_optimizing_for_size_comes_near_flex(self):
        specs = {*RELEASED.glob("*.l"), *BENCH.glob("workloads/*.l")} - set(NOT_FOR_FLEX)
        self.assertGreater(len(specs), 10)
        for spec in sorted(specs) + [self.write("eight_rules.l", EIGHT_RULES)]:
            with self.subTest(f"{spec.parent.name}/{spec.name}"):
                # flex lacks the option bom, so neither scanner gets it.
                self.write("spec.l", re.sub(r"(?m)^(%option.*) bom\b", r"\1 8bit",
                                            spec.read_text()))
                self.assertLessEqual(self.object_size_from(MUNCH, "-Os"),
                                     1.25 * self.object_size_from("flex", "-Os"))

    def test_unicode_names_with_60_keywords(self):
        self.assertEqual(len(KEYWORDS), 60)
        patterns = [*KEYWORDS, "[0-9]+", r"\p{Nd}+", r"\p{Lu}\p{XID_Continue}*", r'\"[^"]*\"',
                    '"//".*', r"\p{White_Space}+", r"\p{Sm}",
                    r"[\p{XID_Start}_]\p{XID_Continue}*", "."]
        rules = (f"{pattern}  return {kind};\n" for kind, pattern in enumerate(patterns, start=1))
        self.write("spec.l", "%option unicode noyywrap\n%%\n[ \\t\\n]+  ;\n" + "".join(rules))
        self.assertLessEqual(self.object_size_from(MUNCH, "-O2"), 200_000)
        self.assertLessEqual((self.folder / "scanner.c").stat().st_size, 630_000)
