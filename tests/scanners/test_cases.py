"""Runs each folder under cases/ as a test."""
import shlex
import shutil

import harness
import toolchain

# The inputs are short. Only these sizes bring them to the lanes, and to the end of a buffer.
TINY_BUFFERS = {"table": ["-DYY_BUF_SIZE=3"], "lanes": ["-DYY_READ_BUF_SIZE=29"]}


def flags_for(case, engine):
    """They only define macros, so munch takes them as well as a compiler does."""
    flags = [toolchain.SHORTCUTS, toolchain.TINY_BLOCKS] if engine == "lanes" else []
    return flags if (case / "usual-buffers").exists() else flags + TINY_BUFFERS.get(engine, [])


class Cases(harness.Case):
    def build(self, case, engine, sources):
        """Makes the program ./s, unless `auto` gives one of the sources that were built before."""
        if (case / "build").exists():
            self.environment["MUNCH"] = shlex.join([str(harness.MUNCH), f"--engine={engine}",
                                                    *flags_for(case, engine)])
            self.environment["CPATH"] = str(toolchain.RUNTIME_INCLUDE)
            self.succeed("sh", "-e", "build")
            return True
        compiler = (case / "cc").read_text().split() if (case / "cc").exists() else toolchain.C
        source = toolchain.generate(self.folder, (case / "spec.l").read_bytes(), engine)
        text = self.read(source).replace(f'"{source}"', "")
        if engine == "auto" and text in sources:
            return False
        sources.add(text)
        self.succeed(*compiler, *flags_for(case, engine), f"-I{toolchain.RUNTIME_INCLUDE}", source,
                     "-o", "s")
        return True

    def check(self, case):
        why = (case / "why").read_text()
        shutil.copytree(case, self.folder, dirs_exist_ok=True)
        if (case / "error").exists():
            first_line = self.refusal("spec.l").splitlines(keepends=True)[0]
            self.assertEqual(first_line, (case / "error").read_text(), why)
            return
        sources = set()
        for engine in toolchain.ENGINES:
            with self.subTest(engine):
                if not self.build(case, engine, sources):
                    continue
                printed = toolchain.run(["./s"], self.folder, (case / "input").read_bytes())
                self.assertEqual(printed, (case / "expected").read_bytes(), why)


# Two halves, so that they can run side by side.
class Corners(Cases):
    pass


class Others(Cases):
    pass


for spec in (toolchain.HERE / "cases").glob("*/*/spec.l"):
    name = f"test_{spec.parent.parent.name}_{spec.parent.name}".replace("-", "_")
    half = Corners if spec.parent.parent.name == "corners" else Others
    setattr(half, name, lambda self, case=spec.parent: self.check(case))
