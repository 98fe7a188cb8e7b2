/* Buffers */

static void yy_set_size(YY_BUFFER_STATE yy_buffer, size_t yy_size) {
    yy_buffer->yy_n_chars = (int)yy_size;
    yy_buffer->yy_ch_buf[yy_size] = yy_buffer->yy_ch_buf[yy_size + 1] = '\0';
}

/* Afterwards the stack has a top, and room for one more. */
static void yyensure_buffer_stack(YY_SOLE_PARAM) {
    YY_USE_STATE;
    const size_t yy_room = 2 * YY_G(yy_buffer_stack_top) + 4;
    size_t yy_place = YY_G(yy_buffer_stack_max);
    if (YY_G(yy_buffer_stack_top) + 1 < yy_place) return;
    YY_G(yy_buffer_stack) = (YY_BUFFER_STATE*)yy_resize(
        (void*)YY_G(yy_buffer_stack), yy_room * sizeof(YY_BUFFER_STATE) YY_LAST_ARG);
    YY_G(yy_buffer_stack_max) = yy_room;
    while (yy_place < yy_room) YY_G(yy_buffer_stack)[yy_place++] = NULL;
}

/* Goes on where the current buffer was left. If there is none, a lone NUL stands for its text. */
static void yy_load_buffer_state(YY_SOLE_PARAM) {
    YY_USE_STATE;
    YY_BUFFER_STATE yy_buffer = YY_CURRENT_BUFFER;
    YY_G(yy_hold_char) = '\0';
    YY_G(yy_match) = YY_G(yy_c_buf_p) = yy_buffer ? yy_buffer->yy_buf_pos : &YY_G(yy_hold_char);
    YY_G(yy_more_len) = 0;
#if YY_OPTION_reject
    YY_G(yy_tried_length) = YY_G(yy_token_length) = 0;
#endif
    if (!yy_buffer) return;
    YY_G(yy_hold_char) = *yy_buffer->yy_buf_pos;
    YY_G(yy_n_chars) = yy_buffer->yy_n_chars;
    YY_SET_INPUT_FILE(yy_buffer->yy_input_file);
#if !YY_OPTION_array
    yytext = YY_G(yy_match);
#endif
}

/* Notes in the current buffer how to go on with it. */
static void yy_save_buffer_state(YY_SOLE_PARAM) {
    YY_USE_STATE;
    YY_BUFFER_STATE yy_buffer = YY_CURRENT_BUFFER;
    if (!yy_buffer) return;
    *YY_G(yy_c_buf_p) = YY_G(yy_hold_char);
    yy_buffer->yy_buf_pos = YY_G(yy_c_buf_p);
    yy_buffer->yy_n_chars = YY_G(yy_n_chars);
}

/* Puts a buffer, or none, at the top of the stack, and forgets the one that was there. */
static void yy_make_current(YY_BUFFER_STATE yy_buffer YY_LAST_PARAM) {
    YY_USE_STATE;
    yyensure_buffer_stack(YY_SOLE_ARG);
    YY_CURRENT_BUFFER_LVALUE = yy_buffer;
    yy_load_buffer_state(YY_SOLE_ARG);
}

YY_API void yy_flush_buffer(YY_BUFFER_STATE yy_buffer YY_LAST_PARAM) {
    YY_USE_STATE;
    if (!yy_buffer) return;
    yy_set_size(yy_buffer, 0);
    yy_buffer->yy_buf_pos = yy_buffer->yy_ch_buf;
    yy_buffer->yy_at_bol = 1;
    yy_buffer->yy_buffer_status = YY_BUFFER_NEW;
    if (yy_buffer == YY_CURRENT_BUFFER) yy_load_buffer_state(YY_SOLE_ARG);
}

static void yy_init_buffer(YY_BUFFER_STATE yy_buffer, YY_FILE yy_file YY_LAST_PARAM) {
    YY_USE_STATE;
    if (yy_buffer != YY_CURRENT_BUFFER) {
        yy_buffer->yy_bs_lineno = 1;
        yy_buffer->yy_bs_column = 0;
    }
    yy_buffer->yy_input_file = yy_file;
    yy_buffer->yy_fill_buffer = 1;
#if !YY_OPTION_cxx
    yy_buffer->yy_is_interactive = yy_is_interactive(yy_file);
#endif
    yy_flush_buffer(yy_buffer YY_LAST_ARG);
}

/* For a text that is all there. */
static YY_BUFFER_STATE yy_buffer_for(char* yy_text, int yy_size YY_LAST_PARAM) {
    YY_BUFFER_STATE yy_buffer = (YY_BUFFER_STATE)yy_resize(NULL, sizeof *yy_buffer YY_LAST_ARG);
    memset(yy_buffer, 0, sizeof *yy_buffer);
    yy_buffer->yy_ch_buf = yy_buffer->yy_buf_pos = yy_text;
    yy_buffer->yy_buf_size = yy_buffer->yy_n_chars = yy_size;
    yy_buffer->yy_at_bol = yy_buffer->yy_bs_lineno = 1;
    return yy_buffer;
}

