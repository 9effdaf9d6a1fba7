"""C's tokens with each name interned, against Clang's lexer and its table of names.

munch's scanner fills batches, and interns their names with the table of examples/lua. Both must end
each token at the same place, and give each name the same number.
"""

from commands import run, timed
from inputs import text_for
from report import Rows, Table
from scanners import DRIVERS, HERE, SELF_DRIVEN, Bench, Scanner
from timing import race

TITLE = "MB/s on C with interned names, against Clang's own lexer"

EXAMPLE = HERE.parents[1] / "examples/lua"


def ask_llvm(*questions: str) -> list[str]:
    return run("llvm-config", *questions).decode().split()


def build_clang(bench: Bench) -> Scanner:
    program = bench.new_folder() / "clang_lexer"
    object_file = program.with_suffix(".o")
    seconds, _ = timed("c++", "-O2", "-DNDEBUG", *ask_llvm("--cxxflags"), "-I", DRIVERS,
                       "-c", DRIVERS / "clang_lexer.cc", "-o", object_file)
    # Static libraries spare Clang the cost of calls into a shared one.
    run("c++", object_file, *map(bench.driver_object, SELF_DRIVEN), "-lclangLex", "-lclangBasic",
        *ask_llvm("--link-static", "--ldflags", "--libs", "support", "mc", "frontendopenmp"),
        "-ltinfo", "-o", program)
    return Scanner(program, 0, seconds, object_file.stat().st_size / 1024)


def measure(bench: Bench) -> Rows:
    table = Table({"munch": 0, "Clang": 0, "x Clang": 2})
    entrants = {"munch": bench.build(bench.munch, DRIVERS / "names.l", SELF_DRIVEN,
                                     ["-I", str(EXAMPLE)]),
                "Clang": build_clang(bench)}
    speeds = race("names", entrants, text_for("c"), bench.rounds)
    table.add("c", speeds["munch"], speeds["Clang"], speeds["munch"] / speeds["Clang"])
    return table.rows
