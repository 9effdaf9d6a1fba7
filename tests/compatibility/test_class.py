"""The C++ class, against munch's FlexLexer.h and against flex's where that is installed."""
import unittest
from pathlib import Path

from scanners import OUR_HEADER, SANITIZERS, ScannerCase

STOCK_HEADER = Path("/usr/include/FlexLexer.h")
HAS_STOCK_HEADER = STOCK_HEADER.exists() and "yy_hold_char" in STOCK_HEADER.read_text()

SUBCLASS = r"""
#ifndef yyFlexLexer
#include <FlexLexer.h>
#endif
#include <string>
struct Mine : yyFlexLexer {
    std::string rest, echoed;
    int yylex() override;
    int LexerInput(char *text, int) override
    {
        int count = (int)rest.copy(text, 1);
        rest.erase(0, 1);
        return count;
    }
    void LexerOutput(const char *text, int size) override { echoed.append(text, size); }
    void LexerError(const char *message) override { throw std::string(message); }
};
"""


class OurHeader(ScannerCase):
    def check(self, spec, text, expected, *flags, **settings):
        super().check(spec, text, expected, "-+", *flags, name="scanner.cc", **settings)

    def test_streams(self):
        self.check(r"""
            %option noyywrap yylineno
            %{
            #include <sstream>
            %}
            %%
            [a-z]+  return (int)std::strlen(yytext);
            %%
            int main()
            {
                std::istringstream first("-\none two"), second("+four"), third("x"), fourth("yy");
                std::ostringstream out, other;
                yyFlexLexer lexer(first, out);
                FlexLexer &base = lexer;
                std::cout << base.yylex();
                std::cout << base.YYText() << base.YYLeng() << base.lineno();
                std::cout << base.yylex(&second, &other) << out.str() << other.str();
                base.yyrestart(third);
                std::cout << base.yylex();
                base.switch_streams(fourth, out);
                std::cout << base.yylex();
                std::cout << base.yylex();
                std::cout << yyFlexLexer().yylex();
            }
            """, "=stdin", "3one324-\n+120=5", cflags=SANITIZERS)

    def test_what_actions_can_do(self):
        self.check(r"""
            %option stack debug
            %x INNER
            %{
            #include <sstream>
            static std::istringstream included("(?)");
            %}
            %%
            "("         yy_push_state(INNER);
            <INNER>")"  yy_pop_state();
            <INNER>"?"  yyout << YY_START << yy_top_state();
            "@"         yymore();
            abc         REJECT;
            ab          yyless(yyleng - 1); ECHO; yyout << '|';
            swap        { int a = yyinput(), b = yyinput(); unput(a); unput(b); }
            "<"         yypush_buffer_state(yy_create_buffer(included, 4));
            <<EOF>>     yypop_buffer_state(); if (!YY_CURRENT_BUFFER) return debug();
            %%
            int yyFlexLexer::yywrap() { yyout << '$'; return 1; }
            int main() { return yyFlexLexer().yylex(); }
            """, "@abc <swapxy", "@a|bc 10$yx$", cflags=SANITIZERS)

    def test_a_subclass(self):
        self.write("mine.h", SUBCLASS)
        self.check(r"""
            %option noyywrap yyclass="Mine"
            %{
            #include "mine.h"
            %}
            %%
            [a-z]+  echoed += std::to_string(yyleng);
            ")"     yy_pop_state();
            %%
            int main()
            {
                Mine lexer;
                lexer.rest = "one three)";
                try { lexer.yylex(); } catch (const std::string &error) { std::cout << error; }
                std::cout << ", " << lexer.echoed << ", ";
                try { lexer.yyFlexLexer::yylex(); } catch (const std::string &e) { std::cout << e; }
            }
            """, "", "start-condition stack underflow, 3 5, "
                     "yyFlexLexer::yylex invoked but %option yyclass used", "--stack",
                   cflags=SANITIZERS)

    def test_several_classes_in_one_program(self):
        sources = [self.generate(f"%option c++ noyywrap\n%%\n. return {number};\n", f"-P{prefix}",
                                 f"--header-file={prefix}.h", name=f"{prefix}.cc")
                   for number, prefix in enumerate(["one", "yy"], 1)]
        self.check(r"""
            %option noyywrap prefix="three"
            %%
            .  return 3;
            %%
            #include <sstream>
            #undef yyFlexLexer
            #define yyFlexLexer oneFlexLexer
            #include <FlexLexer.h>
            int use_headers();
            int main()
            {
                std::istringstream a("a"), b("b");
                FlexLexer *lexers[] = {new oneFlexLexer(&a), new threeFlexLexer(&b)};
                for (FlexLexer *lexer : lexers) {
                    std::cout << lexer->yylex();
                    delete lexer;
                }
                std::cout << use_headers();
            }
            """, "xy", "133", cflags=[*sources, self.write("headers.cc", """
            #include "one.h"
            #include "yy.h"
            int use_headers() { return oneFlexLexer().yylex() + yyFlexLexer().yylex(); }
            """)])

    def test_debugging(self):
        self.build("%option c++ noyywrap debug\n%%\na ;\n%%\n"
                   "int main() { yyFlexLexer lexer; lexer.set_debug(1); return lexer.yylex(); }\n",
                   name="scanner.cc")
        self.assertIn('--accepting rule at line 3("a")\n',
                      self.attempt("./program", input="a").stderr)

    def test_a_batch_scanner_on_a_long_stream(self):
        self.check(r"""
            %option noyywrap batch
            %%
            [a-z]+  return 1;
            " "     ;
            %%
            int main()
            {
                yyFlexLexer lexer;
                long letters = 0;
                while (lexer.yylex())
                    letters += lexer.YYLeng();
                std::cout << letters;
            }
            """, "one three " * 30000, "240000")


