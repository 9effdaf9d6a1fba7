"""What the span interface promises about the memory and the libraries that it needs."""
import harness
import toolchain

# It has a loop for vectors, a capture, trailing context and unbounded backing up.
SPEC = r"""
%option span unicode yycolumn stack
%%
[a-z]+               return 1;
\"(?<text>[^"]*)\"   return 2 + (yycapture(text).length > 20);
[0-9]+/[0-9]*"."     { yyless(1); return 4; }
\p{Invalid}          return 5;
"("                  { yy_push_state(INITIAL); yymore(); }
[ \n]+               ;
%%
"""
VARIANTS = (SPEC, SPEC.replace(" unicode yycolumn", "").replace(r"\p{Invalid}", r"\xE2"))
DRIVERS = f"-I{toolchain.HERE / 'drivers'}"


class Span(harness.Case):
    def test_reads_nothing_outside_a_read_only_text(self):
        # Only the lanes have code for the paths above 1.
        builds = [*((engine, path, []) for engine in ("table", "direct") for path in (0, 1)),
                  *(("lanes", path, [toolchain.SHORTCUTS]) for path in toolchain.vector_paths()),
                  ("table", 1, [toolchain.SHORTCUTS]), ("auto", 1, [])]
        for spec in VARIANTS:
            outputs = set()
            for engine, path, flags in builds:
                program = toolchain.build(self.folder, spec + '#include "guarded_main.h"',
                                          engine, [DRIVERS, f"-DYY_SIMD={path}", *flags])
                outputs.add(toolchain.run(program, self.folder))
            self.assertEqual(len(outputs), 1)
            self.assertGreater(int(outputs.pop().split()[0]), 100_000)

    def test_is_freestanding(self):
        own_headers = self.succeed(*toolchain.C, "-print-file-name=include").strip()
        library = self.succeed(*toolchain.C, "-print-libgcc-file-name").strip()
        for engine in toolchain.ENGINES:
            source = toolchain.generate(self.folder, SPEC, engine)
            for level in ("-O0", "-O2"):
                with self.subTest(engine=engine, level=level):
                    self.succeed(*toolchain.C, level, "-ffreestanding", "-fno-stack-protector",
                                 "-fno-pic", "-nostdinc", "-isystem", own_headers, "-c", source,
                                 "-o", "scanner.o")
                    self.succeed(*toolchain.C, "-r", "-nostdlib", "scanner.o", library, "-oall.o")
                    needed = set(self.succeed("nm", "-u", "-j", "all.o").split())
                    self.assertLessEqual(needed, {"memcpy", "memmove", "memset", "memcmp",
                                                  "_GLOBAL_OFFSET_TABLE_"})
                    sizes = self.succeed("size", "scanner.o").splitlines()[1].split()
                    self.assertEqual(sizes[1:3], ["0", "0"], "it has writable data")
