"""Compares python.l with the tokenize module of the Python that runs this."""
import io
import itertools
import keyword
import random
import tokenize

from scanners import NoVerdict, Token, difference

MARGINS = ["\t", "\t", " \t", "\t ", "\t\t", "  \t", " ", "  ", " " * 8, " " * 9, " " * 8 + "\t"]


def whole_strings(tokens, lines):
    """Joins the pieces into which Python 3.12 and later cut an f-string or a t-string."""
    opened = []
    for token in tokens:
        name = tokenize.tok_name[token.type]
        if name.endswith("STRING_START"):
            opened.append(token)
        elif name.endswith("STRING_END"):
            start = opened.pop().start
            if not opened:
                text = "".join(lines[start[0] - 1:token.end[0] - 1])
                text = (text + lines[token.end[0] - 1][:token.end[1]])[start[1]:]
                yield token._replace(type=tokenize.STRING, string=text, start=start)
        elif not opened:
            yield token


def tokens_by_tokenize(text):
    source = text.decode("utf-8-sig")
    lines = io.StringIO(source, newline="\n").readlines()
    starts = list(itertools.accumulate((len(line.encode()) for line in lines),
                                       initial=len(text) - len(source.encode())))
    for token in whole_strings(tokenize.generate_tokens(iter(lines).__next__), lines):
        kind, (row, column) = tokenize.tok_name[token.exact_type], token.start
        if kind in ("ERRORTOKEN", "OP"):
            raise NoVerdict(f"tokenize finds a bad token on line {row}")
        if kind == "NAME" and keyword.iskeyword(token.string):
            kind = token.string.upper()
        if kind == "ENDMARKER" or (kind == "NL" and not token.string):
            continue
        at_end = row > len(lines) or (not token.string and not lines[row - 1].strip())
        offset = len(text) if at_end else starts[row - 1] + len(lines[row - 1][:column].encode())
        if kind == "INDENT":
            yield Token(kind, offset + len(token.string), b"")
        else:
            yield Token(kind, offset, token.string.encode())


def judge_python(text, tokens):
    try:
        return difference(list(tokens_by_tokenize(text)), tokens)
    except (SyntaxError, UnicodeError, tokenize.TokenError) as error:
        raise NoVerdict(f"tokenize fails with {type(error).__name__}") from error


def random_indentations(count):
    """Blocks whose only possible fault is in their mix of tabs and blanks."""
    chooser = random.Random(1)
    for _ in range(count):
        margins = [""] + [chooser.choice(MARGINS) for _ in range(chooser.randint(2, 4))]
        widths = [len(margin.expandtabs()) for margin in margins]
        yield "".join(margin + ("if a:\n" if following > width else "b\n")
                      for margin, width, following in zip(margins, widths, widths[1:] + [0])
                      ).encode()


def judge_indentation(text, tokens):
    """The compiler is the reference here, since tokenize before 3.12 accepts any mix."""
    try:
        compile(text, "sample", "exec")
    except IndentationError as error:
        is_refused = any(token.kind == "ERRORTOKEN" for token in tokens)
        return None if is_refused else f"no error token for {error.msg}"
    return judge_python(text, tokens)


def read_python(path):
    """The file in UTF-8, if it is in the encoding that it declares."""
    text = path.read_bytes()
    try:
        encoding, _ = tokenize.detect_encoding(io.BytesIO(text).readline)
        return text if encoding == "utf-8-sig" else text.decode(encoding).encode()
    except (SyntaxError, UnicodeError):
        return text
