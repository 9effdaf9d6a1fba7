"""munch.c, the whole generator in one file."""
from bundle import WARNINGS, BundleCase
from harness import BUILD, ROOT

PRIVATE_NAMES = """#include "shared.h"

#define SCALE {0}
enum {{ FIRST = {0} }};
typedef char row[{0}];

struct total {{
    row bytes;
}};

static const int weights[] = {{SCALE, FIRST}};

static int add(struct total one, struct shared other)
{{
    return (int)sizeof one + other.total + weights[0] + weights[1];
}}

int sum_{0}(void)
{{
    printf("add weights ");
    return add((struct total){{{{0}}}}, (struct shared){{.total = {0}}});
}}
"""
SHARED = """#ifndef MUNCH_SHARED_H
#define MUNCH_SHARED_H
struct shared {
    int total;
};
int sum_1(void);
int sum_10(void);
#endif
"""
MAIN = """#include "shared.h"
int main(void)
{
    int one = sum_1(), ten = sum_10();
    printf("%d %d", one, ten);
}
"""
PARTS = dict(
    once_h="""#pragma once
#if 0
#include "part.h"
#endif
static int once(void) { return 4; }
""",
    part_h="""#include "once.h"
#if 0
#include "absent.h"
#include MUNCH_GENERATED(x)
#endif
static int NAME(void) { return 1; }
""",
    other_c='#include "once.h"\nint other(void) { return once(); }\n',
    main_c="""#define NAME first
#include "part.h"
#undef NAME
#define NAME second
#include "part.h"
int main(void) { return first() + second() + once() - 6; }
""")


class Bundle(BundleCase):
    def test_it_builds_alone_and_is_munch(self):
        self.write_bundle()
        source = self.write("alone/munch.c", self.read("bundle/munch.c"))
        self.succeed("cc", *WARNINGS, "munch.c", "-o", "munch", cwd=source.parent)
        for arguments in (["--about"], ["-t", "specs/c11.l"], ["-t", "--span", "specs/csv.l"]):
            self.assertEqual(self.assert_same_as_munch([source.parent / "munch"], *arguments), 0)
        for folder in (ROOT, BUILD):
            self.assertFalse(f"{folder}/src" in self.read("bundle/munch.c"))

    def test_no_name_clashes_with_those_of_windows(self):
        self.write_bundle()
        self.succeed("clang", "--target=x86_64-w64-mingw32", "-isystem",
                     "/usr/share/mingw-w64/include", "-fsyntax-only", "-Werror", "bundle/munch.c")


class Joining(BundleCase):
    """The same script, on a small program."""

    def join(self, **files):
        for name, text in files.items():
            self.write(name.replace("_", "."), text)
        sources = ";".join(str(path) for path in sorted(self.folder.glob("*.c")))
        return self.make_bundle(self.write("settings.cmake", f'set(SOURCES "{sources}")\n'
                                           f'set(INCLUDE_FOLDERS "{self.folder}")\n'))

    def test_each_file_keeps_its_private_names(self):
        result = self.join(a_c=PRIVATE_NAMES.format(1), b_c=PRIVATE_NAMES.format(10),
                           shared_h=SHARED, main_c=MAIN)
        self.assertEqual(result.stderr, "")
        self.succeed("cc", *WARNINGS, "bundle/munch.c", "-o", "sums")
        self.assertEqual(self.succeed("./sums"), "add weights add weights 4 40")

    def test_parts_without_a_guard_are_pasted_as_the_compiler_would(self):
        result = self.join(**PARTS)
        self.assertEqual(result.stderr, "")
        self.succeed("cc", *WARNINGS, "bundle/munch.c", "-o", "parts")
        self.succeed("./parts")

    def test_a_name_that_two_headers_define_is_reported(self):
        header = ("#ifndef MUNCH_X_H\n#define MUNCH_X_H\n#define LIMIT 1\nenum { FIRST };\n"
                  "struct row {\n    int a;\n};\n#endif\n")
        result = self.join(a_h=header, b_h=header.replace("_X_", "_Y_"),
                           main_c='#include "a.h"\n#include "b.h"\n')
        self.assertNotEqual(result.returncode, 0)
        self.assertNotIn("bundle", self.files())
        for name in ("LIMIT", "FIRST", "tag row"):
            self.assertIn(f"{name} is defined in both a.h and b.h", result.stderr)
