#pragma once
/* %option main. */
#include "interface/settings.h"

#if MUNCH_CLASS
int main(void) {
    MUNCH_SUBCLASS().yylex();
    return 0;
}
#elif MUNCH_REENTRANT
int main(void) {
    yyscan_t yyscanner;
    if (yylex_init(&yyscanner) != 0) return YY_EXIT_FAILURE;
    yylex(yyscanner);
    yylex_destroy(yyscanner);
    return 0;
}
#else
int main(void) {
    yylex();
    return 0;
}
#endif
