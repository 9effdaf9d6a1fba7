/* Gives a style to each byte of a language with nested comments, and strings that hold code.
 *
 * Two things let a line be scanned by itself. No token runs past a newline, and all that the rules
 * remember is in the start condition and its stack, which a mark holds. */
%top{
/* Each style is the letter that shows it. */
enum style { PLAIN = ' ', KEYWORD = 'k', NUMBER = 'n', STRING = 's', COMMENT = 'c' };
}

%option span stack
%s IN_BRACES
%x IN_STRING IN_COMMENT

%%

else|if|let|return|while  return KEYWORD;
[A-Za-z_][A-Za-z0-9_]*    return PLAIN;
[0-9]+                    return NUMBER;
"//".*                    return COMMENT;
"/*"                      { yy_push_state(IN_COMMENT); return COMMENT; }
\"                        { yy_push_state(IN_STRING); return STRING; }
<IN_BRACES>"}"            { yy_pop_state(); return STRING; }
.|\n                      return PLAIN;

<IN_STRING>{
    "${"                  { yy_push_state(IN_BRACES); return STRING; }
    \"                    { yy_pop_state(); return STRING; }
    [^"$\\\n]+|\\.|.|\n   return STRING;
}

<IN_COMMENT>{
    "/*"                  { yy_push_state(IN_COMMENT); return COMMENT; }
    "*/"                  { yy_pop_state(); return COMMENT; }
    [^*/\n]+|.|\n         return COMMENT;
}
