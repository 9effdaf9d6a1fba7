"""Two small scanners are kept as munch writes them, so that a change to them shows in review.

After a change that is meant, run this test with MUNCH_UPDATE_EXPECTED=1, and commit the files.
"""
import os

import toolchain
from harness import Case

EXPECTED = toolchain.HERE / "expected"


class Expected(Case):
    def test_the_scanners_are_as_they_were(self):
        for name in "plain", "span":
            with self.subTest(name):
                written = self.munch("--noline", "-t", f"{name}.l", cwd=EXPECTED)
                kept = EXPECTED / f"{name}.expected"
                if os.environ.get("MUNCH_UPDATE_EXPECTED"):
                    kept.write_text(written)
                self.assertEqual(written.splitlines(), kept.read_text().splitlines())
