"""Input on which flex is quadratic. A linear scanner grows 10 times, a quadratic one 100 times."""

from dataclasses import dataclass

from commands import Failure
from report import Rows, Table
from scanners import STREAMED, Bench
from specs import returning_spec
from timing import check_agreement, stream

TITLE = "milliseconds for 1 MB and for 10 MB of the worst input, on every engine"
ENGINES = ["auto", "lanes", "direct", "table"]
SIZES = [1_000_000, 10_000_000]


@dataclass(frozen=True)
class Case:
    name: str
    patterns: list[str]
    unit: str  # the input is this, repeated
    tokens_in_unit: int  # 0 if the whole input is one token
    through_pipe: bool = False


CASES = [
    Case("k and k+!", ["k", "k+!"], "k", 1),
    Case("unclosed /*", ['"/*"([^*]|"*"+[^*/])*"*"+"/"'], "/* x", 3),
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


def measure(bench: Bench) -> Rows:
    table = Table({"1 MB": 1, "10 MB": 1, "growth": 1}, name_width=19)
    for case in CASES:
        measure_case(bench, case, table)
    return table.rows
