/* How the runtime's functions reach the state of a C++ scanner, up to class.cc.
 *
 * FlexLexer.h fixes the members of the class, so the fields that it lacks live in members that
 * this runtime has no other use for. */

#define yy_match yy_full_match
#define yy_rows_passed yy_state_buf
#define yy_rows_passed_room yy_more_offset
#define yy_tried_length yy_full_lp
#define yy_tried_rule yy_lp
#define yy_token_length yy_looking_for_trail_begin
#define yy_head_ends yy_full_state
#define yy_head_ends_room yy_prev_more_offset

/* The members are protected, but a derived class can hand out pointers to them. */
namespace {
struct yy_members : yyFlexLexer {
    using yyFlexLexer::yy_buffer_stack;
    using yyFlexLexer::yy_buffer_stack_max;
    using yyFlexLexer::yy_buffer_stack_top;
    using yyFlexLexer::yy_c_buf_p;
    using yyFlexLexer::yy_did_buffer_switch_on_eof;
    using yyFlexLexer::yy_flex_debug;
    using yyFlexLexer::yy_get_next_buffer;
    using yyFlexLexer::yy_get_previous_state;
    using yyFlexLexer::yy_head_ends;
    using yyFlexLexer::yy_head_ends_room;
    using yyFlexLexer::yy_hold_char;
    using yyFlexLexer::yy_match;
    using yyFlexLexer::yy_more_flag;
    using yyFlexLexer::yy_more_len;
    using yyFlexLexer::yy_n_chars;
    using yyFlexLexer::yy_rows_passed;
    using yyFlexLexer::yy_rows_passed_room;
    using yyFlexLexer::yy_start;
    using yyFlexLexer::yy_start_stack;
    using yyFlexLexer::yy_start_stack_depth;
    using yyFlexLexer::yy_start_stack_ptr;
    using yyFlexLexer::yy_token_length;
    using yyFlexLexer::yy_tried_length;
    using yyFlexLexer::yy_tried_rule;
    using yyFlexLexer::yy_try_NUL_trans;
    using yyFlexLexer::yyin;
    using yyFlexLexer::yyleng;
    using yyFlexLexer::yylineno;
    using yyFlexLexer::yyout;
    using yyFlexLexer::yytext;
};
}  // namespace

#ifdef __clang__
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wdisabled-macro-expansion" /* yytext names itself on purpose */
#endif
#undef YY_G
#define YY_G(yy_name) (yy_lexer->*&yy_members::yy_name)
#define yytext YY_G(yytext)
#define yyleng YY_G(yyleng)
#define yylineno YY_G(yylineno)
#define yy_flex_debug YY_G(yy_flex_debug)
#define yyin YY_G(yyin)
#define yyout YY_G(yyout)

/* Through the class, since a derived one may override these. */
#define YY_INPUT_FILE yyin.rdbuf()
#define YY_SET_INPUT_FILE(yy_file) yyin.rdbuf(yy_file)
#define YY_CREATE_BUFFER() yy_lexer->yy_create_buffer(yyin, YY_BUF_SIZE)
#define YY_DELETE_BUFFER(yy_buffer) yy_lexer->yy_delete_buffer(yy_buffer)
#define YY_RESTART() yy_lexer->yyrestart(yyin)

/* See hook_calls.c. */
static int yy_call_input(yyFlexLexer* yy_lexer) {
    return YY_G(yy_get_next_buffer)();
}

static int yy_call_wrap(yyFlexLexer* yy_lexer) {
    return YY_G(yy_get_previous_state)();
}

static void yy_call_fatal_error(int yy_cause, yyFlexLexer* yy_lexer) {
    YY_G(yy_try_NUL_trans)(yy_cause);
}