class ReleasedHeaders(ScannerCase):
    def test_a_copy_of_any_header_keeps_working(self):
        """released/ has the FlexLexer.h of each release. The spec uses many features."""
        self.generate(r"""
            %option c++ noyywrap stack yycolumn bom
            %{
            #include <sstream>
            static std::istringstream inner("in");
            %}
            %x QUOTE
            %%
            ^" "+      yy_indent(yyleng);
            <<INDENT>> std::cout << '>';
            [a-z]+     { if (yyleng > 4) REJECT; return yylocation.first_column; }
            -          yymore();
            @          yypush_buffer_state(yy_create_buffer(inner, 1));
            !          unput(yyinput() + 1);
            '          yy_push_state(QUOTE);
            <QUOTE>'   yy_pop_state();
            <<EOF>>    { yypop_buffer_state(); if (!YY_CURRENT_BUFFER) return 0; }
            %%
            int main()
            {
                yyFlexLexer lexer;
                while (int column = lexer.yylex())
                    std::cout << lexer.YYText() << lexer.lineno() << column << ' ';
            }
            """, name="scanner.cc")
        released = sorted((Path(__file__).parent / "released").iterdir())
        self.assertGreater(len(released), 1)
        for header in released + [STOCK_HEADER] * HAS_STOCK_HEADER:
            with self.subTest(header.name):
                self.header_folder = self.write("copy/FlexLexer.h", header.read_bytes()).parent
                self.compile("scanner.cc")
                self.assertEqual(self.scan("\ufeff-a\n  abcde@!x'q'"),
                                 "-a11 \n>abcd23 e27 in21 y210 q")


@unittest.skipUnless(HAS_STOCK_HEADER, "flex's FlexLexer.h is not installed")
class StockHeader(OurHeader):
    def setUp(self):
        super().setUp()
        self.header_folder = self.write("stock/FlexLexer.h", STOCK_HEADER.read_bytes()).parent

    def test_the_layouts_agree(self):
        members = """yytext yyleng yylineno yy_flex_debug yy_start_stack_ptr yy_start_stack_depth
            yy_start_stack yyin yyout yy_n_chars yy_init yy_start yy_state_buf""".split()
        offsets = ", ".join(f"offsetof(Probe, {member})" for member in members)
        self.write("layout.cc", f"""
            #include <FlexLexer.h>
            #include <cstddef>
            struct Probe : yyFlexLexer {{
                char first_of_subclass;
                static void show()
                {{
                    for (size_t number : {{sizeof(yyFlexLexer), sizeof(FlexLexer), {offsets},
                                          offsetof(Probe, first_of_subclass)}})
                        std::cout << number << ' ';
                }}
            }};
            int main() {{ Probe::show(); }}
            """)
        layouts = []
        for self.header_folder in self.header_folder, OUR_HEADER:
            self.compile("layout.cc", "-Wno-invalid-offsetof")
            layouts.append(self.scan().split())
        self.assertEqual(len(layouts[0]), len(members) + 3)
        self.assertEqual(*layouts)

    def test_a_scanner_and_its_user_may_have_different_headers(self):
        self.write("mine.h", SUBCLASS)
        self.generate('%option c++ noyywrap yyclass="Mine"\n #include "mine.h"\n%%\n'
                      "[a-z]+ return yyleng;\n", name="scanner.cc")
        self.write("main.cc", r"""
            #include "mine.h"
            int main()
            {
                Mine *mine = new Mine;
                FlexLexer *lexer = mine;
                mine->rest = "-one";
                std::cout << lexer->yylex() << mine->echoed;
                std::cout << lexer->YYText() << mine->yywrap();
                delete lexer;
            }
            """)
        self.compile("-c", "scanner.cc", output="scanner.o")
        self.header_folder = OUR_HEADER
        self.compile("main.cc", "scanner.o")
        self.assertEqual(self.scan(), "3-one1")
