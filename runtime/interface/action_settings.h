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
