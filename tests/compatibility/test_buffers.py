"""Where a scanner's input comes from."""
import os
import pty
import select
import subprocess

from scanners import SANITIZERS, ScannerCase

WORDS = r"""
%option noyywrap
%%
[a-z]+  printf("%s ", yytext); return 1;
.|\n    ;
%%
"""


class Buffers(ScannerCase):
    def check_main(self, body, expected, text=""):
        self.write("first", "a b c")
        self.write("second", "x y z")
        self.check(f"{WORDS}int main(void)\n{{\n{body}\nreturn yylex_destroy();\n}}\n", text,
                   expected, cflags=SANITIZERS)

    def test_strings_bytes_and_arrays(self):
        self.check_main(r"""
            char array[] = "in place\0";
            YY_BUFFER_STATE string = yy_scan_string("one two"), bytes;
            yylex();
            bytes = yy_scan_bytes("p\0q rest", 3);
            while (yylex()) {}
            yy_delete_buffer(bytes);
            yy_switch_to_buffer(string);
            yylex();
            yy_delete_buffer(string);
            printf("%d ", yy_scan_buffer(array, sizeof array - 1) == NULL);
            yy_scan_buffer(array, sizeof array);
            yylex();
            printf("%d", yytext == array);
            """, "one p q two 1 in 1")

    def test_a_string_leaves_yyin_unset(self):
        self.check_main(r"""
            yy_scan_string("one");
            yylex();
            printf("%d", yyin == NULL);
            """, "one 1")

    def test_restart_and_a_new_yyin(self):
        self.check_main(r"""
            FILE *first = fopen("first", "r"), *second = fopen("second", "r");
            yylex();
            yyrestart(first);
            while (yylex()) {}
            yyin = second;
            while (yylex()) {}
            rewind(first);
            yyset_in(first);
            yylex();
            """, "std a b c x y z a ", "std lost")

    def test_switching_keeps_each_place(self):
        self.check_main(r"""
            YY_BUFFER_STATE buffers[2];
            int i;
            buffers[0] = yy_create_buffer(fopen("first", "r"), 2);
            buffers[1] = yy_new_buffer(fopen("second", "r"), YY_BUF_SIZE);
            for (i = 0; i < 6; i++) {
                yy_switch_to_buffer(buffers[i % 2]);
                yylex();
            }
            printf("%d", YY_CURRENT_BUFFER == buffers[1]);
            yy_delete_buffer(buffers[0]);
            """, "a x b y c z 1")

    def test_flush_drops_what_was_read(self):
        self.check_main(r"""
            yyin = fopen("first", "r");
            yylex();
            YY_FLUSH_BUFFER;
            printf("%d ", yylex());
            rewind(yyin);
            yylex();
            yy_flush_buffer(NULL);
            yy_delete_buffer(NULL);
            """, "a 0 a ")

    def test_a_destroyed_scanner_starts_anew(self):
        self.check_main(r"""
            yyin = fopen("first", "r");
            yylex();
            yylex_destroy();
            printf("%d %d ", yyin == NULL, YY_CURRENT_BUFFER == NULL);
            yylex();
            """, "a 1 1 std ", "std")

    def test_a_string_may_be_scanned_over_the_pushed_current_buffer(self):
        self.check_main(r"""
            yylex();
            yypush_buffer_state(YY_CURRENT_BUFFER);
            yy_scan_string("inner");
            yylex();
            yypop_buffer_state();
            yylex();
            """, "one inner two ", "one two")

    def test_a_deleted_buffer_leaves_the_stack(self):
        self.check_main(r"""
            YY_BUFFER_STATE outer, twice = yy_scan_string("one");
            yypush_buffer_state(twice);
            yylex();
            yy_delete_buffer(twice);
            yylex_destroy();

            yypush_buffer_state(yy_scan_string("two"));
            yylex();
            yypop_buffer_state();
            printf("%d ", YY_CURRENT_BUFFER == NULL);

            outer = yy_scan_string("outer");
            yypush_buffer_state(yy_create_buffer(stdin, 9));
            yy_delete_buffer(outer);
            yylex();
            """, "one two 1 std ", "std")

    def test_giving_back_text_of_a_deleted_buffer(self):
        self.check(r"""
            %option main reentrant yylineno yycolumn
            %%
            ab  yypop_buffer_state(yyscanner); yyless(1); yy_scan_string("c", yyscanner);
            """, "ab", "c", cflags=SANITIZERS)

    def test_an_action_that_leaves_no_buffer_ends_the_input(self):
        for option, anchor in ("", ""), ("", "^"), ("yycolumn", ""), ("yylineno", ""):
            with self.subTest(option=option, anchor=anchor):
                self.check(f"""
                    %option noyywrap reentrant {option}
                    %x ENDED
                    %%
                    {anchor}a  yypop_buffer_state(yyscanner);
                    <ENDED><<EOF>>  return 7;
                    <<EOF>>  BEGIN(ENDED);
                    %%
                    int main(void)
                    {{
                        yyscan_t scanner;
                        yylex_init(&scanner);
                        yy_scan_string("ab", scanner);
                        printf("%d", yylex(scanner));
                        return yylex_destroy(scanner);
                    }}
                    """, "unread", "7", cflags=SANITIZERS)

    def test_nested_files(self):
        for number in range(20):
            self.write(f"f{number}", f"(<f{number + 1}>)" if number < 19 else "-")
        self.check(r"""
            %option main
            %%
            "<"[a-z0-9]+">"  {
                yytext[yyleng - 1] = '\0';
                yypush_buffer_state(yy_create_buffer(fopen(yytext + 1, "r"), YY_BUF_SIZE));
            }
            <<EOF>>  {
                fclose(yyin);
                yypop_buffer_state();
                if (!YY_CURRENT_BUFFER)
                    yyterminate();
            }
            """, "<f0>.", "(" * 19 + "-" + ")" * 19 + ".", cflags=SANITIZERS)

    def test_each_way_to_go_on_at_the_end(self):
        self.write("next", "b")
        self.check(r"""
            %{
            static int step;
            %}
            %%
            [a-z]+   printf("<%s>", yytext);
            <<EOF>>  {
                if (step++ == 3)
                    yyin = fopen("next", "r");
                else
                    return 0;
            }
            %%
            int yywrap(void)
            {
                if (step == 0)
                    yyin = fopen("next", "r");
                else if (step == 1)
                    yyrestart(fopen("next", "r"));
                else if (step == 2)
                    yy_switch_to_buffer(yy_create_buffer(fopen("next", "r"), 100));
                return step < 3 ? step++, 0 : 1;
            }
            int main(void) { return yylex(); }
            """, "a", "<a><b><b><b><b>")

    def test_a_read_that_fails(self):
        for flags in [], ["--read"], ["--always-interactive"]:
            with self.subTest(flags):
                self.build(WORDS + 'int main(void) { yyin = fopen(".", "r"); return yylex(); }',
                           *flags)
                self.check_failure("", "input in flex scanner failed")

    def test_stdinit(self):
        spec = WORDS + 'int main(void) { printf("%d%d", yyin == stdin, yyout == stdout); }'
        self.check(spec, "", "00")
        self.check(spec, "", "11", "--stdinit")

    def test_every_table_flag_takes_every_feature(self):
        spec = "%option main yylineno\n%%\nab REJECT;\na+/b+ putchar('A');\n\\xE9 putchar('E');\n"
        for flag in "-Cf", "-CF", "-Cfae", "-Cr", "-f", "-F", "-7", "-C":
            with self.subTest(flag):
                self.check(spec, "ab\udce9", "AbE", flag)


