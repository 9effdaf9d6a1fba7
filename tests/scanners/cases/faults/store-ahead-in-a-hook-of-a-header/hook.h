#define YY_USER_ACTION  \
    if (*yytext == '@') \
        yytext[2] = '7';
