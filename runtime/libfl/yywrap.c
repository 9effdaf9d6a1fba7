/* The yywrap of -lfl: no file follows the first. */

int yywrap(void);

int yywrap(void) { return 1; }
