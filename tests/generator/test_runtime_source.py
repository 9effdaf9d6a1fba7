"""The runtime is C that an editor can open, and runtime/words.h lists all that munch fills in."""
import re

from harness import ROOT, Case

RUNTIME = ROOT / "runtime"
PARTS = [path for path in sorted(RUNTIME.rglob("*.[ch]"))
         if path.parent.name not in ("include", "libfl")]

# This stands inside a function.
FRAGMENTS = {"faults.h"}

# A file that takes the place of another needs the word that chooses it.
WORDS = {"array.c": "ARRAY=1", "yyless.c": "ARRAY=1", "lines.c": "COLUMNS=0",
         "tables_file.c": "LOADS_TABLES=1", "layer.c": "USES_READ=1", "variables.h": "REENTRANT=0"}


def words_in(text):
    return set(re.findall(r"\bMUNCH_[A-Z0-9_]+", text))


class RuntimeSource(Case):
    def test_each_file_compiles_alone_with_an_editors_flags(self):
        for path in PARTS:
            if path.name in FRAGMENTS:
                continue
            folder = next(up for up in path.parents if (up / "compile_flags.txt").exists())
            flags = (folder / "compile_flags.txt").read_text().split()
            flags += [f"-DMUNCH_{WORDS[path.name]}"] if path.name in WORDS else []
            with self.subTest(str(path.relative_to(RUNTIME))):
                self.succeed("clang", "-fsyntax-only", "-Werror=implicit-function-declaration",
                             *flags, "-", input=f'#include "{path}"\n', cwd=folder)

    def test_the_words_are_listed_and_used(self):
        listed = words_in((RUNTIME / "words.h").read_text())
        used = words_in("".join(path.read_text() for path in PARTS if path.name != "words.h"))
        known = words_in((ROOT / "src/emit/symbols.c").read_text())
        self.assertEqual(listed, used)
        self.assertEqual(listed, known | {"MUNCH_GENERATED"})

    def test_no_word_cuts_a_function_in_two(self):
        bodies = [(path.name, body) for path in PARTS for body in
                  re.findall(r"(?:\)|YY_DECL) \{\n((?:[^}\n].*\n|\n)*)\}", path.read_text())]
        self.assertGreater(len(bodies), 100)
        for name, body in bodies:
            self.assertNotRegex(body, r"(?m)^#if", name)

    def test_the_engines_know_no_interface(self):
        interfaces = {"MUNCH_SPAN", "MUNCH_CLASS", "MUNCH_REENTRANT"}
        for path in PARTS:
            if path.parent.name in ("engine", "features", "lanes"):
                self.assertEqual(words_in(path.read_text()) & interfaces, set(), path.name)
