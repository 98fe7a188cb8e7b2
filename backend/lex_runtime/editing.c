/* How actions change the token and the input */

static void yy_set_token(char* yy_begin, char* yy_end YY_LAST_PARAM) {
    YY_USE_STATE;
    YY_G(yy_match) = yy_begin;
    YY_G(yy_c_buf_p) = yy_end;
    yy_end_token(YY_SOLE_ARG);
}

/* yyless in an action. It counts from the start of the token, and returns the new end. */
static char* yy_less_of_token(ptrdiff_t yy_length YY_LAST_PARAM) {
    YY_USE_STATE;
    char* const yy_text = yy_need_buffer(YY_SOLE_ARG)->yy_ch_buf;
    ptrdiff_t yy_place = YY_G(yy_match) - yy_text - YY_G(yy_more_len);
#if YY_OPTION_array
    if (yy_length < 0) yy_length = 0;
#endif
    yy_place += yy_length;
    if (yy_place < 0) yy_place = 0;
    if (yy_place > YY_G(yy_n_chars)) yy_place = YY_G(yy_n_chars);
#if YY_OPTION_yylineno
    yylineno -= yy_count_lines(yy_text + yy_place, YY_G(yy_c_buf_p));
#endif
    *YY_G(yy_c_buf_p) = YY_G(yy_hold_char);
    yy_set_token(YY_G(yy_match), yy_text + yy_place YY_LAST_ARG);
    return yy_text + yy_place;
}

/* yyless anywhere else. It counts from yytext, which the user may have moved within the token. */
static void yy_less_of_text(ptrdiff_t yy_length YY_LAST_PARAM) {
#if YY_OPTION_array
    yy_less_of_token(yy_length YY_LAST_ARG);
#else
    YY_USE_STATE;
    const int yy_has_moved = yytext && yytext > YY_TOKEN_START && yytext <= YY_G(yy_c_buf_p);
    const int yy_skipped = yy_has_moved ? (int)(yytext - YY_TOKEN_START) : 0;
    yy_less_of_token(yy_skipped + yy_length YY_LAST_ARG);
    yytext += yy_skipped;
    yyleng -= yy_skipped;
#endif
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

#if !defined(YY_NO_UNPUT) || defined(YY_UNPUT_IS_DECLARED)
static void yyunput(int yy_byte, char* yy_text YY_LAST_PARAM) {
    YY_USE_STATE;
    YY_BUFFER_STATE yy_buffer = yy_need_buffer(YY_SOLE_ARG);
    (void)yy_text;
    *YY_G(yy_c_buf_p) = YY_G(yy_hold_char);
    if (YY_G(yy_c_buf_p) == yy_buffer->yy_ch_buf) {
        yy_make_room((size_t)YY_G(yy_n_chars) / 2 + 16 YY_LAST_ARG);
    }
    *--YY_G(yy_c_buf_p) = YY_G(yy_hold_char) = (char)yy_byte;
#if YY_OPTION_yylineno
    if (yy_byte == '\n') --yylineno;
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
