#!/usr/bin/env python3
"""Runs the tests in a copy of the project, and reports the line coverage of src/ and runtime/.

For the suites that run scanners, the copy's runtime gets #line directives that lead each line of
a scanner back to its file, and the compilers on PATH are wrappers that add --coverage.
"""
import argparse
import json
import os
import re
import shutil
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LEAST_PERCENT = 90
SCANNER_SUITES = r"^(safety|scanners|specs|compatibility)"
# These build other copies of munch, or need compilers that the wrappers would disturb.
LEFT_OUT = r"^(fuzz|package|build_systems|safety\.warnings)"

# The notes and the counts go to a folder that outlives the test's own.
WRAPPER = """#!/bin/sh
case " $* " in *" -E "* | *" -ffreestanding "* | *" -nostdlib "*) exec '{compiler}' "$@" ;; esac
exec '{compiler}' "$@" -O0 -w --coverage -dumpdir "$(mktemp -d -p '{counts}')/"
"""

Lines = dict[str, dict[int, bool]]  # for each file, whether each line of code ran


def mark_lines(path: Path) -> None:
    """munch drops or adds lines only at a directive, a blank line or a line of one MUNCH_ word."""
    marked, is_adrift = [], True
    for number, line in enumerate(path.read_text().splitlines(), 1):
        if line.startswith('#include "generated/'):
            marked.append('#line 1 "generated"')
        if line.startswith("#") or not line or marked and marked[-1].endswith("\\"):
            is_adrift = True
        elif is_adrift:
            marked.append(f'#line {number} "{path}"')
            is_adrift = False
        is_adrift |= re.fullmatch(r" *MUNCH_\w+;", line) is not None
        marked.append(line)
    path.write_text("\n".join(marked) + "\n")


def write_wrappers(folder: Path, counts: Path) -> None:
    folder.mkdir()
    counts.mkdir()
    for name, compiler in ("cc", "gcc"), ("gcc", "gcc"), ("c++", "g++"), ("g++", "g++"):
        (folder / name).write_text(WRAPPER.format(compiler=shutil.which(compiler), counts=counts))
        (folder / name).chmod(0o755)


def run_tests(work: Path, jobs: str) -> bool:
    tree, build = work / "tree", work / "build"
    shutil.copytree(ROOT, tree, ignore=shutil.ignore_patterns(".git", "build"))
    subprocess.run(["cmake", "-S", tree, "-B", build, "-DCMAKE_C_COMPILER=gcc",
                    "-DCMAKE_BUILD_TYPE=None", "-DCMAKE_C_FLAGS=--coverage -Og"],
                   check=True, stdout=subprocess.DEVNULL)
    make = ["cmake", "--build", str(build), "--parallel", jobs]
    ctest = ["ctest", "--test-dir", str(build), "--parallel", jobs, "--output-on-failure"]
    subprocess.run(make, check=True, stdout=subprocess.DEVNULL)
    status = subprocess.call([*ctest, "-E", f"{LEFT_OUT}|{SCANNER_SUITES}"])

    for path in (tree / "runtime").rglob("*.[ch]"):
        if path.parent.name not in ("include", "libfl"):
            mark_lines(path)
    subprocess.run(make, check=True, stdout=subprocess.DEVNULL)
    write_wrappers(work / "bin", work / "counts")
    environment = {**os.environ, "PATH": f"{work / 'bin'}{os.pathsep}{os.environ['PATH']}"}
    status |= subprocess.call([*ctest, "-R", SCANNER_SUITES, "-E", LEFT_OUT], env=environment)
    return status == 0


def gather(work: Path) -> Lines:
    lines: Lines = defaultdict(dict)
    prefix = f"{work / 'tree'}/"
    for notes in work.rglob("*.gcno"):
        report = subprocess.run(["gcov", "--json-format", "--stdout", notes], check=False,
                                capture_output=True, text=True).stdout
        for file in json.loads(report)["files"] if report else []:
            known = lines[os.path.normpath(file["file"]).removeprefix(prefix)]
            for line in file["lines"]:
                known[line["line_number"]] = known.get(line["line_number"]) or line["count"] > 0
    return lines


def report(lines: Lines, folder: str) -> bool:
    files = {name: known for name, known in sorted(lines.items()) if name.startswith(folder)}
    for name, known in files.items():
        missed = [str(number) for number in sorted(known) if not known[number]]
        if missed:
            print(f"{name}: {len(missed)} of {len(known)} not run: {' '.join(missed)}")
    ran = sum(sum(known.values()) for known in files.values())
    total = sum(map(len, files.values()))
    print(f"{folder}: {100 * ran / max(total, 1):.1f}% ({ran} of {total} lines)\n")
    return total > 0 and 100 * ran >= LEAST_PERCENT * total


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--work", type=Path, default=ROOT / "build",
                        help="where to make the folder `coverage`")
    parser.add_argument("--jobs", default=str(os.cpu_count()))
    arguments = parser.parse_args()
    work = arguments.work.resolve() / "coverage"
    shutil.rmtree(work, ignore_errors=True)
    have_passed = run_tests(work, arguments.jobs)
    lines = gather(work)
    return 0 if all([report(lines, "src/"), report(lines, "runtime/"), have_passed]) else 1


if __name__ == "__main__":
    sys.exit(main())
