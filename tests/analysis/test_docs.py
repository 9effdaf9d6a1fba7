"""The sessions in the docs print what the docs say."""
import re

from harness import MUNCH, ROOT, Case


class Docs(Case):
    def check(self, page):
        text = (ROOT / "docs" / page).read_text()
        for name, spec in re.findall(r"(?s)`(\w+\.l)`:\n\n```lex\n(.*?)```", text):
            self.write(name, spec)
        self.put_on_path(MUNCH.parent)
        sessions = "".join(re.findall(r"(?s)```console\n(.*?)```", text))
        steps = re.findall(r"(?m)^\$ (.*)\n((?:(?!\$ ).*\n)*)", sessions)
        self.assertTrue(steps)
        for command, output in steps:
            result = self.attempt("sh", "-c", f"exec 2>&1; {command}")
            self.assertEqual(result.stdout, output, command)

    def test_debugging(self):
        self.check("debugging.md")

    def test_munch_regex(self):
        self.check("munch-regex.md")

    def test_how_it_works(self):
        self.check("how-it-works.md")
