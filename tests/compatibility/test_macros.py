"""The macros that a spec may define, and the names of its own that it may choose."""
import re

from scanners import ScannerCase


class Overrides(ScannerCase):
    def test_user_action_sees_each_rule(self):
        self.check(r"""
            %option main
            %{
            static int counts[YY_NUM_RULES + 1];
            #define YY_USER_ACTION counts[yy_act]++;
            %}
            %%
            a        |
            b        ;
            c        ;
            <<EOF>>  printf("%d%d%d%d", counts[1], counts[2], counts[3], counts[4]); return 0;
            """, "abbccc....", "....1234")

    def test_user_action_may_skip_the_action(self):
        self.check(r"""
            %option noyywrap
            %{
            #define YY_USER_ACTION if (yyleng > 1) break;
            %}
            %%
            a+  return 7;
            b+  ECHO;
            %%
            int main(void) { printf("%d", yylex()); }
            """, "aabb b a", " b 7")

    def test_user_action_is_a_part_of_each_action(self):
        rules = "%option main\n%%\na+ putchar('A');\nb+ putchar('B');\n"
        for body, expected in [("if (yyleng > 1)", "A"), ("if (yyleng > 1) ECHO; \\\n else", "aaBA"),
                               ('{ static int count; printf("%d", ++count); }', "1A1B2A")]:
            with self.subTest(body):
                self.check(f"%{{\n#define YY_USER_ACTION {body}\n%}}\n{rules}", "aaba", expected)

    def test_user_init_runs_once_before_all(self):
        self.check(r"""
            %option noyywrap
            %x LOUD
            %{
            #define YY_USER_INIT printf("%d:", yyin == NULL); BEGIN LOUD; yy_scan_string("ab")
            %}
            %%
                     putchar('>');
            <LOUD>.  putchar(*yytext - 32); return 1;
            %%
            int main(void) { while (yylex()) {} }
            """, "", "1:>A>B>")

    def test_an_empty_break_runs_on_into_the_next_action(self):
        self.check(r"""
            %option noyywrap
            %{
            #define YY_BREAK
            %}
            %%
            a  putchar('A');
            b  return 2;
            c  putchar('C'); break;
            %%
            int main(void) { printf("%d", yylex()); }
            """, "ca", "CA2")

    def test_break_follows_each_action(self):
        self.check("%option main\n%{\n#define YY_BREAK putchar(';'); break;\n%}\n%%\na\n",
                   "aba", ";b;;")

    def test_decl_with_parameters_and_another_result(self):
        self.check(r"""
            %option noyywrap
            %{
            struct token { int length; };
            #define YY_DECL static struct token next_token(int extra)
            %}
            %%
            [a-z]+   { struct token word; word.length = yyleng + extra; return word; }
            <<EOF>>  { struct token end = {-1}; return end; }
            %%
            int main(void)
            {
                printf("%d ", next_token(10).length);
                printf("%d", next_token(0).length);
            }
            """, "abc", "13 -1")

    def test_terminate_and_echo(self):
        self.check(r"""
            %option noyywrap
            %{
            #define yyterminate() return 9
            #define ECHO printf("(%s)", yytext)
            %}
            %%
            x  ;
            %%
            int main(void) { printf("%d", yylex()); }
            """, "axb", "(a)(b)9")

    def test_input_of_any_size(self):
        self.check(r"""
            %option main
            %{
            static const char *rest = "one two";
            #define YY_READ_BUF_SIZE 3
            #define YY_INPUT(text, result, most) \
                if (most > 3 || !*rest) result = YY_NULL; else text[0] = *rest++, result = 1;
            %}
            %%
            [a-z]+  printf("<%s>", yytext);
            """, "", "<one> <two>")

    def test_macros_may_name_start_conditions(self):
        self.build(r"""
            %option main stack always-interactive
            %x LOUD
            %{
            #define YY_INPUT(text, result, most) { \
                int byte = getchar(); \
                text[0] = (char)(YY_START == LOUD && byte == 'a' ? 'A' : byte); \
                result = byte != EOF; }
            #define YY_FATAL_ERROR(message) \
                yy_fatal_error(YY_START == INITIAL ? "calm: " message : "loud")
            %}
            %%
            "!"  BEGIN LOUD;
            ")"  yy_pop_state();
            """)
        self.assertEqual(self.scan("a!a"), "aA")
        self.check_failure(")", "calm: start-condition stack underflow")

    def test_fatal_error_may_jump_out(self):
        self.check(r"""
            %option noyywrap nodefault nowarn reentrant extra-type="jmp_buf *"
            %{
            #include <setjmp.h>
            #define YY_FATAL_ERROR(message) (puts(message), longjmp(*yyget_extra(yyscanner), 1))
            %}
            %%
            a  ECHO;
            %%
            int main(void)
            {
                static yyscan_t scanner;
                jmp_buf back;
                yylex_init_extra(&back, &scanner);
                setjmp(back);
                yylex(scanner);
                return yylex_destroy(scanner);
            }
            """, "a?a", "aflex scanner jammed\na")

    def test_fprintf_and_the_exit_status(self):
        self.build(r"""
            %option main nodefault nowarn
            %{
            #define YY_EXIT_FAILURE 5
            #define fprintf(file, format, message) (fputs("mine: ", file), fputs(message, file), \
                                                    fputs("\n", file))
            %}
            %%
            a  ;
            """)
        self.check_failure("?", "mine: flex scanner jammed", status=5)

    def test_the_size_of_a_buffer(self):
        rules = '%option main\n%%\n[a-z]+ printf("%d %d", yyleng, YY_BUF_SIZE);\n'
        self.check("%top{\n#define YY_BUF_SIZE 2\n}\n" + rules, "a" * 99, "99 2")
        self.check("%{\n#undef YY_BUF_SIZE\n#define YY_BUF_SIZE 3\n%}\n" + rules, "a" * 99, "99 3")

    def test_no_input_and_no_unput_free_their_names(self):
        for choice in "%option noinput nounput", " #define YY_NO_INPUT\n #define YY_NO_UNPUT":
            self.check(choice + "\n static int input = 1, yyunput = 2;\n%option main\n%%\n"
                       'a printf("%d", input + yyunput);\n', "a", "3")

    def test_the_longest_token(self):
        self.build("%option main\n%%\na+ ECHO;\n", "-DYY_MAX_TOKEN_LENGTH=3")
        self.assertEqual(self.scan("aaa aaa"), "aaa aaa")
        self.check_failure("aaaa", "token too large, exceeds YY_MAX_TOKEN_LENGTH")


