/* The names that a spec's code uses. */

#if MUNCH_PLAIN
#define YY_SELF (&yy_self)
#elif MUNCH_REENTRANT
#define YY_SELF (&yyg->yy_self)
#define yyin yyg->yyin_r
#define yyout yyg->yyout_r
#define yyextra yyg->yyextra_r
#define yytext yyg->yytext_r
#define yyleng yyg->yyleng_r
#define yylineno (YY_CURRENT_BUFFER_LVALUE->yy_bs_lineno)
#define yy_flex_debug yyg->yy_flex_debug_r
#if !MUNCH_ARRAY
#define yytext_r yy_self.yy_text
#endif
#define yyleng_r yy_self.yy_leng
#else
/* Projects ship their own FlexLexer.h, so the scanner hangs from a member that every copy has. */
#define YY_SELF (static_cast<struct yy_scanner *>(static_cast<void *>(yy_state_buf)))
#endif
#if MUNCH_REENTRANT || MUNCH_COLUMNS
#define yycolumn (YY_CURRENT_BUFFER_LVALUE->yy_bs_column)
#endif
#if MUNCH_COLUMNS
#define yylocation (YY_SELF->yy_place)
#endif
#if MUNCH_CLASS
#if MUNCH_USES_CURSOR
#define yy_c_buf_p (YY_SELF->yy_cursor)
#define yy_hold_char (YY_SELF->yy_held)
#endif
#if MUNCH_USES_BUFFER_STACK
#define yy_buffer_stack (YY_SELF->yy_outer_buffers)
#define yy_buffer_stack_top (YY_SELF->yy_outer_count)
#endif
#else
#if MUNCH_USES_BUFFER_STACK
#define yy_buffer_stack yy_self.yy_outer_buffers
#endif
#define yy_c_buf_p yy_self.yy_cursor
#define yy_hold_char yy_self.yy_held
#define yy_buffer_stack_top yy_self.yy_outer_count
#endif
#if MUNCH_ARRAY
#define yytext_ptr (YY_SELF->yy_token)
#else
#define yytext_ptr yytext
#endif

#define BEGIN MUNCH_VARIABLE(yy_start) = 1 + 2 *
#define YY_START ((MUNCH_VARIABLE(yy_start) - 1) / 2)
#define YYSTATE YY_START
#define YY_NULL 0
#define YY_END_OF_BUFFER_CHAR 0
#define YY_NUM_RULES MUNCH_RULE_COUNT
#define YY_END_OF_BUFFER (YY_NUM_RULES + 1)
#define YY_STATE_EOF(condition) (YY_END_OF_BUFFER + (condition) + 1)
#define YY_SC_TO_UI(byte) ((unsigned char)(byte))
#if MUNCH_TABLES_FILE
#define YYTABLES_NAME MUNCH_TABLES_NAME
#endif

#define YY_CURRENT_BUFFER_LVALUE (YY_SELF->yy_buffer)
#define YY_CURRENT_BUFFER (YY_SELF->yy_buffer)
#define YY_FLUSH_BUFFER yy_flush_buffer(YY_CURRENT_BUFFER MUNCH_LAST_ARGUMENT)
#define YY_NEW_FILE yyrestart(yyin MUNCH_LAST_ARGUMENT)
#define yy_new_buffer yy_create_buffer
#define YY_AT_BOL() (YY_CURRENT_BUFFER_LVALUE->yy_at_bol)
#define YY_NEED_BUFFER()    \
    if (!YY_CURRENT_BUFFER) \
    yy_switch_to_buffer(yy_create_buffer(yyin, YY_BUF_SIZE MUNCH_LAST_ARGUMENT) MUNCH_LAST_ARGUMENT)
#define yy_set_bol(flag)                                      \
    {                                                         \
        YY_NEED_BUFFER();                                     \
        YY_CURRENT_BUFFER_LVALUE->yy_at_bol = (flag) ? 1 : 0; \
    }
#define yy_set_interactive(flag)                              \
    {                                                         \
        YY_NEED_BUFFER();                                     \
        YY_CURRENT_BUFFER_LVALUE->yy_is_interactive = (flag); \
    }

#define unput(byte) yyunput(byte, yytext_ptr MUNCH_LAST_ARGUMENT)
#if MUNCH_ARRAY
#define YY_LESS(length) yy_shorten_array((int)(length)MUNCH_LAST_ARGUMENT)
#else
#define YY_LESS(length) yy_less(YY_SELF, (int)(length))
#endif
#if MUNCH_COLUMNS && MUNCH_BISON_LOCATIONS
#define YY_COPY_LOCATION                                                                         \
    (yylloc->first_line = yylocation.first_line, yylloc->first_column = yylocation.first_column, \
     yylloc->last_line = yylocation.last_line, yylloc->last_column = yylocation.last_column)
#define yyless(length) (YY_LESS(length), YY_COPY_LOCATION)
#else
#define yyless(length) YY_LESS(length)
#endif
#if MUNCH_ARRAY_MORE
#define yymore() (MUNCH_VARIABLE(yy_more_flag) = 1)
#elif MUNCH_MORE
#define yymore() yy_more(YY_SELF)
#else
#define yymore() yymore_needs_the_option_yymore
#endif
#if MUNCH_REJECT
#define REJECT                                \
    {                                         \
        yy_act = yy_reject(YY_SELF, yy_rule); \
        goto yy_matched;                      \
    }
#else
#define REJECT REJECT_needs_the_option_reject
#endif
#if MUNCH_CAPTURES
#define yycapture(name) yy_capture_at(yytext, YY_SELF->yy_tags + 2 * yy_capture_##name)
#endif
#if MUNCH_ARRAY && !MUNCH_SPEC_SETS_ARRAY_SIZE

#ifndef YYLMAX
#define YYLMAX 8192
#endif
#endif
#if MUNCH_CLASS

#if MUNCH_READS_BY_LINES
#define YY_INTERACTIVE
#endif
#if MUNCH_HAS_SUBCLASS
#define YY_DECL int MUNCH_SUBCLASS::yylex()
#endif
#else

static YY_UNUSED yynoreturn void yy_fatal_error(const char *MUNCH_LAST_PARAMETER);
static void yy_load_buffer_state(MUNCH_ONLY_PARAMETER);
static void yy_init_buffer(YY_BUFFER_STATE, FILE *MUNCH_LAST_PARAMETER);
#if MUNCH_ARRAY
static YY_UNUSED void yy_shorten_array(int MUNCH_LAST_PARAMETER);
#endif
#if MUNCH_ARRAY && MUNCH_PLAIN
static int yy_more_flag, yy_more_offset;
#endif
#endif
