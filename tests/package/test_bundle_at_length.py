"""munch.c under each compiler, and on every case."""
import sys
from subprocess import DEVNULL

from bundle import ENGINES, WARNINGS, BundleCase
from harness import ROOT

sys.path.append(str(ROOT / "tests/platforms"))
import wine  # noqa: E402

SPECS = [*sorted(ROOT.glob("tests/scanners/cases/*/*/spec.l")), *sorted(ROOT.glob("specs/*.l"))]


class BundleAtLength(BundleCase):
    def setUp(self):
        super().setUp()
        self.write_bundle()

    def build(self, compiler, *flags, output="munch"):
        result = self.attempt(compiler, *flags, "bundle/munch.c", "-o", output)
        self.assertEqual((result.returncode, result.stderr), (0, ""), result.stderr[:3000])
        return self.folder / output

    def assert_deep_nesting_fits_the_stack(self, program):
        for depth in 200, 490, 990, 9000:
            for opening, closing in ("(a|b", ")*"), ("(a", ")"):
                spec = f"%%\n{opening * depth}{closing * depth} ;\n"
                self.assert_same_as_munch(program, "-t", input=spec.encode())

    def test_no_warning(self):
        for compiler in "gcc", "clang", wine.CC:
            for flags in [], ["-O2", "-std=c11"]:
                with self.subTest(compiler=compiler, flags=flags):
                    self.build(compiler, *WARNINGS, *flags)

    def test_the_same_bytes_for_every_case(self):
        program = [self.build("cc")]
        self.assertGreater(len(SPECS), 100)
        for spec in SPECS:
            # The copy takes any file that the spec's options name.
            folder = self.folder / "case"
            self.succeed("sh", "-c", 'rm -rf case && cp -r "$0" case', spec.parent)
            for engine in ENGINES:
                self.assert_same_as_munch(program, "-Wall", f"--engine={engine}", "-t", spec.name,
                                          folder=folder)
        self.assert_deep_nesting_fits_the_stack(program)

    def test_windows(self):
        self.environment.update(wine.ENVIRONMENT, WINEPREFIX=str(self.folder / "wine"))
        self.addCleanup(self.attempt, "wineserver", "--kill")
        program = ["wine", self.build(wine.CC, output="munch.exe")]
        # Wine's services hold their output open, so it must not be a pipe.
        (self.folder / "wine").mkdir()
        for command in ["wineserver", "--persistent=120"], ["wine", "wineboot"]:
            self.succeed(*command, stdout=DEVNULL, stderr=DEVNULL)
        for spec in sorted(ROOT.glob("specs/*.l")):
            self.assertEqual(self.assert_same_as_munch(program, "-t", f"specs/{spec.name}"), 0)
        self.assertEqual(self.assert_same_as_munch(program, "-t", input=b"%%\n( ;\n"), 1)
        self.assert_deep_nesting_fits_the_stack(program)
