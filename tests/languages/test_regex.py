"""munch-regex, against the enumeration of short strings."""
import re
from random import Random

from analysis.model import all_strings, examples_in, matches, random_pattern
from harness import MUNCH, Case

MUNCH_REGEX = MUNCH.with_name("munch-regex")
LONGEST = 6
STRINGS = list(all_strings("ab", LONGEST))


def as_python(printed, textbook):
    """A pattern that munch-regex has built, for Python's own engine."""
    if textbook:
        signs = {"+": "|", "ε": "(?:)", "∅": "(?!)"}
        return re.compile(re.sub(r"\\(.)|(.)", lambda found: signs.get(found[2]) or (
            found[2] if found[2] in ("(", ")", "*") else re.escape(found[1] or found[2])), printed))
    return re.compile(re.sub(r'\\.|\[(?:\\.|[^]])*]|"([^"]*)"', lambda found: (
        found[0] if found[1] is None else f"(?:{re.escape(found[1])})"), printed))


class RegexCase(Case):
    def ask(self, *arguments, **settings):
        result = self.attempt(MUNCH_REGEX, *arguments, **settings)
        self.assertIn(result.returncode, (0, 1), f"{arguments}\n{result.stderr}")
        return result.returncode == 0, result.stdout

    def build(self, *arguments, **settings):
        return self.succeed(MUNCH_REGEX, *arguments, **settings).removesuffix("\n")

    def error(self, *arguments, **settings):
        result = self.attempt(MUNCH_REGEX, *arguments, **settings)
        self.assertEqual((result.returncode, result.stdout), (2, ""), arguments)
        return result.stderr


class Properties(RegexCase):
    def cases(self, count, largest=9):
        """Yields flags and two patterns, in each syntax by turns."""
        random = Random(self.id())
        for number in range(count):
            self.textbook = number % 2 == 1
            flags = ["--alphabet=ab", *["--textbook"] * self.textbook]
            patterns = [random_pattern(random, "ab", random.randint(1, largest), self.textbook)
                        for _ in range(2)]
            self.current = "  ".join(map(self.text, patterns))
            yield flags, *patterns

    def shortDescription(self):
        return getattr(self, "current", None)

    def text(self, pattern):
        return pattern.written(self.textbook)

    def assert_language(self, printed, belongs, strings=STRINGS):
        compiled = as_python(printed, self.textbook)
        wrong = [text for text in strings if bool(compiled.fullmatch(text)) != belongs(text)]
        self.assertEqual(wrong, [], printed)

    def test_simplify_keeps_the_language_and_never_lengthens(self):
        for flags, r, _ in self.cases(300, largest=14):
            printed = self.build(*flags, "simplify", self.text(r))
            self.assertLessEqual(len(printed), len(self.text(r)))
            self.assert_language(printed, lambda text: matches(r, text))
            self.assertTrue(self.ask(*flags, "equal", printed, self.text(r))[0])

    def test_closure_operations(self):
        for flags, r, s in self.cases(120):
            self.assert_language(self.build(*flags, "not", self.text(r)),
                                 lambda text: not matches(r, text))
            self.assert_language(self.build(*flags, "and", self.text(r), self.text(s)),
                                 lambda text: matches(r, text) and matches(s, text))
            self.assert_language(self.build(*flags, "minus", self.text(r), self.text(s)),
                                 lambda text: matches(r, text) and not matches(s, text))
            self.assert_language(self.build(*flags, "reverse", self.text(r)),
                                 lambda text: matches(r, text[::-1]))

    def test_homomorphisms(self):
        random = Random(1)
        for flags, r, _ in self.cases(100, largest=6):
            images = {symbol: random.choice(STRINGS[1:7]) for symbol in "ab"}
            image = {text.translate(str.maketrans(images)) for text in STRINGS if matches(r, text)}
            self.assert_language(self.build(*flags, "map", self.text(r), f"a={images['a']}",
                                            f"b={images['b']}"), image.__contains__)
            images = {symbol: random.choice(STRINGS[:7]) for symbol in "01"}
            self.assert_language(
                self.build(*flags, "unmap", self.text(r), f"0={images['0']}", f"1={images['1']}"),
                lambda text: matches(r, text.translate(str.maketrans(images))),
                list(all_strings("01", 4)))

    def test_from_solves_random_automata(self):
        random = Random(2)
        for flags, _, _ in self.cases(120, largest=1):
            states = "ABCDE"[:random.randint(1, 5)]
            moves = [(random.choice(states), random.choice("aaabbbε"), random.choice(states))
                     for _ in range(2 * len(states) + 1)]
            accepts = random.sample(states, random.randint(0, min(2, len(states))))

            def accepted(text):
                current = {"A"}
                for symbol in [*text, None]:
                    for _ in states:
                        current |= {to for at, read, to in moves if at in current and read == "ε"}
                    if symbol:
                        current = {to for at, read, to in moves if at in current and read == symbol}
                return bool(current.intersection(accepts))

            lines = ["start A", " ".join(["accept", *accepts]), *map(" ".join, moves)]
            self.assert_language(self.build(*flags, "from", "-", input="\n".join(lines)), accepted)

    def test_counterexamples_are_true_and_shortest(self):
        for flags, r, s in self.cases(150, largest=5):
            for verb, refutes in (("equal", lambda text: matches(r, text) != matches(s, text)),
                                  ("subset", lambda text: matches(r, text) > matches(s, text))):
                holds, output = self.ask(*flags, verb, self.text(r), self.text(s))
                example = None if holds else examples_in(output)[0].decode()
                self.assertTrue(holds or refutes(example))
                self.assertTrue(holds or ("first" in output) == matches(r, example))
                self.assertFalse([text for text in STRINGS if refutes(text)
                                  and (holds or len(text) < len(example))])

    def test_info_and_pump(self):
        for flags, r, _ in self.cases(150, largest=6):
            info = dict(line.split(": ") for line in self.build(*flags, "info", self.text(r))
                        .splitlines())
            members = [text for text in STRINGS if matches(r, text)]
            if members:
                self.assertEqual(examples_in(info["shortest"]), [members[0].encode()])
            self.assertEqual(info["empty"] == "yes", "shortest" not in info)
            pumps, output = self.ask(*flags, "pump", self.text(r))
            self.assertEqual(pumps, info["finite"] == "no")
            if pumps:
                x, y, z = (part.decode() for part in examples_in(output))
                length = int(re.match(r"pumping length: (\d+)", output)[1])
                self.assertTrue(y and len(x + y) <= length <= len(x + y + z))
                self.assertTrue(all(matches(r, x + y * count + z) for count in range(4)))
            elif int(info["states"]) <= LONGEST + 1:
                self.assertEqual(int(info["strings"]), len(members))

    def test_match(self):
        random = Random(3)
        for flags, r, _ in self.cases(150):
            members = [text for text in STRINGS if matches(r, text)]
            text = random.choice(members if members and random.random() < 0.5 else STRINGS)
            self.assertEqual(self.ask(*flags, "match", self.text(r), text)[0], text in members)


