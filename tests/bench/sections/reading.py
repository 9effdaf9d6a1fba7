"""The ways in which a scanner can read a file. A class is interactive unless it gets -B.

The tokens are short, which favours flex: its interactive class is quadratic in a token's length.
"""

from pathlib import Path

from commands import run
from inputs import text_for
from report import Rows, Table, ratio
from scanners import DRIVERS, HERE, STREAMED, WORKLOADS, Bench, Scanner
from timing import check_agreement, stream

TITLE = "MB/s for the file of words, read by blocks, by lines, and by a C++ class"
WAYS = {"by blocks": [], "interactive": ["--always-interactive"],
        "class, no flag": ["-+"], "class, -B": ["-+", "-B"]}
OWN_HEADER = HERE.parent.parent / "runtime" / "include"


def build_class(bench: Bench, generator: list[str], spec: Path, flags: list[str]) -> Scanner:
    source = bench.new_folder() / "scanner.cc"
    compiler = bench.cc.replace("gcc", "g++").replace("clang", "clang++")
    run(*generator, "-o", source, spec)
    run(compiler, "-O2", *flags, "-I", DRIVERS, source, DRIVERS / "class_stream.cc",
        "-o", source.with_suffix(""))
    return Scanner(source.with_suffix(""), 0, 0, 0)


def measure(bench: Bench) -> Rows:
    table = Table({"munch": 0, "flex": 0, "x flex": 2}, name_width=16)
    rules = (WORKLOADS / "words.l").read_text().rpartition("%%")[0]
    spec = bench.write("reading.l", rules.replace(" never-interactive", ""))
    text = text_for("words")
    generators = {"munch": (bench.munch, ["-I", str(OWN_HEADER)]), "flex": (["flex"], [])}
    for way, flags in WAYS.items():
        scanners = {name: build_class(bench, command + flags, spec, includes) if "-+" in flags
                    else bench.build(command + flags, spec, STREAMED)
                    for name, (command, includes) in generators.items()}
        runs = {name: stream(scanner, text, bench.rounds) for name, scanner in scanners.items()}
        check_agreement(way, {name: result.tally for name, result in runs.items()})
        ours, theirs = (text.stat().st_size / 1e6 / result.seconds for result in runs.values())
        table.add(way, ours, theirs, ratio(ours, theirs))
    return table.rows
