"""Warnings and reports. Each example that they print is run on a model of the scanner."""
import re
from random import Random

from harness import MUNCH, Case
from model import (FIRST_RULE_LINE, QUOTED, STARTS, all_strings, first_token, matches, random_rule,
                   spec_text, unquote, with_lookahead)

TEXTS = list(all_strings("ab\n", 4))[1:]


def start_in(message):
    condition = "OTHER" if "<OTHER>" in message else "INITIAL"
    return condition, "at the start of a line" in message


class ReportCase(Case):
    def messages(self, spec, *flags):
        """Returns the line and the text of each warning."""
        result = self.attempt(MUNCH, *flags, "--tokens", self.write("t.l", spec).name)
        self.assertEqual(result.returncode, 0, result.stderr)
        found = re.findall(r"^t\.l:(\d+):\d+: warning: (.*)$", result.stderr, re.M)
        return [(int(line), text) for line, text in found]

    def names(self, spec, *flags):
        return [re.search(r"\[-W(.*)]$", text)[1] for _, text in self.messages(spec, *flags)]

    def backing_up(self, spec):
        self.munch("-b", self.write("t.l", spec).name)
        return self.read("lex.backup")


class Properties(ReportCase):
    def specs(self, count):
        random = Random(self.id())
        for _ in range(count):
            rules = [random_rule(random, "ab\n") for _ in range(random.randint(1, 6))]
            self.current = spec_text(rules)
            yield rules

    def shortDescription(self):
        return getattr(self, "current", None)

    def test_dead_rules(self):
        examples = 0
        for rules in self.specs(150):
            winners = {first_token(rules, text, *start)[0] for text in TEXTS for start in STARTS}
            dead = dict(self.messages(spec_text(rules), "-Wdead-rule"))
            for index, rule in enumerate(rules):
                message = dead.get(index + FIRST_RULE_LINE)
                texts = [text for text in TEXTS if rule.token_length(text) is not None]
                found = message and re.search(f"({QUOTED}).* the rule at t.l:(\\d+)", message)
                self.assertFalse(message and index in winners)
                if found:
                    example = unquote(found[1]).decode()
                    self.assertIsNotNone(rule.token_length(example))
                    self.assertTrue(all(len(text) >= len(example) for text in texts))
                    self.assertEqual(first_token(rules, example, *start_in(message))[0],
                                     int(found[2]) - FIRST_RULE_LINE)
                    examples += 1
                elif message:
                    self.assertEqual(texts, [])
        self.assertGreater(examples, 20)

    def test_a_repeated_rule_is_always_dead(self):
        for rules in self.specs(40):
            lines = dict(self.messages(spec_text([*rules, rules[0]]), "-Wdead-rule"))
            self.assertIn(len(rules) + FIRST_RULE_LINE, lines)

    def test_unmatched_input_and_empty_tokens(self):
        for rules in self.specs(150):
            spec = spec_text(rules) + "<*>[^ab\\n] ;\n"
            flags = "-Wno-dead-rule", "-Wunmatched-input", "-Wempty-match"
            warned = set()
            for line, message in self.messages(spec, *flags):
                example = unquote(re.search(QUOTED, message)[0]).decode()
                condition, at_line_start = start_in(message)
                if "unmatched-input" in message:
                    at_line_start = "inside a line" not in message
                    self.assertIsNone(first_token(rules, example, condition, at_line_start)[0])
                    warned.add(condition)
                elif example:
                    self.assertEqual(first_token(rules, example, condition, at_line_start),
                                     (line - FIRST_RULE_LINE, 0))
                else:
                    self.assertTrue(matches(rules[line - FIRST_RULE_LINE].head, ""))
            self.assertEqual(warned, {start[0] for start in STARTS for text in "ab\n"
                                      if first_token(rules, text, *start)[0] is None})

    def test_backing_up(self):
        examples = 0
        for rules in self.specs(100):
            report = self.backing_up(spec_text(rules))

            def is_whole_match(text, start):
                return len(text) == 1 or any(rule.applies(*start) and
                                             rule.token_length(text) is not None for rule in rules)

            retreats = re.findall(f"after ({QUOTED})(.*), .* back to ({QUOTED})", report)
            for read, where, kept in retreats:
                text, start = unquote(read).decode(), start_in(where)
                self.assertFalse(is_whole_match(text, start))
                self.assertEqual(text[:first_token(rules, text, *start)[1]], unquote(kept).decode())
                examples += 1
            if report == "No backing up.\n":
                self.assertFalse([text for text in TEXTS for start in STARTS if len(text) > 1 and
                                  is_whole_match(text, start) > is_whole_match(text[:-1], start)])
        self.assertGreater(examples, 20)


