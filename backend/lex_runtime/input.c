/* Filling the buffer */

#if YY_OPTION_array
#define YY_TOKEN_START YY_G(yy_match) /* what yymore has kept is in the array */
#else
#define YY_TOKEN_START (YY_G(yy_match) - YY_G(yy_more_len))
#endif
#define YY_TEXT_END (YY_CURRENT_BUFFER_LVALUE->yy_ch_buf + YY_G(yy_n_chars))

/* Drops the text that has been dealt with. What is left gets yy_gap free bytes before it, and at
 * least two after it. The buffer doubles if it must, so long tokens take linear time. */
static void yy_make_room(size_t yy_gap YY_LAST_PARAM) {
    YY_USE_STATE;
    YY_BUFFER_STATE yy_buffer = YY_CURRENT_BUFFER_LVALUE;
    char* yy_kept = YY_TOKEN_START < YY_G(yy_c_buf_p) ? YY_TOKEN_START : YY_G(yy_c_buf_p);
    const size_t yy_size = (size_t)(YY_TEXT_END - yy_kept);
    const ptrdiff_t yy_to_match = YY_G(yy_match) - yy_kept;
    const ptrdiff_t yy_to_cursor = YY_G(yy_c_buf_p) - yy_kept;

    if (yy_gap + yy_size + 1 < (size_t)yy_buffer->yy_buf_size) {
        if (yy_kept != yy_buffer->yy_ch_buf + yy_gap) {
            memmove(yy_buffer->yy_ch_buf + yy_gap, yy_kept, yy_size);
        }
    } else {
        const size_t yy_room = 2 * (yy_gap + yy_size) + 64;
        char* yy_text = NULL;
        if (yy_room > YY_LONGEST_TEXT) yy_call_fatal_error(YY_TEXT_TOO_LONG YY_LAST_ARG);
        yy_text = (char*)yy_resize(NULL, yy_room + 2 YY_LAST_ARG);
        memcpy(yy_text + yy_gap, yy_kept, yy_size);
        if (yy_buffer->yy_is_our_buffer) yy_release(yy_buffer->yy_ch_buf YY_LAST_ARG);
        yy_buffer->yy_ch_buf = yy_buffer->yy_buf_pos = yy_text;
        yy_buffer->yy_buf_size = (int)yy_room;
        yy_buffer->yy_is_our_buffer = 1;
    }
    yy_set_size(yy_buffer, yy_gap + yy_size);
    yy_kept = yy_buffer->yy_ch_buf + yy_gap;
    YY_G(yy_n_chars) = yy_buffer->yy_n_chars;
    YY_G(yy_match) = yy_kept + yy_to_match;
    YY_G(yy_c_buf_p) = yy_kept + yy_to_cursor;
#if !YY_OPTION_array
    yytext = YY_TOKEN_START;
#endif
}

/* Adds to the text, and says whether it could. After the end, it does not ask again. */
static int YY_OUT_OF_LINE yy_refill(YY_SOLE_PARAM) {
    YY_USE_STATE;
    YY_BUFFER_STATE yy_buffer = YY_CURRENT_BUFFER_LVALUE;
    int yy_count = 0;
    if (!yy_buffer->yy_fill_buffer || yy_buffer->yy_buffer_status == YY_BUFFER_EOF_PENDING) {
        return 0;
    }
    if (yy_buffer->yy_buffer_status == YY_BUFFER_NEW) yy_buffer->yy_input_file = YY_INPUT_FILE;

    yy_make_room(0 YY_LAST_ARG);
    yy_count = yy_call_input(YY_SOLE_ARG);
    if (yy_count > 0) YY_G(yy_n_chars) += yy_count;
    yy_set_size(yy_buffer, (size_t)YY_G(yy_n_chars));
    yy_buffer->yy_buffer_status = yy_count > 0 ? YY_BUFFER_NORMAL : YY_BUFFER_EOF_PENDING;
    return yy_count > 0;
}

/* At the end of a buffer: whether yywrap has found no other. A file can then be read again. */
static int yy_input_is_over(YY_SOLE_PARAM) {
    YY_USE_STATE;
    if (YY_CURRENT_BUFFER_LVALUE->yy_fill_buffer) YY_RESTART();
    YY_G(yy_did_buffer_switch_on_eof) = 0;
    if (yy_call_wrap(YY_SOLE_ARG)) return 1;
    if (!YY_G(yy_did_buffer_switch_on_eof)) YY_RESTART();
    return 0;
}
