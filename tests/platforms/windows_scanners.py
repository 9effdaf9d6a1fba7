"""Scanners that munch.exe writes and MinGW compiles, with input in text mode and in binary mode."""
import random
import re
import shutil
import subprocess
from pathlib import Path

from harness import MUNCH, ROOT
from wine import CC, MUNCH_EXE, WINDOWS_BUILD, WineCase

HERE = Path(__file__).resolve().parent
CONTROL_Z = b"\x1a"
NEEDS_POSIX = rb"#\s*include <(unistd\.h|sys/)|fmemopen"

# Each prints a token's length and its last byte.
C_SPEC = r"""%option main
%%
[a-z]+|\r\n|.|\n    printf("%d %d\n", (int)yyleng, yytext[yyleng - 1]);
"""
CLASS_SPEC = "%{\n#include <cstdio>\n%}\n" + C_SPEC.replace("main", "main c++")


def with_crlf(text):
    return text.replace(b"\n", b"\r\n")


def tokens_of(text):
    return b"".join(b"%d %d\n" % (len(token), token[-1])
                    for token in re.findall(rb"[a-z]+|\r\n|.", text, re.DOTALL))


class Scanners(WineCase):
    @classmethod
    def setUpClass(cls):
        cls.tools = WINDOWS_BUILD / "tools"
        cls.tools.mkdir(exist_ok=True)
        for name in "cc", "gcc", "c++", "g++":
            shutil.copy(HERE / "mingw_stand_in", cls.tools / name)
        subprocess.run([CC, "-c", HERE / "binary_mode.c"], cwd=cls.tools, check=True)

    def build(self, script):
        """Runs a case's kind of build script with munch.exe and MinGW, so it makes s.exe."""
        self.put_on_path(self.tools)
        self.environment.update(MUNCH=f"wine {MUNCH_EXE}", CPATH=f"{ROOT}/runtime/include")
        self.succeed("sh", "-ec", script)

    def scan(self, is_binary, **settings):
        mode = {"BINARY_MODE": "1"} if is_binary else {}
        return self.wine("s.exe", env={**self.environment, **mode}, **settings)

    def check_case(self, case):
        shutil.copytree(case, self.folder, dirs_exist_ok=True)
        here = self.outcome(MUNCH, "-t", "spec.l")
        self.assertTrue(self.outcome("wine", MUNCH_EXE, "-t", "spec.l") == here)
        self.assertEqual(here[0], (case / "error").exists())
        if here[0] != 0:
            return
        if re.search(NEEDS_POSIX, self.contents("spec.l")):
            self.skipTest("the case's own code needs POSIX")
        if (case / "build").exists() and "#!/bin/sh\n" in self.read("build").partition("\n")[2]:
            self.skipTest("the case's program is a shell script")
        if (case / "build").exists():
            self.build(self.read("build"))
        else:
            compiler = self.read("cc").strip() if (case / "cc").exists() else "cc"
            self.build(f"$MUNCH -o s.c spec.l; {compiler} s.c -o s")
        text, expected = self.contents("input"), self.contents("expected")
        self.assertEqual(self.scan(True, input=text), expected)
        if CONTROL_Z not in text:
            self.assertEqual(self.scan(False, input=with_crlf(text)), with_crlf(expected))

    def test_crlf_and_control_z(self):
        """Text mode turns CRLF into LF and ends at Ctrl-Z, so its reads come back short."""
        pieces = [b"\r\n", b"\r\n", b"\r\n", b"\n", b"\r ", b"a", b"word", b"\0"]
        before = b"".join(random.Random(1).choices(pieces, k=60_000))
        text = before + CONTROL_Z + b"after\r\n" * 3000
        expected = {True: tokens_of(text),
                    False: with_crlf(tokens_of(before.replace(b"\r\n", b"\n")))}
        path = self.write("text", text)
        self.write("c.l", C_SPEC)
        self.write("class.l", CLASS_SPEC)
        for arguments in ("c.l", "--read c.l", "--always-interactive c.l", "-R --wincompat c.l",
                          "class.l", "--batch class.l"):
            compiler = "g++" if "class" in arguments else "gcc"
            self.build(f"$MUNCH -o s.c {arguments}; {compiler} -O1 s.c -o s")
            for is_binary, tokens in expected.items():
                with self.subTest(arguments, is_binary=is_binary):
                    with open(path, "rb") as file:
                        self.assertTrue(self.scan(is_binary, stdin=file) == tokens, "from a file")
                    self.assertTrue(self.scan(is_binary, input=text) == tokens, "from a pipe")


for spec in ROOT.glob("tests/scanners/cases/*/*/spec.l"):
    name = f"test_{spec.parent.parent.name}_{spec.parent.name}".replace("-", "_")
    setattr(Scanners, name, lambda self, case=spec.parent: self.check_case(case))
