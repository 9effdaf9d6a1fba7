#if MUNCH_CAPTURES
yy_take_captures(YY_SELF, yy_act, (size_t)yyleng);
#endif
#if MUNCH_ACTIONS_IN_ORDER
switch (yy_act) {
#include "generated/actions"
}
#else
/* This switch is only here for a break in YY_USER_ACTION. */
switch (0) {
default:
    if (YY_LIKELY(yy_act <= YY_NUM_RULES)) {
        YY_USER_ACTION
    }
#if MUNCH_RETURNS
    /* Apart from the other actions, constants become a table, with no jump to mispredict. */
    if (yy_only_returns[yy_act]) {
        YY_RETURN_VARIABLE
#if MUNCH_QUICK_RETURNS
yy_return:
#endif
        YY_ASSUME(yy_act >= MUNCH_FIRST_RETURN && yy_act <= MUNCH_LAST_RETURN);
        switch (yy_act) {
#include "generated/returns"
        }
        YY_RETURN_RESULT
    }
#endif
    switch (yy_act) {
#include "generated/actions"
    }
}
#endif
