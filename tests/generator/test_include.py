"""%include, --include-dir and --depfile."""
import os

from harness import MUNCH, Case


class Include(Case):
    def names(self, text, *arguments):
        listing = self.munch("--tokens", *arguments, input=text)
        return [line.split("\t")[1] for line in listing.splitlines()]

    def test_the_text_stands_where_the_line_does(self):
        self.write("s.l", '%include "head.l"\n<S>{\n  %include "a.l" /* why */\n}\n'
                          '%include "a.l"\n%include "empty.l"\n. f();\n'
                          '%include "tail.l"\nint end;\n')
        self.write("head.l", "A a\n%x S\n%%\ns BEGIN(S);")
        self.write("a.l", "{A} return A;")
        self.write("empty.l", "")
        self.write("tail.l", "%%\nint tail;\n")
        self.assertEqual(self.names("a.sa.", "s.l"),
                         ["A", "rule@7", "rule@head.l:4", "A", "default"])
        scanner = self.munch("-t", "s.l")
        self.assertIn('#line 2 "tail.l"\nint tail;\n#line 9 "s.l"\nint end;\n', scanner)

    def test_the_order_of_the_search(self):
        self.write("top/s.l", '#line 1 "elsewhere/s.l"\n%%\n%include "sub/outer.l"\n')
        self.write("top/sub/outer.l", '%include "inner.l"\n')
        for folder in ("two", "one", "top/sub"):
            self.write("inner.l", "a return WRONG;\n")
            self.write("top/inner.l", "a return WRONG;\n")
            self.write(f"{folder}/inner.l", f"a return {folder[-3:]};\n")
            names = self.names("a", "--include-dir=one/", "--include-dir", "two", "top/s.l")
            self.assertEqual(names, [folder[-3:]])
        self.write("top/s.l", f'%%\n%include "{self.folder}/two/inner.l"\n')
        self.assertEqual(self.names("a", "top/s.l"), ["two"])

    def test_each_file_may_be_saved_in_its_own_way(self):
        self.write("s.l", '%%\r\n%include "r.l"\r\n')
        for encoding in ("utf-8", "utf-16-le", "utf-16-be"):
            self.write("r.l", "\ufeffé return E;\r\nb return B;".encode(encoding))
            self.assertEqual(self.names("éb", "s.l"), ["E", "B"])

    def test_messages_name_the_file_and_its_line(self):
        self.write("s.l", '%include "d.l"\n%%\n%include "r.l"\n[ ;\n%include "r.l"\n')
        self.write("more.l", "\n\n* ;\n")
        self.write("d.l", "\n\nD (\n")
        self.write("r.l", "a ;\n{D} ;\n")
        places = [line.split(": ")[0] for line in self.refusal("s.l", "more.l").splitlines()
                  if ": error: " in line]
        self.assertEqual([place.rsplit(":", 1)[0] for place in places],
                         ["r.l:2", "s.l:4", "r.l:2", "more.l:3"])

    def test_a_cycle_is_an_error_under_any_name(self):
        self.write("s.l", '%include "sub/a.l"\n%%\n')
        self.write("sub/a.l", '\n%include "../sub/b.l"')
        self.write("sub/b.l", '%include "../s.l"\n')
        self.assertRegex(self.refusal("s.l"), r"(?s)^sub/../sub/b.l:1:11: error: this makes a "
                         r"cycle: 's.l' would.*\nsub/a.l:2:11: note.*\ns.l:1:11: note")

    def test_other_faults(self):
        self.write("folder/file", "")
        self.write("binary", b"a\0")
        for line, message in (('"gone.l"', "tried 'gone.l' (No such file or directory), 'd/gone"),
                              ('"folder"', "'folder' (not a regular file)"),
                              ('"-"', "tried './-'"),
                              ('"binary"', "note: it is included here"),
                              ('"a" "b"', "takes one file"),
                              ('"open', "in double quotes"), ('""', "in double quotes"),
                              ("<a.l>", "in double quotes"), ("a.l", "in double quotes")):
            for spec in (f"%include {line}\n%%\n{{D}} ;\n", f"%%\n%include {line}\n{{D}} ;\n"):
                self.write("s.l", spec)
                messages = self.refusal("--include-dir=d", "s.l")
                self.assertIn(message, messages)
                self.assertEqual(messages.count("error:"), 1)

    def test_includes_that_multiply_meet_the_limit(self):
        for level in range(30):
            self.write(f"{level}.l", f'%include "{level + 1}.l"\n' * 2)
        self.write("30.l", "")
        self.assertIn("the limit of 1000 includes", self.refusal("0.l"))

    def test_before_an_action_the_word_is_a_pattern_as_in_flex(self):
        self.write("s.l", '%%\n%include  return I;\n%include"x" return X;\n%includes |\ny a.b++;\n')
        self.assertEqual(self.names("%include%includex%includes", "s.l"), ["I", "X", "rule@4"])

    def test_an_included_file_is_never_overwritten(self):
        self.write("s.l", '%%\n%include "r.l"\n')
        self.write("r.l", "a ;\n")
        for flag in ("--outfile=r.l", "--depfile=r.l"):
            self.assertIn("will not write 'r.l'", self.refusal(flag, "s.l"))

    def test_the_depfile(self):
        self.write("s.l", '%x S\n%%\n%include "r.l"\n<S>{\n%include "r.l"\n}\n')
        self.write("r.l", "a ;\n")
        self.munch("--depfile=s.d", "s.l")
        self.assertEqual(self.read("s.d"), "lex.yy.c: s.l r.l\nr.l:\n")
        self.munch("--depfile=s.d", "-t", "-o", "out.c", input=self.read("s.l"))
        self.assertEqual(self.read("s.d"), "out.c: r.l\nr.l:\n")
        self.assertIn("cannot be combined", self.refusal("--depfile=s.d", "--dot=min", "s.l"))

    def test_make_reads_odd_names_from_the_depfile(self):
        name = "a b#c$d:e.l"
        self.write("s.l", f'%%\n%include "{name}"\n')
        included = self.write(name, "a ;\n")
        self.write("Makefile", f"s.c: s.l\n\t'{MUNCH}' --depfile=s.d -o s.c s.l\n-include s.d\n")
        self.succeed("make")
        self.succeed("make", "-q")
        later = (self.folder / "s.c").stat().st_mtime + 10
        os.utime(included, (later, later))
        self.assertEqual(self.attempt("make", "-q").returncode, 1)
        included.unlink()
        self.write("s.l", "%%\n")
        self.succeed("make")
