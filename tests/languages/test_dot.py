"""The pictures of patterns. Each is read back, and run as the automaton that it shows."""
from random import Random

from analysis.model import all_strings, matches, random_pattern
from analysis.picture import Picture
from harness import MUNCH, Case


class Dot(Case):
    def test_pictures_of_patterns(self):
        random = Random(1)
        for _ in range(30):
            pattern = random_pattern(random, 'a"&', random.randint(1, 7))
            for kind in ("nfa", "dfa", "min"):
                picture = Picture(self.succeed(MUNCH.with_name("munch-regex"), "dot", kind,
                                               pattern.written()))
                for text in all_strings('a"&', 3):
                    self.assertEqual(bool(picture.accepting_after(text)), matches(pattern, text),
                                     (kind, pattern.written(), text))

    def test_labels_are_lists(self):
        for pattern, label in (("[-+*/()=]", "( ) * + - / ="), ("[a-zA-Z_0-9]", "0-9 A-Z _ a-z"),
                               ("[ \\t]", "\\t space"), ('[^"\\n]', 'not \\n "'),
                               ("[abc]", "a b c"), ("[ -~]", "space-~"), (".|\\n", "any byte")):
            picture = Picture(self.succeed(MUNCH.with_name("munch-regex"), "dot", "min", pattern))
            self.assertEqual(picture.edges[-1], ("0", "1", label))
