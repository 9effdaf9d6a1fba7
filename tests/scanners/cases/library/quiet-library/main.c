#include <stdio.h>
int count_words(const char *text);
int main(void)
{
    printf("%d\n", count_words("a b"));
    return 0;
}
