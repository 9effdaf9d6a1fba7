"""Spans on a Cortex-M0 under QEMU and on an AVR under simavr, with the default engine."""
import re
from pathlib import Path

from harness import Case
from small_specs import EXAMPLE, SPECS

SMALLEST = ["-Os", "-ffunction-sections", "-fdata-sections", "-Wl,--gc-sections"]
CORTEX_M0 = ["arm-none-eabi-gcc", "-mcpu=cortex-m0", *SMALLEST, "-nostartfiles",
             "--specs=nano.specs", "-T", EXAMPLE / "microbit.ld"]
PATIENCE = 600  # seconds, which only a program that hangs comes near

FLASH_LIMIT, RAM_LIMIT, STACK_LIMIT = 2560, 256, 256


def deepest_stack(listing, root):
    """The most stack that any chain of calls from the root takes, from a listing of Thumb code."""
    body = re.search(rf"^\w+ <{re.escape(root)}>:\n(.*?)(\n\n|\Z)", listing, re.M | re.S)[1]
    if re.search(r"\tblx\t|\t(add|mov)\tsp, r", body):
        raise AssertionError(f"{root} calls through a pointer, or has a huge or variable frame")
    frame = sum(4 * len(saved.split(",")) for saved in re.findall(r"\tpush\t\{(.*)\}", body))
    frame += sum(map(int, re.findall(r"\tsub\tsp, #(\d+)", body)))
    called = set(re.findall(r"\tb[a-z.]*\t\w+ <([^+>]+)>", body))
    return frame + max((deepest_stack(listing, name) for name in called), default=0)


class Boards(Case):
    def build(self, board, *command):
        self.succeed(*command, "-Wall", "-Wextra", "-Werror", "-I.", f"-I{EXAMPLE}",
                     EXAMPLE / f"{board}.c", "-o", board)

    def on_host(self, *sources):
        self.build("host", "cc", "-fsanitize=address,undefined", "-fno-sanitize-recover=all",
                   *sources)
        return self.succeed("./host")

    def on_cortex_m0(self, *sources):
        self.build("microbit", *CORTEX_M0, *sources)
        return self.succeed("qemu-system-arm", "-M", "microbit", "-display", "none", "-serial",
                            "stdio", "-no-reboot", "-kernel", "microbit", timeout=PATIENCE)

    def on_avr(self, chip, *sources):
        """simavr shows each line of the serial port in green, with a dot for its newline."""
        self.build("avr", "avr-gcc", f"-mmcu={chip}", *SMALLEST, *sources)
        shown = self.attempt("simavr", "-m", chip, "-f", "16000000", "avr", timeout=PATIENCE)
        return "".join(f"{line}\n" for line in re.findall(r"\x1b\[32m(.*)\.\n", shown.stderr))

    def generate_example(self):
        self.munch("--header-file=commands.h", "-o", "commands.c", EXAMPLE / "commands.l")
        return "commands.c", EXAMPLE / "program.c"

    def test_the_example_gives_the_tokens_of_the_host(self):
        sources = self.generate_example()
        expected = self.on_host(*sources)
        self.assertEqual(expected, (EXAMPLE / "expected").read_text())
        self.assertEqual(self.on_cortex_m0(*sources), expected)
        self.assertEqual(self.on_avr("atmega328p", *sources), expected)

    def test_long_random_text_in_pieces(self):
        """The ATmega1284P has the 16 KB of RAM that the larger tables need."""
        sources = "scanner.c", Path(__file__).with_name("pieces_driver.c")
        for name, spec in SPECS.items():
            with self.subTest(name):
                self.munch("--header-file=scanner.h", "-o", "scanner.c", input=spec)
                expected = self.on_host(*sources)
                self.assertTrue(expected.endswith(f"\n{70000:08x}\n"), "the driver stopped early")
                self.assertEqual(self.on_cortex_m0(*sources), expected)
                self.assertEqual(self.on_avr("atmega1284p", *sources), expected)

    def test_the_example_fits_a_cortex_m0(self):
        """It links one span, the two functions that scan, and what they need from libraries."""
        roots = "yyspan_init", "yyspan_next"
        self.generate_example()
        self.write("span.c", '#include "commands.h"\nstruct yyspan span;\n')
        self.succeed(*CORTEX_M0, *(f"-Wl,--require-defined={name}" for name in (*roots, "span")),
                     "commands.c", "span.c", "-o", "scanner")
        sizes = self.succeed("arm-none-eabi-size", "scanner").splitlines()[1].split()
        code, data, zeros = map(int, sizes[:3])
        listing = self.succeed("arm-none-eabi-objdump", "--disassemble", "scanner")
        flash, ram = code + data, data + zeros
        stack = max(deepest_stack(listing, root) for root in roots)
        figures = f"{flash} bytes of flash, {ram} of RAM and {stack} of stack"
        print(figures)
        self.assertTrue(0 < flash <= FLASH_LIMIT and 0 < ram <= RAM_LIMIT
                        and 0 < stack <= STACK_LIMIT, figures)
