"""Other processors and compilers give the same tokens, and munch itself builds for them."""
from harness import MUNCH, ROOT
from option_sets import ENGINES, SPECS, is_class
from programs import TEXTS, TrialCase, every_engine, vector_paths
from subjects import Subject
from test_warnings import C_WARNINGS, WARNINGS

SUBJECTS = [*every_engine(), *vector_paths(is_native=False), Subject("unicode", "span", "auto")]
EMULATORS = {"i686": "qemu-i386", "aarch64": "qemu-aarch64", "s390x": "qemu-s390x"}


class Platforms(TrialCase):
    def assert_same_tokens(self, compiler, runner=()):
        """Each subject agrees with its reference there, and each reference with this machine's."""
        self.build([Subject(one.spec, "reentrant", "table") for one in SUBJECTS], "gcc",
                   "-fsigned-char")
        expected = {name: self.check("tokens", text) for name, text in TEXTS.items()}
        self.build(SUBJECTS, *compiler)
        for name, text in TEXTS.items():
            rows = self.check("tokens", text, runner)
            self.assertEqual(set(map(tuple, rows)), set(map(tuple, expected[name])), name)

    def assert_same_tokens_on(self, processor):
        self.assert_same_tokens([f"{processor}-linux-gnu-gcc", "-O2", "-static"],
                                [EMULATORS[processor]])

    def test_unsigned_char(self):
        self.assert_same_tokens(["gcc", "-O1", "-funsigned-char"])

    def test_32_bits(self):
        self.assert_same_tokens_on("i686")

    def test_big_endian(self):
        self.assert_same_tokens_on("s390x")

    def test_aarch64(self):
        self.assert_same_tokens_on("aarch64")
        macros = self.succeed("aarch64-linux-gnu-gcc", "-E", "-dM", "tidy-span-auto-simd1.c")
        self.assertIn("#define YY_VECTORS", macros)
        self.build(vector_paths(is_native=False)[1::2], "aarch64-linux-gnu-gcc", "-O2", "-static")
        self.check_guards(["qemu-aarch64"])

    def test_no_warnings(self):
        compilers = [["x86_64-w64-mingw32-gcc"], ["clang", "--target=aarch64-linux-gnu"],
                     *([f"{processor}-linux-gnu-gcc"] for processor in EMULATORS)]
        names = [name for name in SPECS if not is_class(name)]
        for turn, name in enumerate(names):
            for step, compiler in enumerate(compilers):
                engine = "auto" if step == 0 else ENGINES[(turn + step) % len(ENGINES)]
                self.munch(f"--engine={engine}", "-o", "scanner.c", input=SPECS[name])
                with self.subTest(name=name, compiler=compiler):
                    self.succeed(*compiler, ["-std=c89", "-std=gnu17"][turn % 2], *WARNINGS,
                                 *C_WARNINGS, "-c", "scanner.c")

    def test_programs_link(self):
        self.munch("-o", "scanner.c", input=SPECS["more"])
        self.succeed("x86_64-w64-mingw32-gcc", "scanner.c", "-o", "scanner.exe")
        for engine in ENGINES:
            self.munch(f"--engine={engine}", "-o", "words.c",
                       input="%option main\n%%\n[a-z]+ puts(yytext);\n.|\\n ;\n")
            self.succeed("tcc", "words.c", "-o", "words")
            self.assertEqual(self.succeed("./words", input="one, two " * 2000), "one\ntwo\n" * 2000)

    def test_munch_cross_compiles(self):
        """A 32-bit munch and a big-endian one write the same bytes as this one."""
        specs = [*sorted(ROOT.glob("specs/*.l")), self.write("unicode.l", SPECS["unicode"])]
        for processor in "i686", "s390x":
            self.succeed("cmake", "-S", ROOT, "-B", processor, "-DCMAKE_SYSTEM_NAME=Linux",
                         f"-DCMAKE_C_COMPILER={processor}-linux-gnu-gcc", "-DMUNCH_STRICT=ON",
                         "-DCMAKE_BUILD_TYPE=Debug", "-DCMAKE_EXE_LINKER_FLAGS=-static")
            self.succeed("cmake", "--build", processor)
            for spec in specs:
                written = self.succeed(EMULATORS[processor], f"{processor}/munch", "-t", spec)
                self.assertTrue(written == self.succeed(MUNCH, "-t", spec), (processor, spec))