YY_API YY_BUFFER_STATE yy_create_buffer(YY_FILE yy_file, int yy_size YY_LAST_PARAM) {
    const int yy_room = yy_size > 0 ? yy_size : 1;
    char* const yy_text = (char*)yy_resize(NULL, (size_t)yy_room + 2 YY_LAST_ARG);
    YY_BUFFER_STATE yy_buffer = yy_buffer_for(yy_text, yy_room YY_LAST_ARG);
    yy_buffer->yy_is_our_buffer = 1;
    yy_init_buffer(yy_buffer, yy_file YY_LAST_ARG);
    return yy_buffer;
}

YY_API void yy_delete_buffer(YY_BUFFER_STATE yy_buffer YY_LAST_PARAM) {
    YY_USE_STATE;
    if (!yy_buffer) return;
    if (yy_buffer == YY_CURRENT_BUFFER) yy_make_current(NULL YY_LAST_ARG);
    if (yy_buffer->yy_is_our_buffer) yy_release(yy_buffer->yy_ch_buf YY_LAST_ARG);
    yy_release(yy_buffer YY_LAST_ARG);
}

static YY_BUFFER_STATE yy_need_buffer(YY_SOLE_PARAM) {
    YY_USE_STATE;
    if (!YY_CURRENT_BUFFER) yy_make_current(YY_CREATE_BUFFER() YY_LAST_ARG);
    return YY_CURRENT_BUFFER_LVALUE;
}

YY_API void yyrestart(YY_FILE yy_file YY_LAST_PARAM) {
    yy_init_buffer(yy_need_buffer(YY_SOLE_ARG), yy_file YY_LAST_ARG);
}

YY_API void yy_switch_to_buffer(YY_BUFFER_STATE yy_buffer YY_LAST_PARAM) {
    YY_USE_STATE;
    if (yy_buffer == YY_CURRENT_BUFFER) return;
    yy_save_buffer_state(YY_SOLE_ARG);
    yy_make_current(yy_buffer YY_LAST_ARG);
    YY_G(yy_did_buffer_switch_on_eof) = 1;
}

YY_API void yypush_buffer_state(YY_BUFFER_STATE yy_buffer YY_LAST_PARAM) {
    YY_USE_STATE;
    if (!yy_buffer) return;
    yy_save_buffer_state(YY_SOLE_ARG);
    if (YY_CURRENT_BUFFER) ++YY_G(yy_buffer_stack_top);
    yy_make_current(yy_buffer YY_LAST_ARG);
    YY_G(yy_did_buffer_switch_on_eof) = 1;
}

YY_API void yypop_buffer_state(YY_SOLE_PARAM) {
    YY_USE_STATE;
    if (!YY_CURRENT_BUFFER) return;
    YY_DELETE_BUFFER(YY_CURRENT_BUFFER_LVALUE);
    YY_CURRENT_BUFFER_LVALUE = NULL;
    if (YY_G(yy_buffer_stack_top) > 0) --YY_G(yy_buffer_stack_top);
    yy_load_buffer_state(YY_SOLE_ARG);
    if (YY_CURRENT_BUFFER_LVALUE) YY_G(yy_did_buffer_switch_on_eof) = 1;
}
#if YY_OPTION_yy_scan_buffer

YY_BUFFER_STATE yy_scan_buffer(char* yy_text, yy_size_t yy_size YY_LAST_PARAM) {
    YY_BUFFER_STATE yy_buffer = NULL;
    if (yy_size < 2 || yy_text[yy_size - 2] != '\0' || yy_text[yy_size - 1] != '\0') return NULL;
    if (yy_size - 2 > YY_LONGEST_TEXT) yy_call_fatal_error(YY_TEXT_TOO_LONG YY_LAST_ARG);
    yy_buffer = yy_buffer_for(yy_text, (int)(yy_size - 2) YY_LAST_ARG);
    yy_switch_to_buffer(yy_buffer YY_LAST_ARG);
    return yy_buffer;
}
#endif
#if YY_OPTION_yy_scan_bytes

YY_BUFFER_STATE yy_scan_bytes(const char* yy_text, int yy_size YY_LAST_PARAM) {
    const size_t yy_count = yy_size > 0 ? (size_t)yy_size : 0;
    char* const yy_copy = (char*)yy_resize(NULL, yy_count + 2 YY_LAST_ARG);
    YY_BUFFER_STATE yy_buffer = yy_buffer_for(yy_copy, (int)yy_count YY_LAST_ARG);
    if (yy_count > 0) memcpy(yy_copy, yy_text, yy_count);
    yy_set_size(yy_buffer, yy_count);
    yy_buffer->yy_is_our_buffer = 1;
    yy_switch_to_buffer(yy_buffer YY_LAST_ARG);
    return yy_buffer;
}
#endif
#if YY_OPTION_yy_scan_string

YY_BUFFER_STATE yy_scan_string(const char* yy_text YY_LAST_PARAM) {
    return yy_scan_bytes(yy_text, (int)strlen(yy_text) YY_LAST_ARG);
}
#endif
