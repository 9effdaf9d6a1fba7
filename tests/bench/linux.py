"""Linux's build tools and real inputs for them, from Debian's package of its source."""

import tempfile
from pathlib import Path

from commands import run
from inputs import CACHE, unpack_package

PACKAGE = "linux-source-6.1"
WANTED = ["*/scripts/*", "*/arch/arm*/boot/dts/*", "*/Kconfig", "*/include/dt-bindings/*",
          "*/include/uapi/linux/input-event-codes.h"]
INPUT_SIZE = 3_000_000
HEADERS = """stdio stdlib string unistd pthread signal netdb math wchar elf linux/videodev2
    linux/bpf""".split()


def tree() -> Path:
    path = CACHE / PACKAGE
    if not path.exists():
        CACHE.mkdir(parents=True, exist_ok=True)
        # An interrupted run must not leave half a tree.
        with tempfile.TemporaryDirectory(dir=CACHE) as name:
            folder = Path(name)
            unpack_package(PACKAGE, folder)
            run("tar", "-xf", f"usr/src/{PACKAGE}.tar.xz", "--wildcards", *WANTED, cwd=folder)
            (folder / PACKAGE).rename(path)
    return path


def cut(text: bytes) -> bytes:
    """Ends a text at a blank line, so that no token is left open."""
    return text[:text.rindex(b"\n\n", 0, INPUT_SIZE) + 2]


def device_trees() -> bytes:
    boards = sorted(tree().glob("arch/arm64/boot/dts/rockchip/*.dts"))[:50]
    preprocess = ["cpp", "-nostdinc", "-undef", "-x", "assembler-with-cpp", "-Iinclude",
                  "-Iscripts/dtc/include-prefixes"]
    return cut(b"".join(run(*preprocess, board.relative_to(tree()), cwd=tree())
                        for board in boards))


def kconfig_files() -> bytes:
    """Leaves out the lines that may hold a macro, since expanding one can run a shell command."""
    lines = (line for file in sorted(tree().glob("drivers/**/Kconfig"))
             for line in file.read_bytes().splitlines())
    return cut(b"".join(line + b"\n" for line in lines
                        if b"$" not in line and not line.endswith(b"\\")))


def preprocessed_c() -> bytes:
    unit = run("cpp", *(f"-include{header}.h" for header in HEADERS), "-")
    return cut(unit * (INPUT_SIZE // len(unit) + 1))
