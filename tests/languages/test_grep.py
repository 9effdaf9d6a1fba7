"""munch-regex grep, against grep -E on the project's own text."""
from harness import MUNCH, ROOT, Case

PATTERNS = r"""
    state  ^static  ;$  ^$  ^  $  ^\}$  ^.{90,}$  ^.{1,3}$  [0-9]+  0x[0-9A-F]{2,}  [A-Z]{2}_[A-Z]+
    struct|enum|union  (if|while)[[:space:]]\(  ^(static|const)[[:blank:]]  (\{|\})$  colou?r
    ^#(include|define)  [[:upper:]][[:lower:]]+[[:upper:]]  [[:digit:]]{3}  [[:punct:]]{4}
    [^[:print:]]  ^[^aeiou]+$  x[^a]  ;[^;]  []a]]  [a-]>  [^]a-z[:space:]]{5}  \.\.\.  \*[a-z]
    \[[a-z]+\]  \(\)  \|\|  \?.*:  \^  \$  \\n  a.*e.*i.*o.*u  (ab|ba)+  (in|on){2}  e.{24}z
    ((a|b)(c|d))+e  (a*)*b+c?d  x*  q[^u]  ^[[:space:]]*return  [[:alpha:]_][[:alnum:]_]{24}
    (re)?(turn|set)s?\(  [[:xdigit:]]{6}  ->[a-z]+->  zzzz  ε  ^.$  [+*]=  t{2}e{1,2}r
""".split()


class Grep(Case):
    def assert_same(self, pattern, *files, **settings):
        self.environment["LC_ALL"] = "C"
        theirs = self.attempt("grep", "-aE", "-e", pattern, *files, **settings)
        ours = self.attempt(MUNCH.with_name("munch-regex"), "grep", pattern, *files, **settings)
        self.assertEqual(ours.returncode, theirs.returncode, f"{pattern}\n{ours.stderr}")
        self.assertTrue(ours.stdout == theirs.stdout, pattern)

    def test_real_text(self):
        files = sorted([*ROOT.glob("src/*/*.c"), *ROOT.glob("specs/*")])
        self.assertGreater(len(files), 50)
        for pattern in PATTERNS:
            self.assert_same(pattern, *files)

    def test_until_and_lookahead(self):
        for pattern, lines in (("a(?![a-z])", "a\na;\n"), ("a(?=b|;)", "ab\na;\n"),
                               ("^{..}b$", "ab\n"), ("[ab](?![^\\r\\n])", "a\nab\nbb\r\n")):
            self.write("lines", "ab\na;\nbb\r\na")
            found = self.attempt(MUNCH.with_name("munch-regex"), "grep", pattern, "lines").stdout
            self.assertEqual(sorted(found.split()), sorted(lines.split()), pattern)

    def test_odd_lines(self):
        for pattern in ("a", "^$", "a$", "a.b", "a[^b]", "", "^.*$"):
            self.assert_same(pattern, input="a\0b\n\na\udcffb\na\n" + "b" * 200000 + "a")
