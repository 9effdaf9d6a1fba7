#ifdef YY_HAS_VALUES
__extension__ static const int yy_rule_values[] = {
    0,
#include "generated/rule_values"
};
#endif
