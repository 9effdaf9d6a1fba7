"""Made-up inputs for check_specs.py, for the corners that real files seldom reach."""

# Python's own modules say what is right for these, be it a value or a rejection.
JSON = [
    b'{"a": [1, -0, 0.5, -1.5e+10, 2E-3, 1e5], "": {}, "b": [true, false, null]}',
    rb'["\"", "\\", "\/\b\f\n\r\t", "\u00e9\uD83D\ude00", "\\\"", "/* */"]',
    '["é€😀\x7f\u0800\ud7ff\ue000\U00010000\U0010ffff"]'.encode(), b" \t\r\n1 ",
    b'"' + b"long " * 20000 + b'"',
    b"", b"01", b"1.", b".5", b"+1", b"1e", b"-", b"- 1", b"0x10", b"NaN", b"-Infinity", b"True",
    b"nul", b"truefalse", b"'a'", b'"a', b'"a\nb"', b'"\t"', b'"\0"', rb'"\x41"', rb'"\u12"',
    b"[1,]", b"[1] // no", b"\f1", b"1\0", b"\xef\xbb\xbf1", b'"\x80"', b'"\xc0\xaf"',
    b'"\xe0\x9f\xbf"', b'"\xed\xa0\x80"', b'"\xf0\x8f\xbf\xbf"', b'"\xf4\x90\x80\x80"',
    b'"\xe2\x82"',
]
CSV = [
    b"", b"a", b"a,b\n", b",\n,,\n", b"a,", b"\n\na\n\n", b"a\r\nb\rc\n", b'""', b'"",""\n',
    b'"a,b","c\r\nd","e""f",""""\n', b'a"b,c"\n', b' "a", b \n', "é,😀\n".encode(), b"\xff,\x80\n",
    b'"' + b"long,\n" * 10000 + b'"', b'"a', b'"a""', b'"a"b,c\n', b'"a" ,b\n', b'a,"\n',
]
PYTHON = [
    "", "x", "x # y", "# only", "\n\n  \n", "if a:\n  b", "if a:\n  b\n  ", "\ufeffif a:\n b\n",
    "if a:\n  if b:\n    c\n\n # odd\n  d\ne\n", "if a:\n if b:\n  if c:\n   d\ne\n",
    "if a:\n if b:\n  c # d", " a\n b\n",
    "if a:\n\tb\n\tif c:\n\t\td\n\x0ce\n", "if a:\r\n  b = \\\r\n 1\r\n\r\n  # c\r\nd\r\n",
    "x = (1,\n\n      # c\n  [2,\n{3}])\ny\n", "x = 1 + \\\n      2\n",
    "0, 00, 1_0, 0x_fF, 0o17, 0B1, 1., .5, 1.e-3, 1E5j, 09.5, 09j, 1..real\n",
    "a = '', \"\", '\\'', r'\\\\', Rb'x', fR\"{x!r:>{y}}\", u'a\\\nb', ur, '#'\n",
    "a = '''''', '''a''b'\n\\''''; \"\"\"\"a\"\"\"\"b\"\n",
    "a **= b // c @ d >> e; f = lambda: ...; (g := ~h) != i\ndef é(名) -> None: match\n",
]

