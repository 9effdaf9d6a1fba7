%%
(?<value>a)  puts(yycapture(vlaue).text);
