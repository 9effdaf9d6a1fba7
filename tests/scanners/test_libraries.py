"""A scanner needs the C library alone, and not the compiler's."""
import toolchain
from harness import WORDS, Case


class Libraries(Case):
    def test_the_c_library_is_enough(self):
        for engine in toolchain.ENGINES:
            for level in "-O0", "-O2":
                with self.subTest(engine=engine, level=level):
                    program = toolchain.build(self.folder, WORDS, engine,
                                              [level, "-nodefaultlibs", "-lc"])
                    self.assertEqual(toolchain.run(program, self.folder, b"one, two " * 2000),
                                     b"one\ntwo\n" * 2000)
