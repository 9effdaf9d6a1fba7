%%
<<EOF>>  puts(yycapture(x).text);
