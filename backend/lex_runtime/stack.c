/* The stack of start conditions */
#if YY_OPTION_yy_push_state

static void YY_MAY_BE_UNUSED yy_push_state(int yy_next YY_LAST_PARAM) {
    YY_USE_STATE;
    const size_t yy_size = ((size_t)YY_G(yy_start_stack_ptr) + 1) * sizeof(int);
    int* const yy_stack = (int*)yy_reserve(&YY_G(yy_start_stack), yy_size YY_LAST_ARG);
    yy_stack[YY_G(yy_start_stack_ptr)++] = YY_START;
    BEGIN(yy_next);
}
#endif
#if YY_OPTION_yy_pop_state

static void YY_MAY_BE_UNUSED yy_pop_state(YY_SOLE_PARAM) {
    YY_USE_STATE;
    if (YY_G(yy_start_stack_ptr) == 0) {
        YY_FATAL_ERROR("start-condition stack underflow");
    } else {
        BEGIN(((int*)YY_G(yy_start_stack).yy_items)[--YY_G(yy_start_stack_ptr)]);
    }
}
#endif
#if YY_OPTION_yy_top_state

static int YY_MAY_BE_UNUSED yy_top_state(YY_SOLE_PARAM) {
    YY_USE_STATE;
    if (YY_G(yy_start_stack_ptr) == 0) return YY_START;
    return ((int*)YY_G(yy_start_stack).yy_items)[YY_G(yy_start_stack_ptr) - 1];
}
#endif
