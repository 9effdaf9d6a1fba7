"""An interactive scanner answers each line before the next one exists, and leaves later ones be."""
import os
import pty
import select
import subprocess
import termios

import harness
import toolchain

SPEC = r"""
%option noyywrap unicode {options}
%{{
#include <unistd.h>
#define SAY(text) (void)!write(1, text, strlen(text))
%}}
%%
[a-z]+           SAY("word ");
[0-9]+$          SAY("last number ");
\p{{Invalid}}    SAY("invalid ");
k+!              SAY("shout ");
#                {{ while (INPUT() != '\n') {{}} SAY("comment."); }}
\"[^"]*\"        SAY("string ");
quit\n           return 0;
\n               SAY("line.");
.                ;
%%
int main(void)
{{
    char rest[100] = "";
#ifdef __cplusplus
    std::ios::sync_with_stdio(false);
    yyFlexLexer().yylex();
    std::cin.getline(rest, sizeof rest);
#else
    yylex();
    (void)!scanf("%99[^\n]", rest);
#endif
    SAY(rest);
    return 0;
}}
"""

DIALOGUE = (
    (b"one two\n", b"word word line."),
    (b"\n", b"line."),
    (b"12\n", b"last number line."),
    (b"\xe2\x82\n", b"invalid invalid line."),
    (b"# a comment\n", b"comment."),
    (b'"two\n', b""),
    (b'lines"\n', b"string line."),
    (b"k" * 200 + b"\n", b"word line."),
    (b"a " * 1500 + b"\n", b"word " * 1500 + b"line."),
    (b"quit\nfor the program.\n", b"for the program."),
)


def terminal():
    keyboard, screen = pty.openpty()
    settings = termios.tcgetattr(screen)
    settings[3] &= ~termios.ECHO
    termios.tcsetattr(screen, termios.TCSANOW, settings)
    return screen, keyboard


class Interactive(harness.Case):
    def converse(self, program, channel):
        reader, writer = channel()
        self.addCleanup(os.close, writer)
        with subprocess.Popen(program, stdin=reader, stdout=subprocess.PIPE, bufsize=0) as scanner:
            os.close(reader)
            try:
                for line, answer in DIALOGUE:
                    os.write(writer, line)
                    self.assertEqual(self.listen(scanner.stdout, len(answer)), answer)
            finally:
                scanner.kill()

    def listen(self, output, size):
        heard = b""
        while len(heard) < size and select.select([output], [], [], toolchain.PATIENCE)[0]:
            if not (more := output.read(size - len(heard))):
                break
            heard += more
        return heard

    def check(self, options, channels):
        is_cxx = "c++" in options
        spec = SPEC.format(options=options).replace("INPUT", "yyinput" if is_cxx else "input")
        for engine in toolchain.ENGINES:
            program = toolchain.build(self.folder, spec, engine, is_cxx=is_cxx)
            for channel in channels:
                with self.subTest(engine=engine, channel=channel.__name__):
                    self.converse(program, channel)

    def test_a_terminal_is_noticed(self):
        self.check("", [terminal])

    def test_always_interactive(self):
        self.check("always-interactive", [terminal, os.pipe])

    def test_class(self):
        self.check("c++", [terminal, os.pipe])
