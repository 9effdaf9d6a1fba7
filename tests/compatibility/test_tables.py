"""Tables in a file of their own."""
from pathlib import Path

from scanners import SANITIZERS, ScannerCase

FIXTURES = Path(__file__).parent / "tables"
SPEC = (FIXTURES / "words.l").read_text()
TEXT = '#x\nif f(1.5 "a b" iffy'
TOKENS = "<comment>\n<keyword> <call>(<number> <string> <name>"

# Prints whether each file loads, and then scans.
MAIN = r"""%%
int main(int count, char **names)
{
    while (--count > 0) {
        FILE *file = fopen(*++names, "rb");
        putchar(yytables_fload(file) == 0 ? '+' : errno == EINVAL ? '-' : '?');
        fclose(file);
    }
    yylex();
    yytables_destroy();
    return yylex_destroy();
}
"""


class Tables(ScannerCase):
    def tables_of(self, spec, *flags):
        self.generate(spec, "--tables-file=other.tables", *flags, name="other.c")
        return (self.folder / "other.tables").read_bytes()

    def load(self, files, *flags):
        """Loads the files and then the right one, and returns a + or - for each."""
        self.build(SPEC + MAIN, "--tables-file=right", *flags, cflags=SANITIZERS)
        names = [self.write(f"t{i}", contents).name for i, contents in enumerate(files)]
        output = self.scan(TEXT, *names, "right")
        self.assertEqual(output[len(files):], "+" + TOKENS)
        return output[:len(files)]

    def check_refused(self, files):
        for flags in [], ["--tables-verify"]:
            self.assertEqual(self.load(files, *flags), "-" * len(files))

    def test_a_file_of_version_1_loads(self):
        self.build(SPEC + MAIN, "--tables-file")
        self.assertIn("lex.yy.tables", self.files())
        self.assertEqual(self.scan(TEXT, FIXTURES / "version-1.tables"), "+" + TOKENS)

    def test_a_wide_file_of_version_1_loads(self):
        self.build((FIXTURES / "wide.l").read_text() + MAIN, "--tables-file")
        self.assertEqual(self.scan(f"IF {'x' * 260} λογος", FIXTURES / "version-1-wide.tables"),
                         "+<seen><keyword> <long> <name>")

    def test_damage_to_any_byte(self):
        good = self.tables_of(SPEC)
        self.check_refused([good[:i] + bytes([good[i] ^ mask]) + good[i + 1:]
                            for i in range(len(good)) for mask in (0x01, 0x80)])

    def test_a_file_cut_short_anywhere(self):
        good = self.tables_of(SPEC)
        self.check_refused([good[:i] for i in range(len(good))])

    def test_the_tables_of_another_scanner(self):
        self.check_refused([self.tables_of(SPEC.replace("if|", "of|")),
                            self.tables_of("%%\na ;\n"), self.tables_of(SPEC, "-Pzz")])

    def test_a_refused_file_leaves_the_loaded_tables(self):
        self.build(SPEC + MAIN, "--tables-file=right", cflags=SANITIZERS)
        self.write("short", (self.folder / "right").read_bytes()[:-1])
        self.assertEqual(self.scan(TEXT, "right", "short"), "+-" + TOKENS)

    def test_files_may_be_joined(self):
        good, other = self.tables_of(SPEC), self.tables_of("%%\na ;\n", "-Pother")
        twin = self.tables_of(SPEC, "-Pzz")
        later_version = other[:7] + b"\2" + other[8:]
        self.assertEqual(self.load([good + other, other + twin + good, later_version + good,
                                    other + twin]), "+++-")

    def test_scanning_needs_the_tables_unless_it_only_verifies(self):
        self.build(SPEC + MAIN, "--tables-file")
        self.check_failure("a", "the scanner has no tables: call yytables_fload() first")
        self.check(SPEC + MAIN, TEXT, TOKENS, "--tables-file", "--tables-verify")

    def test_reentrant_scanners_share_wide_tables(self):
        self.check(r"""
            %option reentrant noyywrap prefix="my" tables-file="wide"
            %%
            a{300}  return 1;
            %%
            int main(void)
            {
                yyscan_t first, second;
                FILE *file = fopen("wide", "rb");
                mylex_init(&first);
                mylex_init(&second);
                printf("%s %d ", YYTABLES_NAME, mytables_fload(file, first));
                printf("%d", mylex(second));
                mytables_destroy(first);
                return mylex_destroy(first) + mylex_destroy(second) + fclose(file);
            }
            """, "a" * 300, "mytables 0 1", cflags=SANITIZERS)
