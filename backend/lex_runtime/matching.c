/* Matching
 *
 * yy_table has a row for each state of the minimal DFA, and a move is the offset of its target's
 * row, or 0. In yy_class, NUL has a column without moves, so the fast loop stops at the end of the
 * buffer by itself. That loop leaves every hard case to the plain one: a NUL in the text, the end
 * of the buffer, and a match that must back up.
 */

#define YY_ACCEPT_COLUMN 1
#define YY_DEFAULT_RULE YY_NUM_RULES
#define YY_NO_RULE 0 /* at the end of the buffer */
#if YY_OPTION_bol
#define YY_STARTS_PER_CONDITION 2
#define YY_FIRST_ROW yy_starts[2 * YY_G(yy_condition) + (YY_CURRENT_BUFFER && YY_AT_BOL())]
#else
#define YY_STARTS_PER_CONDITION 1
#define YY_FIRST_ROW yy_starts[YY_G(yy_condition)]
#endif

static size_t yy_move(size_t yy_row, char yy_byte) {
    return yy_table[yy_row + (yy_byte ? yy_class[(unsigned char)yy_byte] : YY_NUL_COLUMN)];
}

/* If not, the token is over, and an interactive scanner must not wait for more input. */
static int yy_has_moves(size_t yy_row) {
    size_t yy_column = YY_ACCEPT_COLUMN + 1;
    while (yy_column < YY_COLUMNS && !yy_table[yy_row + yy_column]) ++yy_column;
    return yy_column < YY_COLUMNS;
}

/* The row after one more byte of the match, or 0. */
static size_t yy_advance(size_t yy_row, size_t yy_length YY_LAST_PARAM) {
    YY_USE_STATE;
    if (YY_G(yy_match) + yy_length == YY_TEXT_END) {
        if ((yy_length > 0 && !yy_has_moves(yy_row)) || !yy_refill(YY_SOLE_ARG)) return 0;
    }
    return yy_move(yy_row, YY_G(yy_match)[yy_length]);
}

#if YY_OPTION_reject
/* The next best rule after the last that was tried. Its match ends at yy_c_buf_p. */
static int yy_next_choice(YY_SOLE_PARAM) {
    YY_USE_STATE;
    const yy_cell* const yy_trail = (const yy_cell*)YY_G(yy_rows).yy_items;
    size_t yy_length = YY_G(yy_tried_length);
    size_t yy_choice = YY_G(yy_tried_rule) ? YY_G(yy_tried_rule) + 1 : 0;
    while (!yy_rule_lists[yy_choice] && yy_length > 1) {
        yy_choice = yy_table[yy_trail[--yy_length] + YY_ACCEPT_COLUMN];
    }
    if (YY_G(yy_match) == YY_TEXT_END) return YY_NO_RULE;
    if (!yy_rule_lists[yy_choice]) yy_choice = 0, yy_length = 1;

    YY_G(yy_tried_length) = yy_length;
    YY_G(yy_tried_rule) = yy_choice;
    YY_G(yy_c_buf_p) = YY_G(yy_match) + yy_length;
    return yy_choice ? (int)yy_rule_lists[yy_choice] : YY_DEFAULT_RULE;
}

