"""munch.exe and munch-regex.exe do what the programs for Linux do, with the paths of Windows."""
import os
import zipfile

from harness import MUNCH, ROOT, WORDS
from wine import CC, MUNCH_EXE, WINDOWS_BUILD, WineCase, on_drive

FOREIGN = "größe 字 𝔪"


class Programs(WineCase):
    def setUp(self):
        super().setUp()
        self.write("t.l", WORDS)

    def assert_as_on_linux(self, program, *arguments, **settings):
        here = self.outcome(MUNCH.with_name(program), *arguments, **settings)
        there = self.outcome("wine", WINDOWS_BUILD / f"{program}.exe", *arguments, **settings)
        self.assertTrue(here[1] or here[2], arguments)
        self.assertTrue(here == there, (arguments, there[0], there[1][:500], there[2][:500]))

    def assert_refused(self, message, *arguments):
        before = self.files()
        status, _, messages = self.outcome("wine", MUNCH_EXE, *arguments)
        self.assertEqual((status, self.files()), (1, before), messages)
        self.assertIn(message.encode(), messages)

    def test_every_file_has_the_same_bytes(self):
        files = {"outfile": "t.c", "header-file": "t.h", "tables-file": "t.t", "backup-file": "t.b"}
        arguments = [*(f"--{flag}={name}" for flag, name in files.items()), ROOT / "specs/c11.l"]
        self.wine(MUNCH_EXE, *arguments)
        written = [self.contents(name) for name in files.values()]
        self.munch(*arguments)
        self.assertTrue(written == [self.contents(name) for name in files.values()])

    def test_standard_streams_have_the_same_bytes(self):
        for spec in ROOT.glob("specs/*.l"):
            self.assert_as_on_linux("munch", "-t", "-v", "-Wall", spec)
        self.write("other.l", WORDS.replace("a-z", "a-y"))
        for arguments in (["--help"], ["--dot=min", "t.l"], ["--compare", "t.l", "other.l"],
                          ["--tokens", "t.l"], ["missing.l"], []):
            self.assert_as_on_linux("munch", *arguments, input=b"%%\r\none\x1a( \xc3\xa9\r\n")

    def test_munch_regex(self):
        self.write(FOREIGN, b"a\r\nb\0b\x1a\r\n" + b"c" * 5000 + b"b")
        for arguments in (["grep", "b", FOREIGN, "-"], ["--unicode", "match", "(?<x>.)é", "𝔪é"],
                          ["--textbook", "info", "(a+ε)b*"], ["info", "[a-z]{20}"],
                          ["simplify", '"ab"|ac|b{2}|b{3}|db'], ["not", r"a\\b*"]):
            self.assert_as_on_linux("munch-regex", *arguments, input=b"ab\r\n\x1ab\n")

    def test_deep_nesting_does_not_exhaust_the_stack(self):
        for depth in 200, 990, 9000, 100_000:
            spec = f"%%\n{'(a|b' * depth}{')*' * depth} ;\n"
            self.assert_as_on_linux("munch", "--dot=nfa", input=spec.encode())

    def test_crlf_in_the_spec(self):
        plain = self.wine(MUNCH_EXE, "-t", "t.l")
        self.write("t.l", WORDS.replace("\n", "\r\n"))
        self.assertTrue(self.wine(MUNCH_EXE, "-t", "t.l") == plain)

    def test_backslashes_drives_and_foreign_names(self):
        spec = "%option main\n%%\n.|\\n puts(__FILE__);\n"
        path = self.write(f"new/{FOREIGN}.l", spec)
        for name in f"new\\{FOREIGN}.l", f"Z:new\\{FOREIGN}.l", on_drive(path):
            with self.subTest(name):
                self.wine(MUNCH_EXE, "-o", name[:-1] + "c", name)
                self.succeed(CC, "-Werror", path.with_suffix(".c"), "-o", "t.exe")
                self.assertEqual(self.wine("t.exe", input=b"a"), f"{name}\r\n".encode())
                path.with_suffix(".c").unlink()
                self.assertEqual(os.listdir(path.parent), [path.name])

    def test_included_files(self):
        self.write("specs/main.l", f'%option main\n%include "parts\\{FOREIGN}.l"\n%%\n'
                                   '%include "rules.l"\n')
        self.write(f"specs/parts/{FOREIGN}.l", '%include "beside.l"\r\n')
        self.write("specs/parts/beside.l", "WORD [a-z]+\r\n")
        shared = on_drive(self.write("shared/rules.l", "{WORD} puts(yytext);\n.|\\n ;\n").parent)
        self.wine(MUNCH_EXE, f"--include-dir={shared}\\", "--depfile=t.d", "-ot.c", "specs\\main.l")
        self.assertIn(f"{shared}\\rules.l", self.read("t.d"))
        self.succeed(CC, "-Werror", "t.c", "-o", "t.exe")
        self.assertEqual(self.wine("t.exe", input=b"one, two"), b"one\r\ntwo\r\n")
        self.write("specs/parts/beside.l", '%include "..\\MAIN.L"\n')
        self.assert_refused("would include itself", "specs\\main.l")

    def test_existing_outputs_are_replaced_or_written_through(self):
        for name in "t.c", "t.h":
            self.write(name, "old" * 100_000)
        os.link(self.folder / "t.h", self.folder / "twin.h")
        self.wine(MUNCH_EXE, "-o", "t.c", "--header-file=t.h", "t.l")
        for name in "t.c", "twin.h":
            self.assert_made_by_munch(name)
            self.assertNotIn("oldold", self.read(name))
        self.wine(MUNCH_EXE, "-o", "NUL", "--header-file=NUL", "t.l")
        self.assertEqual(self.files(), ["t.c", "t.h", "t.l", "twin.h"])

    def test_a_failure_leaves_the_old_output(self):
        self.write("t.c", "old")
        for header in "missing\\t.h", ".", "Q:\\t.h", "a<b":
            with self.subTest(header):
                self.assert_refused(f"cannot write '{header}'", "-ot.c", f"--header-file={header}",
                                    "t.l")
                self.assertEqual(self.read("t.c"), "old")

    def test_one_file_under_two_names(self):
        for name in "T.L", ".\\t.l", on_drive(self.folder / "t.l"):
            self.assert_refused("it is the spec", "-o", name, "t.l")
        # Wine knows the identity only of a file that a Windows program opened.
        _, _, messages = self.outcome("wine", "cmd", "/c", on_drive(MUNCH_EXE), "-ot.l", "<t.l")
        self.assertIn(b"it is the spec", messages)
        self.assert_refused("two outputs", "-o", "é.c", "--header-file=.\\É.C", "t.l")
        self.assertEqual(self.read("t.l"), WORDS)

    def test_the_zip(self):
        self.succeed("cpack", "--config", WINDOWS_BUILD / "CPackConfig.cmake", "-B", self.folder)
        package, = self.folder.glob("munch-*.zip")
        with zipfile.ZipFile(package) as archive:
            archive.extractall(self.folder)
        prefix = package.with_suffix("")
        self.assertEqual(sorted(os.listdir(prefix / "bin")), ["munch-regex.exe", "munch.exe"])
        flex = prefix / "lib/munch"
        for name, shown in (("flex", "flex"), ("lex", "flex"), ("flex++", "flex++"),
                            ("win_flex", "win_flex")):
            self.assertEqual(self.wine(on_drive(flex / f"bin/{name}.exe"), "--version"),
                             f"{shown} 2.6.4\n".encode())
        self.write("t.l", WORDS.replace("%option main", ""))
        self.wine(flex / "bin/win_flex.exe", "--wincompat", "t.l")
        self.succeed(CC, "lex.yy.c", f"-L{flex}/lib", "-lfl", "-o", "t.exe")
        self.assertEqual(self.wine("t.exe", input=b"one, two"), b"one\r\ntwo\r\n")
