"""%option reader, and a span as the yylex of a Bison parser."""
import os
import random
import subprocess

import toolchain
from harness import Case

# It prints each token. The word "shrink" cuts the file short, and "fail" makes the next read fail.
SPEC = r"""%top{
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
}
%option reader OPTIONS
%%
[a-z]+      => WORD
\"[^"]*\"   => STRING
";"         return 0;
[ \n]+      ;
%%
static struct yyreader reader;
static const char *path;

static void show(int kind, size_t offset, size_t length)
{
    const char *text = yyreader_text(&reader, offset);
    printf("%s %zu %zu %.*s", yy_kind_name(kind), offset, length,
           length > 9 ? 9 : (int)length, text);
#ifdef yylocation
    size_t size;
    const char *line = yyspan_line_at(&reader.span, offset, &size);
    struct yy_location at = yyspan_locate(&reader.span, offset, length);
    printf(" %d:%d %.*s", at.first_line, at.first_column, size > 200 ? 0 : (int)size, line);
#endif
    printf("%s\n", kind == YYSPAN_READ ? strerror(reader.error) : "");
    fflush(stdout);
    if (length == 6 && memcmp(text, "shrink", 6) == 0 && truncate(path, 10) != 0)
        abort();
    if (length == 4 && memcmp(text, "fail", 4) == 0)
        close(0);
}

int main(int count, char **arguments)
{
    struct yytoken tokens[100];
    int kind, error = yyreader_open(&reader, path = arguments[1]);
    if (error != 0)
        printf("%s\n", strerror(error));
    for (int round = 0; round < 2; round++, puts("0")) {
        while (count == 2 && (kind = yyreader_next(&reader)) != 0)
            show(kind, yyspan_offset(&reader.span), reader.span.length);
        for (size_t size; count > 2 && (size = yyreader_fill(&reader, tokens, 100)) > 0;)
            for (size_t i = 0; i < size; i++)
                show(tokens[i].kind, tokens[i].offset, tokens[i].length);
    }
    yyreader_close(&reader);
    yyreader_close(&reader);
    return yyreader_next(&reader);
}
"""

# It looks two tokens ahead before each token, and prints what it has seen both times.
PEEKER = r"""%top{
#include <stdio.h>
}
%option reader OPTIONS
%%
[a-z]+        => WORD
[ \n]+|#.*    ;
%%
static struct yyreader reader;

static int show_next(void)
{
    int kind = yyreader_next(&reader);
    printf("%zu %.*s", yyspan_offset(&reader.span), (int)reader.span.length, reader.span.text);
#ifdef yylocation
    printf(" %d", yyspan_location(&reader.span).first_line);
#endif
    printf("\n");
    return kind;
}

int main(int count, char **arguments)
{
    struct yymark first, second;
    int lost = yyreader_open(&reader, arguments[count - 1]);
    do {
        yyspan_save(&reader.span, &first);
        show_next();
        yyspan_save(&reader.span, &second);
        yyreader_next(&reader);
        lost |= yyspan_restore(&reader.span, &second);
        lost |= yyspan_restore(&reader.span, &first);
    } while (show_next() != 0);
    yyreader_close(&reader);
    return lost;
}
"""

GRAMMAR = r"""%define api.pure full
%define parse.error verbose
%locations
%param {struct yyspan *span}
%code requires { struct yyspan; }
%code {
#include <stdio.h>
#include "scanner.h"
static void yyerror(YYLTYPE *at, struct yyspan *span, const char *message)
{
    (void)span;
    printf("%d:%d: %s\n", at->first_line, at->first_column, message);
}
}
%token DIGIT WIDE
%%
input: %empty | input DIGIT { printf("%d at %d\n", $2, @2.first_line); }
     | input WIDE { printf("to %d\n", @2.last_column); };
%%
int main(void)
{
    struct yyreader reader;
    int status = yyreader_open(&reader, "-") ? 9 : yyparse(&reader.span);
    yyreader_close(&reader);
    return status;
}
"""
BRIDGE = r"""%option reader extern-tokens bison-locations yycolumn header-file="scanner.h"
%{
#include "parser.h"
%}
%%
[0-9]  => DIGIT { *yylval = yytext[0] - '0'; }
w      => WIDE { yylloc->last_column += 10; }
[ \n]  ;
"""
WAYS = ((), ("batches",))


