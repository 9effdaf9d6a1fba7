"""munch --explain, --coverage and --start, against compiled scanners and a model."""
import json
from dataclasses import replace
from random import Random

from harness import MUNCH, ROOT, Case
from model import FIRST_RULE_LINE, all_strings, random_rule, spec_text, tokens, with_lookahead

# Prints the line of each token's rule, or 1 for the default rule, and the token's length.
MAIN = """%%
int main(int count, char **arguments)
{
    BEGIN(strcmp(arguments[1], "OTHER") == 0 ? OTHER : INITIAL);
    yy_scan_string(arguments[2]);
    for (int left = 30, line; left > 0 && (line = yylex()) != 0; left--)
        printf("%d %d\\n", line, (int)yyleng);
}
"""

SPEC = r"""%option unicode
%x STRING OFF
%%
if|else|iff          => keywords
[a-z]+               => NAME
[0-9]+("."[0-9]+)?   => NUMBER
"."|"?."(?![0-9])    => DOT
^"#".*               ;
x/[0-9]              => X
\"                   BEGIN(STRING);
<STRING>[^"\n]+      => TEXT
<STRING>\"           BEGIN(INITIAL);
<STRING><<EOF>>      => OPEN
<OFF>\p{Invalid}     ;
else                 ;
[ \n]+               |
[?#]                 return yytext[0];
"""


def random_rules(random):
    rules = [with_lookahead(random, random_rule(random, "ab\n"), "ab\n")
             for _ in range(random.randint(3, 7))]
    return [replace(rule, name=str(FIRST_RULE_LINE + index)) for index, rule in enumerate(rules)]


def line_of(answer):
    return answer["rule"]["line"] if "rule" in answer else 1


def place_of(text, offset):
    before = text[:offset].split("\n")
    return f"{len(before)}:{len(before[-1]) + 1}"


