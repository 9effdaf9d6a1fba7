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

# Each is one token.
F_STRINGS = [
    'f"{d["k"]}"', "f'{d['k']}'", 'f"{f"{f"{1}"}"}"', """rf'{"\\n".join(a)}\\''""", 'F""', 'f"{{"',
    'f"{{{a}}}"', 'f"\\{a["b"]}"', 'f"\\N{EM DASH}{"a"}"', 'f"{a:\'>{w}.{p["x"]}}"', 'f"{a:#x}"',
    'f"{a:{{"}"}.pop()}}"', 'f"{a[1:"}"]!r}"', 'f"{(lambda: "}")()}"', 'f"{a = }"',
    'f"{\n  a # it\'s "}\n}"', 'f"""a"b""{"""c"""}\n"""', "f\'\'\'{f\'\'\'{a:\'}\'\'\'}\'\'\'",
    'f"{1 if"{"else 2}"', 'f"a\\\nb{"c"}"', 't"{a["b"]}"', "Rt'{t'{a}'}'", 'f"{"a" "b"}{""}"',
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
    ("a\n\tb\n        c\n", ["NAME", "NEWLINE", "INDENT", "NAME", "NEWLINE", "ERRORTOKEN", "DEDENT",
                             "NAME", "NEWLINE"]),
    ("a\n  b\n\tc\n", ["NAME", "NEWLINE", "INDENT", "NAME", "NEWLINE", "ERRORTOKEN=\t", "NAME",
                       "NEWLINE", "DEDENT"]),
    ('f"a{b}c\nd', ['ERRORTOKEN=f"a{b}c', "NEWLINE", "NAME", "NEWLINE"]),
    ('(f"{a:" b)', ["LPAR", 'ERRORTOKEN=f"{a:"', "NAME", "RPAR", "NEWLINE"]),
    ('f"{f"{a"\nb', ['ERRORTOKEN=f"{f"{a"', "NEWLINE", "NAME", "NEWLINE"]),
    ("a\n f\'\'\'{b", ["NAME", "NEWLINE", "INDENT", "ERRORTOKEN", "DEDENT"]),
    ("f'a", ["ERRORTOKEN"]), ("if\u00a0a “b” \ufeffc", [*["ERRORTOKEN"] * 3, "NEWLINE"]),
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
    ("// note\rint x;\r#if\r1", ["INT", "IDENTIFIER", "SEMICOLON", "DIRECTIVE", "END_OF_DIRECTIVE",
                                 "INTEGER_CONSTANT"]),
    ("1'000'000 0xF'Fu 0'7 1'0.0'1e1'0 1'x u8'a'",
     ["INTEGER_CONSTANT=1'000'000", "INTEGER_CONSTANT", "INTEGER_CONSTANT", "FLOATING_CONSTANT",
      "PREPROCESSING_NUMBER", "CHARACTER_CONSTANT"]),
    ("\\\n".join("0x1FuLL 1.5e+3f 0x.8p1 09"),
     ["INTEGER_CONSTANT", "FLOATING_CONSTANT", "FLOATING_CONSTANT", "PREPROCESSING_NUMBER"]),
    ("in\\\nt in\\\n t\n#if i\\\nf", ["INT=in\\\nt", "IDENTIFIER=in", "IDENTIFIER=t", "DIRECTIVE",
                                      "IF", "END_OF_DIRECTIVE"]),
    ("#err\\\nor can\\\n't\n", ["DIRECTIVE", "MESSAGE_WORD=can\\\n't", "END_OF_DIRECTIVE"]),
    ("#include A(<)\n#include", ["DIRECTIVE", "IDENTIFIER", "LEFT_PAREN", "LESS", "RIGHT_PAREN",
                                 "END_OF_DIRECTIVE", "DIRECTIVE", "END_OF_DIRECTIVE"]),
    ("int\u00a0a ‘b’ \ufeffc d–e", ["INVALID"] * 4),
    ("a??(1 '' 'b c\nd", ["IDENTIFIER", "INVALID=??(", "INTEGER_CONSTANT", "INVALID=''",
                          "INVALID='b c", "IDENTIFIER"]),
]