class Reader(Case):
    def build(self, options="", flags=toolchain.SANITIZERS):
        return toolchain.build(self.folder, SPEC.replace("OPTIONS", options), "lanes",
                               [toolchain.SHORTCUTS, "-Wall", "-Wextra", "-Werror", *flags])

    def test_tokens_places_and_lines_of_a_long_file_in_each_encoding(self):
        chance = random.Random(1)
        lines = [" ".join(chance.choices(["a", "word", '"é 😀"'], k=chance.randrange(12)))
                 for _ in range(6000)]
        lines[3000] = "x" * 200_000
        expected, offset = [], 0
        for number, line in enumerate(lines, start=1):
            column, data = 0, line.encode()
            for word in data.replace("é ".encode(), "é_".encode()).split():
                shown = word.replace(b"_", b" ")[:9].decode(errors="surrogateescape")
                kind = "STRING" if word.startswith(b'"') else "WORD"
                expected.append(f"{kind} {offset + column} {len(word)} {shown} "
                                f"{number}:{column + 1} {line * (len(data) <= 200)}")
                column += len(word) + 1
            offset += len(data) + 1
        program = self.build("bom yycolumn")
        for encoding in "utf-8", "utf-16", "utf-32":
            self.write("input", "\n".join(lines).encode(encoding))
            for way in WAYS:
                with self.subTest(encoding=encoding, way=way):
                    self.assertEqual(self.succeed(*program, "input", *way).split("\n"),
                                     expected + ["0", "0", ""])
        self.write("input", "\ufeffa")
        self.assertEqual(self.succeed(*program, "input"), "WORD 3 1 a 1:1 a\n0\n0\n")

    def test_ends_and_failures(self):
        program = self.build()
        filler = " " * 65_500
        for way in WAYS:
            with self.subTest(way=way):
                self.assertEqual(self.succeed(*program, "-", *way, input=""), "0\n0\n")
                self.assertEqual(self.succeed(*program, "-", *way, input="a;b"),
                                 "WORD 0 1 a\n0\nWORD 2 1 b\n0\n")
                self.assertEqual(self.succeed(*program, "missing", *way),
                                 "No such file or directory\n0\n0\n")
                self.assertEqual(self.succeed(*program, ".", *way), "Is a directory\n0\n0\n")
                self.assertEqual(self.succeed(*program, "-", *way, input="fail kept"),
                                 "WORD 0 4 fail\nYYSPAN_READ 5 0 Bad file descriptor\n"
                                 "WORD 5 4 kept\n0\n0\n")
                self.write("input", f"shrink{filler}{'x' * 100}")
                self.assertEqual(self.succeed(*program, "input", *way),
                                 "WORD 0 6 shrink\nYYSPAN_READ 65506 0 Input/output error\n"
                                 "WORD 65506 30 xxxxxxxxx\n0\n0\n")

    def test_a_parser_can_go_back_to_its_marks_across_reads(self):
        self.write("input", "word\n" * 30_000 + "#" * 150_000 + "\n")
        for options in "", "bom yycolumn":
            with self.subTest(options):
                program = toolchain.build(self.folder, PEEKER.replace("OPTIONS", options), "auto",
                                          toolchain.SANITIZERS)
                expected = "".join(f"{5 * at} word{f' {at + 1}' if options else ''}\n" * 2
                                   for at in range(30_000))
                self.assertTrue(self.succeed(*program, "input").startswith(expected))

    def test_a_mark_before_a_byte_order_mark_outlasts_reads(self):
        self.write("input", "\ufeff#" + "x" * 150_000 + "\nword")
        program = toolchain.build(self.folder, PEEKER.replace("OPTIONS", "bom yycolumn"), "auto")
        self.assertTrue(self.succeed(*program, "input").startswith("150005 word 2\n" * 2))

    def test_no_value_of_an_action_loses_its_token(self):
        spec = SPEC.replace("OPTIONS", "").replace('";" ', "[16]  return '0' - yytext[0];\n\";\" ")
        program = toolchain.build(self.folder, spec, "lanes", [toolchain.SHORTCUTS])
        for way in WAYS:
            self.assertEqual(self.succeed(*program, "-", *way, input="a16b"),
                             "WORD 0 1 a\nYYSPAN_UNMATCHED 1 1 1\nYYSPAN_UNMATCHED 2 1 6\n"
                             "WORD 3 1 b\n0\n0\n")

    def test_a_token_comes_as_soon_as_its_bytes_have(self):
        program = self.build("bom yycolumn", flags=())
        for way in WAYS:
            with subprocess.Popen([*program, "-", *way], stdin=subprocess.PIPE,
                                  stdout=subprocess.PIPE) as process:
                for text, line in ((b'"a"', b'STRING 0 3 "a" 1:1 "a"\n'),
                                   (b" b\nc", b'WORD 4 1 b 1:5 "a" b\n')):
                    os.write(process.stdin.fileno(), text)
                    self.assertEqual(process.stdout.readline(), line)
                self.assertEqual(process.communicate()[0], b"WORD 6 1 c 2:1 c\n0\n0\n")

    def test_a_pipe_needs_memory_only_for_its_longest_token(self):
        self.write("limit.h", "#include <stdlib.h>\n"
                   "#define realloc(old, size) ((size) < 200000 ? realloc(old, size) : NULL)\n")
        program = self.build("yycolumn", flags=["-include", "limit.h"])
        text = ("a" + " " * 99) * 20_000
        self.assertEqual(self.succeed(*program, "-", input=text).count("WORD"), 20_000)
        printed = self.succeed(*program, "-", input="a" * 300_000)
        self.assertRegex(printed, r"^YYSPAN_READ 0 0  1:1 Cannot allocate memory\nWORD 0 \d{6} a")

    def test_a_readers_span_is_a_parsers_yylex(self):
        self.write("parser.y", GRAMMAR)
        self.succeed("bison", "-d", "-o", "parser.c", "parser.y")
        program = toolchain.build(self.folder, BRIDGE, "auto", ["parser.c", "-Wall", "-Werror"])
        self.assertEqual(self.succeed(*program, input="1" + "\n" * 70_000 + "2 w"),
                         "1 at 1\n2 at 70001\nto 14\n")
        result = self.attempt(*program, input="1 ? 2")
        self.assertEqual(result.returncode, 1)
        self.assertRegex(result.stdout, "^1 at 1\n1:3: syntax error, unexpected invalid token")
