"""munch and its scanners draw no warning from the newest gcc and clang of conda-forge."""
import sys
import unittest

from archive import CONDA
from bundle import WARNINGS, BundleCase
from harness import ROOT

sys.path.append(str(ROOT / "tests/safety"))
import test_warnings  # noqa: E402

COMPILERS = CONDA / "compilers/bin"
needs_them = unittest.skipUnless(COMPILERS.exists(), "they are not installed")


@needs_them
class Munch(BundleCase):
    def test_the_programs(self):
        for compiler in "gcc", "clang":
            with self.subTest(compiler):
                self.succeed("cmake", "-S", ROOT, "-B", compiler, "-GNinja", "-DMUNCH_STRICT=ON",
                             "-DMUNCH_BUILD_TESTS=OFF",
                             f"-DCMAKE_C_COMPILER={COMPILERS / compiler}")
                self.succeed("ninja", "-C", compiler, "-j1", "-k0")

    def test_the_bundle(self):
        self.write_bundle()
        for compiler in "gcc", "clang":
            with self.subTest(compiler):
                self.succeed(COMPILERS / compiler, *WARNINGS, "-O2", "bundle/munch.c")


@needs_them
class ReadyMadeSpecs(BundleCase):
    def test_each(self):
        for spec in sorted(ROOT.glob("specs/*.l")):
            self.munch("-o", "scanner.c", spec)
            for compiler in "gcc", "clang":
                with self.subTest(spec=spec.name, compiler=compiler):
                    self.succeed(COMPILERS / compiler, *WARNINGS, "-O2", f"-I{spec.parent}", "-c",
                                 "scanner.c")


@needs_them
class Scanners(test_warnings.Warnings):
    """The ordinary tests, with the newest compilers under the names that those use."""

    def setUp(self):
        super().setUp()
        self.put_on_path(COMPILERS)
