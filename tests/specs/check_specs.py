#!/usr/bin/env python3
"""Check the ready-made specs on real files and on made-up ones.

Python is compared with the tokenize module on the standard library, and JSON and CSV with the json
and csv modules. C must meet nothing invalid in the system's headers. The real JSON and CSV files
come with the Debian packages cmake, iso-codes and distro-info-data. No system has
SQL files as a matter of course, so name a folder of them with --sql. Each text must also give the
same tokens when it is saved with a byte-order mark, in UTF-8 and in UTF-16.
"""
import argparse
import csv
import io
import itertools
import json
import keyword
import random
import re
import shlex
import subprocess
import sys
import sysconfig
import tempfile
import tokenize
import warnings
from pathlib import Path
from typing import NamedTuple

import samples

HERE = Path(__file__).resolve().parent
SPECS = HERE.parent.parent / "specs"
QUICK_FILE_COUNT = 60
FILES_IN_A_RUN = 50
REJECTED = "rejected"
NEWER_PYTHON = "it needs a Python later than 3.11"
CPLUSPLUS = re.compile(rb"^\s*(namespace\b[\w\s:]*\{|template\s*<|class \w+[^;\n]*\{)", re.M)


class Token(NamedTuple):
    kind: str
    offset: int
    text: bytes


class NoVerdict(Exception):
    """The reference cannot say what is right for this input."""


class Scanner:
    """A spec, built with driver.c."""

    def __init__(self, generator, name, scratch):
        spec = SPECS / f"{name}.l"
        enum = re.search(r"enum \w+_token \{(.*?)\};", spec.read_text(), re.S).group(1)
        self.kinds = re.findall(r"\b[A-Z]+_(\w+)", re.sub(r"/\*.*?\*/", "", enum))
        self.folder = scratch / name
        self.folder.mkdir()
        source, header = self.folder / "scanner.c", self.folder / "scanner.h"
        run_silently([*generator, f"--header-file={header}", "-o", source, spec])
        is_reentrant = bool(re.search(r"%option.* reentrant", spec.read_text()))
        run_silently(["cc", "-O1", "-Wall", "-Wextra", "-I", self.folder, source, HERE / "driver.c",
                      "-o", self.folder / "scan", *["-DIS_REENTRANT"] * is_reentrant])

    def output(self, texts, *flags):
        paths = [self.folder / f"{number}.txt" for number in range(len(texts))]
        for path, text in zip(paths, texts):
            path.write_bytes(text)
        return iter(run_silently([self.folder / "scan", *flags, *paths]).splitlines())

    def scan_streams(self, texts):
        """The list of each text's tokens, as the driver prints them."""
        lines = self.output(texts, "--streams")
        return [list(iter(lines.__next__, b"")) for _ in texts]

    def scan(self, texts):
        """Yields the list of tokens of each text."""
        lines = self.output(texts)
        for text in texts:
            rows = (map(int, line.split()) for line in iter(lines.__next__, b""))
            yield [Token(self.kinds[kind], offset, text[offset:offset + length])
                   for kind, offset, length in rows]


def run_silently(command):
    """Returns the command's output. A warning counts as a failure."""
    done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, check=False)
    if done.returncode or done.stderr:
        sys.exit(f"FAIL {command[0]} exited {done.returncode}\n{done.stderr.decode('latin-1')}")
    return done.stdout


def difference(expected, actual):
    """Describes the first place where two lists differ; None if they are equal."""
    if expected == actual:
        return None
    if REJECTED not in (expected, actual):
        expected, actual = next(pair for pair in itertools.zip_longest(expected, actual)
                                if pair[0] != pair[1])
    return f"expected {expected!r:.150}, got {actual!r:.150}"


def judge_as(listed):
    """A judge that compares the tokens with a list from samples.py."""
    def judge(_, tokens):
        actual = [f"{token.kind}={token.text.decode()}" if "=" in want else token.kind
                  for token, want in zip(tokens, itertools.chain(listed, itertools.repeat("")))]
        return difference(listed, actual)
    return judge


def first_invalid(text, tokens):
    for token in tokens:
        if token.kind == "INVALID":
            return f"line {len(text[:token.offset + 1].splitlines())}: {token.text[:40]!r}"
    return None


def judge_c(text, tokens):
    fault = first_invalid(text, tokens)
    if fault and CPLUSPLUS.search(text):
        raise NoVerdict("it is C++")
    return fault if tokens or not re.search(rb"^#define", text, re.M) else "no tokens"


