#include "code/names.h"

#include "support/arena.h"

/* A name that is missing here is unknown, which is always safe. */
static const struct known_names table[] = {
    /* The scanner */
    {"BEGIN yy_push_state yy_pop_state", ROLE_BUILT_IN, CHANGES_CONDITION},
    {"yyspan_begin yyspan_push yyspan_pop", ROLE_READS, CHANGES_CONDITION},
    {"yyless", ROLE_READS, GIVES_BACK},
    {"yymore", ROLE_READS, KEEPS_TEXT},
    {"unput yyunput", ROLE_READS, GIVES_BACK},
    {"input yyinput", ROLE_READS, TAKES_BYTES},
    {"REJECT", ROLE_BUILT_IN, REJECTS | LEAVES},
    {"yy_indent", ROLE_READS, INDENTS | USES_SCAN},
    {"yy_indent_width", ROLE_READS, USES_SCAN},
    {"yy_set_bol", ROLE_READS, SETS_LINE_START},
    {"yyrestart yy_switch_to_buffer yypush_buffer_state yypop_buffer_state yy_flush_buffer "
     "yy_scan_string yy_scan_bytes switch_streams yy_init_globals",
     ROLE_READS, SWITCHES_INPUT},
    {"yy_scan_buffer", ROLE_KEEPS, SWITCHES_INPUT | SHARES_TEXT},
    {"yyspan_restore yyspan_rescan", ROLE_KEEPS, SWITCHES_INPUT},
    {"YY_FLUSH_BUFFER YY_NEW_FILE", ROLE_BUILT_IN, SWITCHES_INPUT},
    {"yy_create_buffer yy_new_buffer yy_delete_buffer yy_set_interactive yyset_in", ROLE_READS,
     USES_STREAM},
    {"yyin", ROLE_VALUE, USES_STREAM},
    {"yy_c_buf_p yy_hold_char yy_ch_buf yy_init", ROLE_VALUE, HANDLES_CURSOR},
    {"yytext yytext_ptr yytext_r yyget_text YYText", ROLE_TEXT, 0},
    {"yyleng yyleng_r", ROLE_LENGTH, 0},
    {"yyextra yyscanner yylineno yylocation", ROLE_VALUE, USES_SCAN},
    {"yyout yylval yylloc yycolumn YY_START YYSTATE YY_NULL YY_CURRENT_BUFFER", ROLE_VALUE, 0},
    {"yy_top_state YY_AT_BOL", ROLE_BUILT_IN, 0},
    {"yycapture", ROLE_BUILT_IN, SHARES_TEXT},
    {"yy_kind_name yy_kind_text yy_kind_label yyget_leng yyget_lineno yyget_column yyget_extra "
     "yyset_lineno yyset_column YYLeng",
     ROLE_READS, 0},
    {"ECHO", ROLE_BUILT_IN, ECHOES},
    {"yyterminate", ROLE_BUILT_IN, LEAVES},
    {"YY_FATAL_ERROR", ROLE_READS, EXITS},

    /* C and C++ */
    {"if else for while do switch case default break continue sizeof try catch new delete",
     ROLE_KEYWORD, 0},
    {"return co_return co_yield", ROLE_KEYWORD, LEAVES},
    {"goto", ROLE_KEYWORD, LEAVES | JUMPS},
    {"throw", ROLE_KEYWORD, EXITS},
    {"asm __asm __asm__", ROLE_UNKNOWN, IS_UNREADABLE},
    {"void char short int long float double signed unsigned bool _Bool const constexpr volatile "
     "inline extern register auto typedef struct union enum size_t yy_size_t ptrdiff_t int8_t "
     "int16_t int32_t int64_t uint8_t uint16_t uint32_t uint64_t FILE YY_BUFFER_STATE",
     ROLE_TYPE, 0},
    {"static thread_local _Thread_local __thread", ROLE_TYPE, DEPENDS_ON_PLACE},
    {"__LINE__ __FILE__ __COUNTER__", ROLE_VALUE, DEPENDS_ON_PLACE},
    {"NULL nullptr true false EOF stdin stdout stderr", ROLE_VALUE, 0},

    /* The C library */
    {"printf fprintf puts fputs putchar", ROLE_PRINTS, 0},
    {"putc fputc fwrite fflush perror fopen fclose getc fgetc getchar strlen strnlen strcmp "
     "strncmp strcasecmp strncasecmp memcmp strspn strcspn strdup strndup atoi atol atoll atof "
     "abs labs malloc calloc free isalnum isalpha isblank iscntrl isdigit isgraph islower isprint "
     "ispunct isspace isupper isxdigit tolower toupper",
     ROLE_READS, 0},
    {"exit _Exit abort assert longjmp", ROLE_READS, EXITS},
    {"strtol strtoul strtoll strtoull strtof strtod strtold", ROLE_PARSES, 0},
    {"strchr strrchr strstr strpbrk memchr realloc", ROLE_KEEPS, 0},
    {"strcpy strncpy strcat strncat memcpy memmove memset sprintf snprintf", ROLE_WRITES_FIRST,
     STORES_INDIRECTLY},
    {"sscanf", ROLE_WRITES_LATER, STORES_INDIRECTLY},
};

const struct known_names *known_names(size_t row)
{
    return row < COUNT_OF(table) ? &table[row] : NULL;
}

const char scanner_hooks[] = "YY_USER_ACTION YY_USER_INIT YY_BREAK ECHO yyterminate yywrap";

const char standard_headers[] =
    "assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp signal "
    "stdalign stdarg stdatomic stdbool stddef stdint stdio stdlib stdnoreturn string tgmath "
    "threads time uchar wchar wctype "
    "dirent fcntl getopt libgen pthread strings unistd sys/mman sys/param sys/resource sys/stat "
    "sys/time sys/types sys/wait "
    "algorithm array cassert cctype cerrno climits cmath cstdarg cstddef cstdint cstdio cstdlib "
    "cstring deque exception fstream functional iomanip iostream istream limits list map memory "
    "optional ostream set sstream stack stdexcept string_view unordered_map unordered_set utility "
    "variant vector";
