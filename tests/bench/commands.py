"""Runs other programs, and says why when one fails."""

import shlex
import subprocess
import time
from pathlib import Path

Word = str | Path

# Far above any step's need. A scanner that has turned quadratic would otherwise run for days.
TIME_LIMIT = 600


class Failure(Exception):
    """A fault that ends the benchmark with a message."""


def run(*command: Word, cwd: Path | None = None, stdin: int = subprocess.DEVNULL) -> bytes:
    """Returns what the command printed."""
    shown = shlex.join(map(str, command))
    try:
        done = subprocess.run(command, cwd=cwd, stdin=stdin, capture_output=True,
                              timeout=TIME_LIMIT, check=False)
    except OSError as error:
        raise Failure(f"cannot run {command[0]}: {error.strerror}") from error
    except subprocess.TimeoutExpired as error:
        raise Failure(f"`{shown}` ran for over {TIME_LIMIT} s") from error
    if done.returncode:
        complaint = done.stderr.decode(errors="replace")[-2000:].rstrip()
        raise Failure(f"`{shown}` failed with status {done.returncode}\n{complaint}")
    return done.stdout


def timed(*command: Word, cwd: Path | None = None) -> tuple[float, bytes]:
    """Returns the seconds that the command took, and what it printed."""
    start = time.perf_counter()
    output = run(*command, cwd=cwd)
    return time.perf_counter() - start, output
