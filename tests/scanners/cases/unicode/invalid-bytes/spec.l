%option main unicode
%%
\p{Invalid}+  printf("invalid%d ", (int)yyleng);
[^x]          printf("valid%d ", (int)yyleng);
