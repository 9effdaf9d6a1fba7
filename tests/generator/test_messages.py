"""Errors and warnings, as a user meets them. tests/unit has each fault by itself."""
import os
import pty
import re

from harness import MUNCH, Case

DEAD_RULE = "%%\na ;\na ;\n"


class Messages(Case):
    def errors_of(self, spec):
        self.write("t.l", spec)
        return self.refusal("t.l")

    def test_an_error_has_a_place_a_line_and_a_caret(self):
        self.assertEqual(self.errors_of("DIGIT [0-9]\n%%\n-?{DIGT}+ return 1;\n"),
                         "t.l:3:3: error: 'DIGT' is not defined; did you mean 'DIGIT'?\n"
                         "    3 | -?{DIGT}+ return 1;\n"
                         "      |   ^~~~~~\n")

    def test_a_message_about_a_kind_shows_the_line_as_it_was_written(self):
        for rules, place, excerpt in (
                ("[a-z]+  => WORD { n++; }", "3:20", ["[a-z]+  => WORD { n++; }", " " * 19 + "^~"]),
                ("a => A {\n  n++; } /* b */", "4:4", ["  n++; } /* b */", "   ^~"]),
                ("a|b => keywords { n++; }", "3:20", ["a|b => keywords { n++; }", " " * 19 + "^~"]),
                ("a" * 300 + " => A { n++; }", "3:310", None)):
            with self.subTest(rules):
                first, *rest = self.errors_of(f"%option parallel\n%%\n{rules}\n").splitlines()
                self.assertRegex(first, f"^t.l:{place}: error: .* changes a variable")
                self.assertEqual(len(rest), 2)
                if excerpt:
                    self.assertEqual([line[8:] for line in rest], excerpt)

    def test_a_comparison_shows_a_kind_as_it_was_written(self):
        self.write("old.l", "%%\na return 1;\n")
        for action in "=> A", "=> A { n++; }", "=> keywords":
            self.write("new.l", f"%%\na |\nb {action}\n")
            report = self.attempt(MUNCH, "--compare", "old.l", "new.l").stdout
            self.assertIn(f": {action}\n", report)

    def test_each_fault_of_a_spec_gets_one_error(self):
        messages = self.errors_of("%option noyywarp\n"
                                  "%x STRING\n"
                                  "%%\n"
                                  "(a|[z-a]*)) {\n"
                                  "    return 1;\n"
                                  "}\n"
                                  "fine ;\n"
                                  "<STRNG>{\n"
                                  "  fine ;\n"
                                  "  <<EOF>> ;\n"
                                  "  +b |\n"
                                  "  c ;\n"
                                  "}\n"
                                  "d{3,2} ;\n")
        self.assertEqual(re.findall(r"^t\.l:(\d+):\d+: \w+", messages, re.M),
                         ["1", "4", "8", "11", "14"], messages)

    def test_a_fault_in_a_definition_is_told_once_with_its_use(self):
        messages = self.errors_of("BAD [z-a]\n%%\nx{BAD} ;\ny{BAD} ;\n")
        self.assertEqual(re.findall(r"^t\.l:(\d+:\d+: \w+)", messages, re.M),
                         ["1:6: error", "3:2: note"], messages)

    def test_errors_stop_after_a_screenful(self):
        messages = self.errors_of("%%\n" + "* ;\n" * 1000)
        self.assertEqual(messages.count("error:"), 25)
        self.assertTrue(messages.endswith("munch: stopped after 25 errors\n"))

    def test_each_file_is_named_with_its_own_lines(self):
        self.write("a.l", "%%\na ;\n")
        self.assertRegex(self.refusal("a.l", "-", input="b ;\n) ;\n"), "^<stdin>:2:1: error")

    def test_a_spec_that_cannot_be_read(self):
        self.assertEqual(self.refusal("no.l"),
                         "munch: error: cannot read 'no.l': No such file or directory\n")
        self.assertIn("Is a directory", self.refusal("."))

    def warnings_of(self, spec, *flags):
        result = self.attempt(MUNCH, "-t", *flags, input=spec)
        self.assertEqual(result.returncode, 0, result.stderr)
        return re.findall(r"warning: .*\[-W([a-z-]+)\]", result.stderr)

    def test_flags_choose_the_warnings(self):
        spec = DEAD_RULE + "\\d ;\n.|\\n ;\n"
        self.assertEqual(self.warnings_of(spec), ["dead-rule"])
        self.assertEqual(self.warnings_of(spec, "-w"), [])
        self.assertEqual(self.warnings_of("%option nowarn\n" + spec), [])
        self.assertEqual(self.warnings_of(spec, "-Wno-dead-rule", "-Wall"), ["perl-syntax"])
        self.assertEqual(self.warnings_of(spec, "-Werror", "-Wno-error"), ["dead-rule"])
        self.assertIn("error: ", self.refusal("-Werror", input=spec))

    def on_terminal(self, **variables):
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        self.refusal("no.l", stderr=terminal,
                     env={**self.environment, "TERM": "xterm", **variables})
        return os.read(screen, 4096)

    def test_colour_is_for_terminals_that_want_it(self):
        self.assertIn(b"\033[1;31merror:", self.on_terminal())
        self.assertNotIn(b"\033", self.on_terminal(NO_COLOR="1"))
        self.assertNotIn(b"\033", self.on_terminal(TERM="dumb"))
