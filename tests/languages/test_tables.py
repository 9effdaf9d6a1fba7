"""munch-regex's transition tables, and the working that leads from one to the next."""
import json
import re
from random import Random

from analysis.model import all_strings, matches, random_pattern
from test_regex import MUNCH_REGEX, RegexCase

STAGES = ("nfa", "dfa", "min")
ENDS_IN_01 = "    0        1\n->p {p,q}    {p}\n  q ∅        {r}\n *r ∅        ∅\n"


def accepts(table, text):
    """Runs a table that was printed as JSON, and whose labels list single characters."""
    rows = {row["name"]: row for row in table["states"]}

    def after(states, symbol):
        return {target for state in states
                for label, cell in zip(table["columns"], rows[state]["next"])
                if symbol in re.split("[ ,]", label) for target in cell}

    states = {name for name, row in rows.items() if row["start"]}
    for symbol in [*text, None]:
        while more := after(states, "ε") - states:
            states |= more
        states = after(states, symbol) if symbol else states
    return any(rows[state]["accepting"] for state in states)


class Printing(RegexCase):
    def assert_reads_back(self, flags, operand, original):
        for stage in STAGES:
            table = self.succeed(MUNCH_REGEX, *flags, "table", stage, operand)
            self.assertEqual(self.ask("--automata", *flags, "equal", "-", original, input=table),
                             (True, "yes\n"), table)

    def test_each_table_has_the_language_and_reads_back(self):
        random = Random(1)
        for number in range(36):
            textbook = number % 2 == 1
            flags = ["--textbook"] * textbook + ["--complete", "--alphabet=ab"] * (number % 3 == 0)
            pattern = random_pattern(random, "ab", random.randint(1, 9), textbook)
            written = pattern.written(textbook)
            flags += ["--alphabet=ab"] * (not textbook)
            for stage in STAGES:
                table = self.build(*flags, "table", stage, written)
                read = json.loads(self.build("--automata", "--json", "table", "nfa", "-",
                                             input=table))
                for text in all_strings("ab", 4):
                    self.assertEqual(accepts(read, text), matches(pattern, text), (written, table))
            if "--complete" not in flags:
                states = int(self.build(*flags, "info", written).split()[-1])
                self.assertIn(len(read["states"]), (states, states + 1), written)

    def test_every_symbol_can_head_a_column(self):
        patterns = [([], "".join(f"\\x{byte:02x}" for byte in range(256))), ([], ".\\n[^a]"),
                    ([], "(?s:.)"), (["--unicode"], "[α-ω]εΣδ│\\p{Invalid}."),
                    *((["--textbook"], f"\\{symbol}+\\{symbol}z") for symbol in "#>*-|δQ εΣ→\\"),
                    (["--textbook"], "\\-\\+\\=\\:")]
        for flags, pattern in patterns:
            for stage in STAGES:
                table = self.build(*flags, "table", stage, pattern)
                back = self.build(*flags, "from", "-", input=table)
                self.assertTrue(self.ask(*flags, "equal", back, pattern)[0], table)

    def test_every_name_can_head_a_row(self):
        names = ["->", "*a", "a*", "a,b", "{a}", "a", "{", "-", "∅", '"', "|", "=", "(x", "δ",
                 "[a]", "}{", "a\\\"", "({a)", "(b))(()"]
        chain = [f"{a} x {b}" for a, b in zip(names, names[1:])]
        for extra in ([], ["a x {a}", "a ε ="]):
            self.write("list", "\n".join(["start ->", "accept a* [a]", *chain, *extra]))
            self.assert_reads_back(["--automata"], "list", "list")


