"""munch -v names a scanner's engines and says why, and the file holds no others."""
import re

from harness import MUNCH, Case

LIGHT = "[a-z]+  return 1;\n[0-9]+  return 2;\n[ \\n]+  ;\n"
ALL, NO_LANES, TABLE = "lanes direct table", "direct table", "table"
ASKED = "it was asked for"
EVERY_TOKEN = "code runs for every token, where lanes gain nothing"
EVERY_TOKEN_OF_A_BATCH = "code runs for every token of a batch"
TOO_LARGE = "the automaton is too large for lanes"


def spec(head="", rules=LIGHT):
    return f"{head}\n%%\n{rules}"


def with_code(code):
    return spec(f"%{{\n{code}\n%}}")


class Engines(Case):
    def check(self, text, engines, reason, *flags):
        """The reason is a regular expression."""
        result = self.attempt(MUNCH, "-v", *flags, "-o", "scanner.c", input=text)
        self.assertEqual(result.returncode, 0, result.stderr)
        self.assertRegex(result.stderr, f"\nengines: {engines}\nwhy: {reason}\n")
        scanner = self.read("scanner.c")
        lane_names = set(re.findall(r"\b(?:yy_lane_\w+|yy_workspace|YY_AVX2)\b", scanner))
        self.assertEqual(bool(lane_names), engines == ALL, lane_names)
        self.assertEqual("goto yy_start_" in scanner, engines != TABLE)

    def test_light_actions_get_lanes(self):
        for head in "", "%option span", "%option span yycolumn", "%option reentrant yylineno":
            with self.subTest(head):
                self.check(spec(head), ALL,
                           "about 100% of tokens are skipped or have light actions")

    def test_an_engine_that_is_asked_for(self):
        self.check(spec(), TABLE, ASKED, "--engine=table")
        self.check(spec(), NO_LANES, ASKED, "--engine=direct")
        self.check(spec(rules="[a-z]+  work();\n"), ALL, ASKED, "--engine=lanes")

    def test_few_states_that_back_up_get_code_unless_it_is_asked_for(self):
        words = "".join(f"w{number * 7919 % 100_003}x{number}  work();\n" for number in range(500))
        counts = []
        for engine in "auto", "direct":
            self.munch(f"--engine={engine}", "-o", "scanner.c", input=spec(rules=words))
            counts.append(self.read("scanner.c").count("goto yy_back_up;"))
        self.assertTrue(50 < counts[0] <= 200 < counts[1], counts)

    def test_a_tables_file(self):
        self.check(spec(), TABLE, "a tables file holds only tables", "--tables-file=tables")

    def test_obstacles_hold_even_if_lanes_are_asked_for(self):
        obstacles = [
            (spec(rules=LIGHT + "!  yy_c_buf_p--;\n"), "the spec's code handles the cursor itself"),
            (spec(rules=LIGHT + "!  yytext[2] = '1';\n"),
             "an action may change the text after its token"),
            (spec("%option span", "    count++;\n" + LIGHT), EVERY_TOKEN_OF_A_BATCH),
        ]
        for text, reason in obstacles:
            for engine in "auto", "lanes":
                with self.subTest(text, engine=engine):
                    self.check(text, NO_LANES, reason, f"--engine={engine}")

    def test_a_store_into_the_token_is_no_obstacle(self):
        for action in "yytext[0] = 0;", "yytext[yyleng - 1] = 0;", "return yytext[2] == 0;":
            with self.subTest(action):
                self.check(spec(rules=f"{LIGHT}!  {action}\n"), ALL, ASKED, "--engine=lanes")

    def test_a_helper_that_reads_the_text_of_a_span_is_no_obstacle(self):
        text = spec("%option span", LIGHT + "!  note(yytext);\n%%\nvoid note(const char *p) ")
        self.check(text + "{ counts[p[0]]++; }\n", ALL, ASKED, "--engine=lanes")
        self.check(text + "{ ((char *)p)[1]++; }\n", NO_LANES,
                   "an action may change the text after its token", "--engine=lanes")

    def test_code_for_every_token(self):
        for text in (with_code("#define YY_USER_ACTION count++;"),
                     with_code("#define YY_BREAK count++; break;"),
                     *(spec(f"%option {name}") for name in ("debug", "yycolumn", "array"))):
            with self.subTest(text):
                self.check(text, NO_LANES, EVERY_TOKEN)

    def test_a_static_yylex(self):
        self.check(with_code("#define YY_DECL static int next(void)"), NO_LANES,
                   "yylex is static, so the spec's own code works on every token")

    def test_common_tokens_that_do_real_work(self):
        self.check(spec(rules=LIGHT.replace("return 1", "return intern(yytext)")), NO_LANES,
                   r"about [1-9]\d% of tokens run actions that do real work, where direct code is "
                   "faster than lanes")

    def test_many_rare_rules_that_do_real_work(self):
        rare = "".join(f"@@@{letter}  work();\n" for letter in "abc")
        self.check(spec(rules=LIGHT + rare), NO_LANES,
                   "many rules have actions that do real work, where direct code is faster than "
                   "lanes")

    def test_a_large_automaton(self):
        """Each of its 2**16 states would need a lane state."""
        for engine in "auto", "lanes":
            with self.subTest(engine):
                self.check(spec(rules=LIGHT + "[AB]*A[AB]{15}  return 3;\n"), NO_LANES, TOO_LARGE,
                           f"--engine={engine}")
