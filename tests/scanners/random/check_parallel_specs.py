#!/usr/bin/env python3
"""Check that random specs give the same tokens in 1 to 64 pieces as in a single scan.

The environment must name munch, as it does for every test that uses harness.py.
"""
import argparse
import shutil
import sys
import tempfile
from pathlib import Path
from random import Random

HERE = Path(__file__).resolve().parent
sys.path.append(str(HERE.parent))

import toolchain  # noqa: E402
from parallel_specs import ParallelSpec  # noqa: E402

SIZES = (0, 1, 3, 9, 40, 130, 700, 4097, 30000)
TRIALS = 64
WARNINGS = ("-Wall", "-Wextra", "-Werror")
THREAD_SANITIZER = "-fsanitize=thread"

# Their number has no factor in common with that of the engines, so each meets each.
BUILDS = (
    ("-O0", "-DYY_RUN_EVERY_ACTION=0", *toolchain.SANITIZERS),
    ("-O2",),
    ("-O0", "-DYY_RUN_EVERY_ACTION=0", THREAD_SANITIZER),
    ("-O0", *toolchain.SANITIZERS),
    ("-O2", THREAD_SANITIZER),
)


def check_seed(seed: int, folder: Path) -> tuple[int, int]:
    """Returns the number of tokens compared, and of those that were scanned in a piece."""
    spec = ParallelSpec(Random(seed))
    names = [f"input{size}" for size in SIZES]
    for name, size in zip(names, SIZES):
        (folder / name).write_bytes(spec.sample(size))
    engines, paths = toolchain.ENGINES, toolchain.vector_paths()
    flags = [f"-I{HERE}", f"-DYY_SIMD={paths[seed // len(engines) % len(paths)]}", "-pthread",
             *WARNINGS, *BUILDS[seed % len(BUILDS)]]
    program = toolchain.build(folder, spec.text(), engines[seed % len(engines)], flags)
    compared, adopted = toolchain.run([*program, str(seed), str(TRIALS), *names], folder).split()
    return int(compared), int(adopted)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=0, help="the first seed")
    parser.add_argument("--count", type=int, default=20, help="the number of specs")
    options = parser.parse_args()
    counts = []
    for seed in range(options.seed, options.seed + options.count):
        folder = Path(tempfile.mkdtemp(prefix=f"munch-seed-{seed}-"))
        try:
            counts.append(check_seed(seed, folder))
            shutil.rmtree(folder)
        except toolchain.Failure as failure:
            print(f"seed {seed} fails in {folder}: {failure}", flush=True)
    compared, adopted = (sum(pair[index] for pair in counts) for index in (0, 1))
    print(f"{len(counts)} of {options.count} specs are right, in {compared} tokens,"
          f" of which the pieces scanned {adopted}")
    # Unless both the pieces and the joining span scan tokens, half of the code goes unchecked.
    return 0 if len(counts) == options.count and 0 < adopted < compared else 1


if __name__ == "__main__":
    sys.exit(main())
