/* The loops of a scanner with REJECT. Any match may be rejected, so they note every row on the way.
 */

/* The next best rule after the last that was tried. Its match ends at yy_c_buf_p. */
static int yy_next_choice(YY_SOLE_PARAM) {
    YY_USE_STATE;
    int yy_length = YY_G(yy_tried_length);
    int yy_choice = YY_G(yy_tried_rule) ? YY_G(yy_tried_rule) + 1 : 0;
    while (!yy_rule_lists[yy_choice] && yy_length > 1) {
        yy_choice = (int)yy_table[YY_G(yy_rows_passed)[--yy_length] + YY_ACCEPT_COLUMN];
    }
    if (YY_G(yy_match) == YY_TEXT_END) return YY_NO_RULE;
    if (!yy_rule_lists[yy_choice]) {
        yy_choice = 0;
        yy_length = 1;
    }
    YY_G(yy_tried_length) = yy_length;
    YY_G(yy_tried_rule) = yy_choice;
    YY_G(yy_c_buf_p) = YY_G(yy_match) + yy_length;
    return yy_choice ? (int)yy_rule_lists[yy_choice] : YY_DEFAULT_RULE;
}

/* The plain loop. */
static int YY_OUT_OF_LINE yy_match_with_care(YY_SOLE_PARAM) {
    YY_USE_STATE;
    int yy_length = 0;
    size_t yy_row = 0;
    yy_need_buffer(YY_SOLE_ARG);
    yy_row = YY_FIRST_ROW;
    do {
        yy_reserve(&YY_G(yy_rows_passed), &YY_G(yy_rows_passed_room), yy_length YY_LAST_ARG);
        YY_G(yy_rows_passed)[yy_length] = (int)yy_row;
        yy_row = yy_advance(yy_row, yy_length++ YY_LAST_ARG);
    } while (yy_row);
    YY_G(yy_tried_length) = yy_length;
    YY_G(yy_tried_rule) = 0;
    return yy_next_choice(YY_SOLE_ARG);
}

/* The first choice from yy_match. Its match ends at yy_c_buf_p. */
static YY_IN_LINE int yy_longest_match(YY_SOLE_PARAM) {
    YY_USE_STATE;
    const YY_CHAR* const yy_text = (YY_CHAR*)YY_G(yy_match);
    int* const yy_rows = YY_G(yy_rows_passed);
    const int yy_room = YY_G(yy_rows_passed_room);
    int yy_length = 0;
    size_t yy_row = YY_FIRST_ROW;
    size_t yy_choice = 0;
    for (; yy_length < yy_room; ++yy_length) {
        size_t yy_next = 0;
        yy_rows[yy_length] = (int)yy_row;
        while ((yy_next = yy_move_in(yy_row, yy_class[yy_text[yy_length]])) == yy_row && yy_next &&
               yy_length + 1 < yy_room) {
            yy_rows[++yy_length] = (int)yy_row;
        }
        if (!yy_next) break;
        yy_row = yy_next;
    }
    yy_choice = yy_table[yy_row + YY_ACCEPT_COLUMN];
    if (yy_length == 0 || yy_length == yy_room || !yy_text[yy_length] ||
        !yy_rule_lists[yy_choice]) {
        return yy_match_with_care(YY_SOLE_ARG);
    }
    YY_G(yy_tried_length) = yy_length;
    YY_G(yy_tried_rule) = (int)yy_choice;
    YY_G(yy_c_buf_p) = YY_G(yy_match) + yy_length;
    return (int)yy_rule_lists[yy_choice];
}
