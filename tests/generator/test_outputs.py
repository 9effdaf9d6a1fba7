"""A run writes all of its files whole, or leaves them as they were."""
import os
import re
import resource
import signal
import stat
import string
import subprocess
from pathlib import Path

from harness import MUNCH, WORDS, Case

BOTH = ("-o", "t.c", "--header-file=t.h", "t.l")
MORE_THAN_A_PIPE_HOLDS = "%%\n" + "/* a line of the third section */\n" * 100_000


class Outputs(Case):
    def setUp(self):
        super().setUp()
        self.write("t.l", WORDS)
        self.write("t.c", "old")
        self.write("t.h", "old")

    def assert_untouched(self):
        self.assertEqual((self.read("t.c"), self.read("t.h")), ("old", "old"))

    def start(self, *arguments, **settings):
        return subprocess.Popen([MUNCH, *arguments], cwd=self.folder, env=self.environment,
                                **settings)

    def device(self, name):
        """Root gets a copy where it can, so that a fault in munch cannot harm the real device."""
        try:
            os.mknod(self.folder / name, stat.S_IFCHR | 0o666, os.stat(f"/dev/{name}").st_rdev)
            os.close(os.open(self.folder / name, os.O_WRONLY))
        except OSError:
            return f"/dev/{name}"
        return self.folder / name

    def test_success_replaces_both_and_leaves_nothing_else(self):
        self.munch(*BOTH)
        self.assert_made_by_munch("t.c")
        self.assert_made_by_munch("t.h")
        self.assertEqual(self.files(), ["t.c", "t.h", "t.l"])

    def test_permissions_are_kept_or_follow_the_umask(self):
        (self.folder / "t.c").chmod(0o604)
        (self.folder / "t.h").unlink()
        self.munch(*BOTH, umask=0o027)
        modes = [stat.S_IMODE((self.folder / name).stat().st_mode) for name in ("t.c", "t.h")]
        self.assertEqual(modes, [0o604, 0o640])

    def test_error_in_the_spec(self):
        self.write("t.l", "%%\n( ;\n")
        self.refusal(*BOTH)
        self.assert_untouched()

    def test_warning_as_an_error(self):
        self.write("t.l", "%%\na ;\na ;\n")
        self.refusal("-Werror", *BOTH)
        self.assert_untouched()

    def test_disk_that_fills_midway(self):
        def limit_files():
            resource.setrlimit(resource.RLIMIT_FSIZE, (1_000_000, 1_000_000))

        self.write("t.l", WORDS + MORE_THAN_A_PIPE_HOLDS)
        self.assertIn("cannot write 't.c'", self.refusal(*BOTH, preexec_fn=limit_files))
        self.assert_untouched()
        os.link(self.folder / "t.c", self.folder / "twin.c")
        self.refusal(*BOTH, preexec_fn=limit_files)
        self.assert_untouched()

    def test_full_device(self):
        full = self.device("full")
        self.assertIn("No space left", self.refusal("-o", "t.c", f"--header-file={full}", "t.l"))
        with open(full, "wb") as output:
            for arguments in (("-t", *BOTH), ("--help",), ("--version",), ("--dot=min", "t.l"),
                              ("--tokens", "t.l", "t.l")):
                with self.subTest(arguments):
                    self.assertIn("No space left", self.refusal(*arguments, stdout=output))
        self.assert_untouched()

    def test_header_that_cannot_be_written(self):
        for header in ("missing/t.h", ".", "t.l/t.h"):
            with self.subTest(header):
                messages = self.refusal("-o", "t.c", f"--header-file={header}", "t.l")
                self.assertIn(f"cannot write '{header}'", messages)
                self.assert_untouched()

    def test_closed_pipe(self):
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        self.assertIn("Broken pipe", self.refusal("-t", *BOTH, stdout=writer))
        self.assert_untouched()

    def test_signal_while_a_pipe_is_full(self):
        self.write("t.l", WORDS + MORE_THAN_A_PIPE_HOLDS)
        for number in (signal.SIGTERM, signal.SIGKILL):
            with self.start("-t", *BOTH, stdout=subprocess.PIPE) as process:
                process.stdout.read(1)
                process.send_signal(number)
                self.assertEqual(process.wait(), -number)
            self.assert_untouched()
            self.assertEqual(self.files(), ["t.c", "t.h", "t.l"])

    def test_signal_while_drafts_are_written(self):
        self.write("t.l", WORDS + MORE_THAN_A_PIPE_HOLDS)
        self.munch(*BOTH)
        whole = self.read("t.c"), self.read("t.h")
        for _ in range(10):
            self.write("t.c", "old")
            self.write("t.h", "old")
            with self.start(*BOTH) as process:
                while len(self.files()) == 3 and process.poll() is None:
                    pass
                process.terminate()
            self.assertTrue((self.read("t.c"), self.read("t.h")) in (whole, ("old", "old")))
            self.assertEqual(self.files(), ["t.c", "t.h", "t.l"])

    def test_the_spec_is_never_an_output(self):
        os.symlink("t.l", self.folder / "soft")
        os.link(self.folder / "t.l", self.folder / "hard")
        for flag in ("-ot.l", "-o./t.l", "-osoft", "-ohard", "--header-file=t.l",
                     "--backup-file=t.l", "--tables-file=t.l"):
            with self.subTest(flag):
                self.assertIn("it is the spec", self.refusal(flag, "t.l"))
        with open(self.folder / "t.l", "rb") as spec:
            self.assertIn("it is the spec", self.refusal("-ot.l", stdin=spec))
        self.assertEqual(self.read("t.l"), WORDS)

    def test_two_outputs_cannot_share_a_file(self):
        os.symlink("new.c", self.folder / "link")
        for scanner, header in (("t.c", "./t.c"), ("new.c", "new.c"), ("new.c", "./new.c"),
                                ("new.c", self.folder / "link")):
            with self.subTest(header):
                messages = self.refusal("-o", scanner, f"--header-file={header}", "t.l")
                self.assertIn("two outputs", messages)

    def test_links_are_written_through(self):
        (self.folder / "sub").mkdir()
        os.symlink("../t.c", self.folder / "sub/soft")
        os.symlink("new.c", self.folder / "sub/dangling")
        os.link(self.folder / "t.h", self.folder / "sub/hard")
        for link, target in (("soft", "t.c"), ("dangling", "sub/new.c"), ("hard", "t.h")):
            with self.subTest(link):
                self.munch("-o", f"sub/{link}", "t.l")
                self.assert_made_by_munch(target)
                self.assertTrue((self.folder / "sub" / link).samefile(self.folder / target))

    def test_loop_of_links(self):
        os.symlink("loop", self.folder / "loop")
        self.assertIn("cannot write 'loop'", self.refusal("-o", "loop", "t.l"))

    def test_device_is_written_through(self):
        null = self.device("null")
        self.munch("-o", null, f"--header-file={null}", "t.l")
        self.assertTrue(stat.S_ISCHR(os.stat(null).st_mode))

    def test_named_pipe_is_written_through(self):
        os.mkfifo(self.folder / "pipe")
        with subprocess.Popen(["cp", "pipe", "t.c"], cwd=self.folder) as reader:
            result = self.attempt(MUNCH, "-o", "pipe", "t.l")
            if result.returncode != 0 or not (self.folder / "pipe").is_fifo():
                reader.kill()
        self.assert_made_by_munch("t.c")

    def test_standard_output_by_name(self):
        with open(self.folder / "t.c", "w+") as output:
            self.munch("-o", "/dev/stdout", "t.l", stdout=output)
            self.assertIn("yylex", output.read())


