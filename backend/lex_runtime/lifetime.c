/* Starting and ending */

#if YY_OPTION_reentrant
/* The allocator is given yyscanner, which may be NULL or a stand-in. */
static int yy_new_scanner(yyscan_t* yy_result, yyscan_t yyscanner) {
    if (!yy_result) {
        errno = EINVAL;
        return 1;
    }
    *yy_result = yyalloc(sizeof(struct yyguts_t), yyscanner);
    if (!*yy_result) {
        errno = ENOMEM;
        return 1;
    }
    memset(*yy_result, 0, sizeof(struct yyguts_t));
#if YY_OPTION_stdinit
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
    if (yy_new_scanner(yy_result, &yy_stand_in)) return 1;
    ((struct yyguts_t*)*yy_result)->yyextra_r = yy_value;
    return 0;
}

#endif
static void yy_start_up(YY_SOLE_PARAM) {
    YY_USE_STATE;
    if (!yyin) yyin = stdin;
    if (!yyout) yyout = stdout;
    yy_need_buffer(YY_SOLE_ARG);
    if (YY_CURRENT_BUFFER->yy_input_file || !YY_CURRENT_BUFFER->yy_fill_buffer) {
        yyin = YY_CURRENT_BUFFER->yy_input_file;
    }
}

int yylex_destroy(YY_SOLE_PARAM) {
    YY_USE_STATE;
    do {
        yy_delete_buffer(YY_CURRENT_BUFFER YY_LAST_ARG);
        yy_resume_lower_buffer(YY_SOLE_ARG);
    } while (YY_CURRENT_BUFFER);
    yy_release(&YY_G(yy_buffer_stack) YY_LAST_ARG);
#if YY_OPTION_stack
    yy_release(&YY_G(yy_start_stack) YY_LAST_ARG);
    YY_G(yy_start_stack_ptr) = 0;
#endif
#if YY_OPTION_reject
    yy_release(&YY_G(yy_rows) YY_LAST_ARG);
#endif
#if YY_OPTION_split
    yy_release(&YY_G(yy_head_ends) YY_LAST_ARG);
#endif
#if YY_OPTION_reentrant
    yyfree(yyscanner, yyscanner);
#else
    /* The next yylex starts afresh. */
    yy_init = yy_condition = 0;
    yyin = yyout = NULL;
#if YY_OPTION_yymore
    yy_wants_more = 0;
#endif
#if YY_OPTION_yylineno
    yylineno = 1;
#endif
#endif
    return 0;
}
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
