/* How the runtime's functions reach the state of a C++ scanner, up to class.cc.
 *
 * FlexLexer.h fixes the members of the class, so the fields that it lacks live in members that
 * this runtime has no other use for. */

#define yyn_match yy_full_match
#define yyn_rows_passed yy_state_buf
#define yyn_rows_passed_room yy_more_offset
#define yyn_tried_length yy_full_lp
#define yyn_tried_rule yy_lp
#define yyn_token_length yy_looking_for_trail_begin
#define yyn_head_ends yy_full_state
#define yyn_head_ends_room yy_prev_more_offset

/* The members are protected, but a derived class can hand out pointers to them. */
namespace {
struct yyn_members : yyFlexLexer {
    using yyFlexLexer::yy_buffer_stack;
    using yyFlexLexer::yy_buffer_stack_max;
    using yyFlexLexer::yy_buffer_stack_top;
    using yyFlexLexer::yy_c_buf_p;
    using yyFlexLexer::yy_did_buffer_switch_on_eof;
    using yyFlexLexer::yy_flex_debug;
    using yyFlexLexer::yy_get_next_buffer;
    using yyFlexLexer::yy_get_previous_state;
    using yyFlexLexer::yy_hold_char;
    using yyFlexLexer::yy_more_flag;
    using yyFlexLexer::yy_more_len;
    using yyFlexLexer::yy_n_chars;
    using yyFlexLexer::yy_start;
    using yyFlexLexer::yy_start_stack;
    using yyFlexLexer::yy_start_stack_depth;
    using yyFlexLexer::yy_start_stack_ptr;
    using yyFlexLexer::yy_try_NUL_trans;
    using yyFlexLexer::yyin;
    using yyFlexLexer::yyleng;
    using yyFlexLexer::yylineno;
    using yyFlexLexer::yyn_head_ends;
    using yyFlexLexer::yyn_head_ends_room;
    using yyFlexLexer::yyn_match;
    using yyFlexLexer::yyn_rows_passed;
    using yyFlexLexer::yyn_rows_passed_room;
    using yyFlexLexer::yyn_token_length;
    using yyFlexLexer::yyn_tried_length;
    using yyFlexLexer::yyn_tried_rule;
    using yyFlexLexer::yyout;
    using yyFlexLexer::yytext;
};
}  // namespace

#ifdef __clang__
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wdisabled-macro-expansion" /* yytext names itself on purpose */
#endif
#undef YYN_G
#define YYN_G(yyn_name) (yyn_lexer->*&yyn_members::yyn_name)
#define yytext YYN_G(yytext)
#define yyleng YYN_G(yyleng)
#define yylineno YYN_G(yylineno)
#define yy_flex_debug YYN_G(yy_flex_debug)
#define yyin YYN_G(yyin)
#define yyout YYN_G(yyout)

/* Through the class, since a derived one may override these. */
#define YYN_INPUT_FILE yyin.rdbuf()
#define YYN_SET_INPUT_FILE(yyn_file) yyin.rdbuf(yyn_file)
#define YYN_CREATE_BUFFER() yyn_lexer->yy_create_buffer(yyin, YY_BUF_SIZE)
#define YYN_DELETE_BUFFER(yyn_buffer) yyn_lexer->yy_delete_buffer(yyn_buffer)
#define YYN_RESTART() yyn_lexer->yyrestart(yyin)

/* See hook_calls.c. */
static int yyn_call_input(yyFlexLexer* yyn_lexer) {
    return YYN_G(yy_get_next_buffer)();
}

static int yyn_call_wrap(yyFlexLexer* yyn_lexer) {
    return YYN_G(yy_get_previous_state)();
}

static void yyn_call_fatal_error(int yyn_cause, yyFlexLexer* yyn_lexer) {
    YYN_G(yy_try_NUL_trans)(yyn_cause);
}
