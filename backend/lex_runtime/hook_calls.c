/* The hooks that the runtime calls. They come last, since the rules section may still define them.
#if YY_OPTION_cxx
 * They may name any member, so each runs in a member that the class has to spare.
#endif
 */

#if YY_OPTION_cxx
int yyFlexLexer::yy_get_next_buffer()
#else
static int yyn_call_input(YY_SOLE_PARAM)
#endif
{
    YY_USE_STATE;
    char* const yyn_input_place = YYN_TEXT_END;
    int yyn_input_room = YY_CURRENT_BUFFER_LVALUE->yy_buf_size - YYN_G(yy_n_chars) - 1;
    int yyn_input_result = 0;
    if (yyn_input_room > (int)(YY_READ_BUF_SIZE)) yyn_input_room = (int)(YY_READ_BUF_SIZE);
    (void)yyn_input_place;
    YY_INPUT(yyn_input_place, yyn_input_result, yyn_input_room);
    return yyn_input_result;
}

#if YY_OPTION_cxx
int yyFlexLexer::yy_get_previous_state()
#else
static int yyn_call_wrap(YY_SOLE_PARAM)
#endif
{
#if YY_OPTION_reentrant
    YY_USE_STATE;
    (void)yyg;
    return yywrap(yyscanner);
#else
    return yywrap();
#endif
}

#if YY_OPTION_cxx
int yyFlexLexer::yy_try_NUL_trans(int yyn_cause)
#else
static void yyn_call_fatal_error(int yyn_cause YY_LAST_PARAM)
#endif
{
#if YY_OPTION_reentrant
    YY_USE_STATE;
    (void)yyg;
#endif
    if (yyn_cause == YYN_OUT_OF_MEMORY) {
        YY_FATAL_ERROR("out of dynamic memory in the scanner");
    }
    if (yyn_cause == YYN_TEXT_TOO_LONG) {
        YY_FATAL_ERROR("the text is too long for the scanner");
    }
    if (yyn_cause == YYN_STACK_UNDERFLOW) {
        YY_FATAL_ERROR("start-condition stack underflow");
    }
#if YY_OPTION_cxx
    return 0;
#endif
}
#if !YY_OPTION_cxx

static void yy_fatal_error(const char* yyn_message YY_LAST_PARAM) {
    YY_USE_STATE;
    YY_STATE_MAY_BE_UNUSED;
    fprintf(stderr, "%s\n", yyn_message);
    exit(YY_EXIT_FAILURE);
}
#endif
