/* The tokens of a small language of expressions. An operator of one character is its own kind. */
%top{
enum kind { NAME = 256, NUMBER, ARROW };
}

%option span yycolumn

%%

[A-Za-z_][A-Za-z0-9_]*  return NAME;
[0-9]+                  return NUMBER;
"=>"                    return ARROW;
[-+*/<>(),;]            return yytext[0];
[ \t\r\n]+|"#".*        ;