def whole_strings(tokens, lines):
    """Joins the pieces into which Python 3.12 and later cut an f-string."""
    opened = []
    for token in tokens:
        name = tokenize.tok_name[token.type]
        if name == "TSTRING_START":
            raise NoVerdict(NEWER_PYTHON)
        if name == "FSTRING_START":
            opened.append(token)
        elif name == "FSTRING_END":
            start = opened.pop().start
            if not opened:
                text = "".join(lines[start[0] - 1:token.end[0] - 1])
                text = (text + lines[token.end[0] - 1][:token.end[1]])[start[1]:]
                body = re.sub(r"(?s)\\(\r\n|.)", "", text.lstrip("fFrR"))
                if body.count(token.string) > 2 or (len(token.string) == 1 and "\n" in body):
                    raise NoVerdict(NEWER_PYTHON)
                yield token._replace(type=tokenize.STRING, string=text, start=start)
        elif not opened:
            yield token


def tokens_by_tokenize(text):
    source = text.decode("utf-8-sig")
    lines = io.StringIO(source, newline="\n").readlines()
    starts = list(itertools.accumulate((len(line.encode()) for line in lines),
                                       initial=len(text) - len(source.encode())))
    for token in whole_strings(tokenize.generate_tokens(iter(lines).__next__), lines):
        kind, (row, column) = tokenize.tok_name[token.exact_type], token.start
        if kind in ("ERRORTOKEN", "OP"):
            raise NoVerdict(f"tokenize finds a bad token on line {row}")
        if kind == "NAME" and keyword.iskeyword(token.string):
            kind = token.string.upper()
        if kind == "ENDMARKER" or (kind == "NL" and not token.string):
            continue
        at_end = row > len(lines) or (not token.string and not lines[row - 1].strip())
        offset = len(text) if at_end else starts[row - 1] + len(lines[row - 1][:column].encode())
        if kind == "INDENT":
            yield Token(kind, offset + len(token.string), b"")
        else:
            yield Token(kind, offset, token.string.encode())


def judge_python(text, tokens):
    try:
        return difference(list(tokens_by_tokenize(text)), tokens)
    except (SyntaxError, UnicodeError, tokenize.TokenError) as error:
        raise NoVerdict(f"tokenize fails with {type(error).__name__}") from error


def json_value(tokens):
    """Takes one value off the end of the reversed tokens, in the form that judge_json loads."""
    def take(kind):
        if tokens[-1].kind != kind:
            raise IndexError
        return tokens.pop()

    def member():
        key = json.loads(take("STRING").text)
        take("COLON")
        return key, json_value(tokens)

    def sequence(read, closer):
        items = []
        while tokens[-1].kind != closer:
            if items:
                take("COMMA")
            items.append(read())
        take(closer)
        return items

    token = tokens.pop()
    if token.kind == "LEFT_BRACE":
        return tuple(sequence(member, "RIGHT_BRACE"))
    if token.kind == "LEFT_BRACKET":
        return sequence(lambda: json_value(tokens), "RIGHT_BRACKET")
    if token.kind == "STRING":
        return json.loads(token.text.decode())
    if token.kind == "NUMBER":
        return token.text
    return {"TRUE": True, "FALSE": False, "NULL": None}[token.kind]


def judge_json(text, tokens):
    def refuse(constant):
        raise ValueError(constant)

    try:
        expected = [json.loads(text.decode("utf-8-sig"), parse_int=str.encode,
                               parse_float=str.encode, parse_constant=refuse,
                               object_pairs_hook=tuple)]
    except ValueError:
        expected = REJECTED
    try:
        rest = tokens[::-1]
        value = json_value(rest)
        return difference(expected, REJECTED if rest else [value])
    except LookupError:
        return difference(expected, REJECTED)
    except ValueError as error:
        return f"a bad string was let through: {error}"


def csv_rows(tokens):
    rows, row = [], []
    for kind, _, text in tokens:
        if kind == "INVALID":
            return REJECTED
        if kind == "NEWLINE":
            rows.append(row)
            row = []
            continue
        row = row or [""]
        if kind == "COMMA":
            row.append("")
        else:
            value = text[1:-1].replace(b'""', b'"') if kind == "QUOTED_FIELD" else text
            row[-1] = value.decode("latin-1")
    return [*rows, row] if row else rows


def judge_csv(text, tokens):
    try:
        expected = list(csv.reader(io.StringIO(text.decode("latin-1"), newline=""), strict=True))
    except csv.Error:
        expected = REJECTED
    return difference(expected, csv_rows(tokens))


def read_python(path):
    """The file in UTF-8, if it is in the encoding that it declares."""
    text = path.read_bytes()
    try:
        encoding, _ = tokenize.detect_encoding(io.BytesIO(text).readline)
        return text if encoding == "utf-8-sig" else text.decode(encoding).encode()
    except (SyntaxError, UnicodeError):
        return text


def read_sql(path):
    """The file without the backslash commands that are meant for psql."""
    return re.sub(rb"(?m)^\\.*", b"", path.read_bytes())


def find(folder, pattern, keep=lambda path: True):
    paths = sorted(path for path in Path(folder).resolve().glob(pattern)
                   if path.is_file() and keep(path))
    if not paths:
        sys.exit(f"FAIL found no {folder}/{pattern}; see --help for the packages that are needed")
    return paths


