"""A span that goes back to a mark, or resumes from it, gives the tokens of a straight scan."""
import toolchain
from harness import Case

# Each kind of state that a mark holds can be pending when an action returns. A long run of "k"
# backs up far, and both stacks are small enough to fill.
SPEC = r"""%top{
#define YYSPAN_STACK_DEPTH 3
#define YYSPAN_INDENT_DEPTH 2
}
%option span stack yycolumn bom
%s ROUND SQUARE
%%
"("               { yy_push_state(ROUND); return 1; }
"["               { yy_push_state(SQUARE); return 2; }
")"               { yy_pop_state(); return 3; }
<ROUND>[a-j]+     return 4;
<SQUARE>[a-j]+    return 5;
^[a-j]+           return 6;
[a-j]+(?!"(")     return 7;
"+"\n?            { yymore(); return 8; }
"-"               yymore();
"=="              { yyless(yyleng - 1); return 9; }
k|k+"!"           return 10;
\n" "*            { return 12 + yy_indent(yyleng - 1); }
" "               ;
<<INDENT>>        return 14;
<<DEDENT>>        return 15;
%%
#include "marking_main.h"
"""
PROPERTIES = ("restore", "batches", "pieces", "resume", "same_state")
FLAGS = (f"-I{toolchain.HERE / 'drivers'}", *toolchain.SANITIZERS)


class Marks(Case):
    def test_properties(self):
        for engine in toolchain.ENGINES:
            program = toolchain.build(self.folder, SPEC, engine, FLAGS)
            for name in PROPERTIES:
                with self.subTest(engine=engine, property=name):
                    compared = int(toolchain.run([*program, name], self.folder))
                    self.assertGreater(compared, 5000)
