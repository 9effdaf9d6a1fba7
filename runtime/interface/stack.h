/* The stack of start conditions. */

#ifndef YY_START_STACK_INCR
#define YY_START_STACK_INCR 25
#endif
#if MUNCH_WITH_YY_PUSH_STATE

MUNCH_STATIC void MUNCH_METHOD(yy_push_state)(int yy_condition MUNCH_LAST_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    if (MUNCH_VARIABLE(yy_start_stack_ptr) >= MUNCH_VARIABLE(yy_start_stack_depth)) {
        size_t yy_depth = 2 * (size_t)MUNCH_VARIABLE(yy_start_stack_depth) + YY_START_STACK_INCR;
        void *yy_stack =
            yy_depth > INT_MAX / sizeof(int)
                ? NULL
                : yy_resize(YY_SELF, MUNCH_VARIABLE(yy_start_stack), yy_depth * sizeof(int));
        if (!yy_stack) {
            YY_FATAL_ERROR("out of memory expanding start-condition stack");
            return;
        }
        MUNCH_VARIABLE(yy_start_stack) = (int *)yy_stack;
        MUNCH_VARIABLE(yy_start_stack_depth) = (int)yy_depth;
    }
    MUNCH_VARIABLE(yy_start_stack)[MUNCH_VARIABLE(yy_start_stack_ptr)++] = YY_START;
    BEGIN(yy_condition);
}
#endif
#if MUNCH_WITH_YY_POP_STATE

MUNCH_STATIC void MUNCH_METHOD(yy_pop_state)(MUNCH_ONLY_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    if (MUNCH_VARIABLE(yy_start_stack_ptr) <= 0) {
        YY_FATAL_ERROR("start-condition stack underflow");
        return;
    }
    BEGIN(MUNCH_VARIABLE(yy_start_stack)[--MUNCH_VARIABLE(yy_start_stack_ptr)]);
}
#endif
#if MUNCH_WITH_YY_TOP_STATE

MUNCH_STATIC int MUNCH_METHOD(yy_top_state)(MUNCH_ONLY_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    if (MUNCH_VARIABLE(yy_start_stack_ptr) <= 0)
        return YY_START;
    return MUNCH_VARIABLE(yy_start_stack)[MUNCH_VARIABLE(yy_start_stack_ptr) - 1];
}
#endif
