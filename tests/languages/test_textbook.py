"""What is typed from a book gives the book's answer, or a message that names the cause."""
from test_regex import MUNCH_REGEX, RegexCase


class Notation(RegexCase):
    def ask_book(self, *arguments):
        result = self.attempt(MUNCH_REGEX, "--textbook", *arguments)
        return result.stdout, result.stderr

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
                (["info", "a.b"], "1:2: warning: this is read as a symbol; concatenation"),
                (["info", "[a+b]*"], "a group is written (ab)"),
                (["info", "a U b"], "a union is written with"),
                (["info", "a,b"], "only in a set"),
                (["info", "a+eps"], "the empty string is written"),
                (["info", "{w | w ends in 0}"], "1:4: warning: this bar is read as a union"),
                (["info", "{w : w ends in 0}"], "cannot state a condition"),
                (["info", "$a+b$"], "without its dollar signs"),
                (["info", "a𝑏*"], "1:2: warning: this is read as a symbol; it is a mathematical"),
                (["info", "a+Є"], "the empty string is written"),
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
        for symbol in "Σ⁺?^{},.-[U³φ¬∩$𝑎":
            printed = self.build("--textbook", "reverse", f"a\\{symbol}")
            self.assertEqual(self.ask_book("match", printed, f"{symbol}a"), ("yes\n", ""))