# clang says what is right for this, also with a splice after every character.
C_OF_EVERY_KIND = r"""#include <a/b.h>
# include_next "a.h" /* a **/
#define A(b) #b ## %:%: // c
auto break case char const continue default do double else enum extern float for goto if inline int
long register restrict return short signed sizeof static struct switch typedef union unsigned void
volatile while _Alignas _Alignof _Atomic _Bool _Complex _Generic _Imaginary _Noreturn _Static_assert
_Thread_local integer i u8 a\u00e9 0 1'0ull 0x1.8p+1 .5e-3L 1.2.3 '\'' L'a' "a\"\\" u8"b" U""
[ ] ( ) { } <: :> <% %> . -> ++ -- & * + - ~ ! / % << >> < > <= >= == != ^ | && || ? : ; ... , =
*= /= %= += -= <<= >>= &= ^= |= a+++b..c
"""

POSTGRESQL_OPERATORS = """
    !! !~ !~* !~~ !~~* # ## #- #> #>> % & && &< &<| &> * *< *<= *<> *= *> *>= + - -> ->> -|-
    / < <-> << <<= <<| <= <> <@ <^ = > >= >> >>= >^ ? ?# ?& ?- ?-| ?| ?|| @ @-@ @> @? @@ @@@
    ^ ^@ | |&> |/ |>> || ||/ ~ ~* ~<=~ ~<~ ~= ~>=~ ~>~ ~~ ~~*
    """.split()
STANDARD_OPERATORS = {
    "+": "PLUS", "-": "MINUS", "*": "STAR", "/": "SLASH", "%": "PERCENT", "^": "CARET", "<": "LESS",
    "||": "CONCATENATE", "=": "EQUAL", "<>": "NOT_EQUAL", ">": "GREATER", "<=": "LESS_EQUAL",
    ">=": "GREATER_EQUAL",
}


def operators(kinds):
    """Each of PostgreSQL's, before a name and before each kind of comment."""
    return [(f"{operator}a {operator}/* */ {operator}--\n",
             [f"{kinds.get(operator, 'OTHER_OPERATOR')}={operator}", "IDENTIFIER",
              *[f"{kinds.get(operator, 'OTHER_OPERATOR')}={operator}"] * 2])
            for operator in POSTGRESQL_OPERATORS if not operator.endswith("-")] + [
        (f"{operator} a", [f"{kinds.get(operator, 'OTHER_OPERATOR')}={operator}", "IDENTIFIER"])
        for operator in POSTGRESQL_OPERATORS]


