"""Scanners stay inside their memory and free all of it, whatever fails."""
import itertools

from processor import native_vector_paths
from programs import SANITIZERS, TEXTS, TrialCase, vector_paths
from subjects import Subject, sample_text

# Without optimization, only this makes a scanner take its shortcuts, and a span use its lanes.
SHORTCUTS = "-DYY_RUN_EVERY_ACTION=0"


class Memory(TrialCase):
    def test_sanitizers_and_faults(self):
        paths = itertools.cycle(reversed(native_vector_paths()))
        kinds = [("actions", "reentrant", "lanes"), ("tidy", "plain", "auto"),
                 ("actions", "reentrant", "direct"), ("actions", "array", "lanes"),
                 ("unicode", "plain", "lanes"), ("actions", "plain", "auto"),
                 ("actions", "class", "lanes"), ("unicode", "span", "auto"),
                 ("tidy", "span", "auto")]
        self.build([Subject(*kind, next(paths)) for kind in kinds], "gcc", SHORTCUTS, *SANITIZERS)
        for name, text in TEXTS.items():
            with self.subTest(text=name):
                self.check("tokens", text)

        # The start of this text leads to each kind of allocation that a scanner has.
        text = (b"&a " + b"(" * 30 + b"@ AABB " + b"K" * 900 + sample_text(5, 4500, 0) +
                sample_text(6, 1200, 0.1).replace(b"@", b""))
        rows = self.check("faults", text)
        for allocations, reads in rows[:-2]:
            self.assertGreater(min(int(allocations), int(reads)), 20)
        self.assertEqual(rows[-2:], [["0", "0"]] * 2, "a span neither allocates nor reads")

    def test_guard_pages(self):
        self.build(vector_paths(), "gcc", "-O1")
        self.check_guards()

    def test_threads(self):
        self.build([Subject("actions", "reentrant", "lanes"), Subject("unicode", "span", "auto")],
                   "clang", "-g", SHORTCUTS, "-fsanitize=thread")
        self.check("threads", TEXTS["mixed"][:9000])
