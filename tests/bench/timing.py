"""Times scanners, and checks that they give the same tokens."""

import subprocess
from dataclasses import dataclass
from pathlib import Path

from commands import Failure, run
from scanners import Scanner

PASSES = 3


@dataclass(frozen=True)
class Tally:
    tokens: int
    checksum: str


@dataclass(frozen=True)
class Streaming:
    seconds: float
    peak_kb: int
    tally: Tally


def check_agreement(subject: str, tallies: dict[str, Tally]) -> None:
    if len(set(tallies.values())) > 1 or not all(tally.tokens for tally in tallies.values()):
        lines = (f"  {name}: {tally.tokens} tokens, checksum {tally.checksum}"
                 for name, tally in tallies.items())
        raise Failure("\n".join([f"{subject}: the tokens differ, or there are none", *lines]))


def scan(program: Path, text: Path, passes: int) -> tuple[float, Tally]:
    """Returns the MB/s of the best pass."""
    speed, tokens, checksum = run(program, text, str(passes)).decode().split()
    return float(speed), Tally(int(tokens), checksum)


def race(subject: str, entrants: dict[str, Scanner], text: Path, rounds: int,
         passes: int = PASSES) -> dict[str, float]:
    """Returns each entrant's best MB/s. They take turns, so that a busy spell hits all alike."""
    speeds = dict.fromkeys(entrants, 0.0)
    for _ in range(rounds):
        tallies = {}
        for name, scanner in entrants.items():
            speed, tallies[name] = scan(scanner.program, text, passes)
            speeds[name] = max(speeds[name], speed)
        check_agreement(subject, tallies)
    return speeds


def best(speeds: dict[str, float], peer: str) -> float | None:
    return max((speed for name, speed in speeds.items() if name.startswith(peer)), default=None)


def stream_once(scanner: Scanner, text: Path, through_pipe: bool) -> Streaming:
    if through_pipe:
        with subprocess.Popen(["cat", text], stdout=subprocess.PIPE) as writer:
            assert writer.stdout
            output = run(scanner.program, stdin=writer.stdout.fileno())
    else:
        with text.open("rb") as file:
            output = run(scanner.program, stdin=file.fileno())
    seconds, peak_kb, tokens, checksum = output.decode().split()
    return Streaming(float(seconds), int(peak_kb), Tally(int(tokens), checksum))


def stream(scanner: Scanner, text: Path, rounds: int, through_pipe: bool = False) -> Streaming:
    """Gives the text on standard input, and returns the fastest run."""
    runs = (stream_once(scanner, text, through_pipe) for _ in range(rounds))
    return min(runs, key=lambda streaming: streaming.seconds)
