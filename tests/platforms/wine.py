"""Builds munch for Windows, and runs Windows programs under one wineserver."""
import os
import subprocess
import unittest

from harness import BUILD, ROOT, Case

# Both are kept from one run to the next, since they are slow to make.
WINDOWS_BUILD = BUILD / "windows"
ENVIRONMENT = dict(WINEPREFIX=str(BUILD / "wine"), WINEDEBUG="-all,err+virtual", LC_ALL="C.UTF-8",
                   DISPLAY="", WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe=")

MUNCH_EXE = WINDOWS_BUILD / "munch.exe"
CC = "x86_64-w64-mingw32-gcc"


def start():
    """For setUpModule. Wine's services hold their output open, so it must not be a pipe."""
    def wine(*command, check=True):
        subprocess.run(command, env={**os.environ, **ENVIRONMENT}, stdin=subprocess.DEVNULL,
                       stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=check)

    subprocess.run(["cmake", "-S", ROOT, "-B", WINDOWS_BUILD, "-DCMAKE_SYSTEM_NAME=Windows",
                    f"-DCMAKE_C_COMPILER={CC}", "-DMUNCH_STRICT=ON"], check=True)
    subprocess.run(["cmake", "--build", WINDOWS_BUILD], check=True)
    (BUILD / "wine").mkdir(exist_ok=True)
    wine("wineserver", "--persistent=120", check=False)  # It fails if an aborted run left one.
    unittest.addModuleCleanup(wine, "wineserver", "--kill", check=False)
    wine("wine", "wineboot")


def on_drive(path):
    """Wine shows the whole file system as drive Z."""
    return "Z:" + str(path).replace("/", "\\")


class WineCase(Case):
    def setUp(self):
        super().setUp()
        self.environment.update(ENVIRONMENT)

    def outcome(self, *command, **settings):
        """The exit status and both outputs, as bytes."""
        result = self.attempt(*command, encoding=None, errors=None, **settings)
        return result.returncode, result.stdout, result.stderr

    def wine(self, *command, **settings):
        """Returns the bytes that a Windows program prints. It must exit with 0."""
        status, printed, messages = self.outcome("wine", *command, **settings)
        self.assertEqual(status, 0, f"{command}\n{messages[-2000:]}")
        return printed

    def contents(self, name):
        return (self.folder / name).read_bytes()
