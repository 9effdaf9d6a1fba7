"""A table of lanes that is too large for plain 16-bit offsets gives the tables' tokens."""
import re
from random import Random

import toolchain
from harness import Case

SPEC = r"""%option main unicode
%%
\p{XID_Start}\p{XID_Continue}*  printf("name %d\n", yyleng);
\p{Nd}+                         printf("number %d\n", yyleng);
\p{White_Space}+                ;
.                               printf("other %d\n", yyleng);
"""
WORDS = ["name", "λογος", "漢字", "𐐀𐐨", "42", "٤٢", "€", "😀", " ", "\u3000", "\n"]


class LargeLanes(Case):
    def test_each_vector_path(self):
        text = "".join(Random(1).choices(WORDS, k=10_000)).encode()
        expected = toolchain.run(toolchain.build(self.folder, SPEC, "table"), self.folder, text)
        self.assertGreater(expected.count(b"\n"), 3000)
        for path in toolchain.vector_paths():
            with self.subTest(path=path):
                program = toolchain.build(self.folder, SPEC, "lanes", [f"-DYY_SIMD={path}"])
                self.assertEqual(toolchain.run(program, self.folder, text), expected)
        unit = re.search(r"#define YY_STATES_IN_UNIT (\d+)", self.read("lanes.c"))
        self.assertGreater(int(unit[1]), 1)
