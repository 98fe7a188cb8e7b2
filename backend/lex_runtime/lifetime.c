/* Starting and ending */

#if YY_OPTION_reentrant
/* The allocator is given yyscanner, which may be NULL or a stand-in. */
static int yyn_new_scanner(yyscan_t* yyn_result, yyscan_t yyscanner) {
    (void)yyscanner; /* in case yyalloc is a macro */
    if (!yyn_result) {
        errno = EINVAL;
        return 1;
    }
    *yyn_result = (yyscan_t)yyalloc(sizeof(struct yyguts_t), yyscanner);
    if (!*yyn_result) {
        errno = ENOMEM;
        return 1;
    }
    memset((void*)*yyn_result, 0, sizeof(struct yyguts_t));
#ifdef YY_STDINIT
    ((struct yyguts_t*)*yyn_result)->yyin_r = stdin;
    ((struct yyguts_t*)*yyn_result)->yyout_r = stdout;
#endif
    return 0;
}

int yylex_init(yyscan_t* yyn_result) {
    return yyn_new_scanner(yyn_result, NULL);
}

int yylex_init_extra(YY_EXTRA_TYPE yyn_value, yyscan_t* yyn_result) {
    struct yyguts_t yyn_stand_in;
    memset((void*)&yyn_stand_in, 0, sizeof yyn_stand_in);
    yyn_stand_in.yyextra_r = yyn_value;
    if (yyn_new_scanner(yyn_result, (yyscan_t)&yyn_stand_in)) return 1;
    ((struct yyguts_t*)*yyn_result)->yyextra_r = yyn_value;
    return 0;
}

#endif
/* Names what only the user's code may call, so that no compiler finds it unused. In C++ that
 * code may have added overloads, so the casts choose ours. */
static void yyn_keep_helpers(void) {
    (void)yyn_less_of_text;
    (void)yyn_reserve;
#if !YY_OPTION_cxx
    (void)(void (*)(const char* YY_LAST_PARAM))yy_fatal_error;
    (void)yyn_read_file;
#if YY_OPTION_unput
#if !defined(YY_NO_UNPUT) || defined(YYN_UNPUT_IS_DECLARED)
    (void)(void (*)(int, char* YY_LAST_PARAM))yyunput;
#endif
#endif
#if YY_OPTION_input
#ifndef YY_NO_INPUT
#ifdef __cplusplus
    (void)(int (*)(YY_SOLE_PARAM))yyinput;
#else
    (void)input;
#endif
#endif
#endif
#if YY_OPTION_stack
#if YY_OPTION_yy_push_state
    (void)(void (*)(int YY_LAST_PARAM))yy_push_state;
#endif
#if YY_OPTION_yy_pop_state
    (void)(void (*)(YY_SOLE_PARAM))yy_pop_state;
#endif
#if YY_OPTION_yy_top_state
    (void)(int (*)(YY_SOLE_PARAM))yy_top_state;
#endif
#endif
#endif
}

static void yyn_start_up(YY_SOLE_PARAM) {
    YY_USE_STATE;
    YY_BUFFER_STATE yyn_buffer = NULL;
    yyn_keep_helpers();
    if (!YYN_G(yy_start)) BEGIN(0);
#if YY_OPTION_cxx
    if (!yyin.rdbuf()) yyin.rdbuf(std::cin.rdbuf());
    if (!yyout.rdbuf()) yyout.rdbuf(std::cout.rdbuf());
#else
    if (!yyin) yyin = stdin;
    if (!yyout) yyout = stdout;
#endif
    yyn_buffer = yyn_need_buffer(YY_SOLE_ARG);
    if (yyn_buffer->yy_input_file || !yyn_buffer->yy_fill_buffer) {
        YYN_SET_INPUT_FILE(yyn_buffer->yy_input_file);
    }
}

static void yyn_release_all(YY_SOLE_PARAM) {
    YY_USE_STATE;
    for (;; --YYN_G(yy_buffer_stack_top)) {
        yy_delete_buffer(YY_CURRENT_BUFFER YY_LAST_ARG);
        if (YYN_G(yy_buffer_stack_top) == 0) break;
    }
    yyn_release((void*)YYN_G(yy_buffer_stack) YY_LAST_ARG);
    yyn_release(YYN_G(yy_start_stack) YY_LAST_ARG);
#if YY_OPTION_reject
    yyn_release(YYN_G(yyn_rows_passed) YY_LAST_ARG);
#endif
#if YY_OPTION_split
    yyn_release(YYN_G(yyn_head_ends) YY_LAST_ARG);
#endif
}
#if YY_OPTION_reentrant

int yylex_destroy(yyscan_t yyscanner) {
    yyn_release_all(yyscanner);
    yyfree(yyscanner, yyscanner);
    return 0;
}
#endif
#if YY_OPTION_plain

/* The next yylex starts afresh. */
int yylex_destroy(void) {
    yyn_release_all();
    yy_buffer_stack = NULL;
    yy_buffer_stack_max = 0;
    yy_start_stack = NULL;
    yy_start_stack_ptr = yy_start_stack_depth = 0;
#if YY_OPTION_reject
    yyn_rows_passed = NULL;
    yyn_rows_passed_room = 0;
#endif
#if YY_OPTION_split
    yyn_head_ends = NULL;
    yyn_head_ends_room = 0;
#endif
    yy_init = yy_start = yy_more_flag = 0;
#ifdef YY_STDINIT
    yyin = stdin;
    yyout = stdout;
#else
    yyin = yyout = NULL;
#endif
#if YY_OPTION_yylineno
    yylineno = 1;
#endif
    return 0;
}
#endif
#if YY_OPTION_main

int main(void) {
#if YY_OPTION_reentrant
    yyscan_t yyscanner = NULL;
    if (yylex_init(&yyscanner)) return YY_EXIT_FAILURE;
#endif
    yylex(YY_SOLE_ARG);
    return yylex_destroy(YY_SOLE_ARG);
}
#endif
