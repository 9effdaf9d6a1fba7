#!/usr/bin/env python3
"""Runs random programs under flex and under each of munch's engines, and compares their logs.

A program's number decides its spec, and a run's seed decides its texts and what it does to them.
"""
import argparse
import itertools
import os
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

from programs import FEATURES, SHAPES, Program

HERE = Path(__file__).resolve().parent
sys.path.append(str(HERE.parents[1]))
from processor import native_vector_paths  # noqa: E402

RUNTIME_INCLUDE = HERE.parents[2] / "runtime/include"
ENGINES = ("table", "direct", "lanes", "auto")

# Only a scanner that loops prints this many bytes.
LONGEST_LOG = 30_000_000

# The programs leave their streams and texts to the system.
ENVIRONMENT = {**os.environ, "ASAN_OPTIONS": "detect_leaks=0"}

# munch goes on where flex dies so, and a log is compared up to there. The last can happen when
# input() has gone on into another file, and reads from it twice.
FLEX_LIMITS = (b"fatal: flex scanner push-back overflow", b"fatal: input buffer overflow",
               b"fatal: fatal flex scanner internal error--end of buffer missed")


class Failure(Exception):
    """Holds a message, then any flags that narrow a repeat to the run that failed."""


def succeed(*command, folder):
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    if done.returncode:
        raise Failure(f"{shlex.join(map(str, command))} failed\n{done.stderr[:2000]}")


def generate(program, generator, folder):
    """Returns the scanner's text."""
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "spec.l").write_text(program.spec)
    succeed(*generator, "-o", "scanner.c", "spec.l", folder=folder)
    return (folder / "scanner.c").read_text()


def compile_scanner(program, flags, folder):
    compiler = ["c++", "-x", "c++"] if "class" in program.features else ["cc"]
    succeed(*compiler, "-w", *flags, f"-I{HERE}", "scanner.c", "-o", "program", folder=folder)


def flags_in_turn(program, engine):
    """Without optimization, a scanner takes shortcuts and wide vectors only if it is told to."""
    paths = native_vector_paths()
    turn = program.number + ENGINES.index(engine)
    return [f"-DYY_SIMD={paths[turn % len(paths)]}", f"-DYY_RUN_EVERY_ACTION={int(turn % 4 == 0)}"]


def log_of(folder, seed, *arguments):
    with subprocess.Popen([folder / "program", str(seed), *arguments], env=ENVIRONMENT,
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT) as program:
        log = program.stdout.read(LONGEST_LOG)
    return log + b"exit status %d\n" % program.returncode


def flex_logs(program, seeds, folder):
    if "munch" in generate(program, ["flex"], folder)[:200]:
        raise Failure("the flex on the PATH is munch")
    compile_scanner(program, ["-DBY_FLEX=1"], folder)
    logs = {seed: log_of(folder, seed) for seed in seeds}
    for seed, log in logs.items():
        if not log.endswith(b"exit status 0\n"):
            raise Failure(f"flex's own scanner fails with seed {seed}: {log[-200:]!r}")
    return logs


def first_difference(expected, actual):
    """Returns a few lines that show it, or None."""
    for limit in FLEX_LIMITS:
        if (end := expected.find(limit)) >= 0:
            expected, actual = expected[:end], actual[:end]
    if expected == actual:
        return None
    theirs, ours = (log.decode(errors="replace").splitlines() for log in (expected, actual))
    place = next(place for place, (one, other) in enumerate(itertools.zip_longest(theirs, ours))
                 if one != other)
    return "\n".join([f"the logs differ at line {place + 1}",
                      *(f"         {line}" for line in theirs[max(place - 6, 0):place]),
                      *(f"  flex:  {line}" for line in theirs[place:place + 2]),
                      *(f"  munch: {line}" for line in ours[place:place + 4]),
                      f"  munch's log ends with: {ours[-1] if ours else ''}"])


def check(program, options, folder):
    """Raises a Failure at the first run that differs from flex's."""
    logs = flex_logs(program, range(options.seed, options.seed + options.seeds), folder / "flex")
    checked = set()
    for engine in options.engine or ENGINES:
        text = generate(program, [options.munch, f"--engine={engine}"], folder / engine)
        if text in checked:
            continue
        checked.add(text)
        compile_scanner(program, [f"-I{RUNTIME_INCLUDE}", *flags_in_turn(program, engine),
                                  *shlex.split(options.cflags)], folder / engine)
        for seed, expected in logs.items():
            if difference := first_difference(expected, log_of(folder / engine, seed)):
                whole_log = log_of(folder / engine, seed, "unbuffered")
                difference = first_difference(expected, whole_log) or difference
                raise Failure(f"engine {engine}, seed {seed}: {difference}",
                              f"--engine={engine}", f"--seed={seed}", "--seeds=1")


def read_options():
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--munch", type=os.path.abspath, default=os.environ.get("MUNCH"),
        required="MUNCH" not in os.environ, help="the munch to check (default: $MUNCH)")
    add("--program", type=int, default=0, help="the first program's number")
    add("--programs", type=int, default=len(SHAPES), help="how many programs")
    add("--seed", type=int, default=0, help="the first seed")
    add("--seeds", type=int, default=20, help="how many runs of each program")
    add("--engine", action="append", choices=ENGINES, help="just this engine; may be repeated")
    add("--cflags", default="", help="for munch's scanners, as in --cflags=-fsanitize=address")
    add("--without", type=lambda text: text.split(","), default=[], metavar="FEATURE,...",
        help=f"leave out some of: {', '.join(FEATURES)}")
    add("--keep", type=Path, metavar="FOLDER",
        help="build there; FOLDER/NUMBER/ENGINE/program SEED then prints a whole log")
    options = parser.parse_args()
    if unknown := set(options.without) - set(FEATURES):
        parser.error(f"there is no feature {', '.join(sorted(unknown))}")
    return options


def report(program, options, message, *narrowing):
    narrowing = narrowing or [f"--seed={options.seed}", f"--seeds={options.seeds}"]
    command = [str(Path(__file__).resolve()), f"--munch={options.munch}",
               f"--program={program.number}", "--programs=1", *narrowing, "--keep=build/random"]
    if options.without:
        command.append(f"--without={','.join(options.without)}")
    if options.cflags:
        command.append(f"--cflags={options.cflags}")
    print(f"FAIL program {program.number} ({' '.join(sorted(program.features))})", message,
          f"To repeat it: {shlex.join(command)}\n", sep="\n", flush=True)


def main():
    options = read_options()
    failed = 0
    with tempfile.TemporaryDirectory() as scratch:
        for number in range(options.program, options.program + options.programs):
            program = Program(number, options.without)
            folder = (options.keep or Path(scratch)).resolve() / str(number)
            try:
                check(program, options, folder)
            except Failure as failure:
                failed += 1
                report(program, options, *failure.args)
    print(f"{options.programs - failed} of {options.programs} programs agree with flex")
    sys.exit(1 if failed else 0)


if __name__ == "__main__":
    main()