# Pairs of an input and its tokens. A token is written KIND, or KIND=TEXT to check the text too.
PYTHON_FAULTS = [
    ("a $ b", ["NAME", "ERRORTOKEN=$", "NAME", "NEWLINE"]),
    ("'a\nb", ["ERRORTOKEN='a", "NEWLINE", "NAME", "NEWLINE"]),
    ("'''a\nb", ["ERRORTOKEN='''a\nb", "NEWLINE"]),
    ("(a\n", ["LPAR", "NAME", "NL", "ERRORTOKEN"]),
    (")\na", ["RPAR", "NEWLINE", "NAME", "NEWLINE"]),
    ("a\n  (b", ["NAME", "NEWLINE", "INDENT", "LPAR", "NAME", "ERRORTOKEN", "DEDENT"]),
    ("a\n  b\n c\n", ["NAME", "NEWLINE", "INDENT=", "NAME", "NEWLINE", "ERRORTOKEN", "DEDENT",
                      "NAME", "NEWLINE"]),
    ("".join(" " * depth + "a\n" for depth in range(1001)),
     ["NAME", "NEWLINE", *["INDENT", "NAME", "NEWLINE"] * 1000, *["DEDENT"] * 1000]),
]
C = [
    ("int interior; _Bool $é\\u00e9", ["INT", "IDENTIFIER", "SEMICOLON", "BOOL", "IDENTIFIER"]),
    ("a+++b>>=c..d", ["IDENTIFIER", "INCREMENT", "PLUS", "IDENTIFIER", "SHIFT_RIGHT_ASSIGN",
                      "IDENTIFIER", "DOT", "DOT", "IDENTIFIER"]),
    ("<: :> <% %> ...", ["LEFT_BRACKET", "RIGHT_BRACKET", "LEFT_BRACE", "RIGHT_BRACE", "ELLIPSIS"]),
    ("0 017 0xFFuLL 1llu", ["INTEGER_CONSTANT"] * 4),
    ("1. .5f 1e-3L 0x1.8p+1 09.5", ["FLOATING_CONSTANT"] * 5),
    ("09 1lL 0xe+1 1.2.3", ["PREPROCESSING_NUMBER"] * 4),
    (r"""'\'' L'ab' u8"\"/*" U"" """, ["CHARACTER_CONSTANT"] * 2 + ["STRING_LITERAL"] * 2),
    ('"a\\\nb" // c \\\n d\n/***/ /*/ */ \\\r\ne', ["STRING_LITERAL", "IDENTIFIER=e"]),
    ("# include <a//b.h> // c\n<", ["DIRECTIVE=# include", "HEADER_NAME=<a//b.h>",
                                    "END_OF_DIRECTIVE", "LESS"]),
    ("#define S #a \\\n ## /*\n*/ b", ["DIRECTIVE", "IDENTIFIER", "HASH", "IDENTIFIER", "HASH_HASH",
                                      "IDENTIFIER", "END_OF_DIRECTIVE"]),
    ("#error can't /*\n*/ \"/*\"\n%:\n", ["DIRECTIVE", "MESSAGE_WORD=can't", 'MESSAGE_WORD="/*"',
                                         "END_OF_DIRECTIVE", "DIRECTIVE", "END_OF_DIRECTIVE"]),
    ("#define A @\n@", ["DIRECTIVE", "IDENTIFIER", "OTHER_CHARACTER=@", "END_OF_DIRECTIVE",
                       "INVALID=@"]),
    ('@ "a\nb /* c *', ["INVALID=@", 'INVALID="a', "IDENTIFIER", "INVALID=/* c *"]),
]
SQL = [
    ("SeLeCt t.*, selected FROM t;", ["SELECT", "IDENTIFIER", "DOT", "STAR", "COMMA", "IDENTIFIER",
                                      "FROM", "IDENTIFIER", "SEMICOLON"]),
    ('"a""b" U&"c" `d``e` é$1', ["QUOTED_IDENTIFIER"] * 3 + ["IDENTIFIER=é$1"]),
    ("1 1_000 0xFF 0o7 0b1 1. .5 1.5E-3 1e5", ["INTEGER"] * 5 + ["DECIMAL"] * 4),
    ("'it''s' '\\' N'a\nb' U&'--' ''", ["STRING"] * 5),
    ("E'\\'''' B'01' x'fF'", ["ESCAPE_STRING", "BIT_STRING", "HEX_STRING"]),
    ("$$a $ 'b$$ $$$$", ["DOLLAR_STRING=$$a $ 'b$$", "DOLLAR_STRING=$$$$"]),
    ("$a$ $$ $A$ $b$a$ $a$$a$", ["DOLLAR_STRING=$a$ $$ $A$ $b$a$", "DOLLAR_STRING=$a$$a$"]),
    ("? $12::int", ["PARAMETER", "PARAMETER=$12", "DOUBLE_COLON", "IDENTIFIER"]),
    ("a /* b /* c */ ' **/ -- d\ne", ["IDENTIFIER=a", "IDENTIFIER=e"]),
    ("a<-1 <> != || >=--b", ["IDENTIFIER", "LESS", "MINUS", "INTEGER", "NOT_EQUAL", "NOT_EQUAL",
                             "CONCATENATE", "GREATER_EQUAL"]),
    ("->> @> <-> !~* && #>>/* a */", ["OTHER_OPERATOR"] * 6),
    ("'a''", ["INVALID='a''"]), ('"a', ["INVALID"]), ("$$a", ["INVALID"]), ("\\", ["INVALID"]),
    ("$a$ b $c$", ["INVALID"]), ("/* /* */", ["INVALID"]),
]
