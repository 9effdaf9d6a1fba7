#if MUNCH_SKIPS
/* A token whose action is empty can be passed over, unless a macro has to see it. */
static int yy_may_skip(void)
{
#if defined YY_USER_ACTION || defined YY_BREAK || defined YY_MAX_TOKEN_LENGTH
    return 0;
#else
    return 1;
#endif
}

#endif
#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif
#ifndef YY_BREAK
#define YY_BREAK break;
#endif
#define YY_RULE_SETUP YY_USER_ACTION
#if MUNCH_RETURNS

/* Where yylex is known to return an int, the plain returns meet in a variable of their own. That
 * keeps the compiler from merging one with another action, which would cost it the table. */
#if !defined YY_DECL || MUNCH_DECLARES_INT
#define YY_RETURN_VARIABLE int yy_result;
#define YY_RETURN(value) \
    yy_result = (value); \
    break
#define YY_RETURN_RESULT return yy_result;
#else
#define YY_RETURN_VARIABLE
#define YY_RETURN(value) return value
#define YY_RETURN_RESULT
#endif
#endif
