"""What is typed from a book gives the book's answer, or a message that names the cause."""
from random import Random

from analysis.model import random_pattern
from test_regex import MUNCH_REGEX, RegexCase


class BookCase(RegexCase):
    def ask_book(self, *arguments):
        result = self.attempt(MUNCH_REGEX, "--textbook", *arguments)
        return result.stdout, result.stderr


class Notation(BookCase):
    def test_spellings(self):
        for typed, plain in (
                ("Σ*", "(a+b)*"), ("∑*aΣ", "(a+b)*a(a+b)"), ("a⁺", "aa*"), ("a^+b", "aa*b"),
                ("(ab)^{+}", "ab(ab)*"), ("a³", "aaa"), ("a^3b", "aaab"), ("a¹²", "a" * 12),
                ("a^12", "a" * 12), ("0^{2}1", "001"), ("0^2 1", "001"), ("a⁰", "ε"),
                ("a^*", "a*"), ("a?b", "b+ab"), ("{a, bb}*", "(a+bb)*"), ("1{0,1}", "10+11"),
                ("{}", "∅"), ("φ*", "Λ"), ("(ab)^R", "ba"), ("(a*b)ᴿ", "ba*"),
                ("a* ∩ (aa)* + b", "(aa)*+b"), ("a+b−a+c", "b+c"), ("a⋅b∗", "ab*"),
                ("a\u00a0∪\u00a0b", "a+b"), (r"(a \cup \varepsilon)^{*} \cdot b", "a*b"),
                ("{(a|b)c}", "ac+bc"), ("𝜀+a", "a?"),
                (r"\?\^\Σ\.", r"(\?)(\^)(\Σ)(\.)")):
            self.assertEqual(self.ask_book("equal", typed, plain), ("yes\n", ""), typed)

    def test_the_alphabet_is_given_or_gathered_from_all_operands(self):
        for arguments, answer in (
                (["--alphabet=abc", "equal", "Σ*", "(a+b)*"],
                 'no: "c" matches only the first pattern'),
                (["--alphabet={0, 1}", "simplify", "Σ∩(0+1)"], "0+1"),
                (["--alphabet=0,1", "not", "0*"], "0*1(0+1)*"),
                (["--alphabet=φ?", "match", "φ?", "φ?"], "yes"),
                (["match", "Σ*1Σ", "xy1z"], "yes"),
                (["map", "Σ", "a=0", "b=1"], "0+1"),
                (["unmap", "ΣΣ", "x=ab", "y=aaa"], "x")):
            self.assertEqual(self.ask_book(*arguments), (answer + "\n", ""), arguments)
        self.assertEqual(self.build("--textbook", "grep", "ΣaΣ", input="xay\nxa\n"), "xay")

    def test_warnings(self):
        for arguments, message in (
                (["--alphabet=ab", "info", "a+c"], "'c' is not in the alphabet {a,b}"),
                (["--alphabet=ab", "match", "a*", "ac"], "'c' is not in the alphabet"),
                (["info", "Σ*1"], "Σ is taken to be {1}"),
                (["info", "a.*"], "1:2: warning: this is read as a symbol; concatenation"),
                (["info", "[a+b]*"], "a group is written (ab)"),
                (["info", "aUb"], "a union is written with"),
                (["info", "a,b"], "only in a set"),
                (["info", "a+eps"], "the empty string is written"),
                (["info", "{w | w ends in 0}"], "1:4: warning: this bar is read as a union"),
                (["info", "{w : w ends in 0}"], "cannot state a condition"),
                (["info", "$a+b$"], "without its dollar signs"),
                (["info", "a𝑏*"], "1:2: warning: this is read as a symbol; it is a mathematical"),
                (["info", "a+€"], "the empty string is written"),
                (["info", "a+phi"], "the empty set is written"),
                (["info", "a or b"], "1:3: warning: each letter here is read as a symbol; a union"),
                (["info", "a u b"], "a union is written with"),
                (["info", "a/b"], "no operator for a quotient"),
                (["info", "a{3}"], "a repeat is written as in a^3")):
            self.assertIn(message, self.ask_book(*arguments)[1])
            self.assertEqual(self.ask_book("-Wno-alphabet", "-Wno-notation", *arguments)[1], "")
        self.assertIn("'c' is not in the alphabet",
                      self.attempt(MUNCH_REGEX, "--alphabet=ab", "info", "[^a]c").stderr)

    def test_errors(self):
        for typed, message in (
                ("a^n", "1:3: error: a ^ must be followed by a number"), ("aⁿ", "must be a number"),
                ("0^21", "put the power in braces"), ("a^{2", "should close here"),
                ("a^9999999", "at most"), ("¬a", "the verb 'not'"), ("a₁", "no subscript"),
                ("Σ*", "no symbol occurs"), ("⁺a", "this ⁺ follows nothing"),
                ("(a+)b", "one or more is written ^+"), ("{a", "has no }"), ("a}", "closes no"),
                ("a" + "?" * 5000, "nest more than"), ("a" + "∩a*" * 5000, "nest more than")):
            self.assertIn(message, self.error("--textbook", "info", typed))

    def test_a_printed_symbol_reads_back_without_a_warning(self):
        for symbol in "Σ⁺?^{},.-[U³φ¬∩$𝑎Є€":
            printed = self.build("--textbook", "reverse", f"a\\{symbol}")
            self.assertEqual(self.ask_book("match", printed, f"{symbol}a"), ("yes\n", ""))


