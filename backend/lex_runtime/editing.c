/* How actions change the token and the input */

static void yyn_set_token(char* yyn_begin, char* yyn_end YY_LAST_PARAM) {
    YY_USE_STATE;
    YYN_G(yyn_match) = yyn_begin;
    YYN_G(yy_c_buf_p) = yyn_end;
    yyn_end_token(YY_SOLE_ARG);
}

/* yyless in an action. It counts from the start of the token, and returns the new end. */
static char* yyn_less_of_token(ptrdiff_t yyn_length YY_LAST_PARAM) {
    YY_USE_STATE;
    char* const yyn_text = yyn_need_buffer(YY_SOLE_ARG)->yy_ch_buf;
    ptrdiff_t yyn_place = YYN_G(yyn_match) - yyn_text - YYN_G(yy_more_len);
#if YY_OPTION_array
    if (yyn_length < 0) yyn_length = 0;
#endif
    yyn_place += yyn_length;
    if (yyn_place < 0) yyn_place = 0;
    if (yyn_place > YYN_G(yy_n_chars)) yyn_place = YYN_G(yy_n_chars);
#if YY_OPTION_yylineno
    yylineno -= yyn_count_lines(yyn_text + yyn_place, YYN_G(yy_c_buf_p));
#endif
    *YYN_G(yy_c_buf_p) = YYN_G(yy_hold_char);
    yyn_set_token(YYN_G(yyn_match), yyn_text + yyn_place YY_LAST_ARG);
    return yyn_text + yyn_place;
}

/* yyless anywhere else. It counts from yytext, which the user may have moved within the token. */
static void yyn_less_of_text(ptrdiff_t yyn_length YY_LAST_PARAM) {
#if YY_OPTION_array
    yyn_less_of_token(yyn_length YY_LAST_ARG);
#else
    YY_USE_STATE;
    const int yyn_has_moved = yytext && yytext > YYN_TOKEN_START && yytext <= YYN_G(yy_c_buf_p);
    const int yyn_skipped = yyn_has_moved ? (int)(yytext - YYN_TOKEN_START) : 0;
    yyn_less_of_token(yyn_skipped + yyn_length YY_LAST_ARG);
    yytext += yyn_skipped;
    yyleng -= yyn_skipped;
#endif
}
#if YY_OPTION_reject

/* Undoes the token, so that another choice can be made from the same text. */
static void yyn_take_back(YY_SOLE_PARAM) {
    YY_USE_STATE;
    YYN_G(yy_c_buf_p) = YYN_G(yyn_match) + YYN_G(yyn_token_length);
    *YYN_G(yy_c_buf_p) = YYN_G(yy_hold_char);
#if YY_OPTION_yylineno
    yylineno -= yyn_count_lines(YYN_G(yyn_match), YYN_G(yy_c_buf_p));
#endif
}
#endif
#if YY_OPTION_unput

#if !defined(YY_NO_UNPUT) || defined(YYN_UNPUT_IS_DECLARED)
static void yyunput(int yyn_byte, char* yyn_text YY_LAST_PARAM) {
    YY_USE_STATE;
    YY_BUFFER_STATE yyn_buffer = yyn_need_buffer(YY_SOLE_ARG);
    (void)yyn_text;
    *YYN_G(yy_c_buf_p) = YYN_G(yy_hold_char);
    if (YYN_G(yy_c_buf_p) == yyn_buffer->yy_ch_buf) {
        yyn_make_room((size_t)YYN_G(yy_n_chars) / 2 + 16 YY_LAST_ARG);
    }
    *--YYN_G(yy_c_buf_p) = YYN_G(yy_hold_char) = (char)yyn_byte;
#if YY_OPTION_yylineno
    if (yyn_byte == '\n') --yylineno;
#endif
}
#endif
#endif
#if YY_OPTION_input

#ifndef YY_NO_INPUT
/* The next byte, or 0 at the end of the input. A NUL takes its place, so yytext still ends. */
#ifdef __cplusplus
static int yyinput(YY_SOLE_PARAM)
#else
static int input(YY_SOLE_PARAM)
#endif
{
    YY_USE_STATE;
    int yyn_byte = 0;
    yyn_need_buffer(YY_SOLE_ARG);
    *YYN_G(yy_c_buf_p) = YYN_G(yy_hold_char);
    while (YYN_G(yy_c_buf_p) == YYN_TEXT_END && !yyn_refill(YY_SOLE_ARG)) {
        if (yyn_input_is_over(YY_SOLE_ARG) || !YY_CURRENT_BUFFER) return 0;
    }
    yyn_byte = (unsigned char)*YYN_G(yy_c_buf_p);
    *YYN_G(yy_c_buf_p) = '\0';
    YYN_G(yy_hold_char) = *++YYN_G(yy_c_buf_p);
#if YY_OPTION_bol
    YY_AT_BOL() = yyn_byte == '\n';
#endif
#if YY_OPTION_yylineno
    yyn_pass_lines(yyn_byte == '\n' YY_LAST_ARG);
#endif
    return yyn_byte;
}
#endif
#endif
