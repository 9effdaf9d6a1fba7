%option main unicode
%%
(?i:kσß)  printf("yes");
