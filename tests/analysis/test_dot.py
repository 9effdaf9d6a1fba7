"""The pictures. Each is read back, and run as the automaton that it shows."""
import re
from random import Random

from harness import MUNCH, Case
from model import QUOTED, all_strings, matches, random_pattern, random_rule, spec_text


def label_text(quoted):
    return re.sub(r"\\(.)", lambda found: "\n" if found[1] == "n" else found[1],
                  quoted[1:-1]).replace("&amp;", "&")


def label_has(label, character):
    def code(word):
        escapes = {"space": " ", "\\n": "\n", "\\t": "\t", "\\r": "\r"}
        return int(word[2:], 16) if word[:2] == "\\x" else ord(escapes.get(word, word))

    words = label.split()
    if words[0] in ("not", "any"):
        return words[0] == "any" or not label_has(" ".join(words[1:]), character)
    ranges = [re.fullmatch(r"(.+?)(?:-(.+))?", word).groups() for word in words]
    return any(code(first) <= ord(character) <= code(last or first) for first, last in ranges)


class Picture:
    def __init__(self, dot):
        self.edges = [(at, to, label_text(label)) for at, to, label in
                      re.findall(rf"^ *(\w+) -> (\w+) \[label=({QUOTED})", dot, re.M)]
        nodes = re.findall(rf"^ *(\w+) \[.*label=({QUOTED})(.*)", dot, re.M)
        self.labels = {name: label_text(label) for name, label, _ in nodes}
        self.accepting = {name for name, _, rest in nodes if "shape=" in rest}

    def closure(self, states):
        while more := {to for at, to, label in self.edges
                       if at in states and label[:1] in ("", "ε")} - states:
            states |= more
        return states

    def accepting_after(self, text, start="start0"):
        states = self.closure({start})
        for character in text:
            states = self.closure({
                to for at, to, label in self.edges if at in states and
                label[:1] not in ("", "ε") and label_has(label, character)})
        return states & self.accepting


class Dot(Case):
    def test_pictures_of_patterns(self):
        random = Random(1)
        for _ in range(30):
            pattern = random_pattern(random, 'a"&', random.randint(1, 7))
            for kind in ("nfa", "dfa", "min"):
                picture = Picture(self.succeed(MUNCH.with_name("munch-regex"), "dot", kind,
                                               pattern.written()))
                for text in all_strings('a"&', 3):
                    self.assertEqual(bool(picture.accepting_after(text)), matches(pattern, text),
                                     (kind, pattern.written(), text))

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

    def test_labels_are_lists(self):
        for pattern, label in (("[-+*/()=]", "( ) * + - / ="), ("[a-zA-Z_0-9]", "0-9 A-Z _ a-z"),
                               ("[ \\t]", "\\t space"), ('[^"\\n]', 'not \\n "'),
                               ("[abc]", "a b c"), ("[ -~]", "space-~"), (".|\\n", "any byte")):
            picture = Picture(self.succeed(MUNCH.with_name("munch-regex"), "dot", "min", pattern))
            self.assertEqual(picture.edges[-1], ("0", "1", label))
