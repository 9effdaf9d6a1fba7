"""Reads the Markdown pages, and does what they show.

A fenced block is taken by its language, and by the code span that ends the sentence before it:

    "... `sum.l`:"          a file that later commands can use; so is a block that starts "# NAME"
    "... `munch ARGS`:"     an excerpt of the lex.yy.c that this command writes
    ```lex                  a spec that munch must accept
    ```console              commands after "$ ", each with all that it prints
    ```sh                   a script that must succeed, if the test asks for scripts
"""
import re
from typing import NamedTuple

from harness import FLEX_PREFIX, ROOT, Case

MANUAL = [*ROOT.glob("README.md"), *sorted(ROOT.glob("docs/*.md"))]
FENCE = re.compile(r"^```(\S*)\n(.*?)^```$", re.M | re.S)


class Block(NamedTuple):
    language: str
    text: str
    caption: str  # the code span that ends the sentence before the block, if any

    @property
    def file_name(self):
        if re.fullmatch(r"[\w-]+\.\w+", self.caption):
            return self.caption
        comment = re.match(r"# ([\w.]+)\n", self.text)
        return comment and comment[1]


def blocks(text):
    for fence in FENCE.finditer(text):
        caption = re.search(r"`([^`\n]+)`:\n\n\Z", text[:fence.start()])
        yield Block(fence[1], fence[2], caption[1] if caption else "")


def prose(page):
    return FENCE.sub("", page.read_text())


class Reader(Case):
    """A user with an installed munch and an empty folder."""

    def setUp(self):
        super().setUp()
        self.put_on_path(self.install() / "bin")
        self.environment["CPLUS_INCLUDE_PATH"] = str(FLEX_PREFIX / "include")

    def follow(self, text, runs_scripts=False):
        for block in blocks(text):
            if block.file_name:
                self.write(block.file_name, block.text)
            if block.language == "lex":
                self.check_spec(block.text)
            elif block.language == "console":
                self.check_session(block.text)
            elif block.language == "sh" and runs_scripts:
                self.succeed("bash", "-eo", "pipefail", "-c", block.text)
            elif block.caption.startswith("munch "):
                self.check_excerpt(block.caption, block.text)

    def check_spec(self, spec):
        """A spec that is a whole program must compile too."""
        scanner = self.munch("--stdout", input=spec)
        if re.search(r"^%option.* main\b|^int main\(", spec, re.M):
            language = "c++" if re.search(r"^%option.* c\+\+", spec, re.M) else "c"
            self.succeed("cc", "-x", language, "-fsyntax-only", "-Wall", "-Werror", "-",
                         input=scanner)

    def check_session(self, session):
        self.assertTrue(session.startswith("$ "), session)
        for step in re.split(r"^\$ ", session, flags=re.M)[1:]:
            command, output = step.split("\n", 1)
            result = self.attempt("sh", "-c", f"exec 2>&1; {command}")
            self.assertEqual(result.stdout, output, command)

    def check_excerpt(self, command, excerpt):
        self.succeed("sh", "-c", command)
        self.assertTrue(excerpt in self.read("lex.yy.c"), f"`{command}` does not write:\n{excerpt}")
