"""The actions that --tokens follows, against the C compiler's reading of them."""
import os
import re
from random import Random

from harness import MUNCH, Case

CONDITIONS = ("INITIAL", "ONE", "TWO")
OPERATORS = "+ - * & | ^ == != < > <= >= && ||".split()
PROLOGUE = """%option noyywrap stack
%s ONE TWO
%{
enum { A = 1, B, C, STEP = 3 };
#define LIMIT 5
static int count = 2, other;
static unsigned char small;
static size_t size;
int hidden(int number);
%}
%%
"""
EPILOGUE = """%%
int hidden(int number) { return number % 2; }
int main(void)
{
    for (int kind; (kind = yylex()) != 0;)
        printf("%c %s\\n", "?ABC"[kind], yytext);
}
"""


class Writer:
    """Random actions, each of which returns a token that is not empty."""

    def __init__(self, random, hides):
        self.random, self.hides = random, hides

    def pick(self, *choices):
        return self.random.choice(choices)

    def expression(self, depth=2):
        if depth == 0:
            return self.pick("count", "other", "small", "local", "yyleng", "STEP", "LIMIT", "0",
                             "1", "2", "'a'", "*yytext", "yytext[yyleng - 1]", "YY_START", "ONE",
                             "size", '!strcmp(yytext, "ab")', "(int)strlen(yytext + 1)")
        a, b, c = (self.expression(self.random.randrange(depth)) for _ in range(3))
        sign, second = self.pick(*OPERATORS), self.pick(*OPERATORS)
        return self.pick(f"{a} {sign} {b}", f"({a} {sign} {b})", f"{a} {sign} {b} {second} {c}",
                         f"!{a}", f"({a} ? {b} : {c})", f"({a}) % 3", f"({a}) / 2", f"~({a})",
                         f"((unsigned char)({a}) >> 1)", f"hidden({a})" if self.hides else a)

    def statement(self, depth):
        value, variable = self.expression(), self.pick("count", "other", "small", "local")
        if depth == 0:
            return self.pick(f"{variable} = ({value}) % 7;", f"{variable}++;", f"--{variable};",
                             f"{variable} += ({value}) % 3;", "size++;", "yyless(1);",
                             f"({value}) && other++;", f"BEGIN({self.pick(*CONDITIONS)});",
                             "{ yy_push_state(TWO); BEGIN ONE; yy_pop_state(); }",
                             f"return {value} ? A : B;", "return C;")
        a, b = (self.statement(self.random.randrange(depth)) for _ in range(2))
        return self.pick(f"if ({value}) {a}", f"if ({value}) {a} else {b}", f"{{ {a} {b} }}",
                         f"if (count-- > 0) {a}", f"{{ int count = 1; {a} }}",
                         f"for (int i = 0; i < yyleng; i++) {a}",
                         f"for (const char *p = yytext; *p == 'a'; ++p) {variable}++;",
                         f"switch ({value}) {{ case 1: {a} break; }}" if self.hides else a)

    def rule(self, start):
        body = " ".join(self.statement(self.random.randint(0, 3)) for _ in range(3))
        return f"{start} {{ int local = 1; {body} return {self.expression()} ? B : C; }}\n"


class Interpreter(Case):
    def test_random_actions(self):
        """Up to its first note, --tokens lists the scanner's tokens, and no wrong name."""
        random, named, noted = Random(1), 0, 0
        for turn in range(int(os.environ.get("ROUNDS", 16))):
            writer = Writer(random, hides=turn % 2)
            rules = "".join(writer.rule(f"<{condition}>{pattern}") for condition in CONDITIONS
                            for pattern in ("a+b?", "b+c?", "c[ab]*"))
            spec = self.write("t.l", PROLOGUE + rules + EPILOGUE)
            self.munch("--engine=table", "t.l")
            self.succeed(os.environ.get("CC", "cc"), "-w", "-fwrapv", "lex.yy.c", "-o", "scanner")
            for _ in range(8):
                text = "".join(random.choices("abc", k=40))
                expected = self.succeed("./scanner", input=text).splitlines()
                result = self.attempt(MUNCH, "--tokens", "t.l", input=text)
                note = re.search(r"from <stdin>:1:(\d+) on", result.stderr)
                found = re.findall(r'1:(\d+)\t(\S+)\t"(.*)"', result.stdout)
                found = [row for row in found if not note or int(row[0]) < int(note[1])]
                self.assertTrue(note or len(found) == len(expected), spec.read_text())
                for (_, name, piece), line in zip(found, expected):
                    name = line[0] if name.startswith("rule@") else name
                    self.assertEqual(f"{name} {piece}", line, spec.read_text() + text)
                named += sum(not row[1].startswith("rule@") for row in found)
                noted += bool(note)
        self.assertGreater(named, 1000)
        self.assertGreater(noted, 5)

    def test_code_that_is_broken_or_deep(self):
        random = Random(1)
        words = ("if else for while do switch case return int BEGIN yyless yytext x 1 ( ( ) ) [ ] "
                 "; ; , : ? = ++ * & - :: . # {} {;}").split()
        actions = [" ".join(random.choices(words, k=random.randint(1, 12))) for _ in range(300)]
        actions += [unit * 20000 + "x;" for unit in ("(", "!", "x=", "x?", "if(1)", "while(x)")]
        for action in actions:
            self.write("t.l", f"%%\na {action}\n")
            result = self.attempt(MUNCH, "--tokens", "t.l", input="a")
            self.assertIn(result.returncode, (0, 1), action)
            self.assertNotIn("Sanitizer", result.stderr, action)
