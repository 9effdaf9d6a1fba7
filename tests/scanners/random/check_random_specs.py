#!/usr/bin/env python3
"""Check the scanners of random specs against a model, under ASan and UBSan.

The environment must name munch, as it does for every test that uses harness.py.
"""
import argparse
import itertools
import shlex
import shutil
import sys
import tempfile
from pathlib import Path
from random import Random

HERE = Path(__file__).resolve().parent
sys.path.append(str(HERE.parent))

import toolchain
from model import UNKNOWN, Model, TooSlow
from specs import INTERFACES, Spec

SIZES = (0, 1, 9, 40, 110, 130, 300, 700, 4097, 18000)
ALL = 1 << 20
WARNINGS = ("-Wall", "-Wextra", "-Werror")


def modelled_inputs(spec):
    for size in SIZES:
        text, odds = spec.sample(size), spec.random.choice((2, 5, 60) if size < 1000 else (8, 200))
        while True:
            try:
                yield text, odds, Model(spec, text, odds)
                break
            except TooSlow:
                text = text[:len(text) // 3]


def ways_to_feed(spec, size):
    """Each is a way, a chunk and a buffer size, as the drivers take them."""
    random = spec.random
    chunks = range(1, 18) if size < 200 else (1, random.randint(2, 200), random.randint(4096, 9000))
    if spec.interface == "span":
        cuts = range(size + 1) if size < 200 else [random.randint(0, size)]
        return ([("w", 0, batch) for batch in (0, random.randint(1, 20), 1024)]
                + [("p", chunk, random.choice((0, 0, 3, 1024))) for chunk in chunks]
                + [("c", cut, random.choice((0, 0, 5))) for cut in cuts])
    strings = [("b", 0, 0), ("p", 0, 0), ("i", ALL, 16384)] * (spec.interface != "class")
    return (strings + [("s", ALL, 16384), ("s", ALL, random.randint(1, 9))]
            + [("s", chunk, random.choice((1, 2, 7, 64, 16384))) for chunk in chunks])


def fits(expected, printed):
    if expected is None or printed is None:
        return False
    wanted, found = expected.split(b" "), printed.split(b" ")
    return all(a in (b, UNKNOWN.encode()) for a, b in itertools.zip_longest(wanted, found))


def compare(records, trace):
    for index, pair in enumerate(itertools.zip_longest(records, trace.split(b";")[:-1])):
        if pair[0] != pair[1] and not fits(*pair):
            return (f"record {index}, after {records[max(index - 3, 0):index]}\n"
                    f"  expected {pair[0]}\n  printed  {pair[1]}")
    return None


def check_program(program, folder, runs):
    output = toolchain.run(program, folder, "\n".join(request for request, _ in runs).encode())
    traces, agreed = output.split(b"#")[:-1], set()
    if len(traces) != len(runs):
        raise toolchain.Failure(f"it made {len(traces)} of {len(runs)} runs")
    for (request, records), trace in zip(runs, traces):
        if (id(records), trace) not in agreed and (fault := compare(records, trace)):
            raise toolchain.Failure(f"echo {request} | {program[-1]}\n  differs at {fault}")
        agreed.add((id(records), trace))


def check_seed(seed, folder, flags):
    """Returns the number of runs. The seeds take turns at the interfaces, engines and flags."""
    spec = Spec(Random(seed), INTERFACES[seed % len(INTERFACES)])
    runs = []
    for number, (text, odds, model) in enumerate(modelled_inputs(spec)):
        (folder / f"input{number}").write_bytes(text)
        for way, chunk, size in ways_to_feed(spec, len(text)):
            in_batches = spec.interface == "span" and size > 0
            runs.append((f"input{number} {odds} {way} {chunk} {size}",
                         model.batch_records if in_batches else model.records))
    turn, paths = seed // len(INTERFACES), toolchain.vector_paths()
    flags = [*flags] if seed % 5 == 0 else [toolchain.SHORTCUTS, *flags]
    if seed % 3 == 1:
        flags.append(toolchain.TINY_BLOCKS)
    for engine in (("auto", "table"), ("lanes", "direct"))[turn % 2]:
        path = paths[(seed + turn // 2) % len(paths)]
        program = toolchain.build(folder, spec.text(), engine,
                                  [f"-I{HERE}", f"-DYY_SIMD={path}", *WARNINGS, *flags],
                                  is_cxx=spec.interface == "class")
        check_program(program, folder, runs)
    return 2 * len(runs)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=0, help="the first seed")
    parser.add_argument("--count", type=int, default=24, help="the number of specs")
    parser.add_argument("--flags", type=shlex.split, default=toolchain.SANITIZERS,
                        help="for the compiler, in place of the sanitizers")
    parser.add_argument("--keep", action="store_true", help="keep the files of each spec")
    options = parser.parse_args()
    runs = failures = 0
    for seed in range(options.seed, options.seed + options.count):
        folder = Path(tempfile.mkdtemp(prefix=f"munch-seed-{seed}-"))
        try:
            runs += check_seed(seed, folder, options.flags)
            if not options.keep:
                shutil.rmtree(folder)
        except toolchain.Failure as failure:
            failures += 1
            print(f"seed {seed} fails in {folder}: {failure}", flush=True)
    print(f"{options.count - failures} of {options.count} specs are right, in {runs} runs")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