def random_texts(pieces, count):
    chooser = random.Random(1)
    return [b"".join(chooser.choices(pieces, k=chooser.randint(1, 7))) for _ in range(count)]


def suites(everything, sql_folder):
    """Yields each spec's name and its cases, which are (label, text, judge)."""
    def real(paths, judge, read=Path.read_bytes):
        if not everything and len(paths) > QUICK_FILE_COUNT:
            paths = random.Random(1).sample(paths, QUICK_FILE_COUNT)
        return [(str(path), read(path), judge) for path in paths]

    def made_up(texts, judge):
        return [(f"{text!r:.60}", text, judge) for text in texts]

    def listed(pairs):
        return [(f"{text!r:.60}", text.encode(), judge_as(tokens)) for text, tokens in pairs]

    count = 5000 if everything else 200
    headers = real(find("/usr/include", "**/*.h", lambda path: "c++" not in path.parts), judge_c)
    yield "c11", listed(samples.C) + headers

    files = find("/usr/share", "iso-codes/json/*.json") + find("/usr/share", "cmake*/**/*.json")
    pieces = [b'"', b'"', b"\\", b"u00e9", b"0", b"1", b"-", b".", b"e", b" ", b"\xc3", b"\xa9"]
    texts = samples.JSON + random_texts(pieces, count)
    yield "json", made_up(texts, judge_json) + real(files, judge_json)

    texts = samples.CSV + random_texts([b'"', b'"', b",", b"a", b" ", b"\r", b"\n"], count)
    files = find("/usr/share/distro-info", "*.csv")
    yield "csv", made_up(texts, judge_csv) + real(files, judge_csv)

    files = find(sql_folder, "**/*.sql") if sql_folder else []
    yield "sql", listed(samples.SQL) + real(files, first_invalid, read_sql)

    files = find(sysconfig.get_path("stdlib"), "**/*.py",
                 lambda path: "site-packages" not in path.parts)
    yield "python", (listed(samples.PYTHON_FAULTS)
                     + made_up([text.encode() for text in samples.PYTHON], judge_python)
                     + real(files, judge_python, read_python))


def check(scanner, cases):
    """Returns the counts of cases that passed and that failed."""
    passed = failed = 0
    for start in range(0, len(cases), FILES_IN_A_RUN):
        batch = cases[start:start + FILES_IN_A_RUN]
        for (label, text, judge), tokens in zip(batch, scanner.scan([case[1] for case in batch])):
            try:
                fault = judge(text, tokens)
            except NoVerdict as reason:
                print(f"skip {label}: {reason}")
                continue
            if fault:
                print(f"FAIL {label}: {fault}")
            passed, failed = passed + (not fault), failed + bool(fault)
    return passed, failed


def check_marks(scanner, cases):
    """Returns the counts of marked texts that gave the unmarked one's tokens, and that did not."""
    texts = [(label, text.decode("utf-8-sig")) for label, text, _ in cases
             if text.decode(errors="ignore").encode() == text]
    passed = failed = 0
    for start in range(0, len(texts), FILES_IN_A_RUN):
        labels, batch = zip(*texts[start:start + FILES_IN_A_RUN])
        unmarked = scanner.scan_streams([text.encode() for text in batch])
        for encoding in ("utf-8", "utf-16-le", "utf-16-be"):
            marked = scanner.scan_streams([("\ufeff" + text).encode(encoding) for text in batch])
            for label, fault in zip(labels, map(difference, unmarked, marked)):
                if fault:
                    print(f"FAIL {label} with the mark of {encoding}: {fault}")
                passed, failed = passed + (not fault), failed + bool(fault)
    return passed, failed


def main():
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("generator", help="the path of munch")
    parser.add_argument("--all", action="store_true", help="every file, not a seeded sample")
    parser.add_argument("--sql", metavar="FOLDER", help="its .sql files must hold nothing invalid")
    parser.add_argument("--flags", default="", help="for the generator: --flags=--engine=table")
    options = parser.parse_args()
    warnings.simplefilter("ignore")  # tokenize warns of odd escapes in the files that it reads

    generator = [options.generator, *shlex.split(options.flags)]
    total_passed = total_failed = 0
    with tempfile.TemporaryDirectory() as scratch:
        for name, cases in suites(options.all, options.sql):
            scanner = Scanner(generator, name, Path(scratch))
            passed, failed = check(scanner, cases)
            same, changed = check_marks(scanner, cases)
            real_count = sum(Path(label).is_absolute() for label, _, _ in cases)
            print(f"{name}.l: {passed} of {passed + failed} pass; read {real_count} real files; "
                  f"{same} of {same + changed} marked copies give the same tokens", flush=True)
            total_passed += passed + same
            total_failed += failed + changed
    print(f"{total_passed} passed, {total_failed} failed")
    sys.exit(1 if total_failed else 0)


if __name__ == "__main__":
    main()
