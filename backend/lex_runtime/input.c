/* Filling the buffer */

#if YY_OPTION_array
#define YY_TOKEN_START YY_G(yy_match) /* what yymore has kept is in the array */
#else
#define YY_TOKEN_START (YY_G(yy_match) - YY_G(yy_more_length))
#endif
#define YY_TEXT_END (YY_CURRENT_BUFFER->yy_ch_buf + YY_CURRENT_BUFFER->yy_n_chars)

static size_t yy_read_line(char* yy_place, size_t yy_most, FILE* yy_file) {
    size_t yy_count = 0;
    int yy_byte = 0;
    while (yy_count < yy_most && yy_byte != '\n' && (yy_byte = getc(yy_file)) != EOF) {
        yy_place[yy_count++] = (char)yy_byte;
    }
    return yy_count;
}

/* The default YY_INPUT. */
static int YY_MAY_BE_UNUSED yy_read_file(char* yy_place, int yy_most YY_LAST_PARAM) {
    YY_USE_STATE;
    if (!yyin) yyin = stdin;
    for (;;) {
        const size_t yy_count = YY_CURRENT_BUFFER->yy_is_interactive
                                    ? yy_read_line(yy_place, (size_t)yy_most, yyin)
                                    : fread(yy_place, 1, (size_t)yy_most, yyin);
        if (yy_count > 0 || !ferror(yyin)) return (int)yy_count;
        if (errno != EINTR) {
            YY_FATAL_ERROR("input in flex scanner failed");
            return 0;
        }
        clearerr(yyin);
    }
}

/* Drops the text that has been dealt with. What is left gets yy_gap free bytes before it, and at
 * least one after it. The buffer doubles if it must, so long tokens take linear time. */
static void yy_make_room(size_t yy_gap YY_LAST_PARAM) {
    YY_USE_STATE;
    YY_BUFFER_STATE yy_buffer = YY_CURRENT_BUFFER;
    char* yy_kept = YY_TOKEN_START < YY_G(yy_c_buf_p) ? YY_TOKEN_START : YY_G(yy_c_buf_p);
    const size_t yy_size = (size_t)(YY_TEXT_END - yy_kept);
    const ptrdiff_t yy_to_match = YY_G(yy_match) - yy_kept;
    const ptrdiff_t yy_to_cursor = YY_G(yy_c_buf_p) - yy_kept;

    if (yy_gap + yy_size < yy_buffer->yy_buf_size) {
        if (yy_kept != yy_buffer->yy_ch_buf + yy_gap) {
            memmove(yy_buffer->yy_ch_buf + yy_gap, yy_kept, yy_size);
        }
    } else {
        const size_t yy_room = 2 * (yy_gap + yy_size) + 64;
        char* yy_text = NULL;
        if (yy_room > INT_MAX) {
            YY_FATAL_ERROR("the token is too long for the scanner");
        }
        yy_text = (char*)yy_resize(NULL, yy_room + 2 YY_LAST_ARG);
        memcpy(yy_text + yy_gap, yy_kept, yy_size);
        if (yy_buffer->yy_is_our_buffer) yyfree(yy_buffer->yy_ch_buf YY_LAST_ARG);
        yy_buffer->yy_ch_buf = yy_text;
        yy_buffer->yy_buf_size = yy_room;
        yy_buffer->yy_is_our_buffer = 1;
    }
    yy_set_size(yy_buffer, yy_gap + yy_size);
    yy_kept = yy_buffer->yy_ch_buf + yy_gap;
    YY_G(yy_match) = yy_kept + yy_to_match;
    YY_G(yy_c_buf_p) = yy_kept + yy_to_cursor;
#if !YY_OPTION_array
    yytext = YY_TOKEN_START;
#endif
}

static int yy_call_input(char* yy_input_place, int yy_input_room YY_LAST_PARAM);

/* Adds to the text, and says whether it could. After the end, it does not ask again. */
static int yy_refill(YY_SOLE_PARAM) {
    YY_USE_STATE;
    YY_BUFFER_STATE yy_buffer = YY_CURRENT_BUFFER;
    size_t yy_room = 0;
    int yy_count = 0;
    if (!yy_buffer->yy_fill_buffer || yy_buffer->yy_buffer_status == YY_BUFFER_EOF_PENDING) {
        return 0;
    }
    if (yy_buffer->yy_buffer_status == YY_BUFFER_NEW) yy_buffer->yy_input_file = yyin;

    yy_make_room(0 YY_LAST_ARG);
    yy_room = yy_buffer->yy_buf_size - yy_buffer->yy_n_chars;
    if (yy_room > YY_READ_BUF_SIZE) yy_room = YY_READ_BUF_SIZE;
    yy_count = yy_call_input(YY_TEXT_END, (int)yy_room YY_LAST_ARG);
    if (yy_count < 0) yy_count = 0;

    yy_set_size(yy_buffer, yy_buffer->yy_n_chars + (size_t)yy_count);
    yy_buffer->yy_buffer_status = yy_count > 0 ? YY_BUFFER_NORMAL : YY_BUFFER_EOF_PENDING;
    return yy_count > 0;
}

/* At the end of a buffer: whether yywrap has found no other. A file can then be read again. */
static int yy_input_is_over(YY_SOLE_PARAM) {
    YY_USE_STATE;
    if (YY_CURRENT_BUFFER->yy_fill_buffer) yyrestart(yyin YY_LAST_ARG);
#if YY_OPTION_yywrap
    YY_G(yy_has_switched) = 0;
    if (yywrap(YY_SOLE_ARG)) return 1;
    if (!YY_G(yy_has_switched)) yyrestart(yyin YY_LAST_ARG);
    return 0;
#else
    return 1;
#endif
}
