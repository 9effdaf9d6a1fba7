"""Span specs for small processors. Each defines the PHRASES of pieces_driver.c."""
import json
import random

from harness import ROOT

EXAMPLE = ROOT / "examples/microcontroller"


def with_phrases(spec, *phrases):
    strings = ", ".join(json.dumps(phrase, ensure_ascii=False) for phrase in phrases)
    return f"%top{{\n#define PHRASES {strings}\n}}\n{spec}"


COMMANDS = with_phrases((EXAMPLE / "commands.l").read_text(), "set", "get ", " ", "led_1", "-",
                        "0x", "25", '"a b"', '"', "+=", "+", ";", "\r\n", "\r", "# note\n", "\n")

FEATURES = with_phrases(r"""%option span unicode stack yycolumn
%x NESTED
%%
^#[^\n]*                            return 1;
(?<key>[a-z]+)=(?<value>[0-9]+)?    return 2 + (int)yycapture(value).length;
[a-z]+/[ ]*"("                      return 100;
[α-ω]+|[😀-😏]                      return 101 + yyspan_location(yyscanner).last_column % 100;
[0-9]+("."[0-9]+"e"[0-9]+)?         return 300;
"$"                                 yymore();
"<<"+                               yyless(1); return 301;
<*>"{"                              yy_push_state(NESTED);
<NESTED>"}"|\n                      yy_pop_state();
<NESTED>[^{}\n]+                    return 302;
\n                                  return 400 + yyspan_line(yyscanner) % 100;
" "+                                ;
""", "#", "\n", "\n", "key", "=", "12", ".5", "e", " ", "(", "αβ", "😃", "€", "$", "<<", "{", "}")

# Its states do not fit a byte.
KEYWORDS = ["".join(random.Random(seed).choices("abcdefgh", k=9)) for seed in range(40)]
MANY_STATES = with_phrases(
    '%option span\n%%\n'
    + "".join(f"{word} return {1000 * (1 + number % 30) + number};\n"
              for number, word in enumerate(KEYWORDS)) + "[ ]+ ;\n",
    *KEYWORDS, *(word[:7] for word in KEYWORDS[:10]), " ", " ")

SPECS = {"commands": COMMANDS, "features": FEATURES, "many_states": MANY_STATES}
