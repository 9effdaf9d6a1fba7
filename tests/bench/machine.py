"""Names the processor and the tools, without which the figures mean little."""

import platform
import re
from pathlib import Path

from commands import run


def processor() -> str:
    found = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    return found[1] if found else platform.machine()


def version(program: str) -> str:
    found = re.search(r"\d+(\.\d+)+", run(program, "--version").decode())
    return f"{Path(program).name} {found[0]}" if found else program


def describe(cc: str) -> dict[str, str]:
    return {"processor": processor(), "compiler": f"{version(cc)} -O2",
            "flex": version("flex"), "re2c": version("re2c")}
