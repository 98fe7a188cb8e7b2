/* Trailing context: a rule head/tail has matched both, and its token is the head. */

/* The four numbers of such a rule in yy_trailing_contexts. */
enum { YY_HEAD_LENGTH, YY_TAIL_LENGTH, YY_HEAD_ROW, YY_TAIL_ROW };
#if YY_OPTION_split

static int yy_accepts_all(size_t yy_row, const char* yy_at, const char* yy_end) {
    while (yy_row && yy_at != yy_end) yy_row = yy_move_on(yy_row, *yy_at++);
    return yy_table[yy_row + YY_ACCEPT_COLUMN] != 0;
}

/* The last place in the match where the head has matched, and the tail matches the rest. */
static char* yy_split(const int32_t* yy_parts YY_LAST_PARAM) {
    YY_USE_STATE;
    const int yy_whole = (int)(YY_G(yy_c_buf_p) - YY_G(yy_match));
    int yy_length = 0;
    size_t yy_row = (size_t)yy_parts[YY_HEAD_ROW];
    yy_reserve(&YY_G(yy_head_ends), &YY_G(yy_head_ends_room), yy_whole YY_LAST_ARG);
    for (;; yy_row = yy_move_on(yy_row, YY_G(yy_match)[yy_length++])) {
        YY_G(yy_head_ends)[yy_length] = yy_table[yy_row + YY_ACCEPT_COLUMN] != 0;
        if (!yy_row || yy_length == yy_whole) break;
    }
    for (; yy_length > 0; --yy_length) {
        const char* const yy_tail = YY_G(yy_match) + yy_length;
        if (YY_G(yy_head_ends)[yy_length] &&
            yy_accepts_all((size_t)yy_parts[YY_TAIL_ROW], yy_tail, YY_G(yy_c_buf_p))) {
            break;
        }
    }
    return YY_G(yy_match) + yy_length;
}
#endif

static void yy_give_back_tail(int yy_rule YY_LAST_PARAM) {
    YY_USE_STATE;
    const int32_t* const yy_parts =
        yy_trailing_contexts + 4 * ((size_t)yy_trailing_context_of[yy_rule] - 1);
    if (yy_parts[YY_TAIL_LENGTH] >= 0) {
        YY_G(yy_c_buf_p) -= yy_parts[YY_TAIL_LENGTH];
    } else if (yy_parts[YY_HEAD_LENGTH] >= 0) {
        YY_G(yy_c_buf_p) = YY_G(yy_match) + yy_parts[YY_HEAD_LENGTH];
#if YY_OPTION_split
    } else {
        YY_G(yy_c_buf_p) = yy_split(yy_parts YY_LAST_ARG);
#endif
    }
}
