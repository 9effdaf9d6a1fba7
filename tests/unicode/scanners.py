"""Checks of generated scanners. Each case is a start condition, which reads every scalar value and
then malformed UTF-8."""
import subprocess
import tempfile
from array import array
from pathlib import Path
from typing import NamedTuple

CASES_IN_A_SCANNER = 40
DEFAULT_KIND = 1  # the default rule's; a case's own rules return 2, 3, ...

SCALARS = [*range(0xD800), *range(0xE000, 0x110000)]
SURROGATE_COUNT = 0x800
ENDS_OF_LENGTH = {1: 0x80, 2: 0x800, 3: 0x10000, 4: 0x110000}
EVERYTHING = [(0, 0x110000)]


class Case(NamedTuple):
    name: str
    rules: list  # of (pattern, the runs of code points that it matches); the earliest wins
    invalid_kind: int = DEFAULT_KIND


def malformed_sequences():
    """Byte strings in which no byte belongs to a valid sequence."""
    def encode(value, length):
        tail = [0x80 | (value >> 6 * place) & 0x3F for place in reversed(range(length - 1))]
        return bytes([(0xFF00 >> length) & 0xFF | value >> 6 * (length - 1), *tail])

    yield from (bytes([byte]) for byte in range(0x80, 0x100))
    yield from (encode(value, 2) for value in range(0x80))
    yield from (encode(value, 3) for value in [*range(0x800), *range(0xD800, 0xE000)])
    yield from (encode(value, 4) for value in [*range(0, 0x10000, 63), 0xFFFF])
    yield from (encode(value, 4) for value in range(0x110000, 0x200000, 0x1000))
    yield from (encode(0x41, 5), encode(0x200000, 5), encode(0x41, 6), encode(0x4000000, 6))
    whole = [chr(value).encode() for value in SCALARS[0x80::64]]
    yield from sorted({sequence[:cut] for sequence in whole for cut in range(1, len(sequence))})


# Spaces keep the sequences apart, and the input ends in the middle of the last one.
MALFORMED = b" ".join([*malformed_sequences(), "\U0001F600".encode()[:3]])
INPUT = "".join(map(chr, SCALARS)).encode() + MALFORMED


def property_cases(properties):
    for entry in properties:
        name = entry.name
        yield Case(name, [(rf"\p{{{name}}}", entry.runs), (rf"\P{{{name}}}", EVERYTHING)])


def caseless_cases(groups):
    """Every member of every folding group is, in one of the cases, the one that is written."""
    for turn in range(max(map(len, groups))):
        rules = [(rf"(?i:\u{{{group[turn]:X}}})", [(member, member + 1) for member in group])
                 for group in groups if turn < len(group)]
        yield Case(f"caseless-{turn + 1}", [*rules, (r"\p{Any}", EVERYTHING)])


def invalid_cases():
    all_but_newline = [(0, 0x0A), (0x0B, 0x110000)]
    yield Case("dot", [(".", all_but_newline)])
    yield Case("negated class", [(r"[^\n]", all_but_newline)])
    yield Case("widest range", [(r"[\u{0}-\u{10FFFF}]", EVERYTHING)])
    yield Case("Invalid", [(r"\p{Invalid}", []), (r"\p{Any}", EVERYTHING)], invalid_kind=2)


def expected_words(case):
    """What scanner_driver.c should write for the case."""
    words = array("H", [0]) * 0x110000

    def paint(kind, start, end):
        for length, limit in ENDS_OF_LENGTH.items():
            stop = min(end, limit)
            if start < stop:
                words[start:stop] = array("H", [kind * 8 + length]) * (stop - start)
                start = stop

    paint(DEFAULT_KIND, 0, 0x110000)
    for kind, (_, runs) in reversed(list(enumerate(case.rules, 2))):
        for start, end in runs:
            paint(kind, start, end)
    del words[0xD800:0xD800 + SURROGATE_COUNT]
    space, invalid = words[0x20], case.invalid_kind * 8 + 1
    return words + array("H", [space if byte == 0x20 else invalid for byte in MALFORMED])


def spec_for(cases):
    return "\n".join([
        "%option unicode noyywrap nounput noinput",
        "%{", f"#define ECHO return {DEFAULT_KIND}", f"#define CONDITION_COUNT {len(cases)}", "%}",
        *(f"%x CASE_{number}" for number in range(len(cases))),
        "%%",
        *(f"<CASE_{number}>{pattern} return {kind};" for number, case in enumerate(cases)
          for kind, (pattern, _) in enumerate(case.rules, 2)),
        "%%",
        Path(__file__).with_name("scanner_driver.c").read_text()])


def first_difference(expected, actual):
    for index, (want, got) in enumerate(zip(expected, actual)):
        if want != got:
            past = index - len(SCALARS)
            place = (f"U+{SCALARS[index]:04X}" if past < 0
                     else f"malformed {MALFORMED[past:past + 6].hex(' ')}")
            return (f"at {place}: expected kind {want // 8} of {want % 8} bytes, "
                    f"got kind {got // 8} of {got % 8}")
    return f"expected {len(expected)} tokens, got {len(actual)}"


def check_batch(munch, cases, folder):
    """Returns a line for each case that fails."""
    spec, source, program = folder / "cases.l", folder / "cases.c", folder / "cases"
    spec.write_text(spec_for(cases))
    for command in ([*munch, "-o", source, spec], ["cc", "-O1", source, "-o", program], [program]):
        done = subprocess.run(command, input=INPUT, capture_output=True, check=False)
        if done.returncode:
            complaint = done.stderr.decode(errors="replace")[:400]
            return [f"{case.name}: {command[0]} exited {done.returncode}: {complaint}"
                    for case in cases]
    words, count = array("H", done.stdout), len(SCALARS) + len(MALFORMED)
    failures = []
    for number, case in enumerate(cases):
        end = None if case is cases[-1] else (number + 1) * count
        expected, actual = expected_words(case), words[number * count:end]
        if expected != actual:
            failures.append(f"{case.name}: {first_difference(expected, actual)}")
    return failures


def check(munch, cases):
    """Yields a line for each case that fails."""
    with tempfile.TemporaryDirectory() as scratch:
        for start in range(0, len(cases), CASES_IN_A_SCANNER):
            yield from check_batch(munch, cases[start:start + CASES_IN_A_SCANNER], Path(scratch))