class Lookahead(ReportCase):
    def test_warnings_and_retreats_are_true(self):
        random, counts = Random(1), [0, 0, 0]
        for _ in range(100):
            rules = [with_lookahead(random, random_rule(random, "ab\n"), "ab\n")
                     for _ in range(random.randint(1, 6))]
            spec = spec_text(rules) + "<*>[^ab\\n] ;\n"
            winners = {first_token(rules, text, *start)[0]
                       for text in all_strings("ab\nc", 3) for start in STARTS}
            for line, message in self.messages(spec, "-Wdead-rule", "-Wunmatched-input"):
                text = b"".join(map(unquote, re.findall(QUOTED, message))).decode()
                condition, at_line_start = start_in(message)
                if "unmatched-input" in message:
                    winner = first_token(rules, text, condition, "inside a line" not in message)[0]
                    self.assertIsNone(winner, spec)
                    counts[0] += "before" in message or "end of the input" in message
                    continue
                self.assertNotIn(line - FIRST_RULE_LINE, winners, spec)
                if rival := re.search(r"the rule at t.l:(\d+)", message):
                    self.assertEqual(first_token(rules, text, condition, at_line_start)[0],
                                     int(rival[1]) - FIRST_RULE_LINE, spec)
                    counts[1] += rules[line - FIRST_RULE_LINE].looks_ahead
            pattern = f"after ({QUOTED})(.*), .* back to ({QUOTED}), if the lookahead"
            for read, where, kept in re.findall(pattern, self.backing_up(spec)):
                text = unquote(read).decode()
                lengths = [first_token(rules, text + rest, *start_in(where))[1]
                           for rest in ("", *"ab\nc")]
                self.assertIn(len(unquote(kept)), lengths, spec)
                self.assertLess(len(unquote(kept)), len(text), spec)
                counts[2] += 1
        self.assertGreater(min(counts), 5, counts)

    def test_a_lookahead_that_cannot_win(self):
        for rules, message in (("a(?=b) ;\nab ;", '"ab" goes to the rule at t.l:4'),
                               ("a(?=\\p{L}) ;\n\\p{L}+ ;", '"aa" goes to the rule at t.l:4'),
                               ("a(?![bc]) ;\na(?=d) ;", '"ad" goes to the rule at t.l:3'),
                               ("a(?=b) ;\na(?!b) ;\na ;", '"a" goes to the rule at t.l:4'),
                               ("a(?=b{-}b) ;", "its lookahead never holds")):
            [(_, text)] = self.messages(f"%option unicode\n%%\n{rules}\n")
            self.assertIn(message, text)
        self.assertEqual(self.names("%option unicode\n%%\na(?=\\p{L}) ;\n(\\p{L}{-}龥)+ ;\n"), [])

    def test_lookaheads_that_cover_all_input(self):
        spec = "%option nodefault\n%%\nab?(?=c) ;\nab?(?!c) ;\n[^a] ;\n"
        self.assertEqual(self.names(spec, "-Wall"), [])
        self.assertEqual(self.backing_up(spec), "No backing up.\n")
        self.assertIn('"a" before "d"', self.messages(spec.replace("!c", "![cd]"))[0][1])

    def test_the_picture_shows_the_lookahead(self):
        self.write("t.l", "%%\na(?![0-9]) return A;\n")
        self.assertIn("A (?![0-9])\\ndefault", self.munch("--dot=min", "t.l"))


