"""The parts of a flex scanner that its manual leaves out, and that programs use all the same."""
from scanners import SANITIZERS, ScannerCase


class Internals(ScannerCase):
    def test_version_macros_and_types(self):
        self.check(r"""
            %option main
            %{
            #if defined FLEX_SCANNER && !defined FLEX_DEBUG
            static const flex_int32_t version = YY_FLEX_MAJOR_VERSION * 100 +
                YY_FLEX_MINOR_VERSION * 10 + YY_FLEX_SUBMINOR_VERSION;
            static yyconst YY_CHAR end = YY_END_OF_BUFFER_CHAR;
            static const yy_state_type size = sizeof(yy_size_t) == sizeof(size_t);
            #endif
            %}
            %%
            a  printf("%d %d %d", version, end, size);
            """, "a", "264 0 1")

    def test_assigning_to_the_token_does_not_move_the_scanner(self):
        self.check('%option main\n%%\n[a-z]+ yytext = "-"; yyleng = 1; ECHO;\n', "one two", "- -")

    def test_the_guts(self):
        self.check(r"""
            %option reentrant bison-locations stack noyywrap extra-type="int"
            %top{
            #define YY_TYPEDEF_YY_SCANNER_T
            typedef void *yyscan_t;
            typedef int YYSTYPE, YYLTYPE;
            }
            %{
            static void show(yyscan_t);
            %}
            %%
            [a-z]+  yy_push_state(0, yyscanner); show(yyscanner);
            %%
            static void show(yyscan_t yyscanner)
            {
                struct yyguts_t *yyg = (struct yyguts_t *)yyscanner;
                yyless(2);
                printf("%d %s %d %d %d %d;", yyg->yyextra_r, yyg->yytext_r, yyg->yyleng_r,
                       *yyg->yylloc_r, *yylval, yyg->yy_start_stack_ptr);
            }
            int main(void)
            {
                int value = 5, place = 6;
                yyscan_t scanner;
                yylex_init_extra(4, &scanner);
                return yylex(&value, &place, scanner);
            }
            """, "abcd", "4 ab 2 6 5 1;4 cd 2 6 5 2;")

    def test_the_buffer(self):
        self.check(r"""
            %option main
            %%
            ^a    putchar('^');
            ";"   YY_CURRENT_BUFFER_LVALUE->yy_at_bol = 1;
            "?"   {
                struct yy_buffer_state *buffer = YY_CURRENT_BUFFER;
                printf("%d %d %d", (int)(yy_bp - buffer->yy_ch_buf), buffer->yy_input_file == stdin,
                       buffer->yy_is_interactive);
            }
            """, "a;aa?", "^^a4 1 0")

    def test_copying_the_unread_input(self):
        self.check(r"""
            %option main
            %%
            stop  {
                const char *end = YY_CURRENT_BUFFER->yy_ch_buf + yy_n_chars;
                *yy_c_buf_p = yy_hold_char;
                printf("[%.*s]", (int)(end - yy_c_buf_p), yy_c_buf_p);
                return 0;
            }
            """, "go stop and more", "go [ and more]")

    def test_reading_the_stack_of_buffers(self):
        self.check(r"""
            %option noyywrap reentrant yylineno
            %%
            "<"      {
                FILE *inner = fopen("inner", "r");
                yypush_buffer_state(yy_create_buffer(inner, 99, yyscanner), yyscanner);
            }
            "?"      {
                size_t i;
                for (i = 0; i <= yyg->yy_buffer_stack_top; i++)
                    printf("%d ", yyg->yy_buffer_stack[i]->yy_bs_lineno);
            }
            \n       ;
            <<EOF>>  {
                yypop_buffer_state(yyscanner);
                if (!yyg->yy_buffer_stack[yyg->yy_buffer_stack_top])
                    return 0;
            }
            %%
            int main(void)
            {
                yyscan_t scanner;
                FILE *inner = fopen("inner", "w");
                fputs("\n?", inner);
                fclose(inner);
                yylex_init(&scanner);
                yylex(scanner);
                return yylex_destroy(scanner);
            }
            """, "?\n\n<\n?", "1 3 2 4 ", cflags=SANITIZERS)

    def test_the_number_of_the_condition(self):
        self.check(r"""
            %option main
            %x ONE TWO
            %%
            a       yy_start = 1 + 2 * TWO;
            <TWO>a  printf("%d %d", yy_start, YY_START >= ONE); yyunput('b', yytext);
            """, "aa", "5 1b")

    def test_starting_over_by_hand(self):
        self.check(r"""
            %option noyywrap
            %x LATER
            %{
            #define YY_USER_INIT putchar('*')
            %}
            %%
            a  BEGIN LATER; return 1;
            %%
            int main(void)
            {
                yylex();
                yy_scan_string("ba");
                yy_init = yy_start = 0;
                printf("%d", yylex());
            }
            """, "a", "**b1")

    def test_the_integer_types_may_be_switched_off(self):
        self.check("%top{\ntypedef long flex_int32_t;\n}\n%option main\n%%\na ;\n", "ab", "b",
                   cflags=["-DFLEXINT_H"])

    def test_renaming_by_macros(self):
        names = self.exported(self.generate(r"""
            %top{
            #define yylex next_word
            #define yytext word
            }
            %%
            a ;
            """))
        self.assertEqual(names & {"next_word", "word", "yylex", "yytext"}, {"next_word", "word"})
