%option main
%%
1[^a-y]{+}[a]     printf("union ");
2[^a]{-}[^b]      printf("difference ");
3[^a]{&}[^b]      printf("intersection ");
[123].            printf("none ");
