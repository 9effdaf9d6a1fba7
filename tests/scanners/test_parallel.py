"""%option parallel: what munch refuses, who scans the tokens, and the example with its threads."""
import json
from random import Random

from harness import ROOT, Case

EXAMPLE = ROOT / "examples/threads"

# It prints how many tokens a file has, and how many of them the joining span had to scan.
COUNTER = r"""
#include <stdio.h>
#include "scanner.h"
static char text[1 << 21];
static struct yytoken tokens[1 << 16];
int main(void)
{
    size_t size = fread(text, 1, sizeof text, stdin), total = 0, rescanned = 0, from, count;
    struct yyspan span;
    struct yypiece piece;
    const struct yytoken *run;
    yyspan_init(&span, text, size);
    for (from = 0; from <= size; from += 1 << 16) {
        yyspan_scan_piece(&piece, text, size, from, from + (1 << 16), tokens, 1 << 16);
        for (; (count = yyspan_join(&span, &piece, &run)) > 0; total += count)
            if ((size_t)run - (size_t)tokens >= sizeof tokens)
                rescanned += count;
    }
    printf("%zu %zu", total, rescanned);
    return 0;
}
"""

# Two scanners in one program, through their headers. Each takes its text as two pieces.
TWO_SCANNERS = r"""
#include <stdio.h>
#include "one.h"
#include "two.h"
#define PRINT_TOKENS(p)                                                         \
    do {                                                                        \
        struct p##span span;                                                    \
        struct p##piece piece;                                                  \
        p##span_init(&span, text, 12);                                          \
        for (from = 0; from < 12; from += 6) {                                  \
            p##span_scan_piece(&piece, text, 12, from, from + 6, tokens, 8);    \
            while ((count = p##span_join(&span, &piece, &run)) > 0)             \
                for (; count > 0; count--, run++)                               \
                    printf("%.*s,", (int)run->length, text + run->offset);      \
        }                                                                       \
    } while (0)
int main(void)
{
    const char *text = "ab 1\ncd 23 e";
    struct yytoken tokens[8];
    const struct yytoken *run;
    size_t from, count;
    PRINT_TOKENS(one);
    PRINT_TOKENS(two);
    return 0;
}
"""


def spec(rules: str, code: str = "") -> str:
    return f"%option parallel stack\n%x INSIDE\n%{{\n{code}\n%}}\n%%\n{rules}\n"


class Refusals(Case):
    def test_the_message_names_the_rule(self) -> None:
        for deed, actions in {
            "changes a variable": ["count++;", "--count;", "count = 1;", "count += 2;",
                                   "count <<= 1;", "{ if (yyleng > 1) *last = 0; return 1; }"],
            "calls a function or a macro": ["puts(yytext);", "return atoi (yytext);", "yyless(1);",
                                            "yymore();", "handlers[0](1);"],
            "uses what only a single scan knows": ["return yylineno;", "return yyextra != 0;"],
        }.items():
            for action in actions:
                with self.subTest(action):
                    message = self.refusal(input=spec(f"a return 1;\n[0-9]+ {action}"))
                    self.assertRegex(message, r":8:\d+: error: the action of \[0-9\]\+ " + deed)

    def test_end_rule(self) -> None:
        self.assertIn("the action of <<EOF>> changes",
                      self.refusal(input=spec("a ;\n<<EOF>> { done = 1; return 0; }")))

    def test_macros_of_the_spec(self) -> None:
        for code, action, deed in (
            ("#define COUNT count++", "COUNT;", "changes a variable"),
            ("#define INNER \\\n count++\n#define OUTER(x) INNER", "OUTER(1);", "changes"),
            ("#if 1\n#define LOG\n#else\n# define LOG puts(yytext)\n#endif", "LOG;", "calls"),
            ("#define SAY puts", "SAY(yytext);", "calls"),
            ("#define puts(text) puts(text)", "puts(yytext);", "calls"),
            ("".join(f"#define M{n} M{n + 1}\n" for n in range(99)), "M0;", "nests macros"),
        ):
            with self.subTest(code):
                self.assertIn(f"the action of x+ {deed}",
                              self.refusal(input=spec(f"x+ {action}", code)))

    def test_code_among_the_rules(self) -> None:
        for rules in ("%{\ncalls++;\n%}\na ;", "a ;\n%{\ncalls++;\n%}\nb ;"):
            self.assertIn("this code among the rules changes", self.refusal(input=spec(rules)))

    def test_hooks_stop_the_compiler(self) -> None:
        self.munch("-o", "scanner.c", input=spec("a ;"))
        self.succeed("cc", "-fsyntax-only", "scanner.c")
        for hook in ("-DYY_USER_ACTION=", "-DYY_BREAK=break;"):
            result = self.attempt("cc", "-fsyntax-only", hook, "scanner.c")
            self.assertNotEqual(result.returncode, 0)
            self.assertIn("allows no YY_USER_ACTION or YY_BREAK", result.stderr)

    def test_harmless_actions_pass(self) -> None:
        self.munch("-o", "scanner.c", input=spec(
            "a  return yyleng <= 2 || yyleng >= 9 || yytext[0] == '=' || yyleng != 4 ? 1 : 2;\n"
            "b  { /* count++ */ BEGIN(INSIDE); return (int)sizeof(\"f(x = 1)\"); }\n"
            "c  if (YY_AT_BOL()) yy_push_state(INSIDE); else yy_pop_state();\n"
            "d  |\n"
            "e  TOKEN(WORD);\n"
            "f(?<digit>[0-9])?  return yycapture(digit).length > 0 ? 1 : 2;\n"
            "<<EOF>>  yyterminate();",
            "#define WORD (1 + 2)\n#define TOKEN(kind) return (kind)\nint unrelated = 1;"))
        self.succeed("cc", "-fsyntax-only", "-Wall", "-Werror", "scanner.c")


