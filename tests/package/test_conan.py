"""The source archive under Conan, with a cache of its own and no remote."""
import unittest

from archive import CLASS_IN_CMAKE, CONDA, CROSS, ArchiveCase, recipe

CROSS_PROFILE = f"""include(default)
[settings]
arch=armv8
[conf]
tools.build:compiler_executables={{"c": "{CROSS}-gcc"}}
"""


@unittest.skipUnless((CONDA / "conan/bin/conan").exists(), "Conan is not installed")
class Conan(ArchiveCase):
    def setUp(self):
        super().setUp()
        self.write("home/remotes.json", '{"remotes": []}')
        self.put_on_path(CONDA / "conan/bin")
        self.environment["CONAN_HOME"] = str(self.folder / "home")
        self.succeed("conan", "profile", "detect")
        self.write_recipe("CMake")
        self.write_recipe("With Conan")

    def build(self, flags=""):
        self.succeed("conan", "export", "subprojects/munch")
        script = recipe("With Conan")[-1].text.replace("install", f"install --no-remote {flags}")
        self.succeed("sh", "-ec", script)

    def test_native(self):
        self.add_class()
        self.append("CMakeLists.txt", CLASS_IN_CMAKE)
        self.build()
        self.assert_prints_words("build/words")
        self.assert_prints_words("build/class")
        self.assertIn("/home/", self.succeed("sh", "-c", ". build/conanbuild.sh; command -v munch"))

    def test_cross(self):
        self.write("arm", CROSS_PROFILE)
        self.build("--profile:host=./arm")
        self.assert_prints_words_on_arm("build/words")
