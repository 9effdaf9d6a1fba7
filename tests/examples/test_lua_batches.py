"""examples/lua on a text of many batches and reads, whose tokens and values are known."""
from random import Random

from harness import ROOT, Case

EXAMPLE = ROOT / "examples/lua"

LITERALS = {
    "0x10": "INTEGER 16",
    "0xFFFFFFFFFFFFFFFFF": "INTEGER -1",
    "007": "INTEGER 7",
    "100000000000000000000": "FLOAT 1e+20",
    "0x.8p2": "FLOAT 2",
    "'a\"b'": r'STRING "a\x22b"',
    r"'\0\x7f\2550\u{0}\u{000000007FF}'": r'STRING "\x00\x7F\xFF0\x00\xDF\xBF"',
    "'a\\\r\nb\\z \r\n c'": r'STRING "a\x0Abc"',
    "[[\r\na\rb\r\n\n]]": r'STRING "a\x0Ab\x0A\x0A"',
    "[==[]=]]]==]": 'STRING "]=]]"',
    "--[=[ ]] \n ]=] until": "UNTIL",
    "~": "'~'",
}


class LuaBatches(Case):
    def test_values_and_symbols(self):
        chance = Random(1)
        # Names differ only at their ends, and have lengths on both sides of a key's.
        names = ["n" * chance.randrange(1, 40) + str(chance.randrange(30)) for _ in range(6000)]
        tokens = [(name, f"NAME {name}") for name in names] + list(LITERALS.items()) * 300
        chance.shuffle(tokens)
        self.write("input", " ".join(text for text, _ in tokens).encode())

        self.munch("--header-file=lua_scanner.h", "-o", "lua_scanner.c", EXAMPLE / "lua.l")
        self.succeed("cc", "-fsanitize=address,undefined", "-fno-sanitize-recover=all",
                     "-DYY_RUN_EVERY_ACTION=0", "-Wall", "-Wextra", "-Werror", "-I.",
                     "lua_scanner.c", EXAMPLE / "main.c", EXAMPLE / "values.c")
        *lines, summary = self.succeed("./a.out", "input").splitlines()
        self.assertEqual([line.split(" ", 1)[1] for line in lines], [shown for _, shown in tokens])
        self.assertEqual(summary, f"{len(set(names))} different names")
