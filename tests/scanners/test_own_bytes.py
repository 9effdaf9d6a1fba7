"""A span's `return yytext[0];` needs no code of its own, and gives what the code would."""
from random import Random

import toolchain
from harness import MUNCH, Case

SPEC = r"""%top{
#include <stdio.h>
}
%option span
%%
[a-z]+          return 256;
" "             ;
[-+\x80]        return yytext[0];
[*\x81]"="?     { return (unsigned char)*yytext; }
"#"             return yytext[0] + 1;
"@"             yymore();
\0|;            return (yytext[0]);
%%
int main(void)
{
    static char text[100000];
    struct yytoken tokens[300];
    struct yyspan span;
    yyspan_init(&span, text, fread(text, 1, sizeof text, stdin));
    for (int zeros = 0; zeros < 3;) {
        size_t count = yyspan_fill(&span, tokens, 300);
        for (size_t i = 0; i < count; i++)
            printf("%d %zu\n", tokens[i].kind, tokens[i].offset);
        if (count == 0)
            printf("zero %d\n", ++zeros);
    }
    return 0;
}
"""
KINDS = {b"ab ": 256, b"-": 45, b"+": 43, b"\x80": -128, b"*": 42, b"*=": 42, b"\x81": 129,
         b"#": 36, b"@+": 64, b";": 59}


class OwnBytes(Case):
    def test_each_engine(self):
        words = Random(1).choices(list(KINDS), k=5000)
        words[2000] = words[4000] = b"\0"
        expected, offset, zeros = [], 0, 0
        for word in [*words, b"\0"]:
            zeros += word == b"\0"
            expected.append(f"zero {zeros}" if word == b"\0" else f"{KINDS[word]} {offset}")
            offset += len(word)
        for engine in toolchain.ENGINES:
            flags = [toolchain.SHORTCUTS, "-fsigned-char", "-Wall", "-Wextra", "-Werror"]
            program = toolchain.build(self.folder, SPEC, engine, flags)
            output = toolchain.run(program, self.folder, b"".join(words))
            self.assertEqual(output.decode().splitlines(), expected, engine)

    def test_the_spec_keeps_its_lanes(self):
        self.write("spec.l", "%option span\n%%\n[a-z]+ return 256;\n.|\\n return yytext[0];\n")
        result = self.attempt(MUNCH, "-v", "spec.l")
        self.assertIn("engines: lanes", result.stdout + result.stderr)