class EverydayNames(ScannerCase):
    NAMES = """at block buffer byte capacity column count cursor end error first good kept last
        length limit line match message next place queue result rule scan scanner size start state
        stop tags text tie token value""".split()

    # Each option and rule brings another part of the runtime in.
    RULES = r"""
        %option main stack yylineno
        %%
        ^a+/b+c  yymore();
        b+       unput('d'); REJECT;
        k+!      yyless(1);
        \"[^"]*\"  return 1;
        " "      ;
        [a-z]    ECHO;
        """.replace("\n        ", "\n")

    def check_each_interface(self, declarations):
        for name, flags in [("scanner.c", []), ("scanner.c", ["--array", "--debug"]),
                            ("scanner.c", ["--reentrant", "--engine=direct", "--tables-verify"]),
                            ("scanner.c", ["--reentrant", "--yycolumn", "--unicode"]),
                            ("scanner.cc", ["-+"])]:
            with self.subTest(flags):
                self.check(declarations + self.RULES, "x y", "xy", *flags, name=name)

    def macros(self):
        return "".join(f"#define {name} 1 +\n" for name in self.NAMES)

    def test_start_conditions(self):
        self.check_each_interface("%x " + " ".join(self.NAMES))

    def test_macros_in_the_first_section(self):
        self.check_each_interface("%{\n" + self.macros() + "%}")

    def test_macros_before_the_scanner(self):
        """Every word of the scanner becomes a macro, but for C's and its library's."""
        self.generate(self.RULES, "-L", "--yycolumn")
        code = re.sub(r'/\*.*?\*/|"[^"\n]*"|#include.*?\n', "", self.read("scanner.c"), flags=re.S)
        words = {word.rstrip("_") for word in re.findall(r"\b[a-z]\w*_\b", code)}
        macros = "".join(f"#define {name} 1 +\n" for name in sorted(words | set(self.NAMES)))
        self.write("whole.c", f'#include <stdlib.h>\n{macros}#include "scanner.c"\n')
        self.compile("whole.c")
        self.assertEqual(self.scan("x y"), "xy")

    def test_globals(self):
        names = ", ".join(self.NAMES)
        self.check(f"%{{\nint {names};\n%}}{self.RULES}", "x y", "xy", cflags=["-Wshadow"])
