"""The reference pages' examples run as shown, and the pages leave no option out."""
import re

from harness import MUNCH, ROOT, Case
from scanners import OUR_HEADER


class Docs(Case):
    def test_the_examples(self):
        self.put_on_path(MUNCH.parent)
        self.environment["CPLUS_INCLUDE_PATH"] = str(OUR_HEADER)
        pages = "".join((ROOT / "docs" / page).read_text()
                        for page in ("spec-language.md", "scanner-api.md"))
        for name, spec in re.findall(r"(?s)`(\w+\.l)`:\n\n```lex\n(.*?)```", pages):
            self.write(name, spec)
        sessions = "".join(re.findall(r"(?s)```console\n(.*?)```", pages))
        steps = re.findall(r"(?m)^\$ (.*)\n((?:(?!\$ ).*\n)*)", sessions)
        self.assertTrue(steps)
        for command, output in steps:
            self.assertEqual(self.succeed("sh", "-c", command), output, command)

    def test_every_option_is_listed(self):
        page = (ROOT / "docs/command-line.md").read_text()
        names = re.findall(r'\{"([^"]+)", [A-Z]', (ROOT / "src/spec/options.c").read_text())
        self.assertIn("reentrant", names)
        self.assertEqual([name for name in names
                          if not re.search(rf"`(--|no)?{re.escape(name)}[`=]", page)], [])
