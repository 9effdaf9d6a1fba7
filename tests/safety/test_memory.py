"""Scanners stay inside their memory and free all of it, whatever fails."""
from programs import SANITIZERS, TEXTS, TrialCase, every_engine, vector_paths
from subjects import SPECS, Subject, sample_text


class Memory(TrialCase):
    def test_sanitizers_and_faults(self):
        subjects = [*every_engine(specs=["actions"]), Subject("actions", "array", "auto"),
                    *(Subject(spec, "plain", "auto") for spec in SPECS),
                    Subject("actions", "class", "auto"), Subject("unicode", "span", "auto")]
        self.build(subjects, "gcc", *SANITIZERS)
        for name, text in TEXTS.items():
            with self.subTest(text=name):
                self.check("tokens", text)

        # The start of this text leads to each kind of allocation that a scanner has.
        text = (b"&a " + b"(" * 30 + b"@ AABB " + b"K" * 900 + sample_text(5, 4500, 0) +
                sample_text(6, 1200, 0.1).replace(b"@", b""))
        *classic, span = self.check("faults", text)
        for allocations, reads in classic:
            self.assertGreater(min(int(allocations), int(reads)), 20)
        self.assertEqual(span, ["0", "0"])

    def test_guard_pages(self):
        self.build(vector_paths(), "gcc", "-O1")
        self.check_guards()

    def test_threads(self):
        self.build([Subject("actions", "reentrant", "auto"), Subject("unicode", "span", "auto")],
                   "clang", "-g", "-fsanitize=thread")
        self.check("threads", TEXTS["mixed"][:9000])
