"""The options that keep a scanner in a library to itself."""
import re

import toolchain
from harness import Case

STRICT = ("-Wall", "-Wextra", "-Werror")
RULES = "%%\nif => keywords\n[a-z]+ => WORD\n\" \" ;\n%%\n"

# The options of each interface, and a function that counts the tokens of "if a b".
INTERFACES = {
    "plain": ("noyywrap array", 'yy_scan_string("if a b"); while (yylex()) n++; yylex_destroy();'),
    "reentrant": ("noyywrap reentrant yycolumn", 'yyscan_t s; yylex_init(&s); '
                  'yy_scan_string("if a b", s); while (yylex(s)) n++; yylex_destroy(s);'),
    "span": ("parallel reader yycolumn stack", 'struct yyspan s; yyspan_init(&s, "if a b", 6); '
             "while (yyspan_next(&s)) n++;"),
    "class": ("noyywrap c++", 'std::istringstream in("if a b"); yyFlexLexer lexer(&in); '
              "while (lexer.yylex()) n++;"),
}


class Embedding(Case):
    def scanner(self, interface, options, name="count"):
        own, body = INTERFACES[interface]
        top = "%{\n#ifdef __cplusplus\n#include <sstream>\n#endif\n%}\n"
        self.write(f"{name}.l", f"%option {own} {options}\n{top}{RULES}"
                   f"int {name}(void) {{ int n = 0; {body} return n; }}\n")
        self.munch("-o", f"{name}.c", f"--header-file={name}.h", f"{name}.l")
        return f"{name}.c"

    def symbols(self, *arguments):
        return [line.split(maxsplit=2)[2] for line in
                self.succeed("nm", "-C", "--defined-only", *arguments).splitlines()]

    def test_hidden_symbols_are_not_exported(self):
        for interface in INTERFACES:
            with self.subTest(interface):
                self.succeed(*toolchain.compiler(interface == "class"), *STRICT, "-shared", "-fPIC",
                             self.scanner(interface, "visibility=hidden"), "-o", "library.so")
                exported = self.symbols("-D", "library.so")
                own = [name for name in exported if not re.match(r"[^(]*(std|__gnu_cxx)::", name)]
                self.assertEqual(own, ["count()" if interface == "class" else "count"])

    def test_static_symbols_stay_in_their_file(self):
        for interface in "plain", "reentrant", "span":
            for is_cxx in False, True:
                with self.subTest(interface=interface, is_cxx=is_cxx):
                    self.succeed(*toolchain.compiler(is_cxx), *STRICT, "-c",
                                 self.scanner(interface, "visibility=static"))
                    self.assertEqual(self.symbols("-g", "count.o"), ["count" + "()" * is_cxx])

    def test_two_scanners_differ_only_in_their_namespaces(self):
        self.write("FlexLexer.h", "#error\n")
        self.write("main.cc", '#include "one.h"\n#include "two.h"\nint one(), two();\n'
                   "int main() { return one() + two() != 6 || a::b::IF != 256 ||\n"
                   "  *a::b::yy_kind_name(256) != *a::yy_kind_name(a::IF); }\n")
        for interface in INTERFACES:
            with self.subTest(interface):
                sources = [self.scanner(interface, f'namespace="{space}"', name)
                           for name, space in (("one", "a::b"), ("two", "a"))]
                self.succeed("c++", "-std=c++98", *STRICT, "-I.", "-x", "c++", "main.cc", *sources)
                self.succeed("./a.out")
                self.assertEqual([name for name in self.symbols("-g", "a.out")
                                  if re.match(r"(\w+ for )?(yy|Flex)", name)], [])
        self.assertIn("compiled as C++", self.attempt("cc", "-c", "one.c").stderr)

    def test_each_namespace_has_its_own_yywrap(self):
        for space in "ab":
            self.munch("-o", f"{space}.cc", input=f'%option namespace="{space}"\n%%\n%%\n'
                       f'int {space}::yywrap() {{ return puts("{space}") >= 0; }}\n')
        self.write("main.cc", "namespace a { int yylex(); } namespace b { int yylex(); }\n"
                   "int main() { a::yylex(); return b::yylex(); }\n")
        self.succeed("c++", "a.cc", "b.cc", "main.cc")
        self.assertEqual(self.succeed("./a.out", input=""), "a\nb\n")

    def test_a_standalone_subclass_with_a_prefix(self):
        self.write("FlexLexer.h", "#error\n")
        self.write("spec.l", '%option c++ standalone noyywrap prefix="p" yyclass="Own"\n'
                   '%option header-file="p.h"\n%top{\n#include <cstdio>\n}\n%{\n#include "p.h"\n'
                   "struct Own : pFlexLexer { int yylex(); };\n%}\n%%\n[a-z]+ return 7;\n%%\n"
                   "int main() { return Own().yylex() != 7; }\n")
        self.munch("-o", "p.cc", "spec.l")
        self.succeed("c++", *STRICT, "-I.", "p.cc")
        self.succeed("./a.out", input="a")

    def test_nostdio_with_its_own_input(self):
        self.write("spec.l", "%option nostdio nodefault noyywrap yylineno bom\n%{\n"
                   "#include <setjmp.h>\nstatic jmp_buf out;\n"
                   "static const char *text = \"ab c?\";\n"
                   "#define YY_FATAL_ERROR(message) longjmp(out, 1)\n"
                   "#define YY_INPUT(to, count, most) count = (*(to) = *text) && text++\n%}\n"
                   "%%\n[a-z]+ return 1;\n\" \" ;\n%%\nint main(void) { static int n;\n"
                   "if (!setjmp(out)) while (yylex()) n++;\nreturn n != 2; }\n")
        self.munch("spec.l")
        self.succeed("cc", *STRICT, "-c", "lex.yy.c")
        self.assertNotRegex(self.succeed("nm", "-u", "lex.yy.o"),
                            r"std(in|out|err)|exit|abort|printf|fwrite|fread|getc|isatty")
        self.succeed("cc", "lex.yy.o")
        self.succeed("./a.out")

    def test_refusals(self):
        for options, words in (("nostdio", "needs %option nodefault"),
                               ("nostdio nodefault", "needs a YY_FATAL_ERROR"),
                               ("nostdio nodefault debug", "need streams"),
                               ("standalone", "add %option c\\+\\+"),
                               ("c++ visibility=static", "cannot be static"),
                               ("visibility=private", "choose default, hidden or static"),
                               ('namespace="a:b"', "no name of C\\+\\+")):
            with self.subTest(options):
                self.assertRegex(self.refusal(input=f"%option {options}\n%%\n"), f":1:.*{words}")
