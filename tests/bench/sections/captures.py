"""Five fields from each line of a web server's log. The checksum covers where each one lies."""

from access_log import make_log
from report import Rows, Table, ratio
from scanners import RE2C, SELF_DRIVEN, WORKLOADS, Bench
from timing import best, race

TITLE = "MB/s with five captures, against re2c's tags, on a generated access log"


def measure(bench: Bench) -> Rows:
    table = Table({"munch": 0, "re2c best": 0, "x re2c best": 2})
    with_tags = {name: [*command, "-T"] for name, command in RE2C.items()}
    entrants = bench.build_each(with_tags, WORKLOADS / "log.re", [*SELF_DRIVEN, "fields.c"])
    entrants["munch"] = bench.build(bench.munch, WORKLOADS / "log.l", [*SELF_DRIVEN, "fields.c"])
    speeds = race("log", entrants, bench.write("access.log", make_log(30_000)), bench.rounds)
    ours, theirs = speeds["munch"], best(speeds, "re2c")
    table.add("log", ours, theirs, ratio(ours, theirs), unprinted=dict(speeds))
    return table.rows