class LectureNotes(BookCase):
    def test_true_laws_are_true(self):
        for left, right in (
                ("ε.r", "r"), ("r.Є", "r"), ("Φ.r", "Φ"), ("Φ U r", "r"), ("Φ*", "Є"),
                ("r.(s U t)", "r.s U r.t"), ("Є U r.r*", "r*"), ("(r*.s*)*", "(r U s)*"),
                ("r . s", "rs"), ("0.1 U 1.0", "01+10"), ("{a}U{b}", "a+b"), ("a*U(b)", "a*+b"),
                ("a^+.b", "aa*b"), ("0^2.1", "001"), ("a^+ U b", "aa*+b"), ("(ab)^R.c", "bac"),
                ("a³.Σ U b", "aaa(a+b)+b"), ("a U b ∩ c", "a"), ("{a.b, c U d}", "ab+c+d"),
                ("a\u00a0U\u00a0b", "a+b"), (r"a.\..b", r"a\.b"), (r"\U U a", r"a+\U"),
                ("ɸ U Ɛ", r"\Phi^*")):
            self.assertEqual(self.ask_book("equal", left, right), ("yes\n", ""), left)
        self.assertEqual(self.ask_book("match", "a*", "Є"), ("yes\n", ""))

    def test_any_pattern_can_be_written_so(self):
        random = Random(1)
        for _ in range(30):
            plain = random_pattern(random, "ab", random.randint(2, 12), True).written(True)
            typed = plain
            for sign, spelling in ((")(", ").("), ("+", " U "), ("ε", "Є"), ("∅", "Φ")):
                typed = typed.replace(sign, spelling)
            self.assertEqual(self.ask_book("equal", typed, plain), ("yes\n", ""), typed)

    def test_the_alphabet_makes_a_symbol_of_a_sign(self):
        for sign in ".UЄΦ":
            self.assertEqual(self.ask_book(f"--alphabet=ab{sign}", "equal", f"a {sign} b",
                                           f"a\\{sign}b"), ("yes\n", ""))
            self.assertEqual(self.ask_book(f"--alphabet={sign}", "match", sign, sign),
                             ("yes\n", ""))
            self.assertEqual(self.ask_book(f"--alphabet={sign}", "match", sign, ""), ("no\n", ""))

    def test_a_sign_that_joins_no_two_patterns_is_a_symbol_with_a_warning(self):
        for typed, plain in ((".*a", r"\.*a"), ("a.", r"a\."), ("(a+.)b", r"ab+\.b"),
                             ("a...z", r"a\.\.\.z"), ("a U .", r"a+\."), ("AUG", r"A\UG"),
                             ("(A+U)*", r"(A+\U)*"), ("A.U.G", r"A\UG"), ("a U", r"a\U")):
            answer, messages = self.ask_book("equal", typed, plain)
            self.assertEqual(answer, "yes\n", typed)
            self.assertIn("this is read as a symbol", messages)

    def test_a_sign_that_the_input_may_hold_is_a_symbol_with_a_warning(self):
        self.write("number", "1 .\n->A B -\nB - C\nC D -\n*D - -")
        self.write("text", "1.1\n11\n")
        for arguments, expected in ((["match", "1.1", "1.1"], "yes"),
                                    (["grep", "1.1", "text"], "1.1"),
                                    (["map", "1.1", ".=x"], "1x1"),
                                    (["--automata=second", "equal", "1.1", "number"], "yes")):
            answer, messages = self.ask_book(*arguments)
            self.assertEqual(answer, expected + "\n", arguments)
            self.assertIn("1:2: warning: this is read as a symbol; it is no operator", messages)


