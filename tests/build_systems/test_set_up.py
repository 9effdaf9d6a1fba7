"""What examples/run and tests/run do about missing packages. PATH holds only stand-ins."""
import os
import shutil

from harness import ROOT, Case


class SetUp(Case):
    def setUp(self):
        super().setUp()
        self.stand_in("cc", "exit 0")
        self.stand_in("make", "exit 0")
        for name in ("dirname", "getconf", "sh", "env"):
            os.symlink(shutil.which(name), self.folder / "bin" / name)
        self.environment.update(PATH=str(self.folder / "bin"), MUNCH_BUILD_DIR="build")

    def stand_in(self, name, script):
        self.write(f"bin/{name}", f"#!/bin/sh\n{script}\n").chmod(0o755)

    def failure_of(self, script):
        result = self.attempt(ROOT / script)
        self.assertEqual(result.returncode, 1, result.stderr)
        return result.stderr

    def test_without_apt(self):
        self.assertRegex(self.failure_of("examples/run"), "no apt-get.*: cmake bison\n$")
        self.assertRegex(self.failure_of("tests/run"), "no apt-get.*: cmake bison .* check ")

    def test_without_the_rights(self):
        self.stand_in("id", "echo 1000")
        self.stand_in("sudo", "exit 1")
        self.stand_in("apt-get", ": > calls")
        self.assertRegex(self.failure_of("examples/run"), "needs root.*: cmake bison\n$")
        self.assertEqual(self.files(), ["bin"])

    def test_says_what_it_installs_and_stops_if_that_fails(self):
        self.stand_in("id", "echo 0")
        self.stand_in("apt-get", 'echo "$@" >> calls; exit 100')
        self.assertRegex(self.failure_of("examples/run"), "^Installing: cmake bison\n.*failed")
        self.assertRegex(self.read("calls"), "^update.*\ninstall .* cmake bison\n$")