class Reading(RegexCase):
    def test_the_forms_that_books_print(self):
        self.write("plain", ENDS_IN_01)
        self.assertEqual(self.build("--textbook", "from", "plain"), "(0+1)*01")
        for table in (
                "δ | 0 | 1\n--+---+--\n→ p | p, q | p\nq | - | r\n* r | - | -",
                "| State | 0 | 1 |\n|:--|:-:|--|\n| →p | {q, p} | p |\n| q | | r |\n| r* | | |",
                "State\tInput\n\t0\t1\n>p\t[p,q]\tp\nq\tφ\t*r\n*r\t{}\t—",
                "Q\\Σ ║ 0 1 λ\n════╬═══\n⇒p ║ p p s\ns ║ q - -\nq ║ - r -\n←r ║ - - -",
                "start p\naccept r\n0 1 ε\np {p,q} p -\nq - r -\nr - - -",
                "0 1\n->{p} {p,q} {p}\n{p, q} {q,p} {p,r}\n*{p,r} {p,q} {p}\n∅ ∅ ∅",
                "  1 0\n->A A B\n  B C B\n *C A B",
                "start p\naccept r\np Σ p\np 0 q\nq 1 r"):
            self.assertEqual(self.ask("--automata", "equal", "plain", "-", input=table),
                             (True, "yes\n"), table)

    def test_a_label_may_list_its_symbols(self):
        for automaton in ("δ +,- 0,1,...,9\n->s t u\nt - u\n*u - u",
                          "start s\naccept u\ns -,+ t\ns 0,…,9 u\nt 0,...,8,9 u\nu [0-9] u"):
            pattern = self.build("--unicode", "from", "-", input=automaton)
            self.assertEqual(self.ask("equal", pattern, "[-+]?[0-9]+"), (True, "yes\n"), automaton)

    def test_errors_name_the_place_and_the_cause(self):
        for table, message in (
                ("0 1\n->A A C", ":2:7: error: the table has no row for the state 'C'"),
                ("0 1\n->A A A\nB A", ":3:1: error: this row needs a cell for each of the 2"),
                ("0 1 2\n->A A A", "each of the 3 columns, and has 2"),
                ("0 1\n->A A A\nA A A", ":3:1: error: this state has a row already"),
                ("0 0\n->A A A", ":1:3: error: this symbol has a column already"),
                ("letter digit\n->A A A", "must be one symbol"),
                ("9,...,0\n->A A", "must be one symbol"), ("a,ε\n->A A", "must be one symbol"),
                ("a,b b\n->A A A", ":1:5: error: this symbol has a column already"),
                ("α\n->A A", "needs --textbook or --unicode"),
                ("->A A B\n*B A B", "a table starts with a row of its symbols"),
                ("0 1\nA A B\n*B A B", "no row with -> before its state")):
            self.assertIn(message, self.error("from", "-", input=table))

    def test_each_verb_takes_automata(self):
        self.write("a", ENDS_IN_01)
        self.write("odd", "0 1\n->E O O\n*O E E")
        for arguments, answer in (
                (["match", "a", "1101"], "yes"), (["match", "a", "ε"], "no"),
                (["subset", "odd", "a"], 'no: "0" matches only the first automaton'),
                (["info", "a"], 'empty: no\nfinite: no\nshortest: "01"\nstates: 3'),
                (["pump", "odd", "010"], 'pumping length: 2\nx: ""\ny: "01"\nz: "0"'),
                (["not", "odd"], "((0+1)(0+1))*"), (["reverse", "a"], "10(0+1)*"),
                (["minus", "a", "a"], "∅"), (["simplify", "a"], "(0+1)*01"),
                (["map", "a", "0=x", "1="], "xx*"), (["unmap", "a", "x=01"], "xx*"),
                (["trace", "nfa", "a", "01"], "start: {p}\n0: {p,q}\n1: {p,r}\naccepted")):
            self.assertEqual(self.ask("--textbook", "--automata", *arguments)[1], answer + "\n")

    def test_a_question_needs_no_pattern_for_the_automaton(self):
        rows = [f"{'->*' * (n == 0)}r{n} r{2 * n % 301} r{(2 * n + 1) % 301}" for n in range(301)]
        self.write("multiples", "\n".join(["0 1", *rows]))
        self.assertTrue(self.ask("--automata", "match", "multiples", f"{301 * 77:b}")[0])
        self.assertTrue(self.ask("--automata", "equal", "multiples", "multiples")[0])


