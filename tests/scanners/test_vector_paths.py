"""Each vector path finds the tokens of a known text, or is skipped if the processor lacks it."""
from random import Random

import toolchain
from harness import Case

SPEC = r"""%option noyywrap
%%
[a-z]+      return 1;
[0-9]+      return 2;
\"[^"]*\"   return 3;
[ \n]+      ;
%%
int main(void)
{
    for (int kind; (kind = yylex()) != 0;)
        printf("%d %s\n", kind, yytext);
    return 0;
}
"""
TOKENS = [(1, "a"), (1, "name"), (1, "long" * 20), (2, "42"), (3, '""'), (3, f'"{"b c" * 30}"')]


class VectorPaths(Case):
    def check(self, path):
        if path not in toolchain.vector_paths():
            self.skipTest(f"this processor cannot run YY_SIMD={path}")
        tokens = Random(path).choices(TOKENS, weights=(9, 9, 1, 9, 3, 1), k=5000)
        text = " ".join(word for _, word in tokens).encode()
        expected = "".join(f"{kind} {word}\n" for kind, word in tokens).encode()
        program = toolchain.build(self.folder, SPEC, "lanes",
                                  [f"-DYY_SIMD={path}", toolchain.SHORTCUTS])
        self.assertEqual(toolchain.run(program, self.folder, text), expected)

    def test_portable(self):
        self.check(0)

    def test_baseline(self):
        self.check(1)

    def test_avx2(self):
        self.check(2)

    def test_avx512(self):
        self.check(3)
