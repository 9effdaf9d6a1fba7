"""Follows the recipes of docs/build-systems.md to the letter."""
import re

from harness import ROOT, WORDS, Case


class Recipes(Case):
    def follow(self, heading):
        """A block that starts with `# NAME` is a file, and a shell block is run."""
        self.put_on_path(self.install() / "bin")
        self.write("scanner.l", WORDS)
        page = (ROOT / "docs/build-systems.md").read_text()
        section = page.split(f"\n## {heading}\n")[1].split("\n## ")[0]
        for language, text in re.findall(r"```(\w+)\n(.*?)```", section, re.S):
            if language == "sh":
                self.succeed("sh", "-ec", text)
            elif text.startswith("# "):
                self.write(text.split()[1], text)

    def test_cmake(self):
        self.follow("CMake")
        self.assert_prints_words("build/words")

    def test_make(self):
        self.follow("Make")
        self.assert_prints_words("./words")
        self.succeed("make", "scanner.c")
        self.assert_made_by_munch("scanner.c")

    def test_meson(self):
        self.follow("Meson")
        self.assert_prints_words("build/words")

    def test_autotools(self):
        self.follow("Autotools")
        self.assert_prints_words("./words")
        self.assert_made_by_munch("scanner.c")
