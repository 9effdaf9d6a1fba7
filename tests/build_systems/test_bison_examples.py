"""The examples of Debian's bison package build with munch, by their own Makefiles."""
import shutil
from pathlib import Path

from harness import BUILD, FLEX_PREFIX, Case

EXAMPLES = "usr/share/doc/bison/examples"


class BisonExamples(Case):
    def find_examples(self):
        """Small images install no /usr/share/doc, so there the package is unpacked."""
        unpacked = BUILD / "bison-package"
        for root in (Path("/"), unpacked):
            if (root / EXAMPLES / "c/lexcalc/scan.l").exists():
                return root / EXAMPLES
        if not shutil.which("apt-get") or self.attempt("apt-get", "download", "bison").returncode:
            self.skipTest(f"/{EXAMPLES} is missing, and apt-get cannot download bison")
        self.succeed("dpkg-deb", "--extract", *self.folder.glob("bison_*.deb"), unpacked)
        return unpacked / EXAMPLES

    def build(self, example, scanner):
        source = self.find_examples() / example
        self.put_on_path(FLEX_PREFIX / "bin")
        self.succeed("make", "-f", source / "Makefile", f"VPATH={source}", scanner, "all",
                     f"CXXFLAGS=-I. -I{source}")
        self.assert_made_by_munch(scanner)

    def test_lexcalc(self):
        self.build("c/lexcalc", "scan.c")
        result = self.attempt("./lexcalc", input="(1 + 2) * 14\n1 + $ 2\n")
        self.assertEqual(result.stdout.split()[0], "42")
        self.assertIn("2.5: syntax error, invalid character", result.stderr)

    def test_reccalc(self):
        self.build("c/reccalc", "scan.c")
        self.assertEqual(self.succeed("./reccalc", input="((1 + 2) * (10 + (4)))\n"), "42\n")

    def test_calc_plus_plus(self):
        self.build("c++/calc++", "scanner.cc")
        self.assertEqual(self.succeed("./calc++", "-", input="a := 6\nb := 7\na * b\n"), "42\n")
