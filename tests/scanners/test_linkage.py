"""%option extern-c and yy_condition_name, for two scanners with prefixes and headers."""
import itertools

import toolchain
from harness import Case

# The first scanner names its conditions in an action too, and includes its own header.
FIRST = r"""%option prefix="one" extern-c noyywrap
%x QUOTE
%{
#include "one.h"
%}
%%
\"        BEGIN(QUOTE);
<*>[a-z]  printf("%s ", yy_condition_name(YY_START));
"""
SECOND = r"""%option prefix="two" extern-c noyywrap reentrant
%s NUMBER WORD
%%
.  return 7;
"""
MAIN = r"""#define YY_HEADER_EXPORT_START_CONDITIONS
#include "one.h"
#undef INITIAL
#include "two.h"

int main(void)
{
    yyscan_t scanner;
    one_scan_string("a\"b");
    onelex();
    onelex_destroy();
    twolex_init(&scanner);
    two_scan_string("x", scanner);
    printf("%d ", twolex(scanner));
    printf("%s ", twoget_text(scanner));
    twolex_destroy(scanner);
    printf("%s %s %s ", one_condition_name(QUOTE), two_condition_name(0), two_condition_name(WORD));
    printf("%d %d\n", one_condition_name(-1) == NULL, two_condition_name(3) == NULL);
    return 0;
}
"""
SPAN = r"""%option span prefix="three"
%x QUOTE
%%
\"        BEGIN(QUOTE);
<*>[a-z]  return yy_condition_name(YY_START)[0];
"""
SPAN_MAIN = r"""#define YY_HEADER_EXPORT_START_CONDITIONS
#include "three.h"
#include <stdio.h>

int main(void)
{
    static struct threespan span;
    threespan_init(&span, "a\"b", 3);
    for (int kind; (kind = threespan_next(&span)) != 0;)
        putchar(kind);
    puts(three_condition_name(QUOTE));
    return 0;
}
"""
WARNINGS = ("-Wall", "-Wextra", "-Werror")


class Linkage(Case):
    def check_in_both_languages(self, specs, main, output):
        """Returns the names that the scanners define when they are compiled as C++."""
        for name, spec in specs.items():
            self.munch(f"--header-file={name}.h", "-o", f"{name}.c", self.write(f"{name}.l", spec))
        self.write("main.c", main)
        for name, is_cxx in itertools.product((*specs, "main"), (False, True)):
            self.succeed(*toolchain.compiler(is_cxx), *WARNINGS, "-c", f"{name}.c",
                         "-o", f"{name}-{is_cxx}.o")
        for main_is_cxx, is_cxx in itertools.product((False, True), repeat=2):
            with self.subTest(main_is_cxx=main_is_cxx, scanners_are_cxx=is_cxx):
                self.succeed(*toolchain.CXX, f"main-{main_is_cxx}.o",
                             *(f"{name}-{is_cxx}.o" for name in specs), "-o", "program")
                self.assertEqual(self.succeed("./program"), output)
        return self.succeed("nm", "-g", "--defined-only", "-j",
                            *(f"{name}-True.o" for name in specs)).split()

    def test_c_and_cxx_link_either_way(self):
        names = self.check_in_both_languages({"one": FIRST, "two": SECOND}, MAIN,
                                             "INITIAL QUOTE 7 x QUOTE INITIAL WORD 1 1\n")
        self.assertIn("twolex_init_extra", names)
        self.assertEqual([name for name in names if name.startswith("_Z")], [])

    def test_a_span_needs_no_option(self):
        names = self.check_in_both_languages({"three": SPAN}, SPAN_MAIN, "IQQUOTE\n")
        self.assertIn("threespan_same_state", names)

    def test_cxx_linkage_is_the_default(self):
        self.munch("-o", "two.c", self.write("two.l", SECOND.replace(" extern-c", "")))
        self.succeed(*toolchain.compiler(is_cxx=True), "-c", "two.c")
        self.assertIn("_Z6twolexPv", self.succeed("nm", "-j", "two.o").split())
