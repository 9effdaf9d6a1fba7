"""One large mapped file through examples/threads, against single scans by munch and by re2c."""

import functools
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from commands import Word, run
from inputs import SOURCES
from large_inputs import SAMPLES
from report import Row, Rows, Table, ratio
from scanners import DRIVERS, HERE, RE2C, Bench
from sections.span import filling_twin, span_spec
from timing import Tally, check_agreement

TITLE = "MB/s for one file of 200 MB on two threads, with the serial share and the peak memory"
EXAMPLE = HERE.parents[1] / "examples/threads"
SIZE = 200_000_000
MANY_CORES = 16


@dataclass(frozen=True)
class Programs:
    single: Path
    threaded: Path
    peers: list[Path]


@dataclass(frozen=True)
class Scan:
    seconds: float
    tally: Tally
    # Only threaded.c gives these.
    peak_kb: float = 0
    joining: float = 0
    consuming: float = 0


def build_programs(bench: Bench, workload: str) -> Programs:
    """The single scan and the threads share one object."""
    folder = bench.new_folder()
    single = bench.build([*bench.munch, "--parallel", f"--header-file={folder}/scanner.h"],
                         span_spec(bench, workload), ["mapped.c"]).program
    compiler: list[Word] = [bench.cc, "-O2", "-pthread", "-I", folder, "-I", EXAMPLE]
    run(*compiler, "-Dyyspan_join=timed_join", "-c", EXAMPLE / "scan_file.c", cwd=folder)
    run(*compiler, DRIVERS / "threaded.c", "scan_file.o", single.with_suffix(".o"),
        "-o", "threaded", cwd=folder)
    peers = bench.build_each(RE2C, filling_twin(bench, workload), ["mapped.c"])
    return Programs(single, folder / "threaded", [peer.program for peer in peers.values()])


def build_simdjson(bench: Bench) -> Path:
    program = bench.folder / "first_stage"
    run("c++", "-O2", "-std=c++17", DRIVERS / "first_stage.cc", "-lsimdjson", "-o", program)
    return program


def repeat_sample(path: Path, sample: bytes, least_size: int) -> Path:
    with path.open("wb") as file:
        while file.tell() < least_size:
            file.write(sample)
    return path


def scan(*command: Word) -> Scan:
    seconds, tokens, checksum, *others = run(*command).decode().split()
    return Scan(float(seconds), Tally(int(tokens), checksum), *map(float, others))


def scan_side_by_side(program: Path, text: Path) -> Scan:
    """Two processes scan the whole file each. Returns the time for one file."""
    with ThreadPoolExecutor(2) as pool:
        slower = max(pool.map(scan, [program] * 2, [text] * 2), key=lambda each: each.seconds)
    return Scan(slower.seconds / 2, slower.tally)


def race(name: str, entrants: dict[str, Callable[[], Scan]], rounds: int) -> dict[str, Scan]:
    """Returns each entrant's fastest scan. They take turns, so that a busy spell hits all alike."""
    results = [{entrant: start() for entrant, start in entrants.items()} for _ in range(rounds)]
    for result in results:
        check_agreement(name, {entrant: each.tally for entrant, each in result.items()})
    return {entrant: min((result[entrant] for result in results), key=lambda each: each.seconds)
            for entrant in entrants}


def on_many_cores(scans: dict[str, Scan], serial_seconds: float) -> float:
    """The speed by Amdahl's law, against that of the faster scan on one core."""
    shared_seconds = scans["1 thread"].seconds - serial_seconds
    one_core = min(scans["single"].seconds, scans["1 thread"].seconds)
    return one_core / (serial_seconds + shared_seconds / MANY_CORES)


def measure_sample(bench: Bench, name: str, sample: bytes, programs: Programs,
                   simdjson: Path | None) -> tuple[Row, Row]:
    """Returns the speeds, and the figures that say how the work scales."""
    small = repeat_sample(bench.folder / "small.txt", sample, SIZE // 10)
    text = repeat_sample(bench.folder / "large.txt", sample, SIZE)
    peer = min(programs.peers,
               key=lambda peer: min(scan(peer, small).seconds for _ in range(bench.rounds)))
    scans = race(name, {"single": lambda: scan(programs.single, text),
                        "1 thread": lambda: scan(programs.threaded, text, "1"),
                        "2 threads": lambda: scan(programs.threaded, text, "2"),
                        "2 processes": lambda: scan_side_by_side(programs.single, text),
                        "re2c best": lambda: scan(peer, text)}, bench.rounds)
    megabytes = text.stat().st_size / 1e6
    speeds: Row = {entrant: megabytes / each.seconds for entrant, each in scans.items()}
    speeds["simdjson"] = simdjson and megabytes / min(
        float(run(simdjson, text, str(len(sample)))) for _ in range(bench.rounds))
    for heading, other in (("x single", "single"), ("x 2 processes", "2 processes"),
                           ("x re2c best", "re2c best")):
        speeds[heading] = ratio(speeds["2 threads"], speeds[other])
    alone = scans["1 thread"]
    serial = alone.joining + alone.consuming
    return speeds, {"join %": 100 * alone.joining / alone.seconds,
                    "join and sum %": 100 * serial / alone.seconds,
                    "16 cores, join": on_many_cores(scans, alone.joining),
                    "16 cores, join and sum": on_many_cores(scans, serial),
                    "20 MB peak KB": scan(programs.threaded, small, "2").peak_kb,
                    "200 MB peak KB": scans["2 threads"].peak_kb}


def measure(bench: Bench) -> Rows:
    programs_for = functools.cache(functools.partial(build_programs, bench))
    simdjson = build_simdjson(bench) if "json" in bench.workloads else None
    table = Table({"single": 0, "1 thread": 0, "2 threads": 0, "2 processes": 0, "re2c best": 0,
                   "simdjson": 0, "x single": 2, "x 2 processes": 2, "x re2c best": 2}, 15)
    scaling = {}
    for name, (workload, make_sample) in SAMPLES.items():
        if workload in bench.workloads or workload not in SOURCES:
            speeds, scaling[name] = measure_sample(bench, name, make_sample(),
                                                   programs_for(workload),
                                                   simdjson if workload == "json" else None)
            table.add(name, *speeds.values(), unprinted=scaling[name])
    table.print_mean(["c", "json", "sql", "csv"], "x 2 processes", "x re2c best")

    print("\nthe serial share of one thread's time, and what it allows against a single scan")
    shares = Table({"join %": 2, "join and sum %": 1, "16 cores, join": 1,
                    "16 cores, join and sum": 1, "20 MB peak KB": 0, "200 MB peak KB": 0}, 15)
    for name, row in scaling.items():
        shares.add(name, *row.values())
    return table.rows
