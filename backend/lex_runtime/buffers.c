/* Buffers */

static void yyn_set_size(YY_BUFFER_STATE yyn_buffer, size_t yyn_size) {
    yyn_buffer->yy_n_chars = (int)yyn_size;
    yyn_buffer->yy_ch_buf[yyn_size] = yyn_buffer->yy_ch_buf[yyn_size + 1] = '\0';
}

/* Afterwards the stack has a top, and room for one more. */
static void yyensure_buffer_stack(YY_SOLE_PARAM) {
    YY_USE_STATE;
    const size_t yyn_room = 2 * YYN_G(yy_buffer_stack_top) + 4;
    size_t yyn_place = YYN_G(yy_buffer_stack_max);
    if (YYN_G(yy_buffer_stack_top) + 1 < yyn_place) return;
    YYN_G(yy_buffer_stack) = (YY_BUFFER_STATE*)yyn_resize(
        (void*)YYN_G(yy_buffer_stack), yyn_room * sizeof(YY_BUFFER_STATE) YY_LAST_ARG);
    YYN_G(yy_buffer_stack_max) = yyn_room;
    while (yyn_place < yyn_room) YYN_G(yy_buffer_stack)[yyn_place++] = NULL;
}

/* Goes on where the current buffer was left. If there is none, a lone NUL stands for its text. */
static void yy_load_buffer_state(YY_SOLE_PARAM) {
    YY_USE_STATE;
    YY_BUFFER_STATE yyn_buffer = YY_CURRENT_BUFFER;
    YYN_G(yy_hold_char) = '\0';
    YYN_G(yyn_match) = YYN_G(yy_c_buf_p) =
        yyn_buffer ? yyn_buffer->yy_buf_pos : &YYN_G(yy_hold_char);
    YYN_G(yy_more_len) = 0;
#if YY_OPTION_reject
    YYN_G(yyn_tried_length) = YYN_G(yyn_token_length) = 0;
#endif
    if (!yyn_buffer) return;
    YYN_G(yy_hold_char) = *yyn_buffer->yy_buf_pos;
    YYN_G(yy_n_chars) = yyn_buffer->yy_n_chars;
    YYN_SET_INPUT_FILE(yyn_buffer->yy_input_file);
#if !YY_OPTION_array
    yytext = YYN_G(yyn_match);
#endif
}

/* Notes in the current buffer how to go on with it. */
static void yyn_save_buffer_state(YY_SOLE_PARAM) {
    YY_USE_STATE;
    YY_BUFFER_STATE yyn_buffer = YY_CURRENT_BUFFER;
    if (!yyn_buffer) return;
    *YYN_G(yy_c_buf_p) = YYN_G(yy_hold_char);
    yyn_buffer->yy_buf_pos = YYN_G(yy_c_buf_p);
    yyn_buffer->yy_n_chars = YYN_G(yy_n_chars);
}

/* Puts a buffer, or none, at the top of the stack, and forgets the one that was there. */
static void yyn_make_current(YY_BUFFER_STATE yyn_buffer YY_LAST_PARAM) {
    YY_USE_STATE;
    yyensure_buffer_stack(YY_SOLE_ARG);
    YY_CURRENT_BUFFER_LVALUE = yyn_buffer;
    yy_load_buffer_state(YY_SOLE_ARG);
}

YY_API void yy_flush_buffer(YY_BUFFER_STATE yyn_buffer YY_LAST_PARAM) {
    YY_USE_STATE;
    if (!yyn_buffer) return;
    yyn_set_size(yyn_buffer, 0);
    yyn_buffer->yy_buf_pos = yyn_buffer->yy_ch_buf;
    yyn_buffer->yy_at_bol = 1;
    yyn_buffer->yy_buffer_status = YY_BUFFER_NEW;
    if (yyn_buffer == YY_CURRENT_BUFFER) yy_load_buffer_state(YY_SOLE_ARG);
}

static void yy_init_buffer(YY_BUFFER_STATE yyn_buffer, YY_FILE yyn_file YY_LAST_PARAM) {
    YY_USE_STATE;
    if (yyn_buffer != YY_CURRENT_BUFFER) {
        yyn_buffer->yy_bs_lineno = 1;
        yyn_buffer->yy_bs_column = 0;
    }
    yyn_buffer->yy_input_file = yyn_file;
    yyn_buffer->yy_fill_buffer = 1;
#if !YY_OPTION_cxx
    yyn_buffer->yy_is_interactive = yyn_is_interactive(yyn_file);
#endif
    yy_flush_buffer(yyn_buffer YY_LAST_ARG);
}

/* For a text that is all there. */
static YY_BUFFER_STATE yyn_buffer_for(char* yyn_text, int yyn_size YY_LAST_PARAM) {
    YY_BUFFER_STATE yyn_buffer = (YY_BUFFER_STATE)yyn_resize(NULL, sizeof *yyn_buffer YY_LAST_ARG);
    memset(yyn_buffer, 0, sizeof *yyn_buffer);
    yyn_buffer->yy_ch_buf = yyn_buffer->yy_buf_pos = yyn_text;
    yyn_buffer->yy_buf_size = yyn_buffer->yy_n_chars = yyn_size;
    yyn_buffer->yy_at_bol = yyn_buffer->yy_bs_lineno = 1;
    return yyn_buffer;
}

