"""Every scalar value matches a class. No overlong form, surrogate or cut-off sequence does."""
import sys

import harness
import toolchain

sys.path.append(str(harness.ROOT / "tests/unicode"))
import scanners


class MalformedUtf8(harness.Case):
    def test_each_engine(self):
        cases = list(scanners.invalid_cases())
        # A scanner whose spec names \p{Invalid} checks UTF-8 in another way.
        for batch in (cases, [case for case in cases if case.name != "Invalid"]):
            for engine in toolchain.ENGINES:
                with self.subTest(engine=engine, cases=len(batch)):
                    munch = [harness.MUNCH, f"--engine={engine}"]
                    self.assertEqual(scanners.check_batch(munch, batch, self.folder), [])
