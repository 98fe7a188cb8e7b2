/* From a match to a token */

#if YY_OPTION_yylineno
static int yy_count_lines(const char* yy_at, const char* yy_end) {
    int yy_count = 0;
    for (; yy_at < yy_end; ++yy_at) yy_count += *yy_at == '\n';
    return yy_count;
}

static void yy_pass_lines(int yy_count YY_LAST_PARAM) {
    YY_USE_STATE;
    yylineno += yy_count;
#if YY_OPTION_reentrant
    if (yy_count > 0) yycolumn = 0;
#endif
}

#endif
/* Ends the token at yy_c_buf_p. */
static YY_IN_LINE void yy_end_token(YY_SOLE_PARAM) {
    YY_USE_STATE;
    char* const yy_end = YY_G(yy_c_buf_p);
#if YY_OPTION_array
    const ptrdiff_t yy_length = yy_end - YY_G(yy_match) + YY_G(yy_more_len);
    if (yy_length >= YYLMAX) {
        YY_FATAL_ERROR("token too large, exceeds YYLMAX");
    }
    if (yy_end > YY_G(yy_match)) {
        memcpy(yytext + YY_G(yy_more_len), YY_G(yy_match), (size_t)(yy_end - YY_G(yy_match)));
    }
    yyleng = (int)yy_length;
    yytext[yy_length] = '\0';
#else
#if YY_OPTION_yymore
    yytext = YY_TOKEN_START;
#else
    yytext = YY_G(yy_match);
#endif
    yyleng = (int)(yy_end - yytext);
#endif
#if YY_OPTION_reject
    YY_G(yy_token_length) = yy_end > YY_G(yy_match) ? (int)(yy_end - YY_G(yy_match)) : 0;
#endif
    YY_G(yy_hold_char) = *yy_end;
    *yy_end = '\0';
}

/* Begins another token where the last one ended. */
static YY_IN_LINE void yy_begin_token(YY_SOLE_PARAM) {
    YY_USE_STATE;
    char* const yy_begin = YY_G(yy_c_buf_p);
#if YY_OPTION_yymore
#if YY_OPTION_array
    const ptrdiff_t yy_kept = yyleng;
#else
    /* An action may have moved yytext on, to drop the start of what is kept. */
    const int yy_has_moved = YY_G(yy_more_flag) && yytext > YY_TOKEN_START && yytext <= yy_begin;
    const ptrdiff_t yy_kept = yy_begin - (yy_has_moved ? yytext : YY_TOKEN_START);
#endif
    YY_G(yy_more_len) = YY_G(yy_more_flag) && yy_kept > 0 ? (int)yy_kept : 0;
    YY_G(yy_more_flag) = 0;
#endif
    *yy_begin = YY_G(yy_hold_char);
    YY_G(yy_match) = yy_begin;
}

#if YY_OPTION_debug
static void yy_report(int yy_rule YY_LAST_PARAM) {
    YY_USE_STATE;
    if (!yy_flex_debug) return;
    if (yy_rule < YY_DEFAULT_RULE) {
        (fprintf)(stderr, "--accepting rule at line %ld (\"%s\")\n", (long)yy_rule_lines[yy_rule],
                  yytext);
    } else if (yy_rule == YY_DEFAULT_RULE) {
        (fprintf)(stderr, "--accepting default rule (\"%s\")\n", yytext);
    } else {
        (fprintf)(stderr, "--EOF (start condition %d)\n", YY_START);
    }
}

#endif
#if YY_OPTION_bol
static YY_IN_LINE void yy_note_line_start(YY_SOLE_PARAM) {
    YY_USE_STATE;
    if (yyleng > 0) YY_AT_BOL() = yytext[yyleng - 1] == '\n';
}

#endif
/* Makes the match of a rule the token. */
static YY_IN_LINE void yy_take_match(int yy_rule YY_LAST_PARAM) {
    YY_USE_STATE;
    YY_STATE_MAY_BE_UNUSED;
    (void)yy_rule;
#if YY_OPTION_trailing
    if (yy_trailing_context_of[yy_rule]) yy_give_back_tail(yy_rule YY_LAST_ARG);
#endif
#if YY_OPTION_yylineno
    if (yy_may_span_lines[yy_rule]) {
        yy_pass_lines(yy_count_lines(YY_G(yy_match), YY_G(yy_c_buf_p)) YY_LAST_ARG);
    }
#endif
    yy_end_token(YY_SOLE_ARG);
#if YY_OPTION_bol
    yy_note_line_start(YY_SOLE_ARG);
#endif
}
