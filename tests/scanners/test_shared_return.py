"""Rules that only return a constant share one YY_USER_ACTION, and nobody can tell."""
import toolchain
from harness import Case

RULES = "".join(f"{letter}+  return {kind};\n" for kind, letter in enumerate("abcdefghi", start=1))
SPEC = """%option noyywrap
%{{
#define YY_USER_ACTION {action}
%}}
%%
{rules}j       return yyleng + 20;
k       return 0;
[ \\n]   ;
%%
int main(void)
{{
    for (int kind; (kind = yylex()) != 0;)
        printf("token %d %s\\n", kind, yytext);
    return 0;
}}
"""
TEXT = b"a bb ccc a d e ff\nghi j a bbb?iik a"


class SharedReturn(Case):
    def check(self, action, is_shared=True):
        spec = SPEC.format(action=action, rules=RULES)
        program = toolchain.build(self.folder, spec, "auto", ["-O2"])
        self.assertEqual("yy_shared_value" in self.read("auto.c"), is_shared)
        self.succeed("flex", "-o", "flex.c", "spec.l")
        self.assertNotIn("munch", self.read("flex.c")[:200])
        self.succeed("cc", "flex.c", "-o", "by_flex")
        expected = toolchain.run(["./by_flex"], self.folder, TEXT)
        self.assertIn(b"token 21 j\n", expected)
        self.assertEqual(toolchain.run(program, self.folder, TEXT), expected)

    def test_plain(self):
        self.check('printf("rule %d, length %d\\n", yy_act, yyleng);')

    def test_each_rule_has_its_own_static(self):
        self.check('{ static int runs; printf("run %d\\n", ++runs); }', is_shared=False)

    def test_a_static_in_a_headers_macro(self):
        self.write("count.h", '#define COUNT { static int runs; printf("run %d\\n", ++runs); }\n')
        self.check('COUNT\n#include "count.h"', is_shared=False)

    def test_each_rule_has_its_own_line(self):
        """The numbers are lines of generated code, so only their being distinct can agree."""
        self.check('printf("%s line\\n", __LINE__ == last ? "same" : "other"); '
                   "last = __LINE__;\nstatic int last;", is_shared=False)

    def test_break_skips_the_return(self):
        self.check("if (yyleng == 2) break;")

    def test_continue_skips_the_return(self):
        self.check("if (yyleng == 2) continue;")

    def test_a_return_of_its_own(self):
        self.check("if (yyleng == 3) return 30;")
