/* Filling the buffer */

#if YY_OPTION_array
#define YYN_TOKEN_START YYN_G(yyn_match) /* what yymore has kept is in the array */
#else
#define YYN_TOKEN_START (YYN_G(yyn_match) - YYN_G(yy_more_len))
#endif
#define YYN_TEXT_END (YY_CURRENT_BUFFER_LVALUE->yy_ch_buf + YYN_G(yy_n_chars))

/* Drops the text that has been dealt with. What is left gets yyn_gap free bytes before it, and at
 * least two after it. The buffer doubles if it must, so long tokens take linear time. */
static void yyn_make_room(size_t yyn_gap YY_LAST_PARAM) {
    YY_USE_STATE;
    YY_BUFFER_STATE yyn_buffer = YY_CURRENT_BUFFER_LVALUE;
    char* yyn_kept = YYN_TOKEN_START < YYN_G(yy_c_buf_p) ? YYN_TOKEN_START : YYN_G(yy_c_buf_p);
    const size_t yyn_size = (size_t)(YYN_TEXT_END - yyn_kept);
    const ptrdiff_t yyn_to_match = YYN_G(yyn_match) - yyn_kept;
    const ptrdiff_t yyn_to_cursor = YYN_G(yy_c_buf_p) - yyn_kept;

    if (yyn_gap + yyn_size + 1 < (size_t)yyn_buffer->yy_buf_size) {
        if (yyn_kept != yyn_buffer->yy_ch_buf + yyn_gap) {
            memmove(yyn_buffer->yy_ch_buf + yyn_gap, yyn_kept, yyn_size);
        }
    } else {
        const size_t yyn_room = 2 * (yyn_gap + yyn_size) + 64;
        char* yyn_text = NULL;
        if (yyn_room > YYN_LONGEST_TEXT) yyn_call_fatal_error(YYN_TEXT_TOO_LONG YY_LAST_ARG);
        yyn_text = (char*)yyn_resize(NULL, yyn_room + 2 YY_LAST_ARG);
        memcpy(yyn_text + yyn_gap, yyn_kept, yyn_size);
        if (yyn_buffer->yy_is_our_buffer) yyn_release(yyn_buffer->yy_ch_buf YY_LAST_ARG);
        yyn_buffer->yy_ch_buf = yyn_buffer->yy_buf_pos = yyn_text;
        yyn_buffer->yy_buf_size = (int)yyn_room;
        yyn_buffer->yy_is_our_buffer = 1;
    }
    yyn_set_size(yyn_buffer, yyn_gap + yyn_size);
    yyn_kept = yyn_buffer->yy_ch_buf + yyn_gap;
    YYN_G(yy_n_chars) = yyn_buffer->yy_n_chars;
    YYN_G(yyn_match) = yyn_kept + yyn_to_match;
    YYN_G(yy_c_buf_p) = yyn_kept + yyn_to_cursor;
#if !YY_OPTION_array
    yytext = YYN_TOKEN_START;
#endif
}

/* Adds to the text, and says whether it could. After the end, it does not ask again. */
static int YYN_OUT_OF_LINE yyn_refill(YY_SOLE_PARAM) {
    YY_USE_STATE;
    YY_BUFFER_STATE yyn_buffer = YY_CURRENT_BUFFER_LVALUE;
    int yyn_count = 0;
    if (!yyn_buffer->yy_fill_buffer || yyn_buffer->yy_buffer_status == YY_BUFFER_EOF_PENDING) {
        return 0;
    }
    if (yyn_buffer->yy_buffer_status == YY_BUFFER_NEW) yyn_buffer->yy_input_file = YYN_INPUT_FILE;

    yyn_make_room(0 YY_LAST_ARG);
    yyn_count = yyn_call_input(YY_SOLE_ARG);
    if (yyn_count > 0) YYN_G(yy_n_chars) += yyn_count;
    yyn_set_size(yyn_buffer, (size_t)YYN_G(yy_n_chars));
    yyn_buffer->yy_buffer_status = yyn_count > 0 ? YY_BUFFER_NORMAL : YY_BUFFER_EOF_PENDING;
    return yyn_count > 0;
}

/* At the end of a buffer: whether yywrap has found no other. A file can then be read again. */
static int yyn_input_is_over(YY_SOLE_PARAM) {
    YY_USE_STATE;
    if (YY_CURRENT_BUFFER_LVALUE->yy_fill_buffer) YYN_RESTART();
    YYN_G(yy_did_buffer_switch_on_eof) = 0;
    if (yyn_call_wrap(YY_SOLE_ARG)) return 1;
    if (!YYN_G(yy_did_buffer_switch_on_eof)) YYN_RESTART();
    return 0;
}