class Questions(Case):
    def ask(self, spec, text, *flags):
        return self.attempt(MUNCH, "-w", *flags, self.write("t.l", spec).name, input=text)

    def answers(self, spec, text, *flags):
        result = self.ask(spec, text, "--json", *flags)
        return [json.loads(line) for line in result.stdout.splitlines()]

    def verdicts(self, text, place, spec=SPEC):
        """The winner's line and reason, and the others' verdicts and reasons by their lines."""
        (answer,) = self.answers(spec, text, f"--explain={place}")
        return line_of(answer), answer["reason"], {
            other.get("word", line_of(other)): (other["verdict"], other["reason"])
            for other in answer["others"]}

    def compile(self, rules):
        self.munch("-w", "--noyywrap", "--engine=table", "-DECHO=return 1", "-o", "s.c",
                   self.write("s.l", spec_text(rules) + MAIN).name)
        self.succeed("cc", "-o", "s", "s.c")

    def scanned(self, condition, text):
        return [tuple(map(int, line.split()))
                for line in self.succeed("./s", condition, text).splitlines()]

    def check_inputs(self, rules):
        """Returns how many inputs had to enter a condition first."""
        reachable = {name for text in all_strings("ab\n", 3)
                     for (name, _), _ in tokens(rules, text, 5)}
        answers = self.answers(spec_text(rules), "", "--coverage")
        self.assertEqual([line_of(answer) for answer in answers],
                         [int(rule.name) for rule in rules])
        entering = 0
        for rule, answer in zip(rules, answers):
            if rule.name in reachable:
                self.assertEqual(answer.get("condition"), "INITIAL", answer)
            if "text" in answer:
                found = self.scanned(answer["condition"], answer["text"])
                self.assertIn(line_of(answer), [line for line, _ in found], answer)
                entering += answer["condition"] != rule.condition
        return entering

    def check_others(self, rules, answer, rest, at_line_start):
        lengths = {int(rule.name): max(
            [end for end in range(1, len(rest) + 1)
             if rule.token_length(rest[:end]) is not None and rule.holds_before(rest[end:])],
            default=0) for rule in rules}
        expected = {}
        for rule in rules:
            line = int(rule.name)
            if lengths[line] > 0 and line != line_of(answer):
                expected[line] = (
                    "inactive" if not rule.applies(answer["condition"], at_line_start) else
                    "later" if lengths[line] == lengths[line_of(answer)] else "shorter",
                    lengths[line])
        self.assertEqual({line_of(other): (other["verdict"], other["length"])
                          for other in answer["others"] if other["length"] > 0}, expected)
        return {other["verdict"] for other in answer["others"]}

    def check_explanations(self, rules, condition, text):
        """Returns the verdicts that were given."""
        offset, verdicts, empty = 0, set(), []
        for line, length in self.scanned(condition, text):
            if length == 0:
                empty.append((line, offset, 0))
                continue
            answers = self.answers(spec_text(rules), text, f"--start={condition}",
                                   f"--explain={place_of(text, offset)}")
            self.assertEqual([(line_of(one), one["offset"], one["length"]) for one in answers],
                             [*empty, (line, offset, length)])
            verdicts |= self.check_others(rules, answers[-1], text[offset:],
                                          text[:offset][-1:] in "\n")
            offset, empty = offset + length, []
        return verdicts

    def test_random_specs_against_their_compiled_scanners(self):
        random, entering, verdicts = Random(1), 0, set()
        for _ in range(20):
            rules = random_rules(random)
            text = "".join(random.choices("aabb\n", k=9))
            with self.subTest(spec=spec_text(rules), text=text):
                self.compile(rules)
                entering += self.check_inputs(rules)
                condition = random.choice(["INITIAL", "OTHER"])
                verdicts |= self.check_explanations(rules, condition, text)
        self.assertGreater(entering, 2)
        self.assertEqual(verdicts, {"shorter", "later", "stopped", "lookahead", "inactive"})

    def test_each_way_to_lose_has_its_sentence(self):
        self.assertEqual(self.verdicts("if ", "1:2"), (4, 'wins with the longest match, "if"', {
            "iff": ("stopped", 'reads "if", and then wants "f" at 1:3, but finds " "'),
            5: ("later", 'matches "if" too, but comes later in the spec'),
            11: ("inactive", 'would match "if ", but is not active in <INITIAL>')}))
        self.assertEqual(self.verdicts("1.", "1:1")[1],
                         'wins with the longest match, "1"; it reads on to "1.", and then wants '
                         "[0-9] at 1:3, but the input ends there")
        self.assertEqual(self.verdicts("?.5", "1:1")[2][7], (
            "lookahead", 'reads "?.", and then its lookahead wants [^0-9] at 1:3, but finds "5"'))
        self.assertEqual(self.verdicts("é#", "1:2")[2][8],
                         ("inactive", 'would match "#", but only at the start of a line'))
        _, reason, others = self.verdicts("x1", "1:1")
        self.assertIn('"x1", counting its trailing context', reason)
        self.assertEqual(others[5], ("shorter", 'matches only "x"'))

    def test_an_invalid_byte_is_named_however_far_it_is(self):
        spec = '%option unicode\n%%\n"/*"{..}"*/" ;\n"/*" return OPEN;\n'
        reason = self.verdicts("/*" + "é" * 100 + "\ncaf\udce9 */", "1:1", spec)[2][3][1]
        self.assertRegex(reason,
                         r'^reads "/\*é+"\.\.\."é+\\ncaf", .* at 2:4, .* 0xE9, which is not UTF-8')

    def test_unmatched_input_is_explained_at_its_place_and_an_error_before(self):
        spec = "%option nodefault\n%%\nab return A;\n"
        self.assertIn("stops the scanner with an error", self.verdicts("abac", "1:3", spec)[1])
        self.assertEqual(self.ask(spec, "abac", "--explain=1:3").returncode, 0)
        result = self.ask(spec, "abac", "--explain=1:4")
        self.assertEqual((result.returncode, result.stdout), (1, ""))
        self.assertIn('at <stdin>:1:3, no rule matches "a"', result.stderr)

    def test_every_place_that_tokens_prints_can_be_explained(self):
        spec = ('%option unicode bom newline="any" tab-size=4\n%%\n'
                '(\\r|\\n)+\\t* { yy_indent(yytext[yyleng - 1] == 9); return NL; }\n'
                "\\\\ yymore();\n.|\\p{Invalid} return A;\n<<INDENT>> return IN;\n"
                "<<DEDENT>> return OUT;\n<<EOF>> return END;\n")
        text = "\ufeffé\udca9\\\\b\r\n\tc\rd"
        listed = self.answers(spec, text, "--tokens")
        self.assertEqual([token["name"] for token in listed], "A A A NL IN A NL OUT A END".split())
        for token in listed:
            answers = self.answers(spec, text, f"--explain={token['line']}:{token['column']}")
            self.assertIn(token, [{key: one[key] for key in one if key not in ("reason", "others")}
                                  for one in answers])
        self.assertEqual(self.verdicts(text, "2:3", spec)[0], 3)

    def test_bad_questions_are_refused(self):
        for flag, message in (
            ("--explain=1", "takes LINE:COLUMN"), ("--explain=0:1", "takes LINE:COLUMN"),
            ("--explain=1:1x", "takes LINE:COLUMN"),
            ("--explain=1:4", "no place 1:4; that line ends at 1:3"),
            ("--explain=3:1", "no place 3:1; it ends at 2:1"),
            ("--explain=2:1", "no token at <stdin>:2:1"),
            ("--start=OFF", "--start can only be used with"),
            ("--tokens --start=STRIN", "no start condition 'STRIN'; did you mean 'STRING'?"),
            ("--tokens --explain=1:1", "choose one of"),
        ):
            with self.subTest(flag):
                result = self.ask(SPEC, "ab\n", *flag.split())
                self.assertEqual((result.returncode, result.stdout), (1, ""))
                self.assertIn(message, result.stderr)

    def test_released_abbreviations_keep_their_meaning(self):
        self.write("t.l", SPEC)
        self.assertIn("the same tokens", self.munch("-w", "--co", "t.l", "t.l"))

    def test_start_holds_for_each_file(self):
        self.write("t.l", SPEC), self.write("a", 'a"b')
        listing = self.munch("-w", "--tokens", "--start=STRING", "t.l", "a", "a")
        self.assertEqual([line.split("\t")[1] for line in listing.splitlines()],
                         ["TEXT", "rule@12", "NAME"] * 2)

    def test_a_returned_character_is_named_as_a_kind(self):
        self.assertEqual([token["name"] for token in self.answers(SPEC, "?\n", "--tokens")],
                         ["'?'", "'\\n'"])

    def test_coverage_counts_keywords_cases_and_shared_actions_by_themselves(self):
        answers = self.answers(SPEC, "if if . ?.", "--coverage")
        found = [(line_of(one), one.get("word"), one["count"], one.get("hex", one.get("text")),
                  one.get("condition", "INITIAL")) for one in answers]
        self.assertEqual(found, [(*row, "OFF" if row[0] == 14 else "INITIAL") for row in (
            (4, "if", 2, None), (4, "else", 0, "else"), (4, "iff", 0, "iff"), (5, None, 0, "a"),
            (6, None, 0, "0"), (7, None, 2, None), (8, None, 0, "#"), (9, None, 0, "x0"),
            (10, None, 0, '"'), (11, None, 0, '"a'), (12, None, 0, '""'), (13, None, 0, '"'),
            (14, None, 0, "ff"), (15, None, 0, None), (16, None, 3, None), (17, None, 0, "?"))])
        self.assertEqual(answers[13]["reason"], "never matches, whatever the input")

    def test_the_status_of_coverage(self):
        self.write("t.l", "%%\na ;\nb ;\n"), self.write("a", "ac"), self.write("b", "b")
        for files, status, out in (
            ("a b", 0, "1\tt.l:2\ta\n1\tt.l:3\tb\n1\tthe default rule\n\nEvery rule matched.\n"),
            ("b", 1, "0\tt.l:2\ta\n1\tt.l:3\tb\n\n1 of 2 rules matched.\n"
                     't.l:2: this rule never matched; the input "a" reaches it\n'),
            ("absent", 2, ""),
        ):
            result = self.attempt(MUNCH, "--coverage", "t.l", *files.split())
            self.assertEqual((result.returncode, result.stdout), (status, out))

    def test_inputs_are_found_through_variables_stacks_and_indentation(self):
        spec = ("%option stack\n%{\nstatic int depth;\n%}\n%x DEEP INNER\n%%\n"
                '"(" if (++depth == 3) yy_push_state(DEEP);\n'
                "<DEEP>[a-z]+ ;\n<DEEP>in BEGIN(INITIAL);\n<DEEP>0 BEGIN(INNER);\n<INNER>[0-9] ;\n"
                "\\n[ \\t]* yy_indent(yyleng - 1);\n"
                "<<INDENT>> return IN;\n<<DEDENT>> return OUT;\n")
        answers = self.answers(spec, "", "--coverage")
        self.assertEqual([one.get("condition") for one in answers],
                         ["INITIAL"] * 2 + [None] + ["INITIAL"] * 5)
        self.assertEqual(answers[4]["text"], "(((00")

    def test_no_input_counts_on_what_cannot_be_followed(self):
        spec = "%x S\n%%\na { BEGIN(S); input(); }\nb { BEGIN(S); return 0; }\n<S>c ;\n"
        self.assertEqual(self.answers(spec, "", "--coverage")[2]["condition"], "S")

    def test_each_rule_of_the_ready_made_specs_gets_an_input(self):
        for spec in sorted((ROOT / "specs").glob("*.l")):
            lines = self.attempt(MUNCH, "--coverage", "--json", spec).stdout.splitlines()
            self.assertGreater(len(lines), 3)
            self.assertEqual([one for one in map(json.loads, lines)
                              if one["count"] == 0 and "text" not in one], [], spec.name)
