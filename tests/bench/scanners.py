"""Generates, compiles and links scanners."""

import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from commands import run, timed

HERE = Path(__file__).resolve().parent
DRIVERS = HERE / "drivers"
WORKLOADS = HERE / "workloads"

FLEX = {"flex": ["flex"], "flex -Cf": ["flex", "-8", "-Cf"], "flex -CF": ["flex", "-8", "-CF"]}
RE2C = {"re2c": ["re2c"], "re2c -b": ["re2c", "-b"], "re2c -g": ["re2c", "-g"]}

# The drivers that make a program of a scanner.
PULLED = ["passes.c", "pull.c"]
SELF_DRIVEN = ["passes.c"]
STREAMED = ["stream.c"]


@dataclass(frozen=True)
class Scanner:
    program: Path
    generate_seconds: float
    compile_seconds: float
    object_kb: float

    @property
    def build_seconds(self) -> float:
        return self.generate_seconds + self.compile_seconds


@dataclass(frozen=True)
class Bench:
    """The settings of one run, and its scratch folder."""

    munch: list[str]
    cc: str
    rounds: int
    folder: Path
    workloads: list[str]
    specs: list[Path]
    spec_compiler: list[str]

    def write(self, name: str, content: str | bytes) -> Path:
        path = self.folder / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def new_folder(self) -> Path:
        return Path(tempfile.mkdtemp(dir=self.folder))

    def driver_object(self, name: str) -> Path:
        path = self.folder / f"{name}.o"
        if not path.exists():
            run(self.cc, "-O2", "-c", DRIVERS / name, "-o", path)
        return path

    def link(self, object_file: Path, drivers: list[str], objects: Sequence[Path] = ()) -> Path:
        program = object_file.with_suffix("")
        run(self.cc, object_file, *map(self.driver_object, drivers), *objects, "-o", program)
        return program

    def build(self, generator: list[str], spec: Path, drivers: list[str],
              flags: Sequence[str] = (), objects: Sequence[Path] = ()) -> Scanner:
        source = self.new_folder() / "scanner.c"
        object_file = source.with_suffix(".o")
        generating, _ = timed(*generator, "-o", source, spec)
        compiling, _ = timed(self.cc, "-O2", *flags, "-I", DRIVERS, "-c", source,
                             "-o", object_file)
        return Scanner(self.link(object_file, drivers, objects), generating, compiling,
                       object_file.stat().st_size / 1024)

    def build_each(self, generators: dict[str, list[str]], spec: Path,
                   drivers: list[str]) -> dict[str, Scanner]:
        return {name: self.build(command, spec, drivers) for name, command in generators.items()}
