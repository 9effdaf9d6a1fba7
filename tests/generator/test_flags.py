"""The command line. What each option does to a running scanner is tested with the scanners."""
import os
import re

from harness import FLEX_PREFIX, MUNCH, ROOT, Case

RULES = "%%\nab{2} return 1;\n[a-z]+ return 2;\n"

# Flags that change the scanner, by the %option that does the same.
OPTIONS = {
    "always-interactive": ["--always-interactive", "--alw"],
    "array": ["--array"],
    "bison-bridge": ["--bison-bridge"],
    "bison-locations": ["--bison-locations"],
    "c++": ["-+", "--c++"],
    'c++ yyclass="Mine"': ["-+ --yyclass=Mine"],
    "case-insensitive": ["-i", "--case-insensitive", "--caseless", "--case"],
    "debug": ["-d", "--debug"],
    "debug caseless nodefault": ["-dis"],
    'extra-type="long" reentrant': ["-R --extra-type=long"],
    "lex-compat": ["-l", "--lex-compat"],
    "main": ["--main"],
    "never-interactive": ["--never-interactive"],
    "nodefault": ["-s", "--nodefault"],
    "nounistd": ["--nounistd"],
    "noyy_scan_string": ["--noyy_scan_string"],
    "noyywrap": ["--noyywrap"],
    "posix-compat": ["-X", "--posix-compat", "--posix"],
    'prefix="my"': ["-Pmy", "-P my", "--prefix=my", "--prefix my", "--pre=my"],
    "read": ["--read", "-Cr"],
    "reentrant": ["-R", "--reentrant"],
    "reject": ["--reject"],
    "span": ["--span"],
    "stack": ["--stack"],
    "stdinit": ["--stdinit"],
    "unicode": ["--unicode"],
    "unsafe-no-m4-sect3-escape": ["--unsafe-no-m4-sect3-escape"],
    "yycolumn": ["--yycolumn"],
    "yylineno": ["--yylineno"],
    "yymore": ["--yymore"],
    "c++ batch": ["-+B", "-+ --batch"],
    "fast": ["-F", "--fast"],
    "full": ["-f", "--full"],
}

# Hints, defaults, and flags that the next one takes back.
WITHOUT_EFFECT = ["-7", "--7bit", "-8", "--8bit", "-c", "-n", "-C", "-Cem", "-Ca", "--align",
                  "--noalign", "--ecs", "--noecs", "--meta-ecs", "--hex", "--warn", "-w",
                  "--nowarn", "--engine=auto", "--array --pointer", "-s --default", "-B -I",
                  "--batch --interactive", "--noyywrap --yywrap", "-d --nodebug", "--line -L", "--"]

MISTAKES = {
    "--reentrnt": "unknown option '--reentrnt'; did you mean '--reentrant'?",
    "--newline": "'newline' needs a value",
    "--newline=crlf": "choose lf, any or unicode",
    "--noinptu": "did you mean",
    "-Z": "unknown option '-Z'",
    "--b": "--b is ambiguous: --backup",
    "-o": "-o needs a value",
    "--outfile=": "is empty",
    "--debug=1": "--debug takes no value",
    "--engine=fast": "unknown engine 'fast'; choose auto",
    "--dot=png": "--dot takes nfa, dfa or min",
    "--dot=min --tokens": "choose one of",
    "--json": "--json can only be used with --tokens",
    "--max-states=0": "takes a number from 1",
    "--max-states=-1": "takes a number from 1",
    "--max-states=99999999999999999999": "takes a number from 1",
    "-Wdead-rules": "unknown warning 'dead-rules'; did you mean 'dead-rule'?",
    "-D1": "-D takes NAME or NAME=VALUE",
    "-Cz": "-C takes only the letters",
    "-Pa-b": "cannot begin a C name",
    "--skel=x": "--skel is not supported: ",
    "-Sx": "--skel is not supported: ",
    "-+ -R": "a C++ scanner is reentrant already",
    "--yyclass=Mine": "yyclass needs a C++ scanner",
    "--span --array": "span cannot be combined with array",
}


