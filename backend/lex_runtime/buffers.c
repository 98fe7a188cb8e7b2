/* Buffers */

#if !YY_OPTION_never_interactive
#if !YY_OPTION_always_interactive
#if defined(__STRICT_ANSI__) && !defined(__cplusplus)
int(fileno)(FILE*);
#endif

#endif
#endif
static int yy_is_interactive(FILE* yy_file) {
#if YY_OPTION_always_interactive
    (void)yy_file;
    return 1;
#else
#if YY_OPTION_never_interactive
    (void)yy_file;
    return 0;
#else
    const int yy_errno = errno;
#if YY_OPTION_interactive
    const int yy_answer = yy_file && (isatty(fileno(yy_file)) > 0 || ftell(yy_file) < 0);
#else
    const int yy_answer = yy_file && isatty(fileno(yy_file)) > 0;
#endif
    errno = yy_errno;
    return yy_answer;
#endif
#endif
}

static void yy_set_size(YY_BUFFER_STATE yy_buffer, size_t yy_size) {
    yy_buffer->yy_n_chars = yy_size;
    yy_buffer->yy_ch_buf[yy_size] = yy_buffer->yy_ch_buf[yy_size + 1] = '\0';
}

/* Makes a buffer, or none, the current one, and forgets the one before. */
static void yy_load(YY_BUFFER_STATE yy_buffer YY_LAST_PARAM) {
    YY_USE_STATE;
    YY_G(yy_current_buffer) = yy_buffer;
    YY_G(yy_match) = YY_G(yy_c_buf_p) = yy_buffer ? yy_buffer->yy_buf_pos : YY_G(yy_no_text);
    YY_G(yy_hold_char) = *YY_G(yy_c_buf_p);
    YY_G(yy_more_length) = 0;
#if YY_OPTION_reject
    YY_G(yy_tried_length) = YY_G(yy_token_length) = 0;
#endif
    if (!yy_buffer) return;
    yyin = yy_buffer->yy_input_file;
#if !YY_OPTION_array
    yytext = YY_G(yy_match);
#endif
}

/* Notes in the current buffer how to go on with it. */
static void yy_save(YY_SOLE_PARAM) {
    YY_USE_STATE;
    if (!YY_CURRENT_BUFFER) return;
    *YY_G(yy_c_buf_p) = YY_G(yy_hold_char);
    YY_CURRENT_BUFFER->yy_buf_pos = YY_G(yy_c_buf_p);
}

void yy_flush_buffer(YY_BUFFER_STATE yy_buffer YY_LAST_PARAM) {
    YY_USE_STATE;
    if (!yy_buffer) return;
    yy_set_size(yy_buffer, 0);
    yy_buffer->yy_buf_pos = yy_buffer->yy_ch_buf;
    yy_buffer->yy_at_bol = 1;
    yy_buffer->yy_buffer_status = YY_BUFFER_NEW;
    if (yy_buffer == YY_CURRENT_BUFFER) yy_load(yy_buffer YY_LAST_ARG);
}

static void yy_init_buffer(YY_BUFFER_STATE yy_buffer, FILE* yy_file YY_LAST_PARAM) {
    yy_buffer->yy_input_file = yy_file;
    yy_buffer->yy_fill_buffer = 1;
    yy_buffer->yy_is_interactive = yy_is_interactive(yy_file);
    yy_flush_buffer(yy_buffer YY_LAST_ARG);
}

/* For a text that is all there. */
static YY_BUFFER_STATE yy_buffer_for(char* yy_text, size_t yy_size YY_LAST_PARAM) {
    YY_BUFFER_STATE yy_buffer = (YY_BUFFER_STATE)yy_resize(NULL, sizeof *yy_buffer YY_LAST_ARG);
    memset(yy_buffer, 0, sizeof *yy_buffer);
    yy_buffer->yy_ch_buf = yy_buffer->yy_buf_pos = yy_text;
    yy_buffer->yy_buf_size = yy_buffer->yy_n_chars = yy_size;
    yy_buffer->yy_at_bol = yy_buffer->yy_bs_lineno = 1;
    return yy_buffer;
}

