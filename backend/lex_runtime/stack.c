/* The stack of start conditions */
#if YY_OPTION_yy_push_state

static void yy_push_state(int yy_next YY_LAST_PARAM) {
    YY_USE_STATE;
    yy_reserve(&YY_G(yy_start_stack), &YY_G(yy_start_stack_depth),
               YY_G(yy_start_stack_ptr) YY_LAST_ARG);
    YY_G(yy_start_stack)[YY_G(yy_start_stack_ptr)++] = YY_START;
    BEGIN(yy_next);
}
#endif
#if YY_OPTION_yy_pop_state

static void yy_pop_state(YY_SOLE_PARAM) {
    YY_USE_STATE;
    if (YY_G(yy_start_stack_ptr) == 0) {
        yy_call_fatal_error(YY_STACK_UNDERFLOW YY_LAST_ARG);
    } else {
        BEGIN(YY_G(yy_start_stack)[--YY_G(yy_start_stack_ptr)]);
    }
}
#endif
#if YY_OPTION_yy_top_state

static int yy_top_state(YY_SOLE_PARAM) {
    YY_USE_STATE;
    if (YY_G(yy_start_stack_ptr) == 0) return YY_START;
    return YY_G(yy_start_stack)[YY_G(yy_start_stack_ptr) - 1];
}
#endif
