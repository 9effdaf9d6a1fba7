"""What a scanner shows to the rest of its program: symbols, headers, allocators and -lfl."""
from harness import FLEX_PREFIX
from scanners import SANITIZERS, ScannerCase

# Without the prefix.
FUNCTIONS = set("""lex lex_destroy restart alloc realloc free push_buffer_state pop_buffer_state
    _create_buffer _delete_buffer _flush_buffer _switch_to_buffer _scan_buffer _scan_bytes
    _scan_string get_debug set_debug get_in set_in get_out set_out get_leng get_text get_lineno
    set_lineno""".split())
VARIABLES = set("in out text leng lineno _flex_debug".split())
REENTRANT = set("lex_init lex_init_extra get_extra set_extra get_column set_column".split())
BRIDGE = set("get_lval set_lval get_lloc set_lloc".split())
TABLES = {"tables_fload", "tables_destroy"}

TYPES = "%top{\ntypedef int YYSTYPE, YYLTYPE;\n}\n"


class Symbols(ScannerCase):
    def symbols(self, options):
        return self.exported(self.generate(f"{TYPES}%option {options}\n%%\na ECHO;\n"))

    def test_each_interface_exports_flexs_names_and_no_others(self):
        for options, names in [("stack yylineno reject yymore", FUNCTIONS | VARIABLES),
                               ("array debug stdinit bison-bridge", FUNCTIONS | VARIABLES),
                               ('tables-file="tables"', FUNCTIONS | VARIABLES | TABLES),
                               ("reentrant stack", FUNCTIONS | REENTRANT),
                               ("reentrant bison-locations", FUNCTIONS | REENTRANT | BRIDGE)]:
            for prefix in "yy", "my":
                with self.subTest(options=options, prefix=prefix):
                    self.assertEqual(self.symbols(f'{options} prefix="{prefix}"'),
                                     {prefix + name for name in names})

    def test_each_function_can_be_left_out(self):
        everything = {"yy" + name for name in FUNCTIONS | REENTRANT | BRIDGE}
        optional = ("yyget", "yyset", "yy_scan", "yyalloc", "yyrealloc", "yyfree")
        for name in sorted(name for name in everything if name.startswith(optional)):
            with self.subTest(name):
                self.assertEqual(self.symbols(f"reentrant bison-locations no{name}"),
                                 everything - {name})

    def test_functions_of_the_stack_can_be_left_out(self):
        for name in "yy_push_state", "yy_pop_state", "yy_top_state":
            self.check(f'%option main stack no{name}\n int {name};\n%%\na printf("%d", {name});\n',
                       "a", "0")

    def test_flags_may_be_abbreviated_as_under_flex(self):
        source = self.generate("%%\n", "--noyyget_t", "--noyy_scan_s", "--pref=my", "--l", "--noa",
                               "--preproc=1")
        self.assertEqual({"my" + name for name in FUNCTIONS | VARIABLES} - self.exported(source),
                         {"myget_text", "my_scan_string"})

    def test_nounistd(self):
        self.check("%option main nounistd never-interactive\n int pipe = 1;\n%%\n"
                   'a printf("%d", pipe);\n', "a", "1")