COPY = ["IDENTIFIER", "IDENTIFIER", "FROM", "IDENTIFIER", "SEMICOLON"]
DEFAULT_SQL = [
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
    *operators({**STANDARD_OPERATORS, "?": "PARAMETER"}),
    ("=? ?=?+? ?-1 !=-1 +~a", ["EQUAL", "PARAMETER", "PARAMETER", "EQUAL", "PARAMETER", "PLUS",
                               "PARAMETER", "PARAMETER", "MINUS", "INTEGER", "NOT_EQUAL", "MINUS",
                               "INTEGER", "PLUS", "OTHER_OPERATOR", "IDENTIFIER"]),
    ("select\u00a0a ‘b’ \ufeffc", ["INVALID"] * 3),
    ("'%'||?||'%'", ["STRING", "CONCATENATE", "PARAMETER", "CONCATENATE", "STRING"]),
    ("<+> <<->> &/& ?@>", ["OTHER_OPERATOR"] * 4),
    ("copy t from stdin; -- it's\n1\tO'B\n\n\\.a\n\\.\nselect",
     [*COPY, "COPY_ROW=1\tO'B\n", "COPY_ROW=\n", "COPY_ROW", "END_OF_COPY", "SELECT"]),
    ("COPY a.\"b\"(c)/**/FROM\nSTDIN (NULL ';'); 1\n'\n\\.",
     ["IDENTIFIER", "IDENTIFIER", "DOT", "QUOTED_IDENTIFIER", "LEFT_PAREN", "IDENTIFIER",
      "RIGHT_PAREN", "FROM", "IDENTIFIER", "LEFT_PAREN", "NULL", "STRING", "RIGHT_PAREN",
      "SEMICOLON", "INTEGER", "COPY_ROW", "END_OF_COPY"]),
    ("COPY t (id, name) FROM stdin;\n1\tO'Brien\n\\.\nSELECT 1;\n",
     [*COPY[:2], "LEFT_PAREN", "IDENTIFIER", "COMMA", "IDENTIFIER", "RIGHT_PAREN", *COPY[2:],
      "COPY_ROW", "END_OF_COPY", "SELECT", "INTEGER", "SEMICOLON"]),
    ("copy t from stdin;\n", COPY), ("copy t from stdin;\n1", [*COPY, "COPY_ROW", "INVALID"]),
    ("copy t from stdin2;\n1", [*COPY, "INTEGER"]),
    ("select copy from stdin;\n1", ["SELECT", *COPY[1:], "INTEGER"]),
    ("\\copy t from stdin csv\n'\n\\.\n", ["PSQL_COMMAND", "COPY_ROW", "END_OF_COPY"]),
    ("\\echo it's\n1 \\gset\n\\d+ \\n'", ["PSQL_COMMAND=\\echo it's", "INTEGER",
                                          "PSQL_COMMAND=\\gset", "PSQL_COMMAND"]),
    ("\\n'", ["INVALID"]), ("a[1]", ["IDENTIFIER", "LEFT_BRACKET", "INTEGER", "RIGHT_BRACKET"]),
    ("-- MySQL dump\n\n/*!40101 a */ 'O\\'B'", ["STRING='O\\'B'"]),
    ("/*!40101 SET NAMES utf8mb4 */;\nINSERT INTO `t` VALUES (1,'O\\'Brien'),(2,'x');\n",
     ["SEMICOLON", "INSERT", "INTO", "QUOTED_IDENTIFIER", "VALUES", "LEFT_PAREN", "INTEGER",
      "COMMA", "STRING='O\\'Brien'", "RIGHT_PAREN", "COMMA", "LEFT_PAREN", "INTEGER", "COMMA",
      "STRING='x'", "RIGHT_PAREN", "SEMICOLON"]),
    ("/*M!999999\\- a */ 'O\\'B'", ["STRING='O\\'B'"]),
    *((f"{banner}\n\nSET 'O\\'B'", ["SET", "STRING='O\\'B'"]) for banner in [
        "-- phpMyAdmin SQL Dump\n-- version 5.2.1", "-- Adminer 4.8.1 MySQL 8.0.36 dump",
        "-- Adminer 5.1.0 MariaDB 11.4.5 dump", "# ************\n# Sequel Ace SQL dump"]),
    ("-- Adminer 4.8.1 PostgreSQL 16.2 dump\n'\\'", ["STRING='\\'"]),
    ("1 /*!40101 a */ '\\'", ["INTEGER", "STRING='\\'"]), ("/*! \\file */ '\\'", ["STRING='\\'"]),
]
SQL = {
    "INITIAL": DEFAULT_SQL,
    "POSTGRESQL_DIALECT": [
        *operators(STANDARD_OPERATORS),
        ("/*!40101 */ '\\' <-1 !=-1", ["STRING", "LESS", "MINUS", "INTEGER", "OTHER_OPERATOR=!=-",
                                       "INTEGER"]),
        ("copy t from stdin;\n\\.\n$a$$a$ /**/ ?", [*COPY, "END_OF_COPY", "DOLLAR_STRING",
                                                    "OTHER_OPERATOR"]),
    ],
    "MYSQL_DIALECT": [
        (r"""'O\'B' 'a''\\' "a\"'" N'\'' `\`""", ["STRING"] * 4 + ["QUOTED_IDENTIFIER"]),
        ("# it's\n-- it's\n--\n/* /* */ 1--1 --", ["INTEGER", "MINUS", "MINUS", "INTEGER"]),
        ("/*!50003 '*/' /* a */ # */\n*/ a", ["IDENTIFIER=a"]),
        ("1st $$ 1e5 0x1F e'a'", ["IDENTIFIER=1st", "IDENTIFIER", "DECIMAL", "INTEGER",
                                  "IDENTIFIER", "STRING"]),
        ("=@@a<=>?", ["EQUAL", "OTHER_OPERATOR=@@", "IDENTIFIER", "OTHER_OPERATOR", "PARAMETER"]),
        ("'a\\'", ["INVALID"]), ("/* a *", ["INVALID"]), ("/*!1 '*/'", ["INVALID"]),
    ],
    "SQLITE_DIALECT": [
        ("[it's] \"a\" `b` '\\' /* /* */", ["QUOTED_IDENTIFIER"] * 3 + ["STRING"]),
        ("? ?1 :a @b $c$ == ->>", ["PARAMETER"] * 5 + ["OTHER_OPERATOR"] * 2),
        ("[a", ["INVALID"]), ("[", ["INVALID"]), ("/* a", ["INVALID"]),
    ],
}