class Outfile(Case):
    def setUp(self):
        super().setUp()
        self.write("t.l", '%option outfile="own.c" main\n%%\n.|\\n ;\n')

    def messages(self, *flags):
        result = self.attempt(MUNCH, *flags, "t.l")
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stderr

    def test_the_option_wins_with_a_warning(self):
        self.assertRegex(self.messages("-Wall", "-o", "t.c"),
                         r"t.l:1:.*warning: .*'own.c' and not to 't.c'.*outfile-overrides")
        self.assertEqual(self.files(), ["own.c", "t.l"])

    def test_so_does_the_option_for_the_header(self):
        for option in "header-file", "header":
            self.write("t.l", f'%option main\n%option {option}="own.h"\n%%\n.|\\n ;\n')
            self.assertRegex(self.messages("-Wall", "--header-file=t.h"),
                             r"t.l:2:.*warning: .*'own.h' and not to 't.h'.*outfile-overrides")
            self.assertEqual(self.messages("-Wall", "--header-file=./own.h"), "")
            self.assertEqual(self.files(), ["lex.yy.c", "own.h", "t.l"])

    def test_as_an_error_it_writes_nothing(self):
        self.assertIn("overrides -o", self.refusal("-Wall", "-Werror", "-o", "t.c", "t.l"))

    def test_no_warning_where_the_scanner_goes_as_asked(self):
        for flags in (["-ot.c"], ["-Wall"], ["-Wall", "-o./own.c"], ["-Wall", "-t", "-ot.c"],
                      ["-Wall", "-Wno-outfile-overrides", "-ot.c"]):
            self.assertEqual(self.messages(*flags), "", flags)


