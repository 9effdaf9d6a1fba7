"""munch --compare. A proof must survive all short inputs, and an example must show a difference."""
import dataclasses
from random import Random

from harness import MUNCH, Case
from model import (STARTS, Pattern, action_of, all_strings, examples_in, first_token,
                   random_pattern, random_rule, spec_text, tokens, with_lookahead)

ALPHABET = "ab\n"
TEXTS = list(all_strings(ALPHABET, 4))[1:]


def edited(random, rules):
    """An edit that is small enough to change nothing quite often."""
    rules, index = list(rules), random.randrange(len(rules))
    rule, extra = rules[index], random_pattern(random, ALPHABET, random.randint(1, 3))
    replacements = [
        [], [rule, dataclasses.replace(rule, tail=extra)], [dataclasses.replace(rule, tail=extra)],
        [dataclasses.replace(rule, anchored=not rule.anchored)],
        [dataclasses.replace(rule, head=Pattern("|", (rule.head, extra)))],
        [dataclasses.replace(rule, head=Pattern("", (rule.head, rule.tail or extra)), tail=None)],
        [dataclasses.replace(rule, head=Pattern(operator, (rule.head, extra)))
         for operator in ("{&}", "{-}")],
    ]
    rules[index:index + 1] = random.choice(replacements)
    return rules[::-1] if random.random() < 0.1 else rules


def edited_with_lookahead(random, rules):
    old = [with_lookahead(random, rule, ALPHABET) for rule in rules]
    index = random.randrange(len(old))
    rule = old[index]
    other = with_lookahead(random, rule, ALPHABET)
    as_tail = dataclasses.replace(rule, tail=Pattern("set", members=rule.lookahead[1:] or "a"))
    replacement = random.choice([[other], [rule, other], [other, rule], [as_tail], []])
    return old, old[:index] + replacement + old[index + 1:]


def differ(specs, text, start):
    old, new = ((action_of(rules, index), length) for rules in specs
                for index, length in [first_token(rules, text, *start)])
    return old != new


