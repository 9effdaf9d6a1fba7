"""clang --analyze draws no report from a scanner that it does not draw from flex's.

Reports are counted by the checker that made them, since their words hold each runtime's own names.
A slow run tries every set of options.
"""
import os
import re
from collections import Counter

from harness import ROOT, Case
from safety.option_sets import SPECS, is_class

NAMES = list(SPECS) if "MUNCH_SLOW" in os.environ else ["tidy", "span_tidy"]
REPORT = re.compile(r"^\S+: warning: .* \[([\w.]+)\]$", re.MULTILINE)


class Analyzer(Case):
    def analyze(self, *arguments):
        result = self.attempt("clang", "--analyze", *arguments)
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stderr

    def reports_beyond_flex(self, spec, source):
        """A spec that flex refuses, such as a span's, may draw no report at all."""
        self.munch("--noline", "-o", source, input=spec)
        messages = self.analyze(f"-I{ROOT}/runtime/include", source)
        checkers = Counter(REPORT.findall(messages))
        if checkers and self.attempt("flex", "--noline", "-o", source, input=spec).returncode == 0:
            checkers -= Counter(REPORT.findall(self.analyze(source)))
        return sorted(checkers), messages

    def test_no_reports_beyond_flex(self):
        for name in NAMES:
            with self.subTest(name):
                source = "scanner.cc" if is_class(name) else "scanner.c"
                checkers, messages = self.reports_beyond_flex(SPECS[name], source)
                self.assertEqual(checkers, [], messages)

    def test_a_fault_in_an_action_is_still_reported(self):
        spec = "%option span engine=\"table\"\n%%\na { int *none = 0; return *none; }\n"
        checkers, _ = self.reports_beyond_flex(spec, "scanner.c")
        self.assertIn("core.NullDereference", checkers)
