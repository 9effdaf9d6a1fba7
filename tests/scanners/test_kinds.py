"""=>, %token, the names of kinds, and the program that %option main makes of them."""
import toolchain
from harness import Case

INTERFACES = {"plain": "", "reentrant": "reentrant", "class": "c++", "span": "span"}
STRICT = ("-Wall", "-Wextra", "-Wconversion", "-Wshadow", "-Werror")

RULES = r"""%token NAME "a name" TOO_LONG
%x QUOTED
%%
(?i:if|e(lse|lif))|
x{2,3}           => keywords
[a-z\u00e9]+     => NAME { if (yyleng > 5) return T_TOO_LONG; }  // a comment
"<="|"\u2264"    => AT_MOST
"+"              return '+';
\"               => OPEN { BEGIN(QUOTED); };
<QUOTED>[^"]+    => TEXT
<QUOTED>\"       => CLOSE {
    BEGIN(INITIAL);
}
[ \n]+           ;
""".replace("|\nx", " |\nx")
TEXT = 'If elif xxx xxxx lengthy é\n<= ≤ + ? "a\tb\\\u200b\u202e\x85\n" Else\n'.encode() + b"\xff"

ENDS = """%x TAG
%%
[a-z]+       => WORD
" "          ;
"<"          { BEGIN(TAG); yymore(); }
<TAG>[a-z]   yymore();
<TAG><<EOF>> => UNCLOSED { BEGIN(INITIAL); }
<<EOF>>      => END
"""

NAMES = r"""%top{
#include <stdio.h>
#include <limits.h>
}
%option span prefix="calc" header-file="calc.h"
%token LATE "a \"late\" one"
%%
"<="      => AT_MOST
(?i:"or") => OR
"||"      => BARS
"|"       => BARS
\n        => NEWLINE
and/" "   => AND
%%
int main(void)
{
    const enum calc_kind first = LATE;
    const int kinds[] = {first, AT_MOST, OR, BARS, NEWLINE, AND, '\n', 200, 0, YYSPAN_UNMATCHED,
                         AND + 1, INT_MIN, INT_MAX};
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++)
        printf("%s|%s|%d\n", calc_kind_name(kinds[i]), yy_kind_label(kinds[i]),
               yy_kind_text(kinds[i]) ? yy_kind_text(kinds[i])[0] & 255 : -1);
    return first != 256;
}
"""