class Alphabets(BookCase):
    def assert_gives(self, typed, symbols):
        """Returns the messages."""
        union = "+".join(f"(\\{symbol})" for symbol in symbols)
        answer, messages = self.ask_book(f"--alphabet={typed}", "equal", r"\Sigma", union)
        self.assertEqual(answer, "yes\n", typed)
        self.assertNotIn("is not in the alphabet", messages)
        return messages

    def test_the_ways_to_write_a_set(self):
        for typed in ("Σ={0,1}", " Σ = { 0 , 1 } ", "∑={0,1}", r"\Sigma = \{0, 1\}", "A={0,1}",
                      "Sigma: 0,1", "Σ=[0,1]", "[0,1]", "(0, 1)", "<0,1>", "0 1", "[ 0 1 ]",
                      "{0 1}", "0;1", "{0; 1}", "0, 1 ", "0\t1", "{'0','1'}", '["0", "1"]',
                      "{0-1}", "0,\u00a01"):
            self.assertEqual(self.assert_gives(typed, "01"), "", typed)
        for typed in ("{a-d,0}", "0, a, ..., d", "{a,b,…,d,0}", "{0,a..d}", "0 a-d"):
            self.assertEqual(self.assert_gives(typed, "abcd0"), "", typed)

    def test_any_character_can_be_a_symbol(self):
        for typed, symbols in (("()", "()"), ("(,)", "()"), ("( )", "()"), ("{(,)}", "()"),
                               ("[,a,]", "[a]"), ("{}", "{}"), ("()[]", "()[]"), ("{,}", ","),
                               ("{,,;}", ",;"), ("{a,' '}", "a "), ("+,-,.", "+-."),
                               ("+ - *", "+-*"), ("a=b", "a=b"), ("01+-.", "01+-."),
                               ("{',\"}", "'\""), ("Σa", "Σa"), ("{δ,ε}", "δε"), ("{.,.}", "."),
                               (" a", "a")):
            self.assertEqual(self.assert_gives(typed, symbols), "", typed)

    def test_what_only_resembles_a_set_draws_a_warning(self):
        for typed in ("{ab,cd}", "{0,1", "{0,1}*", "Σ=01", "[ab]", "{01}", "a-z", "a+b", "01 ",
                      "0 and 1", "0,1,", "{z-a}", "a..z", "+-/ "):
            self.assertIn(f"each character of the alphabet '{typed}' is read as a symbol",
                          self.assert_gives(typed, typed))
        self.assertIn("the empty string is no symbol", self.assert_gives("{a,ε}", "aε"))

    def test_other_syntaxes_take_each_character_and_say_so(self):
        for typed in ("Σ={0,1}", "[0,1]", "0 1", "0,1"):
            result = self.attempt(MUNCH_REGEX, "--unicode", f"--alphabet={typed}", "info", ".")
            self.assertIn(f"strings: {len(typed)}\n", result.stdout)
            self.assertIn("with nothing around or between them", result.stderr)
        self.assertEqual(self.attempt(MUNCH_REGEX, "--alphabet=, 01", "info", ".").stderr, "")
