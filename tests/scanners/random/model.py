"""What a random spec's scanner must print, worked out one token at a time."""
import matcher
from patterns import INVALID, NEWLINE
from specs import CONDITIONS, INITIAL, SPAN_STACK_DEPTH

YYSPAN_UNMATCHED, YYSPAN_STACK = -2, -3
DEFAULT_RULE, USER_ACTION = 98, 99
INCLUDED_SIZE, MOST_INCLUDES = 150, 2
UNKNOWN = "?"  # the column of text that unput() made up


class TooSlow(Exception):
    """The spec makes the model read this input over and over."""


class Dice:
    """The twin of pick() and now_and_then() in probes.h."""

    def __init__(self, odds):
        self.state, self.rolls, self.odds = 1, 0, odds

    def pick(self, count):
        self.state = (self.state * 1103515245 + 12345) & 0xFFFFFFFF
        return (self.state >> 8) % count

    def now_and_then(self):
        self.rolls += 1
        return self.rolls // 500 % 3 != 1 and self.pick(self.odds) == 0


class Buffer:
    def __init__(self, text, is_unicode):
        self.text, self.at, self.at_line_start, self.line = bytearray(text), 0, True, 1
        self.columns = [1]
        for byte in text:
            width = not (is_unicode and 0x80 <= byte < 0xC0)
            self.columns.append(1 if byte == NEWLINE else self.columns[-1] + width)


class State:
    """The rules that are still alive, each with its term."""

    def __init__(self, terms):
        self.terms, self.moves = terms, {}
        self.matching = [index for index, term in terms if term.accepts]


def decode(text, at):
    """The character at a place, and its size."""
    for size in range(1, 5):
        try:
            return ord(text[at:at + size].decode()), size
        except UnicodeDecodeError:
            pass
    return INVALID, 1


