/* version-1-wide.tables holds this spec's tables, which have over 256 states. Every release must
 * load that file, so neither of the two may ever change. */
%option noyywrap unicode caseless
%s LATER
%%
if            { printf("<seen>"); REJECT; }
if|else       { printf("<keyword>"); BEGIN LATER; }
<LATER>x{260} printf("<long>");
[a-zα-ω]+     printf("<name>");
