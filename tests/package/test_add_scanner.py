"""munch_add_scanner, from an installed munch."""
import os

from harness import WORDS, Case

GENERATING = "Generating the scanner"
CLASS = """%option noyywrap
%%
[a-z]+  std::cout << YYText() << "\\n";
.|\\n    ;
%%
int main() { return yyFlexLexer().yylex(); }
"""


class AddScanner(Case):
    def setUp(self):
        super().setUp()
        self.prefix = self.install()
        self.environment["CMAKE_PREFIX_PATH"] = str(self.prefix)

    def write_project(self, body, languages="C"):
        self.write("CMakeLists.txt", f"cmake_minimum_required(VERSION 3.21)\n"
                   f"project(p {languages})\nfind_package(Munch REQUIRED)\n{body}")

    def rebuild(self):
        return self.succeed("cmake", "--build", "build")

    def check_dependencies(self, generator):
        project = """add_executable(words main.c)
                     munch_add_scanner(words "my specs/words.l" HEADER made/words.h OPTIONS -Pw)"""
        spec = '%{\n#include "show.h"\n%}\n%option noyywrap\n%%\n[a-z]+ SHOW;\n.|\\n ;\n'
        self.write_project(project)
        self.write("my specs/words.l", spec)
        self.write("my specs/show.h", "#define SHOW puts(yytext)\n")
        self.write("main.c", '#include "words.h"\nint main(void) { return wlex(); }\n')
        self.assertIn(GENERATING, self.build_with_cmake("-G", generator))
        self.assert_prints_words("build/words")
        self.assertNotIn(GENERATING, self.rebuild())

        os.utime(self.prefix / "bin/munch")
        self.assertIn(GENERATING, self.rebuild())
        self.write_project(project.replace("-Pw", "-Pw -i"))
        self.rebuild()
        self.assertEqual(self.succeed("build/words", input="A 1"), "A\n")

        self.write("my specs/words.l", spec + "( ;\n")
        for _ in range(2):
            result = self.attempt("cmake", "--build", "build")
            self.assertIn("words.l:8:1: error", result.stdout + result.stderr)
        self.write("my specs/words.l", spec.replace("a-z", "0-9"))
        self.rebuild()
        self.assertEqual(self.succeed("build/words", input="A 1"), "1\n")

        self.write("my specs/words.l", '%include "my names.l"\n' + spec.replace("[a-z]", "{C}"))
        for members, words in (("B", "B\n"), ("2", "2\n")):
            self.write("my specs/my names.l", f"C [{members}]\n")
            self.rebuild()
            self.assertEqual(self.succeed("build/words", input="B 2"), words)
        self.assertNotIn(GENERATING, self.rebuild())
        self.write("my specs/words.l", spec)
        (self.folder / "my specs/my names.l").unlink()
        self.assertIn(GENERATING, self.rebuild())

    def test_dependencies_with_make(self):
        self.check_dependencies("Unix Makefiles")

    def test_dependencies_with_ninja(self):
        self.check_dependencies("Ninja")

    def test_specs_of_one_name_for_a_library_in_another_folder(self):
        self.write_project("""add_library(scanners STATIC)
                              munch_add_scanner(scanners ${CMAKE_SOURCE_DIR}/s.l HEADER a.h)
                              add_subdirectory(sub)
                              add_executable(words main.c)
                              target_link_libraries(words scanners)""")
        self.write("sub/CMakeLists.txt", "munch_add_scanner(scanners s.l HEADER b.h OPTIONS -Pb)")
        self.write("s.l", '%option noyywrap outfile="lex.yy.c"\n%%\n')
        self.write("sub/s.l", WORDS.replace("main", "noyywrap"))
        self.write("main.c", '#include "a.h"\n#include "b.h"\n'
                             "int main(void) { return yylex_destroy() + blex(); }\n")
        self.build_with_cmake()
        self.assert_prints_words("build/words")

    def test_each_way_to_ask_for_cplusplus(self):
        self.write_project("""add_executable(option)
                              munch_add_scanner(option option.l)
                              add_executable(flag)
                              munch_add_scanner(flag flag.l OPTIONS -+)
                              add_executable(suffix)
                              munch_add_scanner(suffix suffix.ll)""", "C CXX")
        self.write("option.l", "%option c++\n" + CLASS)
        self.write("flag.l", CLASS)
        self.write("suffix.ll", WORDS.replace("puts", "::puts"))
        self.build_with_cmake("-GNinja")
        for program in ("option", "flag", "suffix"):
            self.assert_prints_words(f"build/{program}")
        self.assertIn("lib/munch/include/FlexLexer.h", self.succeed("ninja", "-Cbuild", "-tdeps"))

    def test_a_project_without_c_links_the_library(self):
        self.write_project("""add_executable(words)
                              munch_add_scanner(words words.l)
                              target_link_libraries(words Munch::fl)""", "CXX")
        self.write("words.l", WORDS)
        self.build_with_cmake()
        self.assert_prints_words("build/words")

    def test_folders_whose_names_no_depfile_can_hold(self):
        self.write_project("add_executable(words)\nmunch_add_scanner(words label=linux/words.l)")
        self.write("label=linux/words.l", '%include "rest.l"\n')
        self.write("label=linux/rest.l", WORDS)
        for folder in ("build", "topic%2Fone"):
            self.assertIn("depfile", self.attempt("cmake", "-GNinja", "-B", folder).stderr)
            self.succeed("cmake", "--build", folder)
            self.assert_prints_words(f"{folder}/words")

    def test_a_stray_argument_is_refused(self):
        self.write_project("add_executable(words)\nmunch_add_scanner(words words.l -i)")
        self.assertIn("munch_add_scanner takes", self.attempt("cmake", "-Bbuild").stderr)
