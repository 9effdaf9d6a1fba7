"""-Wall names a beginner's mistakes, and is silent on the right code that looks like them."""
import random
import re
from pathlib import Path

from harness import MUNCH, ROOT, Case

MISTAKES = Path(__file__).with_name("mistakes")
KINDS = ("stray-blank", "misplaced-action", "quotes", "perl-syntax", "endless-loop", "hidden-name",
         "missing-name", "class-syntax", "multibyte", "dead-alternative", "column-assignment",
         "missing-nul")

# For each spec: where its first warning points, its kind, and the mend that it gives.
EXPECTED = {
    "action-on-next-line": ("4:5", "misplaced-action", "start an action on the line"),
    "backreference": ("3:21", "perl-syntax", "a rule for each choice"),
    "bytes-under-unicode": ("4:19", "multibyte", "write the character itself"),
    "class-intersection": ("4:7", "class-syntax", "{&}"),
    "class-runs-into-action": ("4:1", "misplaced-action", "close it with ]"),
    "condition-hides-token": ("8:36", "hidden-name", "IN_STRING"),
    "dead-alternative": ("4:1", "dead-alternative", '"if" and "else"'),
    "definition-in-class": ("5:5", "class-syntax", "|{DIGIT})"),
    "echo-from-termios": ("3:1", "hidden-name", "#undef ECHO"),
    "eof-never-returns": ("4:1", "endless-loop", "return 0;"),
    "equivalence-class": ("3:2", "class-syntax", "list the characters"),
    "input-against-eof": ("3:51", "endless-loop", "compare with 0"),
    "long-escape": ("4:2", "perl-syntax", "\\u{116C0}"),
    "push-without-stack": ("4:6", "missing-name", "%option stack"),
    "single-quotes": ("3:1", "quotes", 'write "if"'),
    "spaces-around-bar": ("3:10", "stray-blank", "remove the blanks around the |"),
}


