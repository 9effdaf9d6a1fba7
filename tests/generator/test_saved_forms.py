"""A spec gives the same scanner however it was saved, and wherever munch runs."""
import codecs
import os
import shutil

from harness import MUNCH, ROOT, WORDS, Case

SPEC = """\
%top{
#include <stdlib.h>
}
%{
#define TWICE(x) \\
    ((x) * 2)
%}
%option main prefix="calc"
%x NOTE
DIGIT  [0-9]
%%
{DIGIT}+  printf("%d\\n", TWICE(atoi(yytext)));
"#"       BEGIN(NOTE); /* café */
<NOTE>{
  .       |
  x$      ;
  \\n      BEGIN(INITIAL);
}
" "       |
\\n        {
          }
%%
/* the end */
"""

FORMS = {
    "CRLF": SPEC.replace("\n", "\r\n").encode(),
    "CR": SPEC.replace("\n", "\r").encode(),
    "mixed line ends": SPEC.replace("\n", "\r\n", 11).encode(),
    "CRLF, converted twice": SPEC.replace("\n", "\r\r\n").encode(),
    "byte-order mark": codecs.BOM_UTF8 + SPEC.encode(),
    "UTF-16 from Windows": codecs.BOM_UTF16_LE + SPEC.replace("\n", "\r\n").encode("utf-16-le"),
    "UTF-16, big-endian": codecs.BOM_UTF16_BE + SPEC.encode("utf-16-be"),
    "UTF-16 with no mark": SPEC.encode("utf-16-le"),
    "no last newline": SPEC.rstrip().encode(),
}


class SavedForms(Case):
    def scanner_of(self, contents):
        self.write("t.l", contents)
        return self.munch("-t", "t.l")

    def assert_doubles_numbers(self, contents, name="t.l"):
        self.write(name, contents)
        self.munch("-o", "t.c", name)
        self.succeed("cc", "-w", "-o", "t", "t.c")
        self.assertEqual(self.succeed("./t", input="1 21 # 3 x\n4\n"), "2\n42\n8\n")

    def test_each_form_gives_the_same_bytes(self):
        expected = self.scanner_of(SPEC)
        for name, contents in FORMS.items():
            with self.subTest(name):
                self.assertEqual(self.scanner_of(contents), expected)

    def test_each_file_of_several_has_its_own_form(self):
        first, second = SPEC.split("%x NOTE\n")
        self.write("a.l", codecs.BOM_UTF8 + first.rstrip().encode())
        self.write("b.l", ("%x NOTE\n" + second).encode("utf-16"))
        from_parts = self.munch("-L", "-t", "a.l", "b.l")
        self.write("a.l", SPEC)
        self.assertEqual(from_parts, self.munch("-L", "-t", "a.l"))

    def test_trailing_blanks(self):
        self.assert_doubles_numbers(SPEC.replace("\n", " \t\n").replace("\\ \t\n", "\\\n"))

    def test_latin_1_in_a_comment(self):
        self.assert_doubles_numbers(SPEC.encode("latin-1"))
        self.assert_doubles_numbers(f"%option unicode\n{SPEC}".encode("latin-1"))

    def test_path_with_spaces(self):
        self.assert_doubles_numbers(SPEC, "My Specs/a (copy).l")

    def test_what_cannot_be_read_gets_its_cause(self):
        for contents, cause in [
            (SPEC.encode("utf-32"), "it is UTF-32; save it as UTF-8"),
            (SPEC.encode("utf-16")[:-1], "UTF-16, but is cut short"),
            ("%option unicode\n%%\ncafé ;\n".encode("latin-1"), "this byte is not UTF-8"),
            (b"", "the spec ends before the %%"),
        ]:
            with self.subTest(cause):
                self.write("t.l", contents)
                self.assertIn(cause, self.refusal("t.l"))


class SameBytes(Case):
    def outputs(self, folder, program):
        """The scanner and header of every ready-made spec."""
        shutil.copytree(ROOT / "specs", self.folder / folder)
        for spec in (self.folder / folder).glob("*.l"):
            self.succeed(program, "-i", f"--header-file={spec.stem}.h", "-o", f"{spec.stem}.c",
                         spec.name, cwd=spec.parent)
        return {path.name: path.read_bytes() for path in (self.folder / folder).glob("*.[ch]")}

    def test_output_ignores_the_locale_zone_folder_and_memory(self):
        self.environment.update(LC_ALL="C", TZ="UTC")
        expected = self.outputs("one", MUNCH)
        self.assertIn("c11.h", expected)
        self.environment.update(LC_ALL="C.UTF-8", LANG="tr_TR.UTF-8", TZ="XXX-14", USER="other",
                                MALLOC_PERTURB_="165")
        self.assertTrue(self.outputs("two", shutil.copy(MUNCH, self.folder)) == expected)

    def test_output_holds_no_date_or_machine(self):
        spec = self.write("t.l", WORDS)
        expected = self.munch("-t", "t.l")
        os.utime(spec, (0, 0))
        self.assertEqual(self.munch("-t", "t.l"), expected)
        self.assertNotRegex(expected, r"\b\d\d:\d\d:\d\d\b|\b20\d\d-\d\d-\d\d\b|__DATE__")
        self.assertNotIn(str(ROOT), expected)
