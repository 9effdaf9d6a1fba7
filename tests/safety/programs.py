"""What the suites of this folder share."""
import os

from harness import MUNCH, Case
from processor import native_vector_paths
from subjects import SPECS, TRIALS, Subject, build, sample_text, with_references

IS_SLOW = "MUNCH_SLOW" in os.environ
SANITIZERS = ["-g", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"]

# The long text makes a stream's buffer grow, and has a token that is longer than that buffer.
TEXTS = {
    "empty": b"",
    "calm": sample_text(1, 20000, 0),
    "mixed": sample_text(2, 20000, 0.01),
    "wild": b"&a" + sample_text(3, 9000, 0.4),
    "long": sample_text(4, 40000, 0.001) + b'\n"' + b"long " * 16000 + b'" /* ' + b"K" * 5000,
}


def every_engine(interface="reentrant", specs=SPECS):
    return [Subject(spec, interface, engine) for spec in specs
            for engine in ("direct", "lanes", "auto")]


def vector_paths(is_native=True):
    """Each path with the lanes and the vector loops, through a buffer and through a span."""
    paths = native_vector_paths() if is_native else (0, 1)
    kinds = [("tidy", "reentrant", "direct"), ("tidy", "span", "auto"),
             ("unicode", "span", "direct"), ("actions", "reentrant", "lanes")]
    return [Subject(*kind, simd) for kind in kinds for simd in paths]


class TrialCase(Case):
    def build(self, subjects, *compiler, program="trials"):
        objects = build(subjects, MUNCH, self.folder, compiler)
        libraries = ["-lstdc++"] if any(one.interface == "class" for one in subjects) else []
        self.succeed(*compiler, TRIALS / "main.c", TRIALS / "trial.c", *objects, "-pthread",
                     *libraries, "-o", program)
        self.subject_count = len(with_references(subjects))

    def check(self, kind, text, runner=(), program="trials"):
        """The program aborts where a check fails. Returns a row for each one that passed."""
        self.write("text", text)
        rows = self.succeed(*runner, f"./{program}", kind, "text").splitlines()
        self.assertGreaterEqual(len(rows), self.subject_count)
        return [row.split() for row in rows]

    def check_guards(self, runner=()):
        """Texts end inside each kind of long token, where a vector loop is running."""
        endless = [start + b"x" * 4200 for start in (b"", b'"', b"/*", b"//", b"#", b"k=", b"<")]
        for text in [TEXTS["calm"][:8300], b" " * 4200, b";" * 4200, *endless]:
            for row in self.check("guards", text, runner):
                self.assertGreater(int(row[0]), 300)
