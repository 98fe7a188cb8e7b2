/* The stack of start conditions */
#if YY_OPTION_yy_push_state

static void yy_push_state(int yyn_next YY_LAST_PARAM) {
    YY_USE_STATE;
    yyn_reserve(&YYN_G(yy_start_stack), &YYN_G(yy_start_stack_depth),
                YYN_G(yy_start_stack_ptr) YY_LAST_ARG);
    YYN_G(yy_start_stack)[YYN_G(yy_start_stack_ptr)++] = YY_START;
    BEGIN(yyn_next);
}
#endif
#if YY_OPTION_yy_pop_state

static void yy_pop_state(YY_SOLE_PARAM) {
    YY_USE_STATE;
    if (YYN_G(yy_start_stack_ptr) == 0) {
        yyn_call_fatal_error(YYN_STACK_UNDERFLOW YY_LAST_ARG);
    } else {
        BEGIN(YYN_G(yy_start_stack)[--YYN_G(yy_start_stack_ptr)]);
    }
}
#endif
#if YY_OPTION_yy_top_state

static int yy_top_state(YY_SOLE_PARAM) {
    YY_USE_STATE;
    if (YYN_G(yy_start_stack_ptr) == 0) return YY_START;
    return YYN_G(yy_start_stack)[YYN_G(yy_start_stack_ptr) - 1];
}
#endif
