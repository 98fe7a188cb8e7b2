/* From a match to a token */

#if YY_OPTION_yylineno
static int yyn_count_lines(const char* yyn_at, const char* yyn_end) {
    int yyn_count = 0;
    for (; yyn_at < yyn_end; ++yyn_at) yyn_count += *yyn_at == '\n';
    return yyn_count;
}

static void yyn_pass_lines(int yyn_count YY_LAST_PARAM) {
    YY_USE_STATE;
    yylineno += yyn_count;
#if YY_OPTION_reentrant
    if (yyn_count > 0) yycolumn = 0;
#endif
}

#endif
/* Ends the token at yy_c_buf_p. */
static YYN_IN_LINE void yyn_end_token(YY_SOLE_PARAM) {
    YY_USE_STATE;
    char* const yyn_end = YYN_G(yy_c_buf_p);
#if YY_OPTION_array
    const ptrdiff_t yyn_length = yyn_end - YYN_G(yyn_match) + YYN_G(yy_more_len);
    if (yyn_length >= YYLMAX) {
        YY_FATAL_ERROR("token too large, exceeds YYLMAX");
    }
    if (yyn_end > YYN_G(yyn_match)) {
        memcpy(yytext + YYN_G(yy_more_len), YYN_G(yyn_match), (size_t)(yyn_end - YYN_G(yyn_match)));
    }
    yyleng = (int)yyn_length;
    yytext[yyn_length] = '\0';
#else
#if YY_OPTION_yymore
    yytext = YYN_TOKEN_START;
#else
    yytext = YYN_G(yyn_match);
#endif
    yyleng = (int)(yyn_end - yytext);
#endif
#if YY_OPTION_reject
    YYN_G(yyn_token_length) = yyn_end > YYN_G(yyn_match) ? (int)(yyn_end - YYN_G(yyn_match)) : 0;
#endif
    YYN_G(yy_hold_char) = *yyn_end;
    *yyn_end = '\0';
}

/* Begins another token where the last one ended. */
static YYN_IN_LINE void yyn_begin_token(YY_SOLE_PARAM) {
    YY_USE_STATE;
    char* const yyn_begin = YYN_G(yy_c_buf_p);
#if YY_OPTION_yymore
#if YY_OPTION_array
    const ptrdiff_t yyn_kept = yyleng;
#else
    /* An action may have moved yytext on, to drop the start of what is kept. */
    const int yyn_has_moved =
        YYN_G(yy_more_flag) && yytext > YYN_TOKEN_START && yytext <= yyn_begin;
    const ptrdiff_t yyn_kept = yyn_begin - (yyn_has_moved ? yytext : YYN_TOKEN_START);
#endif
    YYN_G(yy_more_len) = YYN_G(yy_more_flag) && yyn_kept > 0 ? (int)yyn_kept : 0;
    YYN_G(yy_more_flag) = 0;
#endif
    *yyn_begin = YYN_G(yy_hold_char);
    YYN_G(yyn_match) = yyn_begin;
}

#if YY_OPTION_debug
static void yyn_report(int yyn_rule YY_LAST_PARAM) {
    YY_USE_STATE;
    if (!yy_flex_debug) return;
    if (yyn_rule < YYN_DEFAULT_RULE) {
        (fprintf)(stderr, "--accepting rule at line %ld (\"%s\")\n", (long)yyn_rule_lines[yyn_rule],
                  yytext);
    } else if (yyn_rule == YYN_DEFAULT_RULE) {
        (fprintf)(stderr, "--accepting default rule (\"%s\")\n", yytext);
    } else {
        (fprintf)(stderr, "--EOF (start condition %d)\n", YY_START);
    }
}

#endif
#if YY_OPTION_bol
static YYN_IN_LINE void yyn_note_line_start(YY_SOLE_PARAM) {
    YY_USE_STATE;
    if (yyleng > 0) YY_AT_BOL() = yytext[yyleng - 1] == '\n';
}

#endif
/* Makes the match of a rule the token. */
static YYN_IN_LINE void yyn_take_match(int yyn_rule YY_LAST_PARAM) {
    YY_USE_STATE;
    YY_STATE_MAY_BE_UNUSED;
    (void)yyn_rule;
#if YY_OPTION_trailing
    if (yyn_trailing_context_of[yyn_rule]) yyn_give_back_tail(yyn_rule YY_LAST_ARG);
#endif
#if YY_OPTION_yylineno
    if (yyn_may_span_lines[yyn_rule]) {
        yyn_pass_lines(yyn_count_lines(YYN_G(yyn_match), YYN_G(yy_c_buf_p)) YY_LAST_ARG);
    }
#endif
    yyn_end_token(YY_SOLE_ARG);
#if YY_OPTION_bol
    yyn_note_line_start(YY_SOLE_ARG);
#endif
}
