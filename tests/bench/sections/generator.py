"""Large automata: how long munch and flex take, and what their output costs."""

import string
from dataclasses import dataclass
from pathlib import Path
from random import Random

from commands import timed
from report import Rows, Table, ratio
from scanners import DRIVERS, PULLED, Bench
from specs import returning_spec
from timing import check_agreement, scan

TITLE = "seconds to generate and to compile, and the size with --engine=table, against flex"
# Generating is repeated only until it has taken this many seconds.
PATIENCE = 2


@dataclass(frozen=True)
class Case:
    name: str
    spec: Path
    compiler: list[str]  # empty if the scanner is not to be compiled
    text: Path | None = None


@dataclass(frozen=True)
class Cost:
    generate_seconds: float
    compile_seconds: float | None = None
    object_file: Path | None = None

    @property
    def object_kb(self) -> float | None:
        return self.object_file.stat().st_size / 1024 if self.object_file else None


def keywords_case(bench: Bench, compiler: list[str]) -> Case:
    random = Random(1)
    words: set[str] = set()
    while len(words) < 2500:
        words.add("".join(random.choices(string.ascii_lowercase, k=random.randint(3, 10))))
    keywords = sorted(words)
    spec = bench.write("keywords.l", returning_spec([*keywords, "[a-z_][a-z0-9_]*"]))
    text = " ".join(f"{word} {word[:-1]} {word}s" for word in keywords)
    return Case("2,500 keywords", spec, compiler, bench.write("keywords.txt", text))


def exponential_case(bench: Bench, compiler: list[str]) -> Case:
    pattern = "(a|b)*a(a|b){14}"
    spec = bench.write("exponential.l", returning_spec([pattern]))
    text = "".join(Random(1).choices("ab\n", [20, 20, 1], k=100_000))
    return Case(pattern, spec, compiler, bench.write("exponential.txt", text))


def cost(bench: Bench, generator: list[str], case: Case) -> Cost:
    # With -t and a folder of its own, a spec that names its output files harms nothing.
    folder = bench.new_folder()
    times: list[float] = []
    while len(times) < bench.rounds and sum(times) < PATIENCE:
        seconds, scanner = timed(*generator, "-t", case.spec, cwd=folder)
        times.append(seconds)
    if not case.compiler:
        return Cost(min(times))
    source, object_file = folder / "scanner.c", folder / "scanner.o"
    source.write_bytes(scanner)
    compiling, _ = timed(*case.compiler, "-O2", "-c", source, "-o", object_file)
    return Cost(min(times), compiling, object_file)


def check_tokens(bench: Bench, case: Case, costs: dict[str, Cost]) -> None:
    if case.text:
        programs = {name: bench.link(each.object_file, PULLED)
                    for name, each in costs.items() if each.object_file}
        check_agreement(case.name, {name: scan(program, case.text, passes=1)[1]
                                    for name, program in programs.items()})


def measure(bench: Bench) -> Rows:
    compiler = [bench.cc, "-I", str(DRIVERS)]
    cases = [keywords_case(bench, compiler), exponential_case(bench, compiler)]
    names = [spec.name for spec in bench.specs]
    cases += [Case(spec.name if names.count(spec.name) == 1 else str(spec), spec,
                   bench.spec_compiler) for spec in bench.specs]
    table = Table({"generate s": 3, "flex s": 3, "x as fast": 2, "compile s": 2,
                   "flex compile s": 2, "table KB": 0, "flex KB": 0, "x flex KB": 2},
                  name_width=max(len(case.name) for case in cases))
    for case in cases:
        munch, flex = cost(bench, bench.munch, case), cost(bench, ["flex"], case)
        small = cost(bench, [*bench.munch, "--engine=table"], case) if case.compiler else munch
        check_tokens(bench, case, {"munch": munch, "munch --engine=table": small, "flex": flex})
        table.add(case.name, munch.generate_seconds, flex.generate_seconds,
                  flex.generate_seconds / munch.generate_seconds,
                  munch.compile_seconds, flex.compile_seconds,
                  small.object_kb, flex.object_kb, ratio(small.object_kb, flex.object_kb))
    return table.rows
