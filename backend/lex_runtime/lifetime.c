/* Starting and ending */

#if YY_OPTION_reentrant
/* The allocator is given yyscanner, which may be NULL or a stand-in. */
static int yy_new_scanner(yyscan_t* yy_result, yyscan_t yyscanner) {
    (void)yyscanner; /* in case yyalloc is a macro */
    if (!yy_result) {
        errno = EINVAL;
        return 1;
    }
    *yy_result = (yyscan_t)yyalloc(sizeof(struct yyguts_t), yyscanner);
    if (!*yy_result) {
        errno = ENOMEM;
        return 1;
    }
    memset((void*)*yy_result, 0, sizeof(struct yyguts_t));
#ifdef YY_STDINIT
    ((struct yyguts_t*)*yy_result)->yyin_r = stdin;
    ((struct yyguts_t*)*yy_result)->yyout_r = stdout;
#endif
    return 0;
}

int yylex_init(yyscan_t* yy_result) {
    return yy_new_scanner(yy_result, NULL);
}

int yylex_init_extra(YY_EXTRA_TYPE yy_value, yyscan_t* yy_result) {
    struct yyguts_t yy_stand_in;
    memset((void*)&yy_stand_in, 0, sizeof yy_stand_in);
    yy_stand_in.yyextra_r = yy_value;
    if (yy_new_scanner(yy_result, (yyscan_t)&yy_stand_in)) return 1;
    ((struct yyguts_t*)*yy_result)->yyextra_r = yy_value;
    return 0;
}

#endif
/* Names what only the user's code may call, so that no compiler finds it unused. In C++ that
 * code may have added overloads, so the casts choose ours. */
static void yy_keep_helpers(void) {
    (void)yy_less_of_text;
    (void)yy_reserve;
#if !YY_OPTION_cxx
    (void)(void (*)(const char* YY_LAST_PARAM))yy_fatal_error;
    (void)yy_read_file;
#if YY_OPTION_unput
#if !defined(YY_NO_UNPUT) || defined(YY_UNPUT_IS_DECLARED)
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

static void yy_start_up(YY_SOLE_PARAM) {
    YY_USE_STATE;
    YY_BUFFER_STATE yy_buffer = NULL;
    yy_keep_helpers();
    if (!YY_G(yy_start)) BEGIN(0);
#if YY_OPTION_cxx
    if (!yyin.rdbuf()) yyin.rdbuf(std::cin.rdbuf());
    if (!yyout.rdbuf()) yyout.rdbuf(std::cout.rdbuf());
#else
    if (!yyin) yyin = stdin;
    if (!yyout) yyout = stdout;
#endif
    yy_buffer = yy_need_buffer(YY_SOLE_ARG);
    if (yy_buffer->yy_input_file || !yy_buffer->yy_fill_buffer) {
        YY_SET_INPUT_FILE(yy_buffer->yy_input_file);
    }
}

static void yy_release_all(YY_SOLE_PARAM) {
    YY_USE_STATE;
    for (;; --YY_G(yy_buffer_stack_top)) {
        yy_delete_buffer(YY_CURRENT_BUFFER YY_LAST_ARG);
        if (YY_G(yy_buffer_stack_top) == 0) break;
    }
    yy_release((void*)YY_G(yy_buffer_stack) YY_LAST_ARG);
    yy_release(YY_G(yy_start_stack) YY_LAST_ARG);
#if YY_OPTION_reject
    yy_release(YY_G(yy_rows_passed) YY_LAST_ARG);
#endif
#if YY_OPTION_split
    yy_release(YY_G(yy_head_ends) YY_LAST_ARG);
#endif
}
#if YY_OPTION_reentrant

int yylex_destroy(yyscan_t yyscanner) {
    yy_release_all(yyscanner);
    yyfree(yyscanner, yyscanner);
    return 0;
}
#endif
#if YY_OPTION_plain

/* The next yylex starts afresh. */
int yylex_destroy(void) {
    yy_release_all();
    yy_buffer_stack = NULL;
    yy_buffer_stack_max = 0;
    yy_start_stack = NULL;
    yy_start_stack_ptr = yy_start_stack_depth = 0;
#if YY_OPTION_reject
    yy_rows_passed = NULL;
    yy_rows_passed_room = 0;
#endif
#if YY_OPTION_split
    yy_head_ends = NULL;
    yy_head_ends_room = 0;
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
