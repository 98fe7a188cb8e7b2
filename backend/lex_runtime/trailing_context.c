/* Trailing context: a rule head/tail has matched both, and its token is the head. */

/* The four numbers of such a rule in yyn_trailing_contexts. */
enum { YYN_HEAD_LENGTH, YYN_TAIL_LENGTH, YYN_HEAD_ROW, YYN_TAIL_ROW };
#if YY_OPTION_split

static int yyn_accepts_all(size_t yyn_row, const char* yyn_at, const char* yyn_end) {
    while (yyn_row && yyn_at != yyn_end) yyn_row = yyn_move_on(yyn_row, *yyn_at++);
    return yyn_table[yyn_row + YYN_ACCEPT_COLUMN] != 0;
}

/* The last place in the match where the head has matched, and the tail matches the rest. */
static char* yyn_split(const int32_t* yyn_parts YY_LAST_PARAM) {
    YY_USE_STATE;
    const int yyn_whole = (int)(YYN_G(yy_c_buf_p) - YYN_G(yyn_match));
    int yyn_length = 0;
    size_t yyn_row = (size_t)yyn_parts[YYN_HEAD_ROW];
    yyn_reserve(&YYN_G(yyn_head_ends), &YYN_G(yyn_head_ends_room), yyn_whole YY_LAST_ARG);
    for (;; yyn_row = yyn_move_on(yyn_row, YYN_G(yyn_match)[yyn_length++])) {
        YYN_G(yyn_head_ends)[yyn_length] = yyn_table[yyn_row + YYN_ACCEPT_COLUMN] != 0;
        if (!yyn_row || yyn_length == yyn_whole) break;
    }
    for (; yyn_length > 0; --yyn_length) {
        const char* const yyn_tail = YYN_G(yyn_match) + yyn_length;
        if (YYN_G(yyn_head_ends)[yyn_length] &&
            yyn_accepts_all((size_t)yyn_parts[YYN_TAIL_ROW], yyn_tail, YYN_G(yy_c_buf_p))) {
            break;
        }
    }
    return YYN_G(yyn_match) + yyn_length;
}
#endif

static void yyn_give_back_tail(int yyn_rule YY_LAST_PARAM) {
    YY_USE_STATE;
    const int32_t* const yyn_parts =
        yyn_trailing_contexts + 4 * ((size_t)yyn_trailing_context_of[yyn_rule] - 1);
    if (yyn_parts[YYN_TAIL_LENGTH] >= 0) {
        YYN_G(yy_c_buf_p) -= yyn_parts[YYN_TAIL_LENGTH];
    } else if (yyn_parts[YYN_HEAD_LENGTH] >= 0) {
        YYN_G(yy_c_buf_p) = YYN_G(yyn_match) + yyn_parts[YYN_HEAD_LENGTH];
#if YY_OPTION_split
    } else {
        YYN_G(yy_c_buf_p) = yyn_split(yyn_parts YY_LAST_ARG);
#endif
    }
}