class Examples(RegexCase):
    def test_textbook_identities(self):
        for r, s in (("a(ba)*", "(ab)*a"), ("(a*b)*a*", "(a+b)*"),
                     ("a*b(c+da*b)*", "(a+bc*d)*bc*"), ("∅* ∪ λ", "ε")):
            self.assertEqual(self.ask("--textbook", "equal", r, s), (True, "yes\n"))
        self.assertEqual(self.ask("--textbook", "equal", "(ab)*a", "a(ab)*"),
                         (False, 'no: "aab" matches only the second pattern\n'))

    def test_from_finds_the_short_pattern(self):
        self.write("pairs", "# D is a trap\nstart A\naccept A\nA 0 B\nA 1 C\nB 1 A\nB 0 D\n"
                            "C 0 A\nC 1 D\nD 0 D\nD 1 D\n")
        self.assertEqual(self.build("--textbook", "from", "pairs"), "(01+10)*")
        self.assertEqual(self.build("from", "pairs"), "(01|10)*")

    def test_info(self):
        self.assertEqual(self.build("--textbook", "info", "(a+b)*abb"),
                         'empty: no\nfinite: no\nshortest: "abb"\nstates: 4')
        self.assertEqual(self.build("--textbook", "info", "a∅"),
                         "empty: yes\nfinite: yes\nstrings: 0\nstates: 0")
        self.assertIn(f"strings: {26 ** 40}\n", self.build("info", "[a-z]{40}"))

    def test_simplify_applies_the_laws(self):
        for long, short in (("(a*b)*a*", "(a+b)*"), ("ε+aa*", "a*"), ("∅*+a∅", "ε"),
                            ("(a*+b*)*", "(a+b)*"),
                            ("(1+00*1)+(1+00*1)(0+10*1)*(0+10*1)", "0*1(0+10*1)*")):
            self.assertEqual(self.build("--textbook", "simplify", long), short)
        for long, short in (("a|b|c|d", "[a-d]"), ("[0-9][0-9]*", "[0-9]+"), ("aaaaaaaa", "a{8}"),
                            ("(a{65535}){65537}", "(a{65535}){65537}")):
            self.assertEqual(self.build("simplify", long), short)

    def test_every_byte_is_printed_so_that_a_spec_reads_it_back(self):
        rules, expected = [], []
        for byte in range(256):
            pattern = f"\\x{byte:02x}\\x{byte:02x}?[\\x{byte:02x}\\xfe\\xff]\\*\\x{byte:02x}"
            rules.append(f"{self.build('reverse', pattern)} return B{byte};\n")
            expected.append(f"\\x{byte:02x}\\*[\\x{byte:02x}\\xfe\\xff]\\x{byte:02x}{{1,2}}"
                            f" return B{byte};\n")
        self.munch("--compare", self.write("a.l", "%%\n" + "".join(rules)),
                   self.write("b.l", "%%\n" + "".join(expected)))

    def test_a_character_is_one_symbol(self):
        self.assertIn("states: 3", self.build("--textbook", "info", "αβ"))
        self.assertIn("strings: 625\n", self.build("--unicode", "info", "[α-ω]{2}"))
        self.assertEqual(self.build("--unicode", "reverse", "αβ+"), "β+α")
        self.assertEqual(self.build("--unicode", "minus", "[α-ω]", "β"), "[αγ-ω]")
        self.assertEqual(self.build("--textbook", "map", "αβ*", "α=+", "β=ε"), "\\+")

    def test_map_resolves_set_operators_first(self):
        self.assertEqual(self.build("map", "(a+){-}(b+)", "b=a"), "a+")

    def test_match_shows_the_parts(self):
        self.assertEqual(self.build("match", "(?<key>[a-z]+)=(?<value>[0-9]+)?", "ab="),
                         'yes\nkey: "ab"\nvalue: unset')
        self.assertEqual(self.build("match", "a+/a+b", "aaab"),
                         'yes\n(token): "aa"\n(context): "ab"')

    def test_pump_splits_a_given_string(self):
        self.assertEqual(self.build("pump", "a(bc)*d", "abcbcd"),
                         'pumping length: 4\nx: "a"\ny: "bc"\nz: "bcd"')
        self.assertIn("does not match", self.ask("pump", "a(bc)*d", "abbd")[1])
        self.assertIn("shorter", self.ask("pump", "a(bc)*d", "ad")[1])

    def test_errors_name_the_place_and_the_cause(self):
        for arguments, message in (
                (["eqal", "a", "b"], "did you mean 'equal'?"),
                (["--textbok", "info", "a"], "did you mean '--textbook'?"),
                ([], "a verb is missing"),
                (["equal", "a"], "equal R S"),
                (["equal", "a", "b("], "<second pattern>:1:2: error: this ( has no )"),
                (["--textbook", "info", "a+"], "<pattern>:1:3: error: a pattern is missing"),
                (["--textbook", "info", "a)"], "<pattern>:1:2: error: this ) closes no group"),
                (["--textbook", "info", "(" * 5000], "nest more than"),
                (["info", "^a"], "^, $ and / have no meaning"),
                (["match", "a$", "a"], "leave out ^ and $"),
                (["map", "a", "ab=c"], "'ab=c' should be one symbol"),
                (["map", "a", "a=b", "a=c"], "a second replacement"),
                (["dot", "png", "a"], "nfa, dfa or min"),
                (["equal", "a(?=b)", "a"], "a lookahead has no meaning"),
                (["grep", "a", "missing"], "cannot read 'missing'"),
                (["info", "[ab]*a[ab]{30}"], "the automaton is too large"),
                (["and", "[ab]*a[ab]{8}", "[ab]{8}b[ab]*"], "the result is too large")):
            self.assertIn(message, self.error(*arguments))
        self.assertIn("<stdin>:2:3: error: a transition's label must be one symbol",
                      self.error("from", "-", input="start A\nA xy B\n"))
        self.assertIn("no line 'start STATE'", self.error("from", "-", input="A x B\n"))
