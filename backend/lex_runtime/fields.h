/* The token is the text from yyn_match, and the yy_more_len bytes that yymore has kept before that.
 * It ends at yy_c_buf_p, where a NUL stands in for yy_hold_char. */
YY_FIELD char* yyn_match;
YY_FIELD char* yy_c_buf_p;
YY_FIELD char yy_hold_char;
YY_FIELD int yy_more_len;
YY_FIELD int yy_more_flag; /* the action has called yymore */
YY_FIELD int yy_start;     /* twice the start condition, plus 1 */
YY_FIELD int yy_init;

YY_FIELD YY_BUFFER_STATE* yy_buffer_stack; /* its top is the current buffer, or NULL */
YY_FIELD size_t yy_buffer_stack_top;
YY_FIELD size_t yy_buffer_stack_max;
YY_FIELD int yy_n_chars; /* in the current buffer */
YY_FIELD int yy_did_buffer_switch_on_eof;

YY_FIELD int* yy_start_stack;
YY_FIELD int yy_start_stack_ptr;
YY_FIELD int yy_start_stack_depth;
#if YY_OPTION_reject

YY_FIELD int* yyn_rows_passed; /* the row after each length of the match */
YY_FIELD int yyn_rows_passed_room;
YY_FIELD int yyn_tried_length;
YY_FIELD int yyn_tried_rule; /* in yyn_rule_lists */
YY_FIELD int yyn_token_length;
#endif
#if YY_OPTION_split

YY_FIELD int* yyn_head_ends; /* whether the head matches, for each length */
YY_FIELD int yyn_head_ends_room;
#endif
