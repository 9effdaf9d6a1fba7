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
#if MUNCH_RETURNS && (MUNCH_SPAN || !MUNCH_QUICK_RETURNS)
#include "interface/rule_values.h"
#endif
        YY_USER_ACTION
#if MUNCH_RETURNS
#ifdef YY_HAS_VALUES
        if (yy_rule_values[yy_act] != 0)
            return yy_rule_values[yy_act];
#endif
#endif
    }
    switch (yy_act) {
#include "generated/actions"
    }
}
#endif
