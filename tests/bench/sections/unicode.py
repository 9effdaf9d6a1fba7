"""What Unicode identifiers cost: in the build, and on text that does not use them."""

from inputs import text_for
from report import Rows, Table
from scanners import PULLED, Bench
from specs import returning_spec
from timing import race

TITLE = "XID identifiers and 50 keywords, against the ASCII twin on ASCII text"
KEYWORDS = """alignas alignof auto bool break case char const constexpr continue default define do
    double elif else endif enum extern false float for goto if ifdef ifndef include inline int long
    nullptr register restrict return short signed sizeof static static_assert struct switch
    thread_local true typedef typeof union unsigned void volatile while""".split()
# Each twin's identifier, and its options.
TWINS = {
    "unicode": (r"\p{XID_Start}\p{XID_Continue}*", "unicode"),
    "ascii": ("[A-Za-z][A-Za-z0-9_]*", ""),
}


def measure(bench: Bench) -> Rows:
    table = Table({"generate s": 3, "compile s": 2, "KB": 0, "MB/s": 0, "x ascii": 2})
    entrants = {}
    for name, (identifier, options) in TWINS.items():
        spec = returning_spec([*KEYWORDS, identifier, "[0-9]+"], options)
        entrants[name] = bench.build(bench.munch, bench.write(f"{name}.l", spec), PULLED)
    text = bench.write("ascii.txt", text_for("c").read_bytes().decode("ascii", errors="ignore"))
    speeds = race("unicode", entrants, text, bench.rounds)
    for name, scanner in entrants.items():
        table.add(name, scanner.generate_seconds, scanner.compile_seconds, scanner.object_kb,
                  speeds[name], speeds[name] / speeds["ascii"])
    return table.rows
