"""The pictures. Each is read back, and run as the automaton that it shows."""
from random import Random

from harness import MUNCH, Case
from model import all_strings, random_rule, spec_text
from picture import Picture


class Dot(Case):
    def test_pictures_of_specs(self):
        random = Random(2)
        for _ in range(30):
            rules = [random_rule(random, "ab\n") for _ in range(3)]
            self.write("t.l", spec_text(rules))
            for kind in ("nfa", "dfa", "min"):
                picture = Picture(self.munch(f"--dot={kind}", "t.l"))
                self.assertEqual(picture.labels["start2"], "OTHER")
                for text in list(all_strings("ab\n", 3))[1:]:
                    names = [rule.name for rule in rules if rule.applies("OTHER", False)
                             and rule.token_length(text) is not None]
                    names += ["default"] * (len(text) == 1)
                    shown = {picture.labels[state].split("\n")[1]
                             for state in picture.accepting_after(text, "start2")}
                    self.assertEqual(shown, set(names if kind == "nfa" else names[:1]))

    def test_labels_are_escaped(self):
        self.write("t.l", "%%\n[\"\\\\&\\0] return '\"';\n")
        dot = self.munch("--dot=min", "t.l")
        self.assertIn(r'label="\\x00 \" &amp; \\"', dot)
        self.assertIn(r"""\n'\"'" """.strip(), dot)
