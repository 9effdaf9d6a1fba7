/* The main function of -lfl, for a scanner that has none. */

extern int yylex(void);

int main(void) {
    while (yylex() != 0) {
    }
    return 0;
}
