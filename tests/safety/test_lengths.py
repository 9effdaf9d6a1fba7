"""Long streams and long tokens. A slow run takes them past what 32 bits can count."""
import unittest
from pathlib import Path

from harness import Case
from option_sets import ENGINES
from programs import IS_SLOW

INT_MAX = 2**31 - 1
STREAM_SIZE = 2**32 + 2**28 if IS_SLOW else 2**22
SMALL = 100_000  # bytes of memory
TOO_LARGE = "token too large, exceeds YY_MAX_TOKEN_LENGTH"


class Lengths(Case):
    def build(self, engine, *flags):
        self.munch(f"--engine={engine}", "-o", "endless.c", Path(__file__).with_name("endless.l"))
        self.succeed("gcc", "-O2" if IS_SLOW else "-O0", *flags, "endless.c", "-o", "endless")

    def scan(self, head, unit, count):
        *numbers, error = self.succeed("./endless", head, unit, str(count)).split(maxsplit=3)
        return (*map(int, numbers), error)

    def test_stream_takes_constant_memory(self):
        unit = "word " + "\n" * 60 + "a" * 35
        count = STREAM_SIZE // len(unit)
        self.build("auto")
        # Neither tokens nor the bytes that input() takes pile up, and yylineno stops at INT_MAX.
        for head, expected in ("", 2 * count + 1), ("#", 1):
            tokens, line, largest, error = self.scan(head, unit, count)
            self.assertEqual((tokens, line, error), (expected, min(1 + 60 * count, INT_MAX), "none"))
            self.assertLess(largest, SMALL)

    def test_cap_on_tokens(self):
        for engine in ENGINES:
            for cap in 10, 30000:
                self.build(engine, f"-DYY_MAX_TOKEN_LENGTH={cap}")
                for unit in "a", " ":
                    with self.subTest(engine=engine, cap=cap, unit=unit):
                        self.assertEqual(self.scan("", unit, cap)[3], "none")
                        self.assertEqual(self.scan("", unit, cap + 1)[3], TOO_LARGE)
                        tokens, _, largest, error = self.scan("\n", unit, 10**15)
                        self.assertEqual((tokens, error), (1, TOO_LARGE))
                        self.assertLess(largest, SMALL)
            self.assertEqual(self.scan("", "a" * 200 + " ", 1000)[::3], (1000, "none"))

    @unittest.skipUnless(IS_SLOW, "it takes 2 GB of memory")
    def test_token_too_long_for_yyleng(self):
        self.build("auto")
        self.assertEqual(self.scan("", "a", INT_MAX - 1)[::3], (1, "none"))
        self.assertEqual(self.scan("", "a", 10**15)[::3], (0, TOO_LARGE))