class Prefixes(Case):
    def test_two_scanners_in_one_program(self) -> None:
        for prefix, pattern in (("one", "[a-z]+"), ("two", "[0-9]+")):
            self.munch(f"--prefix={prefix}", f"--header-file={prefix}.h", "-o", f"{prefix}.c",
                       "--yylineno", input=spec(f"{pattern} return 1;\n.|\\n ;"))
        self.write("main.c", TWO_SCANNERS)
        warnings = ("-Wall", "-Wextra", "-Wpedantic", "-Werror")
        self.succeed("cc", "-std=c89", *warnings, "-c", "one.c", "two.c")
        for compiler in (("cc", "-std=c89"), ("c++", "-std=c++11")):
            self.succeed(*compiler, *warnings, "main.c", "one.o", "two.o")
            self.assertEqual(self.succeed("./a.out"), "ab,cd,e,1,23,")


class Guesses(Case):
    """A wrong guess changes no token, so only the share of the joining span shows one."""

    def rescanned_share(self, name: str, text: str) -> float:
        self.munch("--parallel", "--header-file=scanner.h", "-o", "scanner.c",
                   ROOT / f"specs/{name}.l")
        self.succeed("cc", self.write("main.c", COUNTER), "scanner.c")
        total, rescanned = map(int, self.succeed("./a.out", input=text).split())
        return rescanned / total

    def test_json_with_no_newline(self) -> None:
        random = Random(1)
        rows = [{"id": number, "note": "some 12 words, " * random.randint(0, 40), "tags": ["a"]}
                for number in range(4000)]
        self.assertLess(self.rescanned_share("json", json.dumps(rows)), 0.02)

    def test_c_with_long_comments(self) -> None:
        text = ("/*\n" + " * It's a \"comment.\n" * 20 + " */\n" + "int x = f(1);\n" * 20) * 2000
        self.assertLess(self.rescanned_share("c11", text), 0.02)

    def test_tokens_as_long_as_a_line(self) -> None:
        self.assertLess(self.rescanned_share("csv", ("x" * 900 + "\n") * 2000), 0.05)

    def test_csv_that_misleads_every_guess(self) -> None:
        self.assertGreater(self.rescanned_share("csv", '1,"two\n",3\r' * 100_000), 0.9)


class Example(Case):
    def test_threads_under_the_sanitizer(self) -> None:
        self.munch("--parallel", "--header-file=scanner.h", "-o", "scanner.c", ROOT / "specs/csv.l")
        self.succeed("cc", "-O1", "-fsanitize=thread", "-pthread", "-I.", "scanner.c",
                     EXAMPLE / "main.c", EXAMPLE / "scan_file.c")
        # It is large enough for pages to be released, and has a field that spans several pieces.
        start = (f'1,"two\n",{"three" * 20}\n' * 40_000 + '1,"two\n",3\r' * 50_000
                 + '1,2,"' + "three,\n" * 600_000 + '"\n')
        self.write("large.csv", start + "1,2\n1,2,3")
        for threads in ("2", "7"):
            self.assertEqual(self.succeed("./a.out", "large.csv", threads),
                             "90003 records, 270008 fields, 0 invalid\nrecord 90002, at byte "
                             f"{len(start)}, is the first that does not have 3 fields\n")
        self.assertEqual(self.succeed("./a.out", self.write("empty.csv", "")),
                         "0 records, 0 fields, 0 invalid\n")
        for arguments, complaint in ((["missing"], "No such file"), (["."], "Is a directory"),
                                     (["large.csv", "0"], "usage")):
            result = self.attempt("./a.out", *arguments)
            self.assertEqual(result.returncode, 1)
            self.assertIn(complaint, result.stderr)
