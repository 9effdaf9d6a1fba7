"""Past a limit, munch names the place and the limit, within 2 GB."""
import resource

from harness import MUNCH, Case

MEMORY = 2 * 1024**3
NFA_LIMIT = "limit of 8000000 NFA states"
PATTERN_LIMIT = "limit of 4000000 bytes"


def cap_memory():
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))


def chain(count, body):
    """Definitions D0 to D<count>, each made of the one before it."""
    return "D0 a\n" + "".join(f"D{i + 1} {body.replace('@', f'{{D{i}}}')}\n" for i in range(count))


class Limits(Case):
    def setUp(self):
        super().setUp()
        # AddressSanitizer reserves terabytes of addresses.
        self.cap = None if b"__asan_init" in MUNCH.read_bytes() else cap_memory

    def assert_refused(self, spec, line, cause):
        self.write("t.l", spec)
        messages = self.refusal("t.l", preexec_fn=self.cap)
        self.assertRegex(messages, rf"^t\.l:{line}:\d+: error: .*{cause}")
        self.assertEqual(messages.count("error:"), 1, messages)
        self.assertLess(max(map(len, messages.splitlines())), 200)

    def assert_rule_refused(self, pattern, cause):
        self.assert_refused(f"%option unicode\n%%\nfine ;\n{pattern} ;\ngood ;\n", 4, cause)

    def test_exponential_automaton(self):
        self.assert_rule_refused("(a|b)*a(a|b){40}", "500000 states")

    def test_exponential_automaton_with_every_class(self):
        rules = "".join(f"\\x{byte:02X} ;\n" for byte in range(256))
        self.assert_refused(f"%%\n{rules}(?s:.*a.{{40}}) ;\n", 258, "500000 states")

    def test_few_but_huge_states(self):
        self.assert_rule_refused("(a?){100000}", "time and memory")

    def test_nested_repeats(self):
        self.assert_rule_refused("((a{1000}){1000}){1000}", NFA_LIMIT)

    def test_nested_repeats_of_nothing(self):
        self.assert_rule_refused('((""{1000000}){1000000}){1000000}', NFA_LIMIT)

    def test_exponential_operand(self):
        self.assert_rule_refused('((a|b)*a(a|b){40}){&}"ab"', NFA_LIMIT)

    def test_exponential_captures(self):
        groups = "".join(f"(?<c{i}>[ab]*)[ab]" for i in range(256))
        self.assert_rule_refused(groups, "captures exceeds the limit of 20000 states")

    def test_captures_of_many_rules(self):
        # Each of these rules builds 1,004 states, so the 200th is one too many.
        rules = "(?<c>a{1000}b*)b ;\n" * 300
        self.assert_refused(f"%%\n{rules}", 201, "up to this one exceed the limit of 200000 states")

    def test_many_captures(self):
        self.assert_rule_refused("".join(f"(?<c{i}>a)" for i in range(257)), "at most 256")

    def test_open_parentheses(self):
        self.assert_rule_refused("(" * 2_000_000, "more than 1000 deep")

    def test_stacked_operators(self):
        self.assert_rule_refused("a" + "*" * 2_000_000, "more than 1000 deep")
        self.assert_rule_refused('"ab"' + '{-}"cd"' * 200_000, "more than 1000 deep")
        self.assert_rule_refused("{~}" * 2_000_000 + "a", "too deep")

    def test_open_scopes(self):
        self.assert_refused("%s A\n%%\n" + "<A>{\n" * 2_000_000, r"\d+", "too deep")

    def test_count_of_twenty_digits(self):
        self.assert_rule_refused("a{18446744073709551617}", "at most 1000000")

    def test_long_patterns(self):
        self.assert_rule_refused("." * 30_000_000, PATTERN_LIMIT)
        self.assert_rule_refused('"' + "é" * 15_000_000 + '"', PATTERN_LIMIT)

    def test_many_large_sets(self):
        self.assert_rule_refused(r"\P{L}" * 100_000, PATTERN_LIMIT)
        self.assert_rule_refused("[" + r"\p{L}" * 100_000 + "]", PATTERN_LIMIT)
        self.assert_rule_refused(r"\p{L}" + "{+}a" * 500_000, PATTERN_LIMIT)
        self.assert_rule_refused("(?i:" + r"[\0-\u{10FFFF}]" * 100_000 + ")", PATTERN_LIMIT)

    def test_recursive_definitions(self):
        self.assert_refused("A {B}\nB x{A}\n%%\n{A} ;\n", 2, "'A' is defined in terms of itself")

    def test_doubling_definitions(self):
        self.assert_refused(chain(60, "@@") + "%%\n{D60} ;\nb ;\n", 63, PATTERN_LIMIT)

    def test_long_chain_of_definitions(self):
        self.assert_refused(chain(5000, "@") + "%%\n{D5000} ;\n", 5003, "more than 1000 deep")

    def test_many_rules(self):
        self.assert_refused("%%\n" + "a\n" * 15_000_000, 500_002, "limit of 500000 rules")

    def test_many_rules_in_many_conditions(self):
        spec = "".join(f"%s S{i}\n" for i in range(10_000)) + "%%\n" + "a ;\n" * 10_000
        self.assert_refused(spec, r"\d+", "limit of 20000000")

    def test_many_conditions_beside_much_code(self):
        # Reading the code again for each condition would take hours.
        conditions = "".join(f"%x S{i}\n" for i in range(20_000))
        entered = "".join(f"BEGIN(S{i});\n" for i in range(1, 20_000))
        self.write("t.l", f"{conditions}%%\na {{\n{'x;' * 1_000_000}\n{entered}}}\n")
        result = self.attempt(MUNCH, "-Wunused-condition", "--engine=table", "t.l")
        self.assertEqual(result.returncode, 0, result.stderr)
        self.assertEqual(result.stderr.count("warning:"), 1)
        self.assertIn("enters the start condition 'S0'", result.stderr)

    def test_large_file(self):
        self.write("t.l", "%%\n" + "\n" * 32 * 1024**2)
        self.assertIn("limit of 33554432 bytes", self.refusal("t.l", preexec_fn=self.cap))

    def test_endless_file(self):
        self.assertIn("limit of 33554432 bytes", self.refusal("/dev/zero", preexec_fn=self.cap))

    def test_binary_file(self):
        self.write("t.l", b"\x7fELF\2\1\1\0" + bytes(range(256)))
        self.assertIn("'t.l' as a spec: it is a binary file", self.refusal("t.l"))

    def test_max_states_moves_the_limit(self):
        self.write("t.l", "%%\n[ab]*a[ab]{6} ;\n")
        self.assertIn("limit of 100 states", self.refusal("--max-states=100", "t.l"))
        self.munch("--max-states=200", "t.l")

    def test_large_specs_below_the_limits_are_taken(self):
        words = "".join(f"w{i * 7919 % 100_003} return {i};\n" for i in range(20_000))
        for spec in (f"%%\n{words}", "%%\n" + "(" * 1000 + "a" + ")+" * 1000 + " ;\n",
                     chain(900, "@") + "%%\n{D900} ;\n", "%%\na {" + "return " * 500_000 + "}\n"):
            self.write("t.l", spec)
            self.munch("t.l", preexec_fn=self.cap)
            self.assert_made_by_munch("lex.yy.c")
            (self.folder / "lex.yy.c").unlink()
