"""Compares c11.l with the tokens that clang finds before preprocessing."""
import re
import subprocess

from scanners import difference, first_invalid

WORDS = """
    l_square LEFT_BRACKET r_square RIGHT_BRACKET l_paren LEFT_PAREN r_paren RIGHT_PAREN
    l_brace LEFT_BRACE r_brace RIGHT_BRACE period DOT arrow ARROW plusplus INCREMENT
    minusminus DECREMENT amp AMPERSAND star STAR plus PLUS minus MINUS tilde TILDE
    exclaim NOT slash SLASH percent PERCENT lessless SHIFT_LEFT greatergreater SHIFT_RIGHT
    less LESS greater GREATER lessequal LESS_EQUAL greaterequal GREATER_EQUAL
    equalequal EQUAL exclaimequal NOT_EQUAL caret CARET pipe BAR ampamp AND pipepipe OR
    question QUESTION colon COLON semi SEMICOLON ellipsis ELLIPSIS comma COMMA equal ASSIGN
    starequal STAR_ASSIGN slashequal SLASH_ASSIGN percentequal PERCENT_ASSIGN
    plusequal PLUS_ASSIGN minusequal MINUS_ASSIGN lesslessequal SHIFT_LEFT_ASSIGN
    greatergreaterequal SHIFT_RIGHT_ASSIGN ampequal AMPERSAND_ASSIGN caretequal CARET_ASSIGN
    pipeequal BAR_ASSIGN hash HASH hashhash HASH_HASH raw_identifier IDENTIFIER
    numeric_constant NUMBER unknown INVALID
    """.split()
KINDS = dict(zip(WORDS[::2], WORDS[1::2]))
KEYWORDS = b"""
    auto break case char const continue default do double else enum extern float for goto if
    inline int long register restrict return short signed sizeof static struct switch
    typedef union unsigned void volatile while _Alignas _Alignof _Atomic _Bool _Complex
    _Generic _Imaginary _Noreturn _Static_assert _Thread_local
    """.split()

# clang tells these apart only later.
MERGED = {"INTEGER_CONSTANT": "NUMBER", "FLOATING_CONSTANT": "NUMBER",
          "PREPROCESSING_NUMBER": "NUMBER", "OTHER_CHARACTER": "INVALID"}

SPLICE = re.compile(rb"\\[ \t]*(\r\n|\r|\n)")
DUMPED = re.compile(rb"(\w+) '(.*?)'\t( \[StartOfLine\])?( \[\w+\])*( \[UnClean='.*?'\])?"
                    rb"\tLoc=<<stdin>:\d+:\d+>\n", re.S)
CPLUSPLUS = re.compile(rb"^\s*(namespace\b[\w\s:]*\{|template\s*<|class \w+[^;\n]*\{)", re.M)


def raw_tokens(text):
    """Yields the kind and text of each token, and NEWLINE for the space that ends a line."""
    dump = subprocess.run(["clang", "-cc1", "-std=gnu2x", "-w", "-dump-raw-tokens", "-"],
                          input=text, capture_output=True, check=True).stderr
    for match in DUMPED.finditer(dump):
        name, spelling = match[1].decode(), match[2]
        if name == "unknown" and not spelling.strip():
            if re.search(rb"[\r\n]", spelling):
                yield "NEWLINE", b""
        elif name == "coloncolon":  # of C23
            yield from [("COLON", b":")] * 2
        elif name.endswith("string_literal"):
            yield "STRING_LITERAL", spelling
        elif name.endswith("char_constant"):
            yield "CHARACTER_CONSTANT", spelling
        elif name != "comment":
            is_keyword = spelling in KEYWORDS
            yield spelling.decode().lstrip("_").upper() if is_keyword else KINDS[name], spelling


def lines_of(tokens):
    line = []
    for token in [*tokens, ("NEWLINE", b"")]:
        if token[0] == "NEWLINE":
            yield line
            line = []
        else:
            line.append(token)


def tokens_by_clang(text):
    """Joins what c11.l takes as one: a directive's # and name, and the name of a header."""
    for line in lines_of(raw_tokens(text)):
        if not line or line[0][0] != "HASH":
            yield from line
            continue
        length = 2 if line[1:] and re.match(rb"[A-Za-z_]", line[1][1]) else 1
        name, rest = line[1][1] if length == 2 else b"", line[length:]
        yield "DIRECTIVE", line[0][1] + name
        if name in (b"include", b"include_next") and rest and rest[0][1][:1] in b'<"':
            yield "HEADER_NAME", b"".join(spelling for _, spelling in rest)
        elif name not in (b"error", b"warning"):
            yield from rest
        yield "END_OF_DIRECTIVE", b""


def comparable(tokens):
    for kind, _, text in tokens:
        text = SPLICE.sub(b"", text)
        if kind in ("DIRECTIVE", "END_OF_DIRECTIVE"):
            text = b"".join(text.split())
        if kind != "MESSAGE_WORD":
            yield MERGED.get(kind, kind), text


def judge_c(text, tokens):
    fault = None if CPLUSPLUS.search(text) else first_invalid(text, tokens)
    return fault or difference(list(tokens_by_clang(text)), list(comparable(tokens)))
