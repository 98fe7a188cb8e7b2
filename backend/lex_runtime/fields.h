/* The token is the text from yy_match, and the yy_more_length bytes that yymore has kept before
 * that. It ends at yy_c_buf_p, where a NUL stands in for yy_hold_char. */
YY_FIELD char* yy_match;
YY_FIELD char* yy_c_buf_p;
YY_FIELD char yy_hold_char;
YY_FIELD size_t yy_more_length;
#if YY_OPTION_yymore
YY_FIELD int yy_wants_more;
#endif
YY_FIELD int yy_condition;
YY_FIELD int yy_init;

YY_FIELD YY_BUFFER_STATE yy_current_buffer;
YY_FIELD struct yy_array yy_buffer_stack; /* those below the current one */
YY_FIELD size_t yy_buffer_stack_top;
YY_FIELD int yy_has_switched;
YY_FIELD char yy_no_text[2]; /* what is scanned while there is no buffer */
#if YY_OPTION_stack

YY_FIELD struct yy_array yy_start_stack;
YY_FIELD int yy_start_stack_ptr;
#endif
#if YY_OPTION_reject

YY_FIELD struct yy_array yy_rows; /* the row after each length of the match */
YY_FIELD size_t yy_tried_length;
YY_FIELD size_t yy_tried_rule; /* in yy_rule_lists */
YY_FIELD size_t yy_token_length;
#endif
#if YY_OPTION_split

YY_FIELD struct yy_array yy_head_ends;
#endif