class Headers(ScannerCase):
    def scanner(self, prefix, options, action, code=""):
        spec = (f'{TYPES if "bison" in options else ""}%{{\n{code}\n%}}\n'
                f"%option noyywrap {options}\n%x QUOTE\n%%\n[a-z]+ {action}\n")
        return self.generate(spec, f"-P{prefix}", f"--header-file={prefix}.h", name=f"{prefix}.c")

    def test_several_scanners_in_one_file(self):
        sources = [self.scanner("one", "reentrant", "return 1;"),
                   self.scanner("two", 'reentrant extra-type="long"', "return (int)yyextra;"),
                   self.scanner("yy", "", "return 3;"),
                   self.scanner("four", "array", "return 4;"),
                   self.scanner("five", "reentrant bison-locations",
                                "*yylval = 5; *yylloc = 6; return 1;")]
        self.write("main.c", r"""
            #include "one.h"
            #include "two.h"
            #include "yy.h"
            #include "four.h"
            #include "five.h"
            #include "one.h"
            #if defined oneIN_HEADER || defined BEGIN || defined ECHO || defined QUOTE
            #error a macro of the scanner has leaked
            #endif
            int main(void)
            {
                yyscan_t one, two, five;
                int value = 0, place = 0;
                onelex_init(&one);
                twolex_init_extra(2L, &two);
                fivelex_init(&five);
                one_scan_string("a", one);
                two_scan_string("bb", two);
                yy_scan_string("c");
                four_scan_string("d");
                five_scan_string("e", five);
                printf("%d%d%d%d", onelex(one), twolex(two), yylex(), fourlex());
                fivelex(&value, &place, five);
                printf("%d%d %s%s", value, place, oneget_text(one), twoget_text(two));
                printf("%s%s", yytext, fourtext);
            }
            """)
        self.compile("main.c", *sources)
        self.assertEqual(self.scan(), "123456 abbcd")

    def test_a_scanner_may_include_its_own_header(self):
        for options in "main", "main reentrant", "main array":
            with self.subTest(options):
                self.compile(self.scanner("my", options, "ECHO; BEGIN 0;", '#include "my.h"'))
                self.assertEqual(self.scan("a b"), "a b")

    def test_start_conditions_and_a_declaration_of_ones_own(self):
        self.scanner("my", "", ";")
        self.write("main.c", r"""
            #define YY_HEADER_EXPORT_START_CONDITIONS
            #define YY_DECL long mylex(int)
            #include "my.h"
            YY_DECL;
            int main(void) { printf("%d%d", INITIAL, QUOTE); }
            """)
        self.compile("main.c")
        self.assertEqual(self.scan(), "01")

    def test_the_header_knows_when_it_is_read(self):
        self.generate("%top{\n#ifdef yyIN_HEADER\nenum { seen = 7 };\n#endif\n}\n%%\na ;\n",
                      "--header-file=scanner.h")
        self.write("main.c", '#include "scanner.h"\nint main(void) { printf("%d", seen); }\n')
        self.compile("main.c")
        self.assertEqual(self.scan(), "7")

    def test_a_c_scanner_compiles_as_cxx_with_a_typed_handle(self):
        self.check(r"""
            %top{
            #define YY_TYPEDEF_YY_SCANNER_T
            typedef struct yyguts_t *yyscan_t;
            }
            %option reentrant noyywrap
            %%
            a  putchar(yyinput(yyscanner) - 32);
            %%
            int main() { yyscan_t scanner; yylex_init(&scanner); return yylex(scanner); }
            """, "xab", "xB", name="scanner.cc")


class Reentrant(ScannerCase):
    def test_accessors(self):
        self.check(r"""
            %option reentrant noyywrap yylineno
            %%
            [a-z]+  yycolumn += yyleng; return *(int *)yyextra;
            \n      ;
            %%
            int main(void)
            {
                int extra = 7;
                yyscan_t s;
                printf("%d", yylex_init(NULL) != 0 && errno == EINVAL);
                yylex_init(&s);
                printf("%d%d ", yyget_lineno(s), yyget_extra(s) == NULL);
                yyset_extra(&extra, s);
                yyset_in(stdin, s);
                yyset_out(stdout, s);
                printf("%d ", yylex(s));
                printf("%s %d %d ", yyget_text(s), yyget_leng(s), yyget_column(s));
                yyset_lineno(40, s);
                yyset_column(9, s);
                yylex(s);
                printf("%d %d ", yyget_lineno(s), yyget_column(s));
                printf("%d%d%d", yyget_in(s) == stdin, yyget_out(s) == stdout, yyget_debug(s));
                return yylex_destroy(s);
            }
            """, "one\nab", "101 7 one 3 3 41 2 110", cflags=SANITIZERS)

    def test_a_line_number_needs_a_buffer(self):
        self.build("%option reentrant noyywrap\n%%\n%%\n"
                   "int main(void) { yyscan_t s; yylex_init(&s); yyset_lineno(1, s); }\n")
        self.check_failure("", "yyset_lineno called with no buffer")

    def test_the_bridge_without_reentrancy(self):
        self.check(TYPES + "%option bison-locations noyywrap\n%%\na *yylval = 1; *yylloc = 2;\n%%\n"
                   'int main(void) { int v, l; yylex(&v, &l); printf("%d%d", v, l); }\n', "a", "12")


