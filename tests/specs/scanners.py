"""Builds a spec with a driver, and gives the tokens that it finds in texts."""
import itertools
import re
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
SPECS = HERE.parent.parent / "specs"
REJECTED = "rejected"


class Token(NamedTuple):
    kind: str
    offset: int
    text: bytes


class NoVerdict(Exception):
    """The reference cannot say what is right for this input."""


class Case(NamedTuple):
    """The judge takes the text and its tokens, and returns a fault or None."""
    label: str
    text: bytes
    judge: object
    start: str = "INITIAL"


class Scanner:
    """A spec, built with driver.c. A second file gives it the function that README.md shows."""

    def __init__(self, generator, spec, folder):
        enum = re.search(r"enum \w+_token \{(.*?)\};", spec.read_text(), re.S).group(1)
        self.names = re.findall(r"\b[A-Z]+_\w+", re.sub(r"/\*.*?\*/|\w+ = \w+", "", enum))
        self.kinds = [name.partition("_")[2] for name in self.names]
        is_reentrant = bool(re.search(r"%option.* reentrant", spec.read_text()))
        if is_reentrant:
            self.build(generator, [spec], folder, "driver.c", "-DIS_REENTRANT")
        else:
            self.build(generator, [spec, HERE / "start.l"], folder, "driver.c", "-DHAS_START")

    def build(self, generator, specs, folder, driver, *flags):
        self.folder = folder
        folder.mkdir()
        source, header = folder / "scanner.c", folder / "scanner.h"
        run_silently([*generator, f"--header-file={header}", "-o", source, *specs])
        run_silently(["cc", "-O1", "-Wall", "-Wextra", "-I", folder, source, HERE / driver,
                      "-o", folder / "scan", *flags])

    def output(self, cases, *flags):
        arguments = []
        for number, case in enumerate(cases):
            path = self.folder / f"{number}.txt"
            path.unlink(missing_ok=True)  # some file systems flush a file that is overwritten
            path.write_bytes(case.text)
            arguments += [path] if case.start == "INITIAL" else [f"--start={case.start}", path]
        return iter(run_silently([self.folder / "scan", *flags, *arguments]).splitlines())

    def compare_names(self):
        printed = run_silently([self.folder / "scan", "--names", str(len(self.names))])
        yield "yy_kind_name", difference(self.names, printed.decode().split())

    def scan_streams(self, cases, flag="--streams"):
        """The list of each text's tokens, as the driver prints them."""
        lines = self.output(cases, flag)
        return [list(iter(lines.__next__, b"")) for _ in cases]

    def scan(self, cases):
        """Yields the list of tokens of each text."""
        lines = self.output(cases)
        for case in cases:
            rows = (map(int, line.split()) for line in iter(lines.__next__, b""))
            yield [Token(self.kinds[kind], offset, case.text[offset:offset + length])
                   for kind, offset, length in rows]


class JavaScriptScanner(Scanner):
    """In place of a parser, a case's `start` lists which slashes begin a regular expression."""

    def __init__(self, generator, spec, folder):
        self.build(generator, [spec], folder, "javascript_driver.c")

    def compare_names(self):
        return []  # its driver prints every token by its name

    def scan(self, cases):
        lines = self.output(cases)
        for case in cases:
            rows = (line.decode().split() for line in iter(lines.__next__, b""))
            yield [Token(kind, int(offset), case.text[int(offset):int(offset) + int(length)])
                   for kind, offset, length in rows]


def run_silently(command):
    """Returns the command's output. A warning counts as a failure."""
    done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, check=False)
    if done.returncode or done.stderr:
        sys.exit(f"FAIL {command[0]} exited {done.returncode}\n{done.stderr.decode('latin-1')}")
    return done.stdout


def difference(expected, actual):
    """Describes the first place where two lists differ; None if they are equal."""
    if expected == actual:
        return None
    if REJECTED not in (expected, actual):
        expected, actual = next(pair for pair in itertools.zip_longest(expected, actual)
                                if pair[0] != pair[1])
    return f"expected {expected!r:.150}, got {actual!r:.150}"


def first_invalid(text, tokens):
    for token in tokens:
        if token.kind == "INVALID":
            return f"line {len(text[:token.offset + 1].splitlines())}: {token.text[:40]!r}"
    return None
