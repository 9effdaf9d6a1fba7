#ifdef YY_HAS_VALUES
/* It stands where the actions' names are in scope, since a value may be a macro. */
__extension__ static const int yy_rule_values[] = {
    0,
#include "generated/rule_values"
};
#endif
