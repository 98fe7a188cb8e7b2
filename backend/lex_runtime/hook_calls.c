/* The hooks that the runtime calls. They come last, since the rules section may still define them.
#if YY_OPTION_cxx
 * They may name any member, so each runs in a member that the class has to spare.
#endif
 */

#if YY_OPTION_cxx
int yyFlexLexer::yy_get_next_buffer()
#else
static int yy_call_input(YY_SOLE_PARAM)
#endif
{
    YY_USE_STATE;
    char* const yy_input_place = YY_TEXT_END;
    int yy_input_room = YY_CURRENT_BUFFER_LVALUE->yy_buf_size - YY_G(yy_n_chars) - 1;
    int yy_input_result = 0;
    if (yy_input_room > (int)(YY_READ_BUF_SIZE)) yy_input_room = (int)(YY_READ_BUF_SIZE);
    (void)yy_input_place;
    YY_INPUT(yy_input_place, yy_input_result, yy_input_room);
    return yy_input_result;
}

#if YY_OPTION_cxx
int yyFlexLexer::yy_get_previous_state()
#else
static int yy_call_wrap(YY_SOLE_PARAM)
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
int yyFlexLexer::yy_try_NUL_trans(int yy_cause)
#else
static void yy_call_fatal_error(int yy_cause YY_LAST_PARAM)
#endif
{
#if YY_OPTION_reentrant
    YY_USE_STATE;
    (void)yyg;
#endif
    if (yy_cause == YY_OUT_OF_MEMORY) {
        YY_FATAL_ERROR("out of dynamic memory in the scanner");
    }
    if (yy_cause == YY_TEXT_TOO_LONG) {
        YY_FATAL_ERROR("the text is too long for the scanner");
    }
    if (yy_cause == YY_STACK_UNDERFLOW) {
        YY_FATAL_ERROR("start-condition stack underflow");
    }
#if YY_OPTION_cxx
    return 0;
#endif
}
#if !YY_OPTION_cxx

static void yy_fatal_error(const char* yy_message YY_LAST_PARAM) {
    YY_USE_STATE;
    YY_STATE_MAY_BE_UNUSED;
    fprintf(stderr, "%s\n", yy_message);
    exit(YY_EXIT_FAILURE);
}
#endif
