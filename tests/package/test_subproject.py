"""munch inside another project's build."""
import json
import shutil

from harness import ROOT, WORDS, Case

PROJECT = """cmake_minimum_required(VERSION 3.21)
project(words C)
enable_testing()
{}
add_executable(words)
munch_add_scanner(words words.l)
target_link_libraries(words PRIVATE Munch::fl)
"""

FETCH = """include(FetchContent)
FetchContent_Declare(Munch GIT_REPOSITORY file://${CMAKE_SOURCE_DIR}/munch GIT_TAG release)
FetchContent_MakeAvailable(Munch)
"""


class Subproject(Case):
    def copy_sources(self):
        for name in ("cmake", "docs", "runtime", "scripts", "specs", "src"):
            shutil.copytree(ROOT / name, self.folder / "munch" / name)
        shutil.copy(ROOT / "CMakeLists.txt", self.folder / "munch")

    def check_project(self, inclusion):
        self.write("CMakeLists.txt", PROJECT.format(inclusion))
        self.write("words.l", WORDS.replace("%option main", ""))
        self.environment.pop("CFLAGS", None)
        self.build_with_cmake("-DCMAKE_EXPORT_COMPILE_COMMANDS=ON")
        self.assert_prints_words("build/words")

        entries = json.loads(self.read("build/compile_commands.json"))
        command, = [entry["command"] for entry in entries
                    if entry["file"].endswith("/words.c") and "/src/regex/" not in entry["file"]]
        self.assertNotRegex(command, r" -[WOD]| -std")
        self.assertIn("Total Tests: 0", self.succeed("ctest", "--test-dir", "build", "-N"))
        self.succeed("cmake", "--install", "build", "--prefix", self.folder / "installed")
        self.assertNotIn("installed", self.files())
        self.assertNotIn("CHECK_", self.read("build/CMakeCache.txt"))

    def test_fetch_content(self):
        self.copy_sources()
        self.environment.update(GIT_CONFIG_GLOBAL="/dev/null", GIT_CONFIG_NOSYSTEM="1")
        git = ("git", "-C", "munch", "-c", "user.name=test", "-c", "user.email=test@example.org")
        for command in (["init"], ["add", "."], ["commit", "-m", "Release"], ["tag", "release"]):
            self.succeed(*git, *command)
        self.check_project(FETCH)

    def test_add_subdirectory(self):
        self.copy_sources()
        self.check_project("add_subdirectory(munch)")

    def test_munch_by_itself_needs_no_check(self):
        self.environment.update(PKG_CONFIG_LIBDIR=str(self.folder), PKG_CONFIG_PATH="")
        self.succeed("cmake", "-S", ROOT, "-B", "build")
        self.assertIn("MUNCH_BUILD_TESTS:BOOL=OFF", self.read("build/CMakeCache.txt"))
