"""yyspan_fill against re2c. Both fill batches of tokens, which the same loop then sums."""

from pathlib import Path

from inputs import text_for
from report import Rows, Table, ratio
from scanners import DRIVERS, RE2C, SELF_DRIVEN, WORKLOADS, Bench
from timing import best, race

TITLE = "MB/s through yyspan_fill, against re2c filling the same batches"
NAMES = ["c", "json", "sql", "words"]


def span_spec(bench: Bench, workload: str) -> Path:
    spec = (WORKLOADS / f"{workload}.l").read_text().replace("flex_driver.h", "span_driver.h")
    return bench.write(f"span_{workload}.l", "%option span\n" + spec)


def filling_twin(bench: Bench, workload: str) -> Path:
    """Moves the twin's rules into a loop, so that re2c too pays for no call per token."""
    twin = (WORKLOADS / f"{workload}.re").read_text()
    rules = twin[twin.index("/*!re2c"):twin.rindex("}")].replace("return 0;", "goto stop;")
    frame = (DRIVERS / "fill.re").read_text()
    return bench.write(f"span_{workload}.re", frame.replace("/* The rules. */", rules))


def measure(bench: Bench) -> Rows:
    table = Table({"munch": 0, "re2c best": 0, "x re2c best": 2})
    for workload in (name for name in NAMES if name in bench.workloads):
        entrants = bench.build_each(RE2C, filling_twin(bench, workload), SELF_DRIVEN)
        entrants["munch"] = bench.build(bench.munch, span_spec(bench, workload), SELF_DRIVEN)
        speeds = race(workload, entrants, text_for(workload), bench.rounds)
        ours, theirs = speeds["munch"], best(speeds, "re2c")
        table.add(workload, ours, theirs, ratio(ours, theirs), unprinted=dict(speeds))
    table.print_mean(NAMES, "x re2c best")
    return table.rows
