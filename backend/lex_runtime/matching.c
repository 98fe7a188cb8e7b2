/* Matching
 *
 * yyn_table has a row for each state of the minimal DFA, and a move is the offset of its target's
 * row, or 0. Rows come in three kinds, in this order:
 *
 * - A dense row has a cell for every column.
 * - A sparse row names a dense row as its default, and has only the cells in which it differs.
 *   Sparse rows fill each other's gaps, so yyn_column_at tells for which column a cell is. A
 *   default row may also give a column in place of a target: the move is the same as in that one.
 * - A leaf has no moves.
 *
 * In yyn_class, NUL has a column without moves, so the fast loop stops at the end of the buffer by
 * itself. That loop leaves every hard case to the plain one: a NUL in the text, the end of the
 * buffer, and a match that must back up.
 */

#define YYN_ACCEPT_COLUMN 1
#define YYN_DEFAULT_RULE YY_NUM_RULES
#define YYN_NO_RULE 0 /* at the end of the buffer */
#if YY_OPTION_bol
#define YYN_STARTS_PER_CONDITION 2
#define YYN_START_IN_CONDITION (YY_CURRENT_BUFFER && YY_AT_BOL())
#else
#define YYN_STARTS_PER_CONDITION 1
#define YYN_START_IN_CONDITION 0
#endif
#define YYN_FIRST_ROW \
    yyn_starts[YYN_STARTS_PER_CONDITION * (YYN_G(yy_start) >> 1) + YYN_START_IN_CONDITION]

#if YY_OPTION_sparse
static YYN_IN_LINE size_t yyn_sparse_move(size_t yyn_row, size_t yyn_column) {
    const int yyn_is_own = yyn_column_at[yyn_row + yyn_column - YYN_FIRST_SPARSE_ROW] == yyn_column;
    const size_t yyn_next = yyn_table[(yyn_is_own ? yyn_row : yyn_table[yyn_row]) + yyn_column];
    return yyn_next > 0 && yyn_next < YYN_COLUMNS ? yyn_table[yyn_row + yyn_next] : yyn_next;
}

#endif
static YYN_IN_LINE size_t yyn_move_in(size_t yyn_row, size_t yyn_column) {
    if (yyn_row < YYN_FIRST_SPARSE_ROW) return yyn_table[yyn_row + yyn_column];
#if YY_OPTION_sparse
    if (yyn_row < YYN_FIRST_LEAF) return yyn_sparse_move(yyn_row, yyn_column);
#endif
    return 0;
}

static YYN_IN_LINE size_t yyn_move_on(size_t yyn_row, char yyn_byte) {
    return yyn_move_in(yyn_row, yyn_byte ? yyn_class[(YY_CHAR)yyn_byte] : YYN_NUL_COLUMN);
}

/* The row after one more byte of the match, or 0. At a leaf the token is over, and an interactive
 * scanner must not wait for more input. */
static YYN_IN_LINE size_t yyn_advance(size_t yyn_row, int yyn_length YY_LAST_PARAM) {
    YY_USE_STATE;
    if (!YYN_G(yyn_match)[yyn_length] && YYN_G(yyn_match) + yyn_length == YYN_TEXT_END) {
        if ((yyn_length > 0 && yyn_row >= YYN_FIRST_LEAF) || !yyn_refill(YY_SOLE_ARG)) return 0;
    }
    return yyn_move_on(yyn_row, YYN_G(yyn_match)[yyn_length]);
}

#if YY_OPTION_reject
#include "rejection.c"
#else
/* The plain loop. */
static int YYN_OUT_OF_LINE yyn_match_with_care(YY_SOLE_PARAM) {
    YY_USE_STATE;
    int yyn_length = 0;
    int yyn_longest = 1;
    int yyn_rule = YYN_DEFAULT_RULE;
    size_t yyn_row = 0;
    yyn_need_buffer(YY_SOLE_ARG);
    yyn_row = YYN_FIRST_ROW;
    while ((yyn_row = yyn_advance(yyn_row, yyn_length++ YY_LAST_ARG)) != 0) {
        if (!yyn_table[yyn_row + YYN_ACCEPT_COLUMN]) continue;
        yyn_rule = (int)yyn_table[yyn_row + YYN_ACCEPT_COLUMN];
        yyn_longest = yyn_length;
    }
    if (YYN_G(yyn_match) == YYN_TEXT_END) return YYN_NO_RULE;
    YYN_G(yy_c_buf_p) = YYN_G(yyn_match) + yyn_longest;
    return yyn_rule;
}

/* The rule with the longest match from yyn_match. That match ends at yy_c_buf_p. */
static YYN_IN_LINE int yyn_longest_match(YY_SOLE_PARAM) {
    YY_USE_STATE;
    YY_CHAR* yyn_at = (YY_CHAR*)YYN_G(yyn_match) + 1;
    size_t yyn_row = yyn_move_in(YYN_FIRST_ROW, yyn_class[(YY_CHAR)YYN_G(yy_hold_char)]);
    if (!yyn_row) return yyn_match_with_care(YY_SOLE_ARG);
    while (yyn_row < YYN_FIRST_LEAF) {
        size_t yyn_next = 0;
#if YY_OPTION_sparse
        if (yyn_row >= YYN_FIRST_SPARSE_ROW) {
            yyn_next = yyn_sparse_move(yyn_row, yyn_class[*yyn_at]);
        } else
#endif
        {
            /* While the row stays the same, no load waits for the one before. */
            const yyn_cell* const yyn_moves = yyn_table + yyn_row;
            while ((yyn_next = yyn_moves[yyn_class[*yyn_at]]) == yyn_row) ++yyn_at;
        }
        if (!yyn_next) {
            if (!*yyn_at || !yyn_table[yyn_row + YYN_ACCEPT_COLUMN])
                return yyn_match_with_care(YY_SOLE_ARG);
            break;
        }
        yyn_row = yyn_next;
        ++yyn_at;
    }
    YYN_G(yy_c_buf_p) = (char*)yyn_at;
    return (int)yyn_table[yyn_row + YYN_ACCEPT_COLUMN];
}
#endif
#if YY_OPTION_trailing
#include "trailing_context.c"
#endif
