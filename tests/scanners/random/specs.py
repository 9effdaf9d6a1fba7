"""Random specs, and inputs for them."""
from dataclasses import dataclass

from patterns import (CAPTURE_NAMES, INVALID, NEWLINE, Language, can_be_empty, captures_in,
                      has_member, none_of, one_of, repeat, sequence)

INTERFACES = ("plain", "span", "reentrant", "array", "span", "class")

# Only a push enters NESTED, so a pop there is safe. ESCAPE moves on after an empty token.
CONDITIONS = INITIAL, SHARED, APART, NESTED, ESCAPE = (
    "INITIAL", "SHARED", "APART", "NESTED", "ESCAPE")
SPAN_STACK_DEPTH = 6

# The code of each thing that an action can do. model.py has a method for each.
STEPS = {
    "show": "SHOW({0});{1}",
    "give": "return {0};",
    "begin": "BEGIN({0});",
    "push": "yy_push_state({0} AND_SCANNER);",
    "pop": "yy_pop_state(SCANNER);",
    "set_bol": "yy_set_bol(pick(2));",
    "keep_one": "yyless(1); SHOW(0);",
    "less": "yyless(pick((int)yyleng + 1)); SHOW(0);",
    "more": "yymore();",
    "less_and_more": "yyless(pick((int)yyleng + 1)); yymore();",
    "reject": "REJECT;",
    "take": "for (int n = pick({0}); n >= 0; n--) note(input(SCANNER)); SHOW(0);",
    "take_and_less": "note(input(SCANNER)); yyless(pick(yyleng + 1)); SHOW(0);",
    "peek": "int c = input(SCANNER); note(c); if (c != 0) unput(c); SHOW(0);",
    "put": "for (int n = pick({0}); n >= 0; n--) unput({1});",
    "include": "include(SCANNER);",
    "swap": "swap(SCANNER);",
}
SPAN_MOVES = ("set_bol", "keep_one", "less", "more", "less_and_more")
MOVES = SPAN_MOVES + ("reject", "take", "take_and_less", "peek", "put", "include", "swap")
MAY_ALWAYS_RUN = ("set_bol", "keep_one", "more", "reject", "take", "peek")
SPOIL_THE_TOKEN = ("put", "include", "swap")
END_RULE = "<<EOF>>  { note(YY_START); if (!next_buffer(SCANNER)) yyterminate(); }"


@dataclass
class Step:
    name: str
    arguments: tuple = ()
    is_certain: bool = True


@dataclass
class Rule:
    conditions: tuple  # empty for those that are not exclusive
    head: tuple
    tail: tuple = None
    lookahead: tuple = None  # = or !, and a set
    at_line_start: bool = False
    steps: tuple = ()
    shares_action: bool = False  # it is written as |, and has the steps of the next rule

    def applies(self, condition, at_line_start):
        return (condition in (self.conditions or (INITIAL, SHARED))
                and (at_line_start or not self.at_line_start))

    def holds_before(self, following):
        """`following` has the next symbol, or none at the end of the input."""
        if not self.lookahead:
            return True
        sign, members = self.lookahead
        return any(has_member(members, symbol) for symbol in following) == (sign == "=")