class Separators(RegexCase):
    def test_commas_or_semicolons_between_the_cells(self):
        self.write("plain", ENDS_IN_01)
        for form in ("state#0#1\n->p#{p,q}#p\nq#-#r\n*r#-#-",
                     "#0#1\n-> p# {p, q}# p\nq##r\nr *##",
                     "0#1\n→p # [p,q] # p\nq # ∅ # r\n* r # ∅ # ∅",
                     "0 1\n->p# {p,q}# p\nq# -# r\n*r# -# -",
                     "δ#0#1#\n->p#{p,q}#p#\nq##r#\n*r###",
                     '"state"#"0"#"1"\r\n"->p"#"p,q"#"p"\r\n"q"#""#"r"\r\n"*r"##\r\n',
                     "##0#1\n->#p#{p,q}#p\n#q#-#r\n*#r#-#-",
                     "State#Input#\n#0#1\n->p#{p,q}#p\nq#-#r\n*r#-#-",
                     "start p\naccept r\n#0#1#ε\np#{p,q}#p#\nq##r#\nr###"):
            for table in (form.replace("#", ","), form.replace("#", ";")):
                result = self.attempt(MUNCH_REGEX, "--textbook", "--automata", "equal", "plain",
                                      "-", input=table)
                self.assertEqual((result.stdout, result.stderr), ("yes\n", ""), table)

    def test_a_comma_or_a_semicolon_may_still_be_within_a_cell(self):
        for automaton, pattern in (
                ("δ;0,1;2\n->p;p, q;-\n*q;-;q", "[01]+2*"),
                ("a b\n->p,q p,r p,q\n*p,r p,r p,q", "[ab]*a"),
                ('δ,",",a\n->A,B,\n*B,,B', ",a*"), (", ;\n->A B -\n*B - B", ",;*"),
                ("start A\naccept C\nA x B\nB , C", "x,"),
                ("start A\naccept C\nA ; B\nB ; C", ";;"), ("δ\n->*a,b", '""')):
            self.assertEqual(self.ask("--automata=first", "equal", "-", pattern, input=automaton),
                             (True, "yes\n"), automaton)
        table = self.build("--automata", "table", "dfa", "-", input="start a;\naccept a;\na; x a;")
        self.assertEqual(self.build("from", "-", input=table), "x*")

    def test_what_is_not_read_draws_a_message(self):
        for automaton, message in (
                ("δ:0:1\n->A:A:B\n*B:A:B", ":1:1: error: this table has no columns"),
                ("δ,0,1\n->A,A,B\n*B;A;B", "in every row by commas or semicolons"),
                ("δ,0,1\n->A,A,B\n*B,A", ":3:1: error: this row needs a cell for each of the 2"),
                ("0,1\n->A A,B\n*B A,B", ":1:1: warning: these symbols are read as one column"),
                ("start A\nA,0,B\nB,1,A", "with blanks between its words"),
                ("start A\nA, 0, B\nB, 1, A", "with blanks around it"),
                ("start A\naccept A, B\nA 0 B", ":2:8: warning: this is read as the name of a")):
            self.assertIn(message, self.attempt(MUNCH_REGEX, "from", "-", input=automaton).stderr)


