#!/usr/bin/env python3
"""Check the ready-made specs on real files and on made-up ones, as specs/README.md describes.

The real JSON and CSV files come with the Debian packages cmake, iso-codes and distro-info-data.
"""
import argparse
import functools
import itertools
import random
import re
import shlex
import shutil
import sys
import sysconfig
import tempfile
import warnings
from pathlib import Path

import databases
import released
import samples
from c_reference import judge_c
from data_reference import judge_csv, judge_json
from javascript_reference import acorn_cases
from python_reference import judge_indentation, judge_python, random_indentations, read_python
from scanners import (SPECS, Case, JavaScriptScanner, NoVerdict, Scanner, difference,
                      first_invalid)

QUICK_FILE_COUNT = 60
QUICK_HEADER_COUNT = 25
FILES_IN_A_RUN = 50
SHORT_TEXT = 10000
LINE_ENDS = [("NEWLINE", b""), ("NL", b""), ("LINE_END", b"")]
SEPARATORS = {"INITIAL": ",", "SEMICOLON_SEPARATED": ";", "TAB_SEPARATED": "\t",
              "BAR_SEPARATED": "|"}


def judge_as(listed):
    """A judge that compares the tokens with a list from samples.py."""
    def judge(_, tokens):
        actual = [f"{token.kind}={token.text.decode()}" if "=" in want else token.kind
                  for token, want in zip(tokens, itertools.chain(listed, itertools.repeat("")))]
        return difference(listed, actual)
    return judge


def find(folder, pattern, keep=lambda path: True):
    paths = sorted(path for path in Path(folder).resolve().glob(pattern)
                   if path.is_file() and keep(path))
    if not paths:
        sys.exit(f"FAIL found no {folder}/{pattern}; see --help for the packages that are needed")
    return paths


def random_texts(pieces, count):
    chooser = random.Random(1)
    return [b"".join(chooser.choices(pieces, k=chooser.randint(1, 7))) for _ in range(count)]


def pick(paths, options, count=QUICK_FILE_COUNT):
    return paths if options.all or len(paths) <= count else random.Random(1).sample(paths, count)


def real(paths, judge, read=Path.read_bytes):
    return (Case(str(path), read(path), judge) for path in paths)


def made_up(texts, judge, start="INITIAL"):
    return [Case(f"{text!r:.60}", text, judge, start) for text in texts]


def listed(pairs, start="INITIAL"):
    return [Case(f"{text!r:.60}", text.encode(errors="surrogateescape"), judge_as(tokens), start)
            for text, tokens in pairs]


def c11_cases(options):
    yield from listed(samples.C)
    text = samples.C_OF_EVERY_KIND
    spliced = [splice.join(text).encode() for splice in ("\\\n", "\\ \r\n", "\\\r\\\n")]
    yield from made_up([text.encode(), *spliced], judge_c)
    headers = find("/usr/include", "**/*.h", lambda path: "c++" not in path.parts)
    yield from real(pick(headers, options, QUICK_HEADER_COUNT), judge_c)


def json_cases(options):
    pieces = [b'"', b'"', b"\\", b"u00e9", b"0", b"1", b"-", b".", b"e", b" ", b"\xc3", b"\xa9"]
    yield from made_up(samples.JSON + random_texts(pieces, options.count), judge_json)
    files = find("/usr/share", "iso-codes/json/*.json") + find("/usr/share", "cmake*/**/*.json")
    yield from real(pick(files, options), judge_json)


def csv_cases(options):
    texts = samples.CSV + random_texts([b'"', b'"', b",", b"a", b" ", b"\r", b"\n"], options.count)
    for start, separator in SEPARATORS.items():
        # A blank becomes a comma, which is plain text beside another separator.
        swap = bytes.maketrans(b", ", separator.encode() + (b" " if separator == "," else b","))
        yield from made_up([text.translate(swap) for text in texts],
                           functools.partial(judge_csv, separator=separator), start)
    yield from real(find("/usr/share/distro-info", "*.csv"), judge_csv)


def sql_cases(options):
    for start, pairs in samples.SQL.items():
        yield from listed(pairs, start)
    yield from databases.saved_dumps()
    if options.databases:
        yield from databases.fresh_dumps()
    if options.sql:
        yield from real(pick(find(options.sql, "**/*.sql"), options), first_invalid)


def python_cases(options):
    yield from listed(samples.PYTHON_FAULTS)
    yield from listed((f"{text} + x", [f"STRING={text}", "PLUS", "NAME", "NEWLINE"])
                      for text in samples.F_STRINGS)
    texts = samples.PYTHON + samples.F_STRINGS * (sys.version_info >= (3, 14))
    yield from made_up([text.encode() for text in texts], judge_python)
    yield from made_up(random_indentations(options.count), judge_indentation)
    files = find(sysconfig.get_path("stdlib"), "**/*.py",
                 lambda path: "site-packages" not in path.parts)
    yield from real(pick(files, options), judge_python, read_python)


def javascript_cases(options):
    yield from listed(samples.JAVASCRIPT)
    for slashes, pairs in samples.JAVASCRIPT_REGEXPS.items():
        yield from listed(pairs, slashes)
    if options.acorn:
        npm = Path(shutil.which("npm")).resolve().parent.parent
        files = find(npm, "**/*js", lambda path: path.suffix in (".js", ".cjs", ".mjs"))
        yield from acorn_cases(options.acorn, pick(files, options))