class Model:
    """`records` is the trace of a scanner. Under yyspan_fill it is `batch_records` instead."""

    def __init__(self, spec, text, odds):
        self.spec, self.text, self.dice = spec, text, Dice(odds)
        self.is_unicode, self.is_span = spec.language.is_unicode, spec.interface == "span"
        self.heads = [matcher.term_of(rule.head) for rule in spec.rules]
        self.tails = [matcher.term_of(rule.tail) if rule.tail else matcher.EMPTY
                      for rule in spec.rules]
        self.starts, self.states = {}, {}
        self.buffer, self.outer, self.spare = Buffer(text, self.is_unicode), [], None
        if "swap" in spec.moves:
            self.spare = Buffer(text[len(text) // 2:], self.is_unicode)
        self.condition, self.stack = INITIAL, []
        self.line, self.wants_more = 1, False
        self.token, self.first, self.last, self.token_text = 0, None, None, b""
        self.fuel = 20000 + 12 * len(text)
        self.records, self.action_records, self.given = [], [], []
        while self.buffer.at < len(self.buffer.text) or self.next_buffer():
            if self.buffer.at < len(self.buffer.text):
                self.scan()
        self.batch_records = self.action_records + self.given

    def burn(self, fuel):
        self.fuel -= fuel
        if self.fuel < 0:
            raise TooSlow

    def state_of(self, terms):
        alive = tuple((index, term) for index, term in terms if term is not matcher.NOTHING)
        return self.states.setdefault(alive, State(alive))

    def start(self):
        key = self.condition, self.buffer.at_line_start
        if key not in self.starts:
            self.starts[key] = self.state_of(
                (index, matcher.then(self.heads[index], self.tails[index]))
                for index, rule in enumerate(self.spec.rules) if rule.applies(*key))
        return self.starts[key]

    def step(self, state, symbol):
        state.moves[symbol] = self.state_of((index, term.after(symbol))
                                            for index, term in state.terms)
        return state.moves[symbol]

    def read_ahead(self):
        """Returns the symbols, the place before each, and the rules that match up to each."""
        text, at, state = self.buffer.text, self.buffer.at, self.start()
        symbols, places, matches = [], [at], []
        while at < len(text) and (state.terms or not symbols):
            symbol, size = decode(text, at) if self.is_unicode and text[at] > 127 else (text[at], 1)
            state = state.moves.get(symbol) or self.step(state, symbol)
            at += size
            symbols.append(symbol)
            places.append(at)
            matches.append(state.matching)
        self.burn(len(symbols))
        return symbols, places, matches

    def scan(self):
        symbols, places, matches = self.read_ahead()
        if not self.wants_more:
            self.token, self.first = self.buffer.at, self.place()
        self.wants_more = False
        for length in range(len(symbols), 0, -1):
            for index in matches[length - 1]:
                holds = self.spec.rules[index].holds_before(symbols[length:length + 1])
                if holds and self.run(index, symbols[:length], places) != "rejected":
                    return
        self.end_token(places[1], is_match=True)
        if self.is_span:
            self.give(YYSPAN_UNMATCHED)
        else:
            self.show(DEFAULT_RULE)

    def run(self, index, symbols, places):
        rule = self.spec.rules[index]
        if rule.tail:
            self.burn(len(symbols))
            symbols = symbols[:matcher.split(self.heads[index], self.tails[index], symbols)]
        self.match = rule, symbols, places
        self.end_token(places[len(symbols)], is_match=True)
        for step in rule.steps:
            if step.is_certain or self.dice.now_and_then():
                if outcome := getattr(self, step.name)(*step.arguments):
                    return outcome
        return "done"

    def place(self):
        line = self.buffer.line if self.spec.interface == "reentrant" else self.line
        return line, self.buffer.columns[self.buffer.at]

    def go_to(self, place):
        buffer, count = self.buffer, self.buffer.text.count
        lines = count(b"\n", buffer.at, place) - count(b"\n", place, buffer.at)
        self.line, buffer.line, buffer.at = self.line + lines, buffer.line + lines, place

    def end_token(self, place, is_match=False):
        self.go_to(place)
        self.last, self.token_text = self.place(), bytes(self.buffer.text[self.token:place])
        self.burn(1 + len(self.token_text) // 8)
        if is_match and self.token_text:
            self.buffer.at_line_start = self.token_text.endswith(b"\n")
        if is_match and self.spec.has_user_action:
            self.show(USER_ACTION)

    def describe(self, kind):
        fields = [kind, len(self.token_text)] + [self.place()[0]] * self.spec.has_lines
        fields += [*self.first, *self.last] * self.spec.has_columns
        return " ".join(map(str, fields)).encode() + b" <" + self.token_text + b">"

    def record(self, text):
        self.records.append(text)
        self.action_records.append(text)

    def next_buffer(self):
        if self.is_span:
            return False
        self.record(b"%d" % CONDITIONS.index(self.condition))
        self.wants_more = False
        if self.outer:
            self.buffer = self.outer.pop()
        else:
            self.buffer, self.spare = self.spare, None
        return self.buffer is not None

    def read_byte(self):
        buffer, byte = self.buffer, 0
        if buffer.at < len(buffer.text):
            byte = buffer.text[buffer.at]
            buffer.at_line_start = byte == NEWLINE
            self.go_to(buffer.at + 1)
        self.record(b"%d" % byte)
        return byte

    # The steps of specs.py. One that returns something ends its action.

    def show(self, kind, names=()):
        self.record(self.describe(kind))
        if names:
            rule, symbols, places = self.match
            self.burn(3 * len(symbols))
            captured = matcher.parse(rule.head, symbols)
        for name in names:
            start, end = (places[at] for at in captured.get(name, (0, 0)))
            found = b"(%d %d)" % (start - self.token, end - start)
            self.record(found if name in captured else b"()")

    def give(self, kind):
        self.records.append(self.describe(kind))
        if self.is_span:
            self.given.append(b"%d at %d+%d" % (kind, self.token, len(self.token_text)))
            self.records.append(self.given[-1])
        return "returned"

    def begin(self, condition):
        self.condition = condition

    def push(self, condition):
        if self.is_span and len(self.stack) == SPAN_STACK_DEPTH:
            return self.give(YYSPAN_STACK)
        self.stack.append(self.condition)
        return self.begin(condition)

    def pop(self):
        self.condition = self.stack.pop()

    def set_bol(self, *_):
        self.buffer.at_line_start = self.dice.pick(2) == 1

    def keep_one(self, *_):
        self.end_token(self.token + 1)
        self.show(0)

    def shorten(self):
        self.end_token(self.token + self.dice.pick(len(self.token_text) + 1))

    def less(self, *_):
        self.shorten()
        self.show(0)

    def more(self, *_):
        self.wants_more = True

    def less_and_more(self, *_):
        self.shorten()
        self.more()

    def reject(self, *_):
        return "rejected"

    def take(self, most, _):
        for _ in range(self.dice.pick(most) + 1):
            self.read_byte()
        self.show(0)

    def take_and_less(self, *_):
        self.read_byte()
        self.less()

    def peek(self, *_):
        if self.read_byte() != 0:
            self.go_to(self.buffer.at - 1)
        self.show(0)

    def put(self, most, byte):
        buffer = self.buffer
        for _ in range(self.dice.pick(most) + 1):
            if buffer.at == 0:
                buffer.text.insert(0, byte)
                buffer.columns.insert(0, UNKNOWN)
                buffer.at = 1
            buffer.text[buffer.at - 1], buffer.columns[buffer.at - 1] = byte, UNKNOWN
            self.go_to(buffer.at - 1)

    def include(self, *_):
        if len(self.outer) < MOST_INCLUDES:
            self.outer.append(self.buffer)
            self.buffer = Buffer(self.text[:self.dice.pick(INCLUDED_SIZE)], self.is_unicode)

    def swap(self, *_):
        if self.spare:
            self.buffer, self.spare = self.spare, self.buffer