JAVASCRIPT = [
    ("#!/bin/node\nlet await \\u0069f #é 变量 $\\u{1d4d0}\u200c",
     ["HASHBANG", "LINE_END", "NAME", "AWAIT", "NAME", "PRIVATE_NAME", "NAME", "NAME"]),
    ("0 1_0 1. .5 1e-3 0xF_F 0o7 0b1 017 089.5", ["NUMBER"] * 10), ("0n 0xFn", ["BIGINT"] * 2),
    ("3in 1_ 1__0 0_1 1.5n 017n 0x 0b2 1e", ["INVALID"] * 9),
    ("1..a 01.a", ["NUMBER=1.", "DOT", "NAME", "NUMBER=01", "DOT", "NAME"]),
    ("a?.b?.5:c>>>=d??=e", ["NAME", "QUESTION_DOT", "NAME", "QUESTION", "NUMBER=.5", "COLON",
                            "NAME", "UNSIGNED_SHIFT_ASSIGN", "NAME", "COALESCE_ASSIGN", "NAME"]),
    ("'\\'\"' \"a\\\nb\" '\\x41\\u0041\\u{10FFFF}\u2028'", ["STRING"] * 3),
    ("'\\xZ' '\\u{110000}' '\udce9' 'a\nb", [*["INVALID"] * 3, "INVALID='a", "LINE_END", "NAME"]),
    ("`a\n$ $$ \\` \\${ \\u {}$`", ["TEMPLATE"]),
    ("`a$${`b${{c:{}}}`}d${'}'}e`}", [
        "TEMPLATE_HEAD=`a$${", "TEMPLATE_HEAD", "LEFT_BRACE", "NAME", "COLON", "LEFT_BRACE",
        "RIGHT_BRACE", "RIGHT_BRACE", "TEMPLATE_TAIL=}`", "TEMPLATE_MIDDLE=}d${", "STRING",
        "TEMPLATE_TAIL=}e`", "RIGHT_BRACE"]),
    ("`a", ["INVALID"]), ("`${a}b", ["TEMPLATE_HEAD", "NAME", "INVALID"]),
    ("`${{", ["TEMPLATE_HEAD", "LEFT_BRACE", "INVALID"]),
    ("a /* */\u00a0b /*\n*/ c // \udce9\u2028d /***/", ["NAME", "NAME", "LINE_END", "NAME",
                                                        "LINE_END", "NAME"]),
    ("@ \\u0 \udcff /* a *", ["INVALID=@", "INVALID=\\", "NAME", "INVALID", "INVALID=/* a *"]),
]

# Each key has a digit for each slash in the input: 1 where a parser expects a value.
JAVASCRIPT_REGEXPS = {
    "00": [("a / b /= c", ["NAME", "SLASH", "NAME", "SLASH_ASSIGN", "NAME"])],
    "10": [(r"/[/'\]]\//gu / a", [r"REGEXP=/[/'\]]\//gu", "SLASH", "NAME"]),
           ("/=/ / a", ["REGEXP=/=/", "SLASH", "NAME"]),
           ("`${/}`/}a`", ["TEMPLATE_HEAD", "REGEXP=/}`/", "TEMPLATE_TAIL"]),
           ("/a\n/", ["INVALID=/a", "LINE_END", "SLASH"])],
}
