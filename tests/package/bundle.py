"""What the tests of munch.c and of its archive share."""
from harness import BUILD, MUNCH, ROOT, Case

WARNINGS = ["-Wall", "-Wextra", "-Wpedantic", "-Wshadow", "-Wconversion", "-Werror"]
ENGINES = ["table", "direct", "lanes", "auto"]


class BundleCase(Case):
    def make_bundle(self, settings=BUILD / "packaging/bundle_settings.cmake"):
        """As the target does, but in the test's folder, so that tests can run side by side."""
        return self.attempt("cmake", f"-DSETTINGS={settings}", f"-DDESTINATION={self.folder}",
                            "-P", ROOT / "packaging/bundle.cmake")

    def write_bundle(self):
        result = self.make_bundle()
        self.assertEqual((result.returncode, result.stderr), (0, ""), result.stderr)

    def outcome_in(self, folder, *command, **settings):
        result = self.attempt(*command, cwd=folder, encoding=None, errors=None, **settings)
        return result.returncode, result.stdout, result.stderr

    def assert_same_as_munch(self, program, *arguments, folder=ROOT, **settings):
        """`program` is a command. It must end and print as the munch of the build does."""
        ours = self.outcome_in(folder, *program, *arguments, **settings)
        theirs = self.outcome_in(folder, MUNCH, *arguments, **settings)
        self.assertTrue(ours == theirs, f"{folder} {arguments}: {ours[0]} {ours[2][:500]}")
        return ours[0]
