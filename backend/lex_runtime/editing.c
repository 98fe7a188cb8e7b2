/* The token, and how actions change it */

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
static inline void yy_end_token(YY_SOLE_PARAM) {
    YY_USE_STATE;
    char* const yy_end = YY_G(yy_c_buf_p);
#if YY_OPTION_array
    const ptrdiff_t yy_length = yy_end - YY_G(yy_match) + (ptrdiff_t)YY_G(yy_more_length);
    if (yy_length >= YYLMAX) {
        YY_FATAL_ERROR("token too large, exceeds YYLMAX");
    }
    if (yy_end > YY_G(yy_match)) {
        memcpy(yytext + YY_G(yy_more_length), YY_G(yy_match), (size_t)(yy_end - YY_G(yy_match)));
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
    YY_G(yy_token_length) = yy_end > YY_G(yy_match) ? (size_t)(yy_end - YY_G(yy_match)) : 0;
#endif
    YY_G(yy_hold_char) = *yy_end;
    *yy_end = '\0';
}

/* Begins another token where the last one ended. */
static inline void yy_begin_token(YY_SOLE_PARAM) {
    YY_USE_STATE;
    char* const yy_begin = YY_G(yy_c_buf_p);
#if YY_OPTION_yymore
#if YY_OPTION_array
    const ptrdiff_t yy_kept = yyleng;
#else
    /* An action may have moved yytext on, to drop the start of what is kept. */
    const int yy_has_moved = YY_G(yy_wants_more) && yytext > YY_TOKEN_START && yytext <= yy_begin;
    const ptrdiff_t yy_kept = yy_begin - (yy_has_moved ? yytext : YY_TOKEN_START);
#endif
    YY_G(yy_more_length) = YY_G(yy_wants_more) && yy_kept > 0 ? (size_t)yy_kept : 0;
    YY_G(yy_wants_more) = 0;
#endif
    *yy_begin = YY_G(yy_hold_char);
    YY_G(yy_match) = yy_begin;
}

static void yy_less(ptrdiff_t yy_length YY_LAST_PARAM) {
    YY_USE_STATE;
    YY_BUFFER_STATE yy_buffer = yy_need_buffer(YY_SOLE_ARG);
    ptrdiff_t yy_place = YY_G(yy_match) - yy_buffer->yy_ch_buf - (ptrdiff_t)YY_G(yy_more_length);
#if YY_OPTION_array
    if (yy_length < 0) yy_length = 0;
#endif
    yy_place += yy_length;
    if (yy_place < 0) yy_place = 0;
    if (yy_place > (ptrdiff_t)yy_buffer->yy_n_chars) yy_place = (ptrdiff_t)yy_buffer->yy_n_chars;
#if YY_OPTION_yylineno
    yylineno -= yy_count_lines(yy_buffer->yy_ch_buf + yy_place, YY_G(yy_c_buf_p));
#endif
    *YY_G(yy_c_buf_p) = YY_G(yy_hold_char);
    YY_G(yy_c_buf_p) = yy_buffer->yy_ch_buf + yy_place;
    yy_end_token(YY_SOLE_ARG);
}
#if YY_OPTION_reject

/* Undoes the token, so that another choice can be made from the same text. */
static void yy_take_back(YY_SOLE_PARAM) {
    YY_USE_STATE;
    YY_G(yy_c_buf_p) = YY_G(yy_match) + YY_G(yy_token_length);
    *YY_G(yy_c_buf_p) = YY_G(yy_hold_char);
#if YY_OPTION_yylineno
    yylineno -= yy_count_lines(YY_G(yy_match), YY_G(yy_c_buf_p));
#endif
}
#endif
#if YY_OPTION_unput

static void yyunput(int yy_byte, char* yy_text YY_LAST_PARAM) {
    YY_USE_STATE;
    YY_BUFFER_STATE yy_buffer = yy_need_buffer(YY_SOLE_ARG);
    (void)yy_text;
    *YY_G(yy_c_buf_p) = YY_G(yy_hold_char);
    if (YY_G(yy_c_buf_p) == yy_buffer->yy_ch_buf) {
        yy_make_room(yy_buffer->yy_n_chars / 2 + 16 YY_LAST_ARG);
    }
    *--YY_G(yy_c_buf_p) = YY_G(yy_hold_char) = (char)yy_byte;
#if YY_OPTION_yylineno
    if (yy_byte == '\n') --yylineno;
#endif
}
#endif
#if YY_OPTION_input

#ifndef YY_NO_INPUT
/* The next byte, or 0 at the end of the input. A NUL takes its place, so yytext still ends. */
#ifdef __cplusplus
static int YY_MAY_BE_UNUSED yyinput(YY_SOLE_PARAM)
#else
static int YY_MAY_BE_UNUSED input(YY_SOLE_PARAM)
#endif
{
    YY_USE_STATE;
    int yy_byte = 0;
    yy_need_buffer(YY_SOLE_ARG);
    *YY_G(yy_c_buf_p) = YY_G(yy_hold_char);
    while (YY_G(yy_c_buf_p) == YY_TEXT_END && !yy_refill(YY_SOLE_ARG)) {
        if (yy_input_is_over(YY_SOLE_ARG) || !YY_CURRENT_BUFFER) return 0;
    }
    yy_byte = (unsigned char)*YY_G(yy_c_buf_p);
    *YY_G(yy_c_buf_p) = '\0';
    YY_G(yy_hold_char) = *++YY_G(yy_c_buf_p);
#if YY_OPTION_bol
    YY_AT_BOL() = yy_byte == '\n';
#endif
#if YY_OPTION_yylineno
    yy_pass_lines(yy_byte == '\n' YY_LAST_ARG);
#endif
    return yy_byte;
}
#endif
#endif
