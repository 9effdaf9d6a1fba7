"""Projects that were written for flex build with munch, unchanged."""
from harness import FLEX_PREFIX, MUNCH, WORDS, Case

NEEDS_LIBRARY = WORDS.replace("%option main", "")


class AsFlex(Case):
    def test_find_flex(self):
        self.write("words.l", NEEDS_LIBRARY)
        self.write("CMakeLists.txt", """cmake_minimum_required(VERSION 3.21)
            project(words C)
            find_package(FLEX 2.6.4 EXACT REQUIRED)
            flex_target(words words.l ${CMAKE_BINARY_DIR}/words.c
                        DEFINES_FILE ${CMAKE_BINARY_DIR}/words.h COMPILE_FLAGS "-Cf -8")
            add_executable(words ${FLEX_words_OUTPUTS})
            target_link_libraries(words ${FLEX_LIBRARIES})""")
        self.build_with_cmake(f"-DFLEX_ROOT={FLEX_PREFIX}")
        self.assert_prints_words("build/words")
        self.assert_made_by_munch("build/words.h")
        for setting in (f"FL_LIBRARY:FILEPATH={FLEX_PREFIX}/lib/libfl.a\n",
                        f"FLEX_INCLUDE_DIR:PATH={FLEX_PREFIX}/include\n"):
            self.assertIn(setting, self.read("build/CMakeCache.txt"))

    def test_autoconf_and_automake(self):
        self.write("words.l", NEEDS_LIBRARY)
        self.write("configure.ac",
                   "AC_INIT([words], [1])\nAM_INIT_AUTOMAKE([foreign])\nAC_PROG_CC\n"
                   "AC_PROG_LEX([yywrap])\nAC_CONFIG_FILES([Makefile])\nAC_OUTPUT\n")
        self.write("Makefile.am",
                   "bin_PROGRAMS = words\nwords_SOURCES = words.l\nwords_LDADD = $(LEXLIB)\n")
        self.succeed("autoreconf", "--install")
        answers = self.succeed("./configure", f"LEX={MUNCH}", f"LDFLAGS=-L{FLEX_PREFIX}/lib")
        for answer in ("output file root... lex.yy", "-lfl", "yytext is a pointer... yes"):
            self.assertIn(answer, answers)
        self.succeed("make")
        self.assert_prints_words("./words")
        self.assert_made_by_munch("words.c")

    def test_meson(self):
        self.put_on_path(FLEX_PREFIX / "bin")
        self.write("words.l", WORDS)
        self.write("meson.build", """project('words', 'c')
            flex = find_program('flex', version: '>= 2.6.4')
            executable('words', custom_target('scanner', input: 'words.l', output: 'words.c',
                                              command: [flex, '-o', '@OUTPUT@', '@INPUT@']))""")
        self.succeed("meson", "setup", "build")
        self.succeed("meson", "compile", "-C", "build")
        self.assert_prints_words("build/words")
        self.assert_made_by_munch("build/words.c")

    def test_posix_lex_and_its_library(self):
        self.put_on_path(FLEX_PREFIX / "bin")
        self.succeed("lex", self.write("words.l", NEEDS_LIBRARY))
        linked = self.succeed("c99", "-Wl,--trace", "lex.yy.c", f"-L{FLEX_PREFIX}/lib", "-l", "l")
        self.assertIn(f"{FLEX_PREFIX}/lib/libl.a", linked)
        self.assert_prints_words("./a.out")
        self.assert_made_by_munch("lex.yy.c")

    def test_find_flex_reads_the_version_under_each_name(self):
        (self.folder / "win_flex").symlink_to(MUNCH)
        self.write("find.cmake", "find_package(FLEX 2.6.4 EXACT REQUIRED)")
        for program in MUNCH, FLEX_PREFIX / "bin/lex", self.folder / "win_flex":
            with self.subTest(program):
                self.succeed("cmake", f"-DFLEX_EXECUTABLE={program}", "-DFL_LIBRARY=fl",
                             "-P", "find.cmake")

    def test_make_with_no_makefile(self):
        self.put_on_path(FLEX_PREFIX / "bin")
        self.write("words.l", NEEDS_LIBRARY)
        self.succeed("make", "words.c", "words", f"LDLIBS=-L{FLEX_PREFIX}/lib -lfl")
        self.assert_prints_words("./words")
        self.assert_made_by_munch("words.c")
