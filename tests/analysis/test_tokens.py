"""munch --tokens, against a model and against the compiled scanners of specs/."""
import json
import os
import re
from random import Random

from harness import MUNCH, ROOT, Case
from model import random_rule, spec_text, tokens, unquote, with_lookahead

SQL = """select a."b c", 1.5e3 /* nested /* comment */ */ from t -- rest
where x <> 'it''s' and y::int >= $1 || E'\\'' || $$ body $$;
"""


class Tokens(Case):
    def run_spec(self, spec, text, *flags):
        return self.attempt(MUNCH, "--tokens", *flags, self.write("t.l", spec).name, input=text)

    def listing(self, spec, text, *flags):
        result = self.run_spec(spec, text, *flags)
        self.assertEqual((result.returncode, result.stderr), (0, ""))
        return result.stdout

    def texts(self, spec, text):
        return [line.split("\t", 1)[1] for line in self.listing(spec, text).splitlines()]

    def test_a_note_tells_of_code_that_is_not_run(self):
        for action, code, note in (
            ("skip();", "void skip(void) { while (input() > 10) {} }",
             "code outside the actions uses input, which"),
            ("include();", "void include(void) { yyrestart(next); }",
             "how this action moves in the input, which depends on 'include()'"),
            ("yytext[yyleng + 1]++;", "", "may change the text after its token"),
        ):
            with self.subTest(action):
                result = self.run_spec(f"%%\n# {action}\n.|\\n ;\n%%\n{code}\n", "a # b\n")
                self.assertIn(note, result.stderr)

    def test_no_note_tells_of_how_main_gets_its_input(self):
        spec = "%%\na return A;\n%%\nint main(void) { FILE *input = stdin; yyrestart(input); }\n"
        self.assertEqual(self.texts(spec, "a"), ['A\t"a"'])

    def test_time_is_linear_where_several_states_fail_at_one_place(self):
        self.write("t.l", "%%\n(aaa)+b return B;\na ;\n")
        self.write("long", "a" * 400_000 + "c" + "a" * 44 + "b")
        found = self.succeed("sh", "-c", 'ulimit -t 20; "$0" --tokens t.l long', MUNCH)
        self.assertEqual(found, f'1:400001\tdefault\t"c"\n1:400004\tB\t"{"a" * 42}b"\n')

    def test_a_level_that_the_last_token_opens_is_opened_and_closed(self):
        spec = ('%%\n\\n" "* { yy_indent(yyleng - 1); return NL; }\n'
                "[a-z]+ return yy_indent_width() == 2 ? INNER : WORD;\n"
                "<<INDENT>> return OPEN;\n<<DEDENT>> return CLOSE;\n")
        for text, names in (("a\n  ", "WORD NL OPEN CLOSE"), ("a\n  b", "WORD NL OPEN INNER CLOSE")):
            self.assertEqual([line.split("\t")[0] for line in self.texts(spec, text)], names.split())

    def test_places_obey_the_options_for_lines_and_columns(self):
        text = "é\U0001F600x\tx\rx\r\nx\u2028x"
        for options, places in (
            ("", "1:7 1:9 1:11 2:1 2:5"),
            ("unicode", "1:3 1:5 1:7 2:1 2:3"),
            ('unicode newline="any" column-unit="utf16"', "1:4 1:6 2:1 3:1 3:3"),
            ('unicode newline="unicode" column-unit="byte" tab-size=4', "1:7 1:9 2:1 3:1 4:1"),
            ("unicode tab-size=8", "1:3 1:9 1:11 2:1 2:3"),
        ):
            with self.subTest(options):
                listing = self.listing(f"%option noyywrap {options}\n%%\nx return X;\n.|\\n ;\n", text)
                self.assertEqual([line.split()[0] for line in listing.splitlines()], places.split())

    def test_utf32_is_decoded(self):
        for encoding in ("utf-32-le", "utf-32-be"):
            text = "\ufeffé\U0001F600".encode(encoding).decode(errors="surrogateescape")
            self.assertEqual(self.texts("%option bom unicode\n%%\n.+ return A;\n", text),
                             ['A\t"é\U0001F600"'])
            self.assertIn("is UTF-32, which a span does not decode",
                          self.run_spec("%option bom span\n%%\n.+ return A;\n", text).stderr)

    def test_random_specs(self):
        random = Random(1)
        for turn in range(400):
            rules = [random_rule(random, "ab\n") for _ in range(random.randint(1, 6))]
            rules = [with_lookahead(random, rule, "ab\n") if turn % 2 else rule for rule in rules]
            text = "".join(random.choices("aabb\n", k=12))
            result = self.run_spec(spec_text(rules), text)
            expected = [(name, piece.encode()) for (name, _), piece in tokens(rules, text, most=60)]
            found = [(line.split("\t")[1], unquote(line.split("\t")[2]))
                     for line in result.stdout.splitlines()]
            with self.subTest(spec=spec_text(rules), text=text):
                is_endless = len(expected) == 60
                self.assertEqual("again and again" in result.stderr, is_endless)
                self.assertEqual(found, expected[:len(found)] if is_endless else expected)

    def test_the_format(self):
        spec = "%%\n[a-z]+ return (WORD);\n[0-9]+ { count++; }\n\" \" ;\n\"+\" return '+';\n"
        self.assertEqual(self.listing(spec, "ab 12\n+\x1b\udcff"),
                         '1:1\tWORD\t"ab"\n1:4\trule@3\t"12"\n1:6\tdefault\t"\\n"\n'
                         "2:1\t'+'\t\"+\"\n" '2:2\tdefault\t"\\033"\n2:3\tdefault\t"\\377"\n')

    def test_columns_count_characters_under_unicode(self):
        self.assertEqual(self.listing("%option unicode\n%%\n\\p{L}+ return W;\n", "éa\udcc3b\x9b"),
                         '1:1\tW\t"éa"\n1:3\tdefault\t"\\303"\n1:4\tW\t"b"\n'
                         '1:5\tdefault\t"\\302\\233"\n')

    def test_json(self):
        spec = "%%\n(?<key>[a-z]+)=(?<value>[0-9]+)? return PAIR;\n[^a-z]+ return '\"';\n"
        odd = '"\\\x00\x1b\x7fé\u2028\n'
        output = self.listing(spec, f"{odd}a=1b=\udcff", "--json")
        first, full, half, broken = map(json.loads, output.splitlines())
        self.assertEqual((first["name"], first["text"]), ("'\"'", odd))
        self.assertEqual(full, dict(line=2, column=1, name="PAIR", text="a=1", offset=11, length=3,
                                    condition="INITIAL", file="<stdin>",
                                    rule=dict(file="t.l", line=2, column=1, end_line=2,
                                              end_column=33),
                                    captures=dict(key="a", value="1")))
        self.assertEqual(half["captures"], dict(key="b", value=None))
        self.assertEqual((broken["text"], broken["hex"]), ("\ufffd", "ff"))

    def test_it_follows_plain_actions(self):
        spec = ('%option stack\n%x C\n%%\n<*>"(" yy_push_state(C);\n<C>")" yy_pop_state();\n'
                "<C>. ;\n<C><<EOF>> return OPEN;\nx return X;\n")
        self.assertEqual([text for text in self.texts(spec, "((x)x)x(") if "rule@" not in text],
                         ['X\t"x"', 'OPEN\t""'])
        spec = ("%%\nabc { yyless(1); return A; }\nbcd { yyless(yyleng - 1); return B; }\n"
                "d yymore();\n")
        self.assertEqual(self.texts(spec, "abcde"), ['A\t"a"', 'B\t"bc"', 'default\t"de"'])

    def test_it_says_once_what_it_cannot_follow(self):
        spec = "%x S\n%%\na if (f()) BEGIN(S);\nb unput('c');\nc yyless(n);\n"
        result = self.run_spec(spec, "aabc")
        notes = re.findall(r"t.l:(\d):1: note: .* action (\w+).*<stdin>:1:(\d)", result.stderr)
        self.assertEqual(notes, [("3", "changes", "1"), ("4", "moves", "3"), ("5", "moves", "4")])
        self.assertEqual((result.returncode, len(result.stdout.splitlines())), (0, 4))

    def test_a_note_names_the_code_that_is_in_the_way(self):
        for action, obstacle in (("if (yyleng > 0 && f(1)) BEGIN(S);", "yyleng > 0 && f(1)"),
                                 ("if (f()) return E; BEGIN(S);", "f()"),
                                 ("BEGIN(saved);", "BEGIN(saved)"),
                                 ("if (shared) BEGIN(S);", "shared"),
                                 ("if (spoiled) BEGIN(S);", "spoiled"),
                                 ("int n = 0; f(&n); if (n) BEGIN(S);", "n"),
                                 ("int n = 0; NEXT(n); if (n) BEGIN(S);", "n"),
                                 ("size_t n = 0; if (n - 1 < 0) BEGIN(S);", "n - 1 < 0"),
                                 ("*yytext = 0; if (yytext[0]) BEGIN(S);", "yytext[0]"),
                                 ("FAIL; BEGIN(S);", "FAIL"),
                                 ("{ if (0) {\n#if A\n}\n#endif\nBEGIN(S); }", "#if A..."),
                                 ("for (;;) ; BEGIN(S); yyless(9);", "yyless(9)")):
            spec = ("%x S\n%{\nint shared;\nstatic int spoiled;\nvoid g(void) { spoiled++; }\n"
                    f"#define FAIL if (f()) return E\n%}}\n%%\na {action}\n")
            self.assertIn(f"which depends on '{obstacle}', so from <stdin>:1:1 on",
                          self.run_spec(spec, "a").stderr)

    def test_a_variable_is_not_the_name_of_a_token(self):
        spec = ("%{\nextern int last;\n%}\n%%\na { int kind = f(); return kind; }\nb return last;\n"
                "c return yyleng;\nd { int kind = yyleng > 1 ? LONG : SHORT; return kind; }\n"
                "e return p::token::E;\nf return -1;\ng { if (f()) return A; return B; }\n")
        names = [line.split()[0] for line in self.texts(spec, "abcdefg")]
        self.assertEqual(names, "rule@5 rule@6 rule@7 SHORT p::token::E -1 rule@11".split())
        self.assertNotRegex(self.munch("--dot=min", "t.l"), "kind|last|yyleng")

    def test_a_variable_gives_the_constant_that_it_holds(self):
        spec = "%{\nstatic int kind;\n%}\n%%\na kind = A;\nb kind = B;\nc return kind;\n"
        self.assertEqual(self.texts(spec, "acbc")[1::2], ['A\t"c"', 'B\t"c"'])

    def test_it_blames_no_spec_for_what_it_could_not_follow(self):
        for spec in ("%x S\n%%\nb { yyless(0); if (f()) BEGIN(S); }\n<S>b ;\n",
                     "%%\nb { yyless(0); NEXT_CONDITION; }\n",
                     "%option nodefault\n%x S\n%%\na if (f()) BEGIN(S);\n<*>[^b] ;\n<S>b ;\n",
                     "%%\na if (f()) yy_push_state(0);\nb yy_pop_state();\n"):
            result = self.run_spec(spec, "ab")
            self.assertEqual(result.returncode, 1)
            self.assertRegex(result.stderr, "--tokens stops at <stdin>:1:2, .* may be right")
            self.assertNotIn("again and again", result.stderr)

    def test_it_follows_a_counter(self):
        spec = ('%{\nstatic int owed;\n%}\n%x PAY\n%%\nx+ { owed = yyleng; BEGIN(PAY); }\n'
                "<PAY>. { yyless(0); if (owed-- > 0) return COIN; BEGIN(INITIAL); }\n")
        self.assertEqual(self.texts(spec, "x" * 2000 + ";").count('COIN\t""'), 2000)

    def test_indentation(self):
        spec = ('%%\n\\n" "* if (yy_indent(yyleng - 1)) return BAD;\n[a-z] return W;\n'
                "<<INDENT>> return IN;\n<<DEDENT>> return OUT;\n<<EOF>> return END;\n")
        lines = self.listing(spec, "a\n  b\n    c\nd\n  e\n f\n g\n  h").splitlines()
        self.assertEqual([line.split()[1] for line in lines if "rule@" not in line],
                         "W IN W IN W OUT OUT W IN W BAD OUT W IN W IN W OUT OUT END".split())
        self.assertEqual(lines[2], '2:3\tIN\t""')
        self.assertIn("this action indents, which depends on 'yy_indent(f())'",
                      self.run_spec(spec.replace("yyleng - 1", "f()"), "a\n").stderr)

    def test_indentation_by_a_capture(self):
        spec = ('%%\n\\n+(?<blanks>" "+)? yy_indent(yycapture(blanks).length);\n[a-z] return W;\n'
                "<<INDENT>> return IN;\n<<DEDENT>> return OUT;\n")
        lines = self.listing(spec, "a\n b\n\n\n c\nd").splitlines()
        self.assertEqual([line.split()[1] for line in lines if "rule@" not in line],
                         "W IN W W OUT W".split())

    def test_a_span_goes_on_after_unmatched_input(self):
        self.assertEqual(len(self.texts("%option span nodefault nowarn\n%%\na return A;\n", "aba")), 3)

    def test_byte_order_marks(self):
        spec, text = "%option bom unicode\n%%\n^. return FIRST;\n", "é😀\ufeff"
        for encoding in ("utf-8", "utf-16-le", "utf-16-be"):
            path = self.write("marked", ("\ufeff" + text).encode(encoding))
            self.assertEqual(self.munch("--tokens", self.write("t.l", spec), path),
                             '1:1\tFIRST\t"é"\n1:2\tdefault\t"😀"\n1:3\tdefault\t"\\uFEFF"\n')
            result = self.attempt(MUNCH, "--tokens", "--nobom", self.write("t.l", "%%\n"), path)
            self.assertRegex(result.stderr, f"mark of {encoding[:6].upper().strip('-')}, .* bom")
        self.assertIn("UTF-16, which a span", self.refusal("--tokens", "--span", "--bom", "t.l", path))
        self.assertEqual(self.texts("%%\n\\xef\\xbb\\xbf ;\n", "\ufeffa"), ['default\t"a"'])

    def test_broken_utf16_becomes_invalid_bytes(self):
        self.write("t.l", "%option bom\n%%\n(?s:.)+ return ALL;\n")
        self.write("broken", b"\xff\xfe\x00\xdca\x00\x3d\xd8z")
        self.assertEqual(json.loads(self.munch("--tokens", "--json", "t.l", "broken"))["hex"],
                         "edb080" "61" "eda0bd" "ff7a")

    def test_invisible_characters(self):
        self.assertEqual(self.texts("%option unicode\n%%\n.+ return T;\n", "é\xa0\u200b \U000e0041"),
                         ['T\t"é\\u00A0\\u200B \\U000E0041"'])

    def test_it_stops_where_the_scanner_would_fail(self):
        for spec, message in (("%option nodefault\n%%\na ;\n", '<stdin>:1:2, no rule matches "b"'),
                              ("%%\nb yy_pop_state();\n", "has seen no push"),
                              ("%%\nb yyless(0);\n", "again and again")):
            result = self.run_spec(spec, "ab")
            self.assertEqual(result.returncode, 1)
            self.assertIn(message, result.stderr)
        self.assertIn("needs a spec", self.refusal("--tokens"))
        self.assertIn("cannot read 'missing'", self.refusal("--tokens", "t.l", "missing"))

    def test_input_that_backs_up_all_the_way(self):
        """Rescanning for each token would take some 10^12 steps."""
        self.assertEqual(self.texts("%%\nk ;\nk+! return LONG;\n", "k" * 2000000 + "x"),
                         ['default\t"x"'])

    def compiled_tokens(self, spec, files):
        """The name, offset and length of each token that the compiled scanner returns."""
        self.munch("--header-file=scanner.h", "-o", "scanner.c", spec)
        self.succeed(os.environ.get("CC", "cc"), "-I.", "-o", "scanner", "scanner.c",
                     ROOT / "tests/specs/driver.c", *["-DIS_REENTRANT"] * (spec.stem == "python"))
        uncommented = re.sub(r"(?s)/\*.*?\*/", "", spec.read_text())
        constants = re.search(r"(?s)enum \w* ?\{(.*?)}", uncommented)
        names, value = {}, 0
        for name, given in re.findall(r"(\w+)(?: = (\d+))?", constants[1]):
            value = int(given) if given else value
            names[value], value = name, value + 1
        lines = self.succeed("./scanner", *files).splitlines()
        rows = (map(int, line.split()) for line in lines if line)
        return [(names[kind], offset, length) for kind, offset, length in rows]

    def test_specs_give_the_tokens_of_their_scanners(self):
        samples = {
            "c11": sorted(ROOT.glob("src/*/*.[ch]")) + [self.write("cut.c", "#define A")],
            "json": [self.write("a.json", json.dumps({SQL: [1.5, None, -1]}, indent=1) + "@")],
            "csv": [self.write("a.csv", 'a,"b ""c""\n",é\r\n,\n"open')],
            "sql": [self.write("a.sql", SQL)],
            "python": sorted(ROOT.glob("tests/analysis/*.py")) + [self.write("a.py", "if a:\n\tb")],
        }
        for name, files in samples.items():
            spec = ROOT / f"specs/{name}.l"
            listed = map(json.loads, self.munch("--tokens", "--json", spec, *files).splitlines())
            found = [(token["name"], token["offset"], token["length"]) for token in listed
                     if not token["name"].startswith("rule@")]
            self.assertTrue(found and found == self.compiled_tokens(spec, files), name)
