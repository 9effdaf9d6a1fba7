"""The worst inputs and specs, at two sizes. Linear time grows 10 times, and quadratic 100 times."""

import string
from collections.abc import Callable
from dataclasses import dataclass
from random import Random

from commands import Failure, Word, run, timed
from report import Rows, Table
from scanners import STREAMED, Bench
from specs import returning_spec
from timing import check_agreement, stream

TITLE = "milliseconds for the worst inputs and specs, at one and at ten times the size"
ENGINES = ["auto", "lanes", "direct", "table"]
SIZES = [1_000_000, 10_000_000]
# A command is repeated only until it has taken this many seconds.
PATIENCE = 2


@dataclass(frozen=True)
class Case:
    name: str
    patterns: list[str]
    unit: str  # the input is this, repeated
    tokens_in_unit: int  # 0 if the whole input is one token
    through_pipe: bool = False


COMMENT = '"/*"([^*]|"*"+[^*/])*"*"+"/"'
CASES = [
    Case("k and k+!", ["k", "k+!"], "k", 1),
    Case("unclosed /*", [COMMENT], "/* x", 3),
    Case("piped token", ["[a-z]+"], "k", 0, through_pipe=True),
]


def measure_case(bench: Bench, case: Case, table: Table) -> None:
    spec = bench.write("linear.l", returning_spec(case.patterns))
    repeats = [size // len(case.unit) for size in SIZES]
    texts = [bench.write(f"linear_{count}.txt", case.unit * count) for count in repeats]
    expected = [case.tokens_in_unit * count or 1 for count in repeats]
    tallies = {}
    for engine in ENGINES:
        scanner = bench.build([*bench.munch, f"--engine={engine}"], spec, STREAMED)
        small, large = (stream(scanner, text, bench.rounds, case.through_pipe) for text in texts)
        found = [small.tally.tokens, large.tally.tokens]
        if found != expected:
            raise Failure(f"{case.name}: the engine {engine} gave {found} tokens, not {expected}")
        tallies[engine] = large.tally
        table.add(f"{case.name}, {engine}", small.seconds * 1000, large.seconds * 1000,
                  large.seconds / small.seconds)
    check_agreement(case.name, tallies)


def best_seconds(bench: Bench, *command: Word) -> float:
    times: list[float] = []
    while len(times) < bench.rounds and sum(times) < PATIENCE:
        times.append(timed(*command)[0])
    return min(times)


def generate(bench: Bench, spec: str) -> float:
    return best_seconds(bench, *bench.munch, "-t", bench.write("growing.l", spec))


def switch_buffers(bench: Bench, count: int) -> float:
    """Each buffer stays alive, and remembers that a comment failed to close in it."""
    spec = bench.write("buffers.l", f"""%option noyywrap
%%
{COMMENT}  ;
.|\\n  ;
%%
int main(void) {{
    for (int i = 0; i < {count}; i++) {{
        yy_scan_string("/* a comment that this line does not close");
        yylex();
    }}
    return 0;
}}
""")
    source, program = spec.with_suffix(".c"), spec.with_suffix("")
    run(*bench.munch, "-o", source, spec)
    run(bench.cc, "-O2", source, "-o", program)
    return best_seconds(bench, program)


def generate_keywords_in_conditions(bench: Bench, count: int) -> float:
    conditions = "".join(f"%x C{i}\n" for i in range(count))
    rules = "".join(f"<C{i}>if|else|for|do|while|case  return 2;\n<C{i}>[a-z]+  return 1;\n"
                    for i in range(count))
    return generate(bench, f"{conditions}%%\n{rules}")


def prove_guard_unneeded(bench: Bench, count: int) -> float:
    conditions = "".join(f"%s C{i}\n" for i in range(count))
    return generate(bench, conditions + '%%\n\\"[^"]*\\"  ;\na{900}  ;\n')


def compile_words(bench: Bench, count: int) -> float:
    random = Random(1)
    words: set[str] = set()
    while len(words) < count:
        words.add("".join(random.choices(string.ascii_lowercase, k=random.randint(4, 9))))
    rules = "".join(f"{word}  {{ if (f(yytext, {i})) return {i + 2}; }}\n"
                    for i, word in enumerate(sorted(words)))
    spec = bench.write("words.l", f"%{{\nint f(const char *, int);\n%}}\n%%\n{rules}[ \\n]+  ;\n")
    source = spec.with_suffix(".c")
    run(*bench.munch, "-o", source, spec)
    return best_seconds(bench, bench.cc, "-O2", "-c", source, "-o", spec.with_suffix(".o"))


def generate_lookaheads(bench: Bench, count: int) -> float:
    """All the rules match the same text, so that one state lists them all."""
    rules = "".join(f"a(?=\\u{{{0x10000 + i:X}}})  return {i + 1};\n" for i in range(count))
    return generate(bench, f"%option unicode\n%%\n{rules}")


# What is counted, the smaller count, and the seconds that a count takes.
COUNTED: list[tuple[str, int, Callable[[Bench, int], float]]] = [
    ("live buffers, to scan", 10_000, switch_buffers),
    ("conditions with keywords, to generate", 800, generate_keywords_in_conditions),
    ("conditions with no guard, to generate", 20_000, prove_guard_unneeded),
    ("words with real actions, to compile", 500, compile_words),
    ("lookahead rules, to generate", 2_000, generate_lookaheads),
]


def measure(bench: Bench) -> Rows:
    table = Table({"1 MB": 1, "10 MB": 1, "growth": 1}, name_width=19)
    for case in CASES:
        measure_case(bench, case, table)
    counts = Table({"as many": 1, "10 times as many": 1, "growth": 1}, name_width=44)
    for name, count, seconds_for in COUNTED:
        small, large = seconds_for(bench, count), seconds_for(bench, 10 * count)
        counts.add(f"{count:,} {name}", small * 1000, large * 1000, large / small)
    return table.rows | counts.rows