class TableAndPattern(RegexCase):
    def compare(self, table, pattern, *flags):
        """Returns the answer, which is the same in both orders, and the messages."""
        first = self.attempt(MUNCH_REGEX, *flags, "--automata=first", "equal", "-", pattern,
                             input=table)
        second = self.attempt(MUNCH_REGEX, *flags, "--automata=second", "equal", pattern, "-",
                              input=table)
        self.assertEqual((first.stdout, first.stderr.replace("second ", "")),
                         (second.stdout, second.stderr))
        return first.stdout.strip(), second.stderr

    def test_the_alphabet_has_the_symbols_of_both(self):
        for table, pattern in (("0 1\n->A A B\n*B A B", "Σ*1"), ("α β\n->*A A A", "Σ*"),
                               ("Σ\n->*A A", "(α+β)*"), ("a b\n->A B B\n*B - -", "Σ")):
            self.assertEqual(self.compare(table, pattern, "--textbook"), ("yes", ""), pattern)
        self.assertEqual(self.compare("Σ\n->*A A", "[α-ω]*", "--unicode"), ("yes", ""))
        self.write("any", "Σ\n->A B\n*B -")
        self.write("two", "α β\n->A B -\n*B - -")
        self.assertEqual(self.build("--textbook", "--automata=first", "minus", "any", "α+β∅"), "β")
        self.assertEqual(self.build("--textbook", "--automata", "minus", "any", "two"), "β")

    def test_the_answer_says_which_one_matches(self):
        self.assertEqual(self.compare(ENDS_IN_01, "Σ*1", "--textbook")[0],
                         'no: "1" matches only the pattern')
        self.assertEqual(self.compare(ENDS_IN_01, "0*01")[0],
                         'no: "101" matches only the automaton')

    def test_the_patterns_messages_are_kept(self):
        self.assertIn("<pattern>:1:1: warning: this is read as a symbol",
                      self.compare(ENDS_IN_01, "[0+1]*01", "--textbook")[1])
        self.assertIn("'2' is not in the alphabet",
                      self.compare(ENDS_IN_01, "2", "--alphabet=01")[1])
        self.assertIn("<pattern>:1:1: error", self.compare(ENDS_IN_01, "(0", "--textbook")[1])
        self.assertIn("that take R and S", self.error("--automata=first", "info", "a"))

    def test_a_trace_says_why_a_symbol_leads_nowhere(self):
        self.write("ends", ENDS_IN_01)
        outside = "'2' is not in the alphabet {0,1}"
        for flags, operand, message in (
                (["--textbook"], "(0+1)*", outside), (["--automata", "--json"], "ends", outside),
                (["--textbook", "--complete"], "0*1", outside), (["--alphabet=01"], ".*", outside),
                ([], "[01]*", "no transition reads '2'")):
            for stage in STAGES:
                result = self.attempt(MUNCH_REGEX, *flags, "trace", stage, operand, "0221")
                self.assertEqual((result.returncode, result.stderr.count(message)), (1, 1), flags)
            self.assertEqual(self.attempt(MUNCH_REGEX, *flags, "trace", "dfa", operand,
                                          "110").stderr, "")


