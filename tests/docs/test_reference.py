"""The reference, the man pages and --help name the flags that there are, and no others."""
import re

from harness import MUNCH, ROOT, WORDS, Case

FLAG = r"(?<![\w-])(--[a-z0-9][a-z0-9+-]*|-[\w+?])"


def text_of(path):
    return (ROOT / path).read_text().replace("\\-", "-")


class Reference(Case):
    def test_every_flag_and_option_is_listed(self):
        page = text_of("docs/command-line.md")
        flags = text_of("src/programs/munch/command.c")
        names = re.findall(r'\{"([^"]+)", [^"]', flags + text_of("src/spec/options.c"))
        letters = re.findall(r"'(.)', [A-Z_]+_VALUE", flags)
        self.assertLessEqual({"tokens", "caseful", "o"}, {*names, *letters})
        self.assertEqual([name for name in names
                          if not re.search(rf"`(--|no)?{re.escape(name)}[`= ]", page)], [])
        self.assertEqual([letter for letter in letters if f"`-{letter}" not in page], [])

    def test_every_flag_that_is_named_exists(self):
        text = text_of("docs/man/munch.1") + text_of("docs/command-line.md") + self.munch("--help")
        # The man page's example also runs the C compiler.
        for flag in sorted(set(re.findall(FLAG, text.replace("cc -O2", "")))):
            with self.subTest(flag):
                result = self.attempt(MUNCH, flag, input=WORDS)
                self.assertNotRegex(result.stderr, "unknown option|ambiguous")

    def test_the_table_of_warnings(self):
        listed = self.munch("--help").split("on by default):\n")[1]
        real = {name: mark == "*" for mark, name in re.findall(r"^([* ]) (\S+)", listed, re.M)}
        rows = re.findall(r"^\| `([a-z-]+)` \| (on )?\|", text_of("docs/debugging.md"), re.M)
        self.assertIn("dead-rule", real)
        self.assertEqual({name: bool(on) for name, on in rows}, real)

    def test_the_flags_of_munch_regex(self):
        def flags(text):
            return set(re.findall(r"--[a-z]+", text)) - {"--help", "--version"}

        real = flags(self.succeed(MUNCH.with_name("munch-regex"), "--help"))
        self.assertIn("--textbook", real)
        for page in ("docs/munch-regex.md", "docs/man/munch-regex.1"):
            self.assertEqual(flags(text_of(page)), real, page)
