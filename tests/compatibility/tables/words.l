/* version-1.tables holds this spec's tables. Every release must load that file, so neither of the
 * two may ever change. */
%option noyywrap
%x QUOTE
%%
^#.*          printf("<comment>");
if|else       printf("<keyword>");
[a-z]+/"("    printf("<call>");
[a-z]+        printf("<name>");
[0-9]+(\.[0-9]+)?  printf("<number>");
\"            BEGIN QUOTE;
<QUOTE>[^"]+  printf("<string>");
<QUOTE>\"     BEGIN INITIAL;
