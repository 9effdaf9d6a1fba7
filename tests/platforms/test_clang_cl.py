"""Scanners compile for Windows as they are, with no warning and with their vector code."""
import os
import re

from clang_cl import MINGW_HEADERS, ClangClCase
from harness import ROOT
from safety.option_sets import SPECS, is_class

# SSE2, AVX2 and AVX-512, as they show in assembly.
VECTOR_MARKS = r"pmovmskb|ymm|zmm"


class ClangCl(ClangClCase):
    def test_no_warnings(self):
        """A class is left out, since it needs Microsoft's C++ library."""
        names = [name for name in SPECS if not is_class(name)]
        for turn, name in enumerate(names):
            for language in ["/TC", "/TP"] if "MUNCH_SLOW" in os.environ else ["/TC"]:
                with self.subTest(name=name, language=language):
                    self.munch(*["--wincompat"][:turn % 2], "-o", "scanner.c", input=SPECS[name])
                    self.clang_cl(language, "/c", "scanner.c")

    def test_the_vector_code_is_that_of_linux(self):
        self.munch("-o", "scanner.c", input=SPECS["span_tidy"])
        self.munch("-o", "json.c", ROOT / "specs/json.l")
        for source in "scanner.c", "json.c":
            self.clang_cl("/c", "/Fawindows.s", source)
            self.succeed("clang", "--target=x86_64-linux-gnu", "-S", "-o", "linux.s", source)
            linux, windows = (set(re.findall(VECTOR_MARKS, self.read(name)))
                              for name in ("linux.s", "windows.s"))
            self.assertIn("pmovmskb", linux, source)
            self.assertEqual(windows, linux, source)
            # __builtin_cpu_supports reads it, and Microsoft's libraries do not define it.
            self.assertFalse("__cpu_model" in self.read("windows.s"), source)

    def test_no_speed_depends_on_the_macro_of_gcc(self):
        """clang-cl has gcc's extensions, but defines __GNUC__ only when asked to."""
        self.munch("-o", "scanner.c", input=SPECS["span_tidy"])
        self.clang_cl("/c", "/O2", "/Fawithout.s", "scanner.c")
        self.clang_cl("/c", "/O2", "/Fawith.s", "/clang:-fgnuc-version=4.2.1", "scanner.c")
        self.assertTrue(self.read("without.s") == self.read("with.s"), "the machine code differs")

    def test_wincompat_keeps_mingw_from_posix_too(self):
        self.munch("--wincompat", "-o", "scanner.c", input=SPECS["more"])
        self.succeed("clang", "--target=x86_64-w64-mingw32", "-fsyntax-only", "-Wall", "-Werror",
                     "-DNO_OLDNAMES", "-isystem", "headers", "-isystem", MINGW_HEADERS, "scanner.c")
