#!/usr/bin/env python3
"""Specs for the common sets of options, which between them bring in every part of the runtime.

`option_sets.py MUNCH FOLDER` writes the few scanners there that the linter reads.
"""
import subprocess
import sys
from pathlib import Path

ENGINES = ["table", "direct", "lanes", "auto"]

# No action uses a helper that it need not, since an unused helper must draw no warning either.
TIDY = r"""
[a-z]+              return 1;
[ \t\n]+            ;
"""
USUAL = TIDY + r"""
^#.*                return 2;
\"[^"]*\"           return 3;
[0-9]+(\.[0-9]+)?   return 4;
"/*"                BEGIN(COMMENT);
<COMMENT>"*/"       BEGIN(INITIAL);
<COMMENT>[^*]+|\*   ;
<COMMENT><<EOF>>    return 5;
"""
REJECT = "A+ if (yyleng > 2) REJECT; return 6;\n"
MORE = "B yymore();\nC+ yyless(1);\n"
PUSHBACK = "D unput('a'); unput(yytext[0] + 1);\n"
TAILS = "E+/F return 7;\nG/H+ return 8;\nI+/I*J return 9;\n"
CAPTURES = ("(?<key>[K-M]+)=(?<value>[^;]*)?; return yycapture(value).length > 0;\n"
            "N(?<digit>[0-9]) return yycapture(digit).text != NULL;\n")
STACK = r"\( yy_push_state(COMMENT%s);" "\n" r"\) yy_pop_state(%s);" "\n"
INVALID = "[α-ω]+ return 10;\n\\p{Invalid} return 11;\n"
INDENT = ("^\" \"+O yy_indent(yyleng); return yy_indent_width() > 8;\n"
          "<<INDENT>> return 12;\n<<DEDENT>> return 13;\n")
KINDS = "Rif|Rdo => keywords\nS+ => NAME\n"
LOOKAHEAD = "P+(?!Q) return 14;\n"
BISON = """%top{
typedef int YYSTYPE;
typedef struct { int first_line, first_column, last_line, last_column; } YYLTYPE;
}
"""
MACROS = """%{
#define YY_MAX_TOKEN_LENGTH 1000
#define YY_BUF_SIZE 100
#define YY_NO_INPUT
#define YY_NO_UNPUT
#define YY_USER_INIT total = 0
#define YY_USER_ACTION total += yyleng;
#define YY_INPUT(text, result, most) ((result) = (int)fread(text, 1, (size_t)(most), stdin))
#define YY_FATAL_ERROR(message) exit(total)
static int total;
%}
"""
FATAL_ERROR = "%{\n#define YY_FATAL_ERROR(message) abort()\n%}\n"
NO_FUNCTIONS = " ".join(f"no{name}" for name in """
    input unput yy_push_state yy_pop_state yy_top_state yy_scan_buffer yy_scan_bytes yy_scan_string
    yyalloc yyrealloc yyfree yyget_column yyset_column yyget_debug yyset_debug yyget_extra
    yyset_extra yyget_in yyset_in yyget_leng yyget_lineno yyset_lineno yyget_lloc yyset_lloc
    yyget_lval yyset_lval yyget_out yyset_out yyget_text""".split())


def spec(options: str, rules: str = USUAL, code: str = "") -> str:
    conditions = "%x COMMENT\n" if "COMMENT" in rules else ""
    return f"%option {options}\n{code}{conditions}%%\n{rules}"


SPECS = {
    "empty": spec("yywrap", ""),
    "tidy": spec("noyywrap", TIDY),
    "plain": spec("yylineno stack stdinit"),
    "reentrant": spec('reentrant stack yylineno prefix="p" extra-type="const char *"',
                      USUAL + STACK % (", yyscanner", "yyscanner")),
    "bridge": spec("bison-bridge bison-locations", code=BISON),
    "reentrant_bridge": spec("reentrant bison-locations yycolumn", USUAL + MORE, BISON),
    "array": spec("array", USUAL + PUSHBACK),
    "reentrant_array": spec('reentrant array main newline="any"', USUAL + MORE + REJECT),
    "lex": spec("lex-compat", USUAL + MORE),
    "reject": spec("always-interactive", USUAL + REJECT + TAILS),
    "more": spec("main read", USUAL + MORE + PUSHBACK),
    "captures": spec("never-interactive", USUAL + CAPTURES),
    "tails": spec("nodefault nowarn", USUAL + TAILS),
    "unicode": spec("unicode yycolumn", USUAL + INVALID + CAPTURES + TAILS + MORE + REJECT),
    "places": spec('bom newline="unicode" column-unit="utf16" tab-size=8',
                   USUAL + INDENT + LOOKAHEAD + PUSHBACK),
    "tables": spec('tables-file="tables"'),
    "verified_tables": spec('reentrant tables-file="tables" tables-verify'),
    "kinds": spec('main token-prefix="T_" visibility="hidden"', USUAL + KINDS),
    "debug": spec("debug noline"),
    "macros": spec("noyywrap", code=MACROS),
    "bare": spec(f"stack nounistd never-interactive {NO_FUNCTIONS}", TIDY),
    "reentrant_bare": spec(f"reentrant bison-locations stack {NO_FUNCTIONS}", code=BISON),
    "span_tidy": spec("span", TIDY),
    "span": spec('span stack yylineno prefix="p"', USUAL + STACK % ("", "")),
    "span_unicode": spec("span unicode yycolumn", USUAL + INVALID + CAPTURES + TAILS + MORE),
    "span_places": spec('span bom newline="unicode" column-unit="utf16" tab-size=8',
                        USUAL + INDENT + LOOKAHEAD),
    "span_reader": spec("span reader main bom yycolumn", USUAL + KINDS),
    "span_bridge": spec("span bison-bridge bison-locations yycolumn", USUAL + KINDS, BISON),
    "parallel_places": spec('parallel newline="any" column-unit="byte"', TIDY),
    "parallel_tidy": spec("parallel", TIDY),
    "parallel": spec('parallel stack newline="any" bom prefix="p"',
                     USUAL + STACK % ("", "") + TAILS),
    "class_tidy": spec("c++ batch", TIDY),
    "class": spec('c++ main debug yylineno prefix="p"', USUAL + MORE + REJECT + PUSHBACK),
    "class_unicode": spec("c++ unicode bom yycolumn", USUAL + INVALID + CAPTURES + TAILS),
    "class_standalone": spec('c++ standalone namespace="a::b" visibility="hidden"', TIDY + KINDS),
    "nostdio": spec("nostdio nodefault nowarn", code=FATAL_ERROR),
}
LINTED = ["plain", "reentrant_array", "unicode", "tables", "span_unicode", "parallel", "class"]


def is_class(name: str) -> bool:
    return name.startswith("class")


def main(munch: str, folder: Path) -> None:
    """The scanners have no #line, so that a finding shows the runtime's own text."""
    folder.mkdir(parents=True, exist_ok=True)
    for name in LINTED:
        output = f"{name}.cc" if is_class(name) else f"{name}.c"
        subprocess.run([munch, "--noline", "-o", output], input=SPECS[name].encode(), cwd=folder,
                       check=True)


if __name__ == "__main__":
    main(str(Path(sys.argv[1]).resolve()), Path(sys.argv[2]))
