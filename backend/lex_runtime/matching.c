/* Matching
 *
 * yy_table has a row for each state of the minimal DFA, and a move is the offset of its target's
 * row, or 0. Rows come in three kinds, in this order:
 *
 * - A dense row has a cell for every column.
 * - A sparse row names a dense row as its default, and has only the cells in which it differs.
 *   Sparse rows fill each other's gaps, so yy_column_at tells for which column a cell is. A
 *   default row may also give a column in place of a target: the move is the same as in that one.
 * - A leaf has no moves.
 *
 * In yy_class, NUL has a column without moves, so the fast loop stops at the end of the buffer by
 * itself. That loop leaves every hard case to the plain one: a NUL in the text, the end of the
 * buffer, and a match that must back up.
 */

#define YY_ACCEPT_COLUMN 1
#define YY_DEFAULT_RULE YY_NUM_RULES
#define YY_NO_RULE 0 /* at the end of the buffer */
#if YY_OPTION_bol
#define YY_STARTS_PER_CONDITION 2
#define YY_START_IN_CONDITION (YY_CURRENT_BUFFER && YY_AT_BOL())
#else
#define YY_STARTS_PER_CONDITION 1
#define YY_START_IN_CONDITION 0
#endif
#define YY_FIRST_ROW \
    yy_starts[YY_STARTS_PER_CONDITION * (YY_G(yy_start) >> 1) + YY_START_IN_CONDITION]

#if YY_OPTION_sparse
static YY_IN_LINE size_t yy_sparse_move(size_t yy_row, size_t yy_column) {
    const int yy_is_own = yy_column_at[yy_row + yy_column - YY_FIRST_SPARSE_ROW] == yy_column;
    const size_t yy_next = yy_table[(yy_is_own ? yy_row : yy_table[yy_row]) + yy_column];
    return yy_next > 0 && yy_next < YY_COLUMNS ? yy_table[yy_row + yy_next] : yy_next;
}

#endif
static YY_IN_LINE size_t yy_move_in(size_t yy_row, size_t yy_column) {
    if (yy_row < YY_FIRST_SPARSE_ROW) return yy_table[yy_row + yy_column];
#if YY_OPTION_sparse
    if (yy_row < YY_FIRST_LEAF) return yy_sparse_move(yy_row, yy_column);
#endif
    return 0;
}

static YY_IN_LINE size_t yy_move_on(size_t yy_row, char yy_byte) {
    return yy_move_in(yy_row, yy_byte ? yy_class[(YY_CHAR)yy_byte] : YY_NUL_COLUMN);
}

/* The row after one more byte of the match, or 0. At a leaf the token is over, and an interactive
 * scanner must not wait for more input. */
static YY_IN_LINE size_t yy_advance(size_t yy_row, int yy_length YY_LAST_PARAM) {
    YY_USE_STATE;
    if (!YY_G(yy_match)[yy_length] && YY_G(yy_match) + yy_length == YY_TEXT_END) {
        if ((yy_length > 0 && yy_row >= YY_FIRST_LEAF) || !yy_refill(YY_SOLE_ARG)) return 0;
    }
    return yy_move_on(yy_row, YY_G(yy_match)[yy_length]);
}

#if YY_OPTION_reject
#include "rejection.c"
#else
/* The plain loop. */
static int YY_OUT_OF_LINE yy_match_with_care(YY_SOLE_PARAM) {
    YY_USE_STATE;
    int yy_length = 0;
    int yy_longest = 1;
    int yy_rule = YY_DEFAULT_RULE;
    size_t yy_row = 0;
    yy_need_buffer(YY_SOLE_ARG);
    yy_row = YY_FIRST_ROW;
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
static YY_IN_LINE int yy_longest_match(YY_SOLE_PARAM) {
    YY_USE_STATE;
    YY_CHAR* yy_at = (YY_CHAR*)YY_G(yy_match) + 1;
    size_t yy_row = yy_move_in(YY_FIRST_ROW, yy_class[(YY_CHAR)YY_G(yy_hold_char)]);
    if (!yy_row) return yy_match_with_care(YY_SOLE_ARG);
    while (yy_row < YY_FIRST_LEAF) {
        size_t yy_next = 0;
#if YY_OPTION_sparse
        if (yy_row >= YY_FIRST_SPARSE_ROW) {
            yy_next = yy_sparse_move(yy_row, yy_class[*yy_at]);
        } else
#endif
        {
            /* While the row stays the same, no load waits for the one before. */
            const yy_cell* const yy_moves = yy_table + yy_row;
            while ((yy_next = yy_moves[yy_class[*yy_at]]) == yy_row) ++yy_at;
        }
        if (!yy_next) {
            if (!*yy_at || !yy_table[yy_row + YY_ACCEPT_COLUMN])
                return yy_match_with_care(YY_SOLE_ARG);
            break;
        }
        yy_row = yy_next;
        ++yy_at;
    }
    YY_G(yy_c_buf_p) = (char*)yy_at;
    return (int)yy_table[yy_row + YY_ACCEPT_COLUMN];
}
#endif
#if YY_OPTION_trailing
#include "trailing_context.c"
#endif
