"""The direct code finds keywords by a hash, and reads nothing past the end of a span's text."""
import toolchain
from harness import MUNCH, Case

FIFTEEN, SIXTEEN = "abcdefghijklmno", "zyxwvutsrqponmlk"
KEYWORDS = ["a", "if", "int", "else", "while", "return", "default", "continue", "namespace",
            "int_64", FIFTEEN]
NAME, OTHER = 100, 101

# Scans each line of its input from a block of just that size.
MAIN = r"""%%
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(void)
{
    char line[100];
    while (fgets(line, sizeof line, stdin)) {
        size_t size = strlen(line) - 1;
        char *text = memcpy(malloc(size), line, size);
        struct yyspan span;
        yyspan_init(&span, text, size);
        for (int kind; (kind = yyspan_next(&span)) != 0;)
            printf("%d ", kind);
        putchar('\n');
        free(text);
    }
    return 0;
}
"""


def near_misses(word):
    """Each is a name. The word itself is among them."""
    changed = (word[:at] + new + word[at + 1:] for at in range(len(word)) for new in "qQ")
    return [word, word.upper(), word.title(), word[:-1] or "b", word + "s", word + "_", word * 2,
            *changed]


class Keywords(Case):
    def build(self, head, rules, hashed_count):
        spec = (f"%option span\n{head}\n%%\n{rules}[A-Za-z_][A-Za-z_0-9]*  return {NAME};\n"
                f'" "  ;\n.  return {OTHER};\n{MAIN}')
        report = self.attempt(MUNCH, "-v", "--engine=direct", "-o", "scanner.c", input=spec).stderr
        self.assertIn(f"keywords found by a hash: {hashed_count}\n", report)
        return toolchain.build(self.folder, spec, "direct",
                               [toolchain.SHORTCUTS, *toolchain.SANITIZERS])

    def check(self, program, words, kind_of, prefix=""):
        """Each name ends at every distance from the text's end that the look-up tells apart."""
        trials = [(name, blanks) for word in words for name in near_misses(word)
                  for blanks in range(18)]
        text = "".join(f"{prefix}{name}{' ' * blanks}\n" for name, blanks in trials)
        lines = toolchain.run(program, self.folder, text.encode()).decode().splitlines()
        self.assertEqual(len(lines), len(trials))
        for (name, blanks), line in zip(trials, lines):
            self.assertEqual(line, f"{kind_of(name)} ", f"{name} before {blanks} blanks")

    def check_words(self, words, head="", fold=str):
        kinds = {word: kind for kind, word in enumerate(words, start=1)}
        rules = "".join(f"{word}  return {kind};\n" for word, kind in kinds.items())
        program = self.build(head, rules, len(KEYWORDS))
        self.check(program, words, lambda name: kinds.get(fold(name), NAME))

    def test_up_to_15_letters(self):
        self.check_words(KEYWORDS)

    def test_one_of_16_letters_keeps_its_states(self):
        self.check_words([*KEYWORDS, SIXTEEN])

    def test_caseless(self):
        self.check_words([*KEYWORDS, SIXTEEN], "%option caseless", str.lower)

    def test_a_keyword_of_only_one_condition(self):
        kinds = {word: kind for kind, word in enumerate(KEYWORDS, start=1)}
        rules = "".join(f"{word}  return {kind};\n" for word, kind in kinds.items())
        rules += '"@"  BEGIN(INNER);\n<INNER>get  return 50;\n<INITIAL>put  return 51;\n'
        program = self.build("%s INNER", rules, len(KEYWORDS))
        words = [*KEYWORDS, "get", "put"]
        self.check(program, words, lambda name: {**kinds, "put": 51}.get(name, NAME))
        self.check(program, words, lambda name: {**kinds, "get": 50}.get(name, NAME), prefix="@")
