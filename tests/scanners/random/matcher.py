"""A matcher that has nothing in common with munch's automata.

Languages are decided by Brzozowski's derivatives, and captures by backtracking.
"""
from patterns import children, has_member


class Term:
    """Equal terms are one object, so that each derivative is worked out once."""
    known = {}

    def __new__(cls, kind, *parts):
        term = cls.known.get((kind, parts))
        if term is None:
            term = cls.known[kind, parts] = super().__new__(cls)
            term.kind, term.parts, term.derivatives = kind, parts, {}
            term.accepts = term.accepts_empty()
        return term

    def accepts_empty(self):
        if self.kind == "choice":
            return any(part.accepts for part in self.parts[0])
        if self.kind in ("sequence", "{&}"):
            return all(part.accepts for part in self.parts)
        if self.kind == "{-}":
            return self.parts[0].accepts and not self.parts[1].accepts
        if self.kind == "until":
            return self.parts[0].accepts
        return self.kind in ("empty", "star")

    def after(self, symbol):
        if symbol not in self.derivatives:
            self.derivatives[symbol] = self.derive(symbol)
        return self.derivatives[symbol]

    def derive(self, symbol):
        kind, parts = self.kind, self.parts
        if kind == "set":
            return EMPTY if has_member(parts[0], symbol) else NOTHING
        if kind == "choice":
            return either(*(part.after(symbol) for part in parts[0]))
        if kind == "star":
            return then(parts[0].after(symbol), self)
        if kind == "sequence":
            skipped = parts[1].after(symbol) if parts[0].accepts else NOTHING
            return either(then(parts[0].after(symbol), parts[1]), skipped)
        if kind in ("{&}", "{-}"):
            left, right = (part.after(symbol) for part in parts)
            is_nothing = left is NOTHING or right is (NOTHING if kind == "{&}" else left)
            return NOTHING if is_nothing else Term(kind, left, right)
        if kind == "until" and not self.accepts and parts[0].after(symbol) is not NOTHING:
            return Term(kind, parts[0].after(symbol))
        return NOTHING


NOTHING, EMPTY = Term("nothing"), Term("empty")


def either(*terms):
    parts = set().union(*(term.parts[0] if term.kind == "choice" else {term} for term in terms))
    parts.discard(NOTHING)
    return Term("choice", frozenset(parts)) if len(parts) > 1 else next(iter(parts), NOTHING)


def then(first, second):
    if NOTHING in (first, second):
        return NOTHING
    return second if first is EMPTY else Term("sequence", first, second)


def term_of(tree):
    kind, parts = tree[0], [term_of(child) for child in children(tree)]
    if kind == "set":
        return Term("set", tree)
    if kind == "sequence":
        return then(*parts)
    if kind in ("choice", "{+}", "capture"):
        return either(*parts)
    any_text = Term("star", Term("set", ("set", frozenset(), True)))
    if kind == "not":
        return Term("{-}", any_text, parts[0])
    if kind == "until":
        return Term(kind, then(any_text, parts[0]))
    if kind == "repeat":
        least, most = tree[2:]
        term = Term("star", parts[0]) if most is None else EMPTY
        for index in reversed(range(most or least)):
            term = then(parts[0] if index < least else either(parts[0], EMPTY), term)
        return term
    return Term(kind, *parts)


def ends(term, symbols, start=0):
    """Each place, in rising order, up to which the symbols from `start` on match."""
    found = [start] * term.accepts
    for at in range(start, len(symbols)):
        term = term.after(symbols[at])
        if term is NOTHING:
            break
        if term.accepts:
            found.append(at + 1)
    return found


def split(head, tail, symbols):
    """The length of the longest head that leaves a tail."""
    return next(at for at in reversed(ends(head, symbols))
                if len(symbols) in ends(tail, symbols, at))


def parse(tree, symbols):
    """Maps each capture to its start and end in Perl's parse of all the symbols."""
    tried = set()
    # A way is a place, the linked list of trees that are yet to match, and what it has captured.
    ways = [(0, (tree, None), {})]
    while True:
        at, rest, captured = ways.pop()
        if rest is None and at == len(symbols):
            return captured
        if rest is None or (at, rest) in tried:
            continue
        tried.add((at, rest))
        ways.extend(reversed(ways_on(*rest, symbols, at, captured)))


def ways_on(tree, rest, symbols, at, captured):
    """The ways to take one step into a tree, the best first."""
    kind = tree[0]
    if kind == "sequence":
        return [(at, (tree[1], (tree[2], rest)), captured)]
    if kind in ("choice", "{+}"):
        return [(at, (child, rest), captured) for child in tree[1:]]
    if kind == "capture":
        return [(at, (tree[1], (("close", tree[2]), rest)), {**captured, ("open", tree[2]): at})]
    if kind == "close":
        return [(at, rest, {**captured, tree[1]: (captured["open", tree[1]], at)})]
    if kind == "repeat":
        body, least, most = tree[1:]
        again = ("repeat", body, max(least - 1, 0), most and most - 1)
        return ([(at, (body, (again, rest)), captured)] * (most != 0)
                + [(at, rest, captured)] * (least == 0))
    return [(end, rest, captured) for end in reversed(ends(term_of(tree), symbols, at))]
