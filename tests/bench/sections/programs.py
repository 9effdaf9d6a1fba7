"""Three of Linux's build tools, with their own specs and actions. A driver stands for the parser.

The programs keep state that cannot be reset, so each process makes one pass.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import linux
from commands import run
from report import Rows, Table, ratio
from scanners import DRIVERS, FLEX, SELF_DRIVEN, Bench
from timing import PASSES, best, race

TITLE = "MB/s of real programs' scanners with their real actions, and the object's size"


@dataclass(frozen=True)
class Program:
    spec: str
    grammar: str
    sources: str
    text: Callable[[], bytes]


PROGRAMS = {
    "dtc": Program("dtc-lexer.l", "dtc-parser",
                   "checks data dtc flattree fstree livetree srcpos treesource util",
                   linux.device_trees),
    "kconfig": Program("lexer.l", "parser", "confdata expr menu preprocess symbol util",
                       linux.kconfig_files),
    "genksyms": Program("lex.l", "parse", "genksyms", linux.preprocessed_c),
}


def compile_the_rest(bench: Bench, name: str, home: Path) -> tuple[list[str], list[Path]]:
    """Compiles all but the scanner. Returns the flags that it needs too, and the objects."""
    program, folder = PROGRAMS[name], bench.new_folder()
    flags = ["-w", "-DNO_YAML", f"-I{folder}", f"-I{home}", f"-I{home / 'libfdt'}"]
    parser = folder / f"{program.grammar}.tab.c"
    run("bison", "-t", "-d", "-o", parser, home / f"{program.grammar}.y")
    run(bench.cc, "-O2", *flags, "-I", DRIVERS, "-Dmain=unused_main", "-c", parser,
        DRIVERS / "programs" / f"{name}_driver.c",
        *(home / f"{source}.c" for source in program.sources.split()), cwd=folder)
    return flags, sorted(folder.glob("*.o"))


def peers_for(spec: Path) -> dict[str, list[str]]:
    """A spec that asks for full tables leaves flex's flags nothing to choose."""
    is_full = re.search(r"(?m)^%option.*\bfull\b", spec.read_text())
    return {"flex": FLEX["flex"]} if is_full else FLEX


def measure(bench: Bench) -> Rows:
    table = Table({"munch": 0, "flex": 0, "flex best": 0, "x flex": 2, "x flex best": 2,
                   "KB": 0, "flex KB": 0})
    for name, program in PROGRAMS.items():
        home = linux.tree() / "scripts" / name
        spec = home / program.spec
        flags, objects = compile_the_rest(bench, name, home)
        entrants = {who: bench.build(generator, spec, SELF_DRIVEN, flags, objects)
                    for who, generator in {"munch": bench.munch, **peers_for(spec)}.items()}
        text = bench.write(f"{name}.txt", program.text())
        speeds = race(name, entrants, text, bench.rounds * PASSES, passes=1)
        peers = [speeds["flex"], best(speeds, "flex")]
        table.add(name, speeds["munch"], *peers, *(ratio(speeds["munch"], peer) for peer in peers),
                  entrants["munch"].object_kb, entrants["flex"].object_kb, unprinted=dict(speeds))
    table.print_mean(list(PROGRAMS), "x flex", "x flex best")
    return table.rows