class Flags(Case):
    def scanner(self, flags="", options="", program=MUNCH):
        spec = f"%option {options}\n{RULES}"
        return self.succeed(program, "-t", "-L", *flags.split(), input=spec)

    def test_flags_do_as_their_options(self):
        plain = self.scanner()
        for options, spellings in OPTIONS.items():
            with self.subTest(options):
                expected = self.scanner(options=options)
                self.assertTrue(expected != plain, "it has no effect")
                for flags in spellings:
                    self.assertTrue(self.scanner(flags) == expected, flags)

    def test_flags_without_effect(self):
        plain = self.scanner()
        for flags in WITHOUT_EFFECT:
            with self.subTest(flags):
                self.assertTrue(self.scanner(flags) == plain)

    def test_mistakes(self):
        for flags, message in MISTAKES.items():
            with self.subTest(flags):
                self.assertIn(message, self.refusal(*flags.split(), input=RULES))

    def test_an_option_beats_a_flag_except_for_the_engine(self):
        self.assertTrue(self.scanner("-Pflag", 'prefix="my"') == self.scanner("-Pmy"))
        table = self.scanner("--engine=table")
        self.assertTrue(self.scanner("--engine=table", 'engine="direct"') == table)
        self.assertTrue(self.scanner(options='engine="direct"') != table)

    def test_the_environment_and_the_name_imply_flags(self):
        self.assertTrue(self.scanner(program=FLEX_PREFIX / "bin/flex++") == self.scanner("-+"))
        expected = self.scanner("-X")
        self.environment["POSIXLY_CORRECT"] = ""
        self.assertTrue(self.scanner() == expected)

    def test_names_of_the_outputs(self):
        for flags, names in {
            "": ["lex.yy.c"],
            "-Pmy": ["lex.my.c"],
            "-+": ["lex.yy.cc"],
            "-+ -Pmy": ["lex.my.cc"],
            "-oa.c": ["a.c"],
            "--outfile a.c --header=a.h": ["a.c", "a.h"],
            "--stdout --header-file=a.h": ["a.h"],
            "-t -o a.c": [],
            "-t -b": ["lex.backup"],
            "-t --backup": ["lex.backup"],
            "-t --backup-file=a.txt": ["a.txt"],
            "-t --tables-file": ["lex.yy.tables"],
            "-t --tables-file=a.tables --tables-verify": ["a.tables"],
        }.items():
            with self.subTest(flags):
                self.munch(*flags.split(), input=RULES)
                written = self.files()
                for name in written:
                    os.unlink(self.folder / name)
                self.assertEqual(written, names)

    def test_flags_may_follow_a_spec_until_two_dashes(self):
        self.write("-t.l", RULES)
        self.munch("./-t.l", "-oa.c")
        self.munch("-ob.c", "--", "-t.l")
        self.assertEqual(self.files(), ["-t.l", "a.c", "b.c"])

    def test_line_directives(self):
        self.assertIn('#line 2 "<stdin>"', self.munch("-t", input=RULES))
        for flag in ("-L", "--noline"):
            self.assertNotIn("#line", self.munch("-t", flag, input=RULES))

    def test_macros(self):
        scanner = self.scanner("-DONE -D TWO=a=b")
        self.assertIn("#define ONE 1\n", scanner)
        self.assertIn("#define TWO a=b\n", scanner)

    def test_reports_stay_out_of_the_scanner(self):
        spec = "%%\na+/b+ REJECT;\n"
        plain = self.munch("-t", input=spec)
        for flag in ("-v", "--verbose", "-T", "--trace", "-p", "--perf-report"):
            with self.subTest(flag):
                result = self.attempt(MUNCH, "-t", flag, input=spec)
                self.assertTrue(result.stdout == plain and result.stderr)

    def test_version_is_one_line_under_any_name(self):
        self.assertEqual(self.munch("-V"), "munch 2.6.4 (flex compatible)\n")
        for name, shown in ("flex", "flex"), ("flex++", "flex++"), ("lex", "flex"):
            self.assertEqual(self.succeed(FLEX_PREFIX / "bin" / name, "--version"),
                             f"{shown} 2.6.4\n")
        self.assertRegex(self.munch("--about"), r"^munch \d+\.\d+\.\d+\nUnicode \d+\.")

    def test_help(self):
        text = self.munch("--help")
        self.assertTrue(text.startswith("Usage: munch "))
        self.assertEqual([self.munch("-h"), self.munch("-?")], [text, text])

    def test_the_man_page_has_every_flag_of_the_help(self):
        page = (ROOT / "docs/man/munch.1").read_text().replace("\\-", "-")
        flag = r"(?<![\w-])(--[a-z][a-z+-]*|-[\w+])"
        self.assertEqual(set(re.findall(flag, self.munch("--help"))) - set(re.findall(flag, page)),
                         set())

    def completions(self, *words):
        script = ('. "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); '
                  '_munch "$1" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[@]}"')
        completion = ROOT / "scripts/munch.bash"
        return self.succeed("bash", "-c", script, completion, MUNCH, *words).split()

    def test_bash_completion(self):
        self.assertEqual(self.completions("--bison"), ["--bison-bridge", "--bison-locations"])
        self.assertEqual(self.completions("-Wno-dea"), ["-Wno-dead-rule", "-Wno-dead-alternative"])
        self.assertEqual(self.completions("--engine", "=", "t"), ["table"])
        self.assertEqual(self.completions("--dot", "="), ["nfa", "dfa", "min"])
        self.assertEqual(self.completions("-o", "t"), [])