/* Since any match may be rejected, this notes every row on the way. */
static int yy_longest_match(YY_SOLE_PARAM) {
    YY_USE_STATE;
    size_t yy_length = 0;
    size_t yy_row = (yy_need_buffer(YY_SOLE_ARG), YY_FIRST_ROW);
    do {
        void* const yy_trail =
            yy_reserve(&YY_G(yy_rows), (yy_length + 1) * sizeof(yy_cell) YY_LAST_ARG);
        ((yy_cell*)yy_trail)[yy_length] = (yy_cell)yy_row;
        yy_row = yy_advance(yy_row, yy_length++ YY_LAST_ARG);
    } while (yy_row);
    YY_G(yy_tried_length) = yy_length;
    YY_G(yy_tried_rule) = 0;
    return yy_next_choice(YY_SOLE_ARG);
}
#else
/* The plain loop. */
static int YY_OUT_OF_LINE yy_match_with_care(YY_SOLE_PARAM) {
    YY_USE_STATE;
    size_t yy_row = (yy_need_buffer(YY_SOLE_ARG), YY_FIRST_ROW);
    size_t yy_length = 0;
    size_t yy_longest = 1;
    int yy_rule = YY_DEFAULT_RULE;
    while ((yy_row = yy_advance(yy_row, yy_length++ YY_LAST_ARG)) != 0) {
        if (!yy_table[yy_row + YY_ACCEPT_COLUMN]) continue;
        yy_rule = (int)yy_table[yy_row + YY_ACCEPT_COLUMN];
        yy_longest = yy_length;
    }
    if (YY_G(yy_match) == YY_TEXT_END) return YY_NO_RULE;
    YY_G(yy_c_buf_p) = YY_G(yy_match) + yy_longest;
    return yy_rule;
}

/* The rule with the longest match from yy_match. That match ends at yy_c_buf_p. */
static inline int yy_longest_match(YY_SOLE_PARAM) {
    YY_USE_STATE;
    unsigned char* yy_at = (unsigned char*)YY_G(yy_match);
    size_t yy_row = yy_table[YY_FIRST_ROW + yy_class[(unsigned char)YY_G(yy_hold_char)]];
    while (yy_row) {
        const yy_cell* const yy_moves = yy_table + yy_row;
        size_t yy_next = 0;
        /* While the row stays the same, no load waits for the one before. */
        while ((yy_next = yy_moves[yy_class[*++yy_at]]) == yy_row) {
        }
        if (!yy_next && yy_moves[YY_ACCEPT_COLUMN] && *yy_at) {
            YY_G(yy_c_buf_p) = (char*)yy_at;
            return (int)yy_moves[YY_ACCEPT_COLUMN];
        }
        yy_row = yy_next;
    }
    return yy_match_with_care(YY_SOLE_ARG);
}
#endif
#if YY_OPTION_trailing

enum { YY_HEAD_LENGTH, YY_TAIL_LENGTH, YY_HEAD_ROW, YY_TAIL_ROW };
#endif
#if YY_OPTION_split

static int yy_accepts_all(size_t yy_row, const char* yy_at, const char* yy_end) {
    while (yy_row && yy_at != yy_end) yy_row = yy_move(yy_row, *yy_at++);
    return yy_table[yy_row + YY_ACCEPT_COLUMN] != 0;
}

/* The last place in the match where the head has matched, and the tail matches the rest. */
static char* yy_split(const int32_t* yy_parts YY_LAST_PARAM) {
    YY_USE_STATE;
    const size_t yy_whole = (size_t)(YY_G(yy_c_buf_p) - YY_G(yy_match));
    char* const yy_is_end = (char*)yy_reserve(&YY_G(yy_head_ends), yy_whole + 1 YY_LAST_ARG);
    size_t yy_length = 0;
    size_t yy_row = (size_t)yy_parts[YY_HEAD_ROW];
    for (;; yy_row = yy_move(yy_row, YY_G(yy_match)[yy_length++])) {
        yy_is_end[yy_length] = (char)(yy_table[yy_row + YY_ACCEPT_COLUMN] != 0);
        if (!yy_row || yy_length == yy_whole) break;
    }
    for (; yy_length > 0; --yy_length) {
        const char* const yy_tail = YY_G(yy_match) + yy_length;
        if (yy_is_end[yy_length] &&
            yy_accepts_all((size_t)yy_parts[YY_TAIL_ROW], yy_tail, YY_G(yy_c_buf_p))) {
            break;
        }
    }
    return YY_G(yy_match) + yy_length;
}
#endif
#if YY_OPTION_trailing

static void yy_give_back_tail(const int32_t* yy_parts YY_LAST_PARAM) {
    YY_USE_STATE;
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
#endif
