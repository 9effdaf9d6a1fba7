"""What `{..}`, lookahead and a span's marks cost, on C headers.

A rule is timed against a hand-written one that gives the same tokens. The cost of a save and a
restore is the time that they add to each token, in units of a token's own time.
"""

from inputs import text_for
from report import Rows, Table
from scanners import PULLED, SELF_DRIVEN, WORKLOADS, Bench
from specs import returning_spec
from timing import race

TITLE = "MB/s of newer rules against their hand-written equals, and the cost of going back"

NAME = "[A-Za-z_][A-Za-z0-9_]*"

# Each feature's rule, and its equal. The text ends in a newline, so they agree at its end too.
RULES = {
    "until": ('"/*"{..}"*/"', r'"/*"([^*]|"*"+[^*/])*"*"+"/"'),
    "(?=c)": (rf"{NAME}(?=\()", rf"{NAME}/\("),
    "(?!c)": ("[0-9]+(?![A-Za-z0-9_.])", "[0-9]+/[^A-Za-z0-9_.]"),
}

# The value of PEEKS in marks_driver.h, which is also how often each token is scanned.
MARKS = {"save, restore": 1, "save, peek, restore": 2}


def measure_rules(bench: Bench) -> Rows:
    table = Table({"MB/s": 0, "by hand": 0, "x by hand": 2}, name_width=20)
    for name, patterns in RULES.items():
        entrants = {}
        for way, pattern in zip(("feature", "by hand"), patterns):
            spec = bench.write("rules.l", returning_spec([pattern, NAME, "[0-9]+"]))
            entrants[way] = bench.build(bench.munch, spec, PULLED)
        speeds = race(name, entrants, text_for("c"), bench.rounds)
        table.add(name, speeds["feature"], speeds["by hand"], speeds["feature"] / speeds["by hand"])
    return table.rows


def measure_marks(bench: Bench) -> Rows:
    table = Table({"MB/s": 0, "no marks": 0, "cost in tokens": 2}, name_width=20)
    rules = (WORKLOADS / "c.l").read_text().replace("flex_driver.h", "marks_driver.h")
    spec = bench.write("marks.l", "%option span\n" + rules)
    entrants = {name: bench.build(bench.munch, spec, SELF_DRIVEN, [f"-DPEEKS={peeks}"])
                for name, peeks in {"no marks": 0, **MARKS}.items()}
    speeds = race("marks", entrants, text_for("c"), bench.rounds)
    for name, scans in MARKS.items():
        table.add(name, speeds[name], speeds["no marks"], speeds["no marks"] / speeds[name] - scans)
    return table.rows


def measure(bench: Bench) -> Rows:
    return measure_rules(bench) | measure_marks(bench)
