#!/usr/bin/env python3
"""Builds a libFuzzer target with clang, and runs it with a fixed seed.

The work folder keeps the corpus of the long runs, and each input that fails.
"""
import argparse
import os
import re
import resource
import shutil
import subprocess
import sys
from dataclasses import dataclass, field
from pathlib import Path
from typing import Union

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
sys.dont_write_bytecode = True
sys.path += [str(HERE.parent), str(HERE.parent / "safety")]
from processor import native_vector_paths  # noqa: E402
from subjects import SPECS, TRIALS, Subject, build, sample_text  # noqa: E402

SANITIZE = ["-g1", "-O1", "-fsanitize=fuzzer-no-link,address,undefined",
            "-fno-sanitize-recover=all", "-fno-sanitize-coverage=trace-cmp,stack-depth"]

# Limits that a short input can reach in a moment, so that their error paths are fuzzed too.
SMALL_BUDGETS = {"LIMIT_NESTING": 40, "LIMIT_PATTERN_BYTES": 20000, "LIMIT_NFA_STATES": 5000,
                 "LIMIT_CAPTURES": 8, "LIMIT_TAGGED_STATES": 200}


@dataclass
class Target:
    inputs: list[Union[str, Path]]  # what clang makes the program from
    seeds: list[bytes]
    longest_input: int
    flags: list[str] = field(default_factory=list)


def run(*command: Union[str, Path]) -> None:
    result = subprocess.run(command, check=False, stdout=subprocess.PIPE, text=True)
    if result.returncode != 0:
        sys.exit(f"{result.stdout}failed: {' '.join(map(str, command))}")


def our_specs() -> list[bytes]:
    folders = [HERE / "seeds", ROOT / "specs", ROOT / "examples"]
    return [path.read_bytes() for folder in folders for path in sorted(folder.rglob("*.l"))]


def write_small_budgets(path: Path) -> None:
    text = (ROOT / "src/support/budgets.h").read_text()
    for name, value in SMALL_BUDGETS.items():
        text, count = re.subn(rf"\b{name} = [^,]+", f"{name} = {value}", text)
        assert count == 1, name
    if not path.exists() or path.read_text() != text:
        path.write_text(text)


def spec_target(work: Path, _munch: Path) -> Target:
    budgets, tree = work / "budgets.h", work / "build"
    write_small_budgets(budgets)
    flags = " ".join([*SANITIZE, "-DMUNCH_SANITIZED", f"-include '{budgets}'"])
    run("cmake", "-S", ROOT, "-B", tree, "-DCMAKE_C_COMPILER=clang", "-DMUNCH_BUILD_TESTS=OFF",
        "-DCMAKE_BUILD_TYPE=None", f"-DCMAKE_C_FLAGS={flags}")
    run("cmake", "--build", tree, "--target", "munch_pipeline")
    inputs = ["-I", ROOT / "src", HERE / "spec_target.c", tree / "src/libmunch_pipeline.a"]
    return Target(inputs, our_specs(), 1500, [f"-dict={HERE / 'spec.dict'}"])


def tables_target(work: Path, munch: Path) -> Target:
    inputs: list[Union[str, Path]] = ["-fsanitize-coverage=trace-cmp", "-I", work,
                                      HERE / "tables_target.c"]
    tables = []
    for name, flags in ("loading", []), ("verifying", ["--tables-verify"]):
        path = work / f"{name}.tables"
        run(munch, "--noyywrap", f"--prefix={name}", f"--tables-file={path}", *flags,
            f"--header-file={work / name}.h", "-o", work / f"{name}.c", TRIALS / "tidy.l")
        inputs += [work / f"{name}.c", f'-D{name.upper()}_TABLES="{path}"']
        tables.append(path.read_bytes())
    run(munch, f"--tables-file={work}/other.tables", "-o", work / "other.c", ROOT / "specs/csv.l")
    tables.append((work / "other.tables").read_bytes())
    seeds = tables + [first + second for first in tables for second in tables]
    return Target(inputs, seeds, 2 * max(map(len, seeds)))


def scanners_target(work: Path, munch: Path) -> Target:
    subjects = [Subject("actions", "array", "lanes"), Subject("actions", "plain", "lanes", 1)]
    subjects += [Subject("tidy", "plain", "auto", 2)] if 2 in native_vector_paths() else []
    for spec in SPECS:
        subjects += [Subject(spec, "plain", "direct"), Subject(spec, "reentrant", "lanes", 0),
                     Subject(spec, "reentrant", "lanes")]
    subjects += [Subject("tidy", "span", "auto"), Subject("tidy", "span", "direct"),
                 Subject("unicode", "span", "auto")]
    # The digests need no instrumentation, with which they would take much of the time.
    run("clang", "-O2", "-c", TRIALS / "trial.c", "-o", work / "trial.o")
    inputs = ["-I", TRIALS, HERE / "scanners_target.c", work / "trial.o",
              *build(subjects, munch, work, ["clang", *SANITIZE])]
    # A seed starts with the six settings that scanners_target.c reads.
    seeds = [bytes([seed, seed, 7 * seed % 256, 37 * seed % 256, 9 * seed % 256, 255]) +
             sample_text(seed, 200, seed % 3 / 4) for seed in range(60)]
    return Target(inputs, seeds, 600)


TARGETS = {"spec": spec_target, "tables": tables_target, "scanners": scanners_target}


def fresh_folder(path: Path) -> Path:
    shutil.rmtree(path, ignore_errors=True)
    path.mkdir()
    return path


def children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("target", choices=TARGETS)
    parser.add_argument("--munch", type=Path, default=ROOT / "build/munch")
    parser.add_argument("--work", type=Path, default=ROOT / "build/fuzz")
    length = parser.add_mutually_exclusive_group(required=True)
    length.add_argument("--runs", type=int, help="try this many inputs, from the seeds alone")
    length.add_argument("--seconds", type=int, help="go on from the kept corpus for this long")
    arguments = parser.parse_args()

    work = arguments.work.resolve() / arguments.target
    work.mkdir(parents=True, exist_ok=True)
    target = TARGETS[arguments.target](work, arguments.munch.resolve())
    run("clang", *SANITIZE, "-fsanitize=fuzzer", *target.inputs, "-o", work / "fuzzer")
    seeds = fresh_folder(work / "seeds")
    for number, seed in enumerate(target.seeds):
        (seeds / f"{number:03}").write_bytes(seed)
    if arguments.seconds:
        corpus, limit = work / "corpus", f"-max_total_time={arguments.seconds}"
        corpus.mkdir(exist_ok=True)
    else:
        corpus, limit = fresh_folder(work / "brief-corpus"), f"-runs={arguments.runs}"

    before = children_seconds()
    status = subprocess.call(
        [work / "fuzzer", "-seed=1", "-timeout=300", "-print_final_stats=1", "-print_funcs=0",
         "-reload=0", limit, f"-max_len={target.longest_input}", f"-artifact_prefix={work}/",
         *target.flags, corpus, seeds],
        env={"ASAN_OPTIONS": "malloc_context_size=0:quarantine_size_mb=16", **os.environ})
    print(f"{arguments.target}: {children_seconds() - before:.0f} s of CPU time,",
          "no finding" if status == 0 else f"a finding, kept in {work}")
    return status


if __name__ == "__main__":
    sys.exit(main())
