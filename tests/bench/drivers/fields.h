/* What the log scanners hand to fields.c. */
#include <stddef.h>

enum { REQUEST = 1, MALFORMED };
enum { HOST, TIME, METHOD, PATH, STATUS, FIELD_COUNT };

struct field {
    const char *text;
    size_t length;
};

/* Set when yylex returns REQUEST. */
extern struct field fields[FIELD_COUNT];