class Kinds(Case):
    def test_the_program_prints_what_tokens_prints(self):
        self.write("input", TEXT)
        for name, option in INTERFACES.items():
            with self.subTest(name):
                spec = f'%option main unicode token-prefix="T_" {option}\n{RULES}'
                program = toolchain.build(self.folder, spec, "auto", STRICT, name == "class")
                expected = self.munch("--tokens", "spec.l", "input", "input")
                self.assertEqual([line.split("\t")[1] for line in expected.splitlines()[:15]],
                                 "IF ELIF XXX NAME TOO_LONG NAME AT_MOST AT_MOST '+' default OPEN "
                                 "TEXT CLOSE ELSE default".split())
                self.assertEqual(self.succeed(*program, "input", "input"), expected)
                missing = self.attempt(*program, "missing", "-", input="if")
                self.assertEqual((missing.returncode, missing.stdout), (1, '1:1\tIF\t"if"\n'))
                self.assertIn("missing: No such file", missing.stderr)

    def test_the_program_ends_after_a_kind_for_the_end(self):
        self.write("input", "ab <cd")
        for name, option in INTERFACES.items():
            with self.subTest(name):
                spec = f"%option main {option}\n{ENDS}"
                program = toolchain.build(self.folder, spec, "auto", STRICT, name == "class")
                expected = '1:1\tWORD\t"ab"\n1:4\tUNCLOSED\t"<cd"\n1:7\tEND\t""\n' * 2
                self.assertEqual(self.succeed(*program, "input", "input"), expected)
                self.assertEqual(self.munch("--tokens", "spec.l", "input", "input"), expected)

    def test_many_keywords_on_every_engine(self):
        words = [f"w{number:x}z" for number in range(600)]
        spec = f"%option span main\n%%\n{'|'.join(words)} => keywords\n[a-z0-9]+ => NAME\n\" \" ;\n"
        text = " ".join(words + ["w1"] + words)
        for engine in toolchain.ENGINES:
            program = toolchain.build(self.folder, spec, engine, [toolchain.SHORTCUTS])
            lines = self.succeed(*program, input=text).splitlines()
            self.assertEqual([line.split("\t")[1] for line in lines],
                             text.upper().replace(" W1 ", " NAME ").split(), engine)

    def test_names_texts_and_labels(self):
        program = toolchain.build(self.folder, NAMES, "auto", [*STRICT, *toolchain.SANITIZERS])
        self.assertEqual(self.succeed(*program).splitlines(), [
            'LATE|a "late" one|-1', "AT_MOST|'<='|60", "OR|'or'|111", "BARS|BARS|-1",
            "NEWLINE|'\\n'|10", "AND|'and'|97", "'\\n'|'\\n'|10", "'\\xC8'|'\\xC8'|200",
            "YYEOF|the end of the input|-1", "YYSPAN_UNMATCHED|an unexpected character|-1",
            *["YYUNDEF|an unknown token|-1"] * 3])
        self.write("caller.cc", '#include "calc.h"\n#include "calc.h"\n'
                   "const char *name() { return calc_kind_name(calc_kind(AT_MOST)); }\n")
        self.succeed("c++", *STRICT, "-c", "caller.cc")

    def test_kinds_from_a_header_may_have_any_numbers(self):
        spec = ("%top{\nenum { WORD = 9, IF = 1 };\n#define NUMBER 1000\n}\n"
                "%option extern-tokens main\n%%\nif => keywords\n[a-z]+ => WORD\n[0-9] => NUMBER\n")
        program = toolchain.build(self.folder, spec, "auto", STRICT)
        self.assertEqual(self.succeed(*program, input="a1if"),
                         '1:1\tWORD\t"a"\n1:2\tNUMBER\t"1"\n1:3\tIF\t"if"\n')

    def test_keywords_keep_their_context(self):
        spec = ("%option span main\n%%\n^(?<word>do|done)/;  => keywords "
                '{ printf("%zu ", yycapture(word).length); }\n'
                "(in|at)(?![a-z])  => keywords\n.|\\n  ;\n")
        program = toolchain.build(self.folder, spec, "auto", STRICT)
        self.assertEqual(self.succeed(*program, input="done; do; int in\ndo at"),
                         '4 1:1\tDONE\t"done"\n1:15\tIN\t"in"\n2:4\tAT\t"at"\n')

    def test_the_compiler_names_the_line_of_the_code(self):
        self.write("spec.l", "%option main\n%%\na => A\nb => B {\n  nothing; }\n")
        self.munch("spec.l")
        self.assertRegex(self.attempt("cc", "lex.yy.c").stderr, r"spec.l:5:3: error")

    def test_mistakes(self):
        for spec, place, words in (
                ("%%\nnull|if => keywords", "2:1", "'NULL' would clash.*token-prefix"),
                ("%%\nfile => keywords", "2:1", "'FILE' would clash"),
                ("%%\n<<EOF>> => EOF", "2:12", "'EOF' would clash"),
                ("%%\nbegin => keywords", "2:1", "'BEGIN' would clash"),
                ("%%\na => EINVAL", "2:6", "the C library"),
                ("%x STRING\n%%\na => STRING", "3:6", "a start condition"),
                ("%{\n#define A 1\n%}\n%%\na => A", "5:6", "a macro of the spec"),
                ("%%\n2d => keywords", "2:1", "starts with a digit"),
                ("%token NUMBER\n%%\n1 => NUMBR", "3:6", "a slip for 'NUMBER'"),
                ("%%\nif|else => keyword", "2:12", "a slip for 'keywords'"),
                ("%%\na => NUMBER\nb return NUMBR;", "3:10", "did you mean 'NUMBER'"),
                ('%option token-prefix="T_"\n%%\na => A { return A; }', "3:17", "mean 'T_A'"),
                ("%token A\n%token A\n%%", "2:8", "declared twice"),
                ('%token A "a\n%%', "1:10", "no closing quote"),
                ("%token <int> A\n%%", "1:8", "expected the name of a kind"),
                ("%%\na =>", "2:5", "expected the name of a kind"),
                ("%%\na => '+'", "2:6", "write return 'c'"),
                ("%%\na => A count++;", "2:8", "only code in braces"),
                ("%%\na => A {", "2:8", "has no }"),
                ("%%\n[a-z]+ => keywords", "2:1", "spells out"),
                ("%%\n[a-z]{9} => keywords", "2:1", "spells out"),
                ('%%\nif|"+=" => keywords', "2:1", "'\\+=' makes no name"),
                ("%%\n(a(?=b))|c => keywords", "2:1", "the same lookahead"),
                ("%%\n<<EOF>> => keywords", "2:1", "matches no word"),
                ("%%\na|b => keywords { static int n; }", "2:19", "static"),
                ("%option reentrant bison-bridge main\n%%\na => A", "1:32", "has no parser"),
                ("%%\na => inline", "2:6", "a name of C"),
                ("%option span main\n%%\na return 1;", "1:14", "=> or %token")):
            with self.subTest(spec):
                self.write("spec.l", spec + "\n")
                self.assertRegex(self.refusal("spec.l"), f"^spec.l:{place}: error: .*{words}")
