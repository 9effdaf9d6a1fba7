"""The headers, macros and declarations that a scanner leaves behind, and the warnings that it
draws, beside those of flex's."""
import itertools
import re

from harness import MUNCH, ROOT
from scanners import OUR_HEADER, ScannerCase

RULES = r"""
%x OTHER
%%
^a+      REJECT;
b        yymore();
c+/d+    return 1;
k+!      return 2;
if|else  return 3;
[l-z]+   return 4;
"""
# flex has none of these, so they may bring no name at all that a program could have.
OUR_OPTIONS = '%option bom unicode newline="unicode" tab-size=8\n'
OUR_RULES = "(?<one>1)2(?!3)  yy_indent(1);\n<<INDENT>>  return 5;\n"
BISON = "%top{\n#define YYSTYPE int\n#define YYLTYPE int\n}\n"

C89, C11 = ("gcc", "-std=c89"), ("gcc", "-std=c11")
CXX = ("g++", "-xc++", f"-I{OUR_HEADER}")
KINDS = [("stack yylineno", (C89, C11, CXX)),
         ("reentrant stack yylineno bison-locations", (C89, C11, CXX)),
         ("c++ yylineno", (CXX,)), ("array debug main", (C11,)), ('tables-file="tables"', (C11,))]
KEYWORDS = set("""char class const enum extern float int long namespace operator short signed sizeof
                  static struct template typedef union unsigned void volatile __attribute__
                  __extension__ __inline__""".split())
OWN_FILES = ("scanner.c", "spec.l")
TOKEN = re.compile(r'"(?:[^"\\]|\\.)*"|\'(?:[^\'\\]|\\.)*\'|\w+|\S')


def declared_in(code):
    """The names outside all brackets, with enumerators, and the tags of structs."""
    names, depth, open_blocks, last = set(), 0, [], ["", ""]
    for token in TOKEN.findall(code):
        if token in "({[":
            is_seen_through = last[0] == "extern" or {"enum", "namespace"} & {*last}
            open_blocks.append(token != "{" or not is_seen_through)
            depth += open_blocks[-1]
        elif token in ")}]":
            depth -= open_blocks.pop()
        elif token.isidentifier() and (depth == 0 or last[1] in ("struct", "union")):
            names.add(token)
        last = [last[1], token]
    return names - KEYWORDS


def is_reserved(name):
    return name.startswith(("yy", "YY"))


class Names(ScannerCase):
    maxDiff = None

    def left_by(self, generator, spec, compiler):
        """Returns the headers, the scanner's own names, and every word of the headers."""
        self.write("spec.l", spec)
        self.succeed(*generator, "-L", "-o", "scanner.c", "spec.l")
        output = self.succeed(*compiler, "-O2", "-E", "-dD", "scanner.c")
        parts = re.split(r'^# \d+ "(.*)".*', output, flags=re.M)
        files = list(zip(parts[1::2], parts[2::2]))
        own = "".join(text for name, text in files if name in OWN_FILES)
        macros = set()
        for directive, name in re.findall(r"^#(define|undef) (\w+)", own, re.M):
            (macros.add if directive == "define" else macros.discard)(name)
        others = {word for name, text in files if name not in OWN_FILES
                  for word in re.findall(r"\w+", text)}
        names = macros | declared_in(re.sub(r"^#.*", "", own, flags=re.M))
        return {name for name, _ in files} - {*OWN_FILES}, names - (others - macros), others

    def by_munch(self, spec, compiler):
        return self.left_by([MUNCH, "--engine=lanes"], spec, compiler)

    def test_no_header_or_name_that_flex_lacks(self):
        for (options, compilers), prefix in zip(KINDS, itertools.cycle(("csv", "csv", "yy"))):
            spec = f'%option {options} prefix="{prefix}"\n{BISON}{RULES}'
            for compiler in compilers:
                with self.subTest(options=options, compiler=compiler):
                    headers, names, others = self.left_by(["flex"], spec, compiler)
                    ours = self.by_munch(OUR_OPTIONS + spec + OUR_RULES, compiler)
                    self.assertIn("yy_fill_queue" if "tables" not in options else "BEGIN", ours[1])
                    self.assertEqual(ours[0] - headers, set())
                    # flex calls fileno too, but in strict C it leaves the function undeclared.
                    self.assertEqual({name for name in ours[1] - names - others - {"fileno"}
                                      if not is_reserved(name)}, set())

    def test_each_name_of_flex_is_provided_or_listed(self):
        missing = set()
        for options, compilers in KINDS:
            spec = f"%option {options}\n{BISON}{RULES}"
            for compiler in compilers[:2]:
                _, names, others = self.by_munch(spec, compiler)
                missing |= self.left_by(["flex"], spec, compiler)[1] - names - others
        page = (ROOT / "docs/moving-from-flex.md").read_text()
        table = re.search(r"^\| Names that munch lacks.*?\n\n", page, re.M | re.S).group()
        listed = [name.replace("...", r"\w+") for name in re.findall(r"`([\w.]+)`", table)]
        self.assertEqual([name for name in sorted(missing)
                          if not re.fullmatch("|".join(listed), name)], [])
        self.assertEqual([each for each in listed
                          if not any(re.fullmatch(each, name) for name in missing)], [])

    def test_a_prefix_gives_a_span_only_its_public_names(self):
        spec = f'%option stack prefix="csv"\n{OUR_OPTIONS}%x OTHER\n%%\nk+!  return 1;\n'
        for options, rules in ("span", OUR_RULES + "b  yymore();\n"), ("parallel", ""):
            _, names, _ = self.by_munch(f"%option {options}\n{spec}{rules}", C11)
            public = r"csv(span(_\w+)?|mark|piece|_in_\w+|HEADER_H)|BEGIN|INITIAL|OTHER"
            self.assertIn("csvspan_next", names)
            self.assertEqual({name for name in names if not is_reserved(name)
                              and not re.fullmatch(public, name)}, set())


class Warnings(ScannerCase):
    def count(self, generator, spec, *flags):
        self.write("spec.l", spec)
        self.succeed(*generator, "-o", "scanner.c", "spec.l")
        include = [f"-I{OUR_HEADER}"] if MUNCH in generator else []
        result = self.attempt(*flags, *include, "-O2", "-fsyntax-only", "scanner.c")
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stderr.count(f"[{flags[-1]}]")

    def test_no_more_than_flex_draws(self):
        compilers = [("clang++", "-xc++", "-Wold-style-cast"), ("g++", "-xc++", "-Wold-style-cast"),
                     ("clang", "-Wused-but-marked-unused")]
        for options, compiler in itertools.product(("stack", "reentrant stack", "c++"), compilers):
            if options == "c++" and compiler[0] == "clang":
                compiler = ("clang++", "-xc++", compiler[-1])
            with self.subTest(options=options, compiler=compiler):
                spec = f"%option {options} yylineno{RULES}"
                ours = OUR_OPTIONS + spec + OUR_RULES
                self.assertLessEqual(self.count([MUNCH, "--engine=lanes"], ours, *compiler),
                                     self.count(["flex"], spec, *compiler))
