"""cmake --install and the Debian package."""
import shlex

from harness import BUILD, WORDS, Case

CONTENTS = """bin/munch bin/munch-regex lib/munch/bin/flex lib/munch/bin/flex++ lib/munch/bin/lex
    lib/munch/include/FlexLexer.h lib/munch/lib/libfl.a lib/munch/lib/libl.a share/munch/specs/c11.l
    share/man/man1/munch.1 share/man/man1/munch-regex.1
    share/bash-completion/completions/munch""".split()

PROJECT = """cmake_minimum_required(VERSION 3.21)
project(words C)
find_package(Munch 0.1 REQUIRED)
add_executable(words)
munch_add_scanner(words words.l)
"""


class Install(Case):
    def assert_whole(self, prefix):
        self.assertEqual([name for name in CONTENTS if not (prefix / name).is_file()], [])
        self.assertTrue((prefix / "lib/munch/bin/flex").samefile(prefix / "bin/munch"))
        for name in ("bin/flex", "bin/lex", "include/FlexLexer.h", "lib/libfl.a"):
            self.assertFalse((prefix / name).exists(), f"{name} is flex's")

    def test_a_moved_install_is_whole_and_names_no_old_place(self):
        prefix = self.install()
        self.assert_whole(prefix)
        for path in [*prefix.rglob("*.cmake"), *prefix.rglob("*.pc")]:
            self.assertNotIn(str(self.folder), path.read_text())
            self.assertNotIn(str(BUILD), path.read_text())

    def test_pkg_config_gives_the_program_the_specs_and_the_library(self):
        self.environment["PKG_CONFIG_PATH"] = str(next(self.install().rglob("pkgconfig")))

        def ask(*flags):
            return shlex.split(self.succeed("pkg-config", *flags, "munch"))

        self.succeed(*ask("--variable=munch"), "-t", ask("--variable=specs")[0] + "/json.l")
        self.succeed(*ask("--variable=munch"), input=WORDS.replace("%option main", ""))
        linked = self.succeed("cc", "-Wl,--trace", "lex.yy.c", *ask("--cflags", "--libs"))
        self.assertIn("munch/lib/libfl.a", linked)
        self.assert_prints_words("./a.out")

    def test_a_new_project_builds_from_the_unpacked_package(self):
        self.succeed("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder)
        package, = self.folder.glob("munch_*.deb")
        self.assertRegex(self.succeed("dpkg-deb", "--field", package, "Depends"), "libc6")
        self.assertEqual(self.succeed("dpkg-deb", "--field", package, "Version").strip(),
                         self.munch("--about").split()[1])
        self.succeed("dpkg-deb", "--extract", package, "unpacked")
        self.assert_whole(self.folder / "unpacked/usr")

        self.write("CMakeLists.txt", PROJECT)
        self.write("words.l", WORDS)
        self.build_with_cmake(f"-DCMAKE_PREFIX_PATH={self.folder}/unpacked/usr")
        self.assertRegex(self.read("build/CMakeCache.txt"), "Munch_DIR:PATH=.*/unpacked/usr/")
        self.assert_prints_words("build/words")
