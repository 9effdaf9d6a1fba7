%%
(?<value>a)  puts(yycapture("value").text);
