%option main
%%
a  { putchar('}'); /* } " */ }
b  { // } '
     fputs("{\"", stdout); }
c  { printf("%d", 1'000); }
d  { fputs(R"x()" })x", stdout); }
