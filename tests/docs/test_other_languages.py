"""The programs of docs/other-languages.md in Rust and JavaScript print what Python's does."""
from harness import ROOT
from pages import Reader, blocks

INTRODUCTION, *SECTIONS = (ROOT / "docs/other-languages.md").read_text().split("\n## ")
TEXTS = dict(section.split("\n", 1) for section in SECTIONS)


def only_block(section, language):
    (text,) = (block.text for block in blocks(TEXTS[section]) if block.language == language)
    return text


class OtherLanguages(Reader):
    def check(self, section):
        self.follow(INTRODUCTION + TEXTS[section])
        self.assertEqual(self.succeed("bash", "-e", "-c", only_block(section, "sh")),
                         only_block("Python", "console").split("$ python3 words.py\n")[1])

    def test_rust(self):
        self.check("Rust")

    def test_javascript(self):
        self.check("JavaScript")
