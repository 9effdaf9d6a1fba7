"""munch's own sources suit clang in the mode of MSVC. Nothing is linked or run."""
from clang_cl import ClangClCase
from harness import BUILD, ROOT

# clang takes these extensions in any mode, and MSVC does not.
EXTENSIONS = ["-Wvla", "-Wgnu", "-Wpedantic", "-Wno-language-extension-token"]


class Sources(ClangClCase):
    def test_nothing_that_msvc_lacks(self):
        sources = [path for path in ROOT.glob("src/**/*.c") if path.name != "system_posix.c"]
        self.clang_cl("/Zs", "/std:c11", "/utf-8", f"/I{ROOT}/src", f"/I{BUILD}/src",
                      f"/I{ROOT}/runtime",
                      '/DMUNCH_VERSION="0"', *EXTENSIONS, "--", *sources,
                      BUILD / "src/spec/grammar.c")