class Working(RegexCase):
    def working(self, *arguments, **settings):
        answer = json.loads(self.build("--textbook", "--json", *arguments, **settings))
        return [line.strip() for line in answer["working"].splitlines() if line]

    def test_the_subset_construction(self):
        lines = self.working("steps", "dfa", "(a+b)*abb")
        self.assertEqual([line for line in lines if "(new)" in line or "Start" in line], [
            "Start: ε-closure({0}) = {0,1,2,4,7} = A",
            "A on a: ε-closure({3,8}) = {1,2,3,4,6,7,8} = B (new)",
            "A on b: ε-closure({5}) = {1,2,4,5,6,7} = C (new)",
            "B on b: ε-closure({5,9}) = {1,2,4,5,6,7,9} = D (new)",
            "D on b: ε-closure({5,10}) = {1,2,4,5,6,7,10} = E (new)"])
        self.assertEqual(self.working("--automata", "steps", "dfa", "-", input=ENDS_IN_01)[:-1], [
            "Start: {p} = A", "A on 0: {p,q} = B (new)", "A on 1: {p} = A", "B on 0: {p,q} = B",
            "B on 1: {p,r} = C (new)", "C on 0: {p,q} = B", "C on 1: {p} = A"])

    def test_minimization(self):
        # The lengths that 3 divides, counted up to 6. No input leads to G.
        self.write("six", "a\n->*A B\nB C\nC D\n*D E\nE F\nF A\nG A")
        self.assertEqual(self.working("--automata", "steps", "min", "six"), [
            "No input leads to these, so they are left out: {G}",
            "Round 0: {A,D} {B,C,E,F}", "The accepting states start apart from the others.",
            "Round 1: {A,D} {B,E} {C,F}",
            "C splits from B: on a they go to D and C, which were in different blocks.",
            "Round 2: {A,D} {B,E} {C,F}",
            "Nothing splits, so each block is one state of the minimal DFA."])
        self.assertEqual(self.build("--automata", "table", "min", "six").split("\n")[1:],
                         ["->*A = {A,D}  B", "   B = {B,E}  C", "   C = {C,F}  A"])

    def test_a_dead_state_stays_if_the_question_has_one(self):
        self.write("trap", "a\n->A B\n*B C\nC D\nD C")
        self.assertIn("C = {C,D}", self.build("--automata", "table", "min", "trap"))
        self.assertEqual(len(self.build("--textbook", "table", "min", "ab").split("\n")), 1 + 3)

    def test_the_last_round_has_the_minimal_states(self):
        random = Random(2)
        for _ in range(40):
            written = random_pattern(random, "ab", random.randint(3, 12), True).written(True)
            last = self.working("--complete", "steps", "min", written)[-2]
            table = self.build("--textbook", "--complete", "table", "min", written)
            self.assertEqual(re.findall("{.*?}", last), re.findall("{.*?}", table), written)

    def test_ardens_rule(self):
        self.write("three", "0 1\n->*A A B\nB C A\nC B C")
        self.assertEqual(self.working("steps", "from", "three")[1:], [
            "A = 0 A + 1 B + ε", "B = 1 A + 0 C", "C = 0 B + 1 C", "The language = A",
            "Solve for C by Arden's rule:", "C = 1*0 B",
            "Substitute for C:", "B = 1 A + 01*0 B",
            "Solve for B by Arden's rule:", "B = (01*0)*1 A",
            "Substitute for B:", "A = (0+1(01*0)*1) A + ε",
            "Solve for A by Arden's rule:", "A = (0+1(01*0)*1)*",
            "Substitute for A:", "The language = (0+1(01*0)*1)*"])

    def test_the_working_states_ardens_rule_and_its_own_names(self):
        lines = self.working("steps", "from", "-", input="a\n->0 1\n*1 0")
        self.assertIn("Arden's rule solves X = rX + s as X = r*s.", lines[0])
        self.assertIn("A state such as 0 is written X0", lines[1])
        self.assertIn("X = rX | s", self.build("steps", "from", "a*"))

    def test_a_dfa_keeps_its_names_in_the_working(self):
        self.write("dfa", "a b\n->p q -\n*q q p")
        for flags in ([], ["--complete"]):
            working = self.build("--automata", *flags, "steps", "dfa", "dfa")
            self.assertIn("already a DFA", working)
            self.assertEqual("a new state, 'dead'" in working, bool(flags))
            self.assertEqual(working.split("The DFA:\n")[1],
                             self.build("--automata", *flags, "table", "dfa", "dfa"))

    def test_minimization_says_which_block_the_result_lacks(self):
        for table, block in (("a b\n->p q t\n*q q -\nt t t", "{t,dead}"),
                             ("a\n->p q\n*q t\nt t\nu -", "{t}"), ("a\n->p q\n*q t\nt t", None),
                             ("a\n->p -", None)):
            last = self.working("--automata", "steps", "min", "-", input=table)[-1]
            self.assertIn(f"The block {block} never leads" if block else "Nothing splits", last)

    def test_info_counts_the_states_that_the_table_shows(self):
        random = Random(3)
        cases = [(["--complete"], "ab"), (["--complete"], "(?s:.)*"),
                 (["--complete", "--unicode"], "(?s:.)*"),
                 (["--complete", "--textbook", "--alphabet=αβ"], "α*")]
        for number in range(20):
            written = random_pattern(random, "ab", random.randint(1, 7), True).written(True)
            rows = [f"{'->' * (n == 0)}{random.choice(['*', '', ''])}{n} " +
                    " ".join(random.choices([*"012012012", "-", "0,1"], k=2)) for n in range(3)]
            path = self.write(f"{number}", "\n".join(["a b", *rows]))
            cases += [(["--complete", "--textbook"], written),
                      (["--automata", *["--complete"] * (number % 3 == 0)], path)]
        for flags, operand in cases:
            table = json.loads(self.build(*flags, "--json", "table", "min", operand))
            self.assertEqual(self.build(*flags, "info", operand).split("\n")[-1],
                             f"states: {len(table['states'])}", (flags, operand))

    def test_a_trace_points_into_the_picture(self):
        for stage in STAGES:
            ids = re.findall(r'id="(.*?)"', self.build("dot", stage, "(a|b)*abb"))
            trace = json.loads(self.build("--json", "trace", stage, "(a|b)*abb", "babb"))
            self.assertEqual([step["symbol"] for step in trace["steps"]], [None, *"babb"])
            for step in trace["steps"][1:]:
                self.assertLess({*step["nodes"], *step["edges"]}, set(ids))
                self.assertEqual({edge.split("-")[1] for edge in step["edges"]}, set(step["nodes"]))

    def test_limits(self):
        self.assertIn("too long to show", self.error("steps", "min", "a{600}"))
        self.assertIn("too large to show", self.error("table", "dfa", "[ab]*a[ab]{30}"))
        self.assertIn("--json is for", self.error("--json", "info", "a"))
