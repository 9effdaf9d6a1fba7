"""Users' text stays text, wherever munch repeats it."""
import json
import os
import re

from harness import MUNCH, Case

CONTROL = r"[\x00-\x09\x0b-\x1f\x7f-\x9f\u202e\udc80-\udcff]"
NAMES = ['quote".l', "back\\new.l", "new\nline.l", "tri??-graph.l", "%s%n.l", "end*/x.l", "é.l",
         os.fsdecode(b"\xe9.l"), "[[m4]] $1 @x@.l"]

# Each pattern, with a text that it matches.
PATTERNS = {'"*/"': "*/", '"/*"': "/*", '"??/"': "??/", r"\\": "\\", r"\"": '"', "%s%n": "%s%n",
            "é": "é", "\033x": "\033x", '"<b>&"': "<b>&", "(?x: q\n r /* s */ )": "qr",
            r"\\N": "\\N"}
RULES = "".join(f"{pattern} return {i};\n" for i, pattern in enumerate(PATTERNS, 1))
PRINT_KINDS = 'int main(void) { int k; while ((k = yylex())) printf("%d ", k); return 0; }\n'


class Text(Case):
    def compile(self, source):
        self.succeed("cc", "-std=c99", "-D_POSIX_C_SOURCE=200809L", "-Werror=comment",
                     "-Werror=trigraphs", "-Werror=format", "-o", "t", source)

    def test_file_names_in_line_directives(self):
        for name in NAMES:
            with self.subTest(name):
                self.write(name, '%option main\n%%\na printf("%s:%d", __FILE__, __LINE__);\n')
                self.munch("-o", f"{name}.c", f"--header-file={name}.h", name)
                self.write("t.c", (self.folder / f"{name}.c").read_bytes())
                self.write("h.c", (self.folder / f"{name}.h").read_bytes())
                self.compile("t.c")
                self.succeed("cc", "-fsyntax-only", "h.c")
                self.assertEqual(self.succeed("./t", input="a"), f"{name}:3")

    def test_patterns_in_comments_and_debug_tables(self):
        self.write("t.l", f"%option noyywrap\n%%\n{RULES}%%\n{PRINT_KINDS}")
        kinds = "".join(f"{i + 1} " for i in range(len(PATTERNS)))
        for flag in ("--engine=auto", "--engine=table", "--engine=direct", "--debug"):
            with self.subTest(flag):
                self.munch(flag, "t.l")
                self.compile("lex.yy.c")
                self.assertEqual(self.succeed("./t", input="".join(PATTERNS.values())), kinds)

    def test_code_is_copied_as_it_is(self):
        code = 'puts("[[a]] m4_define $1 @b@ %% %} é");'
        self.assertIn(code, self.munch("-t", input=f"%%\na {code}\n"))

    def test_labels_in_graphviz(self):
        self.write("t.l", f'%%\n{RULES}a return \'"\';\nb return \'\\\\\';\n')
        for picture in ("nfa", "dfa", "min"):
            with self.subTest(picture):
                graph = self.munch(f"--dot={picture}", "t.l")
                self.assertNotRegex(graph, CONTROL)
                result = self.attempt("dot", "-Tjson", input=graph)
                self.assertEqual((result.returncode, result.stderr), (0, ""))
                drawn = " ".join(step.get("text", "") for edge in json.loads(result.stdout)["edges"]
                                 for step in edge.get("_ldraw_", []))
                for character in '"\\<&':
                    self.assertIn(character, drawn)

    def test_tokens_in_json(self):
        text = '"\\\0\033\x7f\n\u2028é😀'
        self.write("t.l", "%%\n[^!]+ return TEXT;\n")
        token = json.loads(self.munch("--tokens", "--json", "t.l", input=text))
        self.assertEqual(token["text"], text)
        invalid = self.munch("--tokens", "--json", "t.l", input="a\udcff")
        self.assertEqual(json.loads(invalid.encode())["text"][0], "a")

    def test_control_bytes_never_reach_a_terminal(self):
        noise = "\033[2J\a\x9b\u202e\udcff"
        spec = f"%%\n\"{noise}\" return \"{noise}\";\n\"{noise}\" ;\n\"{noise}\"+/a+ REJECT;\n"
        self.write(f"{noise}.l", os.fsencode(spec))
        self.write("bad.l", os.fsencode(f"%option {noise}\n%%\n({noise} ;\n"))
        self.write("other.l", "%%\n")
        for arguments in (["bad.l"], [f"--{noise}"], [noise], ["-o", f"{noise}/x", "other.l"],
                          ["-Wall", "-p", "-v", "-T", f"{noise}.l"],
                          ["--tokens", f"{noise}.l", "bad.l"],
                          ["--compare", f"{noise}.l", "other.l"]):
            with self.subTest(arguments):
                result = self.attempt(MUNCH, *arguments)
                shown = (result.stdout + result.stderr).replace("\t", " ")
                self.assertRegex(shown, r"\\x1B|\\033")
                self.assertEqual(re.findall(CONTROL, shown), [], shown)
