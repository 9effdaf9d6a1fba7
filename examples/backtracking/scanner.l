/* The tokens of a small language of expressions. An operator of one character is its own kind. */
%option span yycolumn

%%

[A-Za-z_][A-Za-z0-9_]*  => NAME
[0-9]+                  => NUMBER
"=>"                    => ARROW
[-+*/<>(),;]            return yytext[0];
[ \t\r\n]+|"#".*        ;
