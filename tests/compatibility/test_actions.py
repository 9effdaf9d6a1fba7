"""What actions can do, with yytext as a pointer and as an array."""
from textwrap import dedent

from scanners import SANITIZERS, ScannerCase


class Pointer(ScannerCase):
    option = "pointer"

    def check(self, spec, text, expected, *flags, **settings):
        spec = f"%option main {self.option}\n{dedent(spec)}"
        super().check(spec, text, expected, *flags, **settings)

    def test_more_less_and_reject_together(self):
        self.check(r"""
            %%
            re-       yymore();
            [a-z]+ing printf("<%s>", yytext); yyless(yyleng - 3); printf("(%s)", yytext);
            ing       printf("{%s %d}", yytext, yyleng); REJECT;
            in        printf("[%s]", yytext);
            """, "re-doing.", "<re-doing>(re-do){ing 3}[in]g.")

    def test_reject_keeps_what_yymore_kept(self):
        self.check(r"""
            %%
            "#"  yymore();
            abc  printf("1%s ", yytext); REJECT;
            ab   printf("2%s ", yytext);
            """, "#abc", "1#abc 2#ab c")

    def test_input_and_unput(self):
        self.check(r"""
            %%
            swap  { int a = input(), b = input(); unput(a); unput(b); }
            "--"  { int byte; while ((byte = input()) != '\n' && byte != 0) {} }
            """, "swapxy -- gone\nkept--", "yx kept")

    def test_changing_the_token(self):
        self.check(r"""
            %%
            [a-z]+  yytext[0] = '*'; yytext[--yyleng] = '\0'; ECHO;
            """, "one three", "*n *hre")

    def test_yyless_and_unput_in_the_third_section(self):
        self.check(r"""
            %{
            static void keep_one(void), add_mark(void);
            %}
            %%
            ab  keep_one(); ECHO;
            b   add_mark();
            %%
            static void keep_one(void) { yyless(1); }
            static void add_mark(void) { unput('!'); }
            """, "abc", "a!c")

    def test_the_default_rule_and_a_silent_one(self):
        self.check("%%\nx\ny ;\n", "axbyc", "abc")

    def test_statements_of_every_kind(self):
        self.check(r"""
            %%
            a  { static int count; printf("%d", ++count); }
            b  { static int count; printf("%d", ++count); }
            c  if (yyleng) break; puts("after break");
            d  if (yyleng) continue; puts("after continue");
            e  goto shared;
            f  shared: putchar('F');
            g  %{ putchar('{');
                  putchar('G'); %}
            """, "aabcdefg", "121FF{G")

    def test_lines(self):
        self.check(r"""
            %option yylineno
            %%
            [a-z]+  printf("%d%s ", yylineno, yytext);
            ;\n     yyless(1);
            \n      ;
            """, "a\n\nb;\nc", "1a 3b 4c ")


class Array(Pointer):
    option = "array"

    def test_the_array_may_be_lengthened(self):
        self.check('%%\n[a-z]+ strcat(yytext, "!!"); fputs(yytext, stdout);\n', "a b", "a!! b!!")

    def test_the_size_of_the_array(self):
        self.check('%%\nx printf("%d", (int)sizeof yytext);\n', "x", "8192")
        self.build("%top{\n#define YYLMAX 4\n}\n%array\n%option main\n%%\n[a-z]+ ECHO;\n",
                   cflags=SANITIZERS)
        self.assertEqual(self.scan("abc"), "abc")
        self.check_failure("abcd", "token too large, exceeds YYLMAX")

    def test_yyless_gives_back_kept_text_without_unput(self):
        self.check(r"""
            %option nounput
            %%
            ab  yymore();
            c   yyless(1); printf("<%s>", yytext);
            bc  printf("[%s]", yytext);
            """, "abc", "<a>[bc]")

    def test_another_file_declares_the_array(self):
        self.write("other.c", "extern char yytext[];\nint first(void) { return yytext[0]; }\n")
        self.check("%{\nint first(void);\n%}\n%%\n[a-z]+ putchar(first());\n", "one two", "o t",
                   cflags=["other.c"])

    def test_a_reentrant_scanner(self):
        self.check(r"""
            %%
            "@"     yymore();
            [a-z]+  unput('1'); unput('2'); printf("%s:%d", yyget_text(yyscanner), yyleng);
            """, "@ab", "@ab:321", "--reentrant")


