"""Reads a picture back from Graphviz's language, and runs it as the automaton that it shows."""
import re

from analysis.model import QUOTED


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