class Depfile(Case):
    """make and ninja read each name as that of a file, or munch refuses it."""

    NAMES = [form.format(mark) for mark in string.punctuation.replace("/", "") + " \t\n\ré"
             for form in ("{}a", "a{}b", "a{}")]
    NAMES += ["a;echo INJECTED", "SHELL=x", "a:=b", "$(info INJECTED)x", "${X}", "a(b)", "a\\ b",
              "a\\#b", "a\\:b", "a\\$b", "a: b", "a::b", "define", "undefine", "export", "include",
              "ifdef", "override", "private", "define a", ".IGNORE", "./.SILENT", "./~", "-lm"]
    PLAIN = r"[\w #$:+,.@'(-]*[a-z]"
    # ninja ends a name at these, and then generates the scanner every time.
    UNKNOWN_TO_NINJA = set("\"&'*<>?^`")

    def generate(self, target, spec):
        """False if munch refuses. It may refuse no plain name."""
        for path in self.folder.iterdir():
            path.unlink()
        self.write(spec, "%%\n")
        self.write("rules", '%include "more"\n')
        self.write("more", "a ;\n")
        result = self.attempt(MUNCH, "--depfile=d", "-o", target, "--", spec, "rules")
        if result.returncode != 0:
            self.assertIn("--depfile cannot list", result.stderr)
            self.assertEqual(len(self.files()), 3)
            self.assertNotRegex(f"{target}/{spec}", f"^{self.PLAIN}/{self.PLAIN}\\Z")
        return result.returncode == 0

    def check_make(self, target, spec):
        """A rule for any file lets make print the names as it has read them."""
        self.write("Makefile", "include d\nd Makefile: ;\n%:: ; $(info [$@] [$^])\n")
        printed = self.succeed("make", "-rsB", "--", target).splitlines()
        self.assertEqual(printed[-1], f"[{Path(target)}] [{Path(spec)} rules more]")

    def check_ninja(self, target, spec):
        if self.UNKNOWN_TO_NINJA.isdisjoint(target + spec):
            escaped = re.sub(r"[$ :]", r"$\g<0>", target)
            self.write("build.ninja",
                       f"rule r\n command = true\n depfile = d\nbuild {escaped}: r\n")
            self.succeed("ninja")
            self.assertIn("no work to do", self.succeed("ninja"))
            os.utime(self.folder / spec, (2**32, 2**32))
            self.assertNotIn("no work to do", self.succeed("ninja"))

    def test_names_of_specs_and_of_scanners(self):
        for name in self.NAMES:
            for target, spec in (("s.c", name), (name, "s.l")):
                with self.subTest(target=target, spec=spec):
                    if self.generate(target, spec):
                        self.check_make(target, spec)
                        self.check_ninja(target, spec)

    def test_an_included_file_is_refused_at_its_line(self):
        self.write("a;b", "")
        self.write("s.l", '%%\n%include "a;b"\n')
        self.assertRegex(self.refusal("--depfile=d", "s.l"), r"s.l:2:.*'a;b'.*recipe")
        self.munch("s.l")

    def test_an_included_file_gets_no_rule_that_means_something_else(self):
        for name in (".IGNORE", "%.l", "a&"):
            self.write(name, "")
            self.write("s.l", f'%%\n%include "{name}"\n')
            self.munch("--depfile=d", "s.l")
            self.assertEqual(self.read("d"), f"lex.yy.c: s.l {name}\n")
