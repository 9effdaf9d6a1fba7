"""What the suites that drive munch from outside share. add_script_tests sets the environment."""
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
MUNCH = Path(os.environ["MUNCH"])
BUILD = Path(os.environ["MUNCH_BUILD"])
FLEX_PREFIX = BUILD / "lib/munch"

# A whole program, which prints the words of its input.
WORDS = "%option main\n%%\n[a-z]+  puts(yytext);\n.|\\n    ;\n"

# Nothing from the caller's own build may steer the builds in a test.
STEERING = ("LEX", "LFLAGS", "MAKEFLAGS", "MAKELEVEL", "POSIXLY_CORRECT", "NO_COLOR", "DESTDIR",
            "CMAKE_GENERATOR", "CMAKE_BUILD_TYPE", "GIT_DIR", "GIT_INDEX_FILE", "GIT_WORK_TREE")


class Case(unittest.TestCase):
    """Each test has a folder to itself, in which its commands run."""

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        self.environment = {name: value for name, value in os.environ.items()
                            if name not in STEERING}

    def put_on_path(self, folder):
        self.environment["PATH"] = f"{folder}{os.pathsep}{self.environment['PATH']}"

    def write(self, name, contents):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(contents if isinstance(contents, bytes) else contents.encode())
        return path

    def read(self, name):
        return (self.folder / name).read_text(errors="surrogateescape")

    def files(self):
        return sorted(path.name for path in self.folder.iterdir())

    def attempt(self, *command, **settings):
        if "input" not in settings:
            settings.setdefault("stdin", subprocess.DEVNULL)
        defaults = dict(cwd=self.folder, env=self.environment, stdout=subprocess.PIPE,
                        stderr=subprocess.PIPE, encoding="utf-8", errors="surrogateescape")
        return subprocess.run(command, check=False, **{**defaults, **settings})

    def succeed(self, *command, **settings):
        """Returns the standard output of a command that must exit with 0."""
        result = self.attempt(*command, **settings)
        self.assertEqual(result.returncode, 0, f"{command}\n{result.stdout}{result.stderr}")
        return result.stdout

    def munch(self, *arguments, **settings):
        return self.succeed(MUNCH, *arguments, **settings)

    def refusal(self, *arguments, **settings):
        """Returns munch's messages. It must exit with 1, and leave no new file."""
        before = self.files()
        result = self.attempt(MUNCH, *arguments, **settings)
        self.assertEqual(result.returncode, 1, (result.stderr or "")[-2000:])
        self.assertEqual(self.files(), before)
        return result.stderr

    def assert_prints_words(self, program):
        self.assertEqual(self.succeed(program, input="one, two"), "one\ntwo\n")

    def assert_made_by_munch(self, name):
        """Shows that a build did not fall back on a flex that is installed too."""
        self.assertIn("munch", self.read(name)[:200].replace(str(self.folder), ""))

    def install(self):
        """Installs munch, then moves it, which it must survive. Returns the prefix."""
        self.succeed("cmake", "--install", BUILD, "--prefix", self.folder / "first")
        return (self.folder / "first").rename(self.folder / "prefix")

    def build_with_cmake(self, *flags, source="."):
        self.succeed("cmake", "-S", source, "-B", "build", *flags)
        return self.succeed("cmake", "--build", "build")
