"""A small project that builds munch from the source archive, by the recipes of the manual."""
import re
import sys

from bundle import BundleCase
from harness import BUILD, ROOT, WORDS

sys.path.append(str(ROOT / "tests/docs"))
from pages import blocks  # noqa: E402

# tests/run-slow installs here what Debian lacks.
CONDA = BUILD / "conda"

CROSS = "aarch64-linux-gnu"
CLASS = """%option c++ noyywrap
%%
[a-z]+  std::cout << YYText() << "\\n";
.|\\n    ;
%%
int main() { return yyFlexLexer().yylex(); }
"""
CLASS_IN_CMAKE = "enable_language(CXX)\nadd_executable(class)\nmunch_add_scanner(class class.l)\n"


def recipe(heading):
    """The blocks under a heading of docs/build-systems.md."""
    page = (ROOT / "docs/build-systems.md").read_text()
    return list(blocks(re.split(f"\n##+ {heading}\n", page)[1].split("\n##")[0]))


class ArchiveCase(BundleCase):
    def setUp(self):
        super().setUp()
        self.write_bundle()
        archive, = self.folder.glob("munch-*.tar.gz")
        self.write("scanner.l", WORDS)
        (self.folder / "subprojects/munch").mkdir(parents=True)
        self.succeed("tar", "xf", archive, "-C", "subprojects/munch", "--strip-components=1")
        self.succeed("rm", "-r", "bundle", archive)

    def write_recipe(self, heading):
        for block in recipe(heading):
            if block.file_name:
                self.write(block.file_name, block.text)

    def append(self, name, text):
        self.write(name, self.read(name) + text)

    def add_class(self):
        """The scanner compiles only with the archive's FlexLexer.h, though flex's is installed."""
        self.append("subprojects/munch/FlexLexer.h", "#define FROM_THE_ARCHIVE\n")
        self.write("class.l", CLASS + "FROM_THE_ARCHIVE\n")

    def assert_prints_words_on_arm(self, program):
        printed = self.succeed("qemu-aarch64", "-L", f"/usr/{CROSS}", program, input="one, two")
        self.assertEqual(printed, "one\ntwo\n")