YY_API YY_BUFFER_STATE yy_create_buffer(YY_FILE yyn_file, int yyn_size YY_LAST_PARAM) {
    const int yyn_room = yyn_size > 0 ? yyn_size : 1;
    char* const yyn_text = (char*)yyn_resize(NULL, (size_t)yyn_room + 2 YY_LAST_ARG);
    YY_BUFFER_STATE yyn_buffer = yyn_buffer_for(yyn_text, yyn_room YY_LAST_ARG);
    yyn_buffer->yy_is_our_buffer = 1;
    yy_init_buffer(yyn_buffer, yyn_file YY_LAST_ARG);
    return yyn_buffer;
}

YY_API void yy_delete_buffer(YY_BUFFER_STATE yyn_buffer YY_LAST_PARAM) {
    YY_USE_STATE;
    if (!yyn_buffer) return;
    if (yyn_buffer == YY_CURRENT_BUFFER) yyn_make_current(NULL YY_LAST_ARG);
    if (yyn_buffer->yy_is_our_buffer) yyn_release(yyn_buffer->yy_ch_buf YY_LAST_ARG);
    yyn_release(yyn_buffer YY_LAST_ARG);
}

static YY_BUFFER_STATE yyn_need_buffer(YY_SOLE_PARAM) {
    YY_USE_STATE;
    if (!YY_CURRENT_BUFFER) yyn_make_current(YYN_CREATE_BUFFER() YY_LAST_ARG);
    return YY_CURRENT_BUFFER_LVALUE;
}

YY_API void yyrestart(YY_FILE yyn_file YY_LAST_PARAM) {
    yy_init_buffer(yyn_need_buffer(YY_SOLE_ARG), yyn_file YY_LAST_ARG);
}

YY_API void yy_switch_to_buffer(YY_BUFFER_STATE yyn_buffer YY_LAST_PARAM) {
    YY_USE_STATE;
    if (yyn_buffer == YY_CURRENT_BUFFER) return;
    yyn_save_buffer_state(YY_SOLE_ARG);
    yyn_make_current(yyn_buffer YY_LAST_ARG);
    YYN_G(yy_did_buffer_switch_on_eof) = 1;
}

YY_API void yypush_buffer_state(YY_BUFFER_STATE yyn_buffer YY_LAST_PARAM) {
    YY_USE_STATE;
    if (!yyn_buffer) return;
    yyn_save_buffer_state(YY_SOLE_ARG);
    if (YY_CURRENT_BUFFER) ++YYN_G(yy_buffer_stack_top);
    yyn_make_current(yyn_buffer YY_LAST_ARG);
    YYN_G(yy_did_buffer_switch_on_eof) = 1;
}

YY_API void yypop_buffer_state(YY_SOLE_PARAM) {
    YY_USE_STATE;
    if (!YY_CURRENT_BUFFER) return;
    YYN_DELETE_BUFFER(YY_CURRENT_BUFFER_LVALUE);
    YY_CURRENT_BUFFER_LVALUE = NULL;
    if (YYN_G(yy_buffer_stack_top) > 0) --YYN_G(yy_buffer_stack_top);
    yy_load_buffer_state(YY_SOLE_ARG);
    if (YY_CURRENT_BUFFER_LVALUE) YYN_G(yy_did_buffer_switch_on_eof) = 1;
}
#if YY_OPTION_yy_scan_buffer

YY_BUFFER_STATE yy_scan_buffer(char* yyn_text, yy_size_t yyn_size YY_LAST_PARAM) {
    YY_BUFFER_STATE yyn_buffer = NULL;
    if (yyn_size < 2 || yyn_text[yyn_size - 2] != '\0' || yyn_text[yyn_size - 1] != '\0')
        return NULL;
    if (yyn_size - 2 > YYN_LONGEST_TEXT) yyn_call_fatal_error(YYN_TEXT_TOO_LONG YY_LAST_ARG);
    yyn_buffer = yyn_buffer_for(yyn_text, (int)(yyn_size - 2) YY_LAST_ARG);
    yy_switch_to_buffer(yyn_buffer YY_LAST_ARG);
    return yyn_buffer;
}
#endif
#if YY_OPTION_yy_scan_bytes

YY_BUFFER_STATE yy_scan_bytes(const char* yyn_text, int yyn_size YY_LAST_PARAM) {
    const size_t yyn_count = yyn_size > 0 ? (size_t)yyn_size : 0;
    char* const yyn_copy = (char*)yyn_resize(NULL, yyn_count + 2 YY_LAST_ARG);
    YY_BUFFER_STATE yyn_buffer = yyn_buffer_for(yyn_copy, (int)yyn_count YY_LAST_ARG);
    if (yyn_count > 0) memcpy(yyn_copy, yyn_text, yyn_count);
    yyn_set_size(yyn_buffer, yyn_count);
    yyn_buffer->yy_is_our_buffer = 1;
    yy_switch_to_buffer(yyn_buffer YY_LAST_ARG);
    return yyn_buffer;
}
#endif
#if YY_OPTION_yy_scan_string

YY_BUFFER_STATE yy_scan_string(const char* yyn_text YY_LAST_PARAM) {
    return yy_scan_bytes(yyn_text, (int)strlen(yyn_text) YY_LAST_ARG);
}
#endif
