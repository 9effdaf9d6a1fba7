"""A default span is small, plain data."""
import toolchain
from harness import Case

SPEC = r"""%option span
%%
if|else       return 1;
[a-z][a-z0-9]*  return 2;
[0-9]+        return 3;
\"[^"]*\"?    return 4;
[ \n]+        ;
.             return 5;
%%
#include "copying_main.h"
"""
DRIVERS = f"-I{toolchain.HERE / 'drivers'}"


class SpanCopies(Case):
    def test_a_copy_goes_on_alone_and_has_one_small_layout(self):
        layouts = set()
        for flag in "-O0", "-O2", "-Os", *(f"-DYY_SIMD={n}" for n in toolchain.vector_paths()):
            program = toolchain.build(self.folder, SPEC, "auto", [DRIVERS, flag])
            layouts.add(toolchain.run(program, self.folder))
        self.assertEqual(len(layouts), 1, layouts)
        tokens, size, *_ = map(int, layouts.pop().split())
        self.assertGreater(tokens, 5000)
        self.assertLessEqual(size, 512)
