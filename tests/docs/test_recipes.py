"""Follows the recipes of docs/build-systems.md to the letter."""
from harness import ROOT, WORDS
from pages import Reader


class Recipes(Reader):
    def follow_recipe(self, heading):
        self.write("scanner.l", WORDS)
        page = (ROOT / "docs/build-systems.md").read_text()
        self.follow(page.split(f"\n## {heading}\n")[1].split("\n## ")[0], runs_scripts=True)

    def test_cmake(self):
        self.follow_recipe("CMake")
        self.assert_prints_words("build/words")

    def test_make(self):
        self.follow_recipe("Make")
        self.assert_prints_words("./words")
        self.succeed("make", "scanner.c")
        self.assert_made_by_munch("scanner.c")

    def test_meson(self):
        self.follow_recipe("Meson")
        self.assert_prints_words("build/words")

    def test_autotools(self):
        self.follow_recipe("Autotools")
        self.assert_prints_words("./words")
        self.assert_made_by_munch("scanner.c")
