"""Runs each folder under cases/ as a test."""
import shlex
import shutil

import harness
import toolchain


class Cases(harness.Case):
    def build(self, case, engine):
        """Makes the program ./s."""
        if (case / "build").exists():
            self.environment["MUNCH"] = shlex.join([str(harness.MUNCH), f"--engine={engine}"])
            self.environment["CPATH"] = str(toolchain.RUNTIME_INCLUDE)
            self.succeed("sh", "-e", "build")
            return
        compiler = (case / "cc").read_text().split() if (case / "cc").exists() else toolchain.C
        source = toolchain.generate(self.folder, (case / "spec.l").read_bytes(), engine)
        self.succeed(*compiler, f"-I{toolchain.RUNTIME_INCLUDE}", source, "-o", "s")

    def check(self, case):
        why = (case / "why").read_text()
        shutil.copytree(case, self.folder, dirs_exist_ok=True)
        if (case / "error").exists():
            first_line = self.refusal("spec.l").splitlines(keepends=True)[0]
            self.assertEqual(first_line, (case / "error").read_text(), why)
            return
        for engine in toolchain.ENGINES:
            with self.subTest(engine):
                self.build(case, engine)
                printed = toolchain.run(["./s"], self.folder, (case / "input").read_bytes())
                self.assertEqual(printed, (case / "expected").read_bytes(), why)


for spec in (toolchain.HERE / "cases").glob("*/*/spec.l"):
    name = f"test_{spec.parent.parent.name}_{spec.parent.name}".replace("-", "_")
    setattr(Cases, name, lambda self, case=spec.parent: self.check(case))