YY_BUFFER_STATE yy_create_buffer(FILE* yy_file, int yy_size YY_LAST_PARAM) {
    const size_t yy_room = yy_size > 0 ? (size_t)yy_size : 1;
    char* const yy_text = (char*)yy_resize(NULL, yy_room + 2 YY_LAST_ARG);
    YY_BUFFER_STATE yy_buffer = yy_buffer_for(yy_text, yy_room YY_LAST_ARG);
    yy_buffer->yy_is_our_buffer = 1;
    yy_init_buffer(yy_buffer, yy_file YY_LAST_ARG);
    return yy_buffer;
}

void yy_delete_buffer(YY_BUFFER_STATE yy_buffer YY_LAST_PARAM) {
    YY_USE_STATE;
    if (!yy_buffer) return;
    if (yy_buffer == YY_CURRENT_BUFFER) yy_load(NULL YY_LAST_ARG);
    if (yy_buffer->yy_is_our_buffer) yyfree(yy_buffer->yy_ch_buf YY_LAST_ARG);
    yyfree(yy_buffer YY_LAST_ARG);
}

static YY_BUFFER_STATE yy_need_buffer(YY_SOLE_PARAM) {
    YY_USE_STATE;
    if (!YY_CURRENT_BUFFER) yy_load(yy_create_buffer(yyin, YY_BUF_SIZE YY_LAST_ARG) YY_LAST_ARG);
    return YY_CURRENT_BUFFER;
}

void yyrestart(FILE* yy_file YY_LAST_PARAM) {
    yy_init_buffer(yy_need_buffer(YY_SOLE_ARG), yy_file YY_LAST_ARG);
}

void yy_switch_to_buffer(YY_BUFFER_STATE yy_buffer YY_LAST_PARAM) {
    YY_USE_STATE;
    if (yy_buffer == YY_CURRENT_BUFFER) return;
    yy_save(YY_SOLE_ARG);
    yy_load(yy_buffer YY_LAST_ARG);
    YY_G(yy_has_switched) = 1;
}

void yypush_buffer_state(YY_BUFFER_STATE yy_buffer YY_LAST_PARAM) {
    YY_USE_STATE;
    if (yy_buffer && YY_CURRENT_BUFFER) {
        const size_t yy_size = (YY_G(yy_buffer_stack_top) + 1) * sizeof(YY_BUFFER_STATE);
        void* const yy_stack = yy_reserve(&YY_G(yy_buffer_stack), yy_size YY_LAST_ARG);
        ((YY_BUFFER_STATE*)yy_stack)[YY_G(yy_buffer_stack_top)++] = YY_CURRENT_BUFFER;
    }
    if (yy_buffer) yy_switch_to_buffer(yy_buffer YY_LAST_ARG);
}

static void yy_resume_lower_buffer(YY_SOLE_PARAM) {
    YY_USE_STATE;
    YY_BUFFER_STATE* const yy_stack = (YY_BUFFER_STATE*)YY_G(yy_buffer_stack).yy_items;
    if (YY_G(yy_buffer_stack_top) == 0) return;
    yy_switch_to_buffer(yy_stack[--YY_G(yy_buffer_stack_top)] YY_LAST_ARG);
}

void yypop_buffer_state(YY_SOLE_PARAM) {
    YY_USE_STATE;
    if (!YY_CURRENT_BUFFER) return;
    yy_delete_buffer(YY_CURRENT_BUFFER YY_LAST_ARG);
    yy_resume_lower_buffer(YY_SOLE_ARG);
}
#if YY_OPTION_yy_scan_buffer

YY_BUFFER_STATE yy_scan_buffer(char* yy_text, yy_size_t yy_size YY_LAST_PARAM) {
    YY_USE_STATE;
    if (yy_size < 2 || yy_text[yy_size - 2] != '\0' || yy_text[yy_size - 1] != '\0') return NULL;
    if (yy_size - 2 > INT_MAX) {
        YY_FATAL_ERROR("the text is too long for the scanner");
    }
    yy_switch_to_buffer(yy_buffer_for(yy_text, yy_size - 2 YY_LAST_ARG) YY_LAST_ARG);
    return YY_CURRENT_BUFFER;
}
#endif
#if YY_OPTION_yy_scan_bytes

YY_BUFFER_STATE yy_scan_bytes(const char* yy_text, int yy_size YY_LAST_PARAM) {
    const size_t yy_count = yy_size > 0 ? (size_t)yy_size : 0;
    char* const yy_copy = (char*)yy_resize(NULL, yy_count + 2 YY_LAST_ARG);
    YY_BUFFER_STATE yy_buffer = yy_buffer_for(yy_copy, yy_count YY_LAST_ARG);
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
