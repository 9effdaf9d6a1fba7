"""A file read through yyin: time should grow with its size, and memory should not."""

from inputs import text_for
from report import Rows, Table
from scanners import STREAMED, WORKLOADS, Bench
from timing import check_agreement, stream

TITLE = "time and peak memory for a streamed file of C, at 1x (10 MB) and 10x"
SIZE = 10_000_000


def measure(bench: Bench) -> Rows:
    table = Table({"1x ms": 1, "10x ms": 1, "time growth": 2,
                   "1x peak KB": 0, "10x peak KB": 0, "memory growth": 2})
    source = text_for("c").read_bytes()
    text = (source * (SIZE // len(source) + 1))[:SIZE]
    files = [bench.write("stream_1x.txt", text), bench.write("stream_10x.txt", text * 10)]
    entrants = bench.build_each({"munch": bench.munch, "flex": ["flex"]}, WORKLOADS / "c.l",
                                STREAMED)
    tallies = {}
    for name, scanner in entrants.items():
        small, large = (stream(scanner, file, bench.rounds) for file in files)
        tallies[name] = large.tally
        table.add(name, small.seconds * 1000, large.seconds * 1000, large.seconds / small.seconds,
                  small.peak_kb, large.peak_kb, large.peak_kb / small.peak_kb)
    check_agreement("stream", tallies)
    return table.rows