class Examples(ReportCase):
    def test_a_dead_rule_names_its_input_and_its_rival(self):
        self.assertEqual(self.messages("%%\n[a-z]+ ;\nif|else ;\n"), [
            (3, 'this rule cannot be matched: "if" goes to the rule at t.l:2 instead '
                '[-Wdead-rule]')])

    def test_examples_are_readable(self):
        self.assertIn('"xa"', self.messages("%%\n.. ;\nx[^b] ;\nx[\\0-z]{-}\\n ;\n")[0][1])
        self.assertIn('"é"', self.messages("%option unicode\n%%\n. ;\n[^\\0-\\x7f] ;\n")[0][1])
        spec = "%option unicode\n%%\n[\\0-\\x7f] ;\n"
        self.assertIn('no rule matches "é"', self.messages(spec, "-Wall")[0][1])
        spec = "%option unicode nodefault\n%%\n.|\\n ;\n"
        self.assertIn("\\p{Invalid}", self.messages(spec)[0][1])
        self.assertEqual(self.messages(spec + "\\p{Invalid} ;\n", "-Wall"), [])

    def test_by_default_there_is_silence_where_flex_is_silent(self):
        for rule in ("x REJECT;", "x+/y+ ;", "(x|y)/z{2} ;", "x |\ny/z ;"):
            spec = f"%option nodefault\n%%\n{rule}\na ;\na ;\n"
            self.assertEqual(self.names(spec), [])
            self.assertEqual(self.names(spec, "-Wall"), ["dead-rule", "nodefault"])
        self.assertEqual(self.names("%option nodefault\n%%\nx/y+ ;\na ;\na ;\n"),
                         ["dead-rule", "nodefault"])
        self.assertEqual(self.names("%%\n.|\\n ;\na? ;\n"), [])
        self.assertEqual(self.names("%%\n.|\\n ;\na? ;\n", "-Wall"), ["dead-rule", "empty-match"])

    def test_a_rule_behind_a_reject_is_alive(self):
        self.assertEqual(self.names("%%\na REJECT;\na ;\n.|\\n ;\n", "-Wall"), [])

    def test_nodefault_names_each_condition_only_when_asked(self):
        spec = "%option nodefault\n%x S\n%%\n. BEGIN(S);\n"
        self.assertEqual(self.names(spec), ["nodefault"])
        self.assertEqual([line for line, _ in self.messages(spec, "-Wall")], [4, 2])

    def test_unused_names(self):
        spec = ("D [0-9]\nU [A-Z]\n%s USED IDLE\n%%\n{D} BEGIN(USED); /* IDLE */\n<*>.|\\n ;\n")
        self.assertEqual(self.names(spec), [])
        messages = self.messages(spec, "-Wall")
        self.assertEqual([(line, re.search("'(.*)'", text)[1]) for line, text in messages],
                         [(2, "U"), (3, "IDLE")])

    def test_yyless_and_the_start_of_a_line(self):
        rest = "\n^x ;\n.|\\n ;\n"
        self.assertIn('after "#a\\n", a rule with ^ matches next even inside a line',
                      self.messages("%%\n#[a-z]+\\n yyless(1);" + rest, "-Wall")[0][1])
        self.assertIn("^ does not match next",
                      self.messages("%%\nab yyless(0);" + rest, "-Wall")[0][1])
        self.assertEqual(self.names("%%\nab yyless(1);" + rest, "-Wall"), [])
        self.assertEqual(self.names("%%\na\\n { yyless(1); yy_set_bol(0); }" + rest, "-Wall"), [])
        self.assertEqual(self.names("%%\na\\n yyless(1);\n.|\\n ;\n", "-Wall"), [])

    def test_no_backing_up_is_one_line(self):
        for spec in ("%%\n[a-z]+ ;\n", "%option unicode\n%%\n[a-zé]+ ;\n",
                     "%option unicode\n%%\n\\p{Invalid} ;\n"):
            self.assertEqual(self.backing_up(spec), "No backing up.\n")
        self.assertIn("1 state backs up.", self.backing_up("%option unicode\n%%\nééé ;\n"))

    def test_the_performance_report_names_rules_and_inputs(self):
        self.write("t.l", '%%\n"." ;\n"..." ;\nx REJECT;\n')
        report = self.attempt(MUNCH, "-p", "t.l").stderr
        self.assertIn('t.l:3: this rule backs up: after "..", '
                      'the scanner may have to go back to "."', report)
        self.assertIn("t.l:4: REJECT", report)
        self.assertNotIn("t.l:2", report)

    def test_the_trace_lists_the_states(self):
        result = self.attempt(MUNCH, "-T", self.write("t.l", "%%\n[0-9]+ ;\n").name)
        self.assertIn("state 3 accepts the rule at t.l:2, [0-9]+\n    [0-9] -> 3\n",
                      result.stdout + result.stderr)
