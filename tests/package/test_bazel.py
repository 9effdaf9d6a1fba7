"""The source archive under Bazel, offline, with stand-ins for what Bazel would download."""
import platform
import shutil
import unittest

from archive import CONDA, ArchiveCase
from harness import ROOT

MORE_RULES = """
munch_scanner(name = "class_scanner", src = "class.l", out = "class.cc")
cc_binary(name = "class", srcs = [":class_scanner"], deps = ["@munch//:FlexLexer"])

munch_scanner(name = "parts_scanner", src = "parts.l", out = "parts.c", header = "parts.h",
              includes = ["common/rules.l"], options = ["--prefix=parts_"])
cc_binary(name = "parts", srcs = ["main.c", ":parts_scanner"])

munch_scanner(name = "diverted", src = "diverted.l", out = "diverted.c")
"""
CROSS_FLAGS = ["--crosstool_top=//arm", "--cpu=aarch64",
               "--host_crosstool_top=@bazel_tools//tools/cpp:toolchain",
               "--noincompatible_enable_cc_toolchain_resolution"]


class Project:
    """A subclass gives `program`, and `prepare`, which returns the flags of every build."""

    def bazel(self, *arguments):
        """With --batch, no server stays behind."""
        return self.attempt(self.program, "--batch", "--nohome_rc",
                            f"--output_base={self.folder}/output", "build", "--jobs=1",
                            "--experimental_repository_disable_download", *self.flags, *arguments)

    def build(self, *arguments):
        result = self.bazel(*arguments)
        self.assertEqual(result.returncode, 0, result.stderr)

    def write_stand_in(self, language, *rules):
        """A rules_LANGUAGE that calls the rules that Bazel has built in."""
        self.write(f"rules_{language}/{language}/BUILD", "")
        self.write(f"rules_{language}/{language}/defs.bzl", "".join(
            f"def {language}_{rule}(**arguments):\n    native.{language}_{rule}(**arguments)\n"
            for rule in rules))

    def test_native_and_cross(self):
        shutil.copytree(ROOT / "tests/package/bazel_arm", self.folder / "arm")
        self.write_stand_in("cc", "binary", "library", "toolchain", "toolchain_suite")
        self.write_recipe("With Bazel")
        self.append("BUILD.bazel", MORE_RULES)
        self.add_class()
        self.write("parts.l", '%option noyywrap\n%%\n%include "rules.l"\n')
        self.write("common/rules.l", "[a-z]+ puts(yytext);\n.|\\n ;\n")
        self.write("main.c", '#include "parts.h"\nint main(void) { return parts_lex(); }\n')
        self.write("diverted.l", '%option outfile="elsewhere.c"\n%%\n')
        self.flags = self.prepare()

        self.build("words", "class", "parts")
        for program in "words", "class", "parts":
            self.assert_prints_words(f"bazel-bin/{program}")
        self.assertIn("%option outfile overrides -o", self.bazel("diverted").stderr)
        self.build(*CROSS_FLAGS, "words")
        self.assert_prints_words_on_arm("bazel-bin/words")


class Workspace(Project, ArchiveCase):
    """Debian's Bazel, which is older than modules."""
    program = "/usr/bin/bazel"

    def prepare(self):
        self.write("WORKSPACE", 'local_repository(name = "munch", path = "subprojects/munch")\n')
        self.write_stand_in("java", "import", "runtime", "toolchain")
        for name in "rules_cc", "rules_java":
            self.write(f"{name}/WORKSPACE", "")
        return [f"--override_repository={name}={self.folder}/{name}"
                for name in ("rules_cc", "rules_java")]


@unittest.skipUnless((CONDA / "bazel/bin/bazel").exists(), "conda-forge's Bazel is not installed")
class Module(Project, ArchiveCase):
    program = CONDA / "bazel/bin/bazel"
    NEEDED = ["rules_cc", "rules_java", "rules_license", "rules_proto", "rules_python", "buildozer",
              "platforms", "protobuf", "zlib", "apple_support"]

    def prepare(self):
        self.environment["JAVA_HOME"] = str(CONDA / "bazel/lib/jvm")
        shutil.copytree("/usr/share/bazel/platforms", self.folder / "platforms")
        host = f'["@platforms//os:linux", "@platforms//cpu:{platform.machine()}"]'
        self.write("platforms/host/constraints.bzl", f"HOST_CONSTRAINTS = {host}\n")
        self.write("platforms/host/BUILD", f'platform(name = "host", constraint_values = {host}, '
                                           'visibility = ["//visibility:public"])\n')
        for name in self.NEEDED:
            self.write(f"{name}/MODULE.bazel", f'module(name = "{name}")\n')
        return ["--noenable_workspace", f"--registry=file://{self.folder}/registry",
                *(f"--override_module={name}={self.folder}/{name}" for name in self.NEEDED)]
