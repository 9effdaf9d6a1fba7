"""yyspan_fill against re2c. Both fill batches of tokens, which the same loop then sums.

Further rows give what locations cost on C: a batch with `yycolumn` against one without, and
yyspan_next with each token's yyspan_location against plain yyspan_next.
"""

from pathlib import Path

from inputs import text_for
from report import Rows, Table, ratio
from scanners import DRIVERS, RE2C, SELF_DRIVEN, WORKLOADS, Bench
from timing import best, race

TITLE = "MB/s through yyspan_fill, against re2c filling the same batches, and with locations"
NAMES = ["c", "json", "sql", "words"]
LOCATION_DRIVERS = {"batch, yycolumn": "span_driver.h", "each location": "next_driver.h"}


def span_spec(bench: Bench, workload: str) -> Path:
    spec = (WORKLOADS / f"{workload}.l").read_text().replace("flex_driver.h", "span_driver.h")
    return bench.write(f"span_{workload}.l", "%option span\n" + spec)


def filling_twin(bench: Bench, workload: str) -> Path:
    """Moves the twin's rules into a loop, so that re2c too pays for no call per token."""
    twin = (WORKLOADS / f"{workload}.re").read_text()
    rules = twin[twin.index("/*!re2c"):twin.rindex("}")].replace("return 0;", "goto stop;")
    frame = (DRIVERS / "fill.re").read_text()
    return bench.write(f"span_{workload}.re", frame.replace("/* The rules. */", rules))


def measure_locations(bench: Bench) -> Rows:
    table = Table({"MB/s": 0, "no yycolumn": 0, "% kept": 0}, name_width=20)
    rules = (WORKLOADS / "c.l").read_text()
    for name, driver in LOCATION_DRIVERS.items():
        spec = bench.write("locations.l", "%option span\n" + rules.replace("flex_driver.h", driver))
        entrants = {"without": bench.build(bench.munch, spec, SELF_DRIVEN),
                    "with": bench.build([*bench.munch, "--yycolumn"], spec, SELF_DRIVEN,
                                        ["-DLOCATES"])}
        speeds = race(name, entrants, text_for("c"), bench.rounds)
        table.add(name, speeds["with"], speeds["without"], 100 * speeds["with"] / speeds["without"])
    return table.rows


def measure_batches(bench: Bench) -> Rows:
    table = Table({"munch": 0, "re2c best": 0, "x re2c best": 2})
    for workload in (name for name in NAMES if name in bench.workloads):
        entrants = bench.build_each(RE2C, filling_twin(bench, workload), SELF_DRIVEN)
        entrants["munch"] = bench.build(bench.munch, span_spec(bench, workload), SELF_DRIVEN)
        speeds = race(workload, entrants, text_for(workload), bench.rounds)
        ours, theirs = speeds["munch"], best(speeds, "re2c")
        table.add(workload, ours, theirs, ratio(ours, theirs), unprinted=dict(speeds))
    table.print_mean(NAMES, "x re2c best")
    return table.rows


def measure(bench: Bench) -> Rows:
    return measure_batches(bench) | (measure_locations(bench) if "c" in bench.workloads else {})