class Mistakes(Case):
    def stderr(self, spec, *flags):
        return self.attempt(MUNCH, *flags, "--engine=table", self.write("t.l", spec).name).stderr

    def kinds(self, spec):
        spec = spec if "%%\n" in spec else "%%\n" + spec
        messages = self.stderr(spec + "\n", *(f"-W{kind}" for kind in KINDS), "-Wno-dead-rule")
        self.assertNotIn("error:", messages, spec)
        return set(re.findall(r"\[-W(.*)]$", messages, re.M))

    def check(self, kind, wrong, right):
        for spec in wrong:
            with self.subTest(spec):
                self.assertEqual(self.kinds(spec), {kind})
        for spec in right:
            with self.subTest(spec):
                self.assertEqual(self.kinds(spec), set())

    def test_each_spec_draws_its_warning_under_wall_alone(self):
        self.assertEqual({path.stem for path in MISTAKES.glob("*.l")}, set(EXPECTED))
        for name, (place, kind, mend) in EXPECTED.items():
            spec = (MISTAKES / f"{name}.l").read_text()
            self.assertEqual(self.stderr(spec), "", name)
            self.assertRegex(self.stderr(spec, "-Wall"),
                             rf"^t\.l:{place}: warning: .*{re.escape(mend)}.*\[-W{kind}]\n")

    def test_blanks(self):
        self.check("stray-blank", [
            "a |b return 1;\nc ;", "[a-z] [a-z0-9]* return 1;", '"a" "b" return 1;',
            "end if return 1;", "else if { return 1; }", "a + return 1;", "a \\n ;",
            "D [0-9]\n%%\n{D} {D} return 1;", "  [0-9]+ return 1;\na ;", "  if return 1;\na ;",
            "D [0-9]\n%%\n  {D}+ return 1;\na ;", "%%\nend if return 1;\n%%\nf() { if (a) b(); }",
        ], [
            "a | /* b too */\nb ;", "a |\nb ;", "a *p++ = 1;", "a ++count;", "a [[fallthrough]];",
            "a do { f(); } while (0);", "a TRACE return 1;", "a { return 1; }", "a {ECHO;}",
            "D [0-9]\n%%\na {DONE}", '  puts("a"\n    "b");\n  int c;\na ;', "a return 1;",
            "%{\n#define trace f();\n%}\n%%\na trace return 1;", "a [&] { f(); }();",
            "  if (a) f();\n  else return 0;\na ;", "  /* one\n   . two\n   */\na ;",
        ])

    def test_actions(self):
        self.check("misplaced-action", [
            "a\n  return 1;", "a\n  ECHO;", "a\n  count = 1;", 'a\nputs("a");',
            "a f();\n  return A;", 'a f();\n  puts("a");', "[a-z]+ECHO;", '"if"return(IF);',
            '"if"return IF;',
        ], [
            "a\n  b return 1;", "a\n  return return RETURN;", "a\nb\n", "&amp;\n",
            "a ;\n  b b = 1;", "%x S\n%%\na\n<S>{\n  return ECHO;\n}",
            '"early"[ ]+return return 1;',
        ])

    def test_an_arrow_without_its_blank(self):
        self.check("misplaced-action", [
            "a=>A", '"c"=> C', "a=>A;", "a=> A;", "if|do=>keywords", "a=>A { f(); }",
            "[0-9]+=> A { f(); }",
        ], [
            "a =>A", "a => A", '"=>" => ARROW', "=> => ARROW", "==> => ARROW", "==> return 1;",
            "==> ECHO;", "==> ;", "==>", "a=>b return 1;", "a=>b { return 1; }", '"a=>A"',
            "%{\n#define SKIP\n%}\n%%\n==> SKIP", "a=>A |\nb ;",
        ])

    def test_the_text_of_a_span_as_a_string(self):
        wrong = [
            "=> A { n = atof(yytext); }", "strtol(yytext + 2, 0, 16);", 'strcmp("a", yytext);',
            "puts(&yytext[1]);", "strdup((char *)yytext);", 'sscanf(yytext, "%d", &n);',
            'printf("%s", yytext);', 'fprintf(f, "%d%% %*d %-9s", g(1, 2), 3, 4, yytext);',
            'complain("%" PRIu64 " %s", n, yytext);', "atoi(yycapture(n).text);",
        ]
        right = [
            'printf("%.*s", (int)yyleng, yytext);', 'printf("%s %p", name, yytext);',
            'printf("%%s %.1s", yytext);', "atoi(strndup(yytext, yyleng));",
            'strncmp(yytext, "a", 1);', "fwrite(yytext, 1, yyleng, f);", "out.puts(yytext);",
            'printf("%c%s", yytext[0], name);', 'printf("%", yytext);', "puts(names[*yytext]);",
            "atoi(yytext);\n%%\nint atoi(const char *p) { return *p; }",
        ]
        span = "%option span\n%%\n(?<n>a) "
        self.check("missing-nul", [span + action for action in wrong],
                   [span + action for action in right] + ["(?<n>a) " + action for action in wrong])
        self.assertIn("strndup(yytext, yyleng)", self.stderr(span + "puts(yytext);\n", "-Wall"))
        self.assertIn("write %.*s", self.stderr(span + 'printf("%s", yytext);\n', "-Wall"))

    def test_unmatched_input_is_no_mistake_in_a_span_with_kinds(self):
        kinds = "%option span\n%%\na => A\n"
        self.assertEqual(self.stderr(kinds, "-Wall"), "")
        for spec, flag in ((kinds, "-Wunmatched-input"), ("%option nodefault\n" + kinds, "-Wall"),
                           ("%option span\n%%\na return 1;\n", "-Wall"), ("%%\na => A\n", "-Wall")):
            self.assertIn("no rule matches", self.stderr(spec, flag), spec)

    def test_a_condition_that_a_caller_may_enter(self):
        rules = "\n%x S\n%%\n<*>.|\\n => A\n"
        for head in "%option span", "%option extern-tokens":
            self.assertEqual(self.stderr(head + rules, "-Wall"), "")
            self.assertIn("'S'", self.stderr(head + rules, "-Wunused-condition"))
        for spec in (rules, "%option span main" + rules,
                     "%option extern-tokens" + rules + "%%\nint count;\n"):
            self.assertIn("[-Wunused-condition]", self.stderr(spec, "-Wall"), spec)

    def test_the_shipped_specs_are_quiet(self):
        specs = list((ROOT / "specs").glob("*.l"))
        self.assertTrue(specs)
        for path in specs:
            self.assertEqual(self.stderr(path.read_text(), "-Wall"), "", path.name)

    def test_echo_without_stdio(self):
        def spec(code):
            return ("%option nostdio nodefault\n%{\n#define YY_FATAL_ERROR(text) for (;;)\n"
                    + code + "\n%}\n%%\n.|\\n ECHO;")
        self.check("missing-name", [spec("")],
                   [spec("#define ECHO f()"), spec('#include "mine.h"')])

    def test_options_that_turn_on_lines_and_columns(self):
        self.check("missing-name", ["%option reentrant bison-locations\n%%\na f(yylocation);"], [
            *(f'%option newline="{ends}"\n%%\na f(yylineno);' for ends in ("lf", "any", "unicode")),
            *(f"%option {span} bison-locations\n%%\na f(yylocation);"
              for span in ("span", "reader")),
        ])

    def test_an_action_that_fails_as_a_pattern_gets_a_note(self):
        for rules, note in (("a\n{\n  return 1;\n}", "2:1: note: if that was meant as this rule's"),
                            ('a\n  printf("%d", n);', "start it on this line"),
                            ("[0-9]+{ return 1; }", "put a blank before it")):
            self.assertIn(note, self.stderr(f"%%\n{rules}\n"))
        self.assertNotIn("note:", self.stderr("%%\na ;\n  (b ;\n"))

    def test_quotes(self):
        self.check("quotes", ["'+' ;", "'<='|x ;", "'\\n' ;", "“if” ;", "‘a’ ;",
                              "K 'do'\n%%\n{K} ;", "'|' ;"],
                   ["'.' ;", "'[^']*' ;", "'\\\\n' ;", "'' ;", "\"'if'\" ;", "\\'a\\' ;", "x'0' ;",
                    "'('|a)' ;"])
        self.assertIn('write "("', self.stderr("%%\n'(' ;\n", "-Wquotes"))

    def test_escapes(self):
        self.check("perl-syntax", [
            "\\bif ;", "if\\b ;", "\\Aa ;", "a\\z ;", "a\\Z ;", "a\\B ;", "(a|b)\\1 ;", "[\\h] ;",
            "(?<q>a)\\k<q> ;", "\\e ;", "\\N ;", "\\x{41} ;", "\\x2028 ;", "\\u00E9 ;",
            "%option unicode\n%%\n\\u1F600 ;", "%option unicode\n%%\n\\u10FFFF ;",
        ], [
            "\\b ;", "\\b+ ;", "[\\b] ;", "_\\b. ;", "\\1 ;", "(a)\\101 ;", "(a)[\\1-\\7] ;",
            "\\\\A ;", "\\x41BC ;", "%option unicode\n%%\n\\u00E9a|\\u{1F600}0 ;",
        ])

    def test_code_points_with_too_few_digits(self):
        unicode = "%option unicode\n%%\n"
        self.check("perl-syntax", [unicode + "\\U1F600 ;", unicode + "[\\U001F600] ;",
                                   unicode + '"\\U{41}" ;', "\\U1F600 ;"],
                   [unicode + "\\U0001F600 ;", unicode + "\\Ux ;", "\\UP ;", "\\\\U1F600 ;"])
        self.assertIn("write \\u{1F600}", self.stderr(unicode + "\\U1F600 ;\n", "-Wall"))

    def test_syntax_in_a_class(self):
        self.check("class-syntax", [f"D [0-9]\n%%\n{pattern} ;" for pattern in (
            "[a-z&&[^x]]", "[&&||]", "[a-z--[aeiou]]", "[a-z-[aeiou]]", "[a-c[x-z]]", "[[0-9]a]",
            "[[:alpha]]", "[[.ch.]]", "[^[=e=]]", "[^{D}]", "[\\p{L}_]", "[a|b|c]", "[x|X]",
            "[a-z,A-Z]", "[^a-z,A-Z,0-9]", "[\\t|\\n|\\r]",
        )], [f"D [0-9]\n%%\n{pattern} ;" for pattern in (
            "[&|]", "[[\\]]", "[][]", "[][(){}]", "[{}D]", "[{E}]", "[\\{D}]", "[[:alpha:]-]",
            "[+--]", "[-[]", "[[=]", "[[.]", "[a-z,0-9]", "[<|>]", "[,|,]", "[\\[a-z]]",
            '"[a|b|c]"',
        )])

    def test_a_class_that_runs_into_its_action(self):
        self.check("misplaced-action", [
            "[a-z  last = a[i];", "[^\\n  return ']';", "[ \\t  seen[n] = 1;",
        ], ["[ \\t[]+ ;", "[^ \\n[x] ;", "[ a-z[_] ;", "[a[b ] ;", "D [ a[b]\n%%\n{D} ;"])

    def test_bytes_under_unicode(self):
        wrong = ["[a-z\\x80-\\xff]+", "[\\200-\\377]", '"\\xEF\\xBB\\xBF"', "\\303\\251",
                 "(\\xC3|\\xC4){TAIL}", "[\\xE0-\\xEF]{TAIL}{2}"]
        right = ["\\xE9", "[\\xC0-\\xD6\\xD8-\\xF6]+", "\\xC3|\\xA9", "\\u00C3\\u00A9",
                 "[\\0-\\xFF]", "[\\u0080-\\u00FF]", "\\xC3.\\xA9", "[\\x80-\\u{10FFFF}]",
                 "\\xC3 ;\n\\xA9"]
        head = "TAIL [\\x80-\\xBF]\n%%\n"
        self.check("multibyte", [f"%option unicode\n{head}{each} ;" for each in wrong],
                   [f"%option unicode\n{head}{each} ;" for each in right]
                   + [f"{head}{each} ;" for each in wrong])

    def test_dead_alternatives(self):
        names = "[a-z]+ return 1;\n"
        self.check("dead-alternative", [
            names + "([a-f]+|[0-9]+) ;", names + "(?<k>if|=) ;", "K if|=\n%%\n" + names + "{K} ;",
            names + "^if|= ;", "a(?!b) ;\na(?=b) ;\na|b ;", "a= ;\na|b/= ;",
            names + "(if|=|<(?=a)) ;",
        ], [
            "if|= ;\n" + names, names + "if|do ;", "\\n ;\n.|\\n ;", "[a-z]+ REJECT;\nif|= ;",
            "%x S\n%%\n" + names + "<*>if|= ;", "^[a-z]+ ;\nif|= ;", "a(?=b) ;\na|b ;",
            names + "[a-z]+=?|< ;", "[a-z]+|if ;", names + '""|= ;',
            "K if|=\n%x S\n%%\n" + names + "{K} ;\n<S>{K} ;", "a(?=x) ;\n(a(?=[xy])|b(?=x)) ;",
        ])

    def test_an_alternative_is_dead_exactly_if_removing_it_changes_nothing(self):
        choose, verdicts = random.Random(1), set()
        for _ in range(40):
            earlier = "".join(f"{pattern} return 1;\n" for pattern in choose.sample(
                ["a+", "b", "[ab]b", "a(?=b)", "^ba*", "b+a", "a(?!b)", "[ab]+c"], 3))
            doubtful = choose.choice(["a", "ab", "a+b", "b+", "ba?", "b*a", "a+c"])
            spec = f"%%\n{earlier}{doubtful}|z return 2;\n"
            self.write("without.l", f"%%\n{earlier}z return 2;\n")
            is_dead = "dead-alternative" in self.stderr(spec, "-Wall")
            status = self.attempt(MUNCH, "--compare", "t.l", "without.l").returncode
            self.assertEqual(status, 0 if is_dead else 1, spec)
            verdicts.add(is_dead)
        self.assertEqual(verdicts, {True, False})

    def test_a_number_named_echo(self):
        def spec(code, rules="a ECHO;"):
            return f"%{{\n{code}\n%}}\n%%\n{rules}"
        termios = "#include <termios.h>"
        self.check("hidden-name", [
            spec("#include <sys/termios.h>"), spec("#include <pty.h>"), spec("#define ECHO 258"),
            spec(termios, "a ;"), spec(termios, ".|\\n if (on) ECHO;"),
        ], [
            spec(termios + "\n#undef ECHO"), spec(termios, ".|\\n mode &= ~ECHO;"),
            spec("#define ECHO"), spec("#define ECHO put(yytext)"), spec("#include <terminal.h>"),
            "%%\na ECHO;\n%%\n" + termios,
        ])

    def test_columns_that_a_span_changes(self):
        span = "%option span yycolumn\n%%\n"
        self.check("column-assignment", [span + "\\r yycolumn = 0;", span + "\\t yycolumn += 7;"], [
            span + "a self->yycolumn = 1;", "%option yycolumn\n%%\n\\r yycolumn = 0;",
            "%{\nstatic int yycolumn;\n%}\n%option span\n%%\na yycolumn++;",
        ])

    def test_the_mends_for_escapes_work(self):
        for typed, text, token in (("if\\b", "if iffy", "if"), ("end\\z", "end\nend", "end")):
            mend = re.search(r"\(\?!.*\)", self.stderr(f"%%\n{typed} ;\n", "-Wperl-syntax"))[0]
            self.write("t.l", f"%%\n{token}{mend} return FOUND;\n.|\\n ;\n")
            self.assertEqual(self.munch("--tokens", "t.l", input=text).count("FOUND"), 1)

    def test_rules_for_the_end(self):
        report = '\n%%\nvoid report(void) { fputs("cut short", stderr); '
        self.check("endless-loop", [
            "<<EOF>> ;", "<<EOF>>", "<<EOF>> { count++; ECHO; }", "<<EOF>> BEGIN(INITIAL);",
            "%%\n<<EOF>> report();" + report + "}",
        ], [
            "<<EOF>> return 0;", "<<EOF>> yyterminate();", "<<EOF>> exit(1);", "<<EOF>> FINISH;",
            "<<EOF>> yyin = next;", "<<EOF>> yypop_buffer_state();", "<<EOF>> report();",
            "%%\n<<EOF>> report();" + report + "exit(1); }", "<<EOF>> |\na return 1;",
            "%x S\n%%\n<S><<EOF>> BEGIN(INITIAL);", "%x S\n%%\n<S><<EOF>> BEGIN 0;",
        ])

    def test_loops_over_input(self):
        self.check("endless-loop", [f"a {{ {loop} }}" for loop in (
            "while (input() != '\\n') ;", "while ((c = yyinput()) != '*' && c != '/') n++;",
            "for (;;) { c = input(); if (c == EOF) break; }",
            "do c = input(); while (c != EOF);", "do { c = input(); } while (c != '\"');",
        )] + ["%%\n%%\nvoid skip(void) { while (input() != EOF) ; }"], [
            f"a {{ {loop} }}" for loop in (
                "while ((c = input()) != '}' && c != 0) ;", "while ((c = input()) > 0) ;",
                "while ((c = input()) && c != EOF) ;", "while ((c = input()) != '}' && c) ;",
                "while ((c = input()) == ' ') ;", "while (isalpha(c = input())) ;",
                "while ((c = input()) != EOF) if (!c) break;", "while (in.input() != EOF) ;",
                "while ((c = input()) != '}') check(c);", "while (getc(f) != EOF) ;",
                "while ((c = input()) != EOF) switch (c) { case '\\0': return 0; }")])

    def test_loops_around_the_scanner(self):
        main = "%%\na return 1;\n%%\nint main(void) { "
        self.check("endless-loop", [
            main + "while (yylex() != EOF) ; }", main + "while ((t = yylex()) != EOF) { f(t); } }",
            "%%\n%%\nint yywrap(void) { return 0; }", "%%\n%%\nyywrap() { return (0); }",
        ], [
            main + "while (yylex() != 0) ; }", main + "while ((t = yylex()) != EOF && t) ; }",
            main + "while ((t = yylex()) != EOF) { if (!t) break; } }",
            "%%\n<<EOF>> return EOF;\n%%\nint main(void) { while (yylex() != EOF) ; }",
            "%%\n%%\nint yywrap(void) { return 1; }",
            "%%\n%%\nint yywrap(void) { yyin = next(); return 0; }",
        ])

    def test_hidden_names(self):
        self.check("hidden-name", [
            "%x S\n%%\na return (S);", "%s S\n%%\na return token::S;",
            "%{\nenum kind { R, S };\n%}\n%x S\n%%\na return kind;",
        ], [
            "%x S\n%%\na BEGIN(S);", "%x S\n%%\n%%\nint first(void) { return S; }",
            "%{\nouter::S member;\n%}\n%x S\n%%\na return S == YY_START;",
        ])

    def test_missing_names(self):
        span = "%option span\n%%\na "
        self.check("missing-name", [
            "a yy_pop_state();", "a f(yyextra);", "a f(yylocation);", "a f(yylineno);",
            "%option noinput\n%%\na input();", "%option noyymore\n%%\na yymore();",
            span + "ECHO;", span + "unput('a');", span + "yy_scan_string(s);", "a yy_indent(1);",
            "a f(yyscanner);",
        ], [
            "%option stack\n%%\na yy_pop_state();", "a f(yylineno);\n\\n yylineno++;",
            "%option yylineno\n%%\na f(yylineno);", "%option noinput\n%%\na f(input);",
            "%option noinput\n%%\na input();\n%%\nint input(void) { return 0; }",
            "%{\n#define ECHO f()\n%}\n" + span + "ECHO;", span + "self->unput(1);",
            span + "yyterminate();", "a {\n#ifdef STACK\nyy_pop_state();\n#endif\n}",
        ])