class Interactive(ScannerCase):
    """A scanner that waited for a second line would leave these tests without an answer."""

    SPEC = r"""
        %option main
        %{
        #define YY_USER_INIT SET_UP
        %}
        %%
        [a-z]+  ECHO;
        \n      ECHO; fflush(yyout);
        """

    def converse(self, ours, theirs):
        with subprocess.Popen("./program", cwd=self.folder, stdin=theirs,
                              stdout=subprocess.PIPE) as program:
            try:
                for line in b"one\n", b"\n", b"two 2\n":
                    os.write(ours, line)
                    self.assertTrue(select.select([program.stdout], [], [], 120)[0])
                    self.assertEqual(program.stdout.readline(), line)
            finally:
                program.kill()
                os.close(ours)
                os.close(theirs)

    def test_a_terminal(self):
        self.build(self.SPEC, "-DSET_UP=(void)0")
        self.converse(*pty.openpty())

    def test_a_pipe(self):
        for flags in (["--always-interactive", "-DSET_UP=(void)0"], ["--read", "-DSET_UP=(void)0"],
                      ["--never-interactive", "-DSET_UP=yyin = stdin; yy_set_interactive(1)"]):
            with self.subTest(flags):
                self.build(self.SPEC, *flags)
                self.converse(*reversed(os.pipe()))

    def test_the_rest_of_the_stream_is_left_unread(self):
        self.check(r"""
            %option main always-interactive
            %%
            \n  printf("[%c]", getchar()); return 0;
            """, "one\ntwo\n", "one[t]")

    def test_the_class(self):
        self.build(r"""
            %option c++ noyywrap
            %%
            \n  yyout << std::endl;
            %%
            int main() { return yyFlexLexer().yylex(); }
            """, name="scanner.cc")
        self.converse(*reversed(os.pipe()))
