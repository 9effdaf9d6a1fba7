"""Time is linear and a stream's memory is constant, shown by counting and not by a clock."""
import harness
import toolchain

# The name of each, its rules, and the start, repeated part and end of its input.
HARD_INPUTS = {
    "run of k": ('k  return 1;\nk+!  return 2;', "", "k", ""),
    "odd and even": ('k  ;\n(kk)+!  return 2;\n(kkk)+@  return 3;', "", "k", ""),
    "unclosed comments": (r'"/*"([^*]|\*+[^*/])*\*+"/"  ;' '\n.  return 1;', "", "/* ", ""),
    "giant token": (r'\"[^"]*\"  return 1;', '"', "text\n", '"'),
    "failed trailing context": ('k  return 1;\nk+/k*!  return 2;', "", "k", ""),
}
OPTIONS = {"stream": "noyywrap noyyalloc noyyrealloc noyyfree", "span": "span",
           "unicode stream": "unicode noyywrap noyyalloc noyyrealloc noyyfree"}
PLACES = 'newline="unicode" column-unit="utf16" tab-size=8'
LOCATING_OPTIONS = {f"locating {name}": f"{OPTIONS[name]} {PLACES}" for name in ("stream", "span")}


class Growth(harness.Case):
    def build(self, interface, rules, engine):
        options = {**OPTIONS, **LOCATING_OPTIONS}[interface]
        spec = (f'%option {options} yylineno\n%x AGAIN\n'
                f'%top{{\n#define IS_{interface.split()[-1].upper()}\n#include "meter.h"\n}}\n'
                f'%%\n{rules}\n%%\n#include "metered_main.h"\n')
        flags = ["-fsanitize-coverage=trace-pc", f"-I{toolchain.HERE / 'drivers'}"]
        return toolchain.build(self.folder, spec, engine, flags)

    def measure(self, program, text, chunk):
        """Returns the steps, and the most bytes that were allocated at once."""
        steps, peak = toolchain.run([*program, str(chunk)], self.folder, text.encode()).split()
        return int(steps), int(peak)

    def assert_linear(self, interface, rules, start, middle, end, engines=toolchain.ENGINES):
        texts = [start + middle * (size // len(middle)) + end for size in (20_000, 200_000)]
        for engine in engines:
            program = self.build(interface, rules, engine)
            for chunk in (1, 100, 1 << 20):
                with self.subTest(engine=engine, chunk=chunk):
                    small, large = (self.measure(program, text, chunk)[0] for text in texts)
                    self.assertGreater(small, 20_000 / 16)
                    self.assertLess(large, 13 * small)

    def test_streams_take_linear_time(self):
        for name, case in HARD_INPUTS.items():
            with self.subTest(name):
                self.assert_linear("stream", *case)

    def test_pieces_take_linear_time(self):
        for name, case in HARD_INPUTS.items():
            with self.subTest(name):
                self.assert_linear("span", *case)

    def test_actions_do_not_make_the_scanner_forget_its_failures(self):
        rules = ("a  yyless(1);\nb  input();\nc  { int c = input(); if (c) unput(c); }\n"
                 "d  REJECT;\ne  yymore();\n[a-f]+!  return 1;\n.  return 2;")
        self.assert_linear("stream", rules, "", "abfcdef", "")

    def test_input_of_a_character_of_several_bytes(self):
        rules = "k  { input(); input(); }\n[ké]+!  return 1;\n\\p{Invalid}  ;"
        self.assert_linear("unicode stream", rules, "", "ké", "")

    def test_text_that_is_given_back_costs_no_more_than_itself(self):
        rules = ("ab  yyless(1);\nb/c  ;\ncd  unput('d');\nd  { yyless(0); BEGIN(AGAIN); }\n"
                 "<AGAIN>d  BEGIN(INITIAL);\n<*>[a-d]+!  return 1;\nc  return 2;")
        self.assert_linear("stream", rules, "", "abcd", "")

    def test_a_long_token_that_is_read_again_as_short_ones(self):
        rules = ("[a-c]+!  return 1;\n[ab]+  { yyless(0); BEGIN(AGAIN); }\n"
                 "<AGAIN>a+!  return 2;\n<AGAIN>a  return 3;")
        self.assert_linear("stream", rules, "", "a", "b" + "c" * 100)

    def test_matches_that_cannot_fail_twice_need_no_guard(self):
        """The quote is never closed, so its match reads the whole text and backs up."""
        rules = "'[^']*'  return 1;\n.  return 2;"
        for interface in OPTIONS:
            with self.subTest(interface):
                self.assert_linear(interface, rules, "'a' '", "text ", "")
                self.assertFalse("struct yy_failures" in self.read("auto.c"), "it has the guard")
                self.build(interface, "k+!  return 1;", "auto")
                self.assertTrue("struct yy_failures" in self.read("auto.c"), "k+! has no guard")

    def test_locations_on_one_long_line(self):
        """A tab hides the column before it, so yyless() cannot count backwards."""
        rules = ("a\\tb  { (void)yylocation; yyless(1); return yylocation.last_column; }\n"
                 "c\\t  { (void)yylocation; yyless(0); BEGIN(AGAIN); }\n"
                 "<AGAIN>c  { BEGIN(INITIAL); return yylineno; }\n"
                 "d\\t  { (void)yylocation; yymore(); }\n.  return yylocation.first_column;")
        for interface in LOCATING_OPTIONS:
            with self.subTest(interface):
                self.assert_linear(interface, rules, "", "a\tbéc\td\te ", "", engines=["auto"])

    def test_the_meter_sees_quadratic_time(self):
        program = self.build("stream", "k+  yyless(1);", "table")
        small, large = (self.measure(program, "k" * size, 100)[0] for size in (200, 2000))
        self.assertGreater(large, 50 * small)

    def test_streams_take_constant_memory(self):
        rules = ('[a-z]+  return 1;\nk+!  return 2;\n[ \\n]+  ;\n'
                 "#  { for (int c = 1; c != 0 && c != '#';) c = input(); }")
        for engine in toolchain.ENGINES:
            program = self.build("stream", rules, engine)
            for start, middle in (("", "some words\n"), ("", " \n" * 500 + "x"), ("#", "comment ")):
                for chunk in (7, 1 << 20):
                    with self.subTest(engine=engine, text=middle[:12], chunk=chunk):
                        small, large = (
                            self.measure(program, start + middle * (size // len(middle)), chunk)[1]
                            for size in (200_000, 2_000_000))
                        self.assertEqual(large, small)
                        self.assertIn(large, range(1, 200_000))
