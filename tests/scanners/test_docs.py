"""The programs in the pages on munch's own features print what the pages say."""
import re

from harness import MUNCH, ROOT, Case


class Docs(Case):
    def test_pages(self):
        self.put_on_path(MUNCH.parent)
        for page in ("captures", "set-operators", "unicode", "locations", "span"):
            text = (ROOT / "docs" / f"{page}.md").read_text()
            self.write(*re.search(r"(?s)`(\w+\.l)`:\n\n```lex\n(.*?)```", text).groups())
            sessions = re.findall(r"(?s)```console\n\$ (.*?)\n(.*?)```", text)
            self.assertTrue(sessions)
            for command, output in sessions:
                with self.subTest(page):
                    self.assertEqual(self.succeed("sh", "-c", f"exec 2>&1; {command}"), output)
