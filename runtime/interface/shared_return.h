#if MUNCH_SHARED_RETURN
#ifdef YY_MAY_SHARE_RETURN
/* One YY_USER_ACTION serves the rules that only return a constant, unless its text shows that copies would
 * differ: by a static variable, or from one line to the next. The compiler folds both tests. */
if (!__builtin_strstr(YY_TEXT_OF(YY_USER_ACTION), "static") &&
    !__builtin_strcmp(YY_TEXT_OF(YY_USER_ACTION), /* the same, a line later */
                      YY_TEXT_OF(YY_USER_ACTION)) &&
    yy_rule_values[yy_act] != 0) {
    const int yy_value = yy_rule_values[yy_act];
    switch (0) {
    default:
        YY_RULE_SETUP
        return yy_value;
    }
    continue;
}
#endif
#endif
