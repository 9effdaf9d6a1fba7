%option main unicode
%%
é+             printf("e%d ", (int)yyleng);
[α-ω]{2}       printf("greek%d ", (int)yyleng);
\u{1F600}      printf("face ");
.              printf("dot%d ", (int)yyleng);
