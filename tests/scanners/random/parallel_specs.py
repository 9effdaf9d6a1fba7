"""Random specs for %option parallel, whose actions only return and change the start condition."""
from random import Random

from patterns import none_of, one_of, repeat, sequence
from specs import APART, INITIAL, NESTED, SPAN_STACK_DEPTH, Rule, Spec, Step

MARKS = (b"", b"\xef\xbb\xbf", b"\xef\xbb\xbf", b"\xef\xbb", b"\xff\xfe")
END_RULES = (
    "",
    "<<EOF>>  yyterminate();",
    "<INITIAL><<EOF>>  { BEGIN(APART); return 90; }",
    "<APART,SHARED><<EOF>>  { BEGIN(INITIAL); return 91; }\n<NESTED><<EOF>>  yy_pop_state();",
)


class ParallelSpec(Spec):
    def __init__(self, random: Random) -> None:
        super().__init__(random, "span")
        self.has_columns, self.has_lines = False, self.chance(0.75)
        self.has_bom = self.chance(0.4)
        self.end_rules = random.choice(END_RULES if self.has_conditions else END_RULES[:2])
        if self.chance(0.4):
            self.add_strings()
        if self.chance(0.3):
            word = sequence(*(self.language.letter() for _ in range(random.randint(2, 5))))
            self.rules.insert(0, Rule((), word, steps=(Step("give", (0,), self.chance(0.5)),)))
        if self.has_conditions and self.chance(0.5):
            # The true scan keeps coming back to where the guesses start.
            self.rules.insert(0, Rule((APART,), self.language.letters(),
                                      steps=(Step("begin", (INITIAL,)),)))
            self.rules.insert(0, Rule((NESTED,), self.language.letters(), steps=(Step("pop"),)))

    def add_strings(self) -> None:
        """A scan that starts inside one stays inside out."""
        quote = self.random.choice(self.language.valid)
        self.add([], sequence(one_of(quote), repeat(none_of(quote), 0), one_of(quote)),
                 Step("give", (99,)))

    def spell_step(self, step: Step) -> str:
        if step.name not in ("give", "begin", "push", "pop"):
            return ""
        code = super().spell_step(Step(step.name, step.arguments))
        return code if step.is_certain else f"if (yyleng % 3 != 1) {{ {code} }}"

    def sample(self, size: int) -> bytes:
        """Some texts have no newline, so that the pieces must guess by trial."""
        text = super().sample(size)
        if self.chance(0.2):
            text = text.replace(b"\n", b"")
        return (self.random.choice(MARKS) + text)[:size]

    def text(self) -> str:
        return "\n".join([
            f"%top{{\n#define YYSPAN_STACK_DEPTH {SPAN_STACK_DEPTH}",
            "#define HAS_LINES" * self.has_lines, *self.kind_macros(), "}",
            f"%option parallel {self.options()}" + " bom" * self.has_bom,
            "%s SHARED\n%x APART NESTED ESCAPE" * self.has_conditions, "%%",
            *map(self.spell_rule, self.rules), self.end_rules,
            "%%", '#include "drive_pieces.h"', ""])
