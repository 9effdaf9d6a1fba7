"""Runs each folder under cases/ as a test."""
import shutil

import harness
import toolchain


class Cases(harness.Case):
    def check(self, case):
        why = (case / "why").read_text()
        shutil.copy(case / "spec.l", self.folder)
        if (case / "error").exists():
            first_line = self.refusal("spec.l").splitlines(keepends=True)[0]
            self.assertEqual(first_line, (case / "error").read_text(), why)
            return
        compiler = (case / "cc").read_text().split() if (case / "cc").exists() else toolchain.C
        for engine in toolchain.ENGINES:
            with self.subTest(engine):
                source = toolchain.generate(self.folder, (case / "spec.l").read_bytes(), engine)
                self.succeed(*compiler, f"-I{toolchain.RUNTIME_INCLUDE}", source, "-o", "scanner")
                printed = toolchain.run(["./scanner"], self.folder, (case / "input").read_bytes())
                self.assertEqual(printed, (case / "expected").read_bytes(), why)


for spec in (toolchain.HERE / "cases").glob("*/*/spec.l"):
    name = f"test_{spec.parent.parent.name}_{spec.parent.name}".replace("-", "_")
    setattr(Cases, name, lambda self, case=spec.parent: self.check(case))
