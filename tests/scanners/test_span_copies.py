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
        paths = ([f"-DYY_SIMD={path}", toolchain.SHORTCUTS] for path in toolchain.vector_paths())
        for flags in ["-O0"], ["-O2"], ["-Os"], *paths:
            program = toolchain.build(self.folder, SPEC, "auto", [DRIVERS, *flags])
            layouts.add(toolchain.run(program, self.folder))
        self.assertEqual(len(layouts), 1, layouts)
        tokens, size, *_ = map(int, layouts.pop().split())
        self.assertGreater(tokens, 5000)
        self.assertLessEqual(size, 512)


class Depths(Case):
    def test_a_depth_in_one_header_does_not_reach_the_next(self):
        for name, top in (("one", "%top{\n#define YYSPAN_STACK_DEPTH 4\n}\n"), ("two", "")):
            self.munch("-o", f"{name}.c", f"--header-file={name}.h", input=(
                f'{top}%option span stack prefix="{name}"\n%%\na  yy_push_state(INITIAL);\n%%\n'
                f"size_t size_of_{name}(void) {{ return sizeof(struct {name}span); }}\n"))
        for first, second in (("one", "two"), ("two", "one")):
            self.write("main.c", f'#include "{first}.h"\n#include "{second}.h"\n'
                       "size_t size_of_one(void), size_of_two(void);\nint main(void) { return "
                       "size_of_one() != sizeof(struct onespan) || size_of_one() == size_of_two() "
                       "|| size_of_two() != sizeof(struct twospan); }\n")
            self.succeed("cc", "-Werror", "main.c", "one.c", "two.c", "-o", "main")
            self.succeed("./main")