class Conditions(ScannerCase):
    def test_numbers_and_scopes(self):
        self.check(r"""
            %option main
            %s ONE
            %x TWO
            %%
            1          BEGIN ONE;
            2          BEGIN(TWO);
            <TWO>{
                0      BEGIN 0;
                <ONE>x putchar('X');
            }
            <*>"?"     printf("%d%d", YY_START, YYSTATE);
            y          putchar('Y');
            """, "?xy1?xy2?xy0?", "00xY11XY22Xy00")

    def test_the_stack(self):
        self.build(r"""
            %option main stack
            %x IN
            %%
            <*>"("  yy_push_state(IN);
            <*>")"  yy_pop_state();
            <IN>"?" printf("%d", yy_top_state());
            """)
        self.assertEqual(self.scan("(?(?)?)?" + "(" * 999 + ")" * 999 + "?"), "010??")
        self.check_failure("())", "start-condition stack underflow")

    def test_the_end_of_the_input(self):
        self.check(r"""
            %option main
            %x QUOTE
            %%
            \"              BEGIN QUOTE;
            <QUOTE><<EOF>>  printf("[open%s]", yytext); BEGIN INITIAL;
            <<EOF>>         printf("[end]"); yyterminate();
            """, 'a"b', "ab[open][end]")

    def test_a_returned_constant_stands_on_its_line_of_the_spec(self):
        self.check(r"""
            %option noyywrap
             #define HERE __LINE__
            %%
            a  return HERE;
            b  return HERE;
            c  ECHO;

            d  return HERE;
            %%
            int main(void) { for (int line; (line = yylex());) printf("%d ", line); }
            """, "abd", "4 5 8 ")
        source = self.generate("%%\n\na  return UNDECLARED;\n")
        self.assertIn("scanner.c.l:3:", self.attempt("cc", "-c", source).stderr)

    def test_the_start_of_a_line(self):
        self.check(r"""
            %option main
            %%
            ^a   putchar('^');
            ";"  yy_set_bol(1);
            ,\n  yy_set_bol(0);
            \n   printf("%d", YY_AT_BOL());
            """, "aa;a,\na\na", "^a^a1^")

    def test_nodefault(self):
        self.build("%option main\n%%\na ECHO;\n", "-s", "-w")
        self.check_failure("ab", "flex scanner jammed")


class Lex(ScannerCase):
    """POSIX lex, and the first lex."""

    def test_declarations(self):
        self.check(r"""
            %p 3000
            %n 600
            %a 3000
            %e 1200
            %k 1200
            %o 4000
            %Start ONE
            %X TWO
            %pointer
            %option main
            %%
            a       BEGIN ONE;
            <ONE>b  BEGIN TWO;
            <TWO>.  putchar('.');
            """, "babab", "b..", "-c", "-n")

    def test_lex_compat(self):
        self.check(r"""
            %option main
            PAIR a|b
            %%
            x{PAIR}y  printf("<%s>", yytext);
            cd{2}     printf("%d %d", yylineno, (int)sizeof yytext);
            \n        {
            #ifdef YY_FLEX_LEX_COMPAT
                      putchar('/');
            #endif
                      }
            """, "xay by\ncdcd", "<xa>y <by>/2 8192", "-l")

    def test_posix_binds_a_repeat_loosely(self):
        self.check("%option main\n%%\nab{2} putchar('!');\n", "abb abab", "abb !", "-X")

    def test_escapes_and_classes(self):
        self.check(r"""
            %option main
            %%
            \a\b\f\r\t\v\\             putchar('1');
            \101\x42"\103"             putchar('2');
            [[:digit:][:punct:]]{2,3}  putchar('3');
            []^-]z                     putchar('4');
            """, "\a\b\f\r\t\v\\ ABC 1,2 ^z", "1 2 3 4")

    def test_several_files_are_one_spec(self):
        self.write("one.l", "%option main\nD [0-9]\n%%\n")
        self.write("two.l", "{D}+ putchar('#');\n")
        self.write("scanner.c", self.munch("-t", "one.l", "two.l"))
        self.compile("scanner.c")
        self.assertEqual(self.scan("a12b"), "a#b")


class Debug(ScannerCase):
    SPEC = "%option main debug\n%%\na+ ;\nb  yy_flex_debug = 0;\n"

    def trace(self, text):
        lines = self.attempt("./program", input=text).stderr.splitlines()
        return [line for line in lines if "end of buffer" not in line]

    def test_each_match_is_traced(self):
        self.build(self.SPEC)
        self.assertEqual(self.trace("aa."), ['--accepting rule at line 3 ("aa")',
                                             '--accepting default rule (".")',
                                             "--EOF (start condition 0)"])
        self.assertEqual(self.trace("ba"), ['--accepting rule at line 4 ("b")'])

    def test_a_reentrant_scanner_traces_once_it_is_told_to(self):
        self.build("%option main debug reentrant\n%%\na ;\nb yyset_debug(1, yyscanner);\n")
        self.assertEqual(self.trace("aba"), ['--accepting rule at line 3 ("a")',
                                             "--EOF (start condition 0)"])

    def test_the_table_of_lines_has_the_layout_that_builds_rewrite(self):
        self.assertRegex(self.read(self.generate(self.SPEC)),
                         r"\nstatic .* yy_rule_linenum\[3\] =\n +\{ +0,\n +3, +4,?\n +\} ?;\n")
