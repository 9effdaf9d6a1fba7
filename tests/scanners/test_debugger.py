"""A debugger and a coverage tool see each run of each action, however light it is."""
import json
import re
from collections import Counter
from random import Random

import toolchain
from harness import Case

# The blank lines keep a breakpoint that slides to the next line from passing for another's.
SPEC = r"""%option noyywrap
%{
enum { IF = 1, NAME, NUMBER };
static long sum;
%}
%%
if       return IF;

[a-z]+   { return NAME; }

[0-9]+   { sum += atol(yytext); return NUMBER; }

"+"      return '+';

" "      ;

","      { }

\n       sum++;

%%
int main(void)
{
    while (yylex() != 0) {
    }
    return sum == 0;
}
"""
# A word that each rule matches, and the rule's line. The text is longer than a block of the lanes.
LINES = {"if": 7, "identifier": 9, "12345678": 11, "+": 13, " ": 15, ",": 17, "\n": 19}
RANDOM = Random(1)
WORDS = [RANDOM.choice(choices) for _ in range(600)
         for choices in (["if", "identifier", "12345678"], ["+", " ", ",", "\n"])]
RUNS = dict(Counter(LINES[word] for word in WORDS))


class Debugger(Case):
    def build(self, engine, *flags):
        self.write("text", "".join(WORDS))
        source = toolchain.generate(self.folder, SPEC, engine)
        self.succeed("gcc", *flags, "-c", source)
        self.succeed("gcc", *flags, f"{engine}.o", "-o", engine)

    def test_each_breakpoint_hits(self):
        self.write("commands", "".join(f"break spec.l:{line}\nignore $bpnum 100000\n"
                                       for line in RUNS) + "run < text\ninfo breakpoints\n")
        for engine in toolchain.ENGINES:
            with self.subTest(engine):
                self.build(engine, "-O0", "-g")
                report = self.succeed("gdb", "-nx", "-batch", "-x", "commands", engine)
                breakpoints = re.split(r"(?m)^\d+ +breakpoint ", report)[1:]
                self.assertEqual(len(breakpoints), len(RUNS), report)
                for (line, runs), entry in zip(RUNS.items(), breakpoints):
                    self.assertEqual(set(re.findall(r"spec\.l:(\d+)", entry)), {str(line)}, report)
                    hits = re.search(r"already hit (\d+)", entry)
                    self.assertGreaterEqual(int(hits[1]) if hits else 0, runs, report)

    def check_coverage(self, *flags):
        for engine in toolchain.ENGINES:
            with self.subTest(engine):
                self.build(engine, "--coverage", *flags)
                self.succeed(f"./{engine}", input=self.read("text"))
                report = json.loads(self.succeed("gcov", "--json-format", "--stdout",
                                                 f"{engine}.gcda"))
                counts = Counter()
                for file in report["files"]:
                    if file["file"] == "spec.l":
                        for line in file["lines"]:
                            counts[line["line_number"]] += line["count"]
                self.assertEqual({line: counts[line] for line in RUNS}, RUNS)

    def test_gcov_counts_each_action(self):
        self.check_coverage("-O0")

    def test_gcov_counts_each_action_of_an_optimized_scanner_on_request(self):
        self.check_coverage("-O2", "-DYY_RUN_EVERY_ACTION")
