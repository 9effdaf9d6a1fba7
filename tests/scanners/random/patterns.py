"""Pattern trees, with their random making, their spelling, and texts that tend to match them.

A tree is a tuple: ("set", members, is_negated), ("sequence", a, b), ("choice", a, b),
("repeat", a, least, most), ("capture", a, name), ("not", a), ("until", a), or
(OPERATOR, a, b).
"""
import functools

INVALID = -1  # the symbol for a byte of invalid UTF-8
NEWLINE = ord("\n")
OPERATORS = ("{-}", "{&}", "{+}")
CAPTURE_NAMES = ("one", "two")

BYTES = tuple(b"abcdk \n\0\xe9")
CHARACTERS = tuple(map(ord, "abk \n\0éè€😀"))
MALFORMED = (b"\x80", b"\xff", b"\xc3", b"\xe2\x82", b"\xf0\x9f\x98", b"\xc0\x80", b"\xe0\x80\xaf",
             b"\xed\xa0\x80", b"\xf4\x90\x80\x80")


def one_of(*members):
    return ("set", frozenset(members), False)


def none_of(*members):
    return ("set", frozenset(members), True)


def repeat(tree, least, most=None):
    return ("repeat", tree, least, most)


def sequence(first, *rest):
    return ("sequence", first, sequence(*rest)) if rest else first


def has_member(tree, symbol):
    _, members, is_negated = tree
    return symbol not in members and symbol != INVALID if is_negated else symbol in members


@functools.cache
def members_among(tree, symbols):
    return [symbol for symbol in symbols if has_member(tree, symbol)]


def children(tree):
    return [part for part in tree[1:] if isinstance(part, tuple)]


def captures_in(tree):
    names = {tree[2]} if tree[0] == "capture" else set()
    return names.union(*map(captures_in, children(tree)))


def can_be_empty(tree):
    kind, parts = tree[0], [can_be_empty(child) for child in children(tree)]
    if kind in ("sequence", "{&}"):
        return all(parts)
    if kind == "{-}":
        return parts[0] and not parts[1]
    if kind == "not":
        return not parts[0]
    return any(parts) or (kind == "repeat" and tree[2] == 0)


class Language:
    """The symbols of one spec, and all that depends on them."""

    def __init__(self, random, is_unicode, names_invalid):
        self.random, self.is_unicode = random, is_unicode
        self.valid = CHARACTERS if is_unicode else BYTES
        self.symbols = self.valid + (INVALID,) * names_invalid

    def letter(self):
        return one_of(self.random.choice(self.symbols))

    def letters(self):
        if self.random.random() < 0.2:
            return none_of(*self.random.sample(self.valid, self.random.randint(1, 5)))
        return one_of(*self.random.sample(self.symbols, self.random.randint(2, 4)))

    def tree(self, depth, names=None):
        """`names` are the captures that it may use, or None in a rule that has none at all."""
        random = self.random
        roll = random.random() if depth > 0 else 0
        if roll < 0.15:
            return random.choice((self.letter, self.letters))()
        if names and random.random() < 0.45:
            name = random.choice(names)
            return ("capture", self.tree(depth - 1, [n for n in names if n != name]), name)
        if roll < 0.65:
            kind = "sequence" if roll < 0.5 else random.choice(("choice", "choice", "{+}"))
            return (kind, self.tree(depth - 1, names), self.tree(depth - 1, names))
        if roll < 0.9:
            body = self.tree(depth - 1, names)
            # Matchers do not agree on what an empty round of a loop captures.
            if names is not None and can_be_empty(body):
                body = sequence(body, self.letter())
            return repeat(body, *random.choice(((0, None), (1, None), (0, 1), (2, 3), (2, None))))
        if roll < 0.93:
            return ("until", self.tree(depth - 1))
        left, right = self.tree(depth - 1), self.tree(depth - 1)
        return random.choice((("{-}", left, right), ("{&}", left, repeat(self.letters(), 0)),
                              ("{&}", ("not", left), repeat(self.letters(), 1))))

    def far_reaching(self):
        """Like a comment or k+!, it can read far before it fails."""
        opener, inside, closer = self.letter(), self.letters(), self.letter()
        return self.random.choice((
            sequence(opener, ("until", self.random.choice((
                sequence(closer, closer), sequence(closer, inside, closer), self.tree(2))))),
            sequence(repeat(opener, 1), closer),
            sequence(repeat(inside, 1), closer, self.letter()),
            sequence(repeat(sequence(inside, inside), 1), closer),
            sequence(opener, repeat(none_of(*closer[1] - {INVALID}, 0), 0), closer)))

    def spell_symbol(self, symbol):
        if symbol == INVALID:
            return r"\p{Invalid}"
        if chr(symbol).isascii() and chr(symbol).isalpha():
            return chr(symbol)
        return f"\\u{{{symbol:x}}}" if self.is_unicode else f"\\x{symbol:02x}"

    def spell(self, tree):
        kind, parts = tree[0], [self.spell(child) for child in children(tree)]
        if kind == "set":
            return "[" + "^" * tree[2] + "".join(map(self.spell_symbol, sorted(tree[1]))) + "]"
        if kind == "repeat":
            counts = {(0, None): "*", (1, None): "+", (0, 1): "?"}
            return f"({parts[0]}{counts.get(tree[2:], f'{{{tree[2]},{tree[3] or str()}}}')})"
        if kind == "capture":
            return f"(?<{tree[2]}>{parts[0]})"
        if kind == "not":
            return f"({{~}}{parts[0]})"
        if kind == "until":
            return f"({{..}}{parts[0]})"
        return "(" + {"sequence": "", "choice": "|"}.get(kind, kind).join(parts) + ")"

    def encode(self, symbol):
        if symbol == INVALID:
            return self.random.choice(MALFORMED)
        return chr(symbol).encode() if self.is_unicode else bytes([symbol])

    def noise(self):
        return self.encode(self.random.choice(self.valid + (INVALID,) * self.is_unicode))

    def sample(self, tree, rounds):
        """The outermost loops go round up to `rounds` times."""
        kind, random = tree[0], self.random
        if kind == "set":
            members = members_among(tree, self.symbols)
            return self.encode(random.choice(members)) if members else b""
        if kind == "sequence":
            return self.sample(tree[1], rounds) + self.sample(tree[2], rounds)
        if kind == "repeat":
            count = random.randint(tree[2], tree[3] or tree[2] + rounds)
            return b"".join(self.sample(tree[1], 2) for _ in range(count))
        if kind == "until":
            return self.sample(sequence(repeat(none_of(), 0), tree[1]), rounds)
        return self.sample(random.choice(children(tree)), rounds)
