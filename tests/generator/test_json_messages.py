"""--diagnostics=json says all that the text form says, in a form that programs can read."""
import json
import re

from harness import MUNCH, Case

DEAD_RULE = "%%\n[a-z]+ ;\nif ;\n"


class JsonMessages(Case):
    def messages(self, *arguments, **settings):
        result = self.attempt(MUNCH, *arguments, "--diagnostics=json", **settings)
        return [json.loads(line) for line in result.stderr.splitlines()]

    def test_a_warning_and_its_note(self):
        self.write("t.l", DEAD_RULE)
        self.assertEqual(self.messages("t.l"), [
            dict(severity="warning", file="t.l", line=3, column=1, end_line=3, end_column=3,
                 warning="dead-rule",
                 message='this rule cannot be matched: "if" goes to the rule at t.l:2 instead'),
            dict(severity="note", file="t.l", line=2, column=1, end_line=2, end_column=7,
                 message="when two rules match the same text, the earlier rule wins")])

    def test_a_warning_that_fails_the_run_is_an_error_and_keeps_its_name(self):
        first = self.messages("-Werror", input=DEAD_RULE)[0]
        self.assertEqual((first["severity"], first["warning"]), ("error", "dead-rule"))

    def test_columns_count_characters(self):
        rule = '"\té😀"{NONE} ;'
        [error] = self.messages(input=f"%%\r\n{rule}\r\n")
        self.assertEqual(rule[error["column"] - 1:error["end_column"] - 1], "{NONE}")

    def test_any_name_of_a_file(self):
        self.write('"\\\n\udcff.l', "%%\n) ;\n")
        self.assertEqual(self.messages('"\\\n\udcff.l')[0]["file"], '"\\\n\ufffd.l')

    def test_every_task_says_what_its_text_form_says(self):
        self.write("dead.l", DEAD_RULE)
        self.write("jams.l", "%option nodefault\n%%\na { if (x) BEGIN(0); }\n")
        self.write("wrong.l", "%%\n" + "* ;\n" * 30)
        self.write("open.l", "%%\na {\n")
        self.write("many.l", "%%\n" + "a ;\n" * 600)
        for arguments in (["--no-such-flag"], ["absent.l"], ["wrong.l"], ["open.l"], ["many.l"],
                          ["-Wall", "-o", "absent/out.c", "dead.l"], ["--tokens", "jams.l"],
                          ["--dot=min", "wrong.l"], ["--compare", "dead.l", "wrong.l"]):
            with self.subTest(arguments):
                text = self.attempt(MUNCH, *arguments, input="ab")
                form = self.attempt(MUNCH, *arguments, "--diagnostics=json", input="ab")
                self.assertEqual((form.returncode, form.stdout), (text.returncode, text.stdout))
                said = re.findall(r"^(\S+): (?:(error|warning|note): )?(.*?)(?: \[-W\S+)?$",
                                  text.stderr, re.M)
                self.assertTrue(said)
                self.assertEqual([self.in_words(line) for line in form.stderr.splitlines()],
                                 [(place, kind or "note", words) for place, kind, words in said])

    def in_words(self, line):
        fields = json.loads(line)
        place = "munch"
        if "file" in fields:
            place = "{file}:{line}:{column}".format(**fields)
            self.assertLessEqual((fields["line"], fields["column"]),
                                 (fields["end_line"], fields["end_column"]))
        return place, fields["severity"], fields["message"]

    def test_the_last_form_wins_and_an_unknown_one_is_refused(self):
        self.assertRegex(self.refusal("--diagnostics=json", "--diagnostics=text", "absent.l"),
                         "^munch: error: cannot read")
        self.assertIn("takes text or json, not 'xml'", self.refusal("--diagnostics=xml"))
