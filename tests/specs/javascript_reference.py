"""Compares javascript.l with the tokens that the parser acorn takes."""
import functools
import json

from scanners import HERE, Case, NoVerdict, difference, run_silently

FILES_IN_A_RUN = 200
WORDS = """
    { LEFT_BRACE } RIGHT_BRACE ( LEFT_PAREN ) RIGHT_PAREN [ LEFT_BRACKET ] RIGHT_BRACKET
    . DOT ... ELLIPSIS ; SEMICOLON , COMMA : COLON => ARROW ? QUESTION ?. QUESTION_DOT
    < LESS > GREATER <= LESS_EQUAL >= GREATER_EQUAL == EQUAL != NOT_EQUAL === STRICT_EQUAL
    !== STRICT_NOT_EQUAL + PLUS - MINUS * STAR / SLASH % PERCENT ** POWER ++ INCREMENT
    -- DECREMENT << SHIFT_LEFT >> SHIFT_RIGHT >>> UNSIGNED_SHIFT & AMPERSAND | BAR ^ CARET
    ! NOT ~ TILDE && AND || OR ?? COALESCE = ASSIGN += PLUS_ASSIGN -= MINUS_ASSIGN
    *= STAR_ASSIGN /= SLASH_ASSIGN %= PERCENT_ASSIGN **= POWER_ASSIGN <<= SHIFT_LEFT_ASSIGN
    >>= SHIFT_RIGHT_ASSIGN >>>= UNSIGNED_SHIFT_ASSIGN &= AMPERSAND_ASSIGN |= BAR_ASSIGN
    ^= CARET_ASSIGN &&= AND_ASSIGN ||= OR_ASSIGN ??= COALESCE_ASSIGN
    """.split()
PUNCTUATORS = dict(zip(WORDS[::2], WORDS[1::2]))
KINDS = {"name": "NAME", "privateId": "PRIVATE_NAME", "num": "NUMBER", "bigint": "BIGINT",
         "string": "STRING", "regexp": "REGEXP"}
TEMPLATES = {("`", "`"): "TEMPLATE", ("`", "${"): "TEMPLATE_HEAD", ("}", "${"): "TEMPLATE_MIDDLE",
             ("}", "`"): "TEMPLATE_TAIL"}
RESERVED_BEYOND_ACORNS_KEYWORDS = ("await", "enum", "yield")


def in_our_terms(answer):
    """acorn has a token for a template's text, and one for the mark on each side of it."""
    tokens, rows = [], iter(answer)
    for label, text, is_on_new_line in rows:
        if label in ("template", "invalidTemplate"):
            _, opener, is_on_new_line = tokens.pop()
            closer = next(rows)[1]
            kind, text = TEMPLATES[opener, closer], opener + text + closer
        elif label == "keyword" or text in RESERVED_BEYOND_ACORNS_KEYWORDS:
            kind = "NAME" if "\\" in text else text.upper()
        else:
            kind = "END" if label == "eof" else KINDS.get(label) or PUNCTUATORS.get(text)
        tokens.append((kind, text, is_on_new_line))
    return tokens


def judge(expected, _, tokens):
    actual, is_on_new_line = [], False
    for kind, _, text in tokens:
        if kind not in ("LINE_END", "HASHBANG"):
            actual.append((kind, text.decode(errors="replace"), is_on_new_line))
        is_on_new_line = kind == "LINE_END"
    return difference(expected, [*actual, ("END", "", is_on_new_line)])


def abstain(message, *_):
    raise NoVerdict(f"acorn refuses it: {message}")


def acorn_cases(acorn, paths):
    for start in range(0, len(paths), FILES_IN_A_RUN):
        batch = paths[start:start + FILES_IN_A_RUN]
        output = run_silently(["node", HERE / "acorn_tokens.js", acorn, *batch])
        for path, answer in zip(batch, map(json.loads, output.splitlines())):
            if isinstance(answer, str):
                yield Case(str(path), b"", functools.partial(abstain, answer))
                continue
            expected = in_our_terms(answer)
            slashes = "".join("1" if kind == "REGEXP" else "0" for kind, _, _ in expected
                              if kind in ("REGEXP", "SLASH", "SLASH_ASSIGN"))
            yield Case(str(path), path.read_bytes(), functools.partial(judge, expected), slashes)
