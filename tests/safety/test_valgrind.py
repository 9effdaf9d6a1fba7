"""Valgrind sees what the sanitizers do not: a decision that rests on memory never written."""
from programs import TEXTS, TrialCase, every_engine
from subjects import Subject

VALGRIND = ["valgrind", "--quiet", "--error-exitcode=1", "--leak-check=full"]


class Valgrind(TrialCase):
    def test_clean(self):
        self.build([*every_engine(), Subject("actions", "array", "lanes", 0),
                    Subject("actions", "class", "auto"), Subject("tidy", "span", "auto"),
                    Subject("unicode", "span", "auto")], "gcc", "-g", "-O1")
        for name in "empty", "mixed", "wild":
            self.check("tokens", TEXTS[name], VALGRIND)
