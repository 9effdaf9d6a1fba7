"""Unchanged flex specs on real text. A workload's .re file is its twin for re2c."""

from inputs import text_for
from report import Rows, Table, ratio
from scanners import FLEX, PULLED, RE2C, SELF_DRIVEN, WORKLOADS, Bench, Scanner
from timing import best, race

TITLE = "MB/s through yylex, with the time to generate and compile, and the object's size"


def build_entrants(bench: Bench, workload: str) -> dict[str, Scanner]:
    spec, twin = WORKLOADS / f"{workload}.l", WORKLOADS / f"{workload}.re"
    drivers = SELF_DRIVEN if "scan_all" in spec.read_text() else PULLED
    entrants = bench.build_each({"munch": bench.munch, **FLEX}, spec, drivers)
    if twin.exists():
        entrants |= bench.build_each(RE2C, twin, drivers)
    return entrants


def measure(bench: Bench) -> Rows:
    table = Table({"munch": 0, "flex": 0, "flex best": 0, "re2c best": 0,
                   "x flex": 2, "x flex best": 2, "x re2c best": 2,
                   "build s": 2, "flex s": 2, "KB": 0, "flex KB": 0}, name_width=8)
    for workload in bench.workloads:
        entrants = build_entrants(bench, workload)
        speeds = race(workload, entrants, text_for(workload), bench.rounds)
        peers = [speeds["flex"], best(speeds, "flex"), best(speeds, "re2c")]
        munch, flex = entrants["munch"], entrants["flex"]
        table.add(workload, speeds["munch"], *peers,
                  *(ratio(speeds["munch"], peer) for peer in peers),
                  munch.build_seconds, flex.build_seconds, munch.object_kb, flex.object_kb,
                  unprinted=dict(speeds))
    table.print_mean(["c", "json", "sql", "words"], "x flex", "x flex best", "x re2c best")
    table.print_mean(["compiler", "queries"], "x flex", "x flex best")
    table.print_mean(["python", "html", "css"], "x flex", "x flex best", "x re2c best")
    return table.rows