class Spec:
    """Each spec uses a few features only, since the absence of one changes the runtime too."""

    def __init__(self, random, interface):
        self.random, self.interface = random, interface
        chance = self.chance
        self.language = Language(random, is_unicode := chance(0.35), is_unicode and chance(0.5))
        self.has_columns = chance(0.3)
        self.has_lines = self.has_columns or chance(0.5)
        self.has_user_action, self.has_own_input = chance(0.3), chance(0.7)
        self.has_conditions, self.has_anchors = chance(0.6), chance(0.4)
        self.has_tails, self.has_captures = chance(0.4), chance(0.4)
        self.lookahead_share = random.choice((0, 0, 0.3, 0.7))
        self.far_share = random.choice((0, 0.3, 0.3, 0.7))
        self.moves = random.sample(SPAN_MOVES if interface == "span" else MOVES,
                                   random.choice((0, 1, 2, 3, 5)))
        # Only a tidy spec keeps the lanes at work for long.
        self.is_tidy = chance(0.35)
        self.rules = []
        for _ in range(random.choice((0, 0, 0, 5, 70))):
            word = sequence(*(self.language.letter() for _ in range(random.randint(1, 7))))
            self.add([], word, Step("give", (random.randint(100, 300),)))
            self.rules[-1].lookahead = self.lookahead() if chance(0.3) else None
        if self.has_conditions and chance(self.far_share / 2):
            self.add_rescanning_rules()
        for _ in range(random.randint(3, 9)):
            self.add_rule()
        if self.is_tidy:
            self.add([], repeat(self.language.letters(), 1))
            self.add([], repeat(none_of(*self.rules[-1].head[1][1] - {INVALID}, 0), 1, 3),
                     Step("give", (100,)))
        if self.has_conditions:
            self.add([], sequence(self.language.letters(), self.language.letters()),
                     Step("begin", (APART,), chance(0.5)))
            self.add([], sequence(self.language.letter(), self.language.letters()),
                     Step("push", (NESTED,), chance(0.5)))
            self.add([NESTED], self.language.letters(), Step("pop"))
            self.add([APART], self.language.letters(), Step("begin", (INITIAL,)))
        if any(ESCAPE in step.arguments for rule in self.rules for step in rule.steps):
            self.add([ESCAPE], none_of(0), Step("begin", (INITIAL,)))
        self.has_kinds = len(self.rules) % 2 == 0

    def chance(self, odds):
        return self.random.random() < odds

    def add(self, conditions, head, *steps):
        self.rules.append(Rule(tuple(conditions), head, steps=steps))

    def add_rescanning_rules(self):
        """A long token is read again as short ones, which back up far, inside text that failed."""
        a, b, c, d = self.random.sample(self.language.valid, 4)
        self.add([INITIAL, APART], sequence(repeat(none_of(c), 1), one_of(c), one_of(d)))
        self.add([INITIAL], repeat(one_of(a, b), 2), Step("begin", (APART,)), Step("keep_one"))
        self.add([APART], sequence(repeat(one_of(a), 1), one_of(d)), Step("give", (100,)))
        self.add([APART], sequence(repeat(one_of(a, b), 1), one_of(c)), Step("give", (101,)))
        self.add([APART], one_of(a, b), Step("give", (102,)))

    def add_rule(self):
        random, language = self.random, self.language
        rule = Rule((), self.head(), at_line_start=self.has_anchors and self.chance(0.3))
        if self.has_conditions and self.chance(0.6):
            rule.conditions = tuple(random.sample(CONDITIONS[:4], random.choice((1, 1, 2, 4))))
        if self.has_tails and self.chance(0.4):
            rule.tail = random.choice((one_of(NEWLINE), language.letters(), language.tree(2),
                                       language.far_reaching()))
        else:
            rule.lookahead = self.lookahead()
        show = Step("show", (len(self.rules) + 1, sorted(captures_in(rule.head))))
        may_stand_still = rule.tail and can_be_empty(rule.head)
        if may_stand_still and self.has_conditions and NESTED not in rule.conditions:
            rule.steps = (show, Step("begin", (ESCAPE,)))
        else:
            rule.head = sequence(language.letters(), rule.head) if may_stand_still else rule.head
            rule.steps = self.action(rule, show)
            if self.chance(0.15):
                self.rules.append(Rule(rule.conditions, self.head(), steps=rule.steps,
                                       shares_action=True))
        self.rules.append(rule)

    def lookahead(self):
        if not self.chance(self.lookahead_share):
            return None
        members = self.random.choice((self.language.letter, self.language.letters))()
        return self.random.choice("=!"), members

    def head(self):
        language = self.language
        if self.chance(self.far_share):
            return language.far_reaching()
        if self.has_captures and self.chance(0.4):
            return language.tree(4, CAPTURE_NAMES)
        return repeat(language.letters(), 1) if self.chance(0.3) else language.tree(3)

    def action(self, rule, show):
        give = Step("give", (self.random.randint(100, 110),))
        if not show.arguments[1] and self.chance(0.75 if self.is_tidy else 0.3):
            return self.random.choice(((), (give,)))
        steps = [show]
        if self.has_conditions and self.chance(0.5):
            steps.append(self.change_of_condition(rule))
        if self.moves and self.chance(0.7):
            steps.append(self.move())
        if steps[-1].name not in SPOIL_THE_TOKEN and self.chance(0.3):
            steps.append(give)
        return tuple(steps)

    def change_of_condition(self, rule):
        changes = [("push", (NESTED,))]
        if rule.conditions == (NESTED,):
            changes.append(("pop", ()))
        if NESTED not in rule.conditions:
            changes += [("begin", (condition,)) for condition in CONDITIONS[:3]]
        return Step(*self.random.choice(changes), is_certain=self.chance(0.6))

    def move(self):
        name = self.random.choice(self.moves)
        arguments = self.random.choice((1, 1, 3, 50)), self.language.noise()[0]
        return Step(name, arguments, is_certain=name in MAY_ALWAYS_RUN and self.chance(0.25))

    def sample(self, size):
        """Stretches of matches, some of them cut short, and stretches of a few symbols."""
        random, language, text = self.random, self.language, b""
        while len(text) < size:
            rules = random.sample(self.rules, random.randint(1, len(self.rules)))
            untidiness = random.choice((0, 0.03, 0.4))
            end = min(size, len(text) + random.randint(1, size // 2 + 1))
            if self.chance(self.far_share / 2):
                few = [language.noise() for _ in range(random.randint(1, 4))]
                text += b"".join(random.choices(few, k=random.randint(40, 200)))
                continue
            while len(text) < end:
                rule = random.choice(rules)
                rounds = random.choice((40, 150)) if self.chance(untidiness / 2) else 4
                piece = language.sample(sequence(*filter(None, (rule.head, rule.tail))), rounds)
                if not piece or self.chance(untidiness):
                    piece = piece[:-random.randint(1, 2)] + language.noise()
                text += piece
        return text[:size]

    def options(self):
        chosen = {"unicode": self.language.is_unicode, "yylineno": self.has_lines,
                  "yycolumn": self.has_columns, "stack": self.has_conditions,
                  "noyywrap": self.interface != "span", self.interface: self.interface != "plain"}
        names = " ".join(name for name, is_chosen in chosen.items() if is_chosen)
        names += ' extern-tokens token-prefix="GIVES_"' * self.has_kinds
        return names.replace("class", 'c++ yyclass="Scanner"' + " batch" * self.has_own_input)

    def macros(self):
        chosen = {f"IS_{self.interface.upper()}": True, "HAS_LINES": self.has_lines,
                  "HAS_COLUMNS": self.has_columns, "HAS_USER_ACTION": self.has_user_action,
                  "HAS_OWN_INPUT": self.has_own_input, "HAS_SPARE": "swap" in self.moves}
        return [f"#define {name}" for name, is_chosen in chosen.items() if is_chosen]

    def kind_of(self, rule):
        """The number that the rule gives by =>, or else 0."""
        last = rule.steps[-1] if self.has_kinds and rule.steps else Step("")
        return last.arguments[0] if last.name == "give" and last.is_certain else 0

    def kind_macros(self):
        return [f"#define GIVES_N{kind} {kind}"
                for kind in sorted({self.kind_of(rule) for rule in self.rules} - {0})]

    def spell_step(self, step):
        arguments = step.arguments
        if step.name == "show":
            arguments = arguments[0], "".join(f" SHOW_CAPTURE(yycapture({name}));"
                                              for name in arguments[1])
        code = STEPS[step.name].format(*arguments)
        is_reentrant = self.interface == "reentrant"
        code = code.replace(" AND_SCANNER", ", yyscanner" * is_reentrant)
        code = code.replace("input(", "yyinput(" if self.interface == "class" else "input(")
        code = code.replace("SCANNER", "yyscanner" * is_reentrant)
        return code if step.is_certain else f"if (now_and_then()) {{ {code} }}"

    def spell_rule(self, rule):
        conditions = f"<{','.join(rule.conditions)}>" if rule.conditions else ""
        tail = ("" if not rule.tail else "$" if rule.tail == one_of(NEWLINE)
                else "/" + self.language.spell(rule.tail))
        if rule.lookahead:
            tail = f"(?{rule.lookahead[0]}{self.language.spell(rule.lookahead[1])})"
        code = " ".join(map(self.spell_step, rule.steps))
        action = f"{{ {code} }}"
        if kind := self.kind_of(rule):
            code = " ".join(map(self.spell_step, rule.steps[:-1]))
            action = f"=> N{kind}" + f" {{ {code} }}" * bool(code)
        action = "|" if rule.shares_action else action
        head = "^" * rule.at_line_start + self.language.spell(rule.head)
        return f"{conditions}{head}{tail}  {action}"

    def text(self):
        is_span = self.interface == "span"
        return "\n".join([
            f"%top{{\n#define YYSPAN_STACK_DEPTH {SPAN_STACK_DEPTH}\n#define YYLMAX 65536\n}}",
            f"%option {self.options()}" if self.options() else "",
            "%s SHARED\n%x APART NESTED ESCAPE" * self.has_conditions,
            "%{", *self.macros(), *self.kind_macros(), '#include "probes.h"', "%}", "%%",
            *map(self.spell_rule, self.rules),
            "" if is_span else END_RULE,
            "%%", f'#include "{"drive_span.h" if is_span else "drive_buffers.h"}"',
            '#include "main.h"', ""])
