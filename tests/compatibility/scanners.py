"""Builds a spec into a program, and runs it."""
from textwrap import dedent

from harness import ROOT, Case

OUR_HEADER = ROOT / "runtime/include"
WARNINGS = ["-Wall", "-Werror", "-Wno-unused-function"]
SANITIZERS = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"]


class ScannerCase(Case):
    header_folder = OUR_HEADER

    def generate(self, spec, *flags, name="scanner.c"):
        self.write(f"{name}.l", dedent(spec).lstrip("\n"))
        self.munch(*flags, "-o", name, f"{name}.l")
        return name

    def compile(self, *arguments, output="program"):
        is_cxx = any(str(argument).endswith(".cc") for argument in arguments)
        self.succeed("c++" if is_cxx else "cc", *WARNINGS, f"-I{self.header_folder}", "-I.",
                     *arguments, "-o", output)

    def build(self, spec, *flags, name="scanner.c", cflags=()):
        self.compile(self.generate(spec, *flags, name=name), *cflags)

    def scan(self, text="", *arguments):
        return self.succeed("./program", *arguments, input=text)

    def check(self, spec, text, expected, *flags, **settings):
        self.build(spec, *flags, **settings)
        self.assertEqual(self.scan(text), expected)

    def check_failure(self, text, message, *arguments, status=2):
        result = self.attempt("./program", *arguments, input=text)
        self.assertEqual((result.returncode, result.stderr), (status, message + "\n"))

    def exported(self, source):
        """The names that a scanner's object defines for the linker."""
        self.compile("-c", source, output="scanner.o")
        lines = self.succeed("nm", "-gP", "scanner.o").splitlines()
        return {name for name, kind, *_ in map(str.split, lines) if kind in "TDBRC"}
