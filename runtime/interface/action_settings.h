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

/* Where an action only returns a constant, a table has its value, and there is no jump to
 * mispredict. The compiler says what is constant, and a 0 in the table means "run the action". */
#if defined __GNUC__ && (!defined YY_DECL || MUNCH_DECLARES_INT)
#define YY_HAS_VALUES
#define YY_IF_CONSTANT(value) (__builtin_constant_p(value) ? (int)(value) : 0)
#endif
#endif
