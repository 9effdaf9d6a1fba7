"""A lookahead in parentheses belongs to its alternative, as it does in Python's re."""
import json
import random
import re

from harness import MUNCH, Case
from model import all_strings

TEXTS = list(all_strings("abc", 4))[1:]


class Patterns:
    """Random patterns that mean the same in a spec and, but for how captures start, in Python."""

    def __init__(self, seed):
        self.random, self.names = random.Random(seed), []

    def group(self, body):
        if not self.has_captures or self.random.random() < 0.5:
            return f"({body})"
        self.names.append(f"c{len(self.names)}")
        return f"(?<{self.names[-1]}>{body})"

    def text(self):
        return self.random.choice(["a", "b", "[ab]", "[bc]+", "ab", "(a|ab)", "a*b", "c?a"])

    def alternative(self, depth):
        start = self.group(self.text())
        if depth > 0 and self.random.random() < 0.4:
            return start + self.group(self.choice(depth - 1))
        return start + self.random.choice(["", "", "(?=a)", "(?!a)", "(?=[bc])", "(?![ab])"])

    def choice(self, depth):
        return "|".join(self.alternative(depth) for _ in range(self.random.randint(2, 3)))

    def rule(self):
        self.names, self.has_captures = [], self.random.random() < 0.5
        return f"({self.choice(2)})", self.names


def match_of_length(pattern, text, length):
    return re.match(f"{pattern.replace('(?<', '(?P<')}(?=.{{{len(text) - length}}}$)", text)


def all_matches(rules, text):
    """From the best match at the start of the text to the worst."""
    for length in range(len(text), 0, -1):
        for number, (pattern, _) in enumerate(rules):
            if match := match_of_length(pattern, text, length):
                yield number, match


class Lookaheads(Case):
    def test_reject_meets_each_match_once_with_its_captures(self):
        patterns = Patterns(1)
        rules = [patterns.rule() for _ in range(16)]
        actions = ["".join(f"SHOW(yycapture({name}));" for name in names) for _, names in rules]
        self.write("t.l", "\n".join([
            "%option noyywrap", "%{",
            '#define SHOW(c) printf(" %d+%d", c.text ? (int)(c.text - yytext) : -1, (int)c.length)',
            "%}", "%%",
            *(f'{pattern} {{ printf("\\n{number} %s", yytext); {actions[number]} REJECT; }}'
              for number, (pattern, _) in enumerate(rules)),
            ". return 1;", "%%",
            "int main(int count, char **texts) {",
            "while (--count) { YY_BUFFER_STATE b = yy_scan_string(*++texts); yylex();",
            "yy_delete_buffer(b); } return 0; }\n"]))
        self.munch("--engine=table", "t.l")
        self.succeed("cc", "lex.yy.c")
        expected = [" ".join([str(number), match[0],
                              *(f"{match.start(name)}+{len(match[name] or '')}"
                                for name in rules[number][1])])
                    for text in TEXTS for number, match in all_matches(rules, text)]
        self.assertGreater(len(expected), 1000)
        self.assertEqual(self.succeed("./a.out", *TEXTS).splitlines()[1:], expected)

    def test_tokens_come_from_the_best_match(self):
        for text in TEXTS:
            self.write(text, text)
        for seed in range(12):
            patterns = Patterns(seed)
            rules = [patterns.rule() for _ in range(2)]
            self.write("t.l", "%%\n" + "".join(f"{pattern} return R;\n" for pattern, _ in rules))
            lines = self.munch("-w", "--tokens", "--json", "t.l", *TEXTS).splitlines()
            for token in (token for token in map(json.loads, lines) if token["offset"] == 0):
                best = next(all_matches(rules, token["file"]), None)
                found = (token["rule"]["line"], token["text"]) if "rule" in token else None
                self.assertEqual(found, best and (best[0] + 2, best[1][0]), (rules, token))

    def are_equal(self, definitions, pattern, *plain):
        self.write("a.l", f"{definitions}\n%%\nx/y ;\n{pattern} return 1;\n")
        self.write("b.l", "%%\nx/y ;\n" + "".join(f"{each} return 1;\n" for each in plain))
        status = self.attempt(MUNCH, "--compare", "a.l", "b.l").returncode
        self.assertIn(status, (0, 1))
        return status == 0

    def test_how_far_a_lookahead_reaches(self):
        for definitions, pattern in (("", "a|(b(?=c))"), ("", "(a|b(?=c))"), ("", "(b(?=c))|a"),
                                     ("B b(?=c)", "a|{B}"), ("D a|b(?=c)", "{D}"),
                                     ("C (?=c)\nD a|b{C}", "{D}"), ("", "a|(?<n>b(?=c))"),
                                     ("%option lex-compat\nB b(?=c)", "a|{B}")):
            self.assertTrue(self.are_equal(definitions, pattern, "a", "b(?=c)"), pattern)
            self.assertFalse(self.are_equal(definitions, pattern, "[ab](?=c)"), pattern)
        for definitions, pattern in (("", "a|b(?=c)"), ("C (?=c)", "a|b{C}"), ("", "(a|b)(?=c)")):
            self.assertTrue(self.are_equal(definitions, pattern, "[ab](?=c)"), pattern)

    def test_a_rule_is_dead_only_if_all_its_cases_are(self):
        for earlier, count in (("a", 0), ("b", 0), ("[ab]", 1)):
            self.write("t.l", f"%%\n{earlier} ;\n(a|b(?=c)) ;\n")
            messages = self.attempt(MUNCH, "-Wdead-rule", "-Wstray-blank", "t.l").stderr
            self.assertEqual(messages.count("warning:"), count, messages)

    def test_a_rule_is_said_once_to_back_up(self):
        self.write("t.l", "%%\n(ab(?=x)|ac(?=y)|d) ;\n")
        self.assertEqual(self.attempt(MUNCH, "-p", "t.l").stderr.count("t.l:2: this rule backs"), 1)

    def test_sets_of_unicode_and_invalid_bytes(self):
        self.write("t.l", "%option unicode\n%%\n(a(?=\\p{Invalid})|b(?!é)|c(?=\\p{L})) return R;\n"
                          ".|\\p{Invalid} ;\n")
        self.write("text", "aé bé bè cé c1 ".encode() + b"a\xC3 b\xC3 c\xC3 b")
        self.assertEqual(re.findall(r"1:(\d+)", self.munch("--tokens", "t.l", "text")),
                         ["7", "10", "16", "19", "25"])
