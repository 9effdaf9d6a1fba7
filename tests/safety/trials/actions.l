/* Actions that do all they can to upset an engine that runs ahead. The drivers define the macros. */
%option yylineno stack
%x COMMENT AGAIN
%s NESTED
%%
[a-z]+                      return 1;
[0-9]+(\.[0-9]+)?           return 2;
[ \t\n]+                    ;
^#.*                        return 3;
\"[^"]*\"                   return 4;
K+!                         return 5;
"/*"                        BEGIN(COMMENT);
<COMMENT>[^*]+|\*           ;
<COMMENT>"*/"               BEGIN(INITIAL);
"?"[a-z]*                   { if (yyleng % 2) BEGIN(COMMENT); return 6; }
"("                         yy_push_state(NESTED LAST_ARGUMENT);
<NESTED>")"                 { if (TOP_STATE() == NESTED) yy_pop_state(ONLY_ARGUMENT); return 7; }
"<"[^<>]*">"                { yyless(yyleng / 2); return 8; }
"="[a-z\n]*                 { BEGIN(AGAIN); yyless(0); }
<AGAIN>.|\n                 { BEGIN(INITIAL); return 9; }
"$"[0-9]*                   yymore();
"%"                         {
#ifdef ARRAY
        unput('"');
#else
        yytext[yyleng - 1] = '"';
        yyless(yyleng - 1);
#endif
    }
"&"[a-z \n]*                {
        int count = yyleng < 8 ? 9 * yyleng : 2;
        while (count-- > 0)
            unput("ab \n1.K\"x"[count % 9]);
    }
"'"                         {
        int byte;
        while ((byte = INPUT()) != 0 && byte != '\'')
            note_detail(byte);
    }
"-"                         { int byte = INPUT(); if (byte != 0) unput(byte); return 10; }
"@"                         { if (trial->depth == DEEPEST_INCLUDE) return 11; INCLUDE("@in"); }
[A-D]+                      { note_detail(yyleng); if (yyleng % 8) REJECT; return 12; }
A+/B+                       { if (yyleng % 2) REJECT; return 13; }
[A-D]{3}                    return 14;
.                           return 15;
<<EOF>>                     {
        if (trial->depth == 0)
            yyterminate();
        trial->depth--;
        yypop_buffer_state(ONLY_ARGUMENT);
    }
