"""With the default engine, clang compiles spans for 8, 16 and 32 bits with no C library."""
from harness import Case
from small_specs import SPECS

TARGETS = [["--target=thumbv6m-none-eabi", "-mcpu=cortex-m0"], ["--target=msp430"],
           ["--target=avr", "-mmcu=atmega1284p", "-nostdlib"]]

# Where int has 16 bits, these warnings find the constants and the shifts that need more.
FLAGS = ["-Os", "-ffreestanding", "-nostdlibinc", "-Wall", "-Wextra", "-Wconversion", "-Werror",
         "-Wno-avr-rtlib-linking-quirks", "-Wframe-larger-than=256"]

SMALL_SPAN = '%%\n_Static_assert(sizeof(struct yyspan) <= 256, "a span has no large buffer");\n'


class SmallTargets(Case):
    def test_spans_compile(self):
        for name, spec in SPECS.items():
            self.munch("-o", "scanner.c", input=spec + (SMALL_SPAN if name == "commands" else ""))
            for target in TARGETS:
                with self.subTest(name=name, target=target[0]):
                    self.succeed("clang", *target, *FLAGS, "-c", "scanner.c")
