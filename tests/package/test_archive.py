"""The source archive under make, Meson and CMake."""
from archive import CLASS_IN_CMAKE, CROSS, ArchiveCase

CROSS_FILE = f"""[binaries]
c = '{CROSS}-gcc'
strip = '{CROSS}-strip'

[host_machine]
system = 'linux'
cpu_family = 'aarch64'
cpu = 'aarch64'
endian = 'little'
"""


class Make(ArchiveCase):
    def test_native(self):
        self.write_recipe("With make")
        self.succeed("make")
        self.assert_prints_words("./words")
        self.assert_made_by_munch("scanner.c")

    def test_cross(self):
        self.write_recipe("With make")
        self.succeed("make", f"CC={CROSS}-gcc")
        self.assert_prints_words_on_arm("words")


class Meson(ArchiveCase):
    def setUp(self):
        super().setUp()
        self.write_recipe("Meson")
        self.write("meson.build", self.read("meson.build").replace(
            "munch = ", "subproject('munch')\nmunch = "))

    def build(self, *flags):
        self.succeed("meson", "setup", "--wrap-mode=nodownload", *flags, "build")
        self.succeed("meson", "compile", "-C", "build")

    def test_native_in_a_project_of_an_older_standard(self):
        self.add_class()
        self.append("meson.build", """add_languages('cpp')
            source = custom_target('class.cc', input: 'class.l', output: 'class.cc',
                command: [find_program('munch'), '-o', '@OUTPUT@', '@INPUT@'])
            executable('class', source, dependencies: dependency('munch'))\n""")
        self.build("-Dc_std=gnu89")
        self.assert_prints_words("build/words")
        self.assert_prints_words("build/class")

    def test_cross(self):
        self.build("--cross-file", self.write("arm.ini", CROSS_FILE))
        self.assert_prints_words_on_arm("build/words")


class CMake(ArchiveCase):
    def test_add_subdirectory(self):
        self.write_recipe("CMake")
        self.write("CMakeLists.txt", self.read("CMakeLists.txt").replace(
            "find_package(Munch REQUIRED)", "add_subdirectory(subprojects/munch)"))
        self.add_class()
        self.append("CMakeLists.txt", CLASS_IN_CMAKE)
        self.build_with_cmake()
        self.assert_prints_words("build/words")
        self.assert_prints_words("build/class")
