/* The loops of a scanner with REJECT. Any match may be rejected, so they note every row on the way.
 */

/* The next best rule after the last that was tried. Its match ends at yy_c_buf_p. */
static int yyn_next_choice(YY_SOLE_PARAM) {
    YY_USE_STATE;
    int yyn_length = YYN_G(yyn_tried_length);
    int yyn_choice = YYN_G(yyn_tried_rule) ? YYN_G(yyn_tried_rule) + 1 : 0;
    while (!yyn_rule_lists[yyn_choice] && yyn_length > 1) {
        yyn_choice = (int)yyn_table[YYN_G(yyn_rows_passed)[--yyn_length] + YYN_ACCEPT_COLUMN];
    }
    if (YYN_G(yyn_match) == YYN_TEXT_END) return YYN_NO_RULE;
    if (!yyn_rule_lists[yyn_choice]) {
        yyn_choice = 0;
        yyn_length = 1;
    }
    YYN_G(yyn_tried_length) = yyn_length;
    YYN_G(yyn_tried_rule) = yyn_choice;
    YYN_G(yy_c_buf_p) = YYN_G(yyn_match) + yyn_length;
    return yyn_choice ? (int)yyn_rule_lists[yyn_choice] : YYN_DEFAULT_RULE;
}

/* The plain loop. */
static int YYN_OUT_OF_LINE yyn_match_with_care(YY_SOLE_PARAM) {
    YY_USE_STATE;
    int yyn_length = 0;
    size_t yyn_row = 0;
    yyn_need_buffer(YY_SOLE_ARG);
    yyn_row = YYN_FIRST_ROW;
    do {
        yyn_reserve(&YYN_G(yyn_rows_passed), &YYN_G(yyn_rows_passed_room), yyn_length YY_LAST_ARG);
        YYN_G(yyn_rows_passed)[yyn_length] = (int)yyn_row;
        yyn_row = yyn_advance(yyn_row, yyn_length++ YY_LAST_ARG);
    } while (yyn_row);
    YYN_G(yyn_tried_length) = yyn_length;
    YYN_G(yyn_tried_rule) = 0;
    return yyn_next_choice(YY_SOLE_ARG);
}

/* The first choice from yyn_match. Its match ends at yy_c_buf_p. */
static YYN_IN_LINE int yyn_longest_match(YY_SOLE_PARAM) {
    YY_USE_STATE;
    const YY_CHAR* const yyn_text = (YY_CHAR*)YYN_G(yyn_match);
    int* const yyn_rows = YYN_G(yyn_rows_passed);
    const int yyn_room = YYN_G(yyn_rows_passed_room);
    int yyn_length = 0;
    size_t yyn_row = YYN_FIRST_ROW;
    size_t yyn_choice = 0;
    for (; yyn_length < yyn_room; ++yyn_length) {
        size_t yyn_next = 0;
        yyn_rows[yyn_length] = (int)yyn_row;
        while ((yyn_next = yyn_move_in(yyn_row, yyn_class[yyn_text[yyn_length]])) == yyn_row &&
               yyn_next && yyn_length + 1 < yyn_room) {
            yyn_rows[++yyn_length] = (int)yyn_row;
        }
        if (!yyn_next) break;
        yyn_row = yyn_next;
    }
    yyn_choice = yyn_table[yyn_row + YYN_ACCEPT_COLUMN];
    if (yyn_length == 0 || yyn_length == yyn_room || !yyn_text[yyn_length] ||
        !yyn_rule_lists[yyn_choice]) {
        return yyn_match_with_care(YY_SOLE_ARG);
    }
    YYN_G(yyn_tried_length) = yyn_length;
    YYN_G(yyn_tried_rule) = (int)yyn_choice;
    YYN_G(yy_c_buf_p) = YYN_G(yyn_match) + yyn_length;
    return (int)yyn_rule_lists[yyn_choice];
}
