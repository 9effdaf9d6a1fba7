"""Data flows one way, so a stage includes only the stages before it."""
import re

from harness import ROOT, Case

MAY_USE = {
    "support": set(),
    "code": {"support"},
    "regex": {"support"},
    "spec": {"support", "code", "regex"},
    "automata": {"support", "regex"},
    "compile": {"support", "code", "regex", "spec", "automata"},
    "analysis": {"support", "code", "regex", "spec", "automata"},
    "emit": {"support", "code", "regex", "spec", "automata"},
    "languages": {"support", "regex", "automata"},
    "programs": {"support", "code", "regex", "spec", "automata", "compile", "analysis", "emit",
                 "languages"},
}

# These let --tokens run the code that scanners have.
RUNS_THE_RUNTIME = {"automata/matcher.c", "analysis/decoding.c", "analysis/levels.c",
                    "analysis/places.c"}


def includes(folder):
    """Each source file below the folder, with each name that it includes in quotes."""
    return [(path.relative_to(folder), name) for path in sorted(folder.rglob("*.[chy]"))
            for name in re.findall(r'^#include "(.*)"', path.read_text(), re.MULTILINE)]


class Layers(Case):
    def test_no_include_points_up_the_pipeline(self):
        found = includes(ROOT / "src")
        self.assertEqual({path.parts[0] for path, _ in found}, set(MAY_USE))
        for path, name in found:
            if (ROOT / "runtime" / name).is_file():
                self.assertIn(path.as_posix(), RUNS_THE_RUNTIME, f"src/{path} includes {name}")
                continue
            stage = path.parts[0]
            used = name.split("/")[0] if "/" in name else stage
            self.assertIn(used, MAY_USE[stage] | {stage}, f"src/{path} includes {name}")

    def test_the_runtime_is_its_own_parts_and_each_is_used(self):
        runtime = ROOT / "runtime"
        pasted = {name for _, name in includes(runtime)}
        parts = {path.relative_to(runtime).as_posix() for path in runtime.glob("*/**/*.[ch]")
                 if path.parent.name not in ("include", "libfl")}
        at_top = {path.name for path in runtime.glob("*.[ch]")}
        self.assertEqual(pasted, (parts | at_top) - {"scanner.c", "header.h", "words.h"})
