%option unicode
WORD   (?x: \p{Word_Break=ALetter}+  /* as in "can't" */
            ( ' \p{WB=LE}+ )? )
CHAIN  "?."(?![0-9])
%%
"."|{CHAIN}                           return 1;
((?<a>\p{InThai})(?=x)|\p{IsGreek})   REJECT;
{WORD}\p{GCB=Extend}*                 return 2;
\p{Alphabetic=No}|\p{invalid}         ;
