"""An interactive class peeks into its stream, and no program can tell it from flex's."""
import os
import random
import subprocess

import toolchain
from harness import Case

# Each token is printed with the place of the stream, which the actions and the caller disturb.
SPEC = r"""%option c++ noyywrap yyclass="Lexer"
%{
#include <cstdio>
#include <fstream>
#include <sstream>
struct Lexer : yyFlexLexer {
    int yylex();
    long place() { return (long)yyin.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in); }
};
struct Counter : Lexer {
    int LexerInput(char *text, int most) {
        return printf("<%d>", most), Lexer::LexerInput(text, most);
    }
};
static char other_text[64];
%}
%%
if|else|while          return 1;
[a-z]+                 return 2;
[0-9]+(e[+-][0-9]+)?   return 3;
\"[^"]*\"              return 4;
"("                    return 5;
")"                    return 6;
","                    return 7;
"<"|"<<="              return 8;
[ \n]+                 ;
G                      printf("got %d\n", yyin.get());
I                      { int one = yyinput(); printf("took %d %d %ld\n", one, yyinput(), place()); }
L[a-z]*                { yyless(1); return 9; }
U                      unput('(');
P                      yyin.rdbuf()->sungetc(); yyin.rdbuf()->sbumpc(); return 10;
W                      yyin.ignore(sizeof other_text - 1); return 11;
S                      {
    static std::istringstream inner;
    inner.clear();
    inner.str("in, 12");
    yypush_buffer_state(yy_create_buffer(inner, 100));
}
<<EOF>>                { yypop_buffer_state(); if (!YY_CURRENT_BUFFER) return 0; }
%%
int main(int count, char **arguments)
{
    std::ifstream file;
    Lexer plain;
    Counter counter;
    Lexer &lexer = count > 3 ? counter : plain;
    /* With this buffer, W leaves the stream's pointers as they were, but over other text. */
    if (arguments[2][0] == 's')
        file.rdbuf()->pubsetbuf(other_text, sizeof other_text);
    file.open(arguments[1]);
    lexer.yyrestart(file);
    for (int kind; (kind = lexer.yylex()) != 0; fflush(stdout)) {
        printf("%d %s %ld\n", kind, lexer.YYText(), lexer.place());
        if (kind == 7 && lexer.place() % 5 == 0)
            printf("the caller got %d\n", file.get());
    }
    return 0;
}
"""
PIECES = ["if", "whiles", "12", "1e+5", "1e+x", '"a string of some length, and more"', "(", ")",
          ",", "<", "<<", "<<=", " ", "\n", " " * 40, "G", "I", "Lab", "U", "P", "W", "S"]


class Peeking(Case):
    def test_the_stream_is_where_flex_leaves_it(self):
        chance = random.Random(1)
        self.write("input", "".join(chance.choices(PIECES, k=6000)) + " " * 100)
        self.write("spec.l", SPEC)
        self.succeed("flex", "-o", "flex.cc", "spec.l")
        self.succeed("c++", "flex.cc", "-o", "by_flex")
        for engine in "table", "lanes":
            program = toolchain.build(self.folder, SPEC, engine, [toolchain.SHORTCUTS], True)
            for way in ["large"], ["small"], ["large", "overridden"]:
                with self.subTest(engine=engine, way=way):
                    expected = self.succeed("./by_flex", "input", *way).splitlines()
                    self.assertGreater(len(expected), 500)
                    self.assertEqual(self.succeed(*program, "input", *way).splitlines(), expected)

    def test_a_pipe_is_answered_at_once_and_read_in_blocks(self):
        spec = ("%option c++ noyywrap\n%%\n[a-z]+ return 1;\n; return 2;\n%%\n#include <unistd.h>\n"
                "struct Pipe : std::streambuf {\n  char text[99];\n  int underflow() {\n"
                "    ssize_t size = read(0, text, sizeof text);\n    if (size <= 0) return EOF;\n"
                "    setg(text, text, text + size);\n    return *text; } };\n"
                "struct Lexer : yyFlexLexer { int held() { return yy_n_chars; } };\n"
                "int main() { Pipe pipe; std::istream in(&pipe); Lexer lexer;\n"
                "  lexer.yyrestart(in);\n"
                "  while (lexer.yylex())\n"
                '    std::cout << lexer.YYText() << " " << lexer.held() << " "\n'
                "    << pipe.in_avail() << std::endl; }\n")
        program = toolchain.build(self.folder, spec, "auto", toolchain.SANITIZERS, True)
        with subprocess.Popen(program, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
            os.write(process.stdin.fileno(), b"ab;cd;")
            self.assertEqual([process.stdout.readline() for _ in range(4)],
                             [b"ab 6 3\n", b"; 6 3\n", b"cd 6 0\n", b"; 6 0\n"])
            self.assertEqual(process.communicate(b"e")[0], b"e 1 0\n")
