"""Slow and obvious twins of what munch computes: languages as sets, and scanners that try all."""
import ast
import functools
import itertools
import re
from dataclasses import dataclass, replace
from typing import Optional

QUOTED = r'"(?:[^"\\]|\\.)*"'


def unquote(text):
    """The bytes of a string that munch has printed."""
    escaped = "".join(chr(byte) if byte < 128 else f"\\{byte:o}" for byte in text.encode())
    return ast.literal_eval("b" + escaped)


def examples_in(text):
    return [unquote(found) for found in re.findall(QUOTED, text)]


def all_strings(alphabet, longest):
    for length in range(longest + 1):
        yield from map("".join, itertools.product(alphabet, repeat=length))


@dataclass(frozen=True)
class Pattern:
    """The operator is a set, an empty string, or one of the operators of a spec."""
    operator: str
    parts: tuple = ()
    members: str = ""

    def written(self, textbook=False):
        parts = [f"({part.written(textbook)})" for part in self.parts]
        if self.operator == "set" and textbook:
            return "+".join(self.members) or "∅"
        if self.operator == "set":
            return "[" + self.members.replace("\n", "\\n") + "]"
        if self.operator == "empty":
            return "ε" if textbook else '""'
        if len(parts) == 1:
            return parts[0] + self.operator
        return ("+" if textbook and self.operator == "|" else self.operator).join(parts)


COUNTS = {"*": (0, None), "+": (1, None), "?": (0, 1), "{2}": (2, 2), "{1,3}": (1, 3),
          "{2,}": (2, None)}


@functools.lru_cache(maxsize=200000)
def repeats(body, least, most, text):
    if not text:
        return least == 0 or matches(body, "")
    return most != 0 and any(
        matches(body, text[:cut]) and
        repeats(body, max(least - 1, 0), most and most - 1, text[cut:])
        for cut in range(1, len(text) + 1))


@functools.lru_cache(maxsize=200000)
def matches(pattern, text):
    operator, parts = pattern.operator, pattern.parts
    if operator == "set":
        return len(text) == 1 and text in pattern.members
    if operator == "empty":
        return not text
    if operator in COUNTS:
        return repeats(parts[0], *COUNTS[operator], text)
    if operator == "":
        return any(matches(parts[0], text[:cut]) and matches(parts[1], text[cut:])
                   for cut in range(len(text) + 1))
    first, second = matches(parts[0], text), matches(parts[1], text)
    return {"|": first or second, "{&}": first and second, "{-}": first and not second}[operator]


def random_pattern(random, alphabet, size, textbook=False):
    if size <= 1:
        if random.random() < 0.08:
            return Pattern("set") if textbook and random.random() < 0.3 else Pattern("empty")
        return Pattern("set", members="".join(random.sample(alphabet, random.choice([1, 1, 1, 2]))))
    operators = ["", "", "", "|", "|", "*"] * 3
    operator = random.choice(operators if textbook else [*operators, *COUNTS, "{&}", "{-}"])
    if operator in COUNTS:
        return Pattern(operator, (random_pattern(random, alphabet, size - 1, textbook),))
    left = random.randint(1, size - 1)
    return Pattern(operator, (random_pattern(random, alphabet, left, textbook),
                              random_pattern(random, alphabet, size - left, textbook)))


@dataclass(frozen=True)
class Rule:
    head: Pattern
    name: str  # that the action returns
    tail: Optional[Pattern] = None
    anchored: bool = False
    condition: str = "INITIAL"
    enters: Optional[str] = None
    lookahead: str = ""  # = or !, and then the set's members

    @property
    def looks_ahead(self):
        return bool(self.lookahead) and not self.tail

    def holds_before(self, rest):
        is_in_set = bool(rest) and rest[0] in self.lookahead[1:]
        return not self.looks_ahead or is_in_set == (self.lookahead[0] == "=")

    def written(self):
        tail = "/" + self.tail.written() if self.tail else ""
        if self.looks_ahead:
            tail = f"(?{self.lookahead[0]}{Pattern('set', members=self.lookahead[1:]).written()})"
        begin = f"BEGIN({self.enters}); " if self.enters else ""
        return (f"<{self.condition}>{'^' * self.anchored}{self.head.written()}{tail}"
                f"  {{ {begin}return {self.name}; }}")

    def token_length(self, text):
        """Of a match that takes all of the text, or None."""
        if not self.tail:
            return len(text) if matches(self.head, text) else None
        return next((cut for cut in range(len(text), -1, -1)
                     if matches(self.head, text[:cut]) and matches(self.tail, text[cut:])), None)

    def applies(self, condition, at_line_start):
        return self.condition == condition and (at_line_start or not self.anchored)


FIRST_RULE_LINE = 3
STARTS = [(condition, at_line_start) for condition in ("INITIAL", "OTHER")
          for at_line_start in (True, False)]


def spec_text(rules):
    return "%x OTHER\n%%\n" + "".join(rule.written() + "\n" for rule in rules)


def random_rule(random, alphabet):
    tail = random_pattern(random, alphabet, random.randint(1, 3)) if random.random() < 0.3 else None
    return Rule(random_pattern(random, alphabet, random.randint(1, 4)), random.choice("XYZ"), tail,
                anchored=random.random() < 0.2,
                condition=random.choice(["INITIAL", "INITIAL", "OTHER"]),
                enters=random.choice([None, None, None, "INITIAL", "OTHER"]))


def with_lookahead(random, rule, alphabet):
    """The rule with a random lookahead in place of its trailing context, or else as it is."""
    members = "".join(random.sample(alphabet, random.randint(1, 2)))
    changed = replace(rule, tail=None, lookahead=random.choice("=!") + members)
    return changed if random.random() < 0.5 else rule


def first_token(rules, text, condition="INITIAL", at_line_start=True):
    """The index of the winning rule, or None for the default one, and the token's length."""
    for end in range(len(text), 0, -1):
        for index, rule in enumerate(rules):
            length = rule.token_length(text[:end])
            if (length is not None and rule.applies(condition, at_line_start)
                    and rule.holds_before(text[end:])):
                return index, length
    return None, 1


def action_of(rules, index):
    return ("default", None) if index is None else (rules[index].name, rules[index].enters)


def tokens(rules, text, most=40):
    """The action and the text of each token. Empty tokens can go on for ever, hence `most`."""
    found, condition, at_line_start = [], "INITIAL", True
    while text and len(found) < most:
        index, length = first_token(rules, text, condition, at_line_start)
        action = action_of(rules, index)
        found.append((action, text[:length]))
        condition = action[1] or condition
        at_line_start = text[length - 1] == "\n" if length else at_line_start
        text = text[length:]
    return found
