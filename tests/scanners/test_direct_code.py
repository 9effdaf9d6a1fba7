"""Where the direct code shares code between states or backs up, it finds the tables' tokens."""
import itertools

import toolchain
from harness import Case

# Scans each line of its input as a text of its own, in which a slash stands for a newline.
SPEC = r"""%option noyywrap
%%
{rules}
.|\n  return 9;
%%
int main(void)
{{
    char line[100];
    while (fgets(line, sizeof line, stdin)) {{
        line[strlen(line) - 1] = '\0';
        for (char *slash; (slash = strchr(line, '/')) != NULL;)
            *slash = '\n';
        YY_BUFFER_STATE buffer = yy_scan_string(line);
        for (int kind; (kind = yylex()) != 0;)
            printf("%d:%d ", kind, (int)yyleng);
        putchar('\n');
        yy_delete_buffer(buffer);
    }}
    return 0;
}}
"""
FLAGS = ["-Wall", "-Werror", toolchain.SHORTCUTS]


class DirectCode(Case):
    def check(self, rules, letters, examples):
        """Tries the examples, and every text of six letters. Returns the scanner's source."""
        texts = [*examples, *map("".join, itertools.product(letters, repeat=6))]
        text = "".join(f"{line}\n" for line in texts).encode()
        programs = (toolchain.build(self.folder, SPEC.format(rules=rules), engine, FLAGS)
                    for engine in ("table", "direct"))
        table, direct = (toolchain.run(program, self.folder, text).decode().splitlines()
                         for program in programs)
        self.assertEqual([line.strip() for line in direct[:len(examples)]], [*examples.values()])
        self.assertEqual(len(direct), len(texts))
        for line, expected, found in zip(texts, table, direct):
            self.assertEqual(found, expected, line)
        return self.read("direct.c")

    def test_no_backing_up_to_a_rule_whose_lookahead_failed(self):
        self.check("ba(?!c)  return 1;\nbabbx  return 2;", "abcx ",
                   {" bac ": "9:1 9:1 9:1 9:1 9:1", " babb ": "9:1 1:2 9:1 9:1 9:1",
                    " babbx ": "9:1 2:5 9:1"})

    def test_the_end_of_a_string_is_no_empty_match(self):
        keywords = "if|else|while|for|do|case|break|goto|int|char  return 1;\n"
        for pattern in "[a-z]*", "[a-z]+|[0-9]*":
            source = self.check(keywords + pattern + "  if (yyleng == 0) exit(3); return 2;", "if ",
                                {"if a": "1:2 9:1 2:1", "a if": "2:1 9:1 1:2", "": ""})
            self.assertTrue("\nyy_end_any:" in source, "the rules share no end")

    def test_the_start_of_a_line_defers_to_its_twin(self):
        source = self.check('^#[a-z]*  return 1;\n^" "+  return 2;\n[a-z]+  return 3;\n" "+  ;',
                            "a# /", {"#a #a/ a/#/a": "1:2 9:1 3:1 9:1 2:1 3:1 9:1 1:1 9:1 3:1"})
        states = source[source.index("\nyy_start_"):source.index("\nyy_end_")]
        self.assertTrue("goto yy_start_" in states, "no start defers to another")

    def test_the_first_state_of_a_string_enters_its_loop(self):
        source = self.check(r'\"([^"\\\n]|\\.)*\"  return 1;', 'x"\\/',
                            {'"" "x\\"" "x/x': "1:2 9:1 1:5 9:1 9:1 9:1 9:1 9:1",
                             f'"{"x" * 40}"x"': "1:42 9:1 9:1"})
        self.assertTrue("goto yy_loop_" in source, "no state enters a loop")

    def test_a_loop_that_only_its_first_state_enters(self):
        source = self.check(r'\"[^"\n]*\"  return 1;', 'x"/', {'"x" "/': "1:3 9:1 9:1 9:1"})
        self.assertTrue("goto yy_loop_" in source, "no state enters a loop")
