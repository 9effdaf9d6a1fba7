"""Every test has a time-out, in munch's own build and where the examples are built alone."""
from harness import BUILD, ROOT, Case


class TimeOut(Case):
    def assert_a_new_test_has_one(self, build):
        """A second ctest must not run in the folder of the first, so it gets the settings only."""
        self.write("probe/DartConfiguration.tcl", (build / "DartConfiguration.tcl").read_text())
        self.write("probe/CTestTestfile.cmake", "add_test(new true)\n")
        self.assertRegex(self.succeed("ctest", "--test-dir", "probe", "-V"),
                         r"timeout computed to be: (1200|10800)\n")

    def test_munch(self):
        self.assert_a_new_test_has_one(BUILD)

    def test_the_examples_alone(self):
        self.succeed("cmake", "-S", ROOT / "examples", "-B", "build",
                     f"-DCMAKE_PREFIX_PATH={self.install()}")
        self.assert_a_new_test_has_one(self.folder / "build")
