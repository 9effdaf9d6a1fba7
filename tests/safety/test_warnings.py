"""Scanners and their headers compile with no warning.

A quick run gives each scanner a few of the compilers and standards, in rotation. A slow one gives
it them all.
"""
import itertools

from harness import ROOT, Case
from option_sets import ENGINES, SPECS, is_class
from programs import IS_SLOW

WARNINGS = ["-Wall", "-Wextra", "-Wpedantic", "-Wshadow", "-Wconversion", "-Wsign-conversion",
            "-Wcast-qual", "-Wundef", "-Wredundant-decls", "-Wmissing-declarations", "-Werror"]
C_WARNINGS = ["-Wmissing-prototypes", "-Wstrict-prototypes", "-Wwrite-strings"]
# Wireshark, among others, builds with these too.
OWN_WARNINGS = {"gcc": ["-Wlogical-op", "-Wduplicated-branches"],
                "clang": ["-Wcomma", "-Wshorten-64-to-32", "-Wdocumentation"]}
VECTOR_PATHS = ["-UYY_SIMD", *(f"-DYY_SIMD={path}" for path in range(4))]


def c(compiler, standard):
    return [compiler, f"-std={standard}", *WARNINGS, *C_WARNINGS, *OWN_WARNINGS[compiler]]


def cplusplus(compiler, standard):
    return [compiler, "-xc++", f"-std={standard}", *WARNINGS, f"-I{ROOT}/runtime/include"]


C = [c(*pair) for pair in itertools.product(["gcc", "clang"], ["c89", "c99", "c17"])]
CPLUSPLUS = [cplusplus(*pair) for pair in itertools.product(["g++", "clang++"], ["c++11", "c++20"])]


class Warnings(Case):
    def scanners(self, engines):
        """Writes each distinct scanner with its header, and yields its turn, name and engine."""
        seen = set()
        for turn, ((name, spec), engine) in enumerate(itertools.product(SPECS.items(), engines)):
            self.write(f"{name}.l", spec)
            self.munch(f"--engine={engine}", "--header-file=scanner.h", "-o", "scanner.c",
                       f"{name}.l")
            if (text := self.read("scanner.c")) not in seen:
                seen.add(text)
                yield turn, name, engine

    def assert_quiet(self, scanner, *command, source="scanner.c"):
        """gcc finds unused functions only when it compiles, so checking the syntax is too little."""
        with self.subTest(scanner=scanner):
            result = self.attempt(*command, "-c", source, "-o", "scanner.o")
            if result.returncode != 0 or result.stderr:
                self.fail(f"{' '.join(command)}\n{result.stderr[:3000]}")

    def test_every_engine_and_standard(self):
        # The steps are such that a compiler meets every engine and every vector path.
        for turn, name, engine in self.scanners(ENGINES):
            compilers = CPLUSPLUS if is_class(name) else C + CPLUSPLUS
            first = turn + turn // 4
            if not IS_SLOW:
                half = len(compilers) // 2
                compilers = [compilers[(first + step) % len(compilers)] for step in (0, half)]
                compilers = compilers[:1] if is_class(name) else compilers
            for step, compiler in enumerate(compilers):
                path = VECTOR_PATHS[(turn // 4 + step) % len(VECTOR_PATHS)]
                shortcuts = f"-DYY_RUN_EVERY_ACTION={(turn // 4 + step) % 2}"
                self.assert_quiet((name, engine), *compiler, path, shortcuts)

    def test_optimized(self):
        """gcc gives some warnings only with its optimizer on."""
        for turn, name, engine in self.scanners(ENGINES if IS_SLOW else ["auto"]):
            compiler = cplusplus("g++", "c++20") if is_class(name) else c("gcc", "gnu17")
            self.assert_quiet((name, engine), *compiler, "-O2", VECTOR_PATHS[(turn + turn // 4) % 4])

    def test_headers(self):
        self.write("user.c", '#include "scanner.h"\n#include "scanner.h"\n')
        for turn, name, engine in self.scanners(["auto"]):
            compilers = CPLUSPLUS if is_class(name) else C + CPLUSPLUS
            for compiler in compilers if IS_SLOW else [compilers[turn % len(compilers)]]:
                self.assert_quiet((name, engine), *compiler, source="user.c")

    def test_tcc(self):
        for _, name, engine in self.scanners(ENGINES):
            if not is_class(name):
                self.assert_quiet((name, engine), "tcc", "-Wall", "-Werror")