class Compare(Case):
    def compare(self, old, new):
        """Returns None for specs that agree, or else the report."""
        result = self.attempt(MUNCH, "--compare", self.write("old.l", old).name,
                              self.write("new.l", new).name)
        self.assertIn(result.returncode, (0, 1), result.stderr)
        return result.stdout if result.returncode else None

    def check_example(self, specs, report):
        headline = report.splitlines()[0]
        whole, approach = (text.decode() for text in [*examples_in(headline), b""][:2])
        text, starts = whole[len(approach):], STARTS[:1]
        if "<" in headline:
            starts = [start for start in STARTS if f"<{start[0]}>" in headline and
                      ("inside a line" if start[1] else "start of a line") not in headline]
        self.assertTrue(all(differ(specs, text, start) for start in starts))
        self.assertFalse([shorter for shorter in TEXTS
                          if len(shorter) < len(text) and differ(specs, shorter, starts[0])])
        if approach or "<" not in headline:
            self.assertNotEqual(tokens(specs[0], whole), tokens(specs[1], whole))
        for rules, line in zip(specs, report.splitlines()[1:]):
            length = first_token(rules, text, *starts[0])[1]
            self.assertEqual(examples_in(line)[0].decode(), text[:length])

    def test_random_edits(self):
        self.check_edits(400, lambda random, rules: (rules, edited(random, rules)))

    def test_random_edits_with_lookahead(self):
        self.check_edits(200, edited_with_lookahead)

    def check_edits(self, count, make_pair):
        random, proofs = Random(1), 0
        for _ in range(count):
            old = [random_rule(random, ALPHABET) for _ in range(random.randint(1, 5))]
            specs = make_pair(random, old)
            report = self.compare(*map(spec_text, specs))
            with self.subTest(specs=list(map(spec_text, specs)), report=report):
                if report:
                    self.check_example(specs, report)
                else:
                    proofs += 1
                    self.assertFalse([text for text in TEXTS for start in STARTS
                                      if differ(specs, text, start)])
        self.assertTrue(count / 5 < proofs < count * 4 / 5, proofs)

    def test_the_report(self):
        spec = '%x S\n%%\n\\" BEGIN(S);\n<S>[a-{}]+ return WORD;\n'
        self.assertEqual(self.compare(spec.format("z"), spec.format("y")),
                         'The specs differ on "\\"z". After "\\"", in <S>:\n'
                         '  old.l takes "z" by the rule at old.l:4: return WORD;\n'
                         '  new.l takes "z" by the default rule, and echoes it\n')

    def test_layout_and_order_do_not_count(self):
        self.assertIsNone(self.compare(
            "%x A B\n%%\na |\nb return X;\nc ;\n<A>d BEGIN(B);\n",
            "%x B A UNUSED\n%%\nc {}\n[ab] { return /* x */ X; }\n<A>d BEGIN (B);\n. ECHO;\n"))
        self.assertTrue(self.compare("%%\na x = y - -z;\n", "%%\na x = y --z;\n"))
        self.assertTrue(self.compare("%%\na ;\n", "%option nodefault\n%%\na ;\n"))

    def test_only_the_cut_counts_with_trailing_context(self):
        self.assertIsNone(self.compare("%%\na/b f();\na f();\n", "%%\na f();\n"))
        self.assertIn('"aab"', self.compare("%%\na+/a*b f();\n", "%%\na/a*b f();\n"))

    def test_end_of_file_rules(self):
        spec = "%x S\n%%\ns BEGIN(S);\n"
        self.assertIn('differ on "s"', self.compare(spec + "<S><<EOF>> return CUT;\n", spec))
        self.assertIsNone(self.compare(spec + "<<EOF>> yyterminate();\n", spec))

    def test_indentation_rules_and_the_byte_order_mark(self):
        spec = "%%\n<<INDENT>> return IN;\n"
        self.assertEqual(self.compare(spec + "<<DEDENT>> return OUT;\n", spec),
                         "The specs differ on <<DEDENT>> in <INITIAL>:\n"
                         "  old.l takes it by the rule at old.l:3: return OUT;\n"
                         "  new.l takes it by no rule\n")
        self.assertIsNone(self.compare(spec + "<<DEDENT>> ;\n", spec))
        self.assertIn("only new.l has %option bom", self.compare(spec, "%option bom\n" + spec))

    def test_lookahead(self):
        self.assertIsNone(self.compare("%%\nab(?=c) f();\n", "%%\nab/c f();\n"))
        self.assertIsNone(self.compare("%%\na(?=b) f();\na(?!b) f();\n", "%%\na f();\n"))
        spec = "%option unicode\n%%\na(?{}) f();\n"
        self.assertIn('"aè"', self.compare(spec.format("=[éè]"), spec.format("=é")))
        self.assertIsNone(self.compare(spec.format("=é"), "%option unicode\n%%\na/é f();\n"))
        self.assertIn('"a\\', self.compare(spec.format("!\\p{Invalid}"), spec.format("![^\\p{Any}]")))
        self.write("both.l", "%%\na(?=b) REJECT;\n")
        result = self.attempt(MUNCH, "--compare", "both.l", "both.l")
        self.assertEqual((result.returncode, "both REJECT and a" in result.stderr), (2, True))

    def test_a_condition_that_one_spec_lacks(self):
        self.assertIn("<S> is only in new.l",
                      self.compare("%%\n", "%x S\n%%\n%%\nvoid f(void) { BEGIN(S); }\n"))

    def test_reject(self):
        spec = "%%\nab { f(); REJECT; }\n"
        self.assertIn("after a REJECT", self.compare(spec + "ab g();\n", spec + "ab h();\n"))
        self.assertTrue(self.compare("%%\na/b { f(); REJECT; }\na { f(); REJECT; }\n",
                                     "%%\na { f(); REJECT; }\n"))

    def test_unicode(self):
        spec = "%option unicode\n%%\n"
        self.assertIn('"é"', self.compare(spec + ". f();\n", spec + "[^é\\n] f();\n"))
        self.assertIsNone(self.compare(spec + "\\p{Invalid} ECHO;\n", spec))
        example = examples_in(self.compare(spec + "\\p{Invalid} f();\n", spec))[0]
        self.assertRaises(UnicodeDecodeError, example.decode)
        by_bytes = ("%%\n[\\xC2-\\xDF]{T}|(\\xE0[\\xA0-\\xBF]|[\\xE1-\\xEC\\xEE\\xEF]{T}|"
                    "\\xED[\\x80-\\x9F]){T}|(\\xF0[\\x90-\\xBF]|[\\xF1-\\xF3]{T}|"
                    "\\xF4[\\x80-\\x8F]){T}{T} f();\n[\\x80-\\xFF] g();\n")
        by_bytes = by_bytes.replace("{T}", "[\\x80-\\xBF]")
        by_characters = spec + "[^\\0-\\x7F] f();\n\\p{Invalid} g();\n"
        self.assertIsNone(self.compare(by_bytes, by_characters))
        self.assertIn('"\\340', self.compare(by_bytes.replace("\\xA0", "\\x9F"), by_characters))

    def test_trouble_exits_with_2(self):
        self.write("good.l", "%%\n")
        self.write("bad.l", "%%\n( ;\n")
        for files in (["good.l"], ["good.l", "bad.l"], ["missing.l", "good.l"]):
            result = self.attempt(MUNCH, "--compare", *files)
            self.assertEqual((result.returncode, result.stdout), (2, ""))
            self.assertIn("error:", result.stderr)