class Allocators(ScannerCase):
    def test_blocks_that_touch_are_each_freed(self):
        self.check(r"""
            %option noyywrap noyyalloc noyyrealloc noyyfree
            %%
            .|\n  ;
            %%
            static double pool[1 << 16], *lowest = pool + (1 << 16);
            static int blocks;
            void *yyalloc(yy_size_t size) { blocks++; return lowest -= (size + 7) / 8; }
            void *yyrealloc(void *block, yy_size_t size) { abort(); }
            void yyfree(void *block) { blocks -= block != NULL; }
            int main(void)
            {
                yylex();
                yylex_destroy();
                printf("%d", blocks);
            }
            """, "text", "0")

    def test_all_memory_goes_through_the_specs_functions(self):
        self.check(r"""
            %option reentrant stack noyywrap noyyalloc noyyrealloc noyyfree extra-type="int *"
            %%
            "("     yy_push_state(0, yyscanner);
            "<"     yypush_buffer_state(yy_create_buffer(yyin, 8, yyscanner), yyscanner);
            a+      REJECT;
            [a-z]+  ;
            " "     ;
            <<EOF>> yypop_buffer_state(yyscanner); if (!YY_CURRENT_BUFFER) return 0;
            %%
            /* A block starts inside its allocation, so the C library would refuse to free it. */
            void *yyalloc(yy_size_t size, yyscan_t scanner)
            {
                ++*yyget_extra(scanner);
                return (char *)memset(malloc(size + 16), 1, size + 16) + 16;
            }
            void *yyrealloc(void *block, yy_size_t size, yyscan_t scanner)
            {
                return (char *)realloc((char *)block - 16, size + 16) + 16;
            }
            void yyfree(void *block, yyscan_t scanner)
            {
                if (block) {
                    --*yyget_extra(scanner);
                    free((char *)block - 16);
                }
            }
            int main(void)
            {
                int blocks = 0;
                yyscan_t scanner;
                yylex_init_extra(&blocks, &scanner);
                yylex(scanner);
                printf("%d ", blocks > 0);
                yylex_destroy(scanner);
                printf("%d", blocks);
            }
            """, "(" * 99 + "aa b " * 4000 + "<", "1 0", cflags=SANITIZERS)

    def test_malloc_may_be_a_macro(self):
        self.build("%option main\n%{\n#define malloc(size) ((void)(size), (void *)0)\n%}\n%%\n")
        self.check_failure("", "out of dynamic memory in yy_create_buffer()")


class Library(ScannerCase):
    LIBRARY = [f"-L{FLEX_PREFIX / 'lib'}", "-lfl"]

    def test_it_has_main_and_yywrap(self):
        self.check("%%\n[a-z]+ ECHO; return 1;\n. ;\n", "one, two", "onetwo", cflags=self.LIBRARY)

    def test_a_program_may_bring_either_itself(self):
        self.check("%%\n%%\nint yywrap(void) { return putchar('!'); }\n", "a", "a!",
                   cflags=self.LIBRARY)
        self.check("%%\n%%\nint main(void) { putchar('>'); return yylex(); }\n", "a", ">a",
                   cflags=self.LIBRARY)
