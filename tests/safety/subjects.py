"""Builds the scanners of trials/, and makes texts for them. The fuzzer uses them too."""
import random
import subprocess
from pathlib import Path
from typing import NamedTuple, Optional, Sequence

TRIALS = Path(__file__).resolve().parent / "trials"
RUNTIME = TRIALS.parents[2] / "runtime"
SPECS = ["tidy", "unicode", "actions"]

# For each interface: the driver, the options of munch and those of the compiler.
INTERFACES = {
    "plain": ("drive_classic.c", "", []),
    "reentrant": ("drive_classic.c", "reentrant", ["-DREENTRANT"]),
    "array": ("drive_classic.c", "array", ["-DARRAY"]),
    "class": ("drive_class.cc", "c++", [f"-I{RUNTIME}/include"]),
    "span": ("drive_span.c", "span", []),
}


class Subject(NamedTuple):
    spec: str
    interface: str
    engine: str
    simd: Optional[int] = None


def with_references(subjects: Sequence[Subject]) -> list[Subject]:
    """Puts first, for each spec, the subject that the others are compared with."""
    references = [Subject(subject.spec, "reentrant", "table") for subject in subjects]
    return list(dict.fromkeys([*references, *subjects]))


def build(subjects: Sequence[Subject], munch: Path, folder: Path,
          compiler: Sequence[str]) -> list[Path]:
    """Returns the object files, in the order in which they must be linked."""
    objects = []
    for number, (spec, interface, engine, simd) in enumerate(with_references(subjects)):
        driver, options, flags = INTERFACES[interface]
        name = f"{interface}-{engine}" + ("" if simd is None else f"-simd{simd}")
        scanner = folder / f"{spec}-{name}.c"
        head = f'%option noyywrap prefix="s{number}_" engine="{engine}" {options}\n'
        subprocess.run([munch, "-o", scanner, "-", TRIALS / f"{spec}.l"], input=head, text=True,
                       check=True)
        objects.append(scanner.with_suffix(".o"))
        subprocess.run([*compiler, *flags, *([] if simd is None else [f"-DYY_SIMD={simd}"]),
                        f'-DSCANNER="{scanner}"', f'-DSPEC="{spec}"', f'-DNAME="{name}"',
                        "-c", TRIALS / driver, "-o", objects[-1]], check=True)
    return objects


CALM = ["if", "int", "else", "word", "x_1", "12", "3.5", "3.", "1.5e", "7..", "...", "..", "<<=",
        ";", " ", " ", " ", "\n", "\n# line\n", '"a string that is longer than two vectors, é"',
        "/* a comment that is longer\nthan two vectors * */", "// to the end of the line\n",
        "λογος", "key=value", "k= ", "call (", "漢字😀\n"]
WILD = ["K" * 50, "KK!", "?ab */", "(", "((", ")", "<less\nof>", "=again\n", "$", "$12$", '%"',
        "&a", "&a long one", "'taken\nby input'", "-", "-\n", "@", "AABB", "ABCDABCDAB", "\\",
        "\0", "\udcff", "\udce2\udc82", "\udced\udca0\udc80"]


def sample_text(seed: int, size: int, wildness: float) -> bytes:
    """Calm text lets the lanes run wide, and wild text makes them stop and start."""
    chance = random.Random(seed)
    text = bytearray()
    while len(text) < size:
        words = WILD if chance.random() < wildness else CALM
        text += chance.choice(words).encode(errors="surrogateescape")
    return bytes(text[:size])