SUITES = {"c11": c11_cases, "json": json_cases, "csv": csv_cases, "sql": sql_cases,
          "python": python_cases, "javascript": javascript_cases}


def judge_tokens(cases, results):
    """Each of these checks yields a label, and a fault or None."""
    for case, tokens in zip(cases, results):
        try:
            yield case.label, case.judge(case.text, tokens)
        except NoVerdict as reason:
            print(f"skip {case.label}: {reason}")


def compare_marks(scanner, cases):
    cases = [case._replace(text=case.text.removeprefix(b"\xef\xbb\xbf")) for case in cases
             if case.text.decode(errors="ignore").encode() == case.text]
    if isinstance(scanner, JavaScriptScanner):  # a span does not decode UTF-16
        encodings = ["utf-8"]

        def scan(cases):
            return [[(kind, text) for kind, _, text in tokens] for tokens in scanner.scan(cases)]
    else:
        encodings, scan = ["utf-8", "utf-16-le", "utf-16-be"], scanner.scan_streams
    unmarked = scan(cases)
    for encoding in encodings:
        marked = scan([case._replace(text=("\ufeff" + case.text.decode()).encode(encoding))
                       for case in cases])
        for case, fault in zip(cases, map(difference, unmarked, marked)):
            yield f"{case.label} with the mark of {encoding}", fault


def compare_line_ends(scanner, cases, results):
    def outline(tokens):
        """Leaves out how lines end, and whether the last one does."""
        pairs = [(kind, re.sub(rb"\r\n?", b"\n", text).removesuffix(b"\n"))
                 for kind, _, text in tokens]
        dedents = []
        while pairs and pairs[-1] in (("DEDENT", b""), *LINE_ENDS):
            if pairs.pop()[0] == "DEDENT":
                dedents.append("DEDENT")
        return pairs + dedents

    clean = [(case, tokens) for case, tokens in zip(cases, results)
             if b"\r" not in case.text and b"\n" in case.text and
             not any(token.kind in ("INVALID", "ERRORTOKEN") for token in tokens)]
    expected = [outline(tokens) for _, tokens in clean]
    for name, pattern, replacement in (("CRLF", rb"\n", b"\r\n"), ("CR", rb"\n", b"\r"),
                                       ("no last newline", rb"(?<=[^\s\\])\n\Z", b"")):
        saved = [case._replace(text=re.sub(pattern, replacement, case.text)) for case, _ in clean]
        for case, want, tokens in zip(saved, expected, scanner.scan(saved)):
            yield f"{case.label} with {name}", difference(want, outline(tokens))


def compare_in_one_scanner(scanner, cases):
    """Nothing may last from one input to the next, be it a dialect or an unfinished token."""
    cases = [case for case in cases if case.start == "INITIAL" and len(case.text) < SHORT_TEXT]
    if not isinstance(scanner, JavaScriptScanner):
        apart, together = scanner.scan_streams(cases), scanner.scan_streams(cases, "--one-scanner")
        for case, fault in zip(cases, map(difference, apart, together)):
            yield f"{case.label} after another input", fault


def count_faults(verdicts, tally):
    for label, fault in verdicts:
        if fault:
            print(f"FAIL {label}: {fault}")
        tally[bool(fault)] += 1


def check(name, options, scratch):
    """Prints the figures for one spec, and returns the number of its faults."""
    build = JavaScriptScanner if name == "javascript" else Scanner
    scanner = build(options.generator, SPECS / f"{name}.l", scratch / name)
    judged, saved, kept, real_count = [0, 0], [0, 0], [0, 0], 0
    cases = SUITES[name](options)
    while batch := list(itertools.islice(cases, FILES_IN_A_RUN)):
        results = list(scanner.scan(batch))
        count_faults(judge_tokens(batch, results), judged)
        count_faults(compare_marks(scanner, batch), saved)
        count_faults(compare_line_ends(scanner, batch, results), saved)
        count_faults(compare_in_one_scanner(scanner, batch), saved)
        real_count += sum(Path(case.label).is_absolute() for case in batch)
    count_faults(scanner.compare_names(), judged)
    count_faults(released.compare(options.generator, name, scratch), kept)
    print(f"{name}.l: {judged[0]} of {sum(judged)} pass; read {real_count} real files; "
          f"{saved[0]} of {sum(saved)} other ways to save or read them give the same tokens; "
          f"{kept[0]} of {sum(kept)} checks against its release pass", flush=True)
    return judged[1] + saved[1] + kept[1]


def main():
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("munch", help="the path of munch")
    parser.add_argument("--only", action="append", choices=SUITES, help="check only this spec")
    parser.add_argument("--all", action="store_true", help="every file, not a seeded sample")
    parser.add_argument("--databases", action="store_true",
                        help="start PostgreSQL and MariaDB, and check their and SQLite's dumps")
    parser.add_argument("--sql", metavar="FOLDER", help="its .sql files must hold nothing invalid")
    parser.add_argument("--acorn", metavar="FOLDER", help="the package acorn, for npm's source")
    parser.add_argument("--flags", default="", help="for munch: --flags=--engine=table")
    options = parser.parse_args()
    options.generator = [options.munch, *shlex.split(options.flags)]
    options.count = 5000 if options.all else 200
    warnings.simplefilter("ignore")  # tokenize warns of odd escapes in the files that it reads

    with tempfile.TemporaryDirectory() as scratch:
        faults = sum(check(name, options, Path(scratch)) for name in options.only or SUITES)
    sys.exit(f"{faults} failed" if faults else 0)


if __name__ == "__main__":
    main()
