"""Turns specs into programs, on each engine and vector path."""
import os
import shlex
import subprocess
from pathlib import Path

from harness import MUNCH
from processor import native_vector_paths

HERE = Path(__file__).resolve().parent
RUNTIME_INCLUDE = HERE.parent.parent / "runtime/include"
ENGINES = ("table", "direct", "lanes", "auto")
SANITIZERS = ("-fsanitize=address,undefined", "-fno-sanitize-recover=all")

# Without optimization, only this makes a scanner take its shortcuts, and a span use its lanes.
SHORTCUTS = "-DYY_RUN_EVERY_ACTION=0"
# With this, the lanes take a text of two bytes or more.
TINY_BLOCKS = "-DYY_TINY_BLOCKS"

# A cross compiler and an emulator may stand here, to test another processor's vector code.
C = shlex.split(os.environ.get("SCANNER_CC", "cc"))
CXX = shlex.split(os.environ.get("SCANNER_CXX", "c++"))
EMULATOR = shlex.split(os.environ.get("SCANNER_EMULATOR", ""))

# Only a scanner that hangs comes near this many seconds.
PATIENCE = 600


class Failure(AssertionError):
    pass


def vector_paths():
    """The values of YY_SIMD that this machine can run."""
    return (0, 1) if EMULATOR else native_vector_paths()


def run(command, folder, stdin=b""):
    """Returns the standard output of a command that must exit with 0."""
    result = subprocess.run(command, cwd=folder, input=stdin, capture_output=True,
                            timeout=PATIENCE, check=False)
    if result.returncode != 0:
        raise Failure(f"{shlex.join(map(str, command))} exited with {result.returncode}\n"
                      + result.stderr.decode(errors="replace")[:3000])
    return result.stdout


def generate(folder, spec, engine):
    """Returns the name of the scanner's source in the folder."""
    (folder / "spec.l").write_bytes(spec if isinstance(spec, bytes) else spec.encode())
    run([MUNCH, f"--engine={engine}", "-o", f"{engine}.c", "spec.l"], folder)
    return f"{engine}.c"


def compiler(is_cxx=False):
    return [*CXX, "-x", "c++", f"-I{RUNTIME_INCLUDE}"] if is_cxx else C


def build(folder, spec, engine, flags=(), is_cxx=False):
    """Returns the command that runs the program."""
    source = generate(folder, spec, engine)
    run([*compiler(is_cxx), source, *flags, "-o", engine], folder)
    return [*EMULATOR, folder / engine]
