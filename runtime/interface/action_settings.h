#if MUNCH_SKIPS
/* A token can be passed over, or returned without its action, unless a macro has to see it. */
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

/* Where an action only returns a constant, a table has its value, and there is no jump to
 * mispredict. The compiler says what is constant, and a 0 in the table means "run the action". */
#define YY_IF_CONSTANT(value) (__builtin_constant_p((value)) ? (int)(value) : 0)
#if MUNCH_DECLARES_INT
#ifdef __GNUC__
#define YY_HAS_VALUES
#endif
#else
#if defined __GNUC__ && !defined YY_DECL /* which could give yylex another type */
#define YY_HAS_VALUES
#endif
#endif
#endif
