"""Every feature that has state, against every event, in a scanner with buffers."""
import itertools

import harness
import toolchain

# Each text gives its feature a state that would change the tokens of another text.
TEXTS = {
    "indentation": "a\n b\n  c\n   d\ne\n  f",
    "columns": "ab é\r\nc d\r",
    "guard": "k" * 40 + " " + "k" * 40,
    "yymore": "a+b*c +\n*",
    "reject": "a\n1234 56",
    "input": "a#b\r\nc\r;d #;",
    "stack": "(" * 30 + "a)) (b",
    "queue": "ab cd - ef gh ij - " * 5,
    "all": "a 12 +b\n  (c #é;) " + "k" * 40 + "! 😀\r\nd)",
}
ENCODINGS = ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")
ALL_TOKENS = """\
2 'a' 1:1 at 0
1 '1' 1:3 at 2
1 '2' 1:4 at 3
1 '+b' 1:6 at 5
indent
4 '(' 2:3 at 10
1 'c' 2:4 at 11
4 '#' 2:6 at 13
1 ')' 2:9 at 17
1 'kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk!' 2:11 at 19
4 '😀' 2:53 at 61
4 '\r' 2:54 at 65
dedent
2 'd' 3:1 at 67
4 ')' 3:2 at 68
"""

# These start another input: at any moment, or only after the end of the first.
STARTS = ("yyrestart", "flush", "freopen-flush", "delete", "pop", "yy_init_globals")
STARTS_AT_THE_END = ("yyin", "freopen", "yywrap")
MOMENTS = (*range(1, 12), 31, 45)
READ_SIZES = (1, 3, 1000)


class Plain(harness.Case):
    options, engine, flags = "", "lanes", []

    def setUp(self):
        super().setUp()
        files = {name: text.encode() for name, text in TEXTS.items()}
        files.update({name: ("\ufeff" + TEXTS["all"]).encode(name) for name in ENCODINGS})
        self.names = list(files)
        files["visited"] = ("\ufeffa b " + "k" * 40 + " c").encode("utf-16-be")
        for name, data in files.items():
            self.write(name, data)
        spec = self.options + (toolchain.HERE / "drivers/events.l").read_text()
        self.program = toolchain.build(self.folder, spec, self.engine, [
            *toolchain.SANITIZERS, toolchain.SHORTCUTS, toolchain.TINY_BLOCKS, "-DYY_BUF_SIZE=16",
            *self.flags])
        self.undisturbed = {request[3]: tokens for request, tokens
                            in self.answers(["none"], [0], [1000], self.names, ["all"])}

    def answers(self, *choices):
        """Pairs each combination of event, moment, size of a read and two files with its output."""
        requests = list(itertools.product(*choices))
        lines = "\n".join(" ".join(map(str, request)) for request in requests)
        printed = toolchain.run(self.program, self.folder, lines.encode()).decode()
        answers = printed.split("#\n")[:-1]
        self.assertEqual(len(answers), len(requests))
        return zip(requests, answers)

    def check_undisturbed(self):
        self.assertEqual(self.undisturbed["all"], ALL_TOKENS)
        for name in ENCODINGS[1:]:
            self.assertEqual(self.undisturbed[name], ALL_TOKENS)
        self.assertIn("2 'a' 1:1 at 3\n", self.undisturbed["utf-8"])
        self.assertIn("struct yy_failures", self.read(f"{self.engine}.c"))
        self.assertEqual("yy_fill_queue" in self.read(f"{self.engine}.c"), self.engine == "lanes")

    def check_new_input(self, event, moments):
        for request, printed in self.answers([event], moments, READ_SIZES[1:], self.names,
                                             ("all", "utf-8", "utf-16-le", "indentation")):
            self.assertEqual(printed.partition("second input, ")[2],
                             "right condition\n" + self.undisturbed[request[4]], request)

    def check_visit(self, event):
        for request, printed in self.answers([event], MOMENTS, READ_SIZES, self.names, ["visited"]):
            self.assertEqual(printed, self.undisturbed[request[3]], request)

    def check_failure(self, event, most):
        """Each read or allocation fails in its turn. No scan reaches the last moment."""
        for request, printed in self.answers([event], range(1, most + 1), READ_SIZES[1:],
                                             self.names, ["all"]):
            self.assertEqual(printed.replace("failed\n", ""), self.undisturbed[request[3]], request)
            if request[1] in (1, most):
                self.assertEqual("failed\n" in printed, request[1] == 1, request)

    def test_events(self):
        self.check_undisturbed()
        checks = [*((self.check_new_input, event, (*MOMENTS, -1)) for event in STARTS),
                  *((self.check_new_input, event, [-1]) for event in STARTS_AT_THE_END),
                  (self.check_visit, "switch"), (self.check_visit, "push"),
                  (self.check_failure, "read", 200), (self.check_failure, "allocation", 25)]
        for check, event, *arguments in checks:
            with self.subTest(event):
                check(event, *arguments)


class Reentrant(Plain):
    options, engine, flags = "%option reentrant\n", "direct", ["-DIS_REENTRANT"]
