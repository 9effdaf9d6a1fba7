%option noyywrap noyyalloc noyyrealloc noyyfree stack
%{
static int blocks;
%}
%%
k+!  ;
k    ;
r    REJECT;
p    { yy_push_state(INITIAL); yypush_buffer_state(yy_create_buffer(stdin, 64)); return 1; }
.    ;
%%
void *yyalloc(yy_size_t size) { blocks++; return malloc(size); }
void *yyrealloc(void *block, yy_size_t size) { blocks += !block; return realloc(block, size); }
void yyfree(void *block) { blocks -= block != NULL; free(block); }

int main(void)
{
    static char text[9001];
    memset(text, 'k', 9000);
    memcpy(text + 4500, "rp", 2);
    yy_scan_string(text);
    printf("%d ", yylex());
    yylex_destroy();
    return printf("%d\n", blocks) < 0;
}
