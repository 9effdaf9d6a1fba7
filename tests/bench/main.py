"""Measures munch against flex and re2c, and prints ratios from one run.

Scanners are compiled with plain -O2, and all entrants must give the same tokens. A peer counts
with its fastest flags for each workload. Real text comes from Debian packages, and is kept in
$XDG_CACHE_HOME/munch-bench (by default, under ~/.cache).
"""

import argparse
import json
import os
import shlex
import shutil
import sys
import tempfile
from pathlib import Path

import chart
import machine
from commands import Failure, run
from inputs import SOURCES
from scanners import HERE, Bench
from sections import (captures, generator, language, linear, names, programs, reading, span,
                      stream, threads, tokens, unicode)

SECTIONS = {
    "programs": programs,
    "tokens": tokens,
    "reading": reading,
    "span": span,
    "names": names,
    "threads": threads,
    "captures": captures,
    "language": language,
    "unicode": unicode,
    "generator": generator,
    "linear": linear,
    "stream": stream,
}


def make_parser() -> argparse.ArgumentParser:
    summaries = (f"  {name:10} {section.TITLE}" for name, section in SECTIONS.items())
    parser = argparse.ArgumentParser(prog="tests/bench/run", description=__doc__,
                                     epilog="\n".join(["sections:", *summaries]),
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    add = parser.add_argument
    add("munch", nargs="?", metavar="MUNCH", help="the munch to measure (default: build this one)")
    add("--only", metavar="SECTION,...", default=",".join(SECTIONS), help="run just these sections")
    add("--workloads", metavar="NAME,...", default=",".join(SOURCES),
        help=f"in tokens, span and threads, run just these of: {', '.join(SOURCES)}")
    add("--cc", default="gcc", help="the C compiler (default: gcc)")
    add("--flags", default="", help="flags for munch, as in --flags=--engine=direct")
    add("--rounds", type=int, default=5, metavar="N", help="keep the best of N runs (default: 5)")
    add("--spec", type=Path, action="append", default=[], metavar="FILE",
        help="add a spec to the generator section; may be repeated")
    add("--compile", metavar="COMMAND",
        help="compile the scanners of --spec with COMMAND, as in 'g++ -I include'")
    add("--json", type=Path, metavar="FILE", help="also write the figures to FILE")
    add("--chart", type=Path, metavar="FILE.svg", help="draw the sections programs and tokens")
    return parser


def read_options() -> argparse.Namespace:
    parser = make_parser()
    options = parser.parse_args()
    options.only, options.workloads = options.only.split(","), options.workloads.split(",")
    for kind, chosen, known in (("section", options.only, SECTIONS),
                                ("workload", options.workloads, SOURCES)):
        for name in chosen:
            if name not in known:
                parser.error(f"there is no {kind} '{name}'; choose from {', '.join(known)}")
    for program in (options.munch, options.cc):
        if program and not shutil.which(program):
            parser.error(f"cannot find the program '{program}'")
    for spec in options.spec:
        if not spec.is_file():
            parser.error(f"cannot find the spec '{spec}'")
    for output in (options.json, options.chart):
        if output and not output.parent.is_dir():
            parser.error(f"there is no folder for '{output}'")
    if options.rounds < 1:
        parser.error("--rounds must be at least 1")
    if options.chart and not chart.HEADINGS.keys() & options.only:
        parser.error("--chart needs the section 'programs' or 'tokens'")
    if options.spec and "generator" not in options.only:
        parser.error("--spec needs the section 'generator'")
    if options.compile and not options.spec:
        parser.error("--compile needs --spec")
    return options


def build_munch(folder: Path) -> Path:
    print("Building munch", flush=True)
    run("cmake", "-S", HERE.parents[1], "-B", folder, "-DCMAKE_BUILD_TYPE=Release",
        "-DMUNCH_BUILD_TESTS=OFF")
    run("cmake", "--build", folder, "--parallel", str(os.cpu_count() or 1))
    return folder / "munch"


def measure(options: argparse.Namespace, folder: Path) -> None:
    munch = shutil.which(options.munch) if options.munch else build_munch(folder / "build")
    bench = Bench(munch=[os.path.abspath(str(munch)), *shlex.split(options.flags)], cc=options.cc,
                  rounds=options.rounds, folder=folder, workloads=options.workloads,
                  specs=[spec.resolve() for spec in options.spec],
                  spec_compiler=shlex.split(options.compile or ""))
    setting = machine.describe(options.cc)
    print("; ".join(setting.values()))
    figures = {}
    for name in options.only:
        print(f"\n{name}: {SECTIONS[name].TITLE}", flush=True)
        figures[name] = SECTIONS[name].measure(bench)
        # Written after each section, so that a later failure loses nothing.
        if options.json:
            record = {"machine": setting, "flags": options.flags, **figures}
            options.json.write_text(json.dumps(record, indent=2) + "\n")
        if options.chart and name in chart.HEADINGS:
            options.chart.write_text(chart.draw(figures, setting))


def main() -> None:
    options = read_options()
    try:
        with tempfile.TemporaryDirectory(prefix="munch-bench-") as folder:
            measure(options, Path(folder))
    except Failure as failure:
        sys.exit(f"tests/bench/run: {failure}")


if __name__ == "__main__":
    main()
